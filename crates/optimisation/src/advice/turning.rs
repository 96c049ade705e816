//! Optimises the speed, feed and depth of turning.

use shearplane_forces::bending::{TurningBending, TurningSetup};
use shearplane_forces::geometry::{ChipBreaker, CodedTool, InsertCode, Tool};
use shearplane_forces::machine::{Demand, Machine};
use shearplane_forces::{
    CutError, Forces, Insert, Model, Prediction, ROOM_TEMPERATURE, TurningCut,
};
use shearplane_materials::{Material, Process};
use shearplane_units::{Length, Roughness, Temperature, check};

use super::error::AdviceError;
use super::ranges::{RangeOrigin, Ranges};
use super::result::Advice;
use super::search::{Candidate, advise};
use super::settings::{Conditions, Setting, Settings};

/// The largest feed, as a fraction of the nose radius. A rule of thumb, with no source.
const MAX_FEED_PER_NOSE_RADIUS: f64 = 2.0 / 3.0;
/// The largest default depth of cut, as a fraction of the bar's diameter. A rule of thumb, with no
/// source.
const MAX_DEPTH_PER_DIAMETER: f64 = 0.2;

/// A roughness limit Ra at or below this value makes the cut a finishing pass, which takes a
/// finishing chip breaker's range of depths. A rule of thumb, with no source.
const FINE_FINISH: Roughness = Roughness::from_um(2.0);

/// Risks in turning that no model checks, for [`Advice::unchecked`].
const UNMODELLED: &[&str] = &[
    "the strength of the insert",
    "the grip of the chuck",
    "chip breaking",
];

/// The workpiece and the tool of a turning job.
#[derive(Debug, Clone)]
#[must_use]
pub struct TurningJob<'a> {
    material: &'a Material,
    tool: Tool,
    tip: Insert,
    insert_code: Option<InsertCode>,
    diameter: Option<Length>,
    setup: TurningSetup,
    work_temperature: Temperature,
    /// The force model; `None` selects Kienzle's formula.
    model: Option<Model>,
}

/// A turning cut and its forces.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SolvedTurning {
    /// The forces on the tool.
    pub forces: Forces,
    /// The chip, the power and the warnings. It is `None` with Kienzle's formula, which gives only
    /// forces.
    pub prediction: Option<Prediction>,
    /// The bending of the boring bar, or of work whose diameter is known.
    pub bending: Option<TurningBending>,
}

impl<'a> TurningJob<'a> {
    /// A job that turns `material` with the cutting edge `tool` and the insert geometry `tip`.
    /// Forces come from the default model.
    pub fn new(material: &'a Material, tool: Tool, tip: Insert) -> Self {
        Self {
            material,
            tool,
            tip,
            insert_code: None,
            diameter: None,
            setup: TurningSetup::default(),
            work_temperature: ROOM_TEMPERATURE,
            model: Some(Model::Auto),
        }
    }

    /// A job that turns `material` with a tool described by its insert and holder codes.
    pub fn with_coded_tool(material: &'a Material, tool: &CodedTool) -> Self {
        let tip = Insert {
            entering_angle: tool.entering_angle(),
            minor_angle: tool.minor_angle(),
            nose_radius: tool.nose_radius(),
        };
        Self {
            insert_code: tool.insert(),
            ..Self::new(material, tool.tool(), tip)
        }
    }

    /// Sets the insert's code, which bounds the feed and the depth of cut.
    pub fn insert_code(self, code: InsertCode) -> Self {
        Self {
            insert_code: Some(code),
            ..self
        }
    }

    /// Sets the workpiece's diameter. Limits on the torque and the spindle speed need it.
    pub fn diameter(self, diameter: Length) -> Self {
        Self {
            diameter: Some(diameter),
            ..self
        }
    }

    /// Sets how the workpiece is held, or the boring bar that bores it. By default the workpiece
    /// stands three diameters out of a chuck.
    pub fn setup(self, setup: TurningSetup) -> Self {
        Self { setup, ..self }
    }

    /// Sets the temperature of the workpiece before it is cut.
    pub fn work_temperature(self, work_temperature: Temperature) -> Self {
        Self {
            work_temperature,
            ..self
        }
    }

    /// Selects a force model in place of the default one.
    pub fn model(self, model: Model) -> Self {
        Self {
            model: Some(model),
            ..self
        }
    }

    /// Selects Kienzle's formula in place of a model of chip formation.
    pub fn kienzle(self) -> Self {
        Self {
            model: None,
            ..self
        }
    }

