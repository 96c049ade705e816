//! Identifies the six milling coefficients from mean forces measured at several feeds.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};
use shearplane_forces::CutError;
use shearplane_forces::geometry::MillEngagement;
use shearplane_forces::milling::{MillForces, linear_mean};
use shearplane_materials::MillingCoefficients;
use shearplane_units::{Force, ForcePerLength, Length, Stress, check};

use crate::{CalibrationError, CalibrationWarning};

/// The number of coefficients: ktc, krc and kac, then kte, kre and kae.
const UNKNOWNS: usize = 6;
/// If the scaled normal equations have an eigenvalue below this, the feeds are too alike to
/// separate the coefficients.
const MIN_EIGENVALUE: f64 = 1e-5;

/// A milling cut, and its measured mean force.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MillTrial {
    cut: MillEngagement,
    measured: [Option<Force>; 3],
}

impl MillTrial {
    /// A milling cut with its measured mean feed, normal and axial force, signed as in
    /// [`MillForces`]. If no trial has an axial force, kac and kae come out as zero.
    ///
    /// # Errors
    ///
    /// [`CutError::OutOfRange`] if a force is not finite or is larger in size than 10 MN, or all
    /// are zero.
    pub fn new(
        cut: MillEngagement,
        feed: Force,
        normal: Force,
        axial: Option<Force>,
    ) -> Result<Self, CutError> {
        let measured = [Some(feed), Some(normal), axial];
        for force in measured.into_iter().flatten() {
            check("measured mean force", force, -1e7..=1e7)?;
        }

        let mean = MillForces {
            feed,
            normal,
            axial: axial.unwrap_or_default(),
        };
        check(
            "size of the measured mean force",
            mean.resultant(),
            1e-3..=1e8,
        )?;
        Ok(Self { cut, measured })
    }

    /// The cutter's engagement with the workpiece.
    pub fn cut(&self) -> &MillEngagement {
        &self.cut
    }

    /// The measured feed, normal and axial force.
    pub fn measured(&self) -> [Option<Force>; 3] {
        self.measured
    }

    /// The relative error of a predicted force: the norm of its difference from the measured force,
    /// divided by the norm of the measured force.
    pub fn error(&self, predicted: MillForces) -> f64 {
        let mut squared_error = 0.0;
        let mut size = 0.0;
        for (measured, predicted) in self.measured.into_iter().zip(predicted.components()) {
            if let Some(measured) = measured.map(Force::newtons) {
                squared_error += (predicted.newtons() - measured).powi(2);
                size += measured * measured;
            }
        }
        (squared_error / size).sqrt()
    }
}

/// Coefficients fitted to milling trials.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Identification {
    /// The identified coefficients.
    pub coefficients: MillingCoefficients,
    /// The standard error of each coefficient, from the scatter of the measured forces about the
    /// fit. It is unknown when there are no more measurements than coefficients, as with two feeds.
    pub standard_errors: Option<MillingCoefficients>,
    /// For each trial, the mean force that the identified coefficients predict.
    pub fitted: Vec<MillForces>,
    /// For each trial, the leave-one-out prediction of its mean force, if the other trials have two
    /// feeds between them.
    pub left_out: Vec<Option<MillForces>>,
    /// The mean of [`MillTrial::error`] over `fitted`.
    pub fitted_error: f64,
    /// The mean of [`MillTrial::error`] over `left_out`, if any trial could be left out.
    pub left_out_error: Option<f64>,
    /// Warnings about the identified coefficients.
    pub warnings: Vec<CalibrationWarning>,
}

impl Identification {
    /// The ends of the fitted line of mean force against feed per tooth: at nearly zero feed, and
    /// at the highest feed of these trials. It is `None` unless the trials differ only in their
    /// feed.
    pub fn line(&self, trials: &[MillTrial]) -> Option<[(Length, MillForces); 2]> {
        let feed = |trial: &MillTrial| trial.cut.feed_per_tooth();
        let highest = trials.iter().map(feed).reduce(Length::max)?;
        let cut = trials.first()?.cut.at_feed(highest).ok()?;
        if trials
            .iter()
            .any(|trial| trial.cut.at_feed(highest) != Ok(cut))
        {
            return None;
        }
        let lightest = cut
            .at_feed((highest * 1e-3).max(Length::from_mm(1e-5)))
            .ok()?;
        Some(
            [lightest, cut].map(|cut| (cut.feed_per_tooth(), linear_mean(&cut, self.coefficients))),
        )
    }
}

fn coefficients(values: [f64; UNKNOWNS]) -> Result<MillingCoefficients, CutError> {
    let [cutting @ .., _, _, _] = values;
    let [_, _, _, edge @ ..] = values;
    Ok(MillingCoefficients::new(
        cutting.map(Stress::from_mpa),
        edge.map(ForcePerLength::from_n_per_mm),
    )?)
}

