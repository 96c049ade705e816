//! What is doubtful about a calibration: its rows, its constants and its misses.

use shearplane_forces::{CutError, Model};
use shearplane_materials::Material;

use super::constant::{ALWAYS_ACTIVE, CONSTANTS};
use super::fit::Problem;
use super::trial::Trial;
use crate::{CalibrationError, CalibrationWarning};

/// A trial looks wrong if, left out, it misses by this many times the usual miss, and by these
/// shares of the cutting force or a thrust.
pub(super) const SUSPECT: (f64, [f64; 3]) = (4.0, [0.25, 0.5, 0.5]);
/// A constant this many spreads from its start suggests a wrong unit or material.
const FAR_FROM_START: f64 = 5.0;
/// A force is not met if most cuts still miss it by this share after the fit.
const UNMET: f64 = 0.6;

/// For each component, whether the material misses it widely in most cuts.
pub(super) fn unmet(material: &Material, trials: &[Trial]) -> Result<[bool; 3], CutError> {
    let mut votes = [0; 3];
    for trial in trials {
        let misses = trial.errors(trial.cut().predict(material, Model::Auto)?.total());
        for (vote, miss) in votes.iter_mut().zip(misses) {
            *vote += miss.map_or(0, |miss| if miss.abs() > UNMET { 1 } else { -1 });
        }
    }
    Ok(votes.map(|vote| vote > 0))
}

pub(super) fn suspects(misses: &[[Option<f64>; 3]]) -> Vec<bool> {
    let limits: [f64; 3] = std::array::from_fn(|axis| {
        let mut sizes: Vec<f64> = misses
            .iter()
            .filter_map(|miss| Some(miss[axis]?.abs()))
            .collect();
        sizes.sort_by(f64::total_cmp);
        (SUSPECT.0
            * sizes
                .get(sizes.len().saturating_sub(1) / 2)
                .copied()
                .unwrap_or(0.0))
        .clamp(SUSPECT.1[axis], 0.75)
    });
    misses
        .iter()
        .map(|miss| {
            miss.iter()
                .zip(limits)
                .any(|(miss, limit)| miss.is_some_and(|miss| miss.abs() > limit))
        })
        .collect()
}

pub(super) fn warnings(solved: &Problem<'_>) -> Result<Vec<CalibrationWarning>, CalibrationError> {
    /// A blend of constants that changes the misses by less than this share of what each does alone
    /// cannot be seen in the cuts.
    const UNSEEN: f64 = 0.03;
    let mut slopes = solved
        .slopes(|miss| miss)?
        .columns(0, ALWAYS_ACTIVE)
        .into_owned();
    // A constant with no effect at all, as on a sharp edge, is not confused with another.
    let idle: Vec<bool> = slopes
        .column_iter_mut()
        .map(|mut column| column.try_normalize_mut(1e-9).is_none())
        .collect();
    let mut overlap = slopes.tr_mul(&slopes);
    (0..ALWAYS_ACTIVE)
        .filter(|index| idle[*index])
        .for_each(|index| overlap[(index, index)] = 1.0);
    let blends = overlap.symmetric_eigen();
    let (weakest, size) = blends.eigenvalues.argmin();
    let mut order: Vec<usize> = (0..ALWAYS_ACTIVE).collect();
    order.sort_by(|one, other| {
        blends.eigenvectors[(*other, weakest)]
            .abs()
            .total_cmp(&blends.eigenvectors[(*one, weakest)].abs())
    });
    let confounded = (size < UNSEEN * UNSEEN)
        .then(|| CalibrationWarning::Confounded(CONSTANTS[order[0]].key, CONSTANTS[order[1]].key));
    let far = CONSTANTS
        .iter()
        .zip(&solved.steps)
        .filter(|(_, step)| step.abs() > FAR_FROM_START);
    Ok(confounded
        .into_iter()
        .chain(far.map(|(constant, _)| CalibrationWarning::FarFromStart(constant.key)))
        .collect())
}
