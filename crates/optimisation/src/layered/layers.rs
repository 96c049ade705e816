//! The three layers of the hierarchical model: all metals, each family, and each dataset.
//!
//! A dataset's constant is the prior mean, plus a step that all metals share, a step of its family
//! and a step of its own. Every step is counted in standard deviations of its prior. A shift is a
//! sum of steps in the constant's own unit, or in its logarithm for a factor.

use nalgebra::DVector;
use shearplane_materials::{CuttingConstants, FittedConstant, Material, MaterialClass, Spread};

use super::dataset::Dataset;
use super::priors::{self, Prior};

/// The number of cutting constants.
pub(super) const CONSTANTS: usize = CuttingConstants::ALL.len();
/// The number of steps that datasets have in common: one shared block, and one for each family.
pub(super) const COMMON_STEPS: usize = (1 + MaterialClass::ALL.len()) * CONSTANTS;

/// One block of the common steps, with a step for each constant.
pub(super) struct Layer {
    /// The index of the block's first step in [`Layers::common`].
    pub(super) first_step: usize,
    /// The shift of each constant for a step of 1.
    pub(super) spreads: DVector<f64>,
}

/// The parameters of the hierarchical model: the steps of every layer.
#[derive(Debug, Clone)]
pub(super) struct Layers {
    priors: Vec<Prior>,
    /// The steps of the shared layer, and then of each family.
    pub(super) common: DVector<f64>,
    /// The steps of each dataset.
    pub(super) own: Vec<DVector<f64>>,
}

impl Layers {
    /// Layers with every step at zero, so that every constant is at its prior mean.
    pub(super) fn new(datasets: usize) -> Self {
        Self {
            priors: CuttingConstants::ALL.iter().map(priors::of).collect(),
            common: DVector::zeros(COMMON_STEPS),
            own: vec![DVector::zeros(CONSTANTS); datasets],
        }
    }

    /// The constants that all families share.
    pub(super) fn shared(&self) -> CuttingConstants {
        self.constants(&self.shifts(&[self.shared_layer()]))
    }

    pub(super) fn family(&self, class: MaterialClass) -> CuttingConstants {
        self.constants(&self.shifts(&[self.shared_layer(), self.family_layer(class, |_| 1.0)]))
    }

    /// A material's constants, with no dataset's offsets.
    pub(super) fn of_material(&self, material: &Material) -> CuttingConstants {
        self.constants(&self.shifts(&self.layers(material)))
    }

    /// One dataset's own step in one constant. Both are given by their index.
    pub(super) fn offset(&self, dataset: usize, constant: usize) -> Option<f64> {
        self.own.get(dataset)?.get(constant).copied()
    }

    /// The common layers of a material: the shared one, and those of its families.
    pub(super) fn layers(&self, material: &Material) -> Vec<Layer> {
        let families = material.family_weights().map(|(class, _)| {
            self.family_layer(class, |constant| material.family_weight(class, constant))
        });
        [self.shared_layer()].into_iter().chain(families).collect()
    }

    fn shared_layer(&self) -> Layer {
        Layer {
            first_step: 0,
            spreads: DVector::from_fn(CONSTANTS, |index, _| self.priors[index].shared),
        }
    }

    fn family_layer(&self, class: MaterialClass, weight: impl Fn(&FittedConstant) -> f64) -> Layer {
        let family = MaterialClass::ALL
            .iter()
            .position(|known| *known == class)
            .unwrap_or(0);
        Layer {
            first_step: (1 + family) * CONSTANTS,
            spreads: DVector::from_fn(CONSTANTS, |index, _| {
                weight(&CuttingConstants::ALL[index]) * self.priors[index].family
            }),
        }
    }

    /// Each constant's shift from its prior mean, summed over these common layers.
    pub(super) fn shifts(&self, layers: &[Layer]) -> DVector<f64> {
        layers
            .iter()
            .map(|layer| {
                layer
                    .spreads
                    .component_mul(&self.common.rows(layer.first_step, CONSTANTS))
            })
            .sum()
    }

    /// Each constant's shift from its prior mean in the dataset at `index`, with its own steps.
    pub(super) fn shifts_of(&self, index: usize, dataset: &Dataset) -> DVector<f64> {
        self.shifts(&self.layers(&dataset.material))
            + own_spreads(dataset).component_mul(&self.own[index])
    }

    /// The constants at these shifts from their prior means, clamped to their search ranges.
    pub(super) fn constants(&self, shifts: &DVector<f64>) -> CuttingConstants {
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

    /// The largest difference between a step here and the same step in `other`.
    pub(super) fn distance(&self, other: &Self) -> f64 {
        let pairs = self
            .own
            .iter()
            .zip(&other.own)
            .chain([(&self.common, &other.common)]);
        pairs
            .map(|(from, to)| (to - from).amax())
            .fold(0.0, f64::max)
    }

    /// These layers, moved this fraction of the way to `other`.
    pub(super) fn towards(&self, other: &Self, fraction: f64) -> Self {
        Self {
            priors: self.priors.clone(),
            common: self.common.lerp(&other.common, fraction),
            own: self
                .own
                .iter()
                .zip(&other.own)
                .map(|(from, to)| from.lerp(to, fraction))
                .collect(),
        }
    }
}

/// The shift of each constant for a step of 1 in a dataset's own layer.
pub(super) fn own_spreads(dataset: &Dataset) -> DVector<f64> {
    DVector::from_fn(CONSTANTS, |index, _| {
        match CuttingConstants::ALL[index].spread {
            Spread::Linear(spread) | Spread::Logarithmic(spread) => {
                dataset.spread_factor() * spread
            }
            _ => 0.0,
        }
    })
}
