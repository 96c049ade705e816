//! Points and slices of the outline of a rotating edge.

use shearplane_units::{Angle, Length};

/// A point on the outline of a rotating tool.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct OutlinePoint {
    /// The distance from the tool's axis.
    pub radius: Length,
    /// The height above the tool's tip.
    pub height: Length,
}

/// A short, straight piece of a rotating edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EdgeSlice {
    /// The end of the slice that is nearer the tool's tip.
    pub start: OutlinePoint,
    /// The end of the slice that is further from the tool's tip.
    pub end: OutlinePoint,
    /// The normal rake angle, where the tool's shape sets it. A mill's is that of its
    /// [`crate::Tool`].
    pub rake: Option<Angle>,
    /// The inclination angle. It is positive where the start leads, as on a right-hand helix.
    pub inclination: Angle,
}

impl EdgeSlice {
    /// The radius of the slice's midpoint.
    pub fn radius(&self) -> Length {
        (self.start.radius + self.end.radius) * 0.5
    }

    /// The height of the slice's midpoint above the tool's tip.
    pub fn height(&self) -> Length {
        (self.start.height + self.end.height) * 0.5
    }

    /// The slice's axial extent.
    pub fn rise(&self) -> Length {
        self.end.height - self.start.height
    }

    /// The slice's radial extent.
    pub fn run(&self) -> Length {
        self.end.radius - self.start.radius
    }

    /// The slice's width of cut: its length on the outline, normal to its motion.
    pub fn width(&self) -> Length {
        Length::from_mm(self.rise().mm().hypot(self.run().mm()))
    }

    /// The lead angle κ: 0 on a flat end, and 90° on a cylinder. The uncut chip thickness is sin κ
    /// times a radial feed, and cos κ times an axial feed.
    pub fn lead(&self) -> Angle {
        Angle::from_radians(self.rise().mm().atan2(self.run().mm()))
    }
}

/// The slices between `count + 1` evenly spaced points. `at` gives the point at a fraction, from 0
/// to 1, of the way along the edge.
pub(crate) fn sliced(
    count: usize,
    at: impl Fn(f64) -> OutlinePoint,
) -> impl Iterator<Item = EdgeSlice> {
    let point = move |index: usize| at(index as f64 / count as f64);
    (0..count).map(move |index| EdgeSlice {
        start: point(index),
        end: point(index + 1),
        rake: None,
        inclination: Angle::ZERO,
    })
}
