//! Points for drawings that are to scale.

use shearplane_geometry::EdgeSlice;
use shearplane_plot::Point;
use shearplane_units::Angle;

/// The point at `distance` from `from`, in the direction `angle` anticlockwise from the x axis.
pub(crate) fn towards(from: Point, distance: f64, angle: Angle) -> Point {
    let (sin, cos) = angle.sin_cos();
    (from.0 + distance * cos, from.1 + distance * sin)
}

pub(crate) fn circle(centre: Point, radius: f64) -> impl Iterator<Item = Point> {
    (0..=72).map(move |step| towards(centre, radius, Angle::from_degrees(5.0 * f64::from(step))))
}

/// The side view of a rotating tool's edge, as points of radius and height in mm.
pub(crate) fn edge_outline(slices: impl Iterator<Item = EdgeSlice> + Clone) -> Vec<Point> {
    (slices.clone().take(1).map(|slice| slice.start))
        .chain(slices.map(|slice| slice.end))
        .map(|point| (point.radius.mm(), point.height.mm()))
        .collect()
}
