//! The constants in the order that a calibration takes them, and how they move.

use std::sync::LazyLock;

use shearplane_materials::{CuttingConstants, Evidence, FittedConstant};

pub(super) const COUNT: usize = CuttingConstants::ALL.len();

/// Those that act on every cut come first.
pub(super) static CONSTANTS: LazyLock<Vec<&FittedConstant>> = LazyLock::new(|| {
    let mut constants = Vec::from_iter(CuttingConstants::ALL);
    constants.sort_by_key(|constant| constant.evidence != Evidence::EveryCut);
    constants
});

/// How many act on every cut.
pub(super) fn always_active() -> usize {
    CONSTANTS.partition_point(|constant| constant.evidence == Evidence::EveryCut)
}

/// `start`, with each constant moved by so many of its spreads.
pub(super) fn moved(start: CuttingConstants, steps: &[f64]) -> CuttingConstants {
    let mut moved = start;
    for (constant, &step) in CONSTANTS.iter().zip(steps) {
        if step != 0.0 {
            let value = constant.spread.shift(constant.get(&start), step);
            let search = &constant.search;
            constant.set(&mut moved, value.max(*search.start()).min(*search.end()));
        }
    }
    moved
}
