//! What one revolution of a cutter gives.

use shearplane_materials::MillingCoefficients;
use shearplane_units::{Angle, Force, Length, Power, RemovalRate, Torque};

use crate::bending::MillBending;
use crate::{Assessment, Warning};

/// A force on a milling cutter.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct MillForces {
    /// Positive against the feed.
    pub feed: Force,
    /// Across the feed, positive towards the side where the teeth enter a slot.
    pub normal: Force,
    /// Positive when it pulls the cutter towards its tip.
    pub axial: Force,
}

impl MillForces {
    /// The feed, normal and axial force, in that order.
    pub const fn components(self) -> [Force; 3] {
        [self.feed, self.normal, self.axial]
    }

    /// The size of the resultant.
    pub fn resultant(self) -> Force {
        Force::from_newtons(
            self.components()
                .iter()
                .map(|force| force.newtons().powi(2))
                .sum::<f64>()
                .sqrt(),
        )
    }
}

/// The cutter at one angle of its rotation.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Instant {
    /// The angle of the first tooth's tip.
    pub angle: Angle,
    /// The force of all teeth.
    pub forces: MillForces,
    /// The torque of all teeth.
    pub torque: Torque,
    /// The thickness at the first tooth's tip; on a shaped cutter, that at the top of the cut with no helix.
    pub thickness: Length,
    /// Whether that tip touches the work but makes no chip.
    pub ploughing: bool,
}

/// How much of the cut goes on ploughing. Each is a share.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct PloughingShare {
    /// Of the arc in contact, in which a tooth makes no chip.
    pub arc: f64,
    /// Of the energy, spent in that part of the arc.
    pub energy: f64,
    /// Of the energy, spent by the rounded edge and the flank over the whole arc.
    pub edge_energy: f64,
}

/// One revolution of a milling cutter.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Revolution {
    /// The mean force.
    pub mean: MillForces,
    /// The largest size of each component, whenever it comes.
    pub peak: MillForces,
    /// The largest resultant.
    pub peak_force: Force,
    /// The mean torque.
    pub mean_torque: Torque,
    /// The largest torque.
    pub peak_torque: Torque,
    /// The mean power.
    pub power: Power,
    /// The largest power.
    pub peak_power: Power,
    /// The volume removed in unit time.
    pub removal_rate: RemovalRate,
    /// The largest thickness, runout included.
    pub max_thickness: Length,
    /// The coefficients given, or those that a laboratory would find from the predicted mean forces
    /// at half to one and a half times this feed.
    pub coefficients: MillingCoefficients,
    /// From a material only.
    pub ploughing: Option<PloughingShare>,
    /// From a material only, at the mean thickness.
    pub assessment: Option<Assessment>,
    /// From [`super::ForceModel::mounted_revolution`] only, and only for a cutter that is a beam.
    pub bending: Option<MillBending>,
    /// At each whole degree.
    pub instants: Vec<Instant>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}
