//! Overhang, deflection and strength in turning, milling and drilling.

pub(super) mod drilling;
pub(super) mod milling;
pub(super) mod turning;

use std::ops::RangeInclusive;

use shearplane_units::{Dimension, Length, Roughness};

use crate::declaration::{Group, Parameter, outcomes};

/// The range that the models accept for any length of a tool or a workpiece, in mm.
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
        /// Largest deflection at the cut; for a drill, its axial shortening under the thrust
        DEFLECTION: "deflection", Roughness;
        /// Largest bending stress in the cutter, the boring bar or the workpiece
        BENDING_STRESS: "bending_stress", Stress;
    }
}

/// Converts a deflection or a form error to the quantity whose record columns are in µm.
fn in_micrometres(length: Length) -> Roughness {
    Roughness::from_um(1e3 * length.mm())
}
