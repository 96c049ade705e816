//! The constant that several parts of `auto` share. Every other constant is declared where it is
//! used.
//!
//! In `auto`, "a rounded best fit" means a round value near the best fit to all measured tables
//! together.

/// The extra uncut chip thickness, in mm, that would heat the interface as much as the rounded edge
/// does. A rounded best fit.
pub(super) const EDGE_HEATING_THICKNESS: f64 = 0.02;
