//! The form of the default model that material files of format 1 were calibrated to. It stays so
//! that they keep their forces.
//!
//! The flow stress is the material's own law in Oxley's shear zone, drawn towards a typical one.
//! The friction follows Oxley's contact temperature for a nominal chip.

use std::ops::RangeInclusive;

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material, MaterialClass};
use shearplane_units::{Angle, StrainRate};

use super::built_up_edge;
use super::constants::EDGE_HEATING;
use super::flank::Flank;
use super::shear_plane::{self, within};
use super::solution::Solution;
use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, ShearPlane, ShearZone};

const ABSOLUTE_ZERO: f64 = -273.15;

/// A flow stress is compared with others at this strain.
const TYPICAL_STRAIN: f64 = 1.0;
/// And at this rate, in 1/s.
const TYPICAL_STRAIN_RATE: f64 = 1e4;
/// And at this share of the way to melting.
const TYPICAL_WARMTH: f64 = 0.25;
/// A metal of this flow stress, in MPa, cuts as its published law says. Chosen.
const TYPICAL_FLOW_STRESS: f64 = 1000.0;
/// The stress in the cut grows as this power less than the published flow stress. Chosen.
const STRENGTH_COMPRESSION: f64 = 0.55;

/// The rise of the friction angle for each degree of rake. Assumed: it makes the cutting force
/// change by about 1 % a degree, the handbook rule.
const FRICTION_PER_RAKE: f64 = 0.4;
/// The contact temperature at which a material's friction angle is stated, over absolute melting.
const REFERENCE_CONTACT: f64 = 0.7;
/// The friction angle, in degrees, of the nominal chip that gives the contact temperature.
const NOMINAL_FRICTION: f64 = 30.0;
/// That chip's shear lag, in degrees.
const NOMINAL_SHEAR_LAG: f64 = 4.0;
/// The contact temperature over its reference, where the friction follows it.
const HEAT_RANGE: RangeInclusive<f64> = 0.4..=4.0;
/// A built-up edge comes and goes over about this many kelvin.
const BUILT_UP_EDGE_WIDTH: f64 = 25.0;

pub(super) fn solve(cut: &PlaneCut<'_>, tool: &Tool, constants: &CuttingConstants) -> Solution {
    let material = cut.material;
    let cut = shear_plane::as_met(cut, tool, constants);
    let compression = compression(material);

    // The temperature of a nominal chip sets the friction, so the two need no iteration.
    let heated = PlaneCut {
        thickness: cut.thickness + EDGE_HEATING,
        ..cut
    };
    let (plane, zone, load) = chip_with(&heated, NOMINAL_FRICTION, NOMINAL_SHEAR_LAG, compression);
    let contact = Interface::usual(&heated, &plane, &zone, &load).unsoftened();
    let melting = material.johnson_cook().melting_temperature().celsius();
    let heat = (contact - ABSOLUTE_ZERO) / (melting - ABSOLUTE_ZERO) / REFERENCE_CONTACT;

    let built_up_edge = match material.class() {
        MaterialClass::Steel => {
            let overheating = contact - constants.built_up_edge.celsius();
            built_up_edge::share(overheating, BUILT_UP_EDGE_WIDTH)
        }
        _ => 0.0,
    };
    let softening = constants.friction_softening.degrees() * within(heat, HEAT_RANGE).ln();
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

/// The factor that draws a published flow stress towards a typical one. Hard metals shear in narrow,
/// hot bands, and soft ones harden far more at cutting rates than their slow tests show.
fn compression(material: &Material) -> f64 {
    let law = material.johnson_cook();
    let rate = StrainRate::from_per_second(TYPICAL_STRAIN_RATE);
    let temperature = law.reference_temperature() * (1.0 - TYPICAL_WARMTH)
        + law.melting_temperature() * TYPICAL_WARMTH;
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
