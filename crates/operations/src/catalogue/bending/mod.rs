//! Overhang, deflection and strength: what `turn`, `mill` and `drill` share, and each one's own.

pub(super) mod drilling;
pub(super) mod milling;
pub(super) mod turning;

use std::ops::RangeInclusive;

use shearplane_units::{Dimension, Length, Roughness};

use crate::declaration::{Group, Parameter, outcomes};

/// What the models accept of any length of a tool or of the work, in mm.
const LENGTHS: RangeInclusive<f64> = 0.01..=100_000.0;

const fn length(flag: &'static str, help: &'static str) -> Parameter {
    Parameter::quantity(flag, Dimension::Length, help)
        .never_zero()
        .group(Group::Mounting)
}

const STICK_OUT_ALIASES: &[&str] = &[
    "stickout",
    "overhang",
    "tool overhang",
    "length below holder",
    "auskraglänge",
    "вылет",
];

outcomes! {
    "Bending and strength" {
        /// Largest deflection at the cut; of a drill, its shortening under the thrust
        DEFLECTION: "deflection", Roughness;
        /// Largest bending stress in the cutter, the boring bar or the work
        BENDING_STRESS: "bending_stress", Stress;
    }
}

/// A deflection or an error, as the records have it.
fn in_micrometres(length: Length) -> Roughness {
    Roughness::from_um(1e3 * length.mm())
}
