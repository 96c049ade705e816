//! The shear angle of low-plasticity alloys from their strains at cutting temperature.
//!
//! The deformed zone is a triangle, and shear runs along its median.
//!
//! ```
//! use shearplane_forces::manovitsky::{Variant, shear_angle};
//! use shearplane_forces::units::Angle;
//!
//! // ShKh15 at 1200 °C: the paper's 55° at a rake of −5°.
//! let result = shear_angle(0.76, 1.0, Angle::from_degrees(-5.0), Variant::Published)?;
//! assert_eq!(result.shear_angle.degrees().round(), 55.0);
//! # Ok::<(), shearplane_forces::CutError>(())
//! ```
//!
//! Reference: Manovitsky, "Расчет угла сдвига в статике при ортогональном свободном резании
//! малопластичных углеродистых сплавов", 2013.

use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Angle, Length, check};

pub use crate::plasticity::Plasticity;
use crate::{CutError, Warning};

/// The paper's equations disagree with each other, so there are three readings of them.
/// Below, T = atan 2δ and q = (ψ/(2 cos T))².
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Variant {
    /// Φ₀ = acos(ψ sin T/√(q + 1 + ψ)): eq. (15) over eq. (14). It gives the paper's stated result.
    #[default]
    Published,
    /// Φ₀ = acos(ψ sin T/√(q + 2 + ψ)): eq. (15) as printed, with its stray a².
    Printed,
    /// Φ₀ = atan(ψ(2 + ψ)/(2δ)): the median itself, from eqs. (8), (10) and (13).
    Centroid,
}

/// The shear angle, and what the paper derives from it.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ShearAngle {
    /// The shear angle, Φ = Φ₀ + γ.
    pub shear_angle: Angle,
    /// Φ₀, the angle at zero rake.
    pub zero_rake_angle: Angle,
    /// The chip compression ratio, K = cos(Φ − γ)/sin Φ, eq. (20).
    pub chip_ratio: f64,
    /// The action angle, π/2 − 2Φ, eq. (17).
    pub action_angle: Angle,
    /// The friction angle, π/2 − 2Φ + γ, eq. (19).
    pub friction_angle: Angle,
    /// Rosenberg's coefficient of friction for steels above 55 HRC, eq. (21).
    pub rosenberg_friction: f64,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
    /// The length of the shear line AH, divided by the uncut chip thickness a.
    shear_line_ratio: f64,
    /// The length l of the deformed zone, divided by a.
    zone_length_ratio: f64,
    /// The height a + Δa of the deformed zone, divided by a.
    zone_height_ratio: f64,
}

