//! A constant that several parts of `auto` share. Each of the others stands where it is used.
//!
//! "Chosen" means a round value near the best fit to all measured tables together.

/// The edge heats the contact as this much more thickness would, in mm. Chosen.
pub(super) const EDGE_HEATING: f64 = 0.02;
