//! Results that several operations have.

use shearplane_forces::Forces;

use crate::case::Case;
use crate::declaration::{Outcome, outcomes};
use crate::listing::Listing;

pub(crate) const CUTTING_FORCE_ALIASES: &[&str] = &[
    "fc",
    "pz",
    "main cutting force",
    "tangential force",
    "schnittkraft",
];
pub(crate) const FEED_FORCE_ALIASES: &[&str] = &["ff", "px", "axial force", "vorschubkraft"];
pub(crate) const PASSIVE_FORCE_ALIASES: &[&str] = &["fp", "py", "radial force", "passivkraft"];

outcomes! {
    "Forces" {
        CUTTING_FORCE: "cutting_force", Force, CUTTING_FORCE_ALIASES;
        FEED_FORCE: "feed_force", Force, FEED_FORCE_ALIASES;
        PASSIVE_FORCE: "passive_force", Force, PASSIVE_FORCE_ALIASES;
        POWER: "power", Power, &["pc", "cutting power"];
    }
    "On the rake face" {
        RAKE_CUTTING_FORCE: "rake_cutting_force", Force;
        RAKE_FEED_FORCE: "rake_feed_force", Force;
        RAKE_PASSIVE_FORCE: "rake_passive_force", Force;
        RAKE_FRICTION: "rake_friction", Ratio;
    }
    "On the edge and flank" {
        FLANK_CUTTING_FORCE: "flank_cutting_force", Force, &["pz1"];
        FLANK_FEED_FORCE: "flank_feed_force", Force, &["px1"];
        FLANK_PASSIVE_FORCE: "flank_passive_force", Force, &["py1"];
        FLANK_FRICTION: "flank_friction", Ratio;
    }
    "Chip" {
        SHEAR_ANGLE: "shear_angle", Angle;
        FLOW_ANGLE: "flow_angle", Angle;
        CHIP_RATIO: "chip_ratio", Ratio;
        SHEAR_STRAIN: "shear_strain", Ratio;
    }
    "Section" {
        UNCUT_AREA: "uncut_area", Area;
        EDGE_LENGTH: "edge_length", Length;
        CUSP_HEIGHT: "cusp_height", Length;
        MAX_THICKNESS: "max_thickness", Length;
        MEAN_THICKNESS: "mean_thickness", Length;
        REMOVAL_RATE: "removal_rate", RemovalRate;
    }
}

pub(crate) static TOTAL_FORCES: [&Outcome; 3] = [&CUTTING_FORCE, &FEED_FORCE, &PASSIVE_FORCE];
pub(crate) static RAKE_FORCES: [&Outcome; 3] =
    [&RAKE_CUTTING_FORCE, &RAKE_FEED_FORCE, &RAKE_PASSIVE_FORCE];
pub(crate) static FLANK_FORCES: [&Outcome; 3] = [
    &FLANK_CUTTING_FORCE,
    &FLANK_FEED_FORCE,
    &FLANK_PASSIVE_FORCE,
];

pub(crate) fn set_forces(case: &mut Case<'_>, outcomes: &[&Outcome; 3], forces: Forces) {
    outcomes
        .iter()
        .zip(forces.components())
        .for_each(|(outcome, force)| case.set(outcome, force));
}

/// Adds three columns of forces to the details.
pub(crate) fn with_forces(
    details: Listing,
    outcomes: &[&Outcome; 3],
    forces: impl Iterator<Item = Forces> + Clone,
) -> Listing {
    let columns = outcomes.iter().enumerate();
    columns.fold(details, |details, (axis, outcome)| {
        details.with(
            &outcome.stem,
            forces.clone().map(|forces| forces.components()[axis]),
        )
    })
}
