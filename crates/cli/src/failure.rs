//! How a run ends, and what it says on standard error.

use std::fmt::Display;
use std::io::{self, Write};

use shearplane_operations::Diagnostic;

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

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self::Unusable(error.message)
    }
}

pub(crate) fn tell(diagnostic: &Diagnostic) {
    say(diagnostic.severity, diagnostic);
}

/// Writes one line to standard error. If that is closed, there is nobody to tell.
pub(crate) fn say(kind: impl Display, message: impl Display) {
    let _ = writeln!(
        io::stderr(),
        "{kind}: {}",
        shearplane_tables::printable(&message.to_string())
    );
}
