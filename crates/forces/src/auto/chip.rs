//! The chip of the default model. Lengths are in mm, stresses in MPa and angles in radians.

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material, MaterialClass};
use shearplane_units::{Angle, Length, Speed, Temperature};

use super::constants::EDGE_HEATING;
use super::flank::Flank;
use super::heat::Heating;
use super::solution::Solution;
use super::{CurvedEdge, built_up_edge, segmentation, shear_plane};
use crate::CutError;
use crate::chip::{Chip, PlaneCut, RakeLoad, ShearPlane, ShearZone, TrigAngle};
use crate::conditions::ROOM_TEMPERATURE;

// A material's constants are stated for this cut.
const REFERENCE_SPEED: Speed = Speed::from_m_per_min(100.0);
const REFERENCE_THICKNESS: f64 = 0.1;
const REFERENCE_EDGE_LENGTH: f64 = 1.5;
/// The shear stress there at a strength of 1: about that of a plain steel.
const REFERENCE_STRESS: f64 = 620.0;

/// The shear zone is about this share of the way from the work's temperature to melting. Assumed.
const ZONE_WARMTH: f64 = 0.2;
/// The resultant nears the direction of motion over about this angle, and never passes it. Chosen.
const ACTION_ROUNDING: f64 = 3f64.to_radians();
/// A skewed edge pushes the chip sideways, against the feed force. The resultant keeps at least this
/// multiple of the skew, so that a keen tool's feed force does not fall as the feed rises. Chosen.
const LEAST_ACTION_PER_SKEW: f64 = 1.2;
/// A bound that keeps a tangent finite.
const STEEPEST_ACTION: f64 = 75f64.to_radians();

/// The contact that decides on a built-up edge is that of a usual chip, whose specific energy is
/// this many times its shear stress. So the edge goes at one product of speed and thickness, as in
/// the cuts of Klippel et al.
const USUAL_ENERGY: f64 = 4.5;
/// It comes and goes over about this many kelvin. Chosen.
const BUILT_UP_EDGE_WIDTH: f64 = 15.0;

pub(super) fn solve(
    cut: &PlaneCut<'_>,
    tool: &Tool,
    constants: &CuttingConstants,
    curved: Option<CurvedEdge>,
) -> Result<Solution, CutError> {
    let material = cut.material;
    let edge_rake = cut.rake.radians;
    let cut = shear_plane::as_met(cut, tool, constants);
    let thickness = Length::from_mm(cut.thickness);
    let friction = Friction {
        constants,
        rake: cut.rake,
        log_size: ((cut.thickness + EDGE_HEATING) / (REFERENCE_THICKNESS + EDGE_HEATING)).ln(),
        least_action: curved.map_or(0.0, |edge| LEAST_ACTION_PER_SKEW * edge.skew.radians()),
    };
    let log_speed = (cut.speed / REFERENCE_SPEED.mm_per_second()).ln();

    let cold_stress = REFERENCE_STRESS * material.strength_level(constants);
    let grade_stress = cold_stress * hot_strength(material, cut.work_temperature);
    let load_bearing_share =
        segmentation::load_bearing_share(material, constants.strength * cold_stress);
    let pulsed = segmentation::heating_factor(load_bearing_share);
    // The layer under the edge is as thin whatever the chip, so it has no part in the size effect.
    let edge_stress = constants.strength * grade_stress;
    let sized_stress = edge_stress * (-constants.size_effect * friction.log_size).exp();

    let heating = Heating::new(&cut);
    let overheating =
        heating.temperature(USUAL_ENERGY * grade_stress) - constants.built_up_edge.celsius();
    let built_up = welding(material) * built_up_edge::share(overheating, BUILT_UP_EDGE_WIDTH);

    // The energy is that of the same cut at the reference speed: Cook's power of the speed already
    // holds the fall of the forces.
    let (_, steady) = friction.chip(0.0, 0.0);
    let on_rake = sized_stress
        * cut.thickness
        * (steady.normal * cut.rake.cos + steady.friction * cut.rake.sin);
    let on_flank =
        Flank::new(material, tool, constants, edge_stress, edge_rake, 0.0).load(thickness)?;
    let energy = (on_rake + on_flank.cutting.newtons()) / (cut.thickness + EDGE_HEATING);
    let interface_temperature = heating.temperature(constants.heating * energy * pulsed);

    let log_length = curved.map_or(0.0, |edge| (edge.length.mm() / REFERENCE_EDGE_LENGTH).ln());
    let of_workshop =
        (-constants.speed_effect * log_speed - constants.edge_length_effect * log_length).exp();
    let (plane, load) = friction.chip(log_speed, built_up);
    let mean_stress = sized_stress * of_workshop;
    let mut zone = ShearZone::usual_at_stress(&cut, &plane, mean_stress * pulsed);
    zone.stress = mean_stress;
    zone.temperature = zone.temperature.min(interface_temperature);

    Ok(Solution {
        chip: Chip {
            rake: cut.rake,
            plane,
            zone,
            load,
            interface_temperature,
            residual: 0.0,
        },
        flank: Flank::new(
            material,
            tool,
            constants,
            edge_stress * of_workshop,
            edge_rake,
            built_up,
        ),
        thrust_direction: curved.map_or(Angle::ZERO, |_| constants.thrust_direction),
        built_up_edge: built_up,
        load_bearing_share,
    })
}

/// The strength of heated or cooled work, over that at room temperature, by the material's law.
fn hot_strength(material: &Material, work: f64) -> f64 {
    if work == ROOM_TEMPERATURE.celsius() {
        return 1.0;
    }
    let law = material.johnson_cook();
    let in_zone = |work: Temperature| {
        law.thermal_factor(work + (law.melting_temperature() - work) * ZONE_WARMTH)
    };
    in_zone(Temperature::from_celsius(work)) / in_zone(ROOM_TEMPERATURE)
}

/// How readily the metal builds up an edge, from 0 to 1. Only steels were measured to.
fn welding(material: &Material) -> f64 {
    match material.hardened_share() {
        Some(hardened) => 1.0 - hardened,
        None => f64::from(material.class() == MaterialClass::StainlessSteel),
    }
}

/// The friction of one cut, at any speed.
struct Friction<'a> {
    constants: &'a CuttingConstants,
    rake: TrigAngle,
    /// The logarithm of the thickness over the reference.
    log_size: f64,
    least_action: f64,
}

impl Friction<'_> {
    /// The chip at this logarithm of the speed over the reference, with this share of a built-up edge.
    fn chip(&self, log_speed: f64, built_up: f64) -> (ShearPlane, RakeLoad) {
        let constants = self.constants;
        let rake = self.rake.radians;
        let effect = built_up * constants.built_up_edge_effect;
        let sliding = 1.0 - effect.clamp(0.0, 1.0);

        let friction = constants.friction.radians() + constants.friction_per_rake * rake
            - sliding * constants.friction_softening.radians() * log_speed
            - effect * built_up_edge::FRICTION_RELIEF.to_radians();
        let action = ACTION_ROUNDING * ((friction - rake) / ACTION_ROUNDING).exp().ln_1p();

        // As a power of the thickness, the thrust's share falls and yet the thrust itself never does.
        let by_size = (-sliding * constants.thrust_size_effect * self.log_size).exp();
        let action = (action.min(STEEPEST_ACTION).tan() * by_size).atan();
        let action = action.hypot(self.least_action);

        let lag = constants.shear_lag.radians();
        let lag = (lag - constants.shear_lag_fall.radians() * self.log_size).max(lag.min(0.0));
        shear_plane::solve(self.rake, action + rake, lag)
    }
}
