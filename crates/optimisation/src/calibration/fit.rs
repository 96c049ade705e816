//! Robust least squares over the constants, each held near its starting value.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use shearplane_forces::CutError;
use shearplane_materials::{CuttingConstants, Evidence, Material};

use super::constant::{CONSTANTS, COUNT, moved};
use super::trial::Trial;
use crate::CalibrationError;
use crate::robust::robust;

/// A constant is held if moving it by its whole spread changes the misses by less than this.
const MIN_INFLUENCE: f64 = 0.7;

/// Three quarters of a normal distribution lie within this many standard deviations.
const NORMAL_QUARTILE: f64 = 1.15;
/// More scatter than this many times the usual is wrong rows, which must not loosen the fit.
const MAX_ROUGHNESS: f64 = 4.0;

/// Measured cuts of one material.
#[derive(Debug, Clone, Copy)]
pub struct TrialSet<'a> {
    /// The material, for its published constants.
    pub material: &'a Material,
    /// The cuts.
    pub trials: &'a [Trial],
    /// What each cut counts for; 1 is a cut with its own, independent error.
    pub weight: f64,
}

#[derive(Clone)]
pub(super) struct Problem<'a> {
    sets: &'a [TrialSet<'a>],
    start: CuttingConstants,
    /// Each constant's distance from its start, in spreads.
    pub(super) steps: DVector<f64>,
    pub(super) free: [bool; COUNT],
    /// How many times more than usual these cuts scatter.
    roughness: f64,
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
            roughness: 1.0,
        };

        let slopes = problem.slopes(|miss| miss)?;
        let has_chip = sets.iter().flat_map(|set| set.trials).any(Trial::has_chip);
        for (index, constant) in CONSTANTS.iter().enumerate() {
            problem.free[index] = match constant.evidence {
                Evidence::EveryCut => true,
                Evidence::ChipThickness => has_chip,
                _ => slopes.column(index).norm() > MIN_INFLUENCE,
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

    fn misses(
        &self,
        steps: &DVector<f64>,
        shape: fn(f64) -> f64,
    ) -> Result<DVector<f64>, CutError> {
        let constants = self.constants_at(steps);

        let mut misses = Vec::new();
        for set in self.sets {
            let material = set.material.with_cutting_constants(constants)?;
            let weighted = |miss: f64| shape(miss / self.roughness) * set.weight.sqrt();
            for trial in set.trials {
                let prediction = trial.predict(&material)?;
                misses.extend(trial.misses(&prediction).map(weighted));
            }
        }
        Ok(misses.into())
    }

    /// How the shaped misses change with each step; zero for a constant that is held.
    pub(super) fn slopes(&self, shape: fn(f64) -> f64) -> Result<DMatrix<f64>, CutError> {
        const NUDGE: f64 = 1e-3;
        let here = self.misses(&self.steps, shape)?;
        let mut slopes = DMatrix::zeros(here.len(), COUNT);
        for index in (0..COUNT).filter(|index| self.free[*index]) {
            let mut steps = self.steps.clone();
            steps[index] += NUDGE;
            slopes.set_column(index, &((self.misses(&steps, shape)? - &here) / NUDGE));
        }
        Ok(slopes)
    }

    /// Fits, and if the cuts scatter more than usual, fits again with less faith in each.
    pub(super) fn solve(self) -> Result<Self, CalibrationError> {
        let first = self.minimise()?;
        let roughness = first.measure_roughness()?;

        if roughness > 1.0 {
            let roughness = roughness.min(MAX_ROUGHNESS);
            Self { roughness, ..first }.minimise()
        } else {
            Ok(first)
        }
    }

    fn measure_roughness(&self) -> Result<f64, CutError> {
        let unweighted = |set: &TrialSet<'a>| TrialSet {
            weight: 1.0,
            ..*set
        };
        let sets: Vec<_> = self.sets.iter().map(unweighted).collect();
        let problem = Problem {
            sets: &sets,
            ..self.clone()
        };

        let mut sizes: Vec<f64> = problem.misses(&self.steps, f64::abs)?.data.into();
        sizes.sort_by(f64::total_cmp);

        // The fit itself brings some misses near zero, so the upper quartile is the fairer measure.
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

    /// Each step's standard deviation after the fit. It is 1 where the cuts say nothing.
    pub(super) fn uncertainties(&self) -> Result<DVector<f64>, CutError> {
        let slopes = self.slopes(robust)?;
        let curvature = slopes.tr_mul(&slopes) + DMatrix::identity(COUNT, COUNT);
        let factors = curvature
            .cholesky()
            .ok_or(CutError::NotConverged("the calibration's uncertainty"))?;
        Ok(factors.inverse().diagonal().map(f64::sqrt))
    }

    /// For each trial, the steps after one Gauss-Newton move from the solution with that trial left
    /// out. With many trials no single one moves the fit far, so this is as good as fitting again.
    pub(super) fn steps_without_each(
        &self,
        sizes: impl Iterator<Item = usize>,
    ) -> Result<Vec<DVector<f64>>, CutError> {
        let misses = self.misses(&self.steps, robust)?;
        let slopes = self.slopes(robust)?;
        let curvature = slopes.tr_mul(&slopes) + DMatrix::identity(COUNT, COUNT);
        let gradient = slopes.tr_mul(&misses) + &self.steps;

        let mut first = 0;
        let without = |size: usize| {
            let own_slopes = slopes.rows(first, size);
            let own_misses = misses.rows(first, size);
            first += size;

            let rest = (&curvature - own_slopes.tr_mul(&own_slopes))
                .cholesky()
                .ok_or(CutError::NotConverged("the leave-one-out fit"))?;
            let step = rest.solve(&(&gradient - own_slopes.tr_mul(&own_misses)));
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

    /// The misses, then the steps themselves, which hold the constants near their start.
    fn residuals(&self) -> Option<DVector<f64>> {
        let misses = self.misses(&self.steps, robust).ok()?;
        Some(DVector::from_iterator(
            misses.len() + COUNT,
            misses.iter().chain(&self.steps).copied(),
        ))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let slopes = self.slopes(robust).ok()?;
        let rows = slopes.nrows();
        let mut jacobian = slopes.insert_rows(rows, COUNT, 0.0);
        jacobian.rows_mut(rows, COUNT).fill_with_identity();
        Some(jacobian)
    }
}
