//! The default model: Oxley's chip, or Merchant's where that has no root, with flank contact.

use shearplane_geometry::Tool;

use crate::chip::{Chip, PlaneCut, SQRT_3};
use crate::{CutError, Forces, Warning, merchant, oxley};

pub(crate) fn solve(cut: &PlaneCut<'_>, warnings: &mut Vec<Warning>) -> Result<Chip, CutError> {
    oxley::solve(cut).or_else(|_| {
        warnings.push(Warning::FellBackOnMerchant);
        merchant::solve(cut, 0.6)
    })
}

/// Manokhin and Klimenko's flank contact on one millimetre of edge.
pub(crate) fn flank(chip: &Chip, tool: &Tool, thickness: f64) -> Forces {
    let land = 2.0 * tool.edge_radius().mm().min(thickness) + tool.wear().mm();
    let normal = SQRT_3 * chip.zone.stress * land;
    Forces::from_newtons(0.38 * normal, normal, 0.0)
}
