//! The allowed range of a quantity.

use std::ops::RangeInclusive;

use serde::Serialize;

/// The minimum and maximum value that an operation accepts, in the workshop unit.
///
/// The model crates do the checking. A test verifies that these bounds agree with what they reject.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Bounds {
    /// The minimum value.
    pub min: f64,
    /// The maximum value.
    pub max: f64,
    /// How other inputs narrow the bounds, if they do: "at most half the diameter".
    pub narrowed: Option<&'static str>,
}

impl Bounds {
    pub(crate) const fn new(range: RangeInclusive<f64>) -> Self {
        Self {
            min: *range.start(),
            max: *range.end(),
            narrowed: None,
        }
    }

    /// Bounds that other inputs narrow, as `how` says.
    pub(crate) const fn narrowed(range: RangeInclusive<f64>, how: &'static str) -> Self {
        Self {
            narrowed: Some(how),
            ..Self::new(range)
        }
    }
}
