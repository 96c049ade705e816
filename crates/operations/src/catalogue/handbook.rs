//! Compares a case's cutting speed and feed with the handbook's ranges.

use shearplane_forces::HandbookCheck;
use shearplane_materials::{Material, Process};
use shearplane_units::{Length, Speed};

use super::shared::{WEAR, tool_material};
use crate::case::Case;
use crate::diagnostic::Diagnostic;

/// Warns of a speed or a feed far outside the handbook's range. Call this after the model's own
/// warnings are recorded, because it withdraws those that are false alarms at this speed.
pub(super) fn check_against_handbook(
    case: &mut Case<'_>,
    material: &Material,
    process: Process,
    speed: Speed,
    feed: Length,
) -> Result<(), Diagnostic> {
    let wear = if case.has(&WEAR) {
        case.get(&WEAR)?
    } else {
        Length::ZERO
    };
    let check =
        HandbookCheck::new(material, process, tool_material(case)?, speed, feed).with_wear(wear);
    (case.warnings).retain(|warning| !check.false_alarms.contains(&warning.code));
    case.warn_all(&check.warnings);
    Ok(())
}
