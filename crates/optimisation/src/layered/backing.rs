//! The measured cuts behind each family's constants, and the error to expect in another workshop.

use std::collections::BTreeSet;

use shearplane_materials::{Backing, Material, MaterialClass};

use super::dataset::Dataset;
use super::layers::Layers;
use crate::{CalibrationError, TrialSet, backing_of};

/// Weight of the pooled mean error in a family's expected error, as a number of datasets. A family
/// has too few datasets of its own.
const POOLED_WEIGHT: f64 = 4.0;
/// The number of laboratories that an unmeasured family counts as having, for what the other
/// families tell about it. Assumed.
const LEAST_LABORATORIES: f64 = 0.5;
/// Cap on a dataset's error within its own family, as a multiple of the median over all datasets.
/// It keeps one table that contradicts the others from setting that family's prediction interval.
/// For normal errors, it is two standard deviations.
const LARGEST_DEVIATION: f64 = 3.0;

/// The error of every steady-cut dataset when it is predicted with its family's constants.
pub(super) struct Scatter<'a> {
    deviations: Vec<Deviation<'a>>,
    pooled_cutting: f64,
    pooled_thrust: f64,
}

/// One dataset's mean absolute log ratio of predicted to measured force, for the forces it
/// measured.
struct Deviation<'a> {
    dataset: &'a Dataset,
    /// The dataset's material with its family's constants, and none of its own offsets.
    material: Material,
    cutting: Option<f64>,
    thrust: Option<f64>,
}

impl<'a> Scatter<'a> {
    pub(super) fn new(layers: &Layers, datasets: &'a [Dataset]) -> Result<Self, CalibrationError> {
        // Only steady cuts count here: mills and drills add errors of their own on top of these.
        let mut deviations = datasets
            .iter()
            .filter(|dataset| dataset.is_steady())
            .map(|dataset| Deviation::new(layers, dataset))
            .collect::<Result<Vec<_>, _>>()?;

        // A force that no dataset measured keeps the error assumed for constants with no backing.
        let unbacked = datasets
            .first()
            .map(|first| first.material.with_cutting_constants(layers.shared()))
            .transpose()?
            .map(|material| material.backing())
            .unwrap_or_default();
        let cutting = mean(deviations.iter().filter_map(|deviation| deviation.cutting));
        let thrust = mean(deviations.iter().filter_map(|deviation| deviation.thrust));
        // Any workshop may be an outlier, so the pooled errors above are taken before the cap.
        cap_outliers(
            deviations
                .iter_mut()
                .filter_map(|deviation| deviation.cutting.as_mut()),
        );
        cap_outliers(
            deviations
                .iter_mut()
                .filter_map(|deviation| deviation.thrust.as_mut()),
        );
        Ok(Self {
            deviations,
            pooled_cutting: cutting.unwrap_or(unbacked.cutting_error),
            pooled_thrust: thrust.unwrap_or(unbacked.thrust_error),
        })
    }

    /// The measured cuts and expected errors of a family; for `None`, those of an unmeasured
    /// family.
    pub(super) fn backing(
        &self,
        class: Option<MaterialClass>,
    ) -> Result<Backing, CalibrationError> {
        let own: Vec<&Deviation<'_>> = (self.deviations.iter())
            .filter(|deviation| Some(deviation.material.class()) == class)
            .collect();
        let sets: Vec<TrialSet<'_>> = (own.iter())
            .map(|deviation| TrialSet {
                material: &deviation.material,
                trials: &deviation.dataset.trials,
                weight: 1.0,
            })
            .collect();
        let laboratories: BTreeSet<_> = own
            .iter()
            .map(|deviation| &deviation.dataset.laboratory)
            .collect();
        let cutting: Vec<f64> = own
            .iter()
            .filter_map(|deviation| deviation.cutting)
            .collect();
        let thrust: Vec<f64> = own
            .iter()
            .filter_map(|deviation| deviation.thrust)
            .collect();

        let mut backing = backing_of(&sets)?;
        backing.laboratories = laboratories.len();
        backing.cutting_error = expected_error(&cutting, self.pooled_cutting, laboratories.len());
        backing.thrust_error = expected_error(&thrust, self.pooled_thrust, laboratories.len());
        Ok(backing)
    }
}

impl<'a> Deviation<'a> {
    fn new(layers: &Layers, dataset: &'a Dataset) -> Result<Self, CalibrationError> {
        let constants = layers.of_material(&dataset.material);
        let material = dataset.material.with_cutting_constants(constants)?;

        let (mut cutting, mut thrust) = (Vec::new(), Vec::new());
        for trial in &dataset.trials {
            let errors = trial.errors(trial.predict(&material)?.total());
            let [along_speed, feed, passive] = errors.map(|error| {
                error
                    .map(|error| error.ln_1p().abs())
                    .filter(|size| size.is_finite())
            });
            cutting.extend(along_speed);
            thrust.extend(feed.into_iter().chain(passive));
        }
        Ok(Self {
            dataset,
            material,
            cutting: mean(cutting),
            thrust: mean(thrust),
        })
    }
}

fn cap_outliers<'a>(errors: impl Iterator<Item = &'a mut f64>) {
    let mut errors = Vec::from_iter(errors);
    errors.sort_by(|one, other| one.total_cmp(other));
    let Some(median) = errors.get(errors.len() / 2).map(|median| **median) else {
        return;
    };
    for error in errors {
        *error = error.min(LARGEST_DEVIATION * median);
    }
}

/// The error to expect in a new workshop: the family's own errors, shrunk towards the pooled mean.
fn expected_error(own: &[f64], pooled: f64, laboratories: usize) -> f64 {
    // A new workshop differs from the family's mean, which is itself estimated from few
    // laboratories. The family's own errors are too small by the same factor, since the mean was
    // fitted to them.
    let widening = (1.0 + 1.0 / (laboratories as f64).max(LEAST_LABORATORIES)).sqrt();
    let sum = widening * own.iter().sum::<f64>() + POOLED_WEIGHT * pooled;
    widening * sum / (own.len() as f64 + POOLED_WEIGHT)
}

fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (sum, count) =
        (values.into_iter()).fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}
