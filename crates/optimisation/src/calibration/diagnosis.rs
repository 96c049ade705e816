//! What is doubtful about a calibration: its rows, its constants and its misses.

use shearplane_forces::CutError;
use shearplane_materials::Material;

use super::constant::{CONSTANTS, always_active};
use super::fit::Problem;
use super::trial::Trial;
use crate::CalibrationWarning;

/// A trial is an outlier if, left out, it misses by this many times the median miss.
const OUTLIER_FACTOR: f64 = 4.0;
/// It must also miss by these shares of the cutting, feed or passive force.
const MIN_OUTLIER_MISS: [f64; 3] = [0.25, 0.5, 0.5];
/// A miss of more than this share makes an outlier, whatever the median.
const MAX_ORDINARY_MISS: f64 = 0.75;
/// An outlier looks wrong if, once in the fit, it still misses by this much of the least miss.
const STILL_MISSED: f64 = 0.8;
/// A constant this many spreads from its start suggests a wrong unit or material.
const FAR_FROM_START: f64 = 5.0;
/// A force is not met if most cuts still miss it by this share after the fit.
const UNMET: f64 = 0.6;
/// A blend of constants that changes the misses by less than this share of what each does alone
/// cannot be seen in the cuts.
const UNSEEN: f64 = 0.03;

/// For each component, whether the material misses it widely in most cuts.
pub(super) fn unmet(material: &Material, trials: &[Trial]) -> Result<[bool; 3], CutError> {
    let mut votes = [0; 3];
    for trial in trials {
        let misses = trial.errors(trial.predicted(material)?);
        for (vote, miss) in votes.iter_mut().zip(misses) {
            *vote += miss.map_or(0, |miss| if miss.abs() > UNMET { 1 } else { -1 });
        }
    }
    Ok(votes.map(|vote| vote > 0))
}

/// For each trial, whether its miss when left out stands far above the others'.
pub(super) fn outliers(misses: &[[Option<f64>; 3]]) -> Vec<bool> {
    let limits = std::array::from_fn(|axis| {
        let limit = OUTLIER_FACTOR * median_miss(misses, axis);
        limit.clamp(MIN_OUTLIER_MISS[axis], MAX_ORDINARY_MISS)
    });
    misses.iter().map(|miss| exceeds(*miss, limits)).collect()
}

/// A trial that merely lies apart from the others is met once it is in the fit.
pub(super) fn is_still_missed(misses: [Option<f64>; 3]) -> bool {
    exceeds(misses, MIN_OUTLIER_MISS.map(|least| STILL_MISSED * least))
}

fn median_miss(misses: &[[Option<f64>; 3]], axis: usize) -> f64 {
    let known = misses.iter().filter_map(|miss| miss[axis]);
    let mut sizes: Vec<f64> = known.map(f64::abs).collect();
    sizes.sort_by(f64::total_cmp);

    let middle = sizes.len().saturating_sub(1) / 2;
    sizes.get(middle).copied().unwrap_or(0.0)
}

fn exceeds(misses: [Option<f64>; 3], limits: [f64; 3]) -> bool {
    let mut pairs = misses.into_iter().zip(limits);
    pairs.any(|(miss, limit)| miss.is_some_and(|miss| miss.abs() > limit))
}

/// What is doubtful about the fitted constants.
pub(super) fn warnings(solved: &Problem<'_>) -> Result<Vec<CalibrationWarning>, CutError> {
    let mut warnings = Vec::from_iter(confounded(solved)?);
    for (constant, step) in CONSTANTS.iter().zip(&solved.steps) {
        if step.abs() > FAR_FROM_START {
            warnings.push(CalibrationWarning::FarFromStart(constant.key));
        }
    }
    Ok(warnings)
}

/// Names the two chief constants of a blend that the cuts cannot see, if there is one.
fn confounded(solved: &Problem<'_>) -> Result<Option<CalibrationWarning>, CutError> {
    let count = always_active();
    let mut slopes = solved.slopes(|miss| miss)?.columns(0, count).into_owned();

    // A constant with no effect at all, as on a sharp edge, is not confused with another.
    let idle: Vec<bool> = slopes
        .column_iter_mut()
        .map(|mut column| column.try_normalize_mut(1e-9).is_none())
        .collect();
    let mut overlap = slopes.tr_mul(&slopes);
    for index in (0..count).filter(|index| idle[*index]) {
        overlap[(index, index)] = 1.0;
    }

    let blends = overlap.symmetric_eigen();
    let (weakest, size) = blends.eigenvalues.argmin();
    let weight = |index: &usize| blends.eigenvectors[(*index, weakest)].abs();
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|one, other| weight(other).total_cmp(&weight(one)));

    let key = |rank: usize| CONSTANTS[order[rank]].key;
    Ok((size < UNSEEN * UNSEEN).then(|| CalibrationWarning::Confounded(key(0), key(1))))
}
