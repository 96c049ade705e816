//! The inputs, results and diagnostics of one case.

use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};
use shearplane_tables::{Cell, Column};

use crate::diagnostic::{Diagnostic, Spelling};

/// The number of cells that end every record: `assumed`, `warnings` and `error`.
const TRAILING_CELLS: usize = 3;

/// The inputs, results and diagnostics of one case.
///
/// A record serialises as a map keyed by column name, without the empty cells, and with `warnings`
/// and `error` as whole [`Diagnostic`]s.
#[derive(Debug, Clone, PartialEq)]
pub struct Record {
    pub(crate) columns: Arc<[Column]>,
    pub(crate) cells: Vec<Cell>,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) error: Option<Diagnostic>,
    /// The table, row and case number of a failed case, as a prefix for its error message.
    pub(crate) origin: String,
}

impl Record {
    /// The cell of the column with this name, such as `cutting_force_n`, unless it is empty.
    pub fn get(&self, name: &str) -> Option<&Cell> {
        let index = self.columns.iter().position(|column| column.name == name)?;
        self.cells.get(index).filter(|cell| **cell != Cell::Empty)
    }

    /// The number in the column with this name, in the unit that ends the name.
    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.number()
    }

    /// The text in the column with this name.
    pub fn text(&self, name: &str) -> Option<&str> {
        match self.get(name)? {
            Cell::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Every cell, in column order. Warnings and errors appear as their messages.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// As [`Record::cells`], without a copy.
    pub fn into_cells(self) -> Vec<Cell> {
        self.cells
    }

    /// The inputs and the results, each with its column.
    pub fn values(&self) -> impl Iterator<Item = (&Column, &Cell)> {
        self.columns
            .iter()
            .zip(&self.cells)
            .take(self.cells.len() - TRAILING_CELLS)
    }

    /// The warnings about this case.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The error that prevented a solution, if the case failed.
    pub fn error(&self) -> Option<&Diagnostic> {
        self.error.as_ref()
    }

    /// This record, with its warnings and its error [respelled](Diagnostic::respelled).
    #[must_use]
    pub fn respelled(mut self, spell: Spelling<'_>) -> Self {
        if self.warnings.is_empty() && self.error.is_none() {
            return self;
        }
        let warnings = self.warnings.into_iter();
        self.warnings = warnings.map(|warning| warning.respelled(spell)).collect();
        self.error = self.error.map(|error| error.respelled(spell));
        if let [.., warnings, error] = &mut self.cells[..] {
            [*warnings, *error] = diagnostic_cells(&self.warnings, self.error.as_ref());
        }
        self
    }

    /// The error's message, prefixed with the table, row and case that it comes from.
    pub fn error_with_origin(&self) -> Option<String> {
        self.error
            .as_ref()
            .map(|error| format!("{}{error}", self.origin))
    }
}

/// The last two cells of a record: the messages of its warnings, and that of its error.
pub(crate) fn diagnostic_cells(warnings: &[Diagnostic], error: Option<&Diagnostic>) -> [Cell; 2] {
    let messages = warnings.iter().map(|warning| warning.message.clone());
    let error = error.map_or(Cell::Empty, |error| {
        Cell::Text(error.message.clone().into())
    });
    [Cell::List(messages.collect()), error]
}

impl AsRef<[Cell]> for Record {
    fn as_ref(&self) -> &[Cell] {
        &self.cells
    }
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (column, cell) in self.values().filter(|(_, cell)| **cell != Cell::Empty) {
            map.serialize_entry(&column.name, cell)?;
        }
        map.serialize_entry("assumed", &self.get("assumed"))?;
        map.serialize_entry("warnings", &self.warnings)?;
        map.serialize_entry("error", &self.error)?;
        map.end()
    }
}
