//! The unit system in which records are displayed.

use shearplane_units::Dimension::{
    self, Area, Force, ForcePerLength, Length, Power, RemovalRate, Roughness, Speed, Stress,
    TableFeed, Temperature, Torque,
};
use shearplane_units::Unit;

use crate::{Cell, Column};

const INCH_UNITS: [(Dimension, &str); 12] = [
    (Length, "in"),
    (Area, "in²"),
    (Speed, "sfm"),
    (Force, "lbf"),
    (ForcePerLength, "lbf/in"),
    (Stress, "ksi"),
    (Temperature, "°F"),
    (Power, "hp"),
    (Torque, "lbf·ft"),
    (RemovalRate, "in³/min"),
    (Roughness, "µin"),
    (TableFeed, "ipm"),
];

/// The unit system of a displayed table.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnitSystem {
    /// The workshop units, as in CSV and JSON.
    #[default]
    Metric,
    /// Inches, surface feet a minute, pounds-force and horsepower.
    Inch,
}

/// A column with the unit in which it is displayed.
#[derive(Debug, Clone)]
pub struct ShownColumn {
    /// The column, with the unit that is shown.
    pub column: Column,
    unit: Option<Unit>,
}

impl UnitSystem {
    /// Whether the column is shown in another unit than its workshop unit.
    pub fn converts(self, column: &Column) -> bool {
        self.show(column).unit.is_some()
    }

    /// The column in these units.
    pub fn show(self, column: &Column) -> ShownColumn {
        let mut shown = ShownColumn {
            column: column.clone(),
            unit: None,
        };
        let inch_unit = INCH_UNITS
            .iter()
            .find(|(dimension, _)| dimension.symbol() == column.unit);
        if let Some((dimension, symbol)) = inch_unit.filter(|_| self == Self::Inch)
            && let Ok(unit) = dimension.unit(symbol)
        {
            shown.column.unit = symbol;
            shown.unit = Some(unit);
        }
        shown
    }
}

impl ShownColumn {
    /// One of the column's cells, in the unit that is shown.
    pub fn cell(&self, cell: &Cell) -> Cell {
        match (cell, self.unit) {
            (Cell::Number(number), Some(unit)) => Cell::Number(unit.express(*number)),
            (Cell::Assumed(number), Some(unit)) => Cell::Assumed(unit.express(*number)),
            _ => cell.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_inch_unit_is_known() {
        for (dimension, symbol) in INCH_UNITS {
            let shown = UnitSystem::Inch.show(&Column::quantity("x", dimension, ""));
            assert_eq!(shown.column.unit, symbol);
        }
    }
}
