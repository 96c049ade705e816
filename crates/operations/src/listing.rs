//! A small table that is held in memory.

use serde::ser::{Serialize, Serializer};
use shearplane_tables::{Cell, Column};
use shearplane_units::Quantity;

/// A small table, such as the details of a case, a part of a summary, or a list of materials.
///
/// A listing serialises as one map per row.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    /// The columns.
    pub columns: Vec<Column>,
    /// The rows, each with a cell for each column.
    pub rows: Vec<Vec<Cell>>,
}

impl Listing {
    pub(crate) fn new(
        columns: impl Into<Vec<Column>>,
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        Self {
            columns: columns.into(),
            rows: rows.into_iter().collect(),
        }
    }

    /// Adds a column of quantities.
    pub(crate) fn with<Q: Quantity>(self, stem: &str, values: impl IntoIterator<Item = Q>) -> Self {
        let cells = values
            .into_iter()
            .map(|value| Cell::Number(value.in_workshop_unit()));
        self.with_cells(Column::quantity(stem, Q::DIMENSION, ""), cells)
    }

    pub(crate) fn with_cells(
        mut self,
        column: Column,
        cells: impl IntoIterator<Item = Cell>,
    ) -> Self {
        self.columns.push(column);
        for (index, cell) in cells.into_iter().enumerate() {
            match self.rows.get_mut(index) {
                Some(row) => row.push(cell),
                None => self.rows.push(vec![cell]),
            }
        }
        self
    }
}

impl Serialize for Listing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        struct Row<'a>(&'a [Column], &'a [Cell]);

        impl Serialize for Row<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.0.iter().map(|column| &column.name).zip(self.1))
            }
        }

        serializer.collect_seq(self.rows.iter().map(|row| Row(&self.columns, row)))
    }
}

pub(crate) fn text(text: impl ToString) -> Cell {
    Cell::Text(text.to_string().into())
}

/// Columns with exactly these names, to which no unit suffix is added.
pub(crate) fn named_columns(names: &[&str]) -> Vec<Column> {
    names.iter().map(|name| Column::named(name, "")).collect()
}
