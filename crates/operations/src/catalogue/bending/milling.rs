//! The body and holder of an end mill, its deflection, and the form error of the milled wall.

use shearplane_forces::bending::{MillBending, MillMounting};
use shearplane_geometry::MillEngagement;
use shearplane_units::Dimension;

use super::{BENDING_STRESS, DEFLECTION, LENGTHS, STICK_OUT_ALIASES, in_micrometres, length};
use crate::case::Case;
use crate::catalogue::shared::{INSERT, tool_material};
use crate::declaration::{Group, Outcome, Parameter, outcomes};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

static STICK_OUT: Parameter = length(
    "stick-out",
    "Overhang of the cutter, from the holder's face to the tip",
)
.aliases(STICK_OUT_ALIASES)
.computed_default("the flute length plus one diameter")
.narrowed(LENGTHS, "at least the flute length and the depth");
static FLUTE_LENGTH: Parameter = length(
    "flute-length",
    "Length of the cutting edges along the cutter's axis",
)
.aliases(&["length of cut", "cutting length", "lcf", "loc"])
.computed_default("that of DIN 6527, or the depth of cut")
.narrowed(LENGTHS, "at most the stick-out");
static SHANK_DIAMETER: Parameter = length(
    "shank-diameter",
    "Diameter of the shank, or of a neck behind the flutes",
)
.aliases(&["shank", "shaft diameter"])
.computed_default("the cutter's diameter, and at least 3 mm")
.within(LENGTHS);
static HOLDER_STIFFNESS: Parameter = Parameter::quantity(
    "holder-stiffness",
    Dimension::Stiffness,
    "Radial stiffness of the holder and the spindle, such as 15N/um",
)
.computed_default("20N/um")
.never_zero()
.group(Group::Mounting)
.within(5e3..=1e15);
static WORK_STIFFNESS: Parameter = Parameter::quantity(
    "work-stiffness",
    Dimension::Stiffness,
    "Stiffness of the workpiece at the cut, such as 5N/um for a thin wall",
)
.computed_default("rigid")
.never_zero()
.group(Group::Mounting)
.within(5e3..=1e15);

pub(crate) static PARAMETERS: &[&Parameter] = &[
    &STICK_OUT,
    &FLUTE_LENGTH,
    &SHANK_DIAMETER,
    &HOLDER_STIFFNESS,
    &WORK_STIFFNESS,
];

outcomes! {
    "Bending and strength" {
        /// Dimensional error of largest magnitude on the milled wall; positive where material is
        /// left
        WALL_ERROR: "wall_error", Roughness;
        }
}
static WALL_FORM: Outcome = Outcome::new("wall_form", Dimension::Roughness, "Bending and strength")
    .labelled("wall form error")
    .means("Form error of the milled wall: its largest dimensional error minus its smallest");
static TOOL_STIFFNESS: Outcome =
    Outcome::in_own_unit("tool_stiffness", ("n_um", "N/µm"), "Bending and strength")
        .means("Static stiffness at the tip of the cutter, including its holder");

pub(crate) static OUTCOMES: &[&Outcome] = &[
    &DEFLECTION,
    &WALL_ERROR,
    &WALL_FORM,
    &BENDING_STRESS,
    &TOOL_STIFFNESS,
];

pub(crate) fn mounting(case: &mut Case<'_>) -> Result<MillMounting, Diagnostic> {
    let mut mounting = MillMounting::default().tool_material(tool_material(case)?);
    if let Some(Value::Insert(insert)) = case.given(&INSERT) {
        mounting = mounting.insert(insert.content);
    }
    if let Some(length) = case.optional(&STICK_OUT) {
        mounting = mounting.stick_out(length);
    }
    if let Some(length) = case.optional(&FLUTE_LENGTH) {
        mounting = mounting.flute_length(length);
    }
    if let Some(diameter) = case.optional(&SHANK_DIAMETER) {
        mounting = mounting.shank_diameter(diameter);
    }
    if let Some(stiffness) = case.optional(&HOLDER_STIFFNESS) {
        mounting = mounting.holder_stiffness(stiffness);
    }
    if let Some(stiffness) = case.optional(&WORK_STIFFNESS) {
        mounting = mounting.work_stiffness(stiffness);
    }
    Ok(mounting)
}

/// Records the bending results, if the cutter is modelled as a beam, and every dimension that was
/// assumed for them.
pub(crate) fn show(
    case: &mut Case<'_>,
    cut: &MillEngagement,
    bent: Option<&MillBending>,
) -> Result<(), Diagnostic> {
    let too_deep = mounting(case)?.depth_warning(cut);
    case.warn_all(&too_deep);
    let Some(bent) = bent else {
        case.ignore(&[
            SHANK_DIAMETER.flag,
            HOLDER_STIFFNESS.flag,
            WORK_STIFFNESS.flag,
        ]);
        return Ok(());
    };
    case.estimate(&STICK_OUT, bent.body.stick_out);
    if let Some(length) = bent.body.flute_length {
        case.estimate(&FLUTE_LENGTH, length);
    }
    case.estimate(&SHANK_DIAMETER, bent.body.shank_diameter);
    case.estimate(&HOLDER_STIFFNESS, bent.body.holder_stiffness);

    case.set(&DEFLECTION, in_micrometres(bent.bending.deflection));
    case.set_some(&WALL_ERROR, bent.wall_error().map(in_micrometres));
    case.set_some(&WALL_FORM, bent.wall_form().map(in_micrometres));
    case.set(&BENDING_STRESS, bent.bending.stress);
    case.set(&TOOL_STIFFNESS, 1e-6 * bent.body.tip_stiffness().n_per_m());
    case.warn_all(&bent.warnings);
    Ok(())
}
