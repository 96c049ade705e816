//! The effective rake angle and the shear plane of the default model. Angles are in radians.

use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

use shearplane_geometry::{ChipBreaker, Tool};
use shearplane_materials::CuttingConstants;

use crate::chip::{PlaneCut, RakeLoad, ShearPlane, TrigAngle};

/// A chamfer sets the effective rake while it is wider than about this many uncut chip thicknesses.
/// Assumed.
const CHAMFER_WIDTH_SCALE: f64 = 2.0;
/// The rake that a roughing chip breaker adds, as a fraction of what other chip breakers add; its
/// groove lies behind a wide land. Assumed: in the cuts of Pereira et al., a roughing groove needs
/// 11 to 15 % more force than a medium one.
const ROUGHING_GROOVE: f64 = 0.4;

// The bounds below are numerical safeguards with no physical basis. They ensure that even an
// extreme cut has a solution.

/// Range of the effective rake angle, in radians.
const RAKE_RANGE: RangeInclusive<f64> = -65f64.to_radians()..=60f64.to_radians();
/// Range of the friction angle, in radians.
const FRICTION_RANGE: RangeInclusive<f64> = 3f64.to_radians()..=75f64.to_radians();
/// Largest action angle, which is the friction angle less the rake, in radians.
const MAX_ACTION_ANGLE: f64 = 70f64.to_radians();
const MIN_SHEAR_ANGLE: f64 = 3f64.to_radians();
/// Smallest angle θ between the resultant and the shear plane, in radians.
const MIN_RESULTANT_ANGLE: f64 = 5f64.to_radians();
/// Largest angle θ between the resultant and the shear plane, in radians.
const MAX_RESULTANT_ANGLE: f64 = 85f64.to_radians();

pub(super) fn clamp_to(value: f64, range: RangeInclusive<f64>) -> f64 {
    value.clamp(*range.start(), *range.end())
}

/// The cut with its effective rake angle, which a chamfer lowers and a chip breaker raises.
pub(super) fn with_effective_rake<'a>(
    cut: &PlaneCut<'a>,
    tool: &Tool,
    constants: &CuttingConstants,
) -> PlaneCut<'a> {
    let chamfered = (tool.chamfer_width().mm() / (CHAMFER_WIDTH_SCALE * cut.thickness)).tanh();
    let grooved = match tool.chip_breaker() {
        ChipBreaker::None => 0.0,
        ChipBreaker::Roughing => ROUGHING_GROOVE,
        _ => 1.0,
    };

    let rake = cut.rake.radians - chamfered * tool.chamfer_angle().radians()
        + grooved * constants.chip_breaker_rake.radians();
    PlaneCut {
        rake: TrigAngle::new(clamp_to(rake, RAKE_RANGE)),
        ..*cut
    }
}

/// The shear plane and the load on the rake face, for this friction angle and this lag of the shear
/// angle behind Merchant's.
pub(super) fn solve(rake: TrigAngle, friction: f64, lag: f64) -> (ShearPlane, RakeLoad) {
    let friction = clamp_to(
        friction.min(rake.radians + MAX_ACTION_ANGLE),
        FRICTION_RANGE,
    );
    let action = friction - rake.radians;

    // The bounds keep the shear plane inside the workpiece, and the resultant away from the shear
    // plane's normal.
    let shear_angle = (FRAC_PI_4 - 0.5 * action - lag)
        .min(MAX_RESULTANT_ANGLE - action.max(-rake.radians).max(0.0))
        .max(MIN_SHEAR_ANGLE);
    let plane = ShearPlane::new(shear_angle, rake);
    let tan_theta = (shear_angle + action).max(MIN_RESULTANT_ANGLE).tan();
    (plane, RakeLoad::new(&plane, tan_theta, 0.0))
}
