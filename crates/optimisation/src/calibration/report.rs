//! The results of a calibration.

use shearplane_forces::Forces;
use shearplane_materials::{KienzleLaw, Material};

use crate::CalibrationWarning;

/// The forces predicted for one trial.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TrialReport {
    /// The forces predicted with the starting material.
    pub before: Forces,
    /// The forces predicted with the calibrated material.
    pub after: Forces,
    /// The leave-one-out prediction: the forces from a calibration to the other trials.
    pub left_out: Forces,
    /// Whether the trial disagrees with the others so much that its measurements look wrong.
    pub suspect: bool,
}

impl TrialReport {
    /// The reason to doubt this trial, if there is one.
    pub fn warning(&self) -> Option<CalibrationWarning> {
        self.suspect.then_some(CalibrationWarning::SuspectTrial)
    }
}

/// One constant before and after a calibration.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ConstantReport {
    /// The constant's key in a material file, which ends in its unit.
    pub key: &'static str,
    /// The starting value, in the unit of the key.
    pub before: f64,
    /// The fitted value, in the unit of the key; `None` if the cuts say nothing about the constant.
    pub after: Option<f64>,
    /// The standard deviation of the fitted value, in the unit of the key.
    pub uncertainty: Option<f64>,
}

/// A calibrated material, and how good it is.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Calibration {
    /// The starting material with the fitted constants added.
    pub material: Material,
    /// A report on each constant that a calibration may fit.
    pub constants: Vec<ConstantReport>,
    /// A report on each trial, in the order given.
    pub trials: Vec<TrialReport>,
    /// Kienzle's laws for the cutting, feed and passive force, fitted straight to the measurements.
    pub kienzle: [Option<KienzleLaw>; 3],
    /// Warnings about the calibration.
    pub warnings: Vec<CalibrationWarning>,
}
