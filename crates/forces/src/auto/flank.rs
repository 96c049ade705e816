//! The force on the rounded edge and on the wear land.

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material};
use shearplane_units::{Length, Stress};

use super::built_up_edge;
use crate::chip::SQRT_3;
use crate::kim::Ploughing;
use crate::manokhin::FLANK_FRICTION;
use crate::{CutError, Forces};

/// The force law of the rounded edge and the flank wear land.
pub(crate) struct Flank {
    pub(super) tool: Tool,
    flow_stress: Stress,
    modulus: Stress,
    /// The factor on the drag of Kim's ploughing model.
    drag: f64,
    /// The factor on the pressure of Kim's ploughing model.
    pressure: f64,
    /// The normal force on the wear land, in N/mm.
    land_normal_force: f64,
    /// The coefficient of friction on the wear land.
    pub(super) land_friction: f64,
}

impl Flank {
    /// `shear_stress` is the metal's shear flow stress, in MPa. `rake` is the rake angle without
    /// chamfer or groove, in radians. `built_up` is the degree to which a built-up edge is formed.
    pub(super) fn new(
        material: &Material,
        tool: &Tool,
        constants: &CuttingConstants,
        shear_stress: f64,
        rake: f64,
        built_up: f64,
    ) -> Self {
        let flow_stress = Stress::from_mpa(SQRT_3 * shear_stress);
        // A higher rake leaves less of the edge's arc to press the metal down.
        let rake_factor = (-constants.edge_rake_effect * rake).exp();
        let [drag_left, pressure_left] =
            built_up_edge::remaining_ploughing(built_up * constants.built_up_edge_effect);

        Self {
            tool: *tool,
            flow_stress,
            modulus: material.class().elastic_modulus(),
            drag: constants.edge_drag * drag_left * rake_factor,
            pressure: constants.edge_pressure * pressure_left * rake_factor,
            land_normal_force: constants.wear_pressure * (flow_stress * tool.wear()).n_per_mm(),
            land_friction: FLANK_FRICTION,
        }
    }

    /// The force on a width of 1 mm at this uncut chip thickness.
    pub(crate) fn load(&self, thickness: Length) -> Result<Forces, CutError> {
        let [drag, pressure] = match Ploughing::under_chip(&self.tool, thickness) {
            Some(edge) => edge
                .with_estimated_recovery(self.flow_stress, self.modulus)?
                .edge_load(self.flow_stress)
                .map(|load| load.n_per_mm()),
            None => [0.0; 2],
        };

        Ok(Forces::from_newtons(
            self.drag * drag + self.land_friction * self.land_normal_force,
            self.pressure * pressure + self.land_normal_force,
            0.0,
        ))
    }
}
