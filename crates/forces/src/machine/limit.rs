//! The limits of a cut, and the load on each.

use std::fmt;

use shearplane_units::Coded;

/// A constraint that a cut must satisfy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Limit {
    /// The motor's power.
    Power,
    /// The spindle's torque.
    Torque,
    /// The spindle's speed.
    Rpm,
    /// The resultant force; in milling, its peak; in drilling, the thrust.
    Force,
    /// The roughness Ra.
    Roughness,
    /// A built-up edge, which spoils the finish. Its load is the odds that one forms.
    BuiltUpEdge,
    /// Chatter. Its load is the multiplier: the factor by which a vibration grows from tooth to
    /// tooth.
    Chatter,
    /// The stress in the tool or the workpiece.
    Strength,
    /// The deflection of the tool or the workpiece.
    Deflection,
    /// The buckling of a drill.
    Buckling,
    /// The spindle's lowest speed. Its load is that speed divided by the cut's spindle speed.
    LowestRpm,
    /// The feed per minute.
    TableFeed,
    /// The handbook's highest speed for a cut of this size.
    HandbookSpeed,
    /// The handbook's highest feed for a cut of this depth and width.
    HandbookFeed,
}

impl Limit {
    /// The limit's name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Power => "power",
            Self::Torque => "torque",
            Self::Rpm => "rpm",
            Self::Force => "force",
            Self::Roughness => "roughness",
            Self::BuiltUpEdge => "built-up edge",
            Self::Chatter => "chatter",
            Self::Strength => "strength",
            Self::Deflection => "deflection",
            Self::Buckling => "buckling",
            Self::LowestRpm => "lowest rpm",
            Self::TableFeed => "table feed",
            Self::HandbookSpeed => "handbook speed",
            Self::HandbookFeed => "handbook feed",
        }
    }

    /// The parameter that sets the limit, or else the one to change, such as `max-power`.
    pub const fn parameter(self) -> &'static str {
        match self {
            Self::Power => "max-power",
            Self::Torque => "max-torque",
            Self::Rpm => "max-rpm",
            Self::Force => "max-force",
            Self::Roughness => "max-roughness",
            Self::BuiltUpEdge => "speed",
            Self::Chatter => "depth",
            Self::Strength => "max-stress",
            Self::Deflection => "max-deflection",
            Self::Buckling => "stick-out",
            Self::LowestRpm => "min-rpm",
            Self::TableFeed => "max-table-feed",
            Self::HandbookSpeed => "speed",
            Self::HandbookFeed => "feed-per-tooth",
        }
    }
}

/// The utilisation of one limit by a cut. It displays as a warning, which applies above 1.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Load {
    /// The limit.
    pub limit: Limit,
    /// The demand divided by the limit, so 1 is exactly at the limit.
    pub share: f64,
}

impl Load {
    /// A load that uses this fraction of this limit.
    pub fn new(limit: Limit, share: f64) -> Self {
        Self { limit, share }
    }
}

impl fmt::Display for Load {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.limit.name();
        match self.limit {
            Limit::Rpm | Limit::TableFeed | Limit::Deflection => {
                write!(f, "the {name} is above its limit")
            }
            Limit::LowestRpm => f.write_str("the rpm is below the spindle's lowest speed"),
            Limit::HandbookSpeed | Limit::HandbookFeed => write!(f, "the cut is above the {name}"),
            Limit::BuiltUpEdge => {
                f.write_str("the cut has a built-up edge, which spoils the finish")
            }
            Limit::Chatter => f.write_str("the cut chatters"),
            Limit::Strength => f.write_str(
                "the stress is above the allowable stress, so the tool may break or the workpiece \
                 may bend; take a lighter cut, or shorten the overhang",
            ),
            Limit::Buckling => f.write_str(
                "the thrust is too near the drill's buckling load; lower the feed, shorten the \
                 stick-out, or drill a pilot hole",
            ),
            _ => write!(
                f,
                "the {name} is above its limit at the upper end of the prediction"
            ),
        }
    }
}

impl Coded for Load {
    fn code(&self) -> &'static str {
        "over-limit"
    }

    fn parameter(&self) -> Option<&'static str> {
        Some(self.limit.parameter())
    }
}
