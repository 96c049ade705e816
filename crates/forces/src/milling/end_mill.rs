//! The default edge geometry of a solid end mill.

use std::f64::consts::PI;

use shearplane_geometry::{Cutter, MillEngagement, Tool};
use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Angle, Length};

use crate::Warning;

/// The normal rake angle, in degrees. Ingersoll's regrinding data of 2011 give radial rakes of 10°
/// to 12°, and the low end is taken as the normal rake.
const RAKE: f64 = 10.0;
/// The normal rake angle for aluminium, in degrees: the low end of Ingersoll's 17° to 18°.
const RAKE_IN_ALUMINIUM: f64 = 17.0;
/// The normal rake angle for hardened steel, which needs a stronger wedge, in degrees. Assumed.
const RAKE_IN_HARDENED_STEEL: f64 = 5.0;
/// The clearance angle, in degrees. Assumed: the cutters of Li et al. and of Wang et al. have 9°
/// and 12°.
const CLEARANCE: f64 = 10.0;
/// The clearance angle for aluminium, in degrees. Assumed.
const CLEARANCE_IN_ALUMINIUM: f64 = 12.0;
/// The edge radius, in mm. Assumed: carbide as ground has 1 to 3 µm before it is coated.
const EDGE_RADIUS: f64 = 0.007;
/// The edge radius for aluminium, in mm. Assumed: Pollard et al. measured 6 µm on such a cutter.
const EDGE_RADIUS_IN_ALUMINIUM: f64 = 0.005;

/// The helix angle of a common end mill.
const USUAL_HELIX: Angle = Angle::from_degrees(30.0);
/// A helix lowers the peak force by a fifth or more once its lag angle spans this fraction of the
/// arc of engagement.
const NOTABLE_LAG: f64 = 0.5;

/// Whether a cutter that carries no insert is a solid end mill: its teeth are helical, and its side
/// is parallel to its axis.
pub fn is_solid_end_mill(cutter: &Cutter) -> bool {
    cutter.helix() > Angle::ZERO && cutter.entering_angle().degrees() == 90.0
}

/// The edge of a sharp, solid carbide end mill that is made for this workpiece material. It has a
/// higher rake and a smaller edge radius than [`Tool::DEFAULT`], which describes a turning insert.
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

/// The warning for a cutter whose teeth were taken as straight because no helix was given, if the
/// cut is so deep that a common helix would lower the peak force notably.
pub fn unknown_helix_warning(cut: &MillEngagement) -> Option<Warning> {
    let cutter = cut.cutter();
    let (entry, exit) = cut.arc();
    let lag = 2.0 * USUAL_HELIX.tan() * (cut.depth() / cutter.diameter());
    let matters = cutter.entering_angle().degrees() == 90.0
        && lag > NOTABLE_LAG * (exit - entry).radians().min(PI);
    matters.then_some(Warning::HelixUnknown)
}
