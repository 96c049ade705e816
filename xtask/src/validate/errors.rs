//! Relative errors of predicted forces, their means and medians, and their table cells.

use shearplane_forces::materials::Material;
use shearplane_forces::{Forces, Model};
use shearplane_optimisation::{Trial, mean_errors};

/// For each cut, the relative errors of its cutting, feed and passive force.
#[derive(Clone, Default)]
pub(super) struct Errors(pub(super) Vec<[Option<f64>; 3]>);

impl Errors {
    /// The errors of a model on these cuts. A cut that the model cannot solve is skipped.
    pub(super) fn of(trials: &[Trial], material: &Material, model: Model) -> Self {
        let errors = |trial: &Trial| {
            let prediction = trial.cut().predict(material, model).ok()?;
            Some(trial.errors(prediction.total()))
        };
        Self(trials.iter().filter_map(errors).collect())
    }

    /// The errors of the tool catalogue's formula, which gives only the cutting force.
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
            let mut magnitudes: Vec<f64> = self
                .0
                .iter()
                .filter_map(|errors| Some(errors[axis]?.abs()))
                .collect();
            magnitudes.sort_by(f64::total_cmp);
            let upper = magnitudes.get(magnitudes.len() / 2)?;
            Some(upper.midpoint(magnitudes[(magnitudes.len() - 1) / 2]))
        })
    }
}

/// A table cell of fractions in per cent, separated by slashes, or a dash if there are none.
pub(super) fn percent_cell(fractions: impl IntoIterator<Item = Option<f64>>) -> String {
    let percents: Vec<String> = fractions
        .into_iter()
        .flatten()
        .map(|fraction| format!("{:.1}", 100.0 * fraction))
        .collect();
    if percents.is_empty() {
        "–".to_owned()
    } else {
        percents.join(" / ")
    }
}

/// The mean absolute error, or `None` if there are no errors.
pub(super) fn mean_absolute(errors: impl IntoIterator<Item = f64>) -> Option<f64> {
    let magnitudes: Vec<f64> = errors.into_iter().map(f64::abs).collect();
    (!magnitudes.is_empty()).then(|| magnitudes.iter().sum::<f64>() / magnitudes.len() as f64)
}
