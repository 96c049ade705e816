//! The side of an end mill.

use shearplane_units::Length;

use super::{EdgeSlice, OutlinePoint, sliced};

pub(crate) fn slices(
    from: OutlinePoint,
    top: Length,
    count: usize,
) -> impl Iterator<Item = EdgeSlice> {
    sliced(count, move |share| OutlinePoint {
        radius: from.radius,
        height: from.height + (top - from.height) * share,
    })
}
