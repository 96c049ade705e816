//! Robust least squares over the cutting constants, with a Gaussian prior about each starting
//! value.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use shearplane_forces::CutError;
use shearplane_materials::{CuttingConstants, Evidence, Material};

use super::constant::{CONSTANTS, COUNT, moved};
use super::trial::Trial;
use crate::CalibrationError;
use crate::robust::robust;

/// A constant is held fixed unless moving it by one standard deviation of its prior changes the
/// residuals by more than this norm.
const MIN_INFLUENCE: f64 = 0.7;

/// Three quarters of a normal distribution lie within this many standard deviations.
const NORMAL_QUARTILE: f64 = 1.15;
/// Largest factor on the usual scatter of the measurements. More scatter than that comes from wrong
/// rows, which must not loosen the fit.
const MAX_SCATTER_FACTOR: f64 = 4.0;

/// Measured cuts of one material.
#[derive(Debug, Clone, Copy)]
pub struct TrialSet<'a> {
    /// The material, which supplies the published constants.
    pub material: &'a Material,
    /// The measured cuts.
    pub trials: &'a [Trial],
    /// The weight of each cut in the fit; 1 is a cut whose error is independent of the others.
    pub weight: f64,
}

/// The least-squares problem of a calibration, with its current solution.
#[derive(Clone)]
pub(super) struct Problem<'a> {
    sets: &'a [TrialSet<'a>],
    start: CuttingConstants,
    /// Each constant's distance from its starting value, in standard deviations of its prior.
    pub(super) steps: DVector<f64>,
    /// For each constant, whether it is fitted or held fixed.
    pub(super) free: [bool; COUNT],
    /// The scatter of these cuts, as a multiple of the usual scatter.
    scatter_factor: f64,
}

