//! Merchant's shear angle, with a given shear stress or with the flow stress of Oxley's zones.

use std::f64::consts::FRAC_PI_4;

use shearplane_units::{Angle, Force, Length, Power, Stress, check};

use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, ShearPlane, ShearZone, TrigAngle};
use crate::{CutError, Forces, Warning};

/// A straight cut by Merchant's model with a given shear stress. No material enters it, so it has
/// no temperatures. [`OrthogonalCut::merchant`](crate::OrthogonalCut::merchant) makes one.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct MerchantCut {
    /// The force on the tool, all of which acts on the rake face.
    pub forces: Forces,
    /// The force in the plane normal to the edge: the cutting component, then the thrust.
    pub in_normal_plane: [Force; 2],
    /// The shear angle φ, in the plane normal to the edge.
    pub shear_angle: Angle,
    /// The uncut chip thickness.
    pub uncut_thickness: Length,
    /// The chip compression ratio: chip thickness divided by uncut chip thickness.
    pub chip_ratio: f64,
    /// The tool-chip contact length.
    pub contact_length: Length,
    /// The shear strain of the chip.
    pub shear_strain: f64,
    /// The coefficient of friction on the rake face: friction force divided by normal force.
    pub rake_friction: f64,
    /// Cutting force times speed.
    pub power: Power,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl MerchantCut {
    /// The chip's thickness.
    pub fn chip_thickness(&self) -> Length {
        self.uncut_thickness * self.chip_ratio
    }
}

/// A given shear stress in MPa, if it is one that a metal can have.
pub(crate) fn check_stress(shear_stress: Stress) -> Result<f64, CutError> {
    Ok(check("shear stress", shear_stress, 10.0..=10_000.0)?.mpa())
}

/// The shear plane at Merchant's angle, φ = π/4 + (γ − atan μ)/2, and its load on the rake face.
pub(crate) fn shear_plane(
    rake: TrigAngle,
    friction: f64,
) -> Result<(ShearPlane, RakeLoad), CutError> {
    let friction_angle = check("friction", friction, 0.0..=5.0)?.atan();
    let shear_angle = FRAC_PI_4 + 0.5 * (rake.radians - friction_angle);
    if shear_angle < 1.0f64.to_radians() {
        return Err(CutError::NoShearPlane(Angle::from_radians(shear_angle)));
    }
    let plane = ShearPlane::new(shear_angle, rake);
    let tan_resultant = (plane.minus_rake.radians + friction_angle).tan();
    Ok((plane, RakeLoad::new(&plane, tan_resultant, 0.0)))
}

/// Solves the chip at Merchant's shear angle. Without a shear stress, the material's flow stress
/// is used.
pub(crate) fn solve(
    cut: &PlaneCut<'_>,
    friction: f64,
    shear_stress: Option<Stress>,
) -> Result<Chip, CutError> {
    let (plane, load) = shear_plane(cut.rake, friction)?;
    let zone = match shear_stress {
        Some(stress) => ShearZone::usual_at_stress(cut, &plane, check_stress(stress)?),
        None => ShearZone::usual(cut, &plane, 1.0),
    };
    let interface_temperature = Interface::usual_temperature(cut, &plane, &zone, &load);
    Ok(Chip {
        rake: cut.rake,
        plane,
        zone,
        load,
        interface_temperature,
        residual: 0.0,
    })
}
