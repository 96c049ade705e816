//! The results for one revolution of a milling cutter.

use shearplane_materials::MillingCoefficients;
use shearplane_units::{Angle, Force, Length, Power, RemovalRate, Torque};

use crate::bending::MillBending;
use crate::{Assessment, Warning};

/// A force on a milling cutter.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct MillForces {
    /// The force along the feed direction, positive against the feed.
    pub feed: Force,
    /// The force across the feed, positive towards the side where the teeth enter a slot.
    pub normal: Force,
    /// The axial force, positive when it pulls the cutter towards its tip.
    pub axial: Force,
}

impl MillForces {
    /// The feed, normal and axial force, in that order.
    pub const fn components(self) -> [Force; 3] {
        [self.feed, self.normal, self.axial]
    }

    /// The magnitude of the resultant.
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
    /// The uncut chip thickness at the first tooth's tip. On a shaped cutter, it is the thickness
    /// at the top of the cut with no helix.
    pub thickness: Length,
    /// Whether the first tooth's tip touches the workpiece but forms no chip.
    pub ploughing: bool,
}

/// How much of a milling cut is ploughing. Each field is a fraction.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct PloughingShare {
    /// The fraction of the arc of contact in which a tooth forms no chip.
    pub arc: f64,
    /// The fraction of the energy that is spent while a tooth forms no chip.
    pub energy: f64,
    /// The fraction of the energy that the rounded edge and the flank dissipate over the whole arc.
    pub edge_energy: f64,
}

/// One revolution of a milling cutter.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Revolution {
    /// The mean force.
    pub mean: MillForces,
    /// The peak magnitude of each component. The peaks need not occur at the same angle.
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
    /// The material removal rate.
    pub removal_rate: RemovalRate,
    /// The maximum uncut chip thickness, runout included.
    pub max_thickness: Length,
    /// The coefficients given, or those that a laboratory would find from the predicted mean forces
    /// at half to one and a half times this feed.
    pub coefficients: MillingCoefficients,
    /// The extent of ploughing. It is present only if the forces are predicted from a material.
    pub ploughing: Option<PloughingShare>,
    /// The regime and the expected errors at the mean uncut chip thickness. They are present only
    /// if the forces are predicted from a material.
    pub assessment: Option<Assessment>,
    /// The bending of the cutter. Only [`super::ForceModel::mounted_revolution`] gives it, and only
    /// for a cutter that is modelled as a beam.
    pub bending: Option<MillBending>,
    /// The state at each whole degree of rotation.
    pub instants: Vec<Instant>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}
