//! The constants that `auto` shares between all materials. docs/model.md explains each.
//!
//! "Chosen" means a round value near the best fit to all measured tables together.

/// A flow stress is compared with others at this strain, rate in 1/s, and share of the way to melting.
pub(super) const TYPICAL_STATE: (f64, f64, f64) = (1.0, 1e4, 0.25);
/// A metal of this flow stress, in MPa, cuts as its published law says. Chosen.
pub(super) const TYPICAL_FLOW_STRESS: f64 = 1000.0;
/// The stress in the cut grows as this power less than the published flow stress. Chosen.
pub(super) const STRENGTH_COMPRESSION: f64 = 0.55;

/// The rise of the friction angle for each degree of rake. Assumed: it makes the cutting force
/// change by about 1 % a degree, the handbook rule.
pub(super) const FRICTION_PER_RAKE: f64 = 0.4;
/// The contact temperature at which a material's friction angle is stated, over absolute melting.
pub(super) const REFERENCE_CONTACT: f64 = 0.7;
/// The friction angle and the shear lag, in degrees, of the chip that gives the contact temperature.
pub(super) const NOMINAL_CHIP: (f64, f64) = (30.0, 4.0);
/// The edge heats the contact as this much more thickness would, in mm. Chosen.
pub(super) const EDGE_HEATING: f64 = 0.02;
/// A chamfer sets the rake while it is wider than about this many thicknesses. Assumed.
pub(super) const CHAMFER_REACH: f64 = 2.0;

/// A built-up edge comes and goes over about this many kelvin. Chosen.
pub(super) const BUILT_UP_EDGE_WIDTH: f64 = 25.0;
/// It lowers the friction angle by this many degrees. Chosen.
pub(super) const BUILT_UP_EDGE_RELIEF: f64 = 9.0;
/// It covers the rounded edge, and leaves these shares of its drag and its pressure. Chosen.
pub(super) const BUILT_UP_EDGE_COVER: (f64, f64) = (0.55, 0.2);

/// One unit of extrapolation is a doubling of speed or thickness, or this many degrees of rake,
/// millimetres of wear, millimetres of edge radius, or kelvin in the work. Assumed.
pub(super) const EXTRAPOLATION_UNIT: (f64, f64, f64, f64) = (15.0, 0.3, 0.05, 200.0);
/// The errors in cutting force and thrust that each unit adds, in quadrature. Assumed.
pub(super) const EXTRAPOLATION_ERROR: (f64, f64) = (0.07, 0.14);
