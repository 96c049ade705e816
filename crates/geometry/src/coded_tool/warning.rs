//! Warnings about a tool that was built from codes.

use std::fmt;

use shearplane_units::{Angle, Coded};

/// A part of a code that could not be used as it stands.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum CodeWarning {
    /// Tilting the insert to the given rake would leave it no clearance, so that rake is probably
    /// the chip breaker's and not the seat's.
    #[non_exhaustive]
    RakeIsNotTheSeats {
        /// The given rake.
        rake: Angle,
        /// The clearance in the insert's usual seat, which is assumed instead.
        clearance: Angle,
    },
    /// The insert has a chamfer, which the milling model does not use.
    ChamferIgnored,
    /// A turning holder was given for a milling cutter.
    HolderIgnored,
}

impl fmt::Display for CodeWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::RakeIsNotTheSeats { rake, clearance } => write!(
                f,
                "a seat with a rake of {rake} would leave this insert no clearance, so a \
                 clearance of {clearance} is assumed; rake means the holder's rake, and \
                 chip-breaker accounts for the insert's groove"
            ),
            Self::ChamferIgnored => f.write_str("the insert's chamfer is not used by this model"),
            Self::HolderIgnored => f.write_str("given but not used by this model: holder"),
        }
    }
}

impl Coded for CodeWarning {
    fn code(&self) -> &'static str {
        match self {
            Self::RakeIsNotTheSeats { .. } => "rake-is-not-the-seats",
            Self::ChamferIgnored | Self::HolderIgnored => "inputs-ignored",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        Some(match self {
            Self::RakeIsNotTheSeats { .. } => "rake",
            Self::ChamferIgnored => "insert",
            Self::HolderIgnored => "holder",
        })
    }
}
