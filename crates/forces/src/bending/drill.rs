//! The strength of a twist drill: torque on its fluted section, and buckling. Lengths are in mm.

use std::f64::consts::{FRAC_PI_4, PI};

use shearplane_geometry::{GeometryError, ToolMaterial};
use shearplane_units::{Length, Stress};

use super::beam::{second_moment, section_modulus};
use super::result::Bending;
use super::tool_body::{BodyMaterial, check_length, interpolate};
use super::warning::BendingWarning;
use crate::CutError;
use crate::drilling::{Drilling, DrillingCut};

/// The fluted section twists and bends as a round bar of this fraction of the diameter. Assumed.
const EQUIVALENT_DIAMETER: f64 = 0.6;
/// Allowable shear stress on the equivalent bar of an HSS drill, in MPa. It lies above the stress
/// at the tool makers' feeds, and no published breaking torque was found. docs/bending.md has the
/// figures.
const ALLOWABLE_IN_HIGH_SPEED_STEEL: f64 = 350.0;
/// Allowable shear stress on the equivalent bar of a carbide drill, in MPa, set in the same way.
const ALLOWABLE_IN_CARBIDE: f64 = 400.0;
/// Euler's buckling load of a clamped-pinned column, divided by π² EI/L². The drill point is pinned
/// once it has entered the workpiece, or by a spot hole.
const CLAMPED_AND_PINNED: f64 = 2.046;
/// Allowable thrust, as a fraction of Euler's buckling load. Assumed.
const ALLOWABLE_EULER_FRACTION: f64 = 0.5;
/// The diameter and the flute length of jobber drills to DIN 338, from Dormer's catalogue.
const FLUTE_LENGTHS: &[(f64, f64)] = &[
    (1.0, 12.0),
    (2.0, 24.0),
    (3.0, 33.0),
    (4.0, 43.0),
    (5.0, 52.0),
    (6.0, 57.0),
    (8.0, 75.0),
    (10.0, 87.0),
    (13.0, 101.0),
    (16.0, 120.0),
];
/// Hole depth beyond which chips pack in the flutes, in diameters. A rule of thumb.
const DEEP_HOLE: f64 = 5.0;

/// The stick-out of a drill and the depth of its hole, where known. The default is a jobber drill.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[must_use]
pub struct DrillMounting {
    stick_out: Option<Length>,
    hole_depth: Option<Length>,
}

/// How near a drill comes to breaking.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct DrillStrength {
    /// The torsional shear stress, the buckling load ratio, and the axial shortening under the
    /// thrust.
    pub bending: Bending,
    /// The stick-out from the holder's face to the point, as given or assumed.
    pub stick_out: Length,
    /// Reasons to read the result with care.
    pub warnings: Vec<BendingWarning>,
}

impl DrillMounting {
    /// Sets the stick-out, from the holder's face to the point. The default is one diameter more
    /// than the flute length of a jobber drill, or than the hole's depth if that is greater.
    pub fn stick_out(self, stick_out: Length) -> Self {
        Self {
            stick_out: Some(stick_out),
            ..self
        }
    }

    /// Sets the depth of the hole.
    pub fn hole_depth(self, hole_depth: Length) -> Self {
        Self {
            hole_depth: Some(hole_depth),
            ..self
        }
    }

    /// The depth of the hole, if it is known.
    pub fn known_hole_depth(&self) -> Option<Length> {
        self.hole_depth
    }

    /// The drill's strength against this thrust and torque.
    ///
    /// # Errors
    ///
    /// If a length is out of range, or the hole is deeper than the stick-out.
    pub fn strength(
        &self,
        cut: &DrillingCut,
        drilling: &Drilling,
    ) -> Result<DrillStrength, CutError> {
        let diameter = cut.drill().diameter();
        let hole_depth = check_length("hole depth", self.hole_depth)?.unwrap_or_default();
        let flutes = Length::from_mm(interpolate(FLUTE_LENGTHS, diameter.mm())).max(hole_depth);
        let stick_out = check_length("stick-out", self.stick_out)?.unwrap_or(flutes + diameter);
        GeometryError::check_within(("hole-depth", hole_depth), ("stick-out", stick_out))?;

        let edge = cut.tool().material();
        let modulus = BodyMaterial::of_solid_tool(edge).modulus;
        let core = EQUIVALENT_DIAMETER * diameter.mm();
        let thrust = drilling.thrust.newtons().abs();
        let euler =
            CLAMPED_AND_PINNED * PI * PI * modulus * second_moment(core) / stick_out.mm().powi(2);
        // A round bar's section modulus in torsion is twice that in bending.
        let shear = 1e3 * drilling.torque.newton_metres().abs() / (2.0 * section_modulus(core));

        let bending = Bending {
            deflection: stick_out * (thrust / (modulus * FRAC_PI_4 * core * core)),
            stress: Stress::from_mpa(shear),
            allowable_stress: Stress::from_mpa(match edge {
                ToolMaterial::Hss => ALLOWABLE_IN_HIGH_SPEED_STEEL,
                _ => ALLOWABLE_IN_CARBIDE,
            }),
            usual_deflection_limit: None,
            buckling: Some(thrust / (ALLOWABLE_EULER_FRACTION * euler)),
        };
        let is_deep = hole_depth > diameter * DEEP_HOLE;
        Ok(DrillStrength {
            bending,
            stick_out,
            warnings: Vec::from_iter(is_deep.then_some(BendingWarning::DeepHole)),
        })
    }
}
