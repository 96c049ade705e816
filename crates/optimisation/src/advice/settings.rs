//! The speed, feed and depths of a cut: as the user specifies them, and as the search chooses them.

use std::ops::RangeInclusive;

use shearplane_units::{Dimension, Length, Quantity, RotationalSpeed, Speed};

/// A cutting condition that is set on the machine: a speed, a feed or a depth.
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
    /// The name of the setting's input parameter, such as `feed-per-tooth`.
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

/// A fixed value, or a range to search. Both a quantity and a `low..=high` convert to a `Span`.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Span<Q> {
    /// A fixed value.
    Fixed(Q),
    /// A range to search, from its lower to its upper bound.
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

/// The cutting conditions that the user fixes or bounds. By default, every range comes from the
/// handbook and the tool.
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
    /// Fixes or bounds the cutting speed, and clears any spindle speed that was set before.
    pub fn speed(self, speed: impl Into<Span<Speed>>) -> Self {
        Self {
            speed: Some(speed.into()),
            rotation: None,
            ..self
        }
    }

    /// Fixes or bounds the spindle speed, and clears any cutting speed that was set before.
    pub fn rotation(self, rotation: impl Into<Span<RotationalSpeed>>) -> Self {
        Self {
            speed: None,
            rotation: Some(rotation.into()),
            ..self
        }
    }

    /// Fixes or bounds the feed per revolution; in milling, the feed per tooth.
    pub fn feed(self, feed: impl Into<Span<Length>>) -> Self {
        Self {
            feed: Some(feed.into()),
            ..self
        }
    }

    /// Fixes or bounds the depth of cut; in milling, the axial depth. Drilling has none.
    pub fn depth(self, depth: impl Into<Span<Length>>) -> Self {
        Self {
            depth: Some(depth.into()),
            ..self
        }
    }

    /// Fixes or bounds the radial depth of a milling cut that is not a slot.
    pub fn radial_depth(self, radial_depth: impl Into<Span<Length>>) -> Self {
        Self {
            radial_depth: Some(radial_depth.into()),
            ..self
        }
    }
}

/// The cutting conditions to set on the machine.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Conditions {
    /// The cutting speed.
    pub speed: Speed,
    /// The spindle speed. It is `None` in turning if the workpiece's diameter is unknown.
    pub rotation: Option<RotationalSpeed>,
    /// The feed per revolution; in milling, the feed per tooth.
    pub feed: Length,
    /// The depth of cut; in milling, the axial depth. Drilling has none.
    pub depth: Option<Length>,
    /// The radial depth of a milling cut that is not a slot.
    pub radial_depth: Option<Length>,
}

impl Conditions {
    /// Sets one value, given in m/min, rpm or mm. The cutting speed and the spindle speed set each
    /// other.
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
