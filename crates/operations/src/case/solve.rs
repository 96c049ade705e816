//! Solves a case, then checks its inputs and results.

use shearplane_tables::Cell;

use super::{Case, Input, range_not_allowed};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

impl Case<'_> {
    /// Runs an operation on the case. A failed case keeps no result.
    pub(crate) fn solve(
        &mut self,
        solve: impl FnOnce(&mut Self) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let solved = (solve(self).and_then(|()| self.check_no_range_left()))
            .and_then(|()| self.check_finite());
        match solved {
            Ok(()) => self.warn_of_unused(),
            Err(_) => self.results.fill(Cell::Empty),
        }
        solved
    }

    /// Rejects a search range that the operation has not replaced by a value. It would otherwise be
    /// treated silently as an input that was not given.
    fn check_no_range_left(&self) -> Result<(), Diagnostic> {
        let is_range = |input: &Input| matches!(input.given(), Some(Value::Free(..)));
        match self.inputs.iter().position(is_range) {
            Some(index) => Err(range_not_allowed(self.schema.parameters[index])),
            None => Ok(()),
        }
    }

    fn check_finite(&self) -> Result<(), Diagnostic> {
        let is_not_finite = |cell: &Cell| cell.number().is_some_and(|number| !number.is_finite());
        let Some(index) = self.results.iter().position(is_not_finite) else {
            return Ok(());
        };

        let stem = &self.schema.outcomes[index].stem;
        Err(Diagnostic::error(
            "not-finite",
            format!("{stem} has no finite value for these inputs"),
        ))
    }

    /// Warns of inputs that were given but not used. An input of zero raises no warning.
    fn warn_of_unused(&mut self) {
        let is_unused = |index: &usize| {
            let given = self.inputs[*index].given();
            !self.is_used(*index) && given.is_some_and(|value| !matches!(value, Value::Number(0.0)))
        };
        let unused: Vec<&str> = (0..self.inputs.len())
            .filter(is_unused)
            .map(|index| self.schema.parameters[index].flag)
            .collect();

        if let Some(first) = unused.first() {
            let message = format!(
                "these inputs are given but not used by this model: {}",
                unused.join(", ")
            );
            self.warn(Diagnostic::warning("inputs-ignored", message).about(first));
        }
    }
}
