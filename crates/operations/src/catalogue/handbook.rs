//! Sets a case's speed and feed against the handbook's.

use shearplane_forces::HandbookCheck;
use shearplane_materials::{Material, Process};
use shearplane_units::{Length, Speed};

use super::shared::tool_material;
use crate::case::Case;
use crate::diagnostic::Diagnostic;

/// Call it after the model's own warnings, some of which it may withdraw.
pub(super) fn check_against_handbook(
    case: &mut Case<'_>,
    material: &Material,
    process: Process,
    speed: Speed,
    feed: Length,
) -> Result<(), Diagnostic> {
    let check = HandbookCheck::new(material, process, tool_material(case)?, speed, feed);
    (case.warnings).retain(|warning| !check.false_alarms.contains(&warning.code));
    case.warn_all(&check.warnings);
    Ok(())
}
