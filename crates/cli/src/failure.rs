//! The outcome of a run, and its messages on standard error.

use std::fmt::Display;
use std::io::{self, Write};

use shearplane_operations::Diagnostic;

/// The outcome of a run that finished.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Solved,
    SomeFailed,
}

/// The reason why a run stopped early.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The command or a file cannot be used.
    Unusable(String),
    /// The reader of the output closed the pipe, as `head` does. This is not an error.
    ClosedPipe,
}

impl Failure {
    /// A failure whose message starts with its subject, such as a file or a flag.
    pub(crate) fn at(subject: impl Display, cause: impl Display) -> Self {
        Self::Unusable(format!("{subject}: {cause}"))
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

/// Writes one line to standard error. A failed write is ignored, since it cannot be reported.
pub(crate) fn say(kind: impl Display, message: impl Display) {
    let _ = writeln!(
        io::stderr(),
        "{kind}: {}",
        shearplane_tables::printable(&message.to_string())
    );
}
