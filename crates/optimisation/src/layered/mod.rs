//! Fits the constants of every family of metals to the measurements of many workshops at once.

mod backing;
mod dataset;
mod layers;
mod milling;
mod priors;
mod solver;

use std::collections::BTreeMap;

use backing::Scatter;
pub use dataset::Dataset;
use layers::Layers;
pub use milling::{MillComparison, MillObservation, MillReading};
use shearplane_materials::{
    Backing, CuttingConstants, Fit, Material, MaterialClass, MaterialError,
};
use solver::{Linearisation, Solution};

use crate::CalibrationError;

/// The constants of one family, and the measured cuts behind them.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct FamilyFit {
    /// The constants, with no dataset's offsets.
    pub constants: CuttingConstants,
    /// What the family's cuts cover, and the errors to expect in another workshop.
    pub backing: Backing,
}

/// A hierarchical fit of the default model's constants, in three layers: what all metals share,
/// each family, and each [`Dataset`]. The built-in materials' constants come from such a fit.
///
/// ```
/// use shearplane_optimisation::forces::materials::{Material, MaterialClass};
/// use shearplane_optimisation::forces::units::{Force, Length, Speed};
/// use shearplane_optimisation::forces::{OrthogonalCut, geometry::Tool};
/// use shearplane_optimisation::{Cut, Dataset, LayeredFit, Trial};
///
/// let (speed, mm) = (Speed::from_m_per_min(200.0), Length::from_mm);
/// let cut = Cut::Straight(OrthogonalCut::new(Tool::DEFAULT, speed, mm(0.2), mm(2.0))?);
/// let synthetic = Trial::new(cut, Force::from_newtons(900.0), None, None)?;
/// let steel = Material::built_in("c45")?.clone();
/// let fit = LayeredFit::new(&[Dataset::new("Our shop", steel).with_trials([synthetic])])?;
/// assert_eq!(fit.family(MaterialClass::Steel).backing.laboratories, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct LayeredFit {
    datasets: Vec<Dataset>,
    layers: Layers,
    linearisations: Vec<Linearisation>,
    shared: FamilyFit,
    families: BTreeMap<MaterialClass, FamilyFit>,
}

impl LayeredFit {
    /// Fits all the datasets at once, by robust least squares. Each layer is held near the one
    /// above it. The built-in constants play no part, so a fit without a laboratory has not seen
    /// it.
    ///
    /// # Errors
    ///
    /// [`CalibrationError::TooFewTrials`] if there is no dataset, or one has no measurement, and
    /// [`CalibrationError::Cut`] if a cut cannot be predicted or the fit does not converge.
    pub fn new(datasets: &[Dataset]) -> Result<Self, CalibrationError> {
        if datasets.is_empty() || datasets.iter().any(Dataset::is_empty) {
            return Err(CalibrationError::TooFewTrials {
                given: 0,
                needed: 1,
            });
        }

        Self::of_solution(datasets.to_vec(), solver::fit(datasets)?)
    }

    /// The fit to every dataset but this laboratory's, for leave-one-laboratory-out validation.
    ///
    /// The search starts from this fit, and ends at the minimum that the other datasets have alone.
    ///
    /// # Errors
    ///
    /// As [`Self::new`].
    pub fn without(&self, laboratory: &str) -> Result<Self, CalibrationError> {
        let kept: Vec<usize> = (0..self.datasets.len())
            .filter(|index| self.datasets[*index].laboratory != laboratory)
            .collect();
        if kept.is_empty() {
            return Err(CalibrationError::TooFewTrials {
                given: 0,
                needed: 1,
            });
        }
        let datasets: Vec<Dataset> = kept
            .iter()
            .map(|index| self.datasets[*index].clone())
            .collect();
        let mut layers = self.layers.clone();
        layers.own = kept
            .iter()
            .map(|index| self.layers.own[*index].clone())
            .collect();
        let linearisations = kept
            .iter()
            .map(|index| self.linearisations[*index].clone())
            .collect();
        // A stalled warm start would still depend on the omitted laboratory, so a cold start
        // replaces it.
        let solution = solver::refit(&datasets, (layers, linearisations))
            .or_else(|_| solver::fit(&datasets))?;
        Self::of_solution(datasets, solution)
    }

    fn of_solution(
        datasets: Vec<Dataset>,
        (layers, linearisations): Solution,
    ) -> Result<Self, CalibrationError> {
        let scatter = Scatter::new(&layers, &datasets)?;
        let mut families = BTreeMap::new();
        for &class in MaterialClass::ALL {
            let family = FamilyFit {
                constants: layers.family(class),
                backing: scatter.backing(Some(class))?,
            };
            families.insert(class, family);
        }
        let shared = FamilyFit {
            constants: layers.shared(),
            backing: scatter.backing(None)?,
        };
        Ok(Self {
            datasets,
            layers,
            linearisations,
            shared,
            families,
        })
    }

    /// The constants that all families share, with the errors to expect in an unmeasured family.
    pub const fn shared(&self) -> &FamilyFit {
        &self.shared
    }

    /// One family's constants. A family with no dataset keeps the shared ones.
    pub fn family(&self, class: MaterialClass) -> &FamilyFit {
        self.families.get(&class).unwrap_or(&self.shared)
    }

    /// The material with the constants and the expected errors that this fit gives its family.
    ///
    /// # Errors
    ///
    /// As [`Material::with_fit`].
    pub fn material(&self, material: &Material) -> Result<Material, MaterialError> {
        let backing = material.blended_backing(|class| self.family(class).backing.clone());
        let constants = self.layers.of_material(material);
        material.with_fit(Fit::new(constants, &backing, "a layered fit", &[]))
    }

    /// How far the dataset at this index lies from its family in the constant with this key, such
    /// as `strength`, in standard deviations of that offset's prior. It is `None` if there is no
    /// such dataset or key.
    pub fn offset(&self, dataset: usize, key: &str) -> Option<f64> {
        let constant = CuttingConstants::ALL
            .iter()
            .position(|constant| constant.key == key)?;
        self.layers.offset(dataset, constant)
    }
}
