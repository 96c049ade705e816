//! The range of spindle speeds in which the best speed is sought.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_geometry::ToolMaterial;
use shearplane_materials::{MaterialClass, Process};
use shearplane_units::{Coded, RotationalSpeed, Speed, check};

use super::ChatterCut;
use crate::CutError;
use crate::bending::MillMounting;
use crate::machine::{Limit, Load, Machine};
use crate::milling::ForceModel;

/// The maximum spindle speed that is assumed when the machine gives none.
const ASSUMED_MAX_ROTATION: RotationalSpeed = RotationalSpeed::from_rpm(20_000.0);
/// Largest number of vibration waves of the most flexible mode in one tooth period. With more, the
/// stability lobes are too narrow to use.
const MAX_WAVES_PER_TOOTH: f64 = 10.0;
/// Bounds on the lowest speed of the search, as fractions of the highest.
const LOWEST_SPEED_FRACTIONS: [f64; 2] = [0.1, 0.4];

/// The spindle speeds to search.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct SpeedRange {
    /// The range from the lowest to the highest speed.
    pub speeds: RangeInclusive<RotationalSpeed>,
    /// What set the highest speed, unless the machine or the user did.
    pub warning: Option<TopSpeed>,
}

/// The reason for the upper end of a search of spindle speeds.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum TopSpeed {
    /// The spindle's top speed is not known, and this one is assumed.
    Assumed(RotationalSpeed),
    /// A higher spindle speed would exceed this cutting speed, the handbook's highest for the
    /// material.
    Handbook(RotationalSpeed, Speed),
}

impl fmt::Display for TopSpeed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Assumed(top) => write!(
                f,
                "the spindle is assumed to reach {top}; max-rpm gives its own top speed"
            ),
            Self::Handbook(top, speed) => write!(
                f,
                "the search ends at {top}, where the cutting speed is {speed}, the handbook's top \
                 speed for this material; a range of rpm, LOW..HIGH, searches further"
            ),
        }
    }
}

impl Coded for TopSpeed {
    fn code(&self) -> &'static str {
        match self {
            Self::Assumed(_) => "top-speed-assumed",
            Self::Handbook(..) => "top-speed-from-handbook",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        Some("max rpm")
    }
}

impl ChatterCut<'_> {
    /// The handbook's process for this cutter: end milling or face milling.
    pub fn process(&self) -> Process {
        MillMounting::default().process(self.cut.cutter())
    }

    /// The part of the `asked` speeds that the machine can run. With none asked for, it is the
    /// machine's range, up to the handbook's top speed and down to where the lobes grow too narrow.
    ///
    /// # Errors
    ///
    /// If the machine can run none of those speeds.
    pub fn speeds_to_search(
        &self,
        asked: Option<RangeInclusive<RotationalSpeed>>,
        machine: &Machine,
    ) -> Result<SpeedRange, CutError> {
        let lowest = machine.lowest_rotation().unwrap_or_default();
        let (bottom, top, warning) = match (asked, machine.top_rotation()) {
            (Some(asked), top) => (
                *asked.start(),
                top.map_or(*asked.end(), |top| top.min(*asked.end())),
                None,
            ),
            (None, top) => {
                let of_spindle = top.unwrap_or(ASSUMED_MAX_ROTATION);
                let (top, warning) = match self
                    .handbook_top()
                    .filter(|(rotation, _)| (lowest..of_spindle).contains(rotation))
                {
                    Some((rotation, speed)) => {
                        (rotation, Some(TopSpeed::Handbook(rotation, speed)))
                    }
                    None => (
                        of_spindle,
                        top.is_none().then_some(TopSpeed::Assumed(of_spindle)),
                    ),
                };
                let hertz = self
                    .dynamics
                    .most_flexible()
                    .map_or(0.0, |mode| mode.frequency().hertz());
                let narrow_lobes_rpm =
                    60.0 * hertz / (MAX_WAVES_PER_TOOTH * self.cut.cutter().teeth() as f64);
                let bottom = narrow_lobes_rpm
                    .clamp(
                        LOWEST_SPEED_FRACTIONS[0] * top.rpm(),
                        LOWEST_SPEED_FRACTIONS[1] * top.rpm(),
                    )
                    .ceil();
                (RotationalSpeed::from_rpm(bottom), top, warning)
            }
        };
        check("rpm", bottom, 0.0..=top.rpm())?;
        check("min rpm", lowest, 0.0..=top.rpm())?;
        Ok(SpeedRange {
            speeds: bottom.max(lowest)..=top,
            warning,
        })
    }

    /// The spindle speed and the cutting speed at the handbook's upper limit. Aluminium melts
    /// before it can overheat any tool material but HSS, so it has a limit only for HSS.
    fn handbook_top(&self) -> Option<(RotationalSpeed, Speed)> {
        let ForceModel::Predicted(material, tool) = self.model else {
            return None;
        };
        let has_top =
            material.class() != MaterialClass::Aluminium || tool.material() == ToolMaterial::Hss;
        let speeds = material
            .handbook_speeds(self.process(), tool.material().name())
            .filter(|_| has_top)?;
        let rotation = speeds.end().rotation(self.cut.cutter().diameter());
        Some((
            RotationalSpeed::from_rpm(rotation.rpm().ceil()),
            *speeds.end(),
        ))
    }

    /// The machine's limits of spindle speed that this cut violates.
    pub fn spindle_overloads(&self, machine: &Machine) -> Vec<Load> {
        let shares = [
            (
                Limit::Rpm,
                machine.top_rotation().map(|top| self.rotation / top),
            ),
            (
                Limit::LowestRpm,
                machine
                    .lowest_rotation()
                    .map(|lowest| lowest / self.rotation),
            ),
        ];
        let exceeded = |(limit, share): (Limit, Option<f64>)| {
            Some(Load {
                limit,
                share: share.filter(|share| *share > 1.0)?,
            })
        };
        shares.into_iter().filter_map(exceeded).collect()
    }
}
