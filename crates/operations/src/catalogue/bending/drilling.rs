//! The overhang of a drill, and its strength.

use shearplane_forces::bending::{DrillMounting, DrillStrength};

use super::{DEFLECTION, LENGTHS, STICK_OUT_ALIASES, in_micrometres, length};
use crate::case::Case;
use crate::declaration::{Outcome, Parameter, outcomes};

static STICK_OUT: Parameter = length(
    "stick-out",
    "Overhang of the drill, from the holder's face to the point",
)
.aliases(STICK_OUT_ALIASES)
.computed_default("a jobber drill's flute length or the hole depth, plus one diameter")
.narrowed(LENGTHS, "at least the hole's depth");
static HOLE_DEPTH: Parameter = length("hole-depth", "Depth of the hole")
    .aliases(&["drilling depth", "bohrtiefe"])
    .narrowed(LENGTHS, "at most the stick-out");

pub(crate) static PARAMETERS: &[&Parameter] = &[&STICK_OUT, &HOLE_DEPTH];

outcomes! {
    "Bending and strength" {
        /// Torsional shear stress in the fluted section of the drill
        TORSIONAL_STRESS: "torsional_stress", Stress;
    }
}

pub(crate) static OUTCOMES: &[&Outcome] = &[&DEFLECTION, &TORSIONAL_STRESS];

pub(crate) fn mounting(case: &mut Case<'_>) -> DrillMounting {
    let mut mounting = DrillMounting::default();
    if let Some(length) = case.optional(&STICK_OUT) {
        mounting = mounting.stick_out(length);
    }
    if let Some(depth) = case.optional(&HOLE_DEPTH) {
        mounting = mounting.hole_depth(depth);
    }
    mounting
}

pub(crate) fn show(case: &mut Case<'_>, strength: &DrillStrength) {
    case.estimate(&STICK_OUT, strength.stick_out);
    case.set(&DEFLECTION, in_micrometres(strength.bending.deflection));
    case.set(&TORSIONAL_STRESS, strength.bending.stress);
    case.warn_all(&strength.warnings);
}
