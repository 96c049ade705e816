//! Optimises the speed and feed of drilling.

use shearplane_forces::CutError;
use shearplane_forces::bending::{DrillMounting, DrillStrength};
use shearplane_forces::drilling::{Drilling, DrillingCut};
use shearplane_forces::geometry::{Tool, TwistDrill};
use shearplane_forces::machine::{Demand, Machine};
use shearplane_materials::{Material, Process};

use super::error::AdviceError;
use super::ranges::Ranges;
use super::result::Advice;
use super::search::{Candidate, advise};
use super::settings::{Conditions, Setting, Settings};

/// Risks in drilling that no model checks, for [`Advice::unchecked`].
const UNMODELLED: &[&str] = &["chips that pack in the hole", "a point that wanders"];

/// The work material and the drill of a drilling job.
#[derive(Debug, Clone)]
#[must_use]
pub struct DrillingJob<'a> {
    material: &'a Material,
    drill: TwistDrill,
    tool: Tool,
    mounting: DrillMounting,
}

/// A solved drilling cut: the loads on the drill, and its strength.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SolvedDrilling {
    /// The thrust, the torque and the warnings.
    pub drilling: Drilling,
    /// The drill's stress and buckling loads, compared with what it can bear.
    pub strength: DrillStrength,
}

impl<'a> DrillingJob<'a> {
    /// A job that drills `material` with `drill`, whose cutting edges are described by `tool`.
    pub fn new(material: &'a Material, drill: TwistDrill, tool: Tool) -> Self {
        Self {
            material,
            drill,
            tool,
            mounting: DrillMounting::default(),
        }
    }

    /// Sets the drill's stick-out and the hole's depth.
    pub fn mounting(self, mounting: DrillMounting) -> Self {
        Self { mounting, ..self }
    }

    fn solve(&self, conditions: &Conditions) -> Result<Candidate<SolvedDrilling>, CutError> {
        let cut = DrillingCut::new(self.drill, self.tool, conditions.speed, conditions.feed)?;
        let drilling = cut.predict(self.material)?;
        let strength = self.mounting.strength(&cut, &drilling)?;
        let mut demand = Demand::of_drilling(&drilling, conditions.rotation.unwrap_or_default());
        demand.bending = Some(strength.bending);
        Ok(Candidate {
            removal_rate: drilling.removal_rate,
            demand: demand.at_feed(conditions.feed),
            cut: SolvedDrilling { drilling, strength },
        })
    }
}

/// Finds the drilling speed and feed with the highest removal rate within the machine's limits.
///
/// A speed or a feed that `settings` omits is searched over the handbook's range. The drill stays
/// within its allowable stress, and does not buckle.
///
/// # Errors
///
/// If an omitted setting has no handbook range, if no cut can be solved, or if no cut satisfies the
/// limits.
pub fn best_drilling(
    job: &DrillingJob<'_>,
    machine: &Machine,
    settings: &Settings,
) -> Result<Advice<SolvedDrilling>, AdviceError> {
    let diameter = job.drill.diameter();
    let row =
        (job.material).handbook_range(Process::Drilling(diameter), job.tool.material().name());
    let mut ranges = Ranges::new(Some(diameter), row);
    ranges.hole_depth = job.mounting.known_hole_depth();
    ranges.add_feed_and_speed(settings, Setting::Feed, machine)?;
    advise(ranges, 0, *machine, UNMODELLED, |conditions| {
        job.solve(conditions)
    })
}
