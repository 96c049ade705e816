//! A boring bar as a cantilever. Lengths are in mm and forces in N.

use shearplane_geometry::{BarMaterial, GeometryError};
use shearplane_units::{Length, Stress};

use super::beam::{second_moment, section_modulus};
use super::result::{Bending, ErrorPoint, TurningBending};
use super::tool_body::{CARBIDE, TOOLHOLDER_STEEL, check_length};
use super::warning::BendingWarning;
use crate::{CutError, Forces};

/// The default stick-out, in bar diameters. It is the tool makers' limit for a steel bar.
const USUAL_STICK_OUT: f64 = 4.0;
/// The smallest bore that a bar usually enters, as a multiple of the bar's diameter. Assumed.
const SMALLEST_BORE: f64 = 1.2;
/// The usual deflection limit in turning, as a fraction of the diameter of the workpiece or the
/// bar. Assumed.
const USUAL_DEFLECTION: f64 = 0.005;
/// The upper bound of the usual deflection limit in turning. Assumed.
const MAX_USUAL_DEFLECTION: Length = Length::from_mm(0.1);

/// The deflection up to which a workpiece or a boring bar of this diameter usually cuts well.
pub(super) fn usual_deflection_limit(diameter: Length) -> Length {
    (diameter * USUAL_DEFLECTION).min(MAX_USUAL_DEFLECTION)
}

/// A boring bar in a rigid holder.
#[derive(Debug, Clone, Copy, PartialEq)]
#[must_use]
pub struct BoringBar {
    diameter: Length,
    material: BarMaterial,
    stick_out: Option<Length>,
}

impl BoringBar {
    /// A bar of this diameter and material. By default it sticks out four diameters.
    pub fn new(diameter: Length, material: BarMaterial) -> Self {
        Self {
            diameter,
            material,
            stick_out: None,
        }
    }

    /// Sets the stick-out, from the holder's face to the insert.
    pub fn stick_out(self, stick_out: Length) -> Self {
        Self {
            stick_out: Some(stick_out),
            ..self
        }
    }

    /// The bar's diameter.
    pub fn diameter(&self) -> Length {
        self.diameter
    }

    /// The bending under these forces, in a bore of this diameter if that is known.
    ///
    /// # Errors
    ///
    /// If a size is out of range, or the bar does not fit the bore.
    pub fn bend(&self, bore: Option<Length>, forces: Forces) -> Result<TurningBending, CutError> {
        check_length("bar diameter", Some(self.diameter))?;
        let length =
            check_length("stick-out", self.stick_out)?.unwrap_or(self.diameter * USUAL_STICK_OUT);
        if let Some(bore) = bore.filter(|bore| *bore <= self.diameter) {
            return Err(GeometryError::BarDoesNotFit {
                bar: self.diameter,
                bore,
            }
            .into());
        }

        // The overhang limits, in diameters, are Sandvik Coromant's. That of a damped bar is 7 to
        // 14, depending on its type.
        let (material, max_slenderness) = match self.material {
            BarMaterial::Carbide => (CARBIDE, 6.0),
            BarMaterial::Damped => (TOOLHOLDER_STEEL, 14.0),
            _ => (TOOLHOLDER_STEEL, 4.0),
        };
        let compliance =
            length.mm().powi(3) / (3.0 * material.modulus * second_moment(self.diameter.mm()));
        let transverse_force = forces.cutting.hypot(forces.passive).newtons();
        let bending = Bending {
            deflection: Length::from_mm(transverse_force * compliance),
            stress: Stress::from_mpa(
                transverse_force * length.mm() / section_modulus(self.diameter.mm()),
            ),
            allowable_stress: Stress::from_mpa(material.allowable_stress),
            // A damped bar is built to bend far without chatter.
            usual_deflection_limit: Some(match self.material {
                BarMaterial::Damped => self.diameter * (2.0 * USUAL_DEFLECTION),
                _ => usual_deflection_limit(self.diameter),
            }),
            buckling: None,
        };

        // A radial deflection changes the diameter by twice as much.
        let error = Length::from_mm(2.0 * forces.passive.newtons() * compliance);
        let is_long = length / self.diameter > max_slenderness * (1.0 + 1e-9);
        let is_tight = bore.is_some_and(|bore| bore < self.diameter * SMALLEST_BORE);
        let warnings = [
            is_long.then_some(BendingWarning::LongOverhang(max_slenderness)),
            is_tight.then_some(BendingWarning::TightBore),
            bending.warning(),
        ];
        Ok(TurningBending {
            bending,
            length,
            profile: [Length::ZERO, length]
                .map(|position| ErrorPoint { position, error })
                .into(),
            warnings: warnings.into_iter().flatten().collect(),
        })
    }
}