    fn ranges(&self, machine: &Machine, settings: &Settings) -> Result<Ranges, AdviceError> {
        let row = (self.material)
            .handbook_range(Process::Turning, self.tool.material().name())
            .map(|row| row.for_chip_breaker(self.tool.chip_breaker().name()));
        let is_finishing = machine.roughness().is_some_and(|most| most <= FINE_FINISH);
        let usual_depths = row.clone().and_then(|row| match is_finishing {
            true => row.for_chip_breaker(ChipBreaker::Finishing.name()).depth,
            false => row.depth,
        });
        let mut ranges = Ranges::new(self.diameter, row);

        let of_work = self
            .diameter
            .map(|diameter| diameter * MAX_DEPTH_PER_DIAMETER);
        match (settings.depth, usual_depths) {
            (Some(depth), _) => ranges.add(Setting::Depth, depth, RangeOrigin::Given)?,
            (None, Some(usual)) => match of_work.filter(|most| most < usual.end()) {
                Some(most) => {
                    let depths = (most * 0.5).min(*usual.start())..=most;
                    ranges.add::<Length>(
                        Setting::Depth,
                        depths.into(),
                        RangeOrigin::WorkDiameter,
                    )?;
                }
                None => {
                    ranges.add::<Length>(Setting::Depth, usual.into(), RangeOrigin::Handbook)?
                }
            },
            (None, None) => return Err(CutError::MissingInput("depth").into()),
        }
        if let Some(code) = self.insert_code {
            ranges.cap(Setting::Depth, code.max_depth(self.tip.entering_angle))?;
        }

        ranges.add_feed_and_speed(settings, Setting::Feed, machine)?;
        // A feed that the user gave is limited by the nose radius only if an insert code is given
        // too.
        let has_nose = self.tip.nose_radius > Length::ZERO;
        if has_nose && (self.insert_code.is_some() || settings.feed.is_none()) {
            ranges.cap(
                Setting::Feed,
                self.tip.nose_radius * MAX_FEED_PER_NOSE_RADIUS,
            )?;
        }
        Ok(ranges)
    }

    fn solve(&self, conditions: &Conditions) -> Result<Candidate<SolvedTurning>, CutError> {
        let depth = conditions.depth.unwrap_or_default();
        let cut = TurningCut::new(
            self.tool,
            self.tip,
            conditions.speed,
            conditions.feed,
            depth,
        )?
        .with_work_temperature(self.work_temperature)?;
        if let Some(diameter) = self.diameter {
            cut.check_diameter(diameter)?;
        }

        let prediction = self
            .model
            .map(|model| cut.predict(self.material, model))
            .transpose()?;
        let forces = match &prediction {
            Some(prediction) => prediction.total(),
            None => cut.kienzle(self.material)?.total(),
        };
        let assessment = prediction
            .as_ref()
            .and_then(|prediction| prediction.assessment);
        let mut demand = Demand::of_turning(&cut, forces, assessment, self.diameter);
        // Recomputed from the cutting speed, the machine's top spindle speed could round to just
        // above its own limit.
        demand.rotation = conditions.rotation;
        let bending = self.setup.bend(self.diameter, self.material, forces)?;
        demand.bending = bending.as_ref().map(|bent| bent.bending);
        Ok(Candidate {
            cut: SolvedTurning {
                forces,
                prediction,
                bending,
            },
            removal_rate: cut.removal_rate(),
            demand: demand.at_feed(conditions.feed),
        })
    }
}

/// Finds the turning speed, feed and depth with the highest removal rate within the machine's
/// limits.
///
/// A setting that `settings` omits is searched over the handbook's range, within what the insert
/// and its chip breaker allow. The workpiece or the boring bar stays within its allowable stress
/// and the default deflection limit. With a limit on roughness, the cut also avoids a built-up
/// edge.
///
/// # Errors
///
/// If an omitted setting has no handbook range, if no cut can be solved, or if no cut satisfies the
/// limits.
pub fn best_turning(
    job: &TurningJob<'_>,
    machine: &Machine,
    settings: &Settings,
) -> Result<Advice<SolvedTurning>, AdviceError> {
    if let Some(diameter) = job.diameter {
        check("diameter", diameter, 0.01..=50_000.0).map_err(CutError::from)?;
    }
    let (limits, unchecked) = match machine.roughness() {
        Some(_) => (machine.avoiding_built_up_edge(), UNMODELLED.to_vec()),
        None => (*machine, [&["surface finish"], UNMODELLED].concat()),
    };
    advise(
        job.ranges(machine, settings)?,
        0,
        limits,
        &unchecked,
        |conditions| job.solve(conditions),
    )
}
