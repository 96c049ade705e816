//! One call of an operation.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBool, PyBytes, PyDict, PyFloat, PyString};
use shearplane_operations::{
    Cell, Column, Given, Inputs, Materials, Operation, Report, Started, StopSignal,
};
use shearplane_tables::{Encoder, Format};

use crate::columns::{Block, by_column};
use crate::figure::Figure;
use crate::material::Material;
use crate::messages::{Messages, failure};
use crate::output::Output;
use crate::threads;

/// It keeps its inputs, so that the figure and the details can be asked for later.
#[pyclass(frozen, module = "shearplane._native")]
#[derive(Clone)]
pub(crate) struct Request {
    operation: &'static Operation,
    inputs: Inputs,
    materials: Materials,
}

fn doubles(bytes: &[u8]) -> impl Iterator<Item = f64> {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|bytes| f64::from_ne_bytes(*bytes))
}

/// Bytes are doubles. A pair is the bytes of each case's place among some texts, and those texts.
fn given(value: &Bound<'_, PyAny>) -> PyResult<Given> {
    Ok(if let Ok(number) = value.cast::<PyFloat>() {
        Given::Number(number.value())
    } else if let Ok(text) = value.cast::<PyString>() {
        Given::Text(text.to_str()?.to_owned())
    } else if let Ok(switch) = value.cast::<PyBool>() {
        Given::Switch(switch.is_true())
    } else if let Ok(bytes) = value.cast::<PyBytes>() {
        Given::EachNumber(doubles(bytes.as_bytes()).collect())
    } else {
        let (places, texts): (PyBackedBytes, Vec<String>) = value.extract()?;
        Given::EachText(
            places
                .as_chunks()
                .0
                .iter()
                .map(|bytes| u32::from_ne_bytes(*bytes))
                .collect(),
            texts,
        )
    })
}

impl Request {
    fn output(&self) -> PyResult<Output> {
        let heard = Mutex::new(Vec::new());
        let listener = |diagnostic| {
            heard
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(diagnostic)
        };
        let mut output = match self
            .operation
            .start(&self.inputs, &self.materials, &listener)
            .map_err(failure)?
        {
            Started::Batch(batch, jobs) => Output {
                columns: batch.layout().columns.clone(),
                labels: batch.layout().view.labels.len(),
                blocks: threads::solve(&batch, jobs)?,
                messages: Messages::default(),
                summary: None,
                calibrated: None,
            },
            Started::Report(report) => of_report(report),
        };

        output
            .blocks
            .iter()
            .for_each(|block| output.messages.merge(&block.messages));
        let mut heard = heard.into_inner().unwrap_or_else(PoisonError::into_inner);
        heard.extend(
            output
                .summary
                .iter()
                .flat_map(|summary| summary.notes.clone()),
        );
        output.messages.add_heard(heard);
        Ok(output)
    }

    fn report(&self, py: Python<'_>, inputs: &Inputs) -> PyResult<Report> {
        let Self {
            operation,
            materials,
            ..
        } = self.clone();
        let stop = StopSignal::new();
        let inputs = inputs.clone().stopped_by(&stop);
        py.detach(|| {
            threads::interruptibly(&stop, move || {
                operation.run(&inputs, &materials).map_err(failure)
            })
        })
    }
}

fn of_report(report: Report) -> Output {
    let mut block = Block::default();
    let count = report.records.len();
    report
        .records
        .into_iter()
        .for_each(|record| block.push(record, count));
    Output {
        labels: report.layout.view.labels.len(),
        columns: report.layout.columns,
        blocks: Vec::from_iter((count > 0).then_some(block)),
        messages: Messages::default(),
        summary: report.summary,
        calibrated: report.calibrated,
    }
}

#[pymethods]
impl Request {
    #[new]
    fn new(
        operation: &str,
        values: &Bound<'_, PyDict>,
        table: Option<PathBuf>,
        files: Vec<PathBuf>,
        contents: Vec<(PathBuf, PyBackedBytes)>,
        own_materials: Vec<Bound<'_, Material>>,
    ) -> PyResult<Self> {
        let mut inputs = Inputs::new();
        for (keyword, value) in values {
            inputs = inputs.with(keyword.cast::<PyString>()?.to_str()?, given(&value)?);
        }
        inputs = table.into_iter().fold(inputs, Inputs::with_table);
        inputs = files.into_iter().fold(inputs, Inputs::with_file);
        for (name, bytes) in contents {
            inputs = inputs.with_content(name, &*bytes);
        }

        let mut materials = Materials::new();
        own_materials
            .iter()
            .for_each(|own| materials.extend(&own.get().0));
        Ok(Self {
            operation: shearplane_operations::find(operation).map_err(failure)?,
            inputs,
            materials,
        })
    }

    fn run(&self, py: Python<'_>) -> PyResult<Output> {
        if self.operation.is_calculation() {
            return py.detach(|| self.output());
        }
        let stop = StopSignal::new();
        let request = Self {
            inputs: self.inputs.clone().stopped_by(&stop),
            ..self.clone()
        };
        py.detach(|| threads::interruptibly(&stop, move || request.output()))
    }

    fn setup_file(&self, target: PathBuf) -> PyResult<String> {
        self.operation
            .setup_file(&self.inputs, &target)
            .map_err(failure)
    }

    /// `options` choose the columns of a chart.
    fn figure(&self, py: Python<'_>, options: Vec<(String, String)>) -> PyResult<Option<Figure>> {
        let inputs = (options.into_iter()).fold(self.inputs.clone(), |inputs, (name, text)| {
            inputs.with(&name, text)
        });
        Ok(self.report(py, &inputs.with_figure())?.figure.map(Figure))
    }

    fn details<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        let details = self
            .report(py, &self.inputs.clone().with_details())?
            .details;
        details.map(|details| by_column(py, &details)).transpose()
    }
}

/// A CSV file of these headings, and of doubles that stand row after row.
#[pyfunction]
pub(crate) fn numbers_to_csv(py: Python<'_>, headings: Vec<String>, numbers: &[u8]) -> Vec<u8> {
    const ROWS_AT_A_TIME: usize = 4096;
    py.detach(|| {
        let columns: Vec<Column> = headings
            .iter()
            .map(|heading| Column::named(heading, ""))
            .collect();
        let encoder = Encoder::new(Format::Csv, &columns);
        let row_bytes = size_of::<f64>() * columns.len().max(1);

        let mut file = encoder.opening();
        for part in numbers.chunks(row_bytes * ROWS_AT_A_TIME) {
            let rows: Vec<Vec<Cell>> = part
                .chunks(row_bytes)
                .map(|row| {
                    doubles(row)
                        .map(|number| {
                            if number.is_nan() {
                                Cell::Empty
                            } else {
                                Cell::Number(number)
                            }
                        })
                        .collect()
                })
                .collect();
            file.extend(encoder.encode(&rows));
        }
        file
    })
}

/// Whether a heading or a text may give this unit.
#[pyfunction]
pub(crate) fn knows_unit(symbol: &str) -> bool {
    shearplane_tables::units::Unit::find(symbol).is_some()
}
