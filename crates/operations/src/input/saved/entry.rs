//! An input from a setup file or a tool library, and the options that name those files.

use crate::declaration::{Group, Kind, Parameter};

pub(super) static SETUP: Parameter = Parameter::new(
    "setup",
    Kind::Text,
    "TOML file with the saved inputs of a machine or a tool, keyed by input name; \
     several may be given",
)
.shown_as("file")
.repeated()
.group(Group::File);
pub(super) static TOOLS: Parameter = Parameter::new(
    "tools",
    Kind::Text,
    "Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb)",
)
.shown_as("file")
.group(Group::File);
pub(super) static TOOL: Parameter = Parameter::new(
    "tool",
    Kind::Text,
    "Name or number of a cutter in the tool library",
)
.shown_as("name")
.group(Group::File);

pub(crate) static OPTIONS: &[&Parameter] = &[&SETUP, &TOOLS, &TOOL];

/// One input from a setup file or a tool library.
#[derive(Debug, Clone)]
pub(crate) struct Saved {
    pub(crate) flag: String,
    /// The value, as it would be typed after the flag.
    pub(crate) text: String,
    /// The file and the line or tool that the value comes from, for messages.
    pub(crate) location: String,
}
