//! The solver of the layered fit.
//!
//! A dataset's constant is the prior's start plus a step in each layer. Every step is counted in
//! its prior's standard deviations, so the fit minimises the residuals' loss plus half the steps'
//! squares.

use nalgebra::{DMatrix, DVector};
use shearplane_forces::CutError;
use shearplane_materials::{CuttingConstants, Material, MaterialClass, Spread};

use super::dataset::Dataset;
use super::priors::{self, Prior};
use crate::{CalibrationError, robust};

const CONSTANTS: usize = CuttingConstants::ALL.len();
/// The shared block of steps and one block for each family come before the datasets' blocks.
const FIRST_DATASET_BLOCK: usize = 1 + MaterialClass::ALL.len();

const NOT_CONVERGED: CutError = CutError::NotConverged("the layered fit");
const MAX_ITERATIONS: usize = 200;
/// The fit ends when the cost falls by less than this.
const TOLERANCE: f64 = 1e-3;
/// The step of the forward differences, and the shortest step that the line search tries.
const NUDGE: f64 = 1e-4;

/// A block of steps, one for each constant, and what a step of 1 shifts each constant by.
struct Layer {
    first_step: usize,
    spreads: DVector<f64>,
}

#[derive(Debug, Clone)]
pub(super) struct Layers {
    priors: Vec<Prior>,
    /// The shared layer, then each family, then each dataset.
    steps: DVector<f64>,
}

impl Layers {
    /// Gauss-Newton on the normal equations. Each dataset touches only its own few blocks, which a
    /// dense solver of least squares could not make use of.
    pub(super) fn fit(datasets: &[Dataset]) -> Result<Self, CalibrationError> {
        let mut layers = Self {
            priors: CuttingConstants::ALL.iter().map(priors::of).collect(),
            steps: DVector::zeros((FIRST_DATASET_BLOCK + datasets.len()) * CONSTANTS),
        };

        let mut cost = layers.cost(datasets)?;
        for _ in 0..MAX_ITERATIONS {
            let from = layers.steps.clone();
            let mut step = layers.newton_step(datasets)?;
            step /= step.amax().max(1.0);

            let before = cost;
            loop {
                layers.steps = &from + &step;
                cost = layers.cost(datasets)?;
                if cost <= before || step.amax() < NUDGE {
                    break;
                }
                step /= 2.0;
            }
            if before - cost < TOLERANCE {
                return Ok(layers);
            }
        }
        Err(NOT_CONVERGED.into())
    }

    /// What all families have in common.
    pub(super) fn shared(&self) -> CuttingConstants {
        self.constants(&self.shifts(&[self.shared_layer()]))
    }

    pub(super) fn family(&self, class: MaterialClass) -> CuttingConstants {
        self.constants(&self.shifts(&[self.shared_layer(), self.family_layer(class, 1.0)]))
    }

    /// A material's constants, with no dataset's offsets.
    pub(super) fn of_material(&self, material: &Material) -> CuttingConstants {
        self.constants(&self.shifts(&self.material_layers(material)))
    }

    /// A dataset's step in one constant, both by their index.
    pub(super) fn offset(&self, dataset: usize, constant: usize) -> Option<f64> {
        let mut blocks = self
            .steps
            .as_slice()
            .chunks(CONSTANTS)
            .skip(FIRST_DATASET_BLOCK);
        blocks.nth(dataset)?.get(constant).copied()
    }

    fn shared_layer(&self) -> Layer {
        Layer {
            first_step: 0,
            spreads: DVector::from_fn(CONSTANTS, |index, _| self.priors[index].shared),
        }
    }

    fn family_layer(&self, class: MaterialClass, weight: f64) -> Layer {
        let family = MaterialClass::ALL
            .iter()
            .position(|known| *known == class)
            .unwrap_or(0);
        Layer {
            first_step: (1 + family) * CONSTANTS,
            spreads: DVector::from_fn(CONSTANTS, |index, _| weight * self.priors[index].family),
        }
    }

    fn material_layers(&self, material: &Material) -> Vec<Layer> {
        let mut layers = vec![self.shared_layer()];
        let families = material.family_weights();
        layers.extend(families.map(|(class, weight)| self.family_layer(class, weight)));
        layers
    }

    fn layers_of(&self, dataset_index: usize, dataset: &Dataset) -> Vec<Layer> {
        let factor = dataset.spread_factor();
        let spread = |index: usize, _| match CuttingConstants::ALL[index].spread {
            Spread::Linear(spread) | Spread::Logarithmic(spread) => factor * spread,
            _ => 0.0,
        };

        let mut layers = self.material_layers(&dataset.material);
        layers.push(Layer {
            first_step: (FIRST_DATASET_BLOCK + dataset_index) * CONSTANTS,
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

    fn residuals(
        &self,
        dataset: &Dataset,
        shifts: &DVector<f64>,
    ) -> Result<DVector<f64>, CalibrationError> {
        dataset.residuals(self.constants(shifts))
    }

    fn cost(&self, datasets: &[Dataset]) -> Result<f64, CalibrationError> {
        let mut cost = 0.5 * self.steps.norm_squared();
        for (index, dataset) in datasets.iter().enumerate() {
            let residuals =
                self.residuals(dataset, &self.shifts(&self.layers_of(index, dataset)))?;
            let loss = residuals.map(robust::loss);
            cost += dataset.weight() * loss.sum();
        }
        if !cost.is_finite() {
            return Err(NOT_CONVERGED.into());
        }
        Ok(cost)
    }

    fn newton_step(&self, datasets: &[Dataset]) -> Result<DVector<f64>, CalibrationError> {
        let mut curvature = DMatrix::identity(self.steps.len(), self.steps.len());
        let mut gradient = self.steps.clone();

        for (index, dataset) in datasets.iter().enumerate() {
            let layers = self.layers_of(index, dataset);
            let (own_curvature, own_gradient) =
                self.normal_equations(dataset, &self.shifts(&layers))?;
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

        let factors = curvature.cholesky().ok_or(NOT_CONVERGED)?;
        Ok(-factors.solve(&gradient))
    }

    /// The curvature and the gradient of one dataset's cost, over the shifts of its constants.
    fn normal_equations(
        &self,
        dataset: &Dataset,
        shifts: &DVector<f64>,
    ) -> Result<(DMatrix<f64>, DVector<f64>), CalibrationError> {
        let residuals = self.residuals(dataset, shifts)?;
        let weights =
            residuals.map(|residual| (dataset.weight() * robust::weight(residual)).sqrt());

        let mut slopes = DMatrix::zeros(residuals.len(), CONSTANTS);
        for index in 0..CONSTANTS {
            let mut nudged = shifts.clone();
            nudged[index] += NUDGE;
            let slope = (self.residuals(dataset, &nudged)? - &residuals) / NUDGE;
            slopes.set_column(index, &slope.component_mul(&weights));
        }
        Ok((
            slopes.tr_mul(&slopes),
            slopes.tr_mul(&residuals.component_mul(&weights)),
        ))
    }
}