impl<'a> Problem<'a> {
    pub(super) fn new(
        start: CuttingConstants,
        sets: &'a [TrialSet<'a>],
    ) -> Result<Self, CalibrationError> {
        let mut problem = Self {
            sets,
            start,
            steps: DVector::zeros(COUNT),
            free: [true; COUNT],
            scatter_factor: 1.0,
        };

        let jacobian = problem.measurement_jacobian(|residual| residual)?;
        let has_chip = sets.iter().flat_map(|set| set.trials).any(Trial::has_chip);
        for (index, constant) in CONSTANTS.iter().enumerate() {
            problem.free[index] = match constant.evidence {
                Evidence::EveryCut => true,
                Evidence::ChipThickness => has_chip,
                _ => jacobian.column(index).norm() > MIN_INFLUENCE,
            };
        }
        Ok(problem)
    }

    pub(super) fn constants(&self) -> CuttingConstants {
        self.constants_at(&self.steps)
    }

    pub(super) fn constants_at(&self, steps: &DVector<f64>) -> CuttingConstants {
        moved(self.start, steps.as_slice())
    }

    /// The weighted residual of every measurement at these steps, each passed through `transform`.
    fn measurement_residuals(
        &self,
        steps: &DVector<f64>,
        transform: fn(f64) -> f64,
    ) -> Result<DVector<f64>, CutError> {
        let constants = self.constants_at(steps);

        let mut residuals = Vec::new();
        for set in self.sets {
            let material = set.material.with_cutting_constants(constants)?;
            let weighted =
                |residual: f64| transform(residual / self.scatter_factor) * set.weight.sqrt();
            for trial in set.trials {
                let prediction = trial.predict(&material)?;
                residuals.extend(trial.misses(&prediction).map(weighted));
            }
        }
        Ok(residuals.into())
    }

    /// The Jacobian of the transformed residuals with respect to the steps, by forward differences.
    /// The column of a constant that is held fixed is zero.
    pub(super) fn measurement_jacobian(
        &self,
        transform: fn(f64) -> f64,
    ) -> Result<DMatrix<f64>, CutError> {
        const DIFFERENCE_STEP: f64 = 1e-3;
        let here = self.measurement_residuals(&self.steps, transform)?;
        let mut jacobian = DMatrix::zeros(here.len(), COUNT);
        for index in (0..COUNT).filter(|index| self.free[*index]) {
            let mut steps = self.steps.clone();
            steps[index] += DIFFERENCE_STEP;
            jacobian.set_column(
                index,
                &((self.measurement_residuals(&steps, transform)? - &here) / DIFFERENCE_STEP),
            );
        }
        Ok(jacobian)
    }

    /// Fits the constants. If the cuts scatter more than usual, fits again with less weight on
    /// each.
    pub(super) fn solve(self) -> Result<Self, CalibrationError> {
        let first = self.minimise()?;
        let scatter_factor = first.estimate_scatter_factor()?;

        if scatter_factor > 1.0 {
            let scatter_factor = scatter_factor.min(MAX_SCATTER_FACTOR);
            Self {
                scatter_factor,
                ..first
            }
            .minimise()
        } else {
            Ok(first)
        }
    }

    /// Estimates the standard deviation of the unweighted residuals, in units of the usual scatter.
    fn estimate_scatter_factor(&self) -> Result<f64, CutError> {
        let unweighted = |set: &TrialSet<'a>| TrialSet {
            weight: 1.0,
            ..*set
        };
        let sets: Vec<_> = self.sets.iter().map(unweighted).collect();
        let problem = Problem {
            sets: &sets,
            ..self.clone()
        };

        let mut sizes: Vec<f64> = problem
            .measurement_residuals(&self.steps, f64::abs)?
            .data
            .into();
        sizes.sort_by(f64::total_cmp);

        // The fit itself brings some residuals near zero, so the upper quartile is the fairer
        // measure.
        let quartile = sizes.get(sizes.len() * 3 / 4);
        Ok(quartile.map_or(1.0, |quartile| quartile / NORMAL_QUARTILE))
    }

    fn minimise(self) -> Result<Self, CalibrationError> {
        let (problem, report) = LevenbergMarquardt::new()
            .with_ftol(1e-6)
            .with_xtol(1e-5)
            .with_scale_diag(false)
            .with_stepbound(2.0)
            .with_patience(500)
            .minimize(self);
        if report.termination.was_successful() {
            Ok(problem)
        } else {
            Err(CutError::NotConverged("the calibration").into())
        }
    }

    /// Each step's posterior standard deviation. It is 1, the prior's, where the cuts say nothing.
    pub(super) fn uncertainties(&self) -> Result<DVector<f64>, CutError> {
        let jacobian = self.measurement_jacobian(robust)?;
        let hessian = jacobian.tr_mul(&jacobian) + DMatrix::identity(COUNT, COUNT);
        let factors = hessian
            .cholesky()
            .ok_or(CutError::NotConverged("the calibration's uncertainty"))?;
        Ok(factors.inverse().diagonal().map(f64::sqrt))
    }

    /// Approximate leave-one-out fits: for each trial, the steps after one Gauss-Newton iteration
    /// from the solution, without that trial. With many trials no single one moves the fit far, so
    /// this is as good as fitting again. `sizes` gives each trial's number of residuals.
    pub(super) fn steps_without_each(
        &self,
        sizes: impl Iterator<Item = usize>,
    ) -> Result<Vec<DVector<f64>>, CutError> {
        let residuals = self.measurement_residuals(&self.steps, robust)?;
        let jacobian = self.measurement_jacobian(robust)?;
        let hessian = jacobian.tr_mul(&jacobian) + DMatrix::identity(COUNT, COUNT);
        let gradient = jacobian.tr_mul(&residuals) + &self.steps;

        let mut first = 0;
        let without = |size: usize| {
            let own_jacobian = jacobian.rows(first, size);
            let own_residuals = residuals.rows(first, size);
            first += size;

            let rest = (&hessian - own_jacobian.tr_mul(&own_jacobian))
                .cholesky()
                .ok_or(CutError::NotConverged("the leave-one-out fit"))?;
            let step = rest.solve(&(&gradient - own_jacobian.tr_mul(&own_residuals)));
            Ok(&self.steps - step)
        };
        sizes.map(without).collect()
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, steps: &DVector<f64>) {
        self.steps = DVector::from_fn(
            COUNT,
            |index, _| if self.free[index] { steps[index] } else { 0.0 },
        );
    }

    fn params(&self) -> DVector<f64> {
        self.steps.clone()
    }

    /// The measurements' residuals, then the steps, which are the residuals of the prior.
    fn residuals(&self) -> Option<DVector<f64>> {
        let residuals = self.measurement_residuals(&self.steps, robust).ok()?;
        Some(DVector::from_iterator(
            residuals.len() + COUNT,
            residuals.iter().chain(&self.steps).copied(),
        ))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let jacobian = self.measurement_jacobian(robust).ok()?;
        let rows = jacobian.nrows();
        let mut jacobian = jacobian.insert_rows(rows, COUNT, 0.0);
        jacobian.rows_mut(rows, COUNT).fill_with_identity();
        Some(jacobian)
    }
}
