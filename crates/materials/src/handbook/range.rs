//! The machining processes, and the ranges that the handbook gives for one.

use std::ops::RangeInclusive;

use shearplane_units::{Length, Speed, round_to_digits};

use super::tables;

/// A machining process that the handbooks cover.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Process {
    /// Turning with an insert or a ground tool.
    Turning,
    /// Milling with a solid end mill of this diameter.
    Milling(Length),
    /// Drilling with a twist drill of this diameter.
    Drilling(Length),
    /// Milling with an indexable cutter or a face mill of this diameter.
    FaceMilling(Length),
    /// Grooving or parting with a blade of this width.
    Grooving(Length),
}

impl Process {
    /// The process's name in the data files, and the tool size that its feeds depend on.
    pub(super) fn key(self) -> (&'static str, Length) {
        match self {
            Self::Turning => ("turning", Length::ZERO),
            Self::Milling(diameter) => ("end-milling", diameter),
            Self::FaceMilling(diameter) => ("face-milling", diameter),
            Self::Drilling(diameter) => ("drilling", diameter),
            Self::Grooving(width) => ("grooving", width),
        }
    }
}

/// The ranges that a handbook gives for a material, a hardness and a tool. Their upper bounds
/// cannot all be used at once: see [`Self::highest_speed`] and [`Self::highest_feed`].
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct HandbookRange {
    /// The cutting speed, if the handbook has one.
    pub speed: Option<RangeInclusive<Speed>>,
    /// The feed per revolution or per tooth, if the handbook has one.
    pub feed: Option<RangeInclusive<Length>>,
    /// The depth of cut, in turning.
    pub depth: Option<RangeInclusive<Length>>,
    /// The handbook, its row, and how far it is trusted.
    pub source: String,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) process: Process,
}

impl HandbookRange {
    /// Narrows the feeds and depths of turning to those in which this chip breaker works. The
    /// handbook knows `finishing`, `medium` and `roughing`.
    #[must_use]
    pub fn for_chip_breaker(mut self, name: &str) -> Self {
        let Some(row) = tables::chip_breaker(name).filter(|_| self.process == Process::Turning)
        else {
            return self;
        };
        // The metal's own upper bound still holds, since the chip breakers' ranges are for steel.
        let narrow = |range: RangeInclusive<Length>, low: f64, high: f64| {
            let high = high.min(range.end().mm());
            lengths([low.min(0.6 * high), high])
        };
        self.feed = self
            .feed
            .map(|feeds| narrow(feeds, row.feed_low, row.feed_high));
        self.depth = self
            .depth
            .map(|depths| narrow(depths, row.depth_low, row.depth_high));
        self.source += &format!(". A {name} chip breaker: {} ({})", row.source, row.trust);
        self
    }
}

/// A range of lengths from its bounds in mm, rounded to three significant digits.
pub(super) fn lengths(ends: [f64; 2]) -> RangeInclusive<Length> {
    let [low, high] = ends.map(|mm| Length::from_mm(round_to_digits(mm, 3)));
    low..=high
}
