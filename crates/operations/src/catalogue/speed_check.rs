//! Sets a case's speed against the handbook's.

use shearplane_forces::SpeedCheck;
use shearplane_materials::{Material, Process};
use shearplane_units::Speed;

use super::shared::tool_material;
use crate::case::Case;
use crate::diagnostic::Diagnostic;

/// Call it after the model's own warnings, some of which it may withdraw.
pub(super) fn check_speed(
    case: &mut Case<'_>,
    material: &Material,
    process: Process,
    speed: Speed,
) -> Result<(), Diagnostic> {
    let check = SpeedCheck::new(material, process, tool_material(case)?, speed);
    (case.warnings).retain(|warning| !check.false_alarms.contains(&warning.code));
    case.warn_all(&check.warning);
    Ok(())
}
