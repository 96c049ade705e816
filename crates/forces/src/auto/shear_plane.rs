//! From the tool and the friction to the shear plane. Angles are in radians.

use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

use shearplane_geometry::{ChipBreaker, Tool};
use shearplane_materials::CuttingConstants;

use crate::chip::{PlaneCut, RakeLoad, ShearPlane, TrigAngle};

/// A chamfer sets the rake while it is wider than about this many thicknesses. Assumed.
const CHAMFER_REACH: f64 = 2.0;
/// A roughing groove lies behind a wide land, and adds this share of the others' rake. Assumed:
/// in the cuts of Pereira et al., one needs 11 to 15 % more force than a medium groove.
const ROUGHING_GROOVE: f64 = 0.4;

// These bounds are no mechanics. They give even an extreme cut a chip.

/// The rake that the chip meets, in radians.
const RAKE_RANGE: RangeInclusive<f64> = -65f64.to_radians()..=60f64.to_radians();
/// The friction angle, in radians.
const FRICTION_RANGE: RangeInclusive<f64> = 3f64.to_radians()..=75f64.to_radians();
/// The friction angle less the rake.
const MAX_ACTION_ANGLE: f64 = 70f64.to_radians();
const MIN_SHEAR_ANGLE: f64 = 3f64.to_radians();
/// The angle θ between the resultant and the shear plane.
const MIN_RESULTANT_ANGLE: f64 = 5f64.to_radians();
const MAX_RESULTANT_ANGLE: f64 = 85f64.to_radians();

pub(super) fn within(value: f64, range: RangeInclusive<f64>) -> f64 {
    value.clamp(*range.start(), *range.end())
}

/// The cut with the rake that the chip meets, on a chamfer or in a groove.
pub(super) fn as_met<'a>(
    cut: &PlaneCut<'a>,
    tool: &Tool,
    constants: &CuttingConstants,
) -> PlaneCut<'a> {
    let chamfered = (tool.chamfer_width().mm() / (CHAMFER_REACH * cut.thickness)).tanh();
    let grooved = match tool.chip_breaker() {
        ChipBreaker::None => 0.0,
        ChipBreaker::Roughing => ROUGHING_GROOVE,
        _ => 1.0,
    };

    let rake = cut.rake.radians - chamfered * tool.chamfer_angle().radians()
        + grooved * constants.chip_breaker_rake.radians();
    PlaneCut {
        rake: TrigAngle::new(within(rake, RAKE_RANGE)),
        ..*cut
    }
}

/// The shear plane and the chip's load, for this friction angle and this lag behind Merchant's angle.
pub(super) fn solve(rake: TrigAngle, friction: f64, lag: f64) -> (ShearPlane, RakeLoad) {
    let friction = within(
        friction.min(rake.radians + MAX_ACTION_ANGLE),
        FRICTION_RANGE,
    );
    let action = friction - rake.radians;

    // The bounds keep the shear plane inside the work and the resultant off its normal.
    let shear_angle = (FRAC_PI_4 - 0.5 * action - lag)
        .min(MAX_RESULTANT_ANGLE - action.max(-rake.radians).max(0.0))
        .max(MIN_SHEAR_ANGLE);
    let plane = ShearPlane::new(shear_angle, rake);
    let tan_theta = (shear_angle + action).max(MIN_RESULTANT_ANGLE).tan();
    (plane, RakeLoad::new(&plane, tan_theta, 0.0))
}
