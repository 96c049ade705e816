//! The speed, feed and depths of a cut: as the user leaves them, and as they are chosen.

use std::ops::RangeInclusive;

use shearplane_units::{Dimension, Length, Quantity, RotationalSpeed, Speed};

/// Something that is set on the machine.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Setting {
    /// The cutting speed.
    Speed,
    /// The spindle speed.
    Rpm,
    /// The feed per revolution.
    Feed,
    /// The feed per tooth.
    FeedPerTooth,
    /// The depth of cut; in milling, the axial depth.
    Depth,
    /// The radial depth of a milling cut.
    RadialDepth,
}

impl Setting {
    /// The name of its parameter, such as `feed-per-tooth`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Speed => "speed",
            Self::Rpm => "rpm",
            Self::Feed => "feed",
            Self::FeedPerTooth => "feed-per-tooth",
            Self::Depth => "depth",
            Self::RadialDepth => "radial-depth",
        }
    }

    pub(super) const fn dimension(self) -> Dimension {
        match self {
            Self::Speed => Dimension::Speed,
            Self::Rpm => Dimension::RotationalSpeed,
            _ => Dimension::Length,
        }
    }
}

/// A fixed value, or a range to choose from. Both a quantity and a `low..=high` convert to it.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Span<Q> {
    /// This value.
    Fixed(Q),
    /// Any value from the first to the second.
    Between(Q, Q),
}

impl<Q: Quantity> From<Q> for Span<Q> {
    fn from(value: Q) -> Self {
        Self::Fixed(value)
    }
}

impl<Q: Quantity> From<RangeInclusive<Q>> for Span<Q> {
    fn from(range: RangeInclusive<Q>) -> Self {
        Self::Between(*range.start(), *range.end())
    }
}

/// What the user fixes or bounds. By default, everything is left to the handbook and the tool.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[must_use]
pub struct Settings {
    pub(super) speed: Option<Span<Speed>>,
    pub(super) rotation: Option<Span<RotationalSpeed>>,
    pub(super) feed: Option<Span<Length>>,
    pub(super) depth: Option<Span<Length>>,
    pub(super) radial_depth: Option<Span<Length>>,
}

impl Settings {
    /// The cutting speed. It replaces a spindle speed that was set before.
    pub fn speed(self, speed: impl Into<Span<Speed>>) -> Self {
        Self {
            speed: Some(speed.into()),
            rotation: None,
            ..self
        }
    }

    /// The spindle speed. It replaces a cutting speed that was set before.
    pub fn rotation(self, rotation: impl Into<Span<RotationalSpeed>>) -> Self {
        Self {
            speed: None,
            rotation: Some(rotation.into()),
            ..self
        }
    }

    /// The feed per revolution; in milling, the feed per tooth.
    pub fn feed(self, feed: impl Into<Span<Length>>) -> Self {
        Self {
            feed: Some(feed.into()),
            ..self
        }
    }

    /// The depth of cut; in milling, the axial depth. Drilling has none.
    pub fn depth(self, depth: impl Into<Span<Length>>) -> Self {
        Self {
            depth: Some(depth.into()),
            ..self
        }
    }

    /// The radial depth of a milling cut that is not a slot.
    pub fn radial_depth(self, radial_depth: impl Into<Span<Length>>) -> Self {
        Self {
            radial_depth: Some(radial_depth.into()),
            ..self
        }
    }
}

/// The values to set on the machine.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Conditions {
    /// The cutting speed.
    pub speed: Speed,
    /// The spindle speed. It is unknown in turning when the work's diameter is.
    pub rotation: Option<RotationalSpeed>,
    /// The feed per revolution; in milling, the feed per tooth.
    pub feed: Length,
    /// The depth of cut; in milling, the axial depth. Drilling has none.
    pub depth: Option<Length>,
    /// The radial depth of a milling cut that is not a slot.
    pub radial_depth: Option<Length>,
}

impl Conditions {
    /// Sets one value, given in its workshop unit. Either speed also sets the other.
    pub(super) fn set(&mut self, setting: Setting, value: f64, diameter: Option<Length>) {
        let length = Length::from_mm(value);
        match setting {
            Setting::Speed => {
                self.speed = Speed::from_m_per_min(value);
                self.rotation = diameter.map(|diameter| self.speed.rotation(diameter));
            }
            Setting::Rpm => {
                let rotation = RotationalSpeed::from_rpm(value);
                self.speed = Speed::at_surface(diameter.unwrap_or_default(), rotation);
                self.rotation = Some(rotation);
            }
            Setting::Feed | Setting::FeedPerTooth => self.feed = length,
            Setting::Depth => self.depth = Some(length),
            Setting::RadialDepth => self.radial_depth = Some(length),
        }
    }
}
