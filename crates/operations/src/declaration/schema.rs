//! An operation's parameters and results, in the order of a record's columns.

use super::outcome::Outcome;
use super::parameter::{Parameter, Purpose};

/// A set of a schema's parameters, with a bit for each.
pub(crate) type ParameterMask = u128;

/// An operation's parameters and results, which the rest of the crate refers to by index.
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

    /// Whether the operation's table is a test log, whose rows name recordings.
    pub(crate) fn names_files(&self) -> bool {
        self.index_for(Purpose::Recording).is_some()
    }

    /// Whether some parameter names a file, to which `--column`, `--ignore` and `--sheet` may then
    /// refer.
    pub(crate) fn takes_files(&self) -> bool {
        self.parameters
            .iter()
            .any(|parameter| parameter.reader.is_some())
    }

    /// The index of the parameter that has this purpose.
    pub(crate) fn index_for(&self, purpose: Purpose) -> Option<usize> {
        (self.parameters.iter()).position(|known| known.purpose == Some(purpose))
    }

    /// The index of the result that has the same name as `wanted`.
    pub(crate) fn index_of(&self, wanted: &Outcome) -> Option<usize> {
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
