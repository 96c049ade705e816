//! The cells and columns of records.

use std::borrow::Cow;

use serde::{Serialize, Serializer};
use shearplane_units::Dimension;

/// One value of a record.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// No value: blank in CSV, left out of JSON.
    #[default]
    Empty,
    /// A number in its column's workshop unit. One that is not finite is written as no value.
    Number(f64),
    /// A number that the user did not give. A card in the terminal marks it as assumed.
    Assumed(f64),
    /// Text.
    Text(Cow<'static, str>),
    /// Several texts: an array in JSON, joined by semicolons in CSV.
    List(Vec<String>),
}

impl Cell {
    /// The cell's number, if it has one.
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) | Self::Assumed(number) => Some(*number),
            _ => None,
        }
    }
}

/// Serialises as a number, a string or an array of strings. An empty cell, or a number that is not
/// finite, serialises as none.
impl Serialize for Cell {
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) | Self::Assumed(number) if number.is_finite() => {
                // Adding zero turns −0 into 0.
                serializer.serialize_f64(number + 0.0)
            }
            Self::Empty | Self::Number(_) | Self::Assumed(_) => serializer.serialize_none(),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(texts) => texts.serialize(serializer),
        }
    }
}

/// One field of the records.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// The column's name in CSV and JSON, which ends in its unit.
    pub name: String,
    /// The column's name for display.
    pub label: String,
    /// The column's unit for display, which may be empty.
    pub unit: &'static str,
    /// The group heading under which the column is displayed.
    pub group: &'static str,
}

impl Column {
    /// The column of a quantity: `edge_radius` and a length make `edge_radius_mm`.
    pub fn quantity(stem: &str, dimension: Dimension, group: &'static str) -> Self {
        let stem = stem.replace('-', "_");
        let suffix = dimension.suffix();
        let name = if suffix.is_empty() || stem == suffix {
            stem.clone()
        } else {
            format!("{stem}_{suffix}")
        };
        Self {
            name,
            label: stem.replace('_', " "),
            unit: dimension.symbol(),
            group,
        }
    }

    /// A column whose name is used as it is.
    pub fn named(name: &str, group: &'static str) -> Self {
        Self {
            name: name.to_owned(),
            label: name.to_owned(),
            unit: "",
            group,
        }
    }

    /// A column of percentages: `error` makes `error_percent`.
    pub fn percent(stem: &str, group: &'static str) -> Self {
        Self {
            name: format!("{stem}_percent"),
            label: stem.replace('_', " "),
            unit: "%",
            group,
        }
    }
}
