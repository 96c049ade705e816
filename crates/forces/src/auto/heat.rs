//! The mean temperature of the tool-chip interface.
//!
//! Cook's formula ("Tool wear and tool life", 1973) gives the rise as 0.4 (u/ρc) Pe^⅓, with the
//! specific cutting energy u and the Péclet number Pe = ρc v h/K. It ignores thermal softening, so
//! here the rise saturates towards the melting point.

use super::constants::EDGE_HEATING_THICKNESS;
use crate::chip::PlaneCut;

/// The dimensionless coefficient of Cook's formula.
const COOK_FACTOR: f64 = 0.4;
/// Temperature at which the thermal properties are evaluated, as a fraction of the melting point in
/// °C. It is about halfway between the workpiece and the interface.
const PROPERTY_TEMPERATURE_FRACTION: f64 = 0.35;

/// The interface temperature of one cut, as a function of the specific cutting energy.
pub(super) struct Heating {
    /// Cook's temperature rise for 1 MPa of specific energy, in kelvin.
    rise_per_energy: f64,
    work: f64,
    melting: f64,
}

impl Heating {
    pub(super) fn new(cut: &PlaneCut<'_>) -> Self {
        let melting = cut.material.johnson_cook().melting_temperature().celsius();
        let heated = PlaneCut {
            thickness: cut.thickness + EDGE_HEATING_THICKNESS,
            ..*cut
        };
        let heat_capacity = heated.heat_capacity(PROPERTY_TEMPERATURE_FRACTION * melting);
        let peclet = heated.thermal_number(heat_capacity, PROPERTY_TEMPERATURE_FRACTION * melting);

        Self {
            rise_per_energy: COOK_FACTOR * peclet.cbrt() / heat_capacity,
            work: cut.work_temperature,
            melting,
        }
    }

    /// The temperature in °C, for this specific energy in MPa.
    pub(super) fn temperature(&self, energy: f64) -> f64 {
        let rise_to_melting = self.melting - self.work;
        self.work + rise_to_melting * (self.rise_per_energy * energy / rise_to_melting).tanh()
    }
}
