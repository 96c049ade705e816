//! Why a code cannot be read, or two codes do not go together.

use std::fmt::Display;

use shearplane_units::Coded;

/// An insert's or a holder's code that cannot be used.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CodeError {
    /// One part of the code is wrong or missing.
    #[error("{part} is {}; it must be {expected}", quoted(found))]
    Unreadable {
        /// The name of the part of the code, with what it stands for.
        part: &'static str,
        /// The text found in that part; empty if it is missing.
        found: String,
        /// A description of what the part may be.
        expected: String,
    },
    /// The insert does not fit the holder's pocket.
    #[error(
        "the insert does not fit the holder: its {what} is {insert}, but the holder takes {holder}"
    )]
    Misfit {
        /// The property that differs: `shape`, `clearance` or `size`.
        what: &'static str,
        /// The insert's value of the property.
        insert: String,
        /// The value of the property that the holder takes.
        holder: String,
    },
}

fn quoted(found: &str) -> String {
    match found {
        "" => "missing".to_owned(),
        found => format!("`{}`", shearplane_units::shortened(found)),
    }
}

impl CodeError {
    pub(super) fn unreadable(part: &'static str, found: &str, expected: &str) -> Self {
        Self::Unreadable {
            part,
            found: found.to_owned(),
            expected: expected.to_owned(),
        }
    }

    pub(super) fn not_among(
        part: &'static str,
        found: &str,
        choices: impl IntoIterator<Item = impl Display>,
    ) -> Self {
        let choices: Vec<String> = choices
            .into_iter()
            .map(|choice| choice.to_string())
            .collect();
        Self::unreadable(part, found, &format!("one of {}", choices.join(", ")))
    }
}

impl Coded for CodeError {
    fn code(&self) -> &'static str {
        match self {
            Self::Unreadable { .. } => "bad-code",
            Self::Misfit { .. } => "insert-does-not-fit",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        matches!(self, Self::Misfit { .. }).then_some("insert")
    }
}
