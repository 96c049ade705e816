//! How the models fare in one workshop.

use anyhow::Result;
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;
use shearplane_forces::materials::Material;
use shearplane_forces::{Model, Prediction};
use shearplane_optimisation::{Trial, TrialSet, calibrate, fit_jointly};

use super::errors::{Errors, mean_size};
use crate::measured::Workshop;

const CALIBRATION_CUTS: usize = 6;
const DRAWS: usize = 40;
/// A shorter table leaves too few rows to judge a calibration by.
const MIN_ROWS: usize = 10;

pub(super) struct Verdict<'a> {
    pub(super) workshop: &'a Workshop,
    /// Its material, from a fit that has not seen its laboratory.
    pub(super) unseen: Material,
    pub(super) left_out: Errors,
    /// How many of its cutting forces lie in that material's interval.
    pub(super) covered: usize,
    pub(super) built_in: Errors,
    pub(super) oxley: Errors,
    pub(super) catalogue: Errors,
    pub(super) after_six: Errors,
    /// Each row, from the built-in material calibrated on all the other rows.
    pub(super) after_all: Errors,
}

impl<'a> Verdict<'a> {
    pub(super) fn new(workshop: &'a Workshop, unseen: Material) -> Result<Self> {
        let Workshop {
            trials, material, ..
        } = workshop;
        let mut covered = 0;
        for trial in trials {
            let prediction = trial.predict(&unseen)?;
            let interval = prediction
                .assessment
                .map(|trust| trust.interval(prediction.total().cutting));
            let both = interval.zip(trial.measured()[0]);
            covered += usize::from(both.is_some_and(|(interval, force)| interval.contains(&force)));
        }

        let is_long = trials.len() >= MIN_ROWS;
        Ok(Self {
            workshop,
            left_out: Errors::of(trials, &unseen, Model::Auto),
            covered,
            built_in: Errors::of(trials, material, Model::Auto),
            oxley: Errors::of(trials, material, Model::Oxley),
            catalogue: Errors::of_catalogue(trials, material),
            after_six: if is_long {
                after_six(trials, &unseen)?
            } else {
                Errors::default()
            },
            after_all: if is_long {
                after_all(trials, material)?
            } else {
                Errors::default()
            },
            unseen,
        })
    }

    /// The mean error of a result that `error` compares: with the laboratory left out, and built in.
    pub(super) fn mean_errors(
        &self,
        error: fn(&Trial, &Prediction) -> Option<f64>,
    ) -> [Option<f64>; 2] {
        [&self.unseen, &self.workshop.material].map(|material| {
            let trials = self.workshop.trials.iter();
            mean_size(trials.filter_map(|trial| error(trial, &trial.predict(material).ok()?)))
        })
    }
}

pub(super) fn chip_error(trial: &Trial, prediction: &Prediction) -> Option<f64> {
    Some(prediction.chip_thickness() / trial.chip_thickness()? - 1.0)
}

/// As a share of the temperature in °C.
pub(super) fn temperature_error(trial: &Trial, prediction: &Prediction) -> Option<f64> {
    Some(prediction.interface_temperature / trial.interface_temperature()? - 1.0)
}

/// Calibrates on six random rows, many times over, and judges each time on the other rows.
fn after_six(trials: &[Trial], material: &Material) -> Result<Errors> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut shuffled = trials.to_vec();
    let mut found = Errors::default();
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
        found
            .0
            .extend(Errors::of(others, &calibrated, Model::Auto).0);
    }
    Ok(found)
}

pub(super) fn after_all(trials: &[Trial], material: &Material) -> Result<Errors> {
    let calibration = calibrate(material, trials, "")?;
    let pairs = trials.iter().zip(calibration.trials);
    Ok(Errors(
        pairs
            .map(|(trial, report)| trial.errors(report.left_out))
            .collect(),
    ))
}
