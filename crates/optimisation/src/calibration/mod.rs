//! Fits a material's few cutting constants to measured cuts.

mod constant;
mod diagnosis;
mod fit;
mod kienzle;
mod trial;

use constant::CONSTANTS;
use diagnosis::{SUSPECT, suspects, unmet, warnings};
use fit::Problem;
pub use fit::TrialSet;
use shearplane_forces::{Forces, Model};
use shearplane_materials::{Backing, Coverage, CuttingConstants, Fit, KienzleLaw, Material};
use shearplane_units::Quantity;
pub use trial::{Cut, Trial, mean_errors};

use crate::{CalibrationError, CalibrationWarning};

const FEWEST_TRIALS: usize = 3;
/// Up to this many trials, each is left out by a whole new fit.
const MOST_REFITS: usize = 20;

/// The forces predicted for one trial.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct TrialReport {
    /// By the starting material.
    pub before: Forces,
    /// By the calibrated material.
    pub after: Forces,
    /// By a material calibrated on the other trials.
    pub left_out: Forces,
    /// Whether the others disagree with it so much that it looks wrong.
    pub suspect: bool,
}

impl TrialReport {
    /// The reason to doubt this trial, if there is one.
    pub fn warning(&self) -> Option<CalibrationWarning> {
        self.suspect.then_some(CalibrationWarning::SuspectTrial)
    }
}

/// What happened to one constant.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ConstantReport {
    /// Its key in a material file, which ends in its unit.
    pub key: &'static str,
    /// Its starting value.
    pub before: f64,
    /// Its fitted value; `None` if the cuts say nothing about it.
    pub after: Option<f64>,
}

/// A calibrated material, and how good it is.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Calibration {
    /// The starting material with the fitted constants added.
    pub material: Material,
    /// One for each constant.
    pub constants: Vec<ConstantReport>,
    /// One for each trial.
    pub trials: Vec<TrialReport>,
    /// Kienzle's laws for the cutting, feed and passive force, fitted straight to the measurements.
    pub kienzle: [Option<KienzleLaw>; 3],
    /// Reasons to read the result with care.
    pub warnings: Vec<CalibrationWarning>,
}

/// Constants fitted to several sets of cuts at once.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct JointFit {
    /// The constants.
    pub constants: CuttingConstants,
    /// The keys of those that the cuts say nothing about.
    pub held: Vec<&'static str>,
    /// The cuts' number and coverage. The errors are left for the caller to judge.
    pub backing: Backing,
}

/// Fits one set of constants to cuts of one or several materials, holding each near `start`.
pub fn fit_jointly(
    start: CuttingConstants,
    sets: &[TrialSet<'_>],
) -> Result<JointFit, CalibrationError> {
    summarise(&Problem::new(start, sets)?.solve()?, sets)
}

fn summarise(solved: &Problem<'_>, sets: &[TrialSet<'_>]) -> Result<JointFit, CalibrationError> {
    fn span<Q: Quantity>(values: impl Iterator<Item = Q> + Clone) -> std::ops::RangeInclusive<Q> {
        let numbers = values.map(Q::in_workshop_unit);
        Q::from_workshop_unit(numbers.clone().fold(f64::INFINITY, f64::min))
            ..=Q::from_workshop_unit(numbers.fold(f64::NEG_INFINITY, f64::max))
    }
    let mut cuts = Vec::new();
    for (set, trial) in sets
        .iter()
        .flat_map(|set| set.trials.iter().map(move |trial| (set, trial)))
    {
        cuts.push((
            trial.cut().conditions(),
            trial.cut().predict(set.material, Model::Auto)?,
        ));
    }
    let mut backing = Backing::default();
    backing.cuts = cuts.len();
    backing.coverage = (!cuts.is_empty()).then(|| Coverage {
        speed: span(cuts.iter().map(|(conditions, _)| conditions.speed)),
        thickness: span(cuts.iter().map(|(_, chip)| chip.uncut_thickness)),
        rake: span(cuts.iter().map(|(_, chip)| chip.effective_rake)),
        wear: span(cuts.iter().map(|(conditions, _)| conditions.tool.wear())),
        edge_radius: span(
            cuts.iter()
                .map(|(conditions, _)| conditions.tool.edge_radius()),
        ),
        work_temperature: span(
            cuts.iter()
                .map(|(conditions, _)| conditions.work_temperature),
        ),
    });
    let held = CONSTANTS
        .iter()
        .zip(solved.free)
        .filter(|(_, free)| !free)
        .map(|(constant, _)| constant.key);
    Ok(JointFit {
        constants: solved.constants(),
        held: held.collect(),
        backing,
    })
}