impl ShearAngle {
    /// The points of the paper's figure 5, at zero rake, as (ahead of the tool, above the edge) in
    /// uncut thicknesses. A is the edge; B and E lie on the uncut surface; C tops the zone; H
    /// halves EC; O is the centroid of AEC. The last point ends this variant's shear line.
    pub fn construction(&self) -> [(&'static str, (f64, f64)); 7] {
        let length = self.zone_length_ratio;
        let height = self.zone_height_ratio;
        let (sin, cos) = self.zero_rake_angle.sin_cos();
        [
            ("A", (0.0, 0.0)),
            ("B", (0.0, 1.0)),
            ("C", (0.0, height)),
            ("E", (length, 1.0)),
            ("H", (length / 2.0, (1.0 + height) / 2.0)),
            ("O", (length / 3.0, (1.0 + height) / 3.0)),
            (
                "shear line's end",
                (self.shear_line_ratio * cos, self.shear_line_ratio * sin),
            ),
        ]
    }

    /// The length of the shear line AH: eq. (14), or eq. (8) for [`Variant::Centroid`].
    ///
    /// # Errors
    ///
    /// If the thickness is outside 0.0001 to 20 mm.
    pub fn shear_line(&self, thickness: Length) -> Result<Length, CutError> {
        Ok(check("thickness", thickness, 1e-4..=20.0)? * self.shear_line_ratio)
    }
}

/// The shear angle from the shortening δ and the thickening ψ, both fractions, and the signed rake.
///
/// The model is for negative rakes and yield-to-tensile ratios of 0.70 to 0.90. A positive rake
/// gets [`Warning::PositiveRake`].
///
/// # Errors
///
/// If a strain or the rake is out of range, or they leave no shear plane.
pub fn shear_angle(
    shortening: f64,
    thickening: f64,
    rake: Angle,
    variant: Variant,
) -> Result<ShearAngle, CutError> {
    let delta = check(
        "shortening (a fraction; write 61% or 0.61)",
        shortening,
        0.01..=5.0,
    )?;
    let psi = check(
        "thickening (a fraction; write 50% or 0.5)",
        thickening,
        0.01..=5.0,
    )?;
    check("rake", rake, -60.0..=60.0)?;
    let tan = if variant == Variant::Centroid {
        2.0 * delta / (psi * psi)
    } else {
        2.0 * delta
    };
    let line_squared = 0.25 * psi * psi * (1.0 + tan * tan) + 1.0 + psi;
    let projection = psi * tan.atan().sin();
    let zero_rake_angle = Angle::from_radians(match variant {
        Variant::Published => (projection / line_squared.sqrt()).min(1.0).acos(),
        Variant::Printed => (projection / (line_squared + 1.0).sqrt()).min(1.0).acos(),
        Variant::Centroid => (psi * (2.0 + psi)).atan2(2.0 * delta),
    });
    let shear_angle = zero_rake_angle + rake;
    if !(1.0..90.0).contains(&shear_angle.degrees()) {
        return Err(CutError::NoShearPlane(shear_angle));
    }
    let chip_ratio = zero_rake_angle.radians().cos() / shear_angle.radians().sin();
    let action_angle = Angle::from_degrees(90.0) - shear_angle * 2.0;
    let friction_angle = action_angle + rake;
    let cutting_angle = 90.0 - rake.degrees();
    let warnings = [
        (chip_ratio < 1.0).then_some(Warning::ChipThinnerThanCut),
        (friction_angle < Angle::ZERO).then_some(Warning::NegativeFrictionAngle),
        (rake > Angle::ZERO).then_some(Warning::PositiveRake),
    ];
    Ok(ShearAngle {
        shear_angle,
        zero_rake_angle,
        chip_ratio,
        action_angle,
        friction_angle,
        rosenberg_friction: 22_500.0 / cutting_angle.powf(2.46)
            * chip_ratio.powf(0.0015 * cutting_angle.powf(1.27)),
        shear_line_ratio: line_squared.sqrt(),
        zone_length_ratio: 2.0 * delta / psi,
        zone_height_ratio: 1.0 + psi,
        warnings: warnings.into_iter().flatten().collect(),
    })
}

impl Plasticity {
    /// The class of this ratio of yield to tensile strength.
    ///
    /// # Errors
    ///
    /// If the ratio is outside 0.1 to 1.
    pub fn of_ratio(ratio: f64) -> Result<Self, CutError> {
        Ok(match check("yield ratio", ratio, 0.1..=1.0)? {
            ..0.55 => Self::HighlyPlastic,
            ..0.70 => Self::Plastic,
            ..=0.90 => Self::LowPlasticity,
            _ => Self::Brittle,
        })
    }

    /// A material's class. Returns `None` if the material is not hardened steel and gives no valid
    /// ratio of yield to tensile strength.
    pub fn of(material: &Material) -> Option<Self> {
        if material.class() == MaterialClass::HardenedSteel {
            return Some(Self::LowPlasticity);
        }
        Self::of_ratio(material.yield_strength()? / material.tensile_strength()?).ok()
    }

    /// The warning for a class that the model is not for.
    pub fn warning(self) -> Option<Warning> {
        (self != Self::LowPlasticity).then_some(Warning::NotLowPlasticity(self))
    }
}
