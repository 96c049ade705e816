//! The errors of each method of prediction on one workshop's cuts.

use anyhow::Result;
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;
use shearplane_forces::materials::Material;
use shearplane_forces::{Model, Prediction};
use shearplane_optimisation::{Trial, TrialSet, calibrate, fit_jointly};

use super::errors::{Errors, mean_absolute};
use crate::measured::Workshop;

const CALIBRATION_CUTS: usize = 6;
/// The number of random calibration sets that are drawn from each table.
const DRAWS: usize = 40;
/// The fewest rows for which a calibration is tested. A shorter table leaves too few test rows.
const MIN_ROWS: usize = 10;

pub(super) struct Verdict<'a> {
    pub(super) workshop: &'a Workshop,
    /// The workshop's material, from a fit without its laboratory.
    pub(super) left_out_material: Material,
    pub(super) left_out: Errors,
    /// The number of measured cutting forces inside that material's prediction interval.
    pub(super) covered: usize,
    pub(super) built_in: Errors,
    pub(super) oxley: Errors,
    pub(super) catalogue: Errors,
    /// The errors on the remaining rows, after calibrating `left_out_material` on six random rows.
    pub(super) after_six: Errors,
    /// The error of each row, after calibrating the built-in material on all the other rows.
    pub(super) leave_one_out: Errors,
}

impl<'a> Verdict<'a> {
    pub(super) fn new(workshop: &'a Workshop, left_out_material: Material) -> Result<Self> {
        let Workshop {
            trials, material, ..
        } = workshop;
        let mut covered = 0;
        for trial in trials {
            let prediction = trial.predict(&left_out_material)?;
            let interval = prediction
                .assessment
                .map(|assessment| assessment.interval(prediction.total().cutting));
            let both = interval.zip(trial.measured()[0]);
            covered += usize::from(both.is_some_and(|(interval, force)| interval.contains(&force)));
        }

        let is_long = trials.len() >= MIN_ROWS;
        Ok(Self {
            workshop,
            left_out: Errors::of(trials, &left_out_material, Model::Auto),
            covered,
            built_in: Errors::of(trials, material, Model::Auto),
            oxley: Errors::of(trials, material, Model::Oxley),
            catalogue: Errors::of_catalogue(trials, material),
            after_six: if is_long {
                after_six(trials, &left_out_material)?
            } else {
                Errors::default()
            },
            leave_one_out: if is_long {
                leave_one_out_errors(trials, material)?
            } else {
                Errors::default()
            },
            left_out_material,
        })
    }

    /// The mean absolute value of `error` over the cuts: first with the laboratory left out of the
    /// fit, and then with the built-in material.
    pub(super) fn mean_errors(
        &self,
        error: fn(&Trial, &Prediction) -> Option<f64>,
    ) -> [Option<f64>; 2] {
        [&self.left_out_material, &self.workshop.material].map(|material| {
            let trials = self.workshop.trials.iter();
            mean_absolute(trials.filter_map(|trial| error(trial, &trial.predict(material).ok()?)))
        })
    }
}

pub(super) fn chip_error(trial: &Trial, prediction: &Prediction) -> Option<f64> {
    Some(prediction.chip_thickness() / trial.chip_thickness()? - 1.0)
}

/// The relative error of the interface temperature, taken in °C.
pub(super) fn temperature_error(trial: &Trial, prediction: &Prediction) -> Option<f64> {
    Some(prediction.interface_temperature / trial.interface_temperature()? - 1.0)
}

/// Calibrates on six random rows, [`DRAWS`] times, and collects the errors on the other rows.
fn after_six(trials: &[Trial], material: &Material) -> Result<Errors> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut shuffled = trials.to_vec();
    let mut errors = Errors::default();
    for _ in 0..DRAWS {
        shuffled.shuffle(&mut random);
        let (six, others) = shuffled.split_at(CALIBRATION_CUTS);
        let set = TrialSet {
            material,
            trials: six,
            weight: 1.0,
        };
        let fitted = fit_jointly(material.cutting_constants(), &[set])?;
        let calibrated = material.with_cutting_constants(fitted.constants)?;
        errors
            .0
            .extend(Errors::of(others, &calibrated, Model::Auto).0);
    }
    Ok(errors)
}

pub(super) fn leave_one_out_errors(trials: &[Trial], material: &Material) -> Result<Errors> {
    let calibration = calibrate(material, trials, "")?;
    let pairs = trials.iter().zip(calibration.trials);
    Ok(Errors(
        pairs
            .map(|(trial, report)| trial.errors(report.left_out))
            .collect(),
    ))
}
