//! Fits a material's few cutting constants to measured cuts.

mod constant;
mod cut;
mod diagnosis;
mod fit;
mod joint;
mod kienzle;
mod left_out;
mod report;
mod swap;
mod trial;

use constant::{CONSTANTS, start_of};
pub use cut::Cut;
use fit::Problem;
pub use fit::TrialSet;
pub use joint::{JointFit, backing_of, fit_jointly};
pub use report::{Calibration, ConstantReport, TrialReport};
use shearplane_forces::{CutError, Forces};
use shearplane_materials::{Fit, FittedConstant, Material};
pub use trial::{Trial, mean_errors};

use crate::{CalibrationError, CalibrationWarning};

/// Fewest measured cuts that a calibration accepts.
const MIN_TRIALS: usize = 3;
/// Largest mean relative error that is recorded, so that the material file stays valid.
const MAX_RECORDED_ERROR: f64 = 1e3;
/// Smallest mean relative error that is recorded: no dynamometer and bar repeat better. Assumed.
const MIN_RECORDED_ERROR: f64 = 0.02;
/// The number of cuts at which the variance to expect is twice the observed one. Assumed.
const FEW_CUTS: f64 = 3.0;

/// Calibrates a material to three or more measured cuts. `source` says in the file what they were.
///
/// A prior holds each constant near its starting value, so a few cuts help and do not overfit.
///
/// # Errors
///
/// [`CalibrationError::TooFewTrials`] for fewer than three cuts; [`CalibrationError::OutOfReach`]
/// if the fit is still far from most cutting forces, or [`CalibrationError::SwappedAxes`] if
/// swapped columns explain that; and [`CalibrationError::Cut`] if a cut cannot be predicted or the
/// fit does not converge.
pub fn calibrate(
    start: &Material,
    trials: &[Trial],
    source: &str,
) -> Result<Calibration, CalibrationError> {
    if trials.len() < MIN_TRIALS {
        return Err(CalibrationError::TooFewTrials {
            given: trials.len(),
            needed: MIN_TRIALS,
        });
    }

    let sets = [TrialSet {
        material: start,
        trials,
        weight: 1.0,
    }];
    let solved = Problem::new(start_of(start), &sets)?.solve()?;
    let unrounded = start.with_cutting_constants(solved.constants())?;
    let [cutting_unmet, feed_unmet, passive_unmet] = diagnosis::unmet(&unrounded, trials)?;
    let swapped = swap::swapped(start, trials)?;
    if cutting_unmet {
        return Err(swapped.map_or(CalibrationError::OutOfReach, CalibrationError::SwappedAxes));
    }

    let left_out = left_out::forces(start, trials, &solved)?;
    let errors: Vec<_> = trials
        .iter()
        .zip(&left_out)
        .map(|(trial, forces)| trial.errors(*forces))
        .collect();

    let fit = backed_fit(start, joint::summarise(&solved, &sets)?, &errors, source);
    let mut material = start.with_fit(fit)?;
    let kienzle = [0, 1, 2].map(|axis| kienzle::fit(trials, axis));
    if let [Some(cutting), feed, passive] = kienzle {
        material = material.with_fitted_kienzle(cutting, [feed, passive], source)?;
    }

    let reports = trial_reports(start, &material, trials, &left_out, &errors)?;

    let mut warnings = Vec::from_iter(swapped.map(CalibrationWarning::SwappedAxes));
    warnings.extend(diagnosis::warnings(&solved)?);
    if feed_unmet {
        warnings.push(CalibrationWarning::Unmet("feed"));
    }
    if passive_unmet {
        warnings.push(CalibrationWarning::Unmet("passive"));
    }
    if kienzle[0].is_some() && kienzle::is_assumed(trials) {
        warnings.push(CalibrationWarning::KienzleExponentsAssumed);
    }

    Ok(Calibration {
        constants: constant_reports(start, &material, &solved)?,
        trials: reports,
        kienzle,
        warnings,
        material,
    })
}

/// The fit to record in the material, with expected errors taken from the leave-one-out errors.
fn backed_fit(start: &Material, joint: JointFit, errors: &[[Option<f64>; 3]], source: &str) -> Fit {
    let [cutting, feed, passive] = mean_errors(errors.iter().copied());
    let thrust = match (feed, passive) {
        (Some(feed), Some(passive)) => feed.midpoint(passive),
        (Some(only), None) | (None, Some(only)) => only,
        (None, None) => start.backing().thrust_error,
    };

    let mut backing = joint.backing;
    // A mean of few errors is itself uncertain, as Student's t is wider than the normal.
    let caution = (1.0 + FEW_CUTS / errors.len() as f64).sqrt();
    let expected = |error: f64| (caution * error).clamp(MIN_RECORDED_ERROR, MAX_RECORDED_ERROR);
    backing.cutting_error = cutting.map_or(start.backing().cutting_error, expected);
    backing.thrust_error = expected(thrust);
    Fit::new(joint.constants, &backing, source, &joint.held)
}

fn trial_reports(
    start: &Material,
    calibrated: &Material,
    trials: &[Trial],
    left_out: &[Forces],
    errors: &[[Option<f64>; 3]],
) -> Result<Vec<TrialReport>, CutError> {
    let outliers = diagnosis::outliers(errors);

    let mut reports = Vec::new();
    for ((trial, &left_out), is_outlier) in trials.iter().zip(left_out).zip(outliers) {
        let before = trial.predicted(start)?;
        let after = trial.predicted(calibrated)?;
        let suspect = is_outlier && diagnosis::is_still_outlying(trial.errors(after));
        reports.push(TrialReport {
            before,
            after,
            left_out,
            suspect,
        });
    }
    Ok(reports)
}

fn constant_reports(
    start: &Material,
    calibrated: &Material,
    solved: &Problem<'_>,
) -> Result<Vec<ConstantReport>, CutError> {
    let before = start_of(start);
    let after = calibrated.cutting_constants();
    let uncertainties = solved.uncertainties()?;

    let report = |(index, constant): (usize, &&FittedConstant)| {
        let fitted = solved.free[index].then(|| constant.get(&after));
        ConstantReport {
            key: constant.key,
            before: constant.get(&before),
            after: fitted,
            uncertainty: fitted.map(|value| {
                let [low, high] = [-1.0, 1.0]
                    .map(|side| constant.spread.shift(value, side * uncertainties[index]));
                0.5 * (high - low)
            }),
        }
    };
    Ok(CONSTANTS.iter().enumerate().map(report).collect())
}
