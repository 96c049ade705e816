//! Leave-one-out cross-validation: predicts each trial from a fit to the others.

use shearplane_forces::Forces;
use shearplane_materials::{CuttingConstants, Material};

use super::constant::start_of;
use super::fit::{Problem, TrialSet};
use super::trial::Trial;
use crate::CalibrationError;

/// Up to this many trials, each leave-one-out fit is a full refit. With more, it is approximated.
const MAX_REFITS: usize = 20;

/// The leave-one-out prediction of each trial's forces. `solved` is the fit to all of the trials.
pub(super) fn forces(
    start: &Material,
    trials: &[Trial],
    solved: &Problem<'_>,
) -> Result<Vec<Forces>, CalibrationError> {
    let constants: Vec<CuttingConstants> = if trials.len() <= MAX_REFITS {
        let refits = (0..trials.len()).map(|index| refit_without(start, trials, index));
        refits.collect::<Result<_, _>>()?
    } else {
        let steps = solved.steps_without_each(trials.iter().map(Trial::count))?;
        steps
            .iter()
            .map(|steps| solved.constants_at(steps))
            .collect()
    };

    let mut forces = Vec::new();
    for (trial, constants) in trials.iter().zip(constants) {
        let material = start.with_cutting_constants(constants)?;
        forces.push(trial.predicted(&material)?);
    }
    Ok(forces)
}

fn refit_without(
    start: &Material,
    trials: &[Trial],
    index: usize,
) -> Result<CuttingConstants, CalibrationError> {
    let others = [&trials[..index], &trials[index + 1..]];
    let sets = others.map(|trials| TrialSet {
        material: start,
        trials,
        weight: 1.0,
    });

    let solved = Problem::new(start_of(start), &sets)?.solve()?;
    Ok(solved.constants())
}
