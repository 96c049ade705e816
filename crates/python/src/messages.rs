//! Converts diagnostics into Python exceptions and message tuples.

use pyo3::PyErr;
use shearplane_operations::{Diagnostic, Severity};

pyo3::create_exception!(
    shearplane._native,
    Failure,
    pyo3::exceptions::PyException,
    "An error from the native module. Its arguments are a code, a parameter and a message."
);

/// The keyword argument for a flag. `from` is reserved in Python, so it gets a trailing underscore.
pub(crate) fn keyword(flag: &str) -> String {
    match flag {
        "from" => "from_".to_owned(),
        _ => flag.replace('-', "_"),
    }
}

pub(crate) fn failure(error: Diagnostic) -> PyErr {
    let error = error.respelled(&keyword);
    Failure::new_err((error.code, error.parameter, error.message))
}

/// The first diagnostic of each kind (code, parameter and severity), and the count of that kind.
#[derive(Default)]
pub(crate) struct Messages(Vec<(Diagnostic, usize)>);

/// A code, a parameter, a message and a count.
pub(crate) type Message = (&'static str, Option<String>, String, usize);

impl Messages {
    pub(crate) fn add(&mut self, diagnostic: &Diagnostic, count: usize) {
        let is_same_kind = |(known, _): &&mut (Diagnostic, usize)| {
            known.code == diagnostic.code
                && known.parameter == diagnostic.parameter
                && known.severity == diagnostic.severity
        };
        match self.0.iter_mut().find(is_same_kind) {
            Some((_, so_far)) => *so_far += count,
            None => self.0.push((diagnostic.clone(), count)),
        }
    }

    pub(crate) fn merge(&mut self, others: &Self) {
        others
            .0
            .iter()
            .for_each(|(diagnostic, count)| self.add(diagnostic, *count));
    }

    /// Adds the diagnostics that belong to the whole run. They are not merged by kind, but a
    /// message that is already listed is skipped.
    pub(crate) fn add_run_diagnostics(&mut self, diagnostics: Vec<Diagnostic>) {
        for diagnostic in diagnostics {
            let diagnostic = diagnostic.respelled(&keyword);
            if self
                .0
                .iter()
                .all(|(known, _)| known.message != diagnostic.message)
            {
                self.0.push((diagnostic, 1));
            }
        }
    }

    pub(crate) fn of(&self, severity: Severity) -> Vec<Message> {
        let matching = self
            .0
            .iter()
            .filter(|(known, _)| known.severity == severity);
        matching
            .map(|(known, count)| {
                (
                    known.code,
                    known.parameter.clone(),
                    known.message.clone(),
                    *count,
                )
            })
            .collect()
    }
}
