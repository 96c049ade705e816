//! The range check that every constructor shares.

use std::fmt;
use std::ops::RangeInclusive;

use crate::{Dimension, Quantity, significant};

/// A parameter lies outside what a model accepts. Values are in the dimension's workshop unit.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub struct OutOfRange {
    /// The parameter's name.
    pub parameter: &'static str,
    /// The value that was given.
    pub value: f64,
    /// The range of values that is accepted.
    pub allowed: RangeInclusive<f64>,
    /// What the parameter measures.
    pub dimension: Dimension,
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = if self.value.is_finite() {
            self.dimension.show(self.value, 9)
        } else {
            "not a finite number".to_owned()
        };
        let low = significant(*self.allowed.start(), 6);
        let high = self.dimension.show(*self.allowed.end(), 6);
        write!(
            f,
            "{} is {value}; it must be from {low} to {high}",
            self.parameter
        )?;
        // A small length that would fit if divided by 1000 was probably meant in micrometres.
        let is_small_length = self.dimension == Dimension::Length && *self.allowed.end() < 10.0;
        if is_small_length && self.allowed.contains(&(self.value / 1000.0)) {
            write!(f, "; for micrometres, write {}um", self.value)?;
        }
        Ok(())
    }
}

/// Returns `value` if it lies in `allowed`, which is in its workshop unit. NaN is always refused.
///
/// # Errors
///
/// [`OutOfRange`], which names `parameter`, if the value is outside `allowed`.
pub fn check<Q: Quantity>(
    parameter: &'static str,
    value: Q,
    allowed: RangeInclusive<f64>,
) -> Result<Q, OutOfRange> {
    let number = value.in_workshop_unit();
    if allowed.contains(&number) {
        Ok(value)
    } else {
        Err(OutOfRange {
            parameter,
            value: number,
            allowed,
            dimension: Q::DIMENSION,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Length;

    #[test]
    fn message_names_the_parameter_and_its_range() {
        let error = check("feed", Length::from_mm(-0.1), 0.001..=20.0).unwrap_err();
        assert_eq!(
            error.to_string(),
            "feed is -0.1 mm; it must be from 0.001 to 20 mm"
        );
        assert!(check("friction", f64::NAN, 0.0..=1.0).is_err());
    }
}
