//! The mean temperature between chip and rake face.
//!
//! Cook's law ("Tool wear and tool life", 1973) gives the rise as 0.4 (u/ρc) Pe^⅓, with u the
//! energy spent on unit volume and Pe = ρc v h/K. It knows no softening, so here the rise fades
//! towards the melting point.

use super::constants::EDGE_HEATING;
use crate::chip::PlaneCut;

const COOK_FACTOR: f64 = 0.4;
/// The thermal properties are taken at this share of the melting point in °C, about halfway
/// between the work and the interface.
const MEAN_WARMTH: f64 = 0.35;

/// How one cut turns energy into temperature.
pub(super) struct Heating {
    /// Cook's rise for 1 MPa of specific energy, in kelvin.
    rise_per_energy: f64,
    work: f64,
    melting: f64,
}

impl Heating {
    pub(super) fn new(cut: &PlaneCut<'_>) -> Self {
        let melting = cut.material.johnson_cook().melting_temperature().celsius();
        let heated = PlaneCut {
            thickness: cut.thickness + EDGE_HEATING,
            ..*cut
        };
        let heat_capacity = heated.heat_capacity(MEAN_WARMTH * melting);
        let peclet = heated.thermal_number(heat_capacity, MEAN_WARMTH * melting);

        Self {
            rise_per_energy: COOK_FACTOR * peclet.cbrt() / heat_capacity,
            work: cut.work_temperature,
            melting,
        }
    }

    /// The temperature in °C, for this specific energy in MPa.
    pub(super) fn temperature(&self, energy: f64) -> f64 {
        let room = self.melting - self.work;
        self.work + room * (self.rise_per_energy * energy / room).tanh()
    }
}
