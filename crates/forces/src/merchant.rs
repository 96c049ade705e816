//! Merchant's shear angle, with the flow stress and temperatures of Oxley's zones.

use std::f64::consts::FRAC_PI_4;

use shearplane_units::{Angle, check};

use crate::CutError;
use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, ShearPlane, ShearZone};

/// Solves the chip at Merchant's shear angle, φ = π/4 + (γ − atan μ)/2.
pub(crate) fn solve(cut: &PlaneCut<'_>, friction: f64) -> Result<Chip, CutError> {
    let friction_angle = check("friction", friction, 0.0..=5.0)?.atan();
    let shear_angle = FRAC_PI_4 + 0.5 * (cut.rake.radians - friction_angle);
    if shear_angle < 1.0f64.to_radians() {
        return Err(CutError::NoShearPlane(Angle::from_radians(shear_angle)));
    }
    let plane = ShearPlane::new(shear_angle, cut.rake);
    let load = RakeLoad::new(
        &plane,
        (plane.minus_rake.radians + friction_angle).tan(),
        0.0,
    );
    let zone = ShearZone::usual(cut, &plane, 1.0);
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
