//! Flow stress and temperature in the primary shear zone, after Oxley.

use std::f64::consts::LOG10_E;

use shearplane_units::{StrainRate, Temperature};

use super::plane::{PlaneCut, SQRT_3, ShearPlane, TEMPERATURE_TOLERANCE};
use crate::solve::Estimate;

/// C₀, the shear zone's length over its thickness, for models that do not solve for it. It is the
/// middle of the range, 2 to 10, in which Oxley's theory is usually searched.
const DEFAULT_STRAIN_RATE_CONSTANT: f64 = 6.0;

/// The fraction of the shear zone's temperature rise that is reached at its middle plane.
const HEATING_AT_MIDDLE: f64 = 0.9;

/// The state on the middle plane of the primary shear zone.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ShearZone {
    /// The shear flow stress k.
    pub(crate) stress: f64,
    pub(crate) temperature: f64,
    /// The temperature rise across the whole shear zone, in kelvin.
    pub(crate) temperature_rise: f64,
    /// The equivalent strain rate, in 1/s.
    pub(crate) strain_rate: f64,
}

impl ShearPlane {
    /// The equivalent strain on the zone's middle plane.
    #[inline]
    pub(crate) fn middle_strain(&self) -> f64 {
        self.shear_strain / (2.0 * SQRT_3)
    }
}

impl ShearZone {
    /// Solves for the temperature at which plastic heating and thermal softening agree. `hardened`
    /// is the cold, quasi-static flow stress at the middle plane's strain.
    #[inline]
    pub(crate) fn solve(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        hardened: f64,
        strain_rate_constant: f64,
        temperature: &mut Estimate,
        tolerance: f64,
    ) -> Self {
        let law = cut.material.johnson_cook();
        let strain_rate = strain_rate(cut, plane, strain_rate_constant);
        let cold = hardened * law.rate_factor(StrainRate::from_per_second(strain_rate)) / SQRT_3;
        let softened = |celsius| cold * law.thermal_factor(Temperature::from_celsius(celsius));
        Self {
            strain_rate,
            ..Self::heated(cut, plane, softened, temperature, tolerance)
        }
    }

    /// The shear zone for a model that supplies its own flow stress. The strain rate is unknown,
    /// and is left at zero.
    pub(crate) fn at_stress(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        stress: f64,
        guess: f64,
    ) -> Self {
        Self::heated(
            cut,
            plane,
            |_| stress,
            &mut Estimate::near(guess),
            TEMPERATURE_TOLERANCE,
        )
    }

    /// Solves the zone's heat balance for a shear flow stress that depends on the temperature.
    #[inline]
    fn heated(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        stress_at: impl Fn(f64) -> f64,
        temperature: &mut Estimate,
        tolerance: f64,
    ) -> Self {
        let tan_shear = plane.angle.sin / plane.angle.cos;
        let range = (
            cut.work_temperature,
            cut.material.johnson_cook().melting_temperature().celsius(),
        );
        temperature
            .find_root(range, tolerance, |celsius| {
                let stress = stress_at(celsius);
                let heat_capacity = cut.heat_capacity(celsius);
                let into_work =
                    heat_into_work(cut.thermal_number(heat_capacity, celsius) * tan_shear);
                let temperature_rise =
                    (1.0 - into_work) * stress * plane.shear_strain / heat_capacity;
                let residual =
                    celsius - cut.work_temperature - HEATING_AT_MIDDLE * temperature_rise;
                (
                    residual,
                    Self {
                        stress,
                        temperature: celsius,
                        temperature_rise,
                        strain_rate: 0.0,
                    },
                )
            })
            .state
    }

    /// As [`ShearZone::solve`], with the default C₀ and initial guess, and with the flow stress
    /// multiplied by `strength`.
    pub(crate) fn usual(cut: &PlaneCut<'_>, plane: &ShearPlane, strength: f64) -> Self {
        let hardened = strength
            * cut
                .material
                .johnson_cook()
                .hardened(plane.middle_strain())
                .mpa();
        Self::solve(
            cut,
            plane,
            hardened,
            DEFAULT_STRAIN_RATE_CONSTANT,
            &mut Self::first_guess(cut),
            TEMPERATURE_TOLERANCE,
        )
    }

    /// As [`ShearZone::at_stress`], with the strain rate of the default C₀ and the default initial
    /// guess.
    pub(crate) fn usual_at_stress(cut: &PlaneCut<'_>, plane: &ShearPlane, stress: f64) -> Self {
        Self {
            strain_rate: strain_rate(cut, plane, DEFAULT_STRAIN_RATE_CONSTANT),
            ..Self::at_stress(cut, plane, stress, Self::first_guess(cut).at)
        }
    }

    pub(crate) fn first_guess(cut: &PlaneCut<'_>) -> Estimate {
        let melting = cut.material.johnson_cook().melting_temperature().celsius();
        Estimate {
            at: 0.8 * cut.work_temperature + 0.2 * melting,
            slope: 1.4,
        }
    }
}

/// The equivalent strain rate of a zone whose length is C₀ times its thickness.
#[inline]
fn strain_rate(cut: &PlaneCut<'_>, plane: &ShearPlane, strain_rate_constant: f64) -> f64 {
    let shear_speed = cut.speed * cut.rake.cos / plane.minus_rake.cos;
    strain_rate_constant * shear_speed * plane.angle.sin / (SQRT_3 * cut.thickness)
}

/// The fraction β of the shear zone's heat that is conducted into the workpiece, from Rt tan φ.
#[inline]
fn heat_into_work(thermal_number: f64) -> f64 {
    let decades = thermal_number.ln() * LOG10_E;
    let share = if decades <= 1.0 {
        0.5 - 0.35 * decades
    } else {
        0.3 - 0.15 * decades
    };
    share.clamp(0.0, 1.0)
}
