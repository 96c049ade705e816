//! What a calibration gives.

use shearplane_forces::Forces;
use shearplane_materials::{KienzleLaw, Material};

use crate::CalibrationWarning;

/// The forces predicted for one trial.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TrialReport {
    /// By the starting material.
    pub before: Forces,
    /// By the calibrated material.
    pub after: Forces,
    /// By a material calibrated on the other trials.
    pub left_out: Forces,
    /// Whether the others disagree with it so much that it looks wrong.
    pub suspect: bool,
}

impl TrialReport {
    /// The reason to doubt this trial, if there is one.
    pub fn warning(&self) -> Option<CalibrationWarning> {
        self.suspect.then_some(CalibrationWarning::SuspectTrial)
    }
}

/// What happened to one constant.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ConstantReport {
    /// Its key in a material file, which ends in its unit.
    pub key: &'static str,
    /// Its starting value.
    pub before: f64,
    /// Its fitted value; `None` if the cuts say nothing about it.
    pub after: Option<f64>,
    /// The standard deviation of that value, in its unit.
    pub uncertainty: Option<f64>,
}

/// A calibrated material, and how good it is.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Calibration {
    /// The starting material with the fitted constants added.
    pub material: Material,
    /// One for each constant.
    pub constants: Vec<ConstantReport>,
    /// One for each trial.
    pub trials: Vec<TrialReport>,
    /// Kienzle's laws for the cutting, feed and passive force, fitted straight to the measurements.
    pub kienzle: [Option<KienzleLaw>; 3],
    /// Reasons to read the result with care.
    pub warnings: Vec<CalibrationWarning>,
}
