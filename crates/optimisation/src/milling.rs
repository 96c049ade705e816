//! The six milling coefficients, from mean forces at several feeds.

use nalgebra::{DMatrix, DVector};
use shearplane_forces::CutError;
use shearplane_forces::geometry::MillEngagement;
use shearplane_forces::milling::{MillForces, linear_mean};
use shearplane_materials::MillingCoefficients;
use shearplane_units::{Force, ForcePerLength, Stress, check};

use crate::{CalibrationError, CalibrationWarning};

/// A milling cut, and its measured mean force.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MillTrial {
    cut: MillEngagement,
    measured: [Option<Force>; 3],
}

impl MillTrial {
    /// The signs are those of [`MillForces`]. Without any axial force, kac and kae come out as zero.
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
        check(
            "size of the measured mean force",
            MillForces {
                feed,
                normal,
                axial: axial.unwrap_or_default(),
            }
            .resultant(),
            1e-3..=1e8,
        )?;
        Ok(Self { cut, measured })
    }

    /// The measured feed, normal and axial force.
    pub fn measured(&self) -> [Option<Force>; 3] {
        self.measured
    }

    /// The length of the difference between a predicted and the measured force, over the measured one's.
    pub fn error(&self, predicted: MillForces) -> f64 {
        let pairs = || {
            self.measured
                .iter()
                .zip(predicted.components())
                .filter_map(|(measured, predicted)| {
                    Some((measured.as_ref()?.newtons(), predicted.newtons()))
                })
        };
        (pairs()
            .map(|(measured, predicted)| (predicted - measured).powi(2))
            .sum::<f64>()
            / pairs()
                .map(|(measured, _)| measured * measured)
                .sum::<f64>())
        .sqrt()
    }
}

/// Coefficients fitted to milling trials.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Identification {
    /// The coefficients.
    pub coefficients: MillingCoefficients,
    /// For each trial, the mean force by those coefficients.
    pub fitted: Vec<MillForces>,
    /// For each trial, the mean force by a fit to the others, if they have two feeds between them.
    pub left_out: Vec<Option<MillForces>>,
    /// The mean of [`MillTrial::error`] over `fitted`.
    pub fitted_error: f64,
    /// The same over `left_out`, if any trial could be left out.
    pub left_out_error: Option<f64>,
    /// Reasons to read the result with care.
    pub warnings: Vec<CalibrationWarning>,
}

fn coefficients(values: [f64; 6]) -> Result<MillingCoefficients, CutError> {
    let [cutting @ .., _, _, _] = values;
    let [_, _, _, edge @ ..] = values;
    Ok(MillingCoefficients::new(
        cutting.map(Stress::from_mpa),
        edge.map(ForcePerLength::from_n_per_mm),
    )?)
}

/// Identifies the coefficients by least squares. The mean force is linear in them, so the trials may
/// differ in any way; they need at least two feeds.
pub fn identify_milling(trials: &[MillTrial]) -> Result<Identification, CalibrationError> {
    let units = (0..6)
        .map(|unit| coefficients(std::array::from_fn(|index| f64::from(index == unit))))
        .collect::<Result<Vec<_>, _>>()?;
    // Each trial's share of the normal equations.
    let shares = trials.iter().map(|trial| {
        let effects: Vec<_> = units
            .iter()
            .map(|unit| linear_mean(&trial.cut, *unit).components())
            .collect();
        let design = DMatrix::from_fn(3, 6, |axis, unit| {
            trial.measured[axis].map_or(0.0, |_| effects[unit][axis].newtons())
        });
        (
            design.tr_mul(&design),
            design.tr_mul(&DVector::from_fn(3, |axis, _| {
                trial.measured[axis].unwrap_or_default().newtons()
            })),
        )
    });
    let shares: Vec<_> = shares.collect();
    let all = shares
        .iter()
        .fold((DMatrix::zeros(6, 6), DVector::zeros(6)), |sum, share| {
            (sum.0 + &share.0, sum.1 + &share.1)
        });
    let fitted = solve(&all.0, &all.1).ok_or(CalibrationError::OneFeed)?;
    let fitted = coefficients(fitted)?;
    let without = |(trial, share): (&MillTrial, &(DMatrix<f64>, DVector<f64>))| {
        Some(linear_mean(
            &trial.cut,
            coefficients(solve(&(&all.0 - &share.0), &(&all.1 - &share.1))?).ok()?,
        ))
    };
    let left_out: Vec<_> = trials.iter().zip(&shares).map(without).collect();
    let misses: Vec<f64> = trials
        .iter()
        .zip(&left_out)
        .filter_map(|(trial, forces)| Some(trial.error((*forces)?)))
        .collect();
    let forces: Vec<_> = trials
        .iter()
        .map(|trial| linear_mean(&trial.cut, fitted))
        .collect();
    Ok(Identification {
        coefficients: fitted,
        fitted_error: trials
            .iter()
            .zip(&forces)
            .map(|(trial, forces)| trial.error(*forces))
            .sum::<f64>()
            / trials.len() as f64,
        left_out_error: (!misses.is_empty())
            .then(|| misses.iter().sum::<f64>() / misses.len() as f64),
        fitted: forces,
        left_out,
        warnings: warnings(fitted),
    })
}

fn warnings(coefficients: MillingCoefficients) -> Vec<CalibrationWarning> {
    // kac takes its sign from the hand of the helix.
    let [tangential, radial, _] = coefficients.cutting();
    let is_negative = tangential < Stress::ZERO || radial < Stress::ZERO;
    Vec::from_iter(is_negative.then_some(CalibrationWarning::NegativeCoefficient))
}

/// `None` if the equations cannot tell the cutting coefficients from the edge's.
fn solve(normal: &DMatrix<f64>, right: &DVector<f64>) -> Option<[f64; 6]> {
    let scales = normal.diagonal().map(|entry| {
        if entry > 1e-20 {
            entry.sqrt().recip()
        } else {
            0.0
        }
    });
    let scaled = DMatrix::from_fn(6, 6, |row, column| {
        if row == column {
            1.0
        } else {
            normal[(row, column)] * scales[row] * scales[column]
        }
    });
    if scales[0] == 0.0 || scaled.symmetric_eigenvalues().min() < 1e-5 {
        return None;
    }
    let solution = scaled
        .cholesky()?
        .solve(&right.component_mul(&scales))
        .component_mul(&scales);
    Some(std::array::from_fn(|index| solution[index]))
}
