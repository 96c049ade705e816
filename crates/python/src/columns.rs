//! Records stored by column. Most columns are constant over a run, and are stored as one cell.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList};
use shearplane_operations::{Cell, Listing, Record};

use crate::messages::{Messages, keyword};

/// The cells of one column in a [`Block`].
pub(crate) enum Values {
    Constant(Cell),
    /// Numbers, with NaN for an empty cell.
    Numbers(Vec<f64>),
    Cells(Vec<Cell>),
}

fn is_numeric(cell: &Cell) -> bool {
    matches!(cell, Cell::Empty | Cell::Number(_) | Cell::Assumed(_))
}

fn number(cell: &Cell) -> f64 {
    cell.number().unwrap_or(f64::NAN)
}

impl Values {
    /// Appends a cell to a column of `length` cells, and changes to a more general variant if the
    /// cell needs it. `capacity` is the block's final length.
    #[inline]
    fn push(&mut self, cell: Cell, length: usize, capacity: usize) {
        match self {
            Self::Constant(constant) if *constant == cell => {}
            Self::Numbers(numbers) if is_numeric(&cell) => numbers.push(number(&cell)),
            Self::Cells(cells) => cells.push(cell),
            Self::Constant(constant) if is_numeric(constant) && is_numeric(&cell) => {
                let mut numbers = Vec::with_capacity(capacity);
                numbers.resize(length, number(constant));
                numbers.push(number(&cell));
                *self = Self::Numbers(numbers);
            }
            _ => {
                *self = Self::Cells(
                    (0..length)
                        .map(|index| self.cell(index))
                        .chain([cell])
                        .collect(),
                )
            }
        }
    }

    pub(crate) fn cell(&self, index: usize) -> Cell {
        match self {
            Self::Constant(cell) => cell.clone(),
            Self::Numbers(numbers) if numbers[index].is_nan() => Cell::Empty,
            Self::Numbers(numbers) => Cell::Number(numbers[index]),
            Self::Cells(cells) => cells[index].clone(),
        }
    }

    pub(crate) fn number(&self, index: usize) -> f64 {
        match self {
            Self::Constant(cell) => number(cell),
            Self::Numbers(numbers) => numbers[index],
            Self::Cells(cells) => number(&cells[index]),
        }
    }

    pub(crate) fn is_numeric(&self) -> bool {
        match self {
            Self::Constant(cell) => is_numeric(cell),
            Self::Numbers(_) => true,
            Self::Cells(_) => false,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Self::Constant(Cell::Empty))
    }
}

/// Consecutive records, stored by column.
#[derive(Default)]
pub(crate) struct Block {
    pub(crate) count: usize,
    pub(crate) columns: Vec<Values>,
    pub(crate) messages: Messages,
}

impl Block {
    /// Appends a record. `capacity` is the number of records that the block will hold in the end.
    pub(crate) fn push(&mut self, record: Record, capacity: usize) {
        let record = record.respelled(&keyword);
        for diagnostic in record.warnings().iter().chain(record.error()) {
            self.messages.add(diagnostic, 1);
        }
        let cells = record.into_cells().into_iter();
        if self.count == 0 {
            self.columns = cells.map(Values::Constant).collect();
        } else {
            (self.columns.iter_mut().zip(cells))
                .for_each(|(values, cell)| values.push(cell, self.count, capacity));
        }
        self.count += 1;
    }
}

/// A cell as a Python string, list of strings, float or `None`.
pub(crate) fn object<'py>(py: Python<'py>, cell: &Cell) -> PyResult<Bound<'py, PyAny>> {
    match cell {
        Cell::Text(text) => text.as_ref().into_bound_py_any(py),
        Cell::List(texts) => texts.into_bound_py_any(py),
        _ => cell.number().into_bound_py_any(py),
    }
}

/// A listing as a dictionary from each column's name to the list of its values.
pub(crate) fn by_column<'py>(py: Python<'py>, listing: &Listing) -> PyResult<Bound<'py, PyDict>> {
    let table = PyDict::new(py);
    for (index, column) in listing.columns.iter().enumerate() {
        let cells = listing
            .rows
            .iter()
            .map(|row| object(py, row.get(index).unwrap_or(&Cell::Empty)));
        table.set_item(
            &column.name,
            PyList::new(py, cells.collect::<PyResult<Vec<_>>>()?)?,
        )?;
    }
    Ok(table)
}
