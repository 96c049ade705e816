//! A trial: one cut with its measurements, and their residuals against a prediction.

use shearplane_forces::drilling::DrillingCut;
use shearplane_forces::{CutError, Forces, Model, Prediction};
use shearplane_materials::Material;
use shearplane_units::{Force, Hardness, Length, OutOfRange, Temperature, Torque, check};

use super::cut::{Cut, on_lever};

// The usual scatter of one measurement about a good model, as a fraction of its value. Each
// residual is divided by its scatter.
const CUTTING_SCATTER: f64 = 0.05;
const THRUST_SCATTER: f64 = 0.10;
const FLANK_SCATTER: f64 = 0.25;
const CHIP_SCATTER: f64 = 0.2;
const TEMPERATURE_SCATTER: f64 = 0.04;

/// Absolute zero, in °C.
const ABSOLUTE_ZERO: f64 = -273.15;

/// A force component below this fraction of the cutting force has its error scaled by that fraction
/// of the cutting force, and not by its own size.
const SMALL_COMPONENT: f64 = 0.1;

/// A cut, and what was measured in it.
#[derive(Debug, Clone, PartialEq)]
pub struct Trial {
    cut: Cut,
    total: [Option<Force>; 3],
    flank: [Option<Force>; 3],
    chip_thickness: Option<Length>,
    interface_temperature: Option<Temperature>,
    hardness: Option<Hardness>,
}

impl Trial {
    /// A cut with its measured cutting force, and the feed and passive force where they are known.
    ///
    /// # Errors
    ///
    /// If the cutting force is not positive, or a force is not finite or is larger in size than 10
    /// MN.
    pub fn new(
        cut: Cut,
        cutting: Force,
        feed: Option<Force>,
        passive: Option<Force>,
    ) -> Result<Self, OutOfRange> {
        let cutting = check("measured cutting force", cutting, 1e-3..=1e7)?;
        let total = [
            Some(cutting),
            signed("measured feed force", feed)?,
            signed("measured passive force", passive)?,
        ];
        Ok(Self::with_total(cut, total))
    }

    /// A drilled hole with its measured thrust and torque, where they are known.
    ///
    /// # Errors
    ///
    /// If the thrust or the torque is not positive, or is beyond any machine.
    pub fn drilling(
        cut: DrillingCut,
        thrust: Option<Force>,
        torque: Option<Torque>,
    ) -> Result<Self, OutOfRange> {
        let thrust = thrust
            .map(|thrust| check("measured thrust", thrust, 1e-3..=1e7))
            .transpose()?;
        let torque = torque
            .map(|torque| check("measured torque", torque, 1e-6..=1e6))
            .transpose()?;
        let cutting = torque.map(|torque| on_lever(torque, &cut));
        Ok(Self::with_total(
            Cut::Drilling(cut),
            [cutting, thrust, None],
        ))
    }

    fn with_total(cut: Cut, total: [Option<Force>; 3]) -> Self {
        Self {
            cut,
            total,
            flank: [None; 3],
            chip_thickness: None,
            interface_temperature: None,
            hardness: None,
        }
    }

    pub(super) fn is_drilling(&self) -> bool {
        matches!(self.cut, Cut::Drilling(_))
    }

    /// Adds the parts of the cutting, feed and passive force that act on the flank, as a feed-stop
    /// test measures them.
    ///
    /// # Errors
    ///
    /// If a force is not finite, or is larger in size than 10 MN.
    pub fn with_flank(mut self, flank: [Option<Force>; 3]) -> Result<Self, OutOfRange> {
        for (kept, force) in self.flank.iter_mut().zip(flank) {
            *kept = signed("measured flank force", force)?;
        }
        Ok(self)
    }

    /// Adds the measured chip thickness.
    ///
    /// # Errors
    ///
    /// If the thickness is outside 0.1 µm to 100 mm.
    pub fn with_chip_thickness(self, thickness: Length) -> Result<Self, OutOfRange> {
        Ok(Self {
            chip_thickness: Some(check("measured chip thickness", thickness, 1e-4..=100.0)?),
            ..self
        })
    }

    /// Adds the mean temperature between chip and rake face, as a tool-work thermocouple gives it.
    ///
    /// # Errors
    ///
    /// If the temperature is outside 0 to 2500 °C.
    pub fn with_interface_temperature(self, temperature: Temperature) -> Result<Self, OutOfRange> {
        let temperature = check("measured interface temperature", temperature, 0.0..=2500.0)?;
        Ok(Self {
            interface_temperature: Some(temperature),
            ..self
        })
    }

