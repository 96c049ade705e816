//! Machine-readable codes for errors and warnings.

use std::fmt::Display;

/// An error or a warning that a program can tell from others without reading its message.
pub trait Coded: Display {
    /// The code of this kind of error or warning, such as `out-of-range`. Messages may be reworded,
    /// but codes are stable.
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
