//! The engaged part of a tooth: its slices, and the one chip that they form.

use shearplane_geometry::{EdgeSlice, MillEngagement};
use shearplane_units::{Angle, Length};

use super::law::Load;

/// Largest helix lag angle that one slice spans, in degrees. It applies with runout, which makes a
/// tooth's radius change along the helix.
const SLICE_LAG: f64 = 15.0;
/// The largest number of slices on the side of a tooth.
const MAX_SIDE_SLICES: f64 = 24.0;

/// One slice, in mm and radians.
pub(super) struct Slice {
    pub(super) height: Length,
    pub(super) rise: f64,
    pub(super) width: f64,
    pub(super) sin_lead: f64,
    cos_lead: f64,
    /// The slice's radius divided by the cutter's.
    pub(super) relative_radius: f64,
    /// The uncut thickness of the tooth's whole chip divided by the slice's own.
    pub(super) thickness_ratio: f64,
    pub(super) entry: f64,
    pub(super) exit: f64,
    /// The angle by which the slice's start lags the tooth's tip.
    pub(super) lag: f64,
    /// The angle by which the slice's end lags its start.
    pub(super) span: f64,
}

impl Slice {
    /// Resolves a load into the tangential force, the radial force towards the axis, and the axial
    /// force towards the tip.
    #[inline]
    pub(super) fn resolve(&self, load: Load) -> Load {
        Load::new(
            load.x,
            load.y * self.sin_lead + load.z * self.cos_lead,
            load.z * self.sin_lead - load.y * self.cos_lead,
        )
    }
}

/// The engaged part of a tooth. Its chip forms on the chord between the ends of the engaged edge,
/// as in turning.
pub(super) struct Tooth {
    pub(super) slices: Vec<Slice>,
    /// The uncut chip thickness divided by the feed per tooth, where the tooth points along the
    /// feed.
    pub(super) sin_chord: f64,
    /// The chip's mean radius divided by the cutter's.
    pub(super) relative_radius: f64,
    /// The inclination angle of the chord.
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
        let relative_radius = |slice: &EdgeSlice| slice.radius() / radius;
        let mean_relative_radius: f64 = edge
            .iter()
            .map(|slice| relative_radius(slice) * (slice.rise() / cut.depth()))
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
                relative_radius: relative_radius(slice),
                thickness_ratio: sin_chord / sin_lead,
                entry: entry.radians(),
                exit: exit.radians(),
                lag: cutter.lag(slice.start.height).radians(),
                span: cutter.lag(slice.rise()).radians(),
            }
        };
        Self {
            slices: edge.iter().map(slice).collect(),
            sin_chord,
            relative_radius: mean_relative_radius,
            inclination: Angle::from_radians(
                (radius * (mean_relative_radius * lag.radians()) / chord).atan(),
            ),
        }
    }
}
