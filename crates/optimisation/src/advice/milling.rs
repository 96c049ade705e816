//! Optimises the speed, feed and depths of milling.

use shearplane_forces::CutError;
use shearplane_forces::bending::MillMounting;
use shearplane_forces::chatter::ChatterCut;
use shearplane_forces::geometry::{Cutter, Direction, MillEngagement, Tool, ToolMaterial};
use shearplane_forces::machine::{Demand, Machine};
use shearplane_forces::milling::{ForceModel, Revolution};
use shearplane_forces::stability::{Dynamics, lobe_count};
use shearplane_materials::{Material, MillingCoefficients, Process};
use shearplane_units::Length;

use super::error::AdviceError;
use super::ranges::{RangeOrigin, Ranges};
use super::result::Advice;
use super::search::{Candidate, advise};
use super::settings::{Conditions, Setting, Settings, Span};

/// Largest default axial depth of a face mill. A rule of thumb.
const DEEPEST_FACING: Length = Length::from_mm(4.0);
/// Largest default axial depth of an indexable cutter or a face mill, in diameters. A rule of
/// thumb.
const DEEPEST_INDEXABLE: f64 = 0.2;
/// Largest default axial depth of an end mill's side cut, in diameters. A rule of thumb.
const DEEPEST_SIDE_CUT: f64 = 1.5;
/// Default range of an end mill's radial depth, in diameters. A rule of thumb.
const SIDE_WIDTHS: [f64; 2] = [0.1, 0.4];
/// Default range of a face mill's radial depth, in diameters. A rule of thumb.
const FACING_WIDTHS: [f64; 2] = [0.4, 0.7];
/// Lower bound of a default range of axial depths, as a fraction of its upper bound.
const MIN_DEPTH_FRACTION: f64 = 0.15;

/// Risks in milling that no model checks, for [`Advice::unchecked`].
const UNMODELLED: &[&str] = &[
    "runout",
    "chip clearance",
    "pull-out from the holder",
    "the clamping of the work",
];

/// The work material and the cutter of a milling job. The default direction is down-milling.
#[derive(Debug, Clone)]
#[must_use]
pub struct MillingJob<'a> {
    model: ForceModel<'a>,
    /// The work material and the tool material, by which the handbook's ranges are looked up.
    handbook: Option<(&'a Material, ToolMaterial)>,
    cutter: Cutter,
    path: Path,
    mounting: MillMounting,
    dynamics: Option<&'a Dynamics>,
}

/// Where the cutter runs in the work.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Path {
    Slot,
    Side(Direction),
    Centred,
}

/// A milling cut and its forces.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SolvedMilling {
    /// The cutter's engagement with the workpiece.
    pub engagement: MillEngagement,
    /// The forces over one revolution, with the warnings.
    pub revolution: Revolution,
}

impl<'a> MillingJob<'a> {
    /// A job that mills `material` with `cutter`, whose cutting edges are described by `tool`. If
    /// the material has measured milling coefficients, the forces come from those.
    pub fn new(material: &'a Material, cutter: Cutter, tool: Tool) -> Self {
        let model = match material.milling_coefficients() {
            Some(coefficients) => ForceModel::Linear(coefficients),
            None => ForceModel::Predicted(material, tool),
        };
        Self {
            model,
            handbook: Some((material, tool.material())),
            mounting: MillMounting::default().tool_material(tool.material()),
            cutter,
            path: Path::Side(Direction::Down),
            dynamics: None,
        }
    }

    /// A job whose forces come from six measured milling coefficients. With no material, there are
    /// no handbook ranges, so the settings must give the speed and the feed.
    pub fn with_coefficients(coefficients: MillingCoefficients, cutter: Cutter) -> Self {
        Self {
            model: ForceModel::Linear(coefficients),
            handbook: None,
            mounting: MillMounting::default(),
            cutter,
            path: Path::Side(Direction::Down),
            dynamics: None,
        }
    }

    /// Makes the job up-milling or down-milling, at the radial depth of the settings.
    pub fn direction(self, direction: Direction) -> Self {
        Self {
            path: Path::Side(direction),
            ..self
        }
    }

    /// Makes the job a slot, which needs no radial depth.
    pub fn slot(self) -> Self {
        Self {
            path: Path::Slot,
            ..self
        }
    }

    /// Runs the cutter along the middle of the workpiece, whose width is the radial depth of the
    /// settings.
    pub fn centred(self) -> Self {
        Self {
            path: Path::Centred,
            ..self
        }
    }

    /// Sets the cutter's body and its holder. A solid cutter keeps the tool material of the job's
    /// cutting edge.
    pub fn mounting(self, mounting: MillMounting) -> Self {
        let mounting = match self.handbook {
            Some((_, tool_material)) => mounting.tool_material(tool_material),
            None => mounting,
        };
        Self { mounting, ..self }
    }

