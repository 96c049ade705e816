//! The records of one run.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyDict};
use shearplane_operations::{Calibrated, Column, Severity, Summary};

use crate::columns::{Block, Values, by_column, object};
use crate::messages::{Message, Messages};

/// The results of a run. A column is converted to Python objects only when it is asked for.
#[pyclass(frozen, module = "shearplane._native")]
pub(crate) struct Output {
    pub(crate) columns: Arc<[Column]>,
    /// The number of leading columns that are copied unread from the input table.
    pub(crate) labels: usize,
    pub(crate) blocks: Vec<Block>,
    pub(crate) messages: Messages,
    pub(crate) summary: Option<Summary>,
    pub(crate) calibrated: Option<Calibrated>,
}

impl Output {
    fn index_of(&self, name: &str) -> PyResult<usize> {
        let column_index = self.columns.iter().position(|column| column.name == name);
        column_index.ok_or_else(|| pyo3::exceptions::PyKeyError::new_err(name.to_owned()))
    }

    /// Each block's part of a column, with the number of cells in that part.
    fn parts(&self, column_index: usize) -> impl Iterator<Item = (&Values, usize)> {
        self.blocks
            .iter()
            .map(move |block| (&block.columns[column_index], block.count))
    }
}

#[pymethods]
impl Output {
    fn __len__(&self) -> usize {
        self.blocks.iter().map(|block| block.count).sum()
    }

    /// Each column's name and unit.
    fn columns(&self) -> Vec<(&str, &str)> {
        self.columns
            .iter()
            .map(|column| (column.name.as_str(), column.unit))
            .collect()
    }

    /// The column as native-endian doubles, or `None` if it holds text. An empty column without a
    /// unit also gives `None`, because its type is unknown.
    fn numbers<'py>(
        &self,
        py: Python<'py>,
        name: &str,
    ) -> PyResult<Option<Bound<'py, PyByteArray>>> {
        let column_index = self.index_of(name)?;
        let is_unknown = self.columns[column_index].unit.is_empty() && self.is_empty(name)?;
        if is_unknown
            || !self
                .parts(column_index)
                .all(|(values, _)| values.is_numeric())
        {
            return Ok(None);
        }

        let fill = |bytes: &mut [u8]| {
            let numbers = self
                .parts(column_index)
                .flat_map(|(values, count)| (0..count).map(|index| values.number(index)));
            (bytes.as_chunks_mut().0.iter_mut().zip(numbers))
                .for_each(|(bytes, number)| *bytes = number.to_ne_bytes());
            Ok(())
        };
        PyByteArray::new_with(py, size_of::<f64>() * self.__len__(), fill).map(Some)
    }

    fn objects<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let mut objects = Vec::new();
        for (values, count) in self.parts(self.index_of(name)?) {
            for index in 0..count {
                objects.push(object(py, &values.cell(index))?);
            }
        }
        Ok(objects)
    }

    /// Whether the column is copied from the input table without being read by the operation.
    fn passes_through(&self, name: &str) -> PyResult<bool> {
        Ok(self.index_of(name)? < self.labels)
    }

    fn is_empty(&self, name: &str) -> PyResult<bool> {
        Ok(self
            .parts(self.index_of(name)?)
            .all(|(values, _)| values.is_empty()))
    }

    /// The errors, the warnings and the notes.
    fn messages(&self) -> [Vec<Message>; 3] {
        [Severity::Error, Severity::Warning, Severity::Note]
            .map(|severity| self.messages.of(severity))
    }

    /// The summary tables of a calibration, each as a dictionary of columns.
    fn summary<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyDict>>> {
        let listings = self
            .summary
            .iter()
            .flat_map(|summary| [&summary.values].into_iter().chain(&summary.tables));
        listings
            .filter(|listing| !listing.rows.is_empty())
            .map(|listing| by_column(py, listing))
            .collect()
    }

    /// The text of the calibrated material's file.
    fn material(&self, name: &str) -> Option<String> {
        self.calibrated
            .as_ref()
            .map(|calibrated| calibrated.to_toml(name))
    }
}
