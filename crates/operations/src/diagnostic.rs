//! Errors, warnings and notes, each with a code that a program can rely on.

use std::fmt::{self, Display};

use serde::Serialize;
use shearplane_units::Coded;

/// How much a diagnostic matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something was assumed or skipped.
    Note,
    /// There is a result, to be read with care.
    Warning,
    /// There is no result.
    Error,
}

impl Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// What went wrong, or what a user should know.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// Its kind, such as `out-of-range`. A message may be reworded; a code stays.
    pub code: &'static str,
    /// The flag of the input to change, such as `edge-radius`, where one is at fault.
    pub parameter: Option<String>,
    /// The whole of it, for people.
    pub message: String,
    /// The case lacks a flag or a column, or has some that do not go together.
    #[serde(skip)]
    is_usage: bool,
    /// The bytes at the start of the message that say where it happened.
    #[serde(skip)]
    place_length: usize,
}

/// Hears what a run has to say beside its records, as it happens.
pub type Listener<'a> = &'a (dyn Fn(Diagnostic) + Sync);

impl Diagnostic {
    fn new(severity: Severity, code: &'static str, message: impl Display) -> Self {
        Self {
            severity,
            code,
            parameter: None,
            message: message.to_string(),
            is_usage: false,
            place_length: 0,
        }
    }

    pub(crate) fn note(code: &'static str, message: impl Display) -> Self {
        Self::new(Severity::Note, code, message)
    }

    pub(crate) fn warning(code: &'static str, message: impl Display) -> Self {
        Self::new(Severity::Warning, code, message)
    }

    pub(crate) fn error(code: &'static str, message: impl Display) -> Self {
        Self::new(Severity::Error, code, message)
    }

    /// An error in which inputs are given, not in their numbers. It ends a run that solves no case.
    pub(crate) fn usage(code: &'static str, message: impl Display) -> Self {
        Self {
            is_usage: true,
            ..Self::error(code, message)
        }
    }

    /// A model's own error or warning.
    pub(crate) fn of(severity: Severity, cause: &impl Coded) -> Self {
        Self {
            parameter: cause.parameter().map(|name| name.replace(' ', "-")),
            ..Self::new(severity, cause.code(), cause)
        }
    }

    pub(crate) fn is_usage(&self) -> bool {
        self.is_usage
    }

    /// The error that ends a run with these results: a usage error, if no case succeeded.
    pub(crate) fn refusal_of<T>(results: &[Result<T, Self>]) -> Option<Self> {
        let mut errors = results.iter().filter_map(|result| result.as_ref().err());
        let usage = errors.find(|error| error.is_usage)?;
        results.iter().all(Result::is_err).then(|| usage.clone())
    }

    /// Blames a parameter.
    pub(crate) fn about(self, flag: &str) -> Self {
        Self {
            parameter: Some(flag.to_owned()),
            ..self
        }
    }

    /// Starts the message with the file, the flag or the column that it is about.
    pub(crate) fn at(self, place: impl Display) -> Self {
        self.after(&format!("{place}: "))
    }

    /// Puts this before the message.
    pub(crate) fn after(mut self, opening: &str) -> Self {
        self.message.insert_str(0, opening);
        self.place_length = opening.len();
        self
    }

    /// Whether the message starts with where it happened.
    pub(crate) fn has_place(&self) -> bool {
        self.place_length > 0
    }

    /// The message, without the place that was last put before it.
    pub(crate) fn cause(&self) -> &str {
        self.message
            .get(self.place_length..)
            .unwrap_or(&self.message)
    }

    /// Says more.
    pub(crate) fn and(mut self, more: &str) -> Self {
        self.message.push_str(more);
        self
    }
}

impl Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}

impl<E: Coded + std::error::Error> From<E> for Diagnostic {
    fn from(error: E) -> Self {
        Self::of(Severity::Error, &error)
    }
}
