//! One fit in three layers: what all metals share, each family, and each workshop.
//!
//! A workshop's constant is the start plus a step in each layer. Every step is counted in its
//! prior's spreads, so the fit minimises the misses' squares plus the steps' own.

use anyhow::{Context, Result, ensure};
use nalgebra::{DMatrix, DVector};
use shearplane_forces::materials::{CuttingConstants, Material, MaterialClass, Spread};

use super::priors::{self, Prior};
use crate::measured::Workshop;

pub(crate) const CLASSES: [MaterialClass; 8] = [
    MaterialClass::Steel,
    MaterialClass::StainlessSteel,
    MaterialClass::HardenedSteel,
    MaterialClass::Titanium,
    MaterialClass::Nickel,
    MaterialClass::Aluminium,
    MaterialClass::CastIron,
    MaterialClass::Copper,
];
const CONSTANTS: usize = CuttingConstants::ALL.len();

/// A table's rows share their errors, so however long it is, it counts as this many cuts.
const WORTH: f64 = 12.0;
/// A doubtful workshop's spreads are this many times the usual ones.
const DOUBT: f64 = 2.0;
/// Beyond this many scatters, a miss counts in proportion and no longer by its square.
const OUTLIER: f64 = 1.5;

const MAX_ITERATIONS: usize = 200;
/// The fit ends when the cost falls by less than this.
const TOLERANCE: f64 = 1e-3;
const NUDGE: f64 = 1e-4;

/// A block of steps, one for each constant, and what a step of 1 shifts each constant by.
struct Layer {
    first_step: usize,
    spreads: DVector<f64>,
}

pub(crate) struct Layers {
    priors: Vec<Prior>,
    /// The shared layer, then each family, then each workshop.
    steps: DVector<f64>,
}

impl Layers {
    /// Gauss-Newton on the normal equations. Each workshop touches only its own few blocks, which a
    /// dense solver of least squares could not make use of.
    pub(crate) fn fit(workshops: &[&Workshop]) -> Result<Self> {
        let mut layers = Self {
            priors: CuttingConstants::ALL
                .iter()
                .map(priors::of)
                .collect::<Result<_>>()?,
            steps: DVector::zeros((1 + CLASSES.len() + workshops.len()) * CONSTANTS),
        };

        let mut cost = layers.cost(workshops)?;
        for _ in 0..MAX_ITERATIONS {
            let from = layers.steps.clone();
            let mut step = layers.newton_step(workshops)?;
            step /= step.amax().max(1.0);

            let before = cost;
            loop {
                layers.steps = &from + &step;
                cost = layers.cost(workshops)?;
                if cost <= before || step.amax() < NUDGE {
                    break;
                }
                step /= 2.0;
            }
            if before - cost < TOLERANCE {
                return Ok(layers);
            }
        }
        anyhow::bail!("the fit did not converge")
    }

    /// What all families have in common.
    pub(crate) fn shared(&self) -> CuttingConstants {
        self.constants(&self.shifts(&[self.shared_layer()]))
    }

    pub(crate) fn family(&self, class: MaterialClass) -> CuttingConstants {
        self.constants(&self.shifts(&[self.shared_layer(), self.family_layer(class, 1.0)]))
    }

    /// A material's constants, with no workshop's offsets.
    pub(crate) fn built_in(&self, material: &Material) -> CuttingConstants {
        self.constants(&self.shifts(&self.built_in_layers(material)))
    }

    /// The offsets of the workshop at this place in the fit, each in its constant's spreads.
    pub(crate) fn offsets(&self, place: usize) -> Vec<f64> {
        let first = (1 + CLASSES.len() + place) * CONSTANTS;
        self.steps.rows(first, CONSTANTS).iter().copied().collect()
    }

    fn shared_layer(&self) -> Layer {
        Layer {
            first_step: 0,
            spreads: DVector::from_fn(CONSTANTS, |index, _| self.priors[index].shared),
        }
    }

    fn family_layer(&self, class: MaterialClass, share: f64) -> Layer {
        let place = CLASSES
            .iter()
            .position(|known| *known == class)
            .unwrap_or(0);
        Layer {
            first_step: (1 + place) * CONSTANTS,
            spreads: DVector::from_fn(CONSTANTS, |index, _| share * self.priors[index].family),
        }
    }

    fn built_in_layers(&self, material: &Material) -> Vec<Layer> {
        let mut layers = vec![self.shared_layer()];
        match material.hardened_share() {
            Some(share) => layers.extend([
                self.family_layer(MaterialClass::Steel, 1.0 - share),
                self.family_layer(MaterialClass::HardenedSteel, share),
            ]),
            None => layers.push(self.family_layer(material.class(), 1.0)),
        }
        layers
    }

