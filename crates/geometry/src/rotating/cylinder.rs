//! The side of an end mill.

use shearplane_units::Length;

use super::{EdgeSlice, OutlinePoint, sliced};

/// The cylindrical edge from `from` up to the height `top`, as `count` slices.
pub(crate) fn slices(
    from: OutlinePoint,
    top: Length,
    count: usize,
) -> impl Iterator<Item = EdgeSlice> {
    sliced(count, move |fraction| OutlinePoint {
        radius: from.radius,
        height: from.height + (top - from.height) * fraction,
    })
}
