//! The solver of the layered fit. It minimises the residuals' robust loss plus half the sum of the
//! layers' squared steps.
//!
//! The method is Gauss-Newton. A milling cut is expensive to predict, so each linearisation is
//! solved to its own robust minimum, by iteratively reweighted least squares, before the cuts are
//! predicted again. A dataset's own steps affect no other dataset, so they are eliminated from the
//! normal equations one dataset at a time (a Schur complement).

use nalgebra::{DMatrix, DVector};
use shearplane_forces::CutError;

use super::dataset::Dataset;
use super::layers::{COMMON_STEPS, CONSTANTS, Layers, own_spreads};
use crate::{CalibrationError, robust};

const NOT_CONVERGED: CutError = CutError::NotConverged("the layered fit");
/// Most Gauss-Newton iterations.
const MAX_LINEARISATIONS: usize = 100;
/// Rounds of iteratively reweighted least squares on each linearisation.
const REWEIGHTINGS: usize = 6;
/// The fit ends when the cost falls by less than this. A step of one standard deviation costs 0.5.
const TOLERANCE: f64 = 0.02;
/// The step of the forward differences.
const DIFFERENCE_STEP: f64 = 1e-4;
/// Trust radius: the most that any step changes in one iteration, in standard deviations.
const TRUST_RADIUS: f64 = 1.0;
/// A dataset's linearisation has failed if its true cost exceeds the predicted one by this much.
const LINEARISATION_TOLERANCE: f64 = 1e-3;
/// The fit has stalled, and not converged, if a common step is still this many standard deviations
/// from the linearised minimum.
const STALLED_DISTANCE: f64 = 0.15;
/// Most halvings of a step in the backtracking line search.
const MAX_HALVINGS: usize = 10;

/// One dataset's residuals, as linear functions of the shifts of its constants.
#[derive(Debug, Clone)]
pub(super) struct Linearisation {
    shifts: DVector<f64>,
    residuals: DVector<f64>,
    jacobian: DMatrix<f64>,
}

impl Linearisation {
    fn at(&self, shifts: &DVector<f64>) -> DVector<f64> {
        &self.residuals + &self.jacobian * (shifts - &self.shifts)
    }
}

/// The fitted layers, with each dataset's last linearisation.
pub(super) type Solution = (Layers, Vec<Linearisation>);

/// Fits the layers from a cold start, with every constant at its prior mean.
pub(super) fn fit(datasets: &[Dataset]) -> Result<Solution, CalibrationError> {
    let layers = Layers::new(datasets.len());
    let linearisations = linearise_all(&layers, datasets, &[])?;
    refit(datasets, (layers, linearisations))
}

/// Fits the layers from a warm start: a solution for the same datasets. It is quicker than `fit`.
pub(super) fn refit(
    datasets: &[Dataset],
    (mut layers, mut linearisations): Solution,
) -> Result<Solution, CalibrationError> {
    let mut cost = cost_of(&layers, datasets)?;
    for iteration in 0..MAX_LINEARISATIONS {
        if iteration > 0 {
            linearisations = linearise_all(&layers, datasets, &linearisations)?;
        }
        let mut target = layers.clone();
        for _ in 0..REWEIGHTINGS {
            target = reweighted_minimum(&target, datasets, &linearisations).ok_or(NOT_CONVERGED)?;
        }

        let before = cost;
        // Far from its origin a linearisation is wrong, and a long step can end in a worse minimum.
        let longest = (TRUST_RADIUS / layers.distance(&target)).min(1.0);
        for halvings in 0..=MAX_HALVINGS {
            let mut trial = layers.towards(&target, longest * 0.5_f64.powi(halvings as i32));
            let trial_cost =
                cost_after_holding_back(&mut trial, &layers, datasets, &linearisations)?;
            if trial_cost < before {
                (layers, cost) = (trial, trial_cost);
                break;
            }
        }
        // The first linearisation may come from a warm start, so it cannot show convergence alone.
        if iteration > 0 && before - cost < TOLERANCE {
            let to_go = (&target.common - &layers.common).amax();
            if to_go < STALLED_DISTANCE {
                return Ok((layers, linearisations));
            }
            if before == cost {
                break;
            }
        }
    }
    Err(NOT_CONVERGED.into())
}

fn loss_of(dataset: &Dataset, residuals: &DVector<f64>) -> f64 {
    dataset.weight() * residuals.map(robust::loss).sum()
}

/// One dataset's loss, with the prior's cost of its own steps.
fn own_cost(layers: &Layers, index: usize, dataset: &Dataset) -> Result<f64, CalibrationError> {
    let residuals = dataset.residuals(layers.constants(&layers.shifts_of(index, dataset)))?;
    let cost = loss_of(dataset, &residuals) + 0.5 * layers.own[index].norm_squared();
    if cost.is_finite() {
        Ok(cost)
    } else {
        Err(NOT_CONVERGED.into())
    }
}

fn cost_of(layers: &Layers, datasets: &[Dataset]) -> Result<f64, CalibrationError> {
    let own = datasets
        .iter()
        .enumerate()
        .map(|(index, dataset)| own_cost(layers, index, dataset));
    Ok(0.5 * layers.common.norm_squared() + own.sum::<Result<f64, _>>()?)
}

