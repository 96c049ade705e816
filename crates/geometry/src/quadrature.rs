//! Gauss-Legendre quadrature.

/// The nodes and weights of the six-point rule on −1..=1.
const NODES_AND_WEIGHTS: [(f64, f64); 6] = [
    (-0.932_469_514_203_152, 0.171_324_492_379_170_3),
    (-0.661_209_386_466_264_5, 0.360_761_573_048_138_6),
    (-0.238_619_186_083_196_9, 0.467_913_934_572_691),
    (0.238_619_186_083_196_9, 0.467_913_934_572_691),
    (0.661_209_386_466_264_5, 0.360_761_573_048_138_6),
    (0.932_469_514_203_152, 0.171_324_492_379_170_3),
];

/// The nodes and weights of composite Gauss-Legendre quadrature over `panels` equal parts of an
/// interval. It is exact to degree 11 in each part.
pub(crate) fn gauss(from: f64, to: f64, panels: usize) -> impl Iterator<Item = (f64, f64)> {
    let half = 0.5 * (to - from) / panels as f64;
    (0..panels).flat_map(move |panel| {
        let middle = from + (2 * panel + 1) as f64 * half;
        NODES_AND_WEIGHTS.map(|(node, weight)| (middle + node * half, weight * half))
    })
}
