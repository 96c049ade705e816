//! The observations that share one set of offsets in the layered fit.
//!
//! The solver sees a dataset only through its residuals and its weight.

use nalgebra::DVector;
use shearplane_materials::{CuttingConstants, Material};

use super::milling::{MillComparison, MillObservation};
use crate::{CalibrationError, Cut, Trial};

/// The most independent cuts that one dataset counts as, since its rows share their errors.
/// Assumed.
const MAX_INDEPENDENT_CUTS: f64 = 12.0;
/// Factor on the prior standard deviations of a dataset's offsets, if its tool is in doubt.
/// Assumed.
const DOUBTFUL_SPREAD: f64 = 2.0;
/// Factor on the prior standard deviations of a dataset's offsets, if its mill or drill is in
/// doubt. It is larger than in turning, since the shape of a corner or a point, the runout and the
/// way that a peak was read are unknown too. A rule of thumb, with no source.
const DOUBTFUL_ROTATING_SPREAD: f64 = 4.0;

/// What one workshop measured with one tool in one bar. A [`LayeredFit`](crate::LayeredFit) gives
/// each dataset its own offsets from its family's constants.
#[derive(Debug, Clone)]
#[must_use]
pub struct Dataset {
    pub(super) laboratory: String,
    pub(super) material: Material,
    pub(super) trials: Vec<Trial>,
    milling: Vec<MillObservation>,
    has_doubtful_tool: bool,
}

impl Dataset {
    /// A dataset with no observations yet. The material is at the hardness of the bar. Datasets
    /// that name the same laboratory count as one source when a family's error is estimated.
    pub fn new(laboratory: impl Into<String>, material: Material) -> Self {
        Self {
            laboratory: laboratory.into(),
            material,
            trials: Vec::new(),
            milling: Vec::new(),
            has_doubtful_tool: false,
        }
    }

    /// Adds measured cuts with a straight edge, a turning tool or a drill.
    pub fn with_trials(mut self, trials: impl IntoIterator<Item = Trial>) -> Self {
        self.trials.extend(trials);
        self
    }

    /// Adds measured milling cuts.
    pub fn with_milling(mut self, observations: impl IntoIterator<Item = MillObservation>) -> Self {
        self.milling.extend(observations);
        self
    }

    /// Whether the dataset holds only steady cuts: those with a straight edge or a turning tool.
    pub(super) fn is_steady(&self) -> bool {
        let is_drilled = |trial: &Trial| matches!(trial.cut(), Cut::Drilling(_));
        self.milling.is_empty() && !self.trials.iter().any(is_drilled)
    }

    /// Says whether the tool's angles or edge are unknown. If so, the dataset may lie further from
    /// its family, and moves that family's constants less.
    pub const fn with_doubtful_tool(mut self, is_doubtful: bool) -> Self {
        self.has_doubtful_tool = is_doubtful;
        self
    }

    pub(super) fn is_empty(&self) -> bool {
        self.trials.iter().all(|trial| trial.count() == 0)
            && self.milling.iter().all(MillObservation::is_empty)
    }

    /// The factor on the loss of each residual.
    pub(super) fn weight(&self) -> f64 {
        (MAX_INDEPENDENT_CUTS / (self.trials.len() + self.milling.len()) as f64).min(1.0)
    }

    /// The factor on the prior standard deviation of each offset.
    pub(super) fn spread_factor(&self) -> f64 {
        match (self.has_doubtful_tool, self.is_steady()) {
            (false, _) => 1.0,
            (true, true) => DOUBTFUL_SPREAD,
            (true, false) => DOUBTFUL_ROTATING_SPREAD,
        }
    }

    /// The residual of each measurement under these constants, in units of its usual scatter.
    pub(super) fn residuals(
        &self,
        constants: CuttingConstants,
    ) -> Result<DVector<f64>, CalibrationError> {
        let material = self.material.with_cutting_constants(constants)?;
        let mut residuals = Vec::new();
        for trial in &self.trials {
            residuals.extend(trial.misses(&trial.predict(&material)?));
        }
        for observation in &self.milling {
            residuals.extend(
                observation
                    .compare(&material)?
                    .iter()
                    .map(MillComparison::residual),
            );
        }
        Ok(residuals.into())
    }
}
