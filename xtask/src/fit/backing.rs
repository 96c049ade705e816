//! What backs each family, and the error to expect of it in another workshop.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use shearplane_forces::materials::{Backing, Fit, Material, MaterialClass};
use shearplane_optimisation::{TrialSet, backing_of};

use super::layers::{CLASSES, Layers};
use crate::measured::Workshop;

/// A family's own tables are few, so the mean error of all tables counts as this many more.
const POOLED_WEIGHT: f64 = 3.0;
/// The other families tell as much about an unmeasured one as this many laboratories would. Assumed.
const LEAST_LABORATORIES: f64 = 0.5;

/// The built-in constants that some tables give, and what backs them.
pub(crate) struct Library {
    pub(crate) layers: Layers,
    families: BTreeMap<MaterialClass, Backing>,
    pub(super) unmeasured: Backing,
}

/// Mean absolute logarithms of predicted over measured, for each workshop that measured them.
#[derive(Default)]
struct Misses {
    cutting: Vec<f64>,
    thrust: Vec<f64>,
}

impl Library {
    pub(crate) fn new(layers: Layers, workshops: &[&Workshop]) -> Result<Self> {
        let pooled = misses(&layers, workshops)?;
        let mut families = BTreeMap::new();
        for class in CLASSES {
            let own: Vec<&Workshop> = (workshops.iter().copied())
                .filter(|workshop| workshop.material.class() == class)
                .collect();
            families.insert(class, backing(&layers, &own, &pooled)?);
        }
        Ok(Self {
            unmeasured: backing(&layers, &[], &pooled)?,
            layers,
            families,
        })
    }

    pub(super) fn backing(&self, class: MaterialClass) -> &Backing {
        self.families.get(&class).unwrap_or(&self.unmeasured)
    }

    /// The material as it would be built in, had the fit seen only these tables.
    pub(crate) fn material(&self, material: &Material) -> Result<Material> {
        let mut backing = self.backing(material.class()).clone();
        if let Some(share) = material.hardened_share() {
            let soft = self.backing(MaterialClass::Steel);
            let hard = self.backing(MaterialClass::HardenedSteel);
            backing.cutting_error =
                soft.cutting_error + share * (hard.cutting_error - soft.cutting_error);
            backing.thrust_error =
                soft.thrust_error + share * (hard.thrust_error - soft.thrust_error);
        }
        Ok(material.with_fit(Fit::new(
            self.layers.built_in(material),
            &backing,
            "a trial fit",
            &[],
        ))?)
    }
}

fn fitted(layers: &Layers, workshop: &Workshop) -> Result<Material> {
    Ok(workshop
        .material
        .with_cutting_constants(layers.built_in(&workshop.material))?)
}

fn backing(layers: &Layers, own: &[&Workshop], pooled: &Misses) -> Result<Backing> {
    let materials = own
        .iter()
        .map(|workshop| fitted(layers, workshop))
        .collect::<Result<Vec<_>>>()?;
    let sets: Vec<TrialSet<'_>> = (own.iter().zip(&materials))
        .map(|(workshop, material)| TrialSet {
            material,
            trials: &workshop.trials,
            weight: 1.0,
        })
        .collect();
    let laboratories: BTreeSet<_> = own.iter().map(|workshop| &workshop.laboratory).collect();

    // A new workshop differs from the family's mean, and that mean is itself known from few.
    // The family's own misses are too small by as much again, since the mean was fitted to them.
    let widening = (1.0 + 1.0 / (laboratories.len() as f64).max(LEAST_LABORATORIES)).sqrt();
    let expected = |own: &[f64], pooled: &[f64]| {
        let sum = widening * own.iter().sum::<f64>() + POOLED_WEIGHT * mean(pooled);
        widening * sum / (own.len() as f64 + POOLED_WEIGHT)
    };

    let misses = misses(layers, own)?;
    let mut backing = backing_of(&sets)?;
    backing.laboratories = laboratories.len();
    backing.cutting_error = expected(&misses.cutting, &pooled.cutting);
    backing.thrust_error = expected(&misses.thrust, &pooled.thrust);
    Ok(backing)
}

fn misses(layers: &Layers, workshops: &[&Workshop]) -> Result<Misses> {
    let mut misses = Misses::default();
    for workshop in workshops {
        let material = fitted(layers, workshop)?;
        let mut own = Misses::default();
        for trial in &workshop.trials {
            let errors = trial.errors(trial.predict(&material)?.total());
            let [cutting, feed, passive] = errors.map(|error| {
                error
                    .map(|error| error.ln_1p().abs())
                    .filter(|miss| miss.is_finite())
            });
            own.cutting.extend(cutting);
            own.thrust.extend(feed.into_iter().chain(passive));
        }

        misses.cutting.push(mean(&own.cutting));
        if !own.thrust.is_empty() {
            misses.thrust.push(mean(&own.thrust));
        }
    }
    Ok(misses)
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}
