//! Errors in finding, reading or using a material.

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
        /// The most similar built-in name in the same family, or else the family's own name. It is
        /// `steel` if the name asked for suggests no family.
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
    /// No series of ductility tests, or more than one, matches this specimen's name.
    #[error("specimen `{}` does not match exactly one series of ductility tests; choose from: {}", shortened(name), known.join("; "))]
    UnknownSpecimen {
        /// The name asked for.
        name: String,
        /// The specimens of the material's series.
        known: Vec<String>,
    },
    /// No hardness is known for this grade in this delivery state.
    #[error(
        "no hardness is known for `{grade}` in the delivery state +{}; name the grade alone and \
         give its hardness{}",
        shortened(state),
        other_states(known)
    )]
    #[non_exhaustive]
    UnknownState {
        /// The grade's name.
        grade: String,
        /// The symbol of the state that was asked for.
        state: String,
        /// The symbols of the states that are known for this grade.
        known: Vec<&'static str>,
    },
}

fn other_states(symbols: &[&str]) -> String {
    match symbols {
        [] => String::new(),
        _ => format!(", or choose from +{}", symbols.join(", +")),
    }
}

impl Coded for MaterialError {
    fn code(&self) -> &'static str {
        match self {
            Self::UnknownName { .. } | Self::UnknownState { .. } => "unknown-material",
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
