//! The values that a quantity may take.

use std::ops::RangeInclusive;

use serde::Serialize;

/// The least and the greatest value that an operation accepts, in the workshop unit.
///
/// The model crates check the values. A test holds these bounds to what they refuse.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Bounds {
    /// The least value.
    pub min: f64,
    /// The greatest value.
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
