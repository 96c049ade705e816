//! A place on the outline of a rotating edge, and a short piece of it.

use shearplane_units::{Angle, Length};

/// A place on the outline.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct OutlinePoint {
    /// From the axis.
    pub radius: Length,
    /// Above the tip.
    pub height: Length,
}

/// A short, straight piece of a rotating edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EdgeSlice {
    /// Its end nearer the tip.
    pub start: OutlinePoint,
    /// Its other end.
    pub end: OutlinePoint,
    /// Its normal rake, where the shape sets it. A mill's is that of its [`crate::Tool`].
    pub rake: Option<Angle>,
    /// Its inclination. It is positive where the start leads, as on a right-hand helix.
    pub inclination: Angle,
}

impl EdgeSlice {
    /// The radius of its middle.
    pub fn radius(&self) -> Length {
        (self.start.radius + self.end.radius) * 0.5
    }

    /// The height of its middle.
    pub fn height(&self) -> Length {
        (self.start.height + self.end.height) * 0.5
    }

    /// Its extent along the axis.
    pub fn rise(&self) -> Length {
        self.end.height - self.start.height
    }

    /// Its extent across the axis.
    pub fn run(&self) -> Length {
        self.end.radius - self.start.radius
    }

    /// Its width of cut: its length on the outline, square to its motion.
    pub fn width(&self) -> Length {
        Length::from_mm(self.rise().mm().hypot(self.run().mm()))
    }

    /// The lead angle κ: 0 on a flat end, and 90° on a cylinder. A feed across the axis cuts a
    /// thickness of sin κ times itself, and one along the axis cos κ times.
    pub fn lead(&self) -> Angle {
        Angle::from_radians(self.rise().mm().atan2(self.run().mm()))
    }
}

/// The slices between `count + 1` evenly spaced places. `at` takes a share, from 0 to 1.
pub(crate) fn sliced(
    count: usize,
    at: impl Fn(f64) -> OutlinePoint,
) -> impl Iterator<Item = EdgeSlice> {
    let place = move |index: usize| at(index as f64 / count as f64);
    (0..count).map(move |index| EdgeSlice {
        start: place(index),
        end: place(index + 1),
        rake: None,
        inclination: Angle::ZERO,
    })
}
