//! What every error and warning tells a program.

use std::fmt::Display;

/// An error or a warning that a program can tell from others without reading its message.
pub trait Coded: Display {
    /// Its kind, such as `out-of-range`. A message may be reworded; a code stays.
    fn code(&self) -> &'static str;

    /// The input to change, such as `edge radius` or `edge-radius`, where one is at fault.
    fn parameter(&self) -> Option<&'static str> {
        None
    }
}

impl Coded for crate::OutOfRange {
    fn code(&self) -> &'static str {
        "out-of-range"
    }

    fn parameter(&self) -> Option<&'static str> {
        Some(self.parameter)
    }
}

impl Coded for crate::ParseError {
    fn code(&self) -> &'static str {
        match self {
            Self::NotANumber(_) => "not-a-number",
            Self::NoScale(_) => "no-scale",
            Self::FractionOfWhat(_) => "fraction-not-in-inches",
            Self::OffScale { .. } => "out-of-range",
            Self::UnknownUnit { .. } => "unknown-unit",
            Self::WrongDimension { .. } => "wrong-dimension",
        }
    }
}
