//! Which regime a cut is in, and how far its prediction can be trusted.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Length, Quantity, Speed, Temperature};

use super::constants::{
    BUILT_UP_EDGE_REGIME, CUTTING_ERROR_PER_UNIT, EXTRAPOLATION_SLACK, EXTRAPOLATION_UNIT,
    FAR_EXTRAPOLATION, THRUST_ERROR_PER_UNIT,
};
use super::solution::Solution;
use crate::Warning;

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
    /// How far the cut lies outside the measured ones, those of its class if the material has none.
    /// Zero is inside; one is a doubling of speed or thickness, 15° of rake, 0.3 mm of wear,
    /// 0.05 mm of edge radius or 200 K in the work.
    pub extrapolation: Option<f64>,
    /// The mean error to expect in the cutting force, as a share.
    pub cutting_error: f64,
    /// The same for the feed and the passive force.
    pub thrust_error: f64,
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
        let regime = match material.class() {
            _ if self.built_up_edge > BUILT_UP_EDGE_REGIME => Regime::BuiltUpEdge,
            _ if thickness < self.tool.edge_radius() => Regime::Ploughing,
            MaterialClass::HardenedSteel | MaterialClass::Titanium | MaterialClass::Nickel => {
                Regime::Segmented
            }
            _ => Regime::Continuous,
        };

        let backing = material.backing();
        let extrapolation = backing.coverage.map(|coverage| {
            let distances = [
                outside(speed.m_per_min(), &coverage.speed, f64::log2),
                outside(thickness.mm(), &coverage.thickness, f64::log2),
                outside(
                    self.chip.rake.radians.to_degrees(),
                    &coverage.rake,
                    |degrees| degrees / EXTRAPOLATION_UNIT.rake_degrees,
                ),
                outside(self.tool.wear().mm(), &coverage.wear, |mm| {
                    mm / EXTRAPOLATION_UNIT.wear_mm
                }),
                outside(self.tool.edge_radius().mm(), &coverage.edge_radius, |mm| {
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
        if backing.cuts == 0 {
            warnings.push(Warning::NoBackingCuts);
        } else if extrapolation > Some(FAR_EXTRAPOLATION) {
            warnings.push(Warning::FarFromBackingCuts);
        }

        let distance = extrapolation.unwrap_or(0.0);
        Assessment {
            regime,
            backing_cuts: backing.cuts,
            extrapolation,
            cutting_error: backing
                .cutting_error
                .hypot(distance * CUTTING_ERROR_PER_UNIT),
            thrust_error: backing.thrust_error.hypot(distance * THRUST_ERROR_PER_UNIT),
        }
    }
}
