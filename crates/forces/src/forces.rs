//! The three components of a force on the tool.

use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use shearplane_units::{Angle, Force};

/// A force on the tool, in the machine's axes.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Forces {
    /// The cutting force Fc or Pz, positive along the workpiece's motion.
    pub cutting: Force,
    /// The feed force Ff or Px, positive against the feed. In a cut by a straight edge it is the
    /// thrust force, directed out of the workpiece.
    pub feed: Force,
    /// The passive force Fp or Py, positive away from the workpiece's axis. In a cut by a straight
    /// edge it acts along the edge, and a negative inclination makes it positive, as in turning.
    pub passive: Force,
}

impl Forces {
    /// Builds a force from its cutting, feed and passive components in newtons.
    pub const fn from_newtons(cutting: f64, feed: f64, passive: f64) -> Self {
        Self {
            cutting: Force::from_newtons(cutting),
            feed: Force::from_newtons(feed),
            passive: Force::from_newtons(passive),
        }
    }

    /// The cutting, feed and passive force, in that order.
    pub const fn components(self) -> [Force; 3] {
        [self.cutting, self.feed, self.passive]
    }

    /// The resultant of the feed and the passive force.
    pub fn thrust(self) -> Force {
        Force::from_newtons(self.feed.newtons().hypot(self.passive.newtons()))
    }

    /// Rotates the forces of a straight edge about the cutting direction into the machine's axes.
    /// `normal` is the angle from the feed axis to the edge's normal.
    pub(crate) fn rotated(self, normal: Angle) -> Self {
        if normal == Angle::ZERO {
            return self;
        }
        let (sin, cos) = normal.sin_cos();
        let feed = self.feed * cos - self.passive * sin;
        let passive = self.feed * sin + self.passive * cos;
        Self {
            feed,
            passive,
            ..self
        }
    }
}

impl Add for Forces {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            cutting: self.cutting + other.cutting,
            feed: self.feed + other.feed,
            passive: self.passive + other.passive,
        }
    }
}

impl Sub for Forces {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Forces {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self {
            cutting: self.cutting * factor,
            feed: self.feed * factor,
            passive: self.passive * factor,
        }
    }
}

impl Sum for Forces {
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(Self::default(), Add::add)
    }
}
