//! The chip of the default model. Lengths are in mm, stresses in MPa and angles in radians.

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material, MaterialClass};
use shearplane_units::{Angle, Length, Speed, Temperature};

use super::constants::EDGE_HEATING_THICKNESS;
use super::flank::Flank;
use super::heat::Heating;
use super::solution::Solution;
use super::{CurvedEdge, built_up_edge, segmentation, shear_plane};
use crate::CutError;
use crate::chip::{Chip, PlaneCut, RakeLoad, ShearPlane, ShearZone, TrigAngle};
use crate::conditions::ROOM_TEMPERATURE;

// A material's constants are stated for a reference cut of this speed, uncut chip thickness (mm)
// and engaged edge length (mm).
const REFERENCE_SPEED: Speed = Speed::from_m_per_min(100.0);
const REFERENCE_THICKNESS: f64 = 0.1;
const REFERENCE_EDGE_LENGTH: f64 = 1.5;
/// Shear stress of the reference cut at a strength factor of 1, in MPa: about that of a plain
/// carbon steel.
const REFERENCE_STRESS: f64 = 620.0;

/// Temperature of the shear zone, as a fraction of the way from the workpiece temperature to the
/// melting point. Assumed.
const ZONE_HOMOLOGOUS_TEMPERATURE: f64 = 0.2;
/// Width of the smooth transition that keeps the action angle λ − γ positive, in radians. The
/// resultant nears the cutting direction and never passes it. A rounded best fit.
const ACTION_ROUNDING: f64 = 3f64.to_radians();
/// Smallest action angle, as a multiple of the edge's skew. A skewed edge pushes the chip sideways,
/// against the feed force. Without this bound, the feed force of a high-rake tool would fall as the
/// feed rises. A rounded best fit.
const MIN_ACTION_PER_SKEW: f64 = 1.2;
/// Largest action angle, in radians. It keeps the tangent finite.
const MAX_ACTION_ANGLE: f64 = 75f64.to_radians();

/// Specific cutting energy of a typical chip, divided by its shear stress. The interface
/// temperature of that chip decides whether a built-up edge forms, so the built-up edge vanishes at
/// one product of speed and uncut chip thickness, as in the cuts of Klippel et al.
const TYPICAL_ENERGY_PER_STRESS: f64 = 4.5;
/// Temperature scale of the transition to a built-up edge, in kelvin. A rounded best fit.
const BUILT_UP_EDGE_WIDTH: f64 = 15.0;

pub(super) fn solve(
    cut: &PlaneCut<'_>,
    tool: &Tool,
    constants: &CuttingConstants,
    curved: Option<CurvedEdge>,
) -> Result<Solution, CutError> {
    let material = cut.material;
    let edge_rake = cut.rake.radians;
    let cut = shear_plane::with_effective_rake(cut, tool, constants);
    let thickness = Length::from_mm(cut.thickness);
    let friction = Friction {
        constants,
        rake: cut.rake,
        log_thickness: ((cut.thickness + EDGE_HEATING_THICKNESS)
            / (REFERENCE_THICKNESS + EDGE_HEATING_THICKNESS))
            .ln(),
        min_action_angle: curved.map_or(0.0, |edge| MIN_ACTION_PER_SKEW * edge.skew.radians()),
    };
    let log_speed = (cut.speed / REFERENCE_SPEED.mm_per_second()).ln();

    let cold_stress = REFERENCE_STRESS * material.strength_level(constants);
    let grade_stress = cold_stress * hot_strength(material, cut.work_temperature);
    let load_bearing_share =
        segmentation::load_bearing_share(material, constants.strength * cold_stress);
    let pulse_factor = segmentation::heating_factor(load_bearing_share);
    // The ploughed layer does not thicken with the chip, so its stress has no size effect.
    let edge_stress = constants.strength * grade_stress;
    let sized_stress = edge_stress * (-constants.size_effect * friction.log_thickness).exp();

    let heating = Heating::new(&cut);
    let overheating = heating.temperature(TYPICAL_ENERGY_PER_STRESS * grade_stress)
        - constants.built_up_edge.celsius();
    let built_up = adhesion(material) * built_up_edge::formation(overheating, BUILT_UP_EDGE_WIDTH);

    // The specific energy is that of the same cut at the reference speed, because the speed
    // exponent of Cook's formula already includes the fall of the forces with speed.
    let (_, steady) = friction.chip(0.0, 0.0);
    let on_rake = sized_stress
        * cut.thickness
        * (steady.normal * cut.rake.cos + steady.friction * cut.rake.sin);
    let on_flank =
        Flank::new(material, tool, constants, edge_stress, edge_rake, 0.0).load(thickness)?;
    let energy = (on_rake + on_flank.cutting.newtons()) / (cut.thickness + EDGE_HEATING_THICKNESS);
    let interface_temperature = heating.temperature(constants.heating * energy * pulse_factor);

    let log_length = curved.map_or(0.0, |edge| (edge.length.mm() / REFERENCE_EDGE_LENGTH).ln());
    let speed_and_length_factor =
        (-constants.speed_effect * log_speed - constants.edge_length_effect * log_length).exp();
    let (plane, load) = friction.chip(log_speed, built_up);
    let mean_stress = sized_stress * speed_and_length_factor;
    let mut zone = ShearZone::usual_at_stress(&cut, &plane, mean_stress * pulse_factor);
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
            edge_stress * speed_and_length_factor,
            edge_rake,
            built_up,
        ),
        thrust_direction: curved.map_or(Angle::ZERO, |_| constants.thrust_direction),
        built_up_edge: built_up,
        load_bearing_share,
    })
}

