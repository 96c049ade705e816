//! What the reader of every format hands over.

use crate::Warning;

/// Columns that were recorded together: a TDMS group, a MAT variable, a segment or a sheet.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Group {
    pub(crate) name: String,
    pub(crate) columns: Vec<RawColumn>,
    pub(crate) warnings: Vec<Warning>,
}

/// A column as its file holds it, before it has a role.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct RawColumn {
    /// Empty if the file gives none.
    pub(crate) name: String,
    pub(crate) unit: Option<String>,
    /// NaN marks a missing sample.
    pub(crate) samples: Vec<f64>,
    /// The time of the first sample, in seconds.
    pub(crate) start: Option<f64>,
    /// The seconds between samples.
    pub(crate) interval: Option<f64>,
}
