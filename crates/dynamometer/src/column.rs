//! The role that each column of a file was given, and why.

use std::fmt;

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The time of each sample.
    Time,
    /// A force in any direction.
    Force,
    /// The cutting force, along the cutting velocity.
    CuttingForce,
    /// The force along the feed.
    FeedForce,
    /// The passive force of turning, normal to the cutting and the feed force.
    PassiveForce,
    /// The force across the feed, in milling.
    NormalForce,
    /// The force along a cutter's axis.
    AxialForce,
    /// The force along a drill's axis.
    Thrust,
    /// The torque about a drill's axis.
    Torque,
    /// A signal that is not a force. It is reported, but is not used to find the cuts.
    Signal,
    /// The number of each sample.
    Counter,
    /// A column of text, or an empty one.
    Text,
    /// A column that is not read.
    Ignored,
}

impl Role {
    /// Every role.
    pub const ALL: &[Self] = &[
        Self::Time,
        Self::Force,
        Self::CuttingForce,
        Self::FeedForce,
        Self::PassiveForce,
        Self::NormalForce,
        Self::AxialForce,
        Self::Thrust,
        Self::Torque,
        Self::Signal,
        Self::Counter,
        Self::Text,
        Self::Ignored,
    ];

    /// The role's name, such as `cutting-force`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Time => "time",
            Self::Force => "force",
            Self::CuttingForce => "cutting-force",
            Self::FeedForce => "feed-force",
            Self::PassiveForce => "passive-force",
            Self::NormalForce => "normal-force",
            Self::AxialForce => "axial-force",
            Self::Thrust => "thrust",
            Self::Torque => "torque",
            Self::Signal => "signal",
            Self::Counter => "counter",
            Self::Text => "text",
            Self::Ignored => "ignored",
        }
    }

    /// The direction of a force or a torque that has one, such as `cutting`.
    pub fn axis(self) -> Option<&'static str> {
        match self {
            Self::Thrust | Self::Torque => Some(self.name()),
            _ => self.name().strip_suffix("-force"),
        }
    }

    pub(crate) fn is_force(self) -> bool {
        self == Self::Force || (self.axis().is_some() && self != Self::Torque)
    }

    pub(crate) fn is_channel(self) -> bool {
        matches!(self, Self::Signal | Self::Torque) || self.is_force()
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// How one column of a file was read. Each origin is a phrase for display, such as `line 3`.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ColumnReading {
    /// The column's name, without the unit.
    pub name: String,
    /// Where the name came from.
    pub name_origin: String,
    /// What the column holds.
    pub role: Role,
    /// Where the role came from.
    pub role_origin: String,
    /// The unit of the file's numbers.
    pub unit: Option<String>,
    /// Where the unit came from; empty if there is none.
    pub unit_origin: String,
}
