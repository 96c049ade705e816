//! The chip formation regime of a cut, and the uncertainty of its prediction.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Length, Quantity, Speed, Temperature};

use super::solution::Solution;
use crate::Warning;

/// A cut is in the built-up edge regime once the degree of formation, from 0 to 1, exceeds this.
const BUILT_UP_EDGE_REGIME: f64 = 0.5;

/// The change of each input that counts as one unit of extrapolation. For speed, uncut chip
/// thickness and hardness, one unit is a factor of two.
struct ExtrapolationUnit {
    rake_degrees: f64,
    wear_mm: f64,
    edge_radius_mm: f64,
    work_kelvin: f64,
}

/// The units of extrapolation. Assumed.
const EXTRAPOLATION_UNIT: ExtrapolationUnit = ExtrapolationUnit {
    rake_degrees: 15.0,
    wear_mm: 0.3,
    edge_radius_mm: 0.05,
    work_kelvin: 200.0,
};
/// Relative error in cutting force that each unit of extrapolation adds, in quadrature. Assumed.
const CUTTING_ERROR_PER_UNIT: f64 = 0.07;
/// Relative error in thrust that each unit of extrapolation adds, in quadrature. Assumed.
const THRUST_ERROR_PER_UNIT: f64 = 0.14;
/// Tolerance on the extrapolation distance. A material file rounds its ranges to five digits, and a
/// measured cut must still count as inside them.
const EXTRAPOLATION_TOLERANCE: f64 = 1e-3;
/// A cut gets a warning beyond this many units of extrapolation.
const FAR_EXTRAPOLATION: f64 = 1.5;

/// Half-width of the 90 % prediction interval, in mean absolute errors. It is Student's t for a
/// standard deviation estimated from fifteen laboratories, times the ratio of standard deviation to
/// mean absolute deviation of a normal distribution.
const INTERVAL_90_PER_MEAN_ERROR: f64 = 1.761 * 1.2533;
/// Largest half-width of a prediction interval, as a natural logarithm. It keeps the interval
/// finite.
const MAX_LOG_HALF_WIDTH: f64 = 3.0;

/// How the chip forms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Regime {
    /// The chip flows steadily over the rake face.
    Continuous,
    /// Workpiece metal is welded to the edge and cuts in its place.
    BuiltUpEdge,
    /// The chip shears in narrow bands, as in hardened steel, titanium and nickel.
    Segmented,
    /// The uncut chip is thinner than the edge radius, so much of the metal is pushed under the
    /// edge.
    Ploughing,
}

impl Regime {
    /// The regime's name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Continuous => "continuous",
            Self::BuiltUpEdge => "built-up edge",
            Self::Segmented => "segmented",
            Self::Ploughing => "ploughing",
        }
    }
}

impl fmt::Display for Regime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The regime and the uncertainty of a prediction by the default model.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Assessment {
    /// How the chip forms.
    pub regime: Regime,
    /// The number of measured cuts of this material that its constants were fitted to.
    pub backing_cuts: usize,
    /// How far the cut lies outside the range of the measured cuts, which are those of the
    /// material's family unless the material is calibrated. Zero is inside the range. One unit is a
    /// factor of two in speed, uncut chip thickness or hardness, 15° of rake, 0.3 mm of wear,
    /// 0.05 mm of edge radius or 200 K of workpiece temperature.
    pub extrapolation: Option<f64>,
    /// The expected mean absolute error of the cutting force, as a fraction.
    pub cutting_error: f64,
    /// The expected mean absolute error of the feed and the passive force, as a fraction.
    pub thrust_error: f64,
    /// The number of laboratories that measured the material's family. A calibration counts as one.
    pub laboratories: usize,
    /// The degree to which a built-up edge is formed, from 0 to 1. Above 0.5, the regime is
    /// [`Regime::BuiltUpEdge`].
    pub built_up_edge: f64,
}

impl Assessment {
    /// The 90 % prediction interval of a cutting force, a torque or a power.
    pub fn interval<Q: Quantity>(&self, predicted: Q) -> RangeInclusive<Q> {
        prediction_interval(predicted, self.cutting_error)
    }

    /// The 90 % prediction interval of a feed force, a passive force or a thrust.
    pub fn thrust_interval<Q: Quantity>(&self, predicted: Q) -> RangeInclusive<Q> {
        prediction_interval(predicted, self.thrust_error)
    }
}

