//! The constants that `auto` shares between all materials. docs/model.md explains each.
//!
//! "Chosen" means a round value near the best fit to all measured tables together.

use std::ops::RangeInclusive;

/// A flow stress is compared with others at this strain.
pub(super) const TYPICAL_STRAIN: f64 = 1.0;
/// And at this rate, in 1/s.
pub(super) const TYPICAL_STRAIN_RATE: f64 = 1e4;
/// And at this share of the way to melting.
pub(super) const TYPICAL_WARMTH: f64 = 0.25;
/// A metal of this flow stress, in MPa, cuts as its published law says. Chosen.
pub(super) const TYPICAL_FLOW_STRESS: f64 = 1000.0;
/// The stress in the cut grows as this power less than the published flow stress. Chosen.
pub(super) const STRENGTH_COMPRESSION: f64 = 0.55;

/// The rise of the friction angle for each degree of rake. Assumed: it makes the cutting force
/// change by about 1 % a degree, the handbook rule.
pub(super) const FRICTION_PER_RAKE: f64 = 0.4;
/// The contact temperature at which a material's friction angle is stated, over absolute melting.
pub(super) const REFERENCE_CONTACT: f64 = 0.7;
/// The friction angle, in degrees, of the nominal chip that gives the contact temperature.
pub(super) const NOMINAL_FRICTION: f64 = 30.0;
/// That chip's shear lag, in degrees.
pub(super) const NOMINAL_SHEAR_LAG: f64 = 4.0;
/// The edge heats the contact as this much more thickness would, in mm. Chosen.
pub(super) const EDGE_HEATING: f64 = 0.02;
/// A chamfer sets the rake while it is wider than about this many thicknesses. Assumed.
pub(super) const CHAMFER_REACH: f64 = 2.0;

/// A built-up edge comes and goes over about this many kelvin. Chosen.
pub(super) const BUILT_UP_EDGE_WIDTH: f64 = 25.0;
/// It lowers the friction angle by this many degrees. Chosen.
pub(super) const BUILT_UP_EDGE_RELIEF: f64 = 9.0;
/// It covers the rounded edge, and leaves this share of its drag. Chosen.
pub(super) const BUILT_UP_EDGE_DRAG: f64 = 0.55;
/// It leaves this share of the edge's pressure. Chosen.
pub(super) const BUILT_UP_EDGE_PRESSURE: f64 = 0.2;
/// A cut is in the regime of the built-up edge once that is formed by more than this share.
pub(super) const BUILT_UP_EDGE_REGIME: f64 = 0.5;

// These bounds are no mechanics. They give even an extreme cut a chip.

/// The rake that the chip meets, in radians.
pub(super) const RAKE_RANGE: RangeInclusive<f64> = -65f64.to_radians()..=60f64.to_radians();
/// The contact temperature over its reference, where the friction follows it.
pub(super) const HEAT_RANGE: RangeInclusive<f64> = 0.4..=4.0;
/// The friction angle, in radians.
pub(super) const FRICTION_RANGE: RangeInclusive<f64> = 3f64.to_radians()..=75f64.to_radians();
/// The friction angle less the rake.
pub(super) const MAX_ACTION_ANGLE: f64 = 70f64.to_radians();
pub(super) const MIN_SHEAR_ANGLE: f64 = 3f64.to_radians();
/// The angle θ between the resultant and the shear plane.
pub(super) const MIN_RESULTANT_ANGLE: f64 = 5f64.to_radians();
pub(super) const MAX_RESULTANT_ANGLE: f64 = 85f64.to_radians();

/// One unit of extrapolation in each input. In speed and thickness it is a doubling.
pub(super) struct ExtrapolationUnit {
    pub(super) rake_degrees: f64,
    pub(super) wear_mm: f64,
    pub(super) edge_radius_mm: f64,
    pub(super) work_kelvin: f64,
}

/// Assumed.
pub(super) const EXTRAPOLATION_UNIT: ExtrapolationUnit = ExtrapolationUnit {
    rake_degrees: 15.0,
    wear_mm: 0.3,
    edge_radius_mm: 0.05,
    work_kelvin: 200.0,
};
/// The error in cutting force that each unit adds, in quadrature. Assumed.
pub(super) const CUTTING_ERROR_PER_UNIT: f64 = 0.07;
/// The same for the thrust. Assumed.
pub(super) const THRUST_ERROR_PER_UNIT: f64 = 0.14;
/// A material file keeps five digits of its ranges, and a backing cut must count as inside them.
pub(super) const EXTRAPOLATION_SLACK: f64 = 1e-3;
/// Beyond this many units, a cut gets a warning.
pub(super) const FAR_EXTRAPOLATION: f64 = 1.5;
