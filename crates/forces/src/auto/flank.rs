//! The force on the rounded edge and on the wear land.

use shearplane_geometry::Tool;
use shearplane_materials::{CuttingConstants, Material};
use shearplane_units::{Length, Stress};

use super::built_up_edge;
use crate::chip::SQRT_3;
use crate::kim::Ploughing;
use crate::manokhin::FLANK_FRICTION;
use crate::{CutError, Forces};

pub(crate) struct Flank {
    pub(super) tool: Tool,
    flow_stress: Stress,
    modulus: Stress,
    /// Factors on Kim's drag and on his pressure.
    drag: f64,
    pressure: f64,
    /// The wear land's push, in N/mm.
    rubbing: f64,
    /// Its drag over that push.
    pub(super) land_friction: f64,
}

impl Flank {
    /// `shear_stress` is the metal's, in MPa. `rake` is the edge's own, in radians, and `built_up` is
    /// the share of a built-up edge.
    pub(super) fn new(
        material: &Material,
        tool: &Tool,
        constants: &CuttingConstants,
        shear_stress: f64,
        rake: f64,
        built_up: f64,
    ) -> Self {
        let flow_stress = Stress::from_mpa(SQRT_3 * shear_stress);
        // A keener wedge leaves less of the arc to press the metal down.
        let by_rake = (-constants.edge_rake_effect * rake).exp();
        let [drag_left, pressure_left] =
            built_up_edge::uncovered(built_up * constants.built_up_edge_effect);

        Self {
            tool: *tool,
            flow_stress,
            modulus: material.class().elastic_modulus(),
            drag: constants.edge_drag * drag_left * by_rake,
            pressure: constants.edge_pressure * pressure_left * by_rake,
            rubbing: constants.wear_pressure * (flow_stress * tool.wear()).n_per_mm(),
            land_friction: FLANK_FRICTION,
        }
    }

    /// The force over a width of 1 mm at this thickness.
    pub(crate) fn load(&self, thickness: Length) -> Result<Forces, CutError> {
        let [drag, pressure] = match Ploughing::wide(&self.tool, thickness) {
            Some(edge) => edge
                .with_estimated_recovery(self.flow_stress, self.modulus)?
                .edge_load(self.flow_stress)
                .map(|load| load.n_per_mm()),
            None => [0.0; 2],
        };

        Ok(Forces::from_newtons(
            self.drag * drag + self.land_friction * self.rubbing,
            self.pressure * pressure + self.rubbing,
            0.0,
        ))
    }
}
