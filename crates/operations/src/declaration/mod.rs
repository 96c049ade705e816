//! The declaration of an input or a result. Flag, column, unit, default, aliases and help all
//! come from it.

mod outcome;
mod parameter;

pub use outcome::Outcome;
pub(crate) use outcome::outcomes;
pub use parameter::{DefaultValue, Kind, Parameter};
pub(crate) use parameter::{FileContent, FileReader, NamedFile};

/// An operation's parameters and results, each with its place.
#[derive(Debug, Clone)]
pub(crate) struct Schema {
    pub(crate) parameters: Vec<&'static Parameter>,
    pub(crate) outcomes: Vec<Outcome>,
}

impl Schema {
    pub(crate) fn new(parameters: Vec<&'static Parameter>, outcomes: &[&Outcome]) -> Self {
        Self {
            parameters,
            outcomes: outcomes.iter().copied().cloned().collect(),
        }
    }

    /// Whether its table is a log whose rows name other files.
    pub(crate) fn names_files(&self) -> bool {
        self.parameters.iter().any(|known| known.flag == "file")
    }

    /// The place of the result with this name.
    pub(crate) fn place_of(&self, wanted: &Outcome) -> Option<usize> {
        self.outcomes.iter().position(|outcome| outcome.is(wanted))
    }
}
