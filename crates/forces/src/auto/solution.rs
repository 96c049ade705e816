//! What the default model finds.

use shearplane_units::Angle;

use super::flank::Flank;
use crate::chip::Chip;

/// A solved chip, and the law of its edge and flank.
pub(crate) struct Solution {
    pub(crate) chip: Chip,
    pub(crate) flank: Flank,
    /// How far the thrust is turned in plan, from the edge's normal towards the passive axis.
    pub(crate) thrust_direction: Angle,
    /// From 0, none, to 1, fully formed.
    pub(super) built_up_edge: f64,
    /// The chip's shear stress is a mean over time; the shear plane bears it for this fraction.
    pub(crate) load_bearing_share: f64,
}
