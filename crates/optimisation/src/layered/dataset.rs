//! The observations that share one set of offsets in the layered fit.
//!
//! The solver sees a dataset only through its residuals and its weight, so another kind of
//! observation joins the fit in this file.

use nalgebra::DVector;
use shearplane_materials::{CuttingConstants, Material};

use crate::{CalibrationError, Trial};

/// A table's rows share their errors, so however long it is, it counts as this many cuts. Assumed.
const MAX_INDEPENDENT_CUTS: f64 = 12.0;
/// The offsets of a dataset with a doubtful tool have this many times the usual spread. Assumed.
const DOUBTFUL_SPREAD: f64 = 2.0;

/// What one workshop measured with one tool in one bar. A [`LayeredFit`](crate::LayeredFit) gives
/// each dataset its own offsets from its family's constants.
#[derive(Debug, Clone)]
#[must_use]
pub struct Dataset {
    pub(super) laboratory: String,
    pub(super) material: Material,
    pub(super) trials: Vec<Trial>,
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
            has_doubtful_tool: false,
        }
    }

    /// Adds measured cuts.
    pub fn with_trials(mut self, trials: impl IntoIterator<Item = Trial>) -> Self {
        self.trials.extend(trials);
        self
    }

    /// Says whether the tool's angles or edge are unknown. If so, the dataset may lie further from
    /// its family, and moves that family's constants less.
    pub const fn with_doubtful_tool(mut self, is_doubtful: bool) -> Self {
        self.has_doubtful_tool = is_doubtful;
        self
    }

    pub(super) fn is_empty(&self) -> bool {
        self.trials.iter().all(|trial| trial.count() == 0)
    }

    /// The factor on the loss of each residual.
    pub(super) fn weight(&self) -> f64 {
        (MAX_INDEPENDENT_CUTS / self.trials.len() as f64).min(1.0)
    }

    /// The factor on the prior spread of each offset.
    pub(super) const fn spread_factor(&self) -> f64 {
        if self.has_doubtful_tool {
            DOUBTFUL_SPREAD
        } else {
            1.0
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
        Ok(residuals.into())
    }
}
