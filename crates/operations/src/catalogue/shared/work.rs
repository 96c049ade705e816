//! The workpiece material, at the hardness that the case gives.

use shearplane_materials::Material;
use shearplane_tables::Cell;
use shearplane_units::Dimension;

use super::parameters::MATERIAL;
use crate::case::Case;
use crate::catalogue::headings;
use crate::declaration::{Group, Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::WorkMaterial;

pub(crate) static HARDNESS: Parameter = Parameter::quantity(
    "hardness",
    Dimension::Hardness,
    "Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV",
)
.aliases(&[
    "work hardness",
    "workpiece hardness",
    "твёрдость",
    "твердость",
    "härte",
])
.shown_as("HB|HRC|HV")
.or_label()
.computed_default("that of the material")
.group(Group::Work)
.headings(&headings::HARDNESS);

pub(crate) static STATE: Outcome =
    Outcome::text("state", "Work").means("Heat treatment or condition of the workpiece material");

/// The case's material, at the given hardness if there is one. Records the hardness and the
/// heat-treatment state.
pub(crate) fn work_material(case: &mut Case<'_>) -> Result<WorkMaterial, Diagnostic> {
    let grade = case.material(&MATERIAL)?;
    let material = match case.optional(&HARDNESS) {
        Some(hardness) => WorkMaterial::own(grade.name(), grade.with_hardness(hardness)?),
        None => grade,
    };
    show_state(case, &material);
    Ok(material)
}

/// Records the material's state, and its hardness unless the user gave one.
pub(crate) fn show_state(case: &mut Case<'_>, material: &Material) {
    case.estimate(&HARDNESS, material.hardness());
    case.set_cell(&STATE, Cell::Text(material.state().to_owned().into()));
}
