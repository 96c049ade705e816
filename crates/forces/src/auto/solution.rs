//! The chip of the default model, and the forces on its edge and flank.

use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material, MaterialClass};
use shearplane_units::{Length, StrainRate, Stress};

use super::constants::*;
use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, SQRT_3, ShearPlane, ShearZone, TrigAngle};
use crate::kim::Ploughing;
use crate::manokhin::FLANK_FRICTION;
use crate::{CutError, Forces};

const ABSOLUTE_ZERO: f64 = -273.15;

/// A solved chip, with what its edge and flank forces need.
pub(crate) struct Solution {
    pub(crate) chip: Chip,
    /// From 0, none, to 1, fully formed.
    pub(super) built_up_edge: f64,
    constants: CuttingConstants,
    modulus: Stress,
    pub(super) tool: Tool,
}

pub(crate) fn solve(cut: &PlaneCut<'_>, tool: &Tool) -> Solution {
    let material = cut.material;
    let constants = cut.material.cutting_constants();
    let chamfered = (tool.chamfer_width().mm() / (CHAMFER_REACH * cut.thickness)).tanh();
    let rake = within(
        cut.rake.radians - chamfered * tool.chamfer_angle().radians(),
        RAKE_RANGE,
    );
    let cut = PlaneCut {
        rake: TrigAngle::new(rake),
        ..*cut
    };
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
            0.5 - 0.5 * (0.5 * overheating / BUILT_UP_EDGE_WIDTH).tanh()
        }
        _ => 0.0,
    };
    let softening = constants.friction_softening.degrees() * within(heat, HEAT_RANGE).ln();
    let friction = constants.friction.degrees()
        - (1.0 - built_up_edge) * softening
        - built_up_edge * constants.built_up_edge_effect * BUILT_UP_EDGE_RELIEF;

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
        built_up_edge,
        constants,
        modulus: material.class().elastic_modulus(),
        tool: *tool,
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

fn within(value: f64, range: RangeInclusive<f64>) -> f64 {
    value.clamp(*range.start(), *range.end())
}

/// The chip for a friction angle at zero rake and a shear lag, both in degrees.
fn chip_with(
    cut: &PlaneCut<'_>,
    friction: f64,
    lag: f64,
    strength: f64,
) -> (ShearPlane, ShearZone, RakeLoad) {
    let rake = cut.rake.radians;
    let friction = friction.to_radians() + FRICTION_PER_RAKE * rake;
    let friction = within(friction.min(rake + MAX_ACTION_ANGLE), FRICTION_RANGE);
    let action = friction - rake;

    // The bounds keep the shear plane inside the work and the resultant off its normal.
    let shear_angle = (FRAC_PI_4 - 0.5 * action - lag.to_radians())
        .min(MAX_RESULTANT_ANGLE - action.max(-rake).max(0.0))
        .max(MIN_SHEAR_ANGLE);
    let plane = ShearPlane::new(shear_angle, cut.rake);
    let tan_theta = (shear_angle + action).max(MIN_RESULTANT_ANGLE).tan();
    (
        plane,
        ShearZone::usual(cut, &plane, strength),
        RakeLoad::new(&plane, tan_theta, 0.0),
    )
}

impl Solution {
    /// The force on the rounded edge and the wear land, over a width of 1 mm at this thickness.
    pub(crate) fn flank(&self, thickness: Length) -> Result<Forces, CutError> {
        let flow_stress = Stress::from_mpa(SQRT_3 * self.chip.zone.stress);
        let rubbing = self.constants.wear_pressure * (flow_stress * self.tool.wear()).n_per_mm();
        let [drag, pressure] = match Ploughing::wide(&self.tool, thickness) {
            Some(edge) => edge
                .with_estimated_recovery(flow_stress, self.modulus)?
                .edge_load(flow_stress)
                .map(|load| load.n_per_mm()),
            None => [0.0; 2],
        };

        let uncovered = |cover: f64| {
            1.0 - self.built_up_edge * self.constants.built_up_edge_effect * (1.0 - cover)
        };
        Ok(Forces::from_newtons(
            self.constants.edge_drag * uncovered(BUILT_UP_EDGE_DRAG) * drag
                + FLANK_FRICTION * rubbing,
            self.constants.edge_pressure * uncovered(BUILT_UP_EDGE_PRESSURE) * pressure + rubbing,
            0.0,
        ))
    }
}
