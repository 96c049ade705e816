//! Diagnoses a calibration: outlying trials, doubtful constants and forces that the fit cannot
//! match.

use shearplane_forces::CutError;
use shearplane_materials::Material;

use super::constant::{CONSTANTS, always_active};
use super::fit::Problem;
use super::trial::Trial;
use crate::CalibrationWarning;

/// A trial is an outlier if its leave-one-out error exceeds this multiple of the median error.
const OUTLIER_FACTOR: f64 = 4.0;
/// Smallest relative error that makes an outlier, for the cutting, feed and passive force.
const MIN_OUTLIER_ERROR: [f64; 3] = [0.25, 0.5, 0.5];
/// A relative error above this makes an outlier, whatever the median.
const MAX_ORDINARY_ERROR: f64 = 0.75;
/// An outlier is suspect if its error in the full fit still exceeds this fraction of
/// `MIN_OUTLIER_ERROR`.
const SUSPECT_FRACTION: f64 = 0.8;
/// A constant that moves by more than this many standard deviations of its prior suggests a wrong
/// unit or material.
const FAR_FROM_START: f64 = 5.0;
/// The fit has failed to match a force if its relative error exceeds this in most cuts.
const UNMATCHED_ERROR: f64 = 0.6;
/// A combination of constants is unidentifiable if it changes the residuals by less than this
/// fraction of what each constant does alone.
const MIN_IDENTIFIABLE_EFFECT: f64 = 0.03;

/// For the cutting, feed and passive force, whether the material's prediction is far off in most
/// cuts.
pub(super) fn unmet(material: &Material, trials: &[Trial]) -> Result<[bool; 3], CutError> {
    let mut votes = [0; 3];
    for trial in trials {
        let errors = trial.errors(trial.predicted(material)?);
        for (vote, error) in votes.iter_mut().zip(errors) {
            *vote += error.map_or(
                0,
                |error| if error.abs() > UNMATCHED_ERROR { 1 } else { -1 },
            );
        }
    }
    Ok(votes.map(|vote| vote > 0))
}

/// For each trial, whether its leave-one-out error stands far above those of the other trials.
pub(super) fn outliers(errors: &[[Option<f64>; 3]]) -> Vec<bool> {
    let limits = std::array::from_fn(|axis| {
        let limit = OUTLIER_FACTOR * median_error(errors, axis);
        limit.clamp(MIN_OUTLIER_ERROR[axis], MAX_ORDINARY_ERROR)
    });
    errors.iter().map(|error| exceeds(*error, limits)).collect()
}

/// Whether an outlier's errors stay large when it is included in the fit. A trial whose conditions
/// merely lie apart from the others is then matched well.
pub(super) fn is_still_outlying(errors: [Option<f64>; 3]) -> bool {
    exceeds(
        errors,
        MIN_OUTLIER_ERROR.map(|least| SUSPECT_FRACTION * least),
    )
}

fn median_error(errors: &[[Option<f64>; 3]], axis: usize) -> f64 {
    let known = errors.iter().filter_map(|error| error[axis]);
    let mut sizes: Vec<f64> = known.map(f64::abs).collect();
    sizes.sort_by(f64::total_cmp);

    let middle = sizes.len().saturating_sub(1) / 2;
    sizes.get(middle).copied().unwrap_or(0.0)
}

fn exceeds(errors: [Option<f64>; 3], limits: [f64; 3]) -> bool {
    let mut pairs = errors.into_iter().zip(limits);
    pairs.any(|(error, limit)| error.is_some_and(|error| error.abs() > limit))
}

/// Warnings about fitted constants that are confounded, or far from their starting values.
pub(super) fn warnings(solved: &Problem<'_>) -> Result<Vec<CalibrationWarning>, CutError> {
    let mut warnings = Vec::from_iter(confounded(solved)?);
    for (constant, step) in CONSTANTS.iter().zip(&solved.steps) {
        if step.abs() > FAR_FROM_START {
            warnings.push(CalibrationWarning::FarFromStart(constant.key));
        }
    }
    Ok(warnings)
}

/// Names the two main constants of a combination that the cuts cannot identify, if there is one.
fn confounded(solved: &Problem<'_>) -> Result<Option<CalibrationWarning>, CutError> {
    let count = always_active();
    let mut jacobian = solved
        .measurement_jacobian(|residual| residual)?
        .columns(0, count)
        .into_owned();

    // A constant with no effect at all, as the edge's factors on a sharp tool, is not confounded.
    let idle: Vec<bool> = jacobian
        .column_iter_mut()
        .map(|mut column| column.try_normalize_mut(1e-9).is_none())
        .collect();
    let mut gram = jacobian.tr_mul(&jacobian);
    for index in (0..count).filter(|index| idle[*index]) {
        gram[(index, index)] = 1.0;
    }

    // The eigenvector of the smallest eigenvalue is the combination that the cuts constrain least.
    let eigen = gram.symmetric_eigen();
    let (weakest, eigenvalue) = eigen.eigenvalues.argmin();
    let weight = |index: &usize| eigen.eigenvectors[(*index, weakest)].abs();
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|one, other| weight(other).total_cmp(&weight(one)));

    let key = |rank: usize| CONSTANTS[order[rank]].key;
    Ok(
        (eigenvalue < MIN_IDENTIFIABLE_EFFECT * MIN_IDENTIFIABLE_EFFECT)
            .then(|| CalibrationWarning::Confounded(key(0), key(1))),
    )
}
