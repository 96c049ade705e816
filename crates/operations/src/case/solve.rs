//! Runs an operation on a case, and checks what the operation left in it.

use shearplane_tables::Cell;

use super::{Case, Input, not_free};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

impl Case<'_> {
    /// Runs an operation on the case. A failed case keeps no result.
    pub(crate) fn solve(
        &mut self,
        solve: impl FnOnce(&mut Self) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let solved =
            (solve(self).and_then(|()| self.check_none_free())).and_then(|()| self.check_finite());
        match solved {
            Ok(()) => self.warn_of_unused(),
            Err(_) => self.results.fill(Cell::Empty),
        }
        solved
    }

    /// A range that nothing has chosen from must not pass for a value that was not given.
    fn check_none_free(&self) -> Result<(), Diagnostic> {
        let is_free = |input: &Input| matches!(input.given(), Some(Value::Free(..)));
        match self.inputs.iter().position(is_free) {
            Some(place) => Err(not_free(self.schema.parameters[place])),
            None => Ok(()),
        }
    }

    fn check_finite(&self) -> Result<(), Diagnostic> {
        let is_infinite = |cell: &Cell| cell.number().is_some_and(|number| !number.is_finite());
        let Some(place) = self.results.iter().position(is_infinite) else {
            return Ok(());
        };

        let stem = &self.schema.outcomes[place].stem;
        Err(Diagnostic::error(
            "not-finite",
            format!("{stem} has no finite value for these inputs"),
        ))
    }

    fn warn_of_unused(&mut self) {
        let is_unused = |place: &usize| {
            let given = self.inputs[*place].given();
            !self.is_used(*place) && given.is_some_and(|value| !matches!(value, Value::Number(0.0)))
        };
        let unused: Vec<&str> = (0..self.inputs.len())
            .filter(is_unused)
            .map(|place| self.schema.parameters[place].flag)
            .collect();

        if let Some(first) = unused.first() {
            let message = format!("given but not used by this model: {}", unused.join(", "));
            self.warn(Diagnostic::warning("inputs-ignored", message).about(first));
        }
    }
}
