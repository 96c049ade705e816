//! Records, kept by column. Most columns of a run never change, and take one cell.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList};
use shearplane_operations::{Cell, Listing, Record};

use crate::messages::{Messages, keyword};

pub(crate) enum Values {
    Same(Cell),
    /// An empty cell is NaN.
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
    /// Adds a cell after so many, in a block that has room for so many.
    #[inline]
    fn push(&mut self, cell: Cell, before: usize, room: usize) {
        match self {
            Self::Same(same) if *same == cell => {}
            Self::Numbers(numbers) if is_numeric(&cell) => numbers.push(number(&cell)),
            Self::Cells(cells) => cells.push(cell),
            Self::Same(same) if is_numeric(same) && is_numeric(&cell) => {
                let mut numbers = Vec::with_capacity(room);
                numbers.resize(before, number(same));
                numbers.push(number(&cell));
                *self = Self::Numbers(numbers);
            }
            _ => {
                *self = Self::Cells(
                    (0..before)
                        .map(|index| self.cell(index))
                        .chain([cell])
                        .collect(),
                )
            }
        }
    }

    pub(crate) fn cell(&self, index: usize) -> Cell {
        match self {
            Self::Same(cell) => cell.clone(),
            Self::Numbers(numbers) if numbers[index].is_nan() => Cell::Empty,
            Self::Numbers(numbers) => Cell::Number(numbers[index]),
            Self::Cells(cells) => cells[index].clone(),
        }
    }

    pub(crate) fn number(&self, index: usize) -> f64 {
        match self {
            Self::Same(cell) => number(cell),
            Self::Numbers(numbers) => numbers[index],
            Self::Cells(cells) => number(&cells[index]),
        }
    }

    pub(crate) fn is_numeric(&self) -> bool {
        match self {
            Self::Same(cell) => is_numeric(cell),
            Self::Numbers(_) => true,
            Self::Cells(_) => false,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Self::Same(Cell::Empty))
    }
}

/// Some records in a row.
#[derive(Default)]
pub(crate) struct Block {
    pub(crate) count: usize,
    pub(crate) columns: Vec<Values>,
    pub(crate) messages: Messages,
}

impl Block {
    /// `room` is how many records it will get.
    pub(crate) fn push(&mut self, record: Record, room: usize) {
        let record = record.respelled(&keyword);
        for diagnostic in record.warnings().iter().chain(record.error()) {
            self.messages.add(diagnostic, 1);
        }
        let cells = record.into_cells().into_iter();
        if self.count == 0 {
            self.columns = cells.map(Values::Same).collect();
        } else {
            (self.columns.iter_mut().zip(cells))
                .for_each(|(values, cell)| values.push(cell, self.count, room));
        }
        self.count += 1;
    }
}

pub(crate) fn object<'py>(py: Python<'py>, cell: &Cell) -> PyResult<Bound<'py, PyAny>> {
    match cell {
        Cell::Text(text) => text.as_ref().into_bound_py_any(py),
        Cell::List(texts) => texts.into_bound_py_any(py),
        _ => cell.number().into_bound_py_any(py),
    }
}

/// A dictionary of its columns, each a list.
pub(crate) fn by_column<'py>(py: Python<'py>, listing: &Listing) -> PyResult<Bound<'py, PyDict>> {
    let table = PyDict::new(py);
    for (place, column) in listing.columns.iter().enumerate() {
        let cells = listing
            .rows
            .iter()
            .map(|row| object(py, row.get(place).unwrap_or(&Cell::Empty)));
        table.set_item(
            &column.name,
            PyList::new(py, cells.collect::<PyResult<Vec<_>>>()?)?,
        )?;
    }
    Ok(table)
}
