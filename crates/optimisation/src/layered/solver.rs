//! Minimises the residuals' robust loss plus half the squares of the layers' steps.
//!
//! It is Gauss-Newton. A milling cut is dear to predict, so each linearisation is solved to its own
//! robust minimum, by reweighting, before the cuts are predicted again. A dataset's own steps touch
//! no other dataset, and are eliminated from the equations one dataset at a time.

use nalgebra::{DMatrix, DVector};
use shearplane_forces::CutError;

use super::dataset::Dataset;
use super::layers::{COMMON_STEPS, CONSTANTS, Layers, own_spreads};
use crate::{CalibrationError, robust};

const NOT_CONVERGED: CutError = CutError::NotConverged("the layered fit");
const MAX_LINEARISATIONS: usize = 100;
const REWEIGHTINGS: usize = 6;
/// The fit ends when the cost falls by less than this. A step of one standard deviation costs 0.5.
const TOLERANCE: f64 = 0.02;
/// The step of the forward differences.
const NUDGE: f64 = 1e-4;
/// No step changes by more than this many standard deviations in one iteration.
const LONGEST_STEP: f64 = 1.0;
/// A dataset is misled by its linearisation once its cost is this much above what that promised.
const MISLED: f64 = 1e-3;
/// The fit has stalled, and not converged, if a common step still has this far to go.
const STALLED: f64 = 0.15;
/// The line search halves a step at most so many times.
const MAX_HALVINGS: usize = 10;

/// One dataset's residuals, as linear functions of the shifts of its constants.
#[derive(Debug, Clone)]
pub(super) struct Linearisation {
    shifts: DVector<f64>,
    residuals: DVector<f64>,
    slopes: DMatrix<f64>,
}

impl Linearisation {
    fn at(&self, shifts: &DVector<f64>) -> DVector<f64> {
        &self.residuals + &self.slopes * (shifts - &self.shifts)
    }
}

/// The fitted layers, with each dataset's last linearisation.
pub(super) type Solution = (Layers, Vec<Linearisation>);

pub(super) fn fit(datasets: &[Dataset]) -> Result<Solution, CalibrationError> {
    let layers = Layers::new(datasets.len());
    let linearisations = linearise_all(&layers, datasets, &[])?;
    refit(datasets, (layers, linearisations))
}

/// Goes on from a solution of the same datasets, which is quicker than a fresh start.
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
        // Far from its start a linearisation misleads, and a long step can end in a worse minimum.
        let longest = (LONGEST_STEP / layers.distance(&target)).min(1.0);
        for halvings in 0..=MAX_HALVINGS {
            let mut trial = layers.towards(&target, longest * 0.5_f64.powi(halvings as i32));
            let trial_cost = hold_back_misled(&mut trial, &layers, datasets, &linearisations)?;
            if trial_cost < before {
                (layers, cost) = (trial, trial_cost);
                break;
            }
        }
        // The first linearisation may be one that was handed over, so it alone proves nothing.
        if iteration > 0 && before - cost < TOLERANCE {
            let to_go = (&target.common - &layers.common).amax();
            if to_go < STALLED {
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

/// The cost of a trial step. A dataset whose constants stand on a kink of the model, such as a bound,
/// is misled by its linearisation and would stall all the others. Its own steps then keep its
/// constants where they were, if that costs less.
fn hold_back_misled(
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
        if found > expected + MISLED {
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
    let mut slopes = DMatrix::zeros(residuals.len(), CONSTANTS);
    for constant in 0..CONSTANTS {
        // Many constants have no part in a mill's or a drill's forces, and those cuts are the dear ones.
        if !dataset.is_steady()
            && earlier.is_some_and(|earlier| earlier.slopes.column(constant).amax() == 0.0)
        {
            continue;
        }
        let mut nudged = shifts.clone();
        nudged[constant] += NUDGE;
        let slope = (dataset.residuals(layers.constants(&nudged))? - &residuals) / NUDGE;
        slopes.set_column(constant, &slope);
    }
    Ok(Linearisation {
        shifts,
        residuals,
        slopes,
    })
}

/// The minimum of the linearised cost, with each residual weighted as it stands in `layers`.
fn reweighted_minimum(
    layers: &Layers,
    datasets: &[Dataset],
    linearisations: &[Linearisation],
) -> Option<Layers> {
    let mut curvature = DMatrix::identity(COMMON_STEPS, COMMON_STEPS);
    let mut pull = DVector::zeros(COMMON_STEPS);
    let mut eliminated = Vec::new();

    for (index, (dataset, linear)) in datasets.iter().zip(linearisations).enumerate() {
        let residuals = linear.at(&layers.shifts_of(index, dataset));
        let mut weighted = linear.slopes.clone();
        for (mut row, residual) in weighted.row_iter_mut().zip(&residuals) {
            row *= dataset.weight() * robust::weight(*residual);
        }
        // Over the shifts s, the dataset's cost is s·Hs/2 − b·s.
        let hessian = weighted.tr_mul(&linear.slopes);
        let drive = weighted.tr_mul(&(&linear.slopes * &linear.shifts - &linear.residuals));

        // For common shifts c, the dataset's own best steps are gain · (b − Hc).
        let spreads = DMatrix::from_diagonal(&own_spreads(dataset));
        let own_curvature =
            DMatrix::identity(CONSTANTS, CONSTANTS) + &spreads * &hessian * &spreads;
        let gain = own_curvature.cholesky()?.solve(&spreads);
        let absorbed = &hessian * &spreads * &gain;
        let left_hessian = &hessian - &absorbed * &hessian;
        let left_drive = &drive - &absorbed * &drive;

        let common = layers.layers(&dataset.material);
        for one in &common {
            let mut rows = pull.rows_mut(one.first_step, CONSTANTS);
            rows += left_drive.component_mul(&one.spreads);
            for other in &common {
                let mut block =
                    curvature.view_mut((one.first_step, other.first_step), (CONSTANTS, CONSTANTS));
                block += left_hessian.component_mul(&(&one.spreads * other.spreads.transpose()));
            }
        }
        eliminated.push((common, gain, hessian, drive));
    }

    let mut minimum = layers.clone();
    minimum.common = curvature.cholesky()?.solve(&pull);
    minimum.own = eliminated
        .iter()
        .map(|(common, gain, hessian, drive)| gain * (drive - hessian * minimum.shifts(common)))
        .collect();
    Some(minimum)
}