    fn layers_of(&self, place: usize, workshop: &Workshop) -> Vec<Layer> {
        let doubt = if workshop.is_doubtful { DOUBT } else { 1.0 };
        let spread = |index: usize, _| match CuttingConstants::ALL[index].spread {
            Spread::Linear(spread) | Spread::Logarithmic(spread) => doubt * spread,
            _ => 0.0,
        };

        let mut layers = self.built_in_layers(&workshop.material);
        layers.push(Layer {
            first_step: (1 + CLASSES.len() + place) * CONSTANTS,
            spreads: DVector::from_fn(CONSTANTS, spread),
        });
        layers
    }

    /// Each constant's distance from its start.
    fn shifts(&self, layers: &[Layer]) -> DVector<f64> {
        let shift = |layer: &Layer| {
            layer
                .spreads
                .component_mul(&self.steps.rows(layer.first_step, CONSTANTS))
        };
        layers.iter().map(shift).sum()
    }

    fn constants(&self, shifts: &DVector<f64>) -> CuttingConstants {
        let mut constants = CuttingConstants::shared();
        for ((constant, prior), shift) in CuttingConstants::ALL.iter().zip(&self.priors).zip(shifts)
        {
            let value = match constant.spread {
                Spread::Logarithmic(_) => prior.start * shift.exp(),
                _ => prior.start + shift,
            };
            constant.set(
                &mut constants,
                value.clamp(*constant.search.start(), *constant.search.end()),
            );
        }
        constants
    }

    fn misses(&self, workshop: &Workshop, shifts: &DVector<f64>) -> Result<DVector<f64>> {
        let material = workshop
            .material
            .with_cutting_constants(self.constants(shifts))?;
        let mut misses = Vec::new();
        for trial in &workshop.trials {
            misses.extend(trial.misses(&trial.predict(&material)?));
        }
        Ok(misses.into())
    }

    fn cost(&self, workshops: &[&Workshop]) -> Result<f64> {
        let mut cost = 0.5 * self.steps.norm_squared();
        for (place, workshop) in workshops.iter().enumerate() {
            let misses = self.misses(workshop, &self.shifts(&self.layers_of(place, workshop)))?;
            let loss = misses.map(|miss| OUTLIER * (miss.hypot(OUTLIER) - OUTLIER));
            cost += weight(workshop) * loss.sum();
        }
        ensure!(cost.is_finite(), "the fit's cost is not finite");
        Ok(cost)
    }

    fn newton_step(&self, workshops: &[&Workshop]) -> Result<DVector<f64>> {
        let mut curvature = DMatrix::identity(self.steps.len(), self.steps.len());
        let mut gradient = self.steps.clone();

        for (place, workshop) in workshops.iter().enumerate() {
            let layers = self.layers_of(place, workshop);
            let (own_curvature, own_gradient) =
                self.normal_equations(workshop, &self.shifts(&layers))?;
            for one in &layers {
                let mut rows = gradient.rows_mut(one.first_step, CONSTANTS);
                rows += own_gradient.component_mul(&one.spreads);
                for other in &layers {
                    let mut block = curvature
                        .view_mut((one.first_step, other.first_step), (CONSTANTS, CONSTANTS));
                    block +=
                        own_curvature.component_mul(&(&one.spreads * other.spreads.transpose()));
                }
            }
        }

        let factors = curvature
            .cholesky()
            .context("the fit's curvature is not positive")?;
        Ok(-factors.solve(&gradient))
    }

    /// The curvature and the gradient of one workshop's cost, over the shifts of its constants.
    fn normal_equations(
        &self,
        workshop: &Workshop,
        shifts: &DVector<f64>,
    ) -> Result<(DMatrix<f64>, DVector<f64>)> {
        let misses = self.misses(workshop, shifts)?;
        let weights = misses.map(|miss| (weight(workshop) * OUTLIER / miss.hypot(OUTLIER)).sqrt());

        let mut slopes = DMatrix::zeros(misses.len(), CONSTANTS);
        for index in 0..CONSTANTS {
            let mut nudged = shifts.clone();
            nudged[index] += NUDGE;
            let slope = (self.misses(workshop, &nudged)? - &misses) / NUDGE;
            slopes.set_column(index, &slope.component_mul(&weights));
        }
        Ok((
            slopes.tr_mul(&slopes),
            slopes.tr_mul(&misses.component_mul(&weights)),
        ))
    }
}

fn weight(workshop: &Workshop) -> f64 {
    (WORTH / workshop.trials.len() as f64).min(1.0)
}
