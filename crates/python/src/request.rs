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

/// An operation and its inputs. They are kept so that the figure and the details can be computed
/// later.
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

/// Converts a Python value to an input. `bytes` hold one double for each case. A pair holds one
/// `u32` index for each case, as bytes, and the distinct texts that the indices refer to.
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
        let (indices, texts): (PyBackedBytes, Vec<String>) = value.extract()?;
        Given::EachText(
            indices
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
        let diagnostics = Mutex::new(Vec::new());
        let listener = |diagnostic| {
            diagnostics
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
            Started::Report(report) => output_of_report(report),
        };

        output
            .blocks
            .iter()
            .for_each(|block| output.messages.merge(&block.messages));
        let mut diagnostics = diagnostics
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        diagnostics.extend(
            output
                .summary
                .iter()
                .flat_map(|summary| summary.notes.clone()),
        );
        output.messages.add_run_diagnostics(diagnostics);
        Ok(output)
    }

    /// Runs the operation again with these inputs, for its figure or its details.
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

fn output_of_report(report: Report) -> Output {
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
        // A calculation polls for Ctrl-C while its cases are solved. Any other operation is one
        // long call, which needs a thread of its own to be interruptible.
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

    /// Solves the run again and draws it. `options` choose the columns to plot.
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

/// Builds a CSV file from headings and doubles in row-major order. NaN becomes an empty cell.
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

/// Whether this unit symbol is recognised in a column heading or a value.
#[pyfunction]
pub(crate) fn knows_unit(symbol: &str) -> bool {
    shearplane_tables::units::Unit::find(symbol).is_some()
}
