//! Which regime a cut is in, and how far its prediction can be trusted.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Length, Quantity, Speed, Temperature};

use super::solution::Solution;
use crate::Warning;

/// A cut is in the regime of the built-up edge once that is formed by more than this share.
const BUILT_UP_EDGE_REGIME: f64 = 0.5;

/// One unit of extrapolation in each input. In speed, thickness and hardness it is a doubling.
struct ExtrapolationUnit {
    rake_degrees: f64,
    wear_mm: f64,
    edge_radius_mm: f64,
    work_kelvin: f64,
}

/// Assumed.
const EXTRAPOLATION_UNIT: ExtrapolationUnit = ExtrapolationUnit {
    rake_degrees: 15.0,
    wear_mm: 0.3,
    edge_radius_mm: 0.05,
    work_kelvin: 200.0,
};
/// The error in cutting force that each unit adds, in quadrature. Assumed.
const CUTTING_ERROR_PER_UNIT: f64 = 0.07;
/// The same for the thrust. Assumed.
const THRUST_ERROR_PER_UNIT: f64 = 0.14;
/// A material file keeps five digits of its ranges, and a backing cut must count as inside them.
const EXTRAPOLATION_SLACK: f64 = 1e-3;
/// Beyond this many units, a cut gets a warning.
const FAR_EXTRAPOLATION: f64 = 1.5;

/// Nine of ten errors lie within this many mean absolute errors: Student's t for a spread that is
/// known from fifteen laboratories, times a normal distribution's spread over its mean deviation.
const NINE_IN_TEN: f64 = 1.761 * 1.2533;
/// A bound on the logarithm of the interval's factor, which keeps it finite.
const WIDEST_INTERVAL: f64 = 3.0;

/// How the chip forms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Regime {
    /// It flows steadily over the rake face.
    Continuous,
    /// Work metal is welded to the edge and cuts in its place.
    BuiltUpEdge,
    /// It shears in bands, as in hardened steel, titanium and nickel.
    Segmented,
    /// The cut is thinner than the edge radius, so much of the metal is pushed under the edge.
    Ploughing,
}

impl Regime {
    /// Its name, in lower case.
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

/// What the default model says about its own prediction.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Assessment {
    /// How the chip forms.
    pub regime: Regime,
    /// How many measured cuts of this material back its constants.
    pub backing_cuts: usize,
    /// How far the cut lies outside the measured ones, those of its family unless it is calibrated.
    /// Zero is inside; one is a doubling of speed, thickness or hardness, 15° of rake, 0.3 mm of wear,
    /// 0.05 mm of edge radius or 200 K in the work.
    pub extrapolation: Option<f64>,
    /// The mean error to expect in the cutting force, as a share.
    pub cutting_error: f64,
    /// The same for the feed and the passive force.
    pub thrust_error: f64,
    /// How many laboratories measured the material's family. A calibration is one.
    pub laboratories: usize,
    /// How far a built-up edge is formed, from 0 to 1. Above a half, it is the regime.
    pub built_up_edge: f64,
}

impl Assessment {
    /// Where nine of ten workshops find a predicted cutting force, torque or power.
    pub fn interval<Q: Quantity>(&self, predicted: Q) -> RangeInclusive<Q> {
        around(predicted, self.cutting_error)
    }

    /// The same for a feed force, a passive force or a thrust.
    pub fn thrust_interval<Q: Quantity>(&self, predicted: Q) -> RangeInclusive<Q> {
        around(predicted, self.thrust_error)
    }
}

/// Errors are normal in their logarithm.
fn around<Q: Quantity>(predicted: Q, mean_error: f64) -> RangeInclusive<Q> {
    let factor = (NINE_IN_TEN * mean_error).min(WIDEST_INTERVAL).exp();
    let one = predicted.in_workshop_unit() / factor;
    let other = predicted.in_workshop_unit() * factor;
    Q::from_workshop_unit(one.min(other))..=Q::from_workshop_unit(one.max(other))
}

/// How far a value lies outside a range, on a scale that makes differences comparable.
fn outside<Q: Quantity>(value: f64, range: &RangeInclusive<Q>, scale: impl Fn(f64) -> f64) -> f64 {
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
                outside(speed.m_per_min(), &coverage.speed, f64::log2),
                backing.hardness.as_ref().map_or(0.0, |range| {
                    outside(material.hardness().vickers(), range, f64::log2)
                }),
                outside(thickness.mm(), &coverage.thickness, f64::log2),
                outside(
                    self.chip.rake.radians.to_degrees(),
                    &coverage.rake,
                    |degrees| degrees / EXTRAPOLATION_UNIT.rake_degrees,
                ),
                outside(tool.wear().mm(), &coverage.wear, |mm| {
                    mm / EXTRAPOLATION_UNIT.wear_mm
                }),
                outside(tool.edge_radius().mm(), &coverage.edge_radius, |mm| {
                    mm / EXTRAPOLATION_UNIT.edge_radius_mm
                }),
                outside(
                    work_temperature.celsius(),
                    &coverage.work_temperature,
                    |kelvin| kelvin / EXTRAPOLATION_UNIT.work_kelvin,
                ),
            ];
            let squares: f64 = distances.iter().map(|distance| distance * distance).sum();
            (squares.sqrt() - EXTRAPOLATION_SLACK).max(0.0)
        });

        warnings.extend((regime == Regime::BuiltUpEdge).then_some(Warning::BuiltUpEdge));
        if self.chip.interface_temperature > tool.material().temperature_limit().celsius() {
            warnings.push(Warning::ToolTooHot(tool.material()));
        }
        // A grade of the library is backed by its family's cuts.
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
