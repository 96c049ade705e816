//! The default model. docs/model.md explains it.
//!
//! The shear stress comes from the material's family and hardness and the uncut chip thickness. The
//! friction falls with speed and thickness, and the shear angle follows the friction. The rounded
//! edge ploughs as in Kim's paper, and a wear land rubs as in Manokhin's. The forces need no root
//! search, so every cut has a solution that is continuous in its inputs.

mod assessment;
mod built_up_edge;
mod chip;
mod constants;
mod first_form;
mod flank;
mod heat;
mod segmentation;
mod shear_plane;
mod solution;

pub use assessment::{Assessment, Regime};
use shearplane_geometry::Tool;
use shearplane_units::{Angle, Length};
use solution::Solution;

use crate::CutError;
use crate::chip::PlaneCut;

/// The engaged edge of a turning tool.
#[derive(Clone, Copy)]
pub(crate) struct CurvedEdge {
    pub(crate) length: Length,
    /// The inclination of the equivalent straight edge less the tool's own, which the nose causes.
    pub(crate) skew: Angle,
}

/// Solves a cut with the default model. `rotates` selects the constants for milling and drilling.
pub(crate) fn solve(
    cut: &PlaneCut<'_>,
    tool: &Tool,
    curved: Option<CurvedEdge>,
    rotates: bool,
) -> Result<Solution, CutError> {
    let mut constants = cut.material.cutting_constants();
    if rotates {
        constants.wear_pressure *= constants.rotating_land_pressure;
        constants.built_up_edge_effect *= constants.rotating_built_up_edge;
        constants.friction += constants.rotating_friction;
    }

    let mut solution = if constants.is_first_form() {
        first_form::solve(cut, tool, &constants)
    } else {
        chip::solve(cut, tool, &constants, curved)?
    };
    if rotates {
        solution.flank.land_friction = constants.rotating_land_friction;
    }
    Ok(solution)
}
