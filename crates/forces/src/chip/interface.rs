//! The temperature of the tool-chip interface, after Oxley.

use std::f64::consts::LN_10;

use shearplane_units::Temperature;

use super::plane::{PlaneCut, RakeLoad, SQRT_3, ShearPlane, TEMPERATURE_TOLERANCE};
use super::shear_zone::ShearZone;
use crate::solve::Estimate;

/// The secondary shear zone's relative thickness δ, for models that do not solve for it. It is near
/// the geometric mean of Oxley's range, 0.005 to 0.2.
const DEFAULT_SECONDARY_ZONE: f64 = 0.03;

/// The mean interface temperature is `entry + rise · exp(−decay · δ)`, where δ is the thickness of
/// the secondary shear zone as a fraction of the chip thickness.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Interface {
    /// The temperature at which the chip leaves the primary shear zone.
    pub(crate) entry: f64,
    pub(crate) rise: f64,
    pub(crate) decay: f64,
}

impl Interface {
    /// Iterates the chip's mean temperature, on which its heat capacity depends, from the guess in
    /// `chip_temperature`.
    #[inline]
    pub(crate) fn solve(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        zone: &ShearZone,
        load: &RakeLoad,
        chip_temperature: &mut Estimate,
        tolerance: f64,
    ) -> Self {
        let entry = cut.work_temperature + zone.temperature_rise;
        let friction_work = zone.stress * load.friction.max(0.0) / plane.chip_ratio;
        let (celsius, heat_capacity) = chip_temperature
            .find_root((entry, entry + 1e5), tolerance, |celsius| {
                let heat_capacity = cut.heat_capacity(celsius);
                (
                    celsius - entry - friction_work / heat_capacity,
                    (celsius, heat_capacity),
                )
            })
            .state;
        let thermal_number = cut.thermal_number(heat_capacity, celsius);
        let steepness = (thermal_number * plane.chip_ratio / load.contact).sqrt();
        // 0.9 · 10^0.06, from the fit Tint = entry + 0.9 ΔTc s 10^(0.06 − 0.195 δ s).
        const MEAN_OVER_THIN_ZONE: f64 = 1.033_338_259_347_194_6;
        Self {
            entry,
            rise: MEAN_OVER_THIN_ZONE * steepness * friction_work / heat_capacity,
            decay: 0.195 * LN_10 * steepness,
        }
    }

    /// As [`Interface::solve`], starting from the shear zone's temperature.
    pub(crate) fn usual(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        zone: &ShearZone,
        load: &RakeLoad,
    ) -> Self {
        Self::solve(
            cut,
            plane,
            zone,
            load,
            &mut Estimate::near(zone.temperature),
            TEMPERATURE_TOLERANCE,
        )
    }

    /// The interface temperature at the default δ, without thermal softening. It can exceed the
    /// melting point.
    pub(crate) fn unsoftened(&self) -> f64 {
        self.entry + self.rise * (-self.decay * DEFAULT_SECONDARY_ZONE).exp()
    }

    /// The interface temperature at the default δ, capped at the melting point.
    pub(crate) fn usual_temperature(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        zone: &ShearZone,
        load: &RakeLoad,
    ) -> f64 {
        Self::usual(cut, plane, zone, load)
            .unsoftened()
            .min(cut.material.johnson_cook().melting_temperature().celsius())
    }

    /// The interface temperature when the heat of the secondary shear zone is limited by its
    /// thermally softened strength. It stays below the melting point.
    pub(crate) fn softened(
        &self,
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        zone: &ShearZone,
        load: &RakeLoad,
    ) -> f64 {
        let law = cut.material.johnson_cook();
        let thermal_factor = |celsius| law.thermal_factor(Temperature::from_celsius(celsius));
        let strain = (plane.shear_strain
            + 0.5 * load.contact / (plane.chip_ratio * DEFAULT_SECONDARY_ZONE))
            / SQRT_3;
        // The chip's cold strength at the interface, divided by the friction stress that it must
        // carry.
        let strength_ratio = law.hardened(strain) / law.hardened(plane.middle_strain())
            * load.contact
            / (thermal_factor(zone.temperature) * load.friction).max(1e-9);
        let unsoftened = self.unsoftened();
        let melting = law.melting_temperature().celsius();
        let entry = self.entry.min(melting);

        let range = (entry, unsoftened.min(melting));
        let residual = |celsius: f64| {
            let heating = (strength_ratio * thermal_factor(celsius)).min(1.0);
            (celsius - entry - (unsoftened - entry) * heating, celsius)
        };
        Estimate::near(unsoftened)
            .find_root(range, TEMPERATURE_TOLERANCE, residual)
            .state
    }
}
