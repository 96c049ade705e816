//! The growth of the uncut chip thickness as a tooth enters the workpiece in up-milling.

use shearplane_units::{Angle, Length, Speed, Time, check};

use super::fields::Motion;
use crate::CutError;

/// A tooth's entry. The uncut chip thickness is a = Sz sin(π n τ/30), with the feed per tooth Sz,
/// the spindle speed n in rev/min, and the time τ since first contact.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ToothEntry {
    speed: Speed,
    feed_per_tooth: Length,
    diameter: Length,
}

impl ToothEntry {
    /// The entry of a cutter of this diameter.
    ///
    /// # Errors
    ///
    /// If the speed, the feed or the diameter is out of range.
    pub fn new(speed: Speed, feed_per_tooth: Length, diameter: Length) -> Result<Self, CutError> {
        Ok(Self {
            speed: Motion::steady(speed)?.speed,
            feed_per_tooth: check("feed per tooth", feed_per_tooth, 1e-4..=20.0)?,
            diameter: check("diameter", diameter, 0.01..=5000.0)?,
        })
    }

    /// The feed per tooth, which is the maximum uncut chip thickness.
    pub fn feed_per_tooth(&self) -> Length {
        self.feed_per_tooth
    }

    /// The angle that the cutter turns from first contact until the tooth reaches this uncut chip
    /// thickness.
    ///
    /// # Errors
    ///
    /// If the tooth never reaches this thickness.
    pub fn rotation_to(&self, thickness: Length) -> Result<Angle, CutError> {
        let reached = check(
            "thickness (at most the feed per tooth)",
            thickness,
            0.0..=self.feed_per_tooth.mm(),
        )?;
        Ok(Angle::from_radians((reached / self.feed_per_tooth).asin()))
    }

    /// The time from first contact until the tooth reaches this uncut chip thickness.
    ///
    /// # Errors
    ///
    /// As [`Self::rotation_to`].
    pub fn time_to(&self, thickness: Length) -> Result<Time, CutError> {
        Ok(self.speed.rotation(self.diameter).period()
            * (self.rotation_to(thickness)?.degrees() / 360.0))
    }

    /// The edge's motion at the moment when it reaches this uncut chip thickness.
    ///
    /// # Errors
    ///
    /// As [`Self::rotation_to`].
    pub fn motion_at(&self, thickness: Length) -> Result<Motion, CutError> {
        Ok(Motion {
            speed: self.speed,
            elapsed: Some(self.time_to(thickness)?),
        })
    }
}