/// The strength of a heated or cooled workpiece divided by that at room temperature, from the
/// Johnson-Cook thermal term. `work` is the workpiece temperature in °C.
fn hot_strength(material: &Material, work: f64) -> f64 {
    if work == ROOM_TEMPERATURE.celsius() {
        return 1.0;
    }
    let law = material.johnson_cook();
    let in_zone = |work: Temperature| {
        law.thermal_factor(work + (law.melting_temperature() - work) * ZONE_HOMOLOGOUS_TEMPERATURE)
    };
    in_zone(Temperature::from_celsius(work)) / in_zone(ROOM_TEMPERATURE)
}

/// The metal's tendency to form a built-up edge, from 0 to 1. Only steels were measured to form
/// one.
fn adhesion(material: &Material) -> f64 {
    match material.hardened_share() {
        Some(hardened) => 1.0 - hardened,
        None => f64::from(material.class() == MaterialClass::StainlessSteel),
    }
}

/// The friction law of one cut, as a function of the speed.
struct Friction<'a> {
    constants: &'a CuttingConstants,
    rake: TrigAngle,
    /// The natural logarithm of the uncut chip thickness over its reference, each with
    /// [`EDGE_HEATING_THICKNESS`] added.
    log_thickness: f64,
    /// The lower bound of the action angle λ − γ.
    min_action_angle: f64,
}

impl Friction<'_> {
    /// The shear plane and the load on the rake face. `log_speed` is the natural logarithm of the
    /// speed over its reference, and `built_up` is the degree to which a built-up edge is formed.
    fn chip(&self, log_speed: f64, built_up: f64) -> (ShearPlane, RakeLoad) {
        let constants = self.constants;
        let rake = self.rake.radians;
        let effect = built_up * constants.built_up_edge_effect;
        let sliding = 1.0 - effect.clamp(0.0, 1.0);

        let friction = constants.friction.radians() + constants.friction_per_rake * rake
            - sliding * constants.friction_softening.radians() * log_speed
            - effect * built_up_edge::FRICTION_RELIEF.to_radians();
        // The softplus function keeps the action angle λ − γ positive without a kink.
        let action = ACTION_ROUNDING * ((friction - rake) / ACTION_ROUNDING).exp().ln_1p();

        // The ratio of thrust to cutting force falls as a power of the uncut chip thickness, so
        // that the thrust itself never falls as the chip thickens.
        let size_factor = (-sliding * constants.thrust_size_effect * self.log_thickness).exp();
        let action = (action.min(MAX_ACTION_ANGLE).tan() * size_factor).atan();
        let action = action.hypot(self.min_action_angle);

        let lag = constants.shear_lag.radians();
        let lag = (lag - constants.shear_lag_fall.radians() * self.log_thickness).max(lag.min(0.0));
        shear_plane::solve(self.rake, action + rake, lag)
    }
}
