//! Optimises the speed and feed of grooving and parting.

use shearplane_forces::CutError;
use shearplane_forces::bending::{TurningBending, Workholding};
use shearplane_forces::geometry::Tool;
use shearplane_forces::grooving::{Grooving, GroovingCut};
use shearplane_forces::machine::{Demand, Machine};
use shearplane_materials::{Material, Process};
use shearplane_units::{Length, check};

use super::error::AdviceError;
use super::ranges::Ranges;
use super::result::Advice;
use super::search::{Candidate, advise};
use super::settings::{Conditions, Setting, Settings};

/// Risks in grooving and parting that no model checks, for [`Advice::unchecked`].
const UNMODELLED: &[&str] = &["the strength of the blade", "chips that jam in the groove"];

/// The workpiece and the blade of a grooving or parting job.
#[derive(Debug, Clone)]
#[must_use]
pub struct GroovingJob<'a> {
    material: &'a Material,
    tool: Tool,
    diameter: Length,
    width: Length,
    holding: Workholding,
}

/// A solved grooving cut: its loads, and the bending of the workpiece.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SolvedGrooving {
    /// The forces, the torque and the warnings.
    pub grooving: Grooving,
    /// The bending of the work.
    pub bending: TurningBending,
}

impl<'a> GroovingJob<'a> {
    /// A job that grooves a bar of this material and diameter. The blade has the cutting edge
    /// `tool` and this `width`.
    pub fn new(material: &'a Material, tool: Tool, diameter: Length, width: Length) -> Self {
        Self {
            material,
            tool,
            diameter,
            width,
            holding: Workholding::default(),
        }
    }

    /// Sets how the workpiece is held. By default the groove is three diameters out of a chuck.
    pub fn holding(self, holding: Workholding) -> Self {
        Self { holding, ..self }
    }

    fn solve(&self, conditions: &Conditions) -> Result<Candidate<SolvedGrooving>, CutError> {
        let Conditions { speed, feed, .. } = *conditions;
        let cut = GroovingCut::new(self.tool, self.diameter, self.width, speed, feed)?;
        let grooving = cut.predict(self.material)?;
        let bending =
            (self.holding).bend(self.diameter, self.material, grooving.forces_on_work())?;

        let mut demand = Demand::of_grooving(&grooving, speed, self.diameter);
        demand.rotation = conditions.rotation;
        demand.bending = Some(bending.bending);
        Ok(Candidate {
            removal_rate: grooving.removal_rate,
            demand: demand.at_feed(feed),
            cut: SolvedGrooving { grooving, bending },
        })
    }
}

/// Finds the grooving or parting speed and feed with the highest removal rate within the machine's
/// limits.
///
/// A speed or a feed that `settings` omits is searched over the handbook's range. The workpiece
/// stays within its allowable stress and the default deflection limit.
///
/// # Errors
///
/// If an omitted setting has no handbook range, if no cut can be solved, or if no cut satisfies the
/// limits.
pub fn best_grooving(
    job: &GroovingJob<'_>,
    machine: &Machine,
    settings: &Settings,
) -> Result<Advice<SolvedGrooving>, AdviceError> {
    check("diameter", job.diameter, 0.01..=50_000.0).map_err(CutError::from)?;
    check("width", job.width, 1e-3..=10_000.0).map_err(CutError::from)?;
    let row =
        (job.material).handbook_range(Process::Grooving(job.width), job.tool.material().name());
    let mut ranges = Ranges::new(Some(job.diameter), row);
    ranges.add_feed_and_speed(settings, Setting::Feed, machine)?;
    advise(ranges, 0, *machine, UNMODELLED, |conditions| {
        job.solve(conditions)
    })
}
