//! A straight edge at an entering angle, as on a face mill or a high-feed mill.

use shearplane_units::{Angle, Length};

use super::{EdgeSlice, OutlinePoint, sliced};

/// Along it only the radius changes, and that slowly.
pub(crate) const SLICES: usize = 8;

/// Where the edge that starts at `from` reaches this height.
pub(crate) fn point(from: OutlinePoint, entering_angle: Angle, height: Length) -> OutlinePoint {
    let spread = (Angle::from_degrees(90.0) - entering_angle).tan();
    OutlinePoint {
        radius: from.radius + (height - from.height) * spread,
        height,
    }
}

pub(crate) fn slices(
    from: OutlinePoint,
    entering_angle: Angle,
    top: Length,
    count: usize,
) -> impl Iterator<Item = EdgeSlice> {
    sliced(count, move |share| {
        point(
            from,
            entering_angle,
            from.height + (top - from.height) * share,
        )
    })
}