/// The 90 % prediction interval for log-normal errors with this mean absolute error.
fn prediction_interval<Q: Quantity>(predicted: Q, mean_error: f64) -> RangeInclusive<Q> {
    let factor = (INTERVAL_90_PER_MEAN_ERROR * mean_error)
        .min(MAX_LOG_HALF_WIDTH)
        .exp();
    let one = predicted.in_workshop_unit() / factor;
    let other = predicted.in_workshop_unit() * factor;
    // A negative prediction reverses the order of the two ends.
    Q::from_workshop_unit(one.min(other))..=Q::from_workshop_unit(one.max(other))
}

/// The signed distance of a value from a range, on a scale that makes different inputs comparable.
fn distance_outside<Q: Quantity>(
    value: f64,
    range: &RangeInclusive<Q>,
    scale: impl Fn(f64) -> f64,
) -> f64 {
    let nearest = value
        .max(range.start().in_workshop_unit())
        .min(range.end().in_workshop_unit());
    if nearest == value {
        0.0
    } else {
        scale(value) - scale(nearest)
    }
}

impl Solution {
    pub(crate) fn assess(
        &self,
        material: &Material,
        speed: Speed,
        thickness: Length,
        work_temperature: Temperature,
        warnings: &mut Vec<Warning>,
    ) -> Assessment {
        let tool = &self.flank.tool;
        let regime = match material.class() {
            _ if self.built_up_edge > BUILT_UP_EDGE_REGIME => Regime::BuiltUpEdge,
            _ if thickness < tool.edge_radius() => Regime::Ploughing,
            MaterialClass::HardenedSteel | MaterialClass::Titanium | MaterialClass::Nickel => {
                Regime::Segmented
            }
            _ => Regime::Continuous,
        };

        let backing = material.backing();
        let extrapolation = backing.coverage.as_ref().map(|coverage| {
            let distances = [
                distance_outside(speed.m_per_min(), &coverage.speed, f64::log2),
                backing.hardness.as_ref().map_or(0.0, |range| {
                    distance_outside(material.hardness().vickers(), range, f64::log2)
                }),
                distance_outside(thickness.mm(), &coverage.thickness, f64::log2),
                distance_outside(
                    self.chip.rake.radians.to_degrees(),
                    &coverage.rake,
                    |degrees| degrees / EXTRAPOLATION_UNIT.rake_degrees,
                ),
                distance_outside(tool.wear().mm(), &coverage.wear, |mm| {
                    mm / EXTRAPOLATION_UNIT.wear_mm
                }),
                distance_outside(tool.edge_radius().mm(), &coverage.edge_radius, |mm| {
                    mm / EXTRAPOLATION_UNIT.edge_radius_mm
                }),
                distance_outside(
                    work_temperature.celsius(),
                    &coverage.work_temperature,
                    |kelvin| kelvin / EXTRAPOLATION_UNIT.work_kelvin,
                ),
            ];
            let squares: f64 = distances.iter().map(|distance| distance * distance).sum();
            (squares.sqrt() - EXTRAPOLATION_TOLERANCE).max(0.0)
        });

        warnings.extend((regime == Regime::BuiltUpEdge).then_some(Warning::BuiltUpEdge));
        if self.chip.interface_temperature > tool.material().temperature_limit().celsius() {
            warnings.push(Warning::ToolTooHot(tool.material()));
        }
        // A grade of the library needs no cuts of its own if its family was measured.
        if backing.cuts == 0 && (backing.laboratories == 0 || material.grade().is_none()) {
            warnings.push(Warning::NoBackingCuts);
        }
        if extrapolation > Some(FAR_EXTRAPOLATION) {
            warnings.push(Warning::FarFromBackingCuts);
        }

        let distance = extrapolation.unwrap_or(0.0);
        Assessment {
            regime,
            built_up_edge: self.built_up_edge,
            backing_cuts: backing.cuts,
            laboratories: backing.laboratories,
            extrapolation,
            cutting_error: backing
                .cutting_error
                .hypot(distance * CUTTING_ERROR_PER_UNIT),
            thrust_error: backing.thrust_error.hypot(distance * THRUST_ERROR_PER_UNIT),
        }
    }
}