    /// Sets the workpiece's hardness in this cut, for trials that differ in hardness.
    #[must_use]
    pub fn with_hardness(self, hardness: Hardness) -> Self {
        Self {
            hardness: Some(hardness),
            ..self
        }
    }

    /// The chip's measured thickness.
    pub fn chip_thickness(&self) -> Option<Length> {
        self.chip_thickness
    }

    /// The measured temperature of the tool-chip interface.
    pub fn interface_temperature(&self) -> Option<Temperature> {
        self.interface_temperature
    }

    /// What the default model predicts for this cut, at the trial's hardness if it has one.
    ///
    /// # Errors
    ///
    /// As [`Cut::predict`], or if the material cannot have that hardness.
    pub fn predict(&self, material: &Material) -> Result<Prediction, CutError> {
        match self
            .hardness
            .filter(|hardness| *hardness != material.hardness())
        {
            Some(hardness) => self
                .cut
                .predict(&material.with_hardness(hardness)?, Model::Auto),
            None => self.cut.predict(material, Model::Auto),
        }
    }

    pub(super) fn hardness_in(&self, material: &Material) -> Hardness {
        self.hardness.unwrap_or(material.hardness())
    }

    /// The cut that was measured.
    pub fn cut(&self) -> &Cut {
        &self.cut
    }

    /// The measured cutting, feed and passive force.
    pub fn measured(&self) -> [Option<Force>; 3] {
        self.total
    }

    /// The relative errors (predicted − measured)/|measured| of the cutting, feed and passive
    /// force. A force that was not measured, or is zero, has none.
    pub fn errors(&self, predicted: Forces) -> [Option<f64>; 3] {
        std::array::from_fn(|axis| {
            let measured = self.total[axis]
                .map(Force::newtons)
                .filter(|measured| measured.abs() > 1e-6)?;
            Some((predicted.components()[axis].newtons() - measured) / measured.abs())
        })
    }

    /// The total force by the default model.
    pub(super) fn predicted(&self, material: &Material) -> Result<Forces, CutError> {
        Ok(self.predict(material)?.total())
    }

    pub(super) fn has_chip(&self) -> bool {
        self.chip_thickness.is_some()
    }

    /// The number of measured values, which is the number of residuals.
    pub(crate) fn count(&self) -> usize {
        self.total.iter().chain(&self.flank).flatten().count()
            + usize::from(self.has_chip())
            + usize::from(self.interface_temperature.is_some())
    }

    /// Each measurement's residual, in units of its usual scatter: what a fit minimises.
    pub fn misses(&self, prediction: &Prediction) -> impl Iterator<Item = f64> + use<> {
        let small = SMALL_COMPONENT * self.total[0].map_or(1.0, Force::newtons);
        // asinh acts as a logarithm for forces of ordinary size, yet stays finite through zero.
        let stretched = move |force: Force| (2.0 * force.newtons() / small).asinh();
        let residual = move |measured: Option<Force>, predicted: Force, scatter: f64| {
            Some((stretched(predicted) - stretched(measured?)) / scatter)
        };

        let total = prediction.total().components();
        let flank = prediction.flank.components();
        let scatters = [CUTTING_SCATTER, THRUST_SCATTER, THRUST_SCATTER];
        let total = [0, 1, 2].map(|axis| residual(self.total[axis], total[axis], scatters[axis]));
        let flank = [0, 1, 2].map(|axis| residual(self.flank[axis], flank[axis], FLANK_SCATTER));
        let chip = self
            .chip_thickness
            .map(|measured| (prediction.chip_thickness() / measured).ln() / CHIP_SCATTER);

        let kelvin = |temperature: Temperature| temperature.celsius() - ABSOLUTE_ZERO;
        let heat = self.interface_temperature.map(|measured| {
            (kelvin(prediction.interface_temperature) / kelvin(measured)).ln() / TEMPERATURE_SCATTER
        });

        total.into_iter().chain(flank).chain([chip, heat]).flatten()
    }
}

fn signed(name: &'static str, force: Option<Force>) -> Result<Option<Force>, OutOfRange> {
    force
        .map(|force| check(name, force, -1e7..=1e7))
        .transpose()
}

/// Mean absolute relative errors of the cutting, feed and passive force, as fractions.
pub fn mean_errors(errors: impl IntoIterator<Item = [Option<f64>; 3]> + Clone) -> [Option<f64>; 3] {
    std::array::from_fn(|axis| {
        let known = errors.clone().into_iter().filter_map(|errors| errors[axis]);
        let (sum, count) = known.fold((0.0, 0.0), |(sum, count), error| {
            (sum + error.abs(), count + 1.0)
        });
        (count > 0.0).then(|| sum / count)
    })
}
