//! How the size of a cut lowers or raises the handbook's highest speed and feed.

use shearplane_units::{Length, Speed};

use super::range::{HandbookRange, Process};
use super::tables::interpolate;

/// Factors on the speed and the feed, by a milling cut's radial depth in diameters. The speed
/// factors are Dormer Pramet's, relative to a quarter of the diameter, and never raise the speed.
/// The feed factors credit chip thinning only as far as Tungaloy's tables for light cuts, side cuts
/// and slots do.
const BY_WIDTH: &[(f64, [f64; 2])] = &[
    (0.1, [1.0, 1.2]),
    (0.25, [1.0, 1.0]),
    (0.4, [0.93, 0.9]),
    (0.5, [0.84, 0.87]),
    (1.0, [0.84, 0.75]),
];
/// Factors on the speed and the feed, by a drilled hole's depth in diameters (Metal Drilling
/// Reference Guide).
const BY_HOLE_DEPTH: &[(f64, [f64; 2])] = &[
    (2.0, [1.0, 1.0]),
    (3.0, [0.9, 0.9]),
    (4.0, [0.8, 0.9]),
    (5.0, [0.7, 0.8]),
];
/// The lightest and the heaviest usual feed in turning, in mm per revolution.
const TURNING_FEEDS: [f64; 2] = [0.1, 0.5];
/// The lightest and the heaviest usual depth of cut in turning, in mm.
const TURNING_DEPTHS: [f64; 2] = [0.5, 5.0];

/// The sizes of a cut that a handbook's highest speed and feed depend on.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[must_use]
pub struct CutSize {
    feed: Length,
    depth: Option<Length>,
    radial_depth: Option<Length>,
}

impl CutSize {
    /// A cut at this feed per revolution or per tooth. `depth` is the depth of cut, or the depth of
    /// a drilled hole.
    pub fn new(feed: Length, depth: Option<Length>) -> Self {
        Self {
            feed,
            depth,
            radial_depth: None,
        }
    }

    /// Sets the radial depth of a milling cut. Without one, the cut is a slot.
    pub fn radial_depth(self, radial_depth: Option<Length>) -> Self {
        Self {
            radial_depth,
            ..self
        }
    }
}

/// The position of a value between a light and a heavy one, from 0 to 1 on a logarithmic scale.
fn heaviness(value: f64, [light, heavy]: [f64; 2]) -> f64 {
    ((value / light).ln() / (heavy / light).ln()).clamp(0.0, 1.0)
}

impl Process {
    /// The derating factors on the speed and on the feed, for the cut's depth and width.
    fn factors(self, cut: &CutSize) -> [f64; 2] {
        let depth = cut.depth.unwrap_or_default();
        match self {
            Self::Milling(diameter) | Self::FaceMilling(diameter) => {
                let width = cut.radial_depth.map_or(1.0, |width| width / diameter);
                // Beyond one diameter, Dormer Pramet lowers both in proportion to a slot's depth.
                // That sets in as the cut grows from half the diameter to a slot.
                let likeness_to_slot = (2.0 * width - 1.0).clamp(0.0, 1.0);
                let for_depth = (depth / diameter).max(1.0).powf(-likeness_to_slot);
                interpolate(BY_WIDTH, width).map(|factor| factor * for_depth)
            }
            Self::Drilling(diameter) => interpolate(BY_HOLE_DEPTH, depth / diameter),
            Self::Turning | Self::Grooving(_) => [1.0, 1.0],
        }
    }

    /// The fraction of the highest speed that is allowed in the heaviest cut. Assumed; in turning
    /// it puts a medium cut at Sumitomo's recommended starting speed.
    fn share_for_heaviest_cut(self) -> f64 {
        match self {
            Self::Turning | Self::Grooving(_) => 0.7,
            Self::Drilling(_) => 0.8,
            Self::Milling(_) | Self::FaceMilling(_) => 0.88,
        }
    }
}

impl HandbookRange {
    /// The highest feed for a cut of this depth and width.
    pub fn highest_feed(&self, cut: &CutSize) -> Option<Length> {
        Some(*self.feed.as_ref()?.end() * self.process.factors(cut)[1])
    }

    /// The highest speed for a cut of this size. The top of the range goes with the lightest cut.
    pub fn highest_speed(&self, cut: &CutSize) -> Option<Speed> {
        let feed = cut.feed.mm();
        let heaviness = match (self.process, self.highest_feed(cut)) {
            (Process::Turning, _) => f64::midpoint(
                heaviness(feed, TURNING_FEEDS),
                heaviness(cut.depth.unwrap_or_default().mm(), TURNING_DEPTHS),
            ),
            (_, Some(most)) => heaviness(feed, [0.5 * most.mm(), most.mm()]),
            (_, None) => 1.0,
        };
        let share = self.process.share_for_heaviest_cut().powf(heaviness);
        Some(*self.speed.as_ref()?.end() * (share * self.process.factors(cut)[0]))
    }
}