/// Identifies the six milling coefficients by least squares. The mean force is linear in them, so
/// the trials may differ in any way; they need at least two feeds.
///
/// # Errors
///
/// [`CalibrationError::OneFeed`] if the trials cannot separate the cutting coefficients from the
/// edge coefficients, and [`CalibrationError::Cut`] if a coefficient comes out impossibly large.
pub fn identify_milling(trials: &[MillTrial]) -> Result<Identification, CalibrationError> {
    let per_trial = trials
        .iter()
        .map(NormalEquations::of)
        .collect::<Result<Vec<_>, _>>()?;
    let all = NormalEquations::sum(&per_trial);
    let found = coefficients(all.solve().ok_or(CalibrationError::OneFeed)?)?;

    let mut fitted = Vec::new();
    let mut left_out = Vec::new();
    let mut fitted_errors = Vec::new();
    let mut left_out_errors = Vec::new();
    for (trial, of_trial) in trials.iter().zip(&per_trial) {
        let forces = linear_mean(&trial.cut, found);
        fitted.push(forces);
        fitted_errors.push(trial.error(forces));

        let by_others = all.without(of_trial).solve();
        let by_others = by_others.and_then(|values| coefficients(values).ok());
        let forces = by_others.map(|others| linear_mean(&trial.cut, others));
        left_out.push(forces);
        left_out_errors.extend(forces.map(|forces| trial.error(forces)));
    }

    let mean = |errors: &[f64]| errors.iter().sum::<f64>() / errors.len() as f64;
    Ok(Identification {
        coefficients: found,
        standard_errors: standard_errors(&all, trials, &fitted),
        fitted,
        left_out,
        fitted_error: mean(&fitted_errors),
        left_out_error: (!left_out_errors.is_empty()).then(|| mean(&left_out_errors)),
        warnings: warnings(found),
    })
}

/// The standard errors of ordinary least squares, with one variance for all three force components.
fn standard_errors(
    equations: &NormalEquations,
    trials: &[MillTrial],
    fitted: &[MillForces],
) -> Option<MillingCoefficients> {
    let mut squares = 0.0;
    let mut measurements = 0_usize;
    for (trial, fitted) in trials.iter().zip(fitted) {
        for (measured, fitted) in trial.measured.into_iter().zip(fitted.components()) {
            if let Some(measured) = measured {
                squares += (fitted - measured).newtons().powi(2);
                measurements += 1;
            }
        }
    }

    let (factors, scales) = equations.factorise()?;
    let unknowns = scales.iter().filter(|scale| **scale > 0.0).count();
    let degrees_of_freedom = measurements
        .checked_sub(unknowns)
        .filter(|degrees_of_freedom| *degrees_of_freedom > 0)?;
    let variances = factors.inverse().diagonal() * (squares / degrees_of_freedom as f64);
    coefficients(std::array::from_fn(|index| {
        variances[index].sqrt() * scales[index]
    }))
    .ok()
}

fn warnings(coefficients: MillingCoefficients) -> Vec<CalibrationWarning> {
    // kac takes its sign from the hand of the helix.
    let [tangential, radial, _] = coefficients.cutting();
    let is_negative = tangential < Stress::ZERO || radial < Stress::ZERO;
    Vec::from_iter(is_negative.then_some(CalibrationWarning::NegativeCoefficient))
}

/// The normal equations of least squares, for one trial or summed over several.
struct NormalEquations {
    matrix: DMatrix<f64>,
    right: DVector<f64>,
}

impl NormalEquations {
    fn of(trial: &MillTrial) -> Result<Self, CutError> {
        // A column is the mean force when that coefficient is 1 and the others are 0.
        let mut design = DMatrix::zeros(3, UNKNOWNS);
        for unknown in 0..UNKNOWNS {
            let unit = coefficients(std::array::from_fn(|index| f64::from(index == unknown)))?;
            let effect = linear_mean(&trial.cut, unit).components();
            for axis in (0..3).filter(|axis| trial.measured[*axis].is_some()) {
                design[(axis, unknown)] = effect[axis].newtons();
            }
        }

        let measured = trial
            .measured
            .map(|force| force.unwrap_or_default().newtons());
        Ok(Self {
            matrix: design.tr_mul(&design),
            right: design.tr_mul(&DVector::from_row_slice(&measured)),
        })
    }

    fn sum(per_trial: &[Self]) -> Self {
        let mut matrix = DMatrix::zeros(UNKNOWNS, UNKNOWNS);
        let mut right = DVector::zeros(UNKNOWNS);
        for of_trial in per_trial {
            matrix += &of_trial.matrix;
            right += &of_trial.right;
        }
        Self { matrix, right }
    }

    fn without(&self, of_trial: &Self) -> Self {
        Self {
            matrix: &self.matrix - &of_trial.matrix,
            right: &self.right - &of_trial.right,
        }
    }

    /// The Cholesky factors of the equations scaled to a unit diagonal, and the scales. It is
    /// `None` if the equations cannot separate the cutting coefficients from the edge coefficients.
    fn factorise(&self) -> Option<(Cholesky<f64, Dyn>, DVector<f64>)> {
        // An unknown with no effect, as kac with no axial force, comes out as zero.
        let scale = |entry: f64| {
            if entry > 1e-20 {
                entry.sqrt().recip()
            } else {
                0.0
            }
        };
        let scales = self.matrix.diagonal().map(scale);
        let scaled = DMatrix::from_fn(UNKNOWNS, UNKNOWNS, |row, column| {
            if row == column {
                1.0
            } else {
                self.matrix[(row, column)] * scales[row] * scales[column]
            }
        });
        if scales[0] == 0.0 || scaled.symmetric_eigenvalues().min() < MIN_EIGENVALUE {
            return None;
        }

        Some((scaled.cholesky()?, scales))
    }

    fn solve(&self) -> Option<[f64; UNKNOWNS]> {
        let (factors, scales) = self.factorise()?;
        let solution = factors
            .solve(&self.right.component_mul(&scales))
            .component_mul(&scales);
        Some(std::array::from_fn(|index| solution[index]))
    }
}
