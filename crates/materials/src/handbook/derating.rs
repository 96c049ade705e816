//! How the size of a cut lowers or raises the handbook's highest speed and feed.

use shearplane_units::{Length, Speed};

use super::range::{HandbookRange, Process};
use super::tables::interpolate;

/// Factors on the speed and the feed, by a milling cut's width over the diameter. The speed's are
/// Dormer Pramet's, over that at a quarter of the diameter, and they never raise it. The feed's
/// credit a thin chip only as far as Tungaloy's tables for light cuts, side cuts and slots do.
const BY_WIDTH: &[(f64, [f64; 2])] = &[
    (0.1, [1.0, 1.2]),
    (0.25, [1.0, 1.0]),
    (0.4, [0.93, 0.9]),
    (0.5, [0.84, 0.87]),
    (1.0, [0.84, 0.75]),
];
/// The same, by a drilled hole's depth over the diameter (Metal Drilling Reference Guide).
const BY_HOLE_DEPTH: &[(f64, [f64; 2])] = &[
    (2.0, [1.0, 1.0]),
    (3.0, [0.9, 0.9]),
    (4.0, [0.8, 0.9]),
    (5.0, [0.7, 0.8]),
];
/// In turning, the lightest and the heaviest usual feed and depth, in mm.
const TURNING_FEEDS: [f64; 2] = [0.1, 0.5];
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
    /// A cut at this feed per revolution or per tooth, and this depth: of the cut, or of a drilled hole.
    pub fn new(feed: Length, depth: Option<Length>) -> Self {
        Self {
            feed,
            depth,
            radial_depth: None,
        }
    }

    /// The width of a milling cut. Without one, it is a slot.
    pub fn radial_depth(self, radial_depth: Option<Length>) -> Self {
        Self {
            radial_depth,
            ..self
        }
    }
}

/// Where a value lies between a light one and a heavy one, in logarithms, from 0 to 1.
fn heaviness(value: f64, [light, heavy]: [f64; 2]) -> f64 {
    ((value / light).ln() / (heavy / light).ln()).clamp(0.0, 1.0)
}

impl Process {
    /// The factors on the speed and the feed for the depth and the width.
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

    /// The share of the highest speed that is left for the heaviest cut. Assumed; in turning it
    /// puts a middling cut at the speed that Sumitomo gives to start with.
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
