//! The cutting constants that a calibration fits: their order, their starting values and their
//! steps.

use std::sync::LazyLock;

use shearplane_materials::{CuttingConstants, Evidence, FittedConstant, Material};

/// The number of constants that a calibration may fit.
pub(super) const COUNT: usize = {
    let mut count = 0;
    let mut rest = CuttingConstants::ALL;
    while let [constant, others @ ..] = rest {
        count += !matches!(constant.evidence, Evidence::ManyWorkshops) as usize;
        rest = others;
    }
    count
};

/// The constants that a calibration may fit. Those that act on every cut come first.
pub(super) static CONSTANTS: LazyLock<Vec<&FittedConstant>> = LazyLock::new(|| {
    let mut constants = Vec::from_iter(CuttingConstants::ALL);
    constants.retain(|constant| constant.evidence != Evidence::ManyWorkshops);
    constants.sort_by_key(|constant| constant.evidence != Evidence::EveryCut);
    constants
});

/// The constants from which a calibration of this material starts. A material that was calibrated
/// to the model's first form starts from its family's constants instead.
pub(super) fn start_of(material: &Material) -> CuttingConstants {
    let own = material.cutting_constants();
    if own.is_first_form() {
        material.family_constants()
    } else {
        own
    }
}

/// The number of constants that act on every cut.
pub(super) fn always_active() -> usize {
    CONSTANTS.partition_point(|constant| constant.evidence == Evidence::EveryCut)
}

/// `start`, with each constant moved by its step, in standard deviations of its prior, and clamped
/// to its search range.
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