/// Calibrates a material to three or more measured cuts. `source` says in the file what they were.
///
/// Each constant is held near its starting value, so a few cuts help and do not overfit.
pub fn calibrate(
    start: &Material,
    trials: &[Trial],
    source: &str,
) -> Result<Calibration, CalibrationError> {
    if trials.len() < FEWEST_TRIALS {
        return Err(CalibrationError::TooFewTrials {
            given: trials.len(),
            needed: FEWEST_TRIALS,
        });
    }
    let sets = [TrialSet {
        material: start,
        trials,
        weight: 1.0,
    }];
    let solved = Problem::new(start.cutting_constants(), &sets)?.solve()?;
    let unmet = unmet(&start.with_cutting_constants(solved.constants())?, trials)?;
    if unmet[0] {
        return Err(CalibrationError::OutOfReach);
    }
    let left_out = left_out(start, trials, &solved)?;
    let misses: Vec<_> = trials
        .iter()
        .zip(&left_out)
        .map(|(trial, forces)| trial.errors(*forces))
        .collect();

    let JointFit {
        constants,
        held,
        mut backing,
    } = summarise(&solved, &sets)?;
    let [cutting, feed, passive] = mean_errors(misses.iter().copied());
    let thrust = feed
        .zip(passive)
        .map(|(feed, passive)| feed.midpoint(passive))
        .or(feed)
        .or(passive);
    (backing.cutting_error, backing.thrust_error) = (
        cutting.unwrap_or(0.0).min(1e3),
        thrust.unwrap_or(start.backing().thrust_error).min(1e3),
    );
    let mut material = start.with_fit(Fit::new(constants, &backing, source, &held))?;
    let kienzle = [0, 1, 2].map(|axis| kienzle::fit(trials, axis));
    if let [Some(cutting), feed, passive] = kienzle {
        material = material.with_fitted_kienzle(cutting, [feed, passive], source)?;
    }

    let mut reports = Vec::new();
    for ((trial, left_out), suspect) in trials.iter().zip(left_out).zip(suspects(&misses)) {
        let [before, after] = [start, &material].map(|material| {
            trial
                .cut()
                .predict(material, Model::Auto)
                .map(|prediction| prediction.total())
        });
        let (before, after) = (before?, after?);
        // A row that merely lies apart from the others is met once it is in the fit.
        let unmet = trial
            .errors(after)
            .iter()
            .zip(SUSPECT.1)
            .any(|(miss, least)| miss.is_some_and(|miss| miss.abs() > 0.8 * least));
        reports.push(TrialReport {
            before,
            after,
            left_out,
            suspect: suspect && unmet,
        });
    }
    let report = |(constant, free): (&constant::Constant, bool)| ConstantReport {
        key: constant.key,
        before: (constant.get)(&start.cutting_constants()),
        after: free.then(|| (constant.get)(&material.cutting_constants())),
    };
    let constants = CONSTANTS.iter().zip(solved.free).map(report).collect();
    let mut warnings = warnings(&solved)?;
    warnings.extend(unmet[1].then_some(CalibrationWarning::Unmet("feed")));
    warnings.extend(unmet[2].then_some(CalibrationWarning::Unmet("passive")));
    warnings
        .extend(kienzle::is_assumed(trials).then_some(CalibrationWarning::KienzleExponentsAssumed));
    Ok(Calibration {
        constants,
        trials: reports,
        kienzle,
        warnings,
        material,
    })
}

fn left_out(
    start: &Material,
    trials: &[Trial],
    solved: &Problem<'_>,
) -> Result<Vec<Forces>, CalibrationError> {
    let constants: Vec<CuttingConstants> = if trials.len() <= MOST_REFITS {
        let refit = |index: usize| {
            let sets = [&trials[..index], &trials[index + 1..]].map(|trials| TrialSet {
                material: start,
                trials,
                weight: 1.0,
            });
            Ok(Problem::new(start.cutting_constants(), &sets)?
                .solve()?
                .constants())
        };
        (0..trials.len())
            .map(refit)
            .collect::<Result<_, CalibrationError>>()?
    } else {
        solved
            .steps_without_each(trials.iter().map(Trial::count))?
            .iter()
            .map(|steps| solved.constants_at(steps))
            .collect()
    };
    let predict = |(trial, constants): (&Trial, _)| {
        Ok(trial
            .cut()
            .predict(&start.with_cutting_constants(constants)?, Model::Auto)?
            .total())
    };
    trials.iter().zip(constants).map(predict).collect()
}
