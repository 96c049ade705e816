//! Errors of predicted forces, and their means and medians as text.

use shearplane_forces::materials::Material;
use shearplane_forces::{Forces, Model};
use shearplane_optimisation::{Trial, mean_errors};

/// For each cut, the errors of its cutting, feed and passive force, as shares.
#[derive(Clone, Default)]
pub(super) struct Errors(pub(super) Vec<[Option<f64>; 3]>);

impl Errors {
    /// A cut that the model cannot solve is left out.
    pub(super) fn of(trials: &[Trial], material: &Material, model: Model) -> Self {
        let errors = |trial: &Trial| {
            let prediction = trial.cut().predict(material, model).ok()?;
            Some(trial.errors(prediction.total()))
        };
        Self(trials.iter().filter_map(errors).collect())
    }

    /// Of the catalogue's cutting force.
    pub(super) fn of_catalogue(trials: &[Trial], material: &Material) -> Self {
        let errors = |trial: &Trial| {
            let cutting = trial.cut().catalogue_force(material);
            [
                trial.errors(Forces {
                    cutting,
                    ..Forces::default()
                })[0],
                None,
                None,
            ]
        };
        Self(trials.iter().map(errors).collect())
    }

    pub(super) fn means(&self) -> [Option<f64>; 3] {
        mean_errors(self.0.iter().copied())
    }

    pub(super) fn medians(&self) -> [Option<f64>; 3] {
        std::array::from_fn(|axis| {
            let mut sizes: Vec<f64> = self
                .0
                .iter()
                .filter_map(|errors| Some(errors[axis]?.abs()))
                .collect();
            sizes.sort_by(f64::total_cmp);
            let upper = sizes.get(sizes.len() / 2)?;
            Some(upper.midpoint(sizes[(sizes.len() - 1) / 2]))
        })
    }
}

/// Shares as per cent, with slashes between.
pub(super) fn cell(shares: impl IntoIterator<Item = Option<f64>>) -> String {
    let percents: Vec<String> = shares
        .into_iter()
        .flatten()
        .map(|share| format!("{:.1}", 100.0 * share))
        .collect();
    if percents.is_empty() {
        "–".to_owned()
    } else {
        percents.join(" / ")
    }
}

/// The mean size of some errors, if there are any.
pub(super) fn mean_size(errors: impl IntoIterator<Item = f64>) -> Option<f64> {
    let sizes: Vec<f64> = errors.into_iter().map(f64::abs).collect();
    (!sizes.is_empty()).then(|| sizes.iter().sum::<f64>() / sizes.len() as f64)
}
