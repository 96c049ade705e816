//! Why a material cannot be had.

use shearplane_units::{Coded, OutOfRange, shortened};

/// A material that is unknown, unreadable or lacks what was asked of it.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MaterialError {
    /// No built-in material has this name.
    #[error(
        "no material is called `{}`; {}",
        shortened(name),
        crate::hint::advice(name, nearest)
    )]
    UnknownName {
        /// The name asked for.
        name: String,
        /// The built-in material of its family whose name is most like it, or the word for that
        /// family; `steel` if the name tells nothing.
        nearest: &'static str,
    },
    /// The text is not a material file. The message gives the line and the key.
    #[error("{0}")]
    Malformed(String),
    /// The file's format is not one that this release reads.
    #[error("format_version is {0}, but this release reads versions 1 to {v}", v = crate::FORMAT_VERSION)]
    UnknownVersion(i64),
    /// A constant is physically impossible.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The material has no table of the constants that a model needs.
    #[error("material `{material}` has no [{table}] constants")]
    Missing {
        /// The material's name.
        material: String,
        /// The table of the material file.
        table: &'static str,
    },
    /// No δ/ψ series, or more than one, goes by this name.
    #[error("specimen `{}` does not pick one series; choose from: {}", shortened(name), known.join("; "))]
    UnknownSpecimen {
        /// The name asked for.
        name: String,
        /// The material's series.
        known: Vec<String>,
    },
}

impl Coded for MaterialError {
    fn code(&self) -> &'static str {
        match self {
            Self::UnknownName { .. } => "unknown-material",
            Self::Malformed(_) => "malformed-material",
            Self::UnknownVersion(_) => "unknown-format-version",
            Self::OutOfRange(error) => error.code(),
            Self::Missing { .. } => "missing-constants",
            Self::UnknownSpecimen { .. } => "unknown-specimen",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange(error) => error.parameter(),
            Self::UnknownSpecimen { .. } => Some("specimen"),
            _ => Some("material"),
        }
    }
}
