//! The solution of the default model.

use shearplane_units::Angle;

use super::flank::Flank;
use crate::chip::Chip;

/// A solved chip, and the force law of the rounded edge and the flank.
pub(crate) struct Solution {
    pub(crate) chip: Chip,
    pub(crate) flank: Flank,
    /// The angle of the thrust in plan view, from the edge's normal towards the passive axis.
    pub(crate) thrust_direction: Angle,
    /// The degree to which a built-up edge is formed, from 0 (none) to 1 (fully formed).
    pub(super) built_up_edge: f64,
    /// The fraction of the time for which the shear plane carries load. The chip's shear stress is
    /// a time average.
    pub(crate) load_bearing_share: f64,
}
