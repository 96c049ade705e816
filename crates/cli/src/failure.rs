//! How a run ends, and what it says on standard error.

use std::fmt::Display;
use std::io::{self, Write};

/// A run that got to its end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Solved,
    SomeFailed,
}

/// A run that did not.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The command or a file cannot be used.
    Unusable(String),
    /// Whoever read the output has seen enough.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn into_message(self) -> String {
        if let Self::Unusable(message) = self {
            message
        } else {
            "the pipe is closed".to_owned()
        }
    }

    /// Blames a file or a flag.
    pub(crate) fn at(place: impl Display, cause: impl Display) -> Self {
        Self::Unusable(format!("{place}: {cause}"))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::ClosedPipe
        } else {
            Self::at("cannot write", error)
        }
    }
}

/// Why one case has no result.
#[derive(Debug)]
pub(crate) enum CaseError {
    /// The flags and columns cannot make a case, whatever their values.
    Usage(String),
    /// This case's values are at fault.
    Values(String),
}

impl<E: std::error::Error> From<E> for CaseError {
    fn from(error: E) -> Self {
        Self::Values(error.to_string())
    }
}

impl From<CaseError> for Failure {
    fn from(error: CaseError) -> Self {
        Self::Unusable(error.into_message())
    }
}

impl CaseError {
    /// The same error, with more said.
    pub(crate) fn with(mut self, more: &str) -> Self {
        let (Self::Usage(message) | Self::Values(message)) = &mut self;
        message.push_str(more);
        self
    }

    pub(crate) fn into_message(self) -> String {
        let (Self::Usage(message) | Self::Values(message)) = self;
        message
    }
}

/// Writes one line to standard error. If that is closed, there is nobody to tell.
pub(crate) fn say(kind: &str, message: impl Display) {
    let _ = writeln!(
        io::stderr(),
        "{kind}: {}",
        shearplane_tables::printable(&message.to_string())
    );
}