/// Returns the cost of `trial`, after holding back the datasets whose linearisation has failed.
/// That happens where a dataset's constants lie on a kink of the model, such as a bound, and would
/// stall all the other datasets. Such a dataset's own steps are set to keep its constants where
/// they were, if that costs less.
fn cost_after_holding_back(
    trial: &mut Layers,
    from: &Layers,
    datasets: &[Dataset],
    linearisations: &[Linearisation],
) -> Result<f64, CalibrationError> {
    let mut cost = 0.5 * trial.common.norm_squared();
    for (index, (dataset, linear)) in datasets.iter().zip(linearisations).enumerate() {
        let shifts = trial.shifts_of(index, dataset);
        let expected =
            loss_of(dataset, &linear.at(&shifts)) + 0.5 * trial.own[index].norm_squared();
        let mut found = own_cost(trial, index, dataset)?;
        if found > expected + LINEARISATION_TOLERANCE {
            let drift = shifts - from.shifts_of(index, dataset);
            let back = drift.zip_map(&own_spreads(dataset), |drift, spread| {
                if spread > 0.0 { drift / spread } else { 0.0 }
            });
            trial.own[index] -= &back;
            match own_cost(trial, index, dataset)? {
                held if held < found => found = held,
                _ => trial.own[index] += &back,
            }
        }
        cost += found;
    }
    Ok(cost)
}

fn linearise_all(
    layers: &Layers,
    datasets: &[Dataset],
    earlier: &[Linearisation],
) -> Result<Vec<Linearisation>, CalibrationError> {
    datasets
        .iter()
        .enumerate()
        .map(|(index, dataset)| linearise(layers, index, dataset, earlier.get(index)))
        .collect()
}

fn linearise(
    layers: &Layers,
    index: usize,
    dataset: &Dataset,
    earlier: Option<&Linearisation>,
) -> Result<Linearisation, CalibrationError> {
    let shifts = layers.shifts_of(index, dataset);
    let residuals = dataset.residuals(layers.constants(&shifts))?;
    let mut jacobian = DMatrix::zeros(residuals.len(), CONSTANTS);
    for constant in 0..CONSTANTS {
        // Many constants do not affect a mill's or a drill's forces, and those cuts are expensive
        // to predict. A column of the Jacobian that was zero before is not computed again.
        if !dataset.is_steady()
            && earlier.is_some_and(|earlier| earlier.jacobian.column(constant).amax() == 0.0)
        {
            continue;
        }
        let mut perturbed = shifts.clone();
        perturbed[constant] += DIFFERENCE_STEP;
        let slope =
            (dataset.residuals(layers.constants(&perturbed))? - &residuals) / DIFFERENCE_STEP;
        jacobian.set_column(constant, &slope);
    }
    Ok(Linearisation {
        shifts,
        residuals,
        jacobian,
    })
}

/// The minimum of the linearised cost, with each residual weighted as it stands in `layers`.
fn reweighted_minimum(
    layers: &Layers,
    datasets: &[Dataset],
    linearisations: &[Linearisation],
) -> Option<Layers> {
    let mut common_hessian = DMatrix::identity(COMMON_STEPS, COMMON_STEPS);
    let mut common_rhs = DVector::zeros(COMMON_STEPS);
    let mut eliminated = Vec::new();

    for (index, (dataset, linear)) in datasets.iter().zip(linearisations).enumerate() {
        let residuals = linear.at(&layers.shifts_of(index, dataset));
        let mut weighted = linear.jacobian.clone();
        for (mut row, residual) in weighted.row_iter_mut().zip(&residuals) {
            row *= dataset.weight() * robust::weight(*residual);
        }
        // Over the shifts s, the dataset's cost is s·Hs/2 − b·s.
        let hessian = weighted.tr_mul(&linear.jacobian);
        let rhs = weighted.tr_mul(&(&linear.jacobian * &linear.shifts - &linear.residuals));

        // For common shifts c, the dataset's own best steps are gain · (b − Hc). Substituting them
        // leaves a reduced H and b over the common shifts alone.
        let spreads = DMatrix::from_diagonal(&own_spreads(dataset));
        let own_hessian = DMatrix::identity(CONSTANTS, CONSTANTS) + &spreads * &hessian * &spreads;
        let gain = own_hessian.cholesky()?.solve(&spreads);
        let absorbed = &hessian * &spreads * &gain;
        let reduced_hessian = &hessian - &absorbed * &hessian;
        let reduced_rhs = &rhs - &absorbed * &rhs;

        let common = layers.layers(&dataset.material);
        for one in &common {
            let mut rows = common_rhs.rows_mut(one.first_step, CONSTANTS);
            rows += reduced_rhs.component_mul(&one.spreads);
            for other in &common {
                let mut block = common_hessian
                    .view_mut((one.first_step, other.first_step), (CONSTANTS, CONSTANTS));
                block += reduced_hessian.component_mul(&(&one.spreads * other.spreads.transpose()));
            }
        }
        eliminated.push((common, gain, hessian, rhs));
    }

    let mut minimum = layers.clone();
    minimum.common = common_hessian.cholesky()?.solve(&common_rhs);
    minimum.own = eliminated
        .iter()
        .map(|(common, gain, hessian, rhs)| gain * (rhs - hessian * minimum.shifts(common)))
        .collect();
    Some(minimum)
}
