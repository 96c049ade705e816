//! A saved input, and the options that name where such inputs are.

use crate::declaration::{Group, Kind, Parameter};

pub(super) static SETUP: Parameter = Parameter::new(
    "setup",
    Kind::Text,
    "Take a machine or a tool from this TOML file, whose keys are flags; may be repeated",
)
.shown_as("file")
.repeated()
.group(Group::File);
pub(super) static TOOLS: Parameter = Parameter::new(
    "tools",
    Kind::Text,
    "A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb)",
)
.shown_as("file")
.group(Group::File);
pub(super) static TOOL: Parameter = Parameter::new(
    "tool",
    Kind::Text,
    "The name or the number of a cutter in that library",
)
.shown_as("name")
.group(Group::File);

pub(crate) static OPTIONS: &[&Parameter] = &[&SETUP, &TOOLS, &TOOL];

/// One saved input.
#[derive(Debug, Clone)]
pub(crate) struct Saved {
    pub(crate) flag: String,
    /// As it would stand after the flag.
    pub(crate) text: String,
    /// The file, with the line or the tool, for messages.
    pub(crate) place: String,
}
