//! The sections of a form.

use serde::{Serialize, Serializer};

/// A section of an input form, which holds related parameters. A group serialises as its title.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Group {
    /// The work material and its state.
    Work,
    /// Speed, feed and the size of the cut.
    Cut,
    /// The tool's geometry, material and wear.
    Tool,
    /// The overhang of the tool or the workpiece, and how it is clamped.
    Mounting,
    /// Milling coefficients, in place of a material.
    Coefficients,
    /// The modes of vibration of the tool and the work.
    Dynamics,
    /// The limits of the machine and of the surface finish.
    Limits,
    /// The choice of a model, and its own constants.
    Model,
    /// Forces that were measured.
    Forces,
    /// How a force recording is analysed.
    Recording,
    /// How a file is read.
    File,
    /// The columns that the figure of a sweep shows.
    Plot,
}

impl Group {
    /// The group's heading in a form.
    pub const fn title(self) -> &'static str {
        match self {
            Self::Work => "Work",
            Self::Cut => "Cutting conditions",
            Self::Tool => "Tool",
            Self::Mounting => "Overhang and holding",
            Self::Coefficients => "Milling coefficients",
            Self::Dynamics => "Modes of vibration",
            Self::Limits => "Limits",
            Self::Model => "Model",
            Self::Forces => "Measured forces",
            Self::Recording => "Recording",
            Self::File => "Reading the file",
            Self::Plot => "Plot",
        }
    }

    /// Whether the group describes the workpiece, the tool or the cutting conditions, which a row
    /// of measurements must state.
    pub(crate) const fn describes_cut(self) -> bool {
        matches!(self, Self::Work | Self::Cut | Self::Tool)
    }
}

impl Serialize for Group {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.title())
    }
}
