//! A tooth in the work: its slices, and the one chip that they make.

use shearplane_geometry::{EdgeSlice, MillEngagement};
use shearplane_units::{Angle, Length};

use super::law::Load;

/// With runout, a tooth's radius changes along the helix. One slice spans at most this lag, in degrees.
const SLICE_LAG: f64 = 15.0;
const MAX_SIDE_SLICES: f64 = 24.0;

/// One slice, in mm and radians.
pub(super) struct Slice {
    pub(super) height: Length,
    pub(super) rise: f64,
    pub(super) width: f64,
    pub(super) sin_lead: f64,
    cos_lead: f64,
    /// Its radius over the cutter's.
    pub(super) lever: f64,
    /// The thickness of the tooth's chip over its own.
    pub(super) chip_ratio: f64,
    pub(super) entry: f64,
    pub(super) exit: f64,
    /// How far its start trails the tip, and its end its start.
    pub(super) lag: f64,
    pub(super) span: f64,
}

impl Slice {
    /// The tangential force, the radial one towards the axis, and the axial one towards the tip.
    #[inline]
    pub(super) fn resolve(&self, load: Load) -> Load {
        Load::new(
            load.x,
            load.y * self.sin_lead + load.z * self.cos_lead,
            load.z * self.sin_lead - load.y * self.cos_lead,
        )
    }
}

/// The chip forms on the chord between the ends of the working edge, as in turning.
pub(super) struct Tooth {
    pub(super) slices: Vec<Slice>,
    /// The chip's thickness over the feed, straight ahead.
    pub(super) sin_chord: f64,
    /// The chip's mean radius over the cutter's.
    pub(super) lever: f64,
    /// The chord's inclination.
    pub(super) inclination: Angle,
}

impl Tooth {
    pub(super) fn new(cut: &MillEngagement) -> Self {
        let cutter = cut.cutter();
        let lag = cutter.lag(cut.depth());
        let side_slices = if cutter.runout() == Length::ZERO {
            1.0
        } else {
            (lag.degrees() / SLICE_LAG)
                .ceil()
                .clamp(1.0, MAX_SIDE_SLICES)
        };
        let edge = cutter.slices(cut.depth(), side_slices as usize);

        let radius = cutter.diameter() * 0.5;
        let run: Length = edge.iter().map(EdgeSlice::run).sum();
        let chord = Length::from_mm(run.mm().hypot(cut.depth().mm()));
        let sin_chord = cut.depth() / chord;
        let lever = |slice: &EdgeSlice| slice.radius() / radius;
        let mean_lever: f64 = edge
            .iter()
            .map(|slice| lever(slice) * (slice.rise() / cut.depth()))
            .sum();

        let slice = |slice: &EdgeSlice| {
            let (entry, exit) = cut.arc_at(slice.radius());
            let sin_lead = slice.rise() / slice.width();
            Slice {
                height: slice.height(),
                rise: slice.rise().mm(),
                width: slice.width().mm(),
                sin_lead,
                cos_lead: slice.run() / slice.width(),
                lever: lever(slice),
                chip_ratio: sin_chord / sin_lead,
                entry: entry.radians(),
                exit: exit.radians(),
                lag: cutter.lag(slice.start.height).radians(),
                span: cutter.lag(slice.rise()).radians(),
            }
        };
        Self {
            slices: edge.iter().map(slice).collect(),
            sin_chord,
            lever: mean_lever,
            inclination: Angle::from_radians(
                (radius * (mean_lever * lag.radians()) / chord).atan(),
            ),
        }
    }
}
