//! The prediction interval of a force, and the catalogue force that it is compared with.

use shearplane_forces::Prediction;
use shearplane_units::{Area, Dimension, Force};

use crate::case::Case;
use crate::declaration::Outcome;

const INTERVAL: &str = "90 % prediction interval";
const COMPARISON: &str = "For comparison";

/// Declares the lower or upper bound of a result's prediction interval.
pub(super) const fn bound(stem: &'static str, dimension: Dimension) -> Outcome {
    Outcome::new(stem, dimension, INTERVAL).unmeasurable()
}

static CUTTING_FORCE_LOW: Outcome = bound("cutting_force_low", Dimension::Force)
    .means("Lower bound of the 90 % prediction interval of the cutting force");
static CUTTING_FORCE_HIGH: Outcome = bound("cutting_force_high", Dimension::Force)
    .means("Upper bound of the 90 % prediction interval of the cutting force");
pub(super) static POWER_HIGH: Outcome = bound("power_high", Dimension::Power)
    .means("Upper bound of the 90 % prediction interval of the cutting power");
pub(super) static SPECIFIC_FORCE: Outcome =
    Outcome::new("specific_force", Dimension::Stress, COMPARISON)
        .means("Specific cutting force: cutting force divided by uncut chip area");
static CATALOGUE_FORCE: Outcome =
    Outcome::new("catalogue_cutting_force", Dimension::Force, COMPARISON)
        .unmeasurable()
        .means("Cutting force by the Kienzle formula of tool catalogues, for comparison");

pub(super) static BOUNDS: &[&Outcome] = &[
    &CUTTING_FORCE_LOW,
    &CUTTING_FORCE_HIGH,
    &POWER_HIGH,
    &SPECIFIC_FORCE,
    &CATALOGUE_FORCE,
];

/// Records the specific cutting force. For the `auto` model, which alone has a prediction interval,
/// it also records the bounds and the catalogue force.
pub(super) fn set_bounds(
    case: &mut Case<'_>,
    prediction: &Prediction,
    area: Area,
    catalogue_force: impl FnOnce() -> Force,
) {
    let cutting = prediction.total().cutting;
    if let Some(assessment) = prediction.assessment {
        let (low, high) = assessment.interval(cutting).into_inner();
        case.set(&CUTTING_FORCE_LOW, low);
        case.set(&CUTTING_FORCE_HIGH, high);
        case.set(&POWER_HIGH, *assessment.interval(prediction.power).end());
    }
    set_specific_force(case, cutting, area);
    case.set_some(
        &CATALOGUE_FORCE,
        prediction.assessment.map(|_| catalogue_force()),
    );
}

pub(super) fn set_specific_force(case: &mut Case<'_>, cutting: Force, area: Area) {
    case.set(&SPECIFIC_FORCE, cutting / area);
}
