//! The form of the default model that material files of format 1 were calibrated to. It is kept so
//! that those files give the same forces.
//!
//! The flow stress is the material's own law in Oxley's shear zone, scaled towards a typical value.
//! The friction depends on Oxley's interface temperature for a nominal chip.

use std::ops::RangeInclusive;

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material, MaterialClass};
use shearplane_units::{Angle, StrainRate};

use super::built_up_edge;
use super::constants::EDGE_HEATING_THICKNESS;
use super::flank::Flank;
use super::shear_plane::{self, clamp_to};
use super::solution::Solution;
use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, ShearPlane, ShearZone};

/// Absolute zero, in °C.
const ABSOLUTE_ZERO: f64 = -273.15;

/// Equivalent strain at which the flow stresses of different metals are compared.
const TYPICAL_STRAIN: f64 = 1.0;
/// Strain rate at which flow stresses are compared, in 1/s.
const TYPICAL_STRAIN_RATE: f64 = 1e4;
/// Homologous temperature at which flow stresses are compared.
const TYPICAL_HOMOLOGOUS_TEMPERATURE: f64 = 0.25;
/// The flow stress, in MPa, at which a metal's published law is used unscaled. A rounded best fit.
const TYPICAL_FLOW_STRESS: f64 = 1000.0;
/// The stress in the cut grows as the published flow stress to the power of 1 minus this exponent.
/// A rounded best fit.
const STRENGTH_COMPRESSION: f64 = 0.55;

/// The rise of the friction angle for each degree of rake. Assumed: it makes the cutting force
/// change by about 1 % a degree, the handbook rule.
const FRICTION_PER_RAKE: f64 = 0.4;
/// The interface temperature at which a material's friction angle is stated, divided by the melting
/// point, both in kelvin.
const REFERENCE_TEMPERATURE_RATIO: f64 = 0.7;
/// Friction angle of the nominal chip that gives the interface temperature, in degrees.
const NOMINAL_FRICTION: f64 = 30.0;
/// Lag of the nominal chip's shear angle behind Merchant's, in degrees.
const NOMINAL_SHEAR_LAG: f64 = 4.0;
/// The range of interface temperature, divided by its reference, over which the friction varies.
const RELATIVE_TEMPERATURE_RANGE: RangeInclusive<f64> = 0.4..=4.0;
/// Temperature scale of the transition to a built-up edge, in kelvin.
const BUILT_UP_EDGE_WIDTH: f64 = 25.0;

pub(super) fn solve(cut: &PlaneCut<'_>, tool: &Tool, constants: &CuttingConstants) -> Solution {
    let material = cut.material;
    let cut = shear_plane::with_effective_rake(cut, tool, constants);
    let compression = compression(material);

    // The temperature of a nominal chip sets the friction, so the two need no iteration.
    let heated = PlaneCut {
        thickness: cut.thickness + EDGE_HEATING_THICKNESS,
        ..cut
    };
    let (plane, zone, load) = chip_with(&heated, NOMINAL_FRICTION, NOMINAL_SHEAR_LAG, compression);
    let contact = Interface::usual(&heated, &plane, &zone, &load).unsoftened();
    let melting = material.johnson_cook().melting_temperature().celsius();
    let relative_temperature =
        (contact - ABSOLUTE_ZERO) / (melting - ABSOLUTE_ZERO) / REFERENCE_TEMPERATURE_RATIO;

    let built_up_edge = match material.class() {
        MaterialClass::Steel => {
            let overheating = contact - constants.built_up_edge.celsius();
            built_up_edge::formation(overheating, BUILT_UP_EDGE_WIDTH)
        }
        _ => 0.0,
    };
    let softening = constants.friction_softening.degrees()
        * clamp_to(relative_temperature, RELATIVE_TEMPERATURE_RANGE).ln();
    let friction = constants.friction.degrees()
        - (1.0 - built_up_edge) * softening
        - built_up_edge * constants.built_up_edge_effect * built_up_edge::FRICTION_RELIEF;

    let (plane, zone, load) = chip_with(
        &cut,
        friction,
        constants.shear_lag.degrees(),
        compression * constants.strength,
    );
    let interface_temperature =
        Interface::usual(&cut, &plane, &zone, &load).softened(&cut, &plane, &zone, &load);
    let chip = Chip {
        rake: cut.rake,
        plane,
        zone,
        load,
        interface_temperature,
        residual: 0.0,
    };
    Solution {
        chip,
        flank: Flank::new(material, tool, constants, zone.stress, 0.0, built_up_edge),
        thrust_direction: Angle::ZERO,
        load_bearing_share: 1.0,
        built_up_edge,
    }
}

/// The factor that scales a published flow stress towards a typical one. Hard metals shear in
/// narrow, hot bands, and soft ones harden far more at cutting strain rates than their slow tests
/// show.
fn compression(material: &Material) -> f64 {
    let law = material.johnson_cook();
    let rate = StrainRate::from_per_second(TYPICAL_STRAIN_RATE);
    let temperature = law.reference_temperature() * (1.0 - TYPICAL_HOMOLOGOUS_TEMPERATURE)
        + law.melting_temperature() * TYPICAL_HOMOLOGOUS_TEMPERATURE;
    let flow_stress = law.flow_stress(TYPICAL_STRAIN, rate, temperature);

    (TYPICAL_FLOW_STRESS / flow_stress.mpa()).powf(STRENGTH_COMPRESSION)
}

/// The chip for a friction angle at zero rake and a shear lag, both in degrees.
fn chip_with(
    cut: &PlaneCut<'_>,
    friction: f64,
    lag: f64,
    strength: f64,
) -> (ShearPlane, ShearZone, RakeLoad) {
    let friction = friction.to_radians() + FRICTION_PER_RAKE * cut.rake.radians;
    let (plane, load) = shear_plane::solve(cut.rake, friction, lag.to_radians());
    (plane, ShearZone::usual(cut, &plane, strength), load)
}
