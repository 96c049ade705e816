//! What a calculating command declares. Tables, sweeps, formats and exit codes come with it.

use shearplane_plot::Figure;
use shearplane_tables::{Cell, Column};
use shearplane_units::Quantity;

use crate::case::Case;
use crate::failure::CaseError;
use crate::parameter::{Outcome, Parameter};

pub(crate) struct Command {
    pub(crate) name: &'static str,
    pub(crate) about: &'static str,
    /// The arguments of an example that runs.
    pub(crate) example: &'static str,
    /// The record's `model`, unless that is a parameter.
    pub(crate) model: &'static str,
    pub(crate) parameters: &'static [&'static [&'static Parameter]],
    pub(crate) outcomes: &'static [&'static [&'static Outcome]],
    /// The results that a table for people shows when there are many cases.
    pub(crate) headline: &'static [&'static Outcome],
    /// The results that the plot of a sweep shows.
    pub(crate) plotted: &'static [&'static Outcome],
    pub(crate) solve: fn(&mut Case<'_>) -> Result<(), CaseError>,
    /// What lies behind one case.
    pub(crate) details: fn(&mut Case<'_>) -> Result<Details, CaseError>,
    /// Draws one case.
    pub(crate) plot: fn(&mut Case<'_>) -> Result<Figure, CaseError>,
}

/// A command's parameters and results, each with its place.
pub(crate) struct Schema {
    pub(crate) parameters: Vec<&'static Parameter>,
    pub(crate) outcomes: Vec<&'static Outcome>,
}

impl Command {
    pub(crate) fn schema(&self) -> Schema {
        Schema {
            parameters: self.parameters.concat(),
            outcomes: self.outcomes.concat(),
        }
    }
}

/// The table of `--details`, built a column at a time.
#[derive(Default)]
pub(crate) struct Details {
    pub(crate) columns: Vec<Column>,
    pub(crate) rows: Vec<Vec<Cell>>,
}

impl Details {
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
