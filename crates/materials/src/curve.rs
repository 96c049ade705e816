//! A material property as a piecewise linear function of temperature.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use shearplane_units::{Temperature, check};

use crate::MaterialError;

/// Most points that a curve in a material file may have.
const MAX_POINTS: usize = 1000;

/// Pairs of a temperature in °C and a value, interpolated linearly and constant beyond the ends.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Curve(pub(crate) Vec<(f64, f64)>);

impl Curve {
    #[inline]
    pub(crate) fn at(&self, celsius: f64) -> f64 {
        let Some((&(mut below, mut value_below), rest)) = self.0.split_first() else {
            return 0.0;
        };

        if celsius > below {
            for &(above, value_above) in rest {
                if celsius < above {
                    let slope = (value_above - value_below) / (above - below);
                    return value_below + (celsius - below) * slope;
                }
                below = above;
                value_below = value_above;
            }
        }
        value_below
    }

    /// The range from the first temperature to the last, in °C.
    pub(crate) fn span(&self) -> RangeInclusive<f64> {
        let celsius = |point: Option<&(f64, f64)>| point.map_or(0.0, |point| point.0);
        celsius(self.0.first())..=celsius(self.0.last())
    }

    pub(crate) fn check(
        &self,
        key: &'static str,
        allowed: RangeInclusive<f64>,
    ) -> Result<(), MaterialError> {
        let rising = self.0.is_sorted_by(|below, above| below.0 < above.0);
        if self.0.is_empty() || self.0.len() > MAX_POINTS || !rising {
            return Err(MaterialError::Malformed(format!(
                "{key} needs from 1 to {MAX_POINTS} pairs of [°C, value], in rising order of \
                 temperature"
            )));
        }
        for &(celsius, value) in &self.0 {
            check(key, Temperature::from_celsius(celsius), -273.0..=4000.0)?;
            check(key, value, allowed.clone())?;
        }
        Ok(())
    }
}