    /// Sets the machine's vibration modes, which makes chatter a limit too.
    pub fn dynamics(self, dynamics: &'a Dynamics) -> Self {
        Self {
            dynamics: Some(dynamics),
            ..self
        }
    }

    fn ranges(&self, machine: &Machine, settings: &Settings) -> Result<Ranges, AdviceError> {
        let diameter = self.cutter.diameter();
        let process = self.mounting.process(&self.cutter);
        let row = (self.handbook)
            .and_then(|(material, tool)| material.handbook_range(process, tool.name()));
        let mut ranges = Ranges::new(Some(diameter), row);

        let is_face_mill = matches!(process, Process::FaceMilling(_));
        let (deepest, widths) = match self.path {
            _ if is_face_mill => (
                DEEPEST_FACING.min(diameter * DEEPEST_INDEXABLE),
                FACING_WIDTHS,
            ),
            Path::Slot => (diameter, SIDE_WIDTHS),
            _ => (diameter * DEEPEST_SIDE_CUT, SIDE_WIDTHS),
        };
        let mut add = |setting, given: Option<Span<Length>>, [low, high]: [Length; 2]| match given {
            Some(given) => ranges.add(setting, given, RangeOrigin::Given),
            None => ranges.add(
                setting,
                Span::Between(low, high),
                RangeOrigin::CutterDiameter,
            ),
        };
        add(
            Setting::Depth,
            settings.depth,
            [deepest * MIN_DEPTH_FRACTION, deepest],
        )?;
        match (self.path, settings.radial_depth) {
            (Path::Slot, _) => {}
            (Path::Centred, None) => return Err(CutError::MissingInput("radial-depth").into()),
            (_, given) => add(
                Setting::RadialDepth,
                given,
                widths.map(|share| diameter * share),
            )?,
        }

        if let Some(most) = self.mounting.insert_depth(&self.cutter) {
            ranges.cap(Setting::Depth, most)?;
        }
        if let Some(most) = self.mounting.reach().filter(|most| most.mm() > 0.0) {
            ranges.cap_by_reach(most)?;
        }
        ranges.add_feed_and_speed(settings, Setting::FeedPerTooth, machine)?;
        Ok(ranges)
    }

    fn solve(&self, conditions: &Conditions) -> Result<Candidate<SolvedMilling>, CutError> {
        let depth = conditions.depth.unwrap_or_default();
        let rotation = conditions.rotation.unwrap_or_default();
        let (cutter, feed) = (self.cutter, conditions.feed);
        let width = conditions
            .radial_depth
            .unwrap_or_else(|| cutter.slot_width(depth));
        let engagement = match self.path {
            Path::Slot => MillEngagement::new(cutter, feed, depth, width, Direction::Down),
            Path::Side(direction) => MillEngagement::new(cutter, feed, depth, width, direction),
            Path::Centred => MillEngagement::centred(cutter, feed, depth, width),
        }?;

        let (demand, revolution) = match self.dynamics {
            Some(dynamics) => {
                let cut = ChatterCut::mounted(
                    engagement,
                    rotation,
                    self.model,
                    dynamics,
                    &self.mounting,
                )?;
                (Demand::of_flexible_milling(&cut)?, cut.revolution().clone())
            }
            None => {
                let revolution =
                    self.model
                        .mounted_revolution(&engagement, conditions.speed, &self.mounting)?;
                (Demand::of_milling(&revolution, rotation), revolution)
            }
        };
        Ok(Candidate {
            removal_rate: revolution.removal_rate,
            cut: SolvedMilling {
                engagement,
                revolution,
            },
            demand: demand.at_feed(feed * cutter.teeth() as f64),
        })
    }
}

/// Finds the milling speed, feed and depths with the highest removal rate within the machine's
/// limits.
///
/// A speed or a feed that `settings` omits is searched over the handbook's range, and an axial or
/// radial depth over what is usual for the diameter. The cutter stays within its allowable stress
/// and the default deflection limit. If the job has vibration modes, the cut must be stable both
/// with the predicted cutting coefficients and at the upper end of their prediction interval.
///
/// # Errors
///
/// If an omitted setting has no handbook range, if no cut can be solved, or if no cut satisfies the
/// limits.
pub fn best_milling(
    job: &MillingJob<'_>,
    machine: &Machine,
    settings: &Settings,
) -> Result<Advice<SolvedMilling>, AdviceError> {
    let ranges = job.ranges(machine, settings)?;
    let lobes = match job.dynamics.zip(ranges.rotation()) {
        Some((dynamics, speeds)) => lobe_count(dynamics, job.cutter.teeth(), speeds),
        None => 0,
    };
    advise(ranges, lobes, *machine, UNMODELLED, |conditions| {
        job.solve(conditions)
    })
}
