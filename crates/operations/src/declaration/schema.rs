//! An operation's parameters and results, in the order of a record's columns.

use super::outcome::Outcome;
use super::parameter::{Parameter, Purpose};

/// A set of a schema's parameters, with a bit for each.
pub(crate) type ParameterMask = u128;

/// An operation's parameters and results, each with its place.
#[derive(Debug, Clone)]
pub(crate) struct Schema {
    pub(crate) parameters: Vec<&'static Parameter>,
    pub(crate) outcomes: Vec<Outcome>,
}

impl Schema {
    /// # Panics
    ///
    /// If a [`ParameterMask`] cannot hold the parameters. Only a declaration can cause that, and
    /// then every run of its operation fails.
    pub(crate) fn new(parameters: Vec<&'static Parameter>, outcomes: &[&Outcome]) -> Self {
        assert!(
            parameters.len() <= ParameterMask::BITS as usize,
            "an operation has more parameters than a ParameterMask has bits"
        );
        Self {
            parameters,
            outcomes: outcomes.iter().copied().cloned().collect(),
        }
    }

    /// Whether its table is a log whose rows name other files.
    pub(crate) fn names_files(&self) -> bool {
        self.place_for(Purpose::Recording).is_some()
    }

    /// Whether some parameter names a file, to which `--column` and its kin may then refer.
    pub(crate) fn takes_files(&self) -> bool {
        self.parameters
            .iter()
            .any(|parameter| parameter.reader.is_some())
    }

    /// The place of the parameter that serves this purpose.
    pub(crate) fn place_for(&self, purpose: Purpose) -> Option<usize> {
        (self.parameters.iter()).position(|known| known.purpose == Some(purpose))
    }

    /// The place of the result with this name.
    pub(crate) fn place_of(&self, wanted: &Outcome) -> Option<usize> {
        self.outcomes.iter().position(|outcome| outcome.is(wanted))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::declaration::parameter::Kind;

    #[test]
    #[should_panic = "more parameters"]
    fn more_parameters_than_a_mask_holds_are_refused() {
        static ANY: Parameter = Parameter::new("any", Kind::Text, "");
        Schema::new(vec![&ANY; ParameterMask::BITS as usize + 1], &[]);
    }
}
