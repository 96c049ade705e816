//! What is assumed of a solid end mill.

use std::f64::consts::PI;

use shearplane_geometry::{Cutter, MillEngagement, Tool};
use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Angle, Length};

use crate::Warning;

/// The rake in degrees. Ingersoll's regrinding data of 2011 give 10° to 12°, and 17° to 18° for
/// aluminium. They are radial rakes, so the low end of each is taken as the normal rake.
const RAKE: f64 = 10.0;
const RAKE_IN_ALUMINIUM: f64 = 17.0;
/// A cutter for hardened steel has a stronger wedge. Assumed.
const RAKE_IN_HARDENED_STEEL: f64 = 5.0;
/// In degrees. Assumed: the cutters of Li et al. and of Wang et al. have 9° and 12°.
const CLEARANCE: f64 = 10.0;
const CLEARANCE_IN_ALUMINIUM: f64 = 12.0;
/// In mm. Assumed: carbide as ground has 1 to 3 µm before it is coated, and Pollard et al. measured
/// 6 µm on a cutter for aluminium.
const EDGE_RADIUS: f64 = 0.007;
const EDGE_RADIUS_IN_ALUMINIUM: f64 = 0.005;

/// The helix of a common end mill.
const USUAL_HELIX: Angle = Angle::from_degrees(30.0);
/// A helix lowers the peak force by a fifth or more once its lag spans this fraction of the arc of cut.
const NOTABLE_LAG: f64 = 0.5;

/// Whether a cutter that carries no insert is a solid end mill: its teeth are helical, and its side
/// is parallel to its axis.
pub fn is_solid_end_mill(cutter: &Cutter) -> bool {
    cutter.helix() > Angle::ZERO && cutter.entering_angle().degrees() == 90.0
}

/// The edge of a sharp, solid carbide end mill that is made for this work material. It is much
/// keener than [`Tool::DEFAULT`], which is a turning insert's.
pub fn solid_end_mill_edge(material: &Material) -> Tool {
    let [rake, clearance, edge_radius] = match material.class() {
        MaterialClass::Aluminium => [
            RAKE_IN_ALUMINIUM,
            CLEARANCE_IN_ALUMINIUM,
            EDGE_RADIUS_IN_ALUMINIUM,
        ],
        _ => {
            let rake = RAKE + material.hardened_weight() * (RAKE_IN_HARDENED_STEEL - RAKE);
            [rake, CLEARANCE, EDGE_RADIUS]
        }
    };
    Tool::new(Angle::from_degrees(rake), Angle::from_degrees(clearance))
        .and_then(|tool| tool.with_edge_radius(Length::from_mm(edge_radius)))
        .unwrap_or(Tool::DEFAULT)
}

/// The warning for a cutter whose teeth were taken as straight for want of its helix, if the cut is
/// so deep that a usual helix would lower the peak force notably.
pub fn unknown_helix_warning(cut: &MillEngagement) -> Option<Warning> {
    let cutter = cut.cutter();
    let (entry, exit) = cut.arc();
    let lag = 2.0 * USUAL_HELIX.tan() * (cut.depth() / cutter.diameter());
    let matters = cutter.entering_angle().degrees() == 90.0
        && lag > NOTABLE_LAG * (exit - entry).radians().min(PI);
    matters.then_some(Warning::HelixUnknown)
}
