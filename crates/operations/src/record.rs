//! The inputs, results and diagnostics of one case.

use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};
use shearplane_tables::{Cell, Column};

use crate::diagnostic::{Diagnostic, Spelling};

/// `assumed`, `warnings` and `error` close every record.
const CLOSING_CELLS: usize = 3;

/// The inputs, results and diagnostics of one case.
///
/// It serialises as a map by column name, without the empty cells, and with `warnings` and
/// `error` as whole [`Diagnostic`]s.
#[derive(Debug, Clone, PartialEq)]
pub struct Record {
    pub(crate) columns: Arc<[Column]>,
    pub(crate) cells: Vec<Cell>,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) error: Option<Diagnostic>,
    /// Where a failed case came from, to start a message with.
    pub(crate) origin: String,
}

impl Record {
    /// The cell of the column with this name, such as `cutting_force_n`, unless it is empty.
    pub fn get(&self, name: &str) -> Option<&Cell> {
        let place = self.columns.iter().position(|column| column.name == name)?;
        self.cells.get(place).filter(|cell| **cell != Cell::Empty)
    }

    /// The number in that column, in the unit that ends its name.
    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.number()
    }

    /// The text in that column.
    pub fn text(&self, name: &str) -> Option<&str> {
        match self.get(name)? {
            Cell::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Every cell, in the order of the columns. The diagnostics stand as their messages.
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
            .take(self.cells.len() - CLOSING_CELLS)
    }

    /// Reasons to read the results with care.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Why there are no results, if there are none.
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

    /// That error's message, after the table, row and case that it comes from.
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
