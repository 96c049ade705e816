//! Results that several operations share.

use shearplane_forces::Forces;

use crate::case::Case;
use crate::catalogue::headings;
use crate::declaration::{Components, outcomes};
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
        /// Force on the tool along the cutting speed
        CUTTING_FORCE: "cutting_force", Force, CUTTING_FORCE_ALIASES, headings::AXES_IN_TURNING;
        /// Force on the tool against the feed
        FEED_FORCE: "feed_force", Force, FEED_FORCE_ALIASES, headings::TANGENTIAL_OR_THRUST, &["fa"];
        /// Force on the tool normal to both the cutting speed and the feed
        PASSIVE_FORCE: "passive_force", Force, PASSIVE_FORCE_ALIASES, headings::TANGENTIAL_OR_THRUST, &["fr"];
        /// Mean cutting power at the tool, before the spindle's losses
        POWER: "power", Power, &["pc", "cutting power"];
    }
    "On the rake face" {
        /// Part of the cutting force that acts on the rake face
        RAKE_CUTTING_FORCE: "rake_cutting_force", Force;
        /// Part of the feed force that acts on the rake face
        RAKE_FEED_FORCE: "rake_feed_force", Force;
        /// Part of the passive force that acts on the rake face
        RAKE_PASSIVE_FORCE: "rake_passive_force", Force;
        /// Coefficient of friction on the rake face: friction force divided by normal force
        RAKE_FRICTION: "rake_friction", Ratio;
    }
    "On the edge and flank" {
        /// Part of the cutting force that acts on the rounded edge and the flank
        FLANK_CUTTING_FORCE: "flank_cutting_force", Force, &["pz1"];
        /// Part of the feed force that acts on the rounded edge and the flank
        FLANK_FEED_FORCE: "flank_feed_force", Force, &["px1"];
        /// Part of the passive force that acts on the rounded edge and the flank
        FLANK_PASSIVE_FORCE: "flank_passive_force", Force, &["py1"];
        /// Coefficient of friction on the flank: friction force divided by normal force
        FLANK_FRICTION: "flank_friction", Ratio;
    }
    "Chip" {
        /// Angle between the shear plane and the cutting speed, in the plane normal to the edge
        SHEAR_ANGLE: "shear_angle", Angle;
        /// Chip flow angle, from the edge's normal in a straight cut and from the feed in turning
        FLOW_ANGLE: "flow_angle", Angle;
        /// Chip compression ratio: chip thickness divided by uncut chip thickness
        CHIP_RATIO: "chip_ratio", Ratio;
        /// Shear strain of the chip
        SHEAR_STRAIN: "shear_strain", Ratio;
    }
    "Geometry of the cut" {
        /// Area of the uncut chip's cross-section
        UNCUT_AREA: "uncut_area", Area;
        /// Engaged length of the cutting edge
        EDGE_LENGTH: "edge_length", Length;
        /// Height of the feed marks on the machined surface, from the geometry alone
        CUSP_HEIGHT: "cusp_height", Length;
        /// Largest uncut chip thickness
        MAX_THICKNESS: "max_thickness", Length;
        /// Mean uncut chip thickness
        MEAN_THICKNESS: "mean_thickness", Length;
        /// Material removal rate: volume removed per unit time
        REMOVAL_RATE: "removal_rate", RemovalRate;
    }
}

pub(crate) static TOTAL_FORCES: Components = [&CUTTING_FORCE, &FEED_FORCE, &PASSIVE_FORCE];
pub(crate) static RAKE_FORCES: Components =
    [&RAKE_CUTTING_FORCE, &RAKE_FEED_FORCE, &RAKE_PASSIVE_FORCE];
pub(crate) static FLANK_FORCES: Components = [
    &FLANK_CUTTING_FORCE,
    &FLANK_FEED_FORCE,
    &FLANK_PASSIVE_FORCE,
];

pub(crate) fn set_forces(case: &mut Case<'_>, outcomes: &Components, forces: Forces) {
    outcomes
        .iter()
        .zip(forces.components())
        .for_each(|(outcome, force)| case.set(outcome, force));
}

/// Adds a column for each of the three force components to the details.
pub(crate) fn with_forces(
    details: Listing,
    outcomes: &Components,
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
