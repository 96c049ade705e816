//! Typed points, for results. Calculations use nalgebra's, in millimetres.

use nalgebra::{Point2, Point3};
use shearplane_units::Length;

/// A point in plan.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct PlanPoint {
    /// The coordinate along the feed.
    pub x: Length,
    /// The coordinate into the depth of cut.
    pub y: Length,
}

/// A point in the tool's frame.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Point {
    /// The coordinate along the feed.
    pub x: Length,
    /// The coordinate into the depth of cut.
    pub y: Length,
    /// The coordinate out of the rake face.
    pub z: Length,
}

impl PlanPoint {
    pub(crate) fn from_mm(point: Point2<f64>) -> Self {
        Self {
            x: Length::from_mm(point.x),
            y: Length::from_mm(point.y),
        }
    }
}

impl Point {
    pub(crate) fn from_mm(point: Point3<f64>) -> Self {
        let mm = Length::from_mm;
        Self {
            x: mm(point.x),
            y: mm(point.y),
            z: mm(point.z),
        }
    }
}
