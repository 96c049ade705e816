//! A straight edge at an entering angle, as on a face mill or a high-feed mill.

use shearplane_units::{Angle, Length};

use super::{EdgeSlice, OutlinePoint, sliced};

/// Slices of a conical edge. Few suffice, since only the radius changes along it, and slowly.
pub(crate) const SLICES: usize = 8;

/// The point at this height on the conical edge that starts at `from`.
pub(crate) fn point(from: OutlinePoint, entering_angle: Angle, height: Length) -> OutlinePoint {
    let spread = (Angle::from_degrees(90.0) - entering_angle).tan();
    OutlinePoint {
        radius: from.radius + (height - from.height) * spread,
        height,
    }
}

/// The conical edge from `from` up to the height `top`, as `count` slices.
pub(crate) fn slices(
    from: OutlinePoint,
    entering_angle: Angle,
    top: Length,
    count: usize,
) -> impl Iterator<Item = EdgeSlice> {
    sliced(count, move |fraction| {
        point(
            from,
            entering_angle,
            from.height + (top - from.height) * fraction,
        )
    })
}
