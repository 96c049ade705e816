//! Why a calibration cannot be made.

use shearplane_forces::CutError;
use shearplane_materials::MaterialError;
use shearplane_units::Coded;

/// Why a calibration cannot be made.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CalibrationError {
    /// There are too few measured cuts.
    #[error("a calibration needs at least {needed} measured cuts, and there are {given}")]
    TooFewTrials {
        /// The number of measured cuts given.
        given: usize,
        /// The smallest number of measured cuts that a calibration accepts.
        needed: usize,
    },
    /// Milling trials at one feed cannot separate the cutting coefficients from the edge
    /// coefficients.
    #[error(
        "milling coefficients need measured mean forces at two or more different feeds per tooth"
    )]
    OneFeed,
    /// No constants come near the measured cutting forces.
    #[error(
        "the model cannot be fitted to these cutting forces; check the starting material and the \
         units (a force is in N unless its heading names a unit, as `Fc [kN]` does)"
    )]
    OutOfReach,
    /// A cut cannot be predicted, or the fit did not converge.
    #[error(transparent)]
    Cut(#[from] CutError),
    /// The fitted constants make no valid material.
    #[error(transparent)]
    Material(#[from] MaterialError),
    /// No constants come near the measurements, and these two force components look swapped.
    #[error("the {} and the {} force look swapped, and no fit comes near them; check the columns", .0[0], .0[1])]
    SwappedAxes([&'static str; 2]),
}

impl Coded for CalibrationError {
    fn code(&self) -> &'static str {
        match self {
            Self::TooFewTrials { .. } => "too-few-trials",
            Self::OneFeed => "one-feed",
            Self::OutOfReach => "out-of-reach",
            Self::SwappedAxes(_) => "swapped-axes",
            Self::Cut(error) => error.code(),
            Self::Material(error) => error.code(),
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OneFeed => Some("feed-per-tooth"),
            Self::Cut(error) => error.parameter(),
            Self::Material(error) => error.parameter(),
            _ => None,
        }
    }
}
