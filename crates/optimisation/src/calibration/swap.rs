//! Detects two measured force components whose columns have been swapped.

use shearplane_forces::CutError;
use shearplane_materials::Material;

use super::trial::Trial;

const COMPONENTS: [&str; 3] = ["cutting", "feed", "passive"];
/// Smallest factor between the measured and the predicted ratio of two forces that suggests a swap.
/// In the measured tables, tools and wear change the ratio by less.
const MIN_RATIO_FACTOR: f64 = 2.5;
/// Swapping the two forces must leave less than this fraction of the error in their log ratio.
const MAX_ERROR_AFTER_SWAP: f64 = 0.4;

/// The two force components whose measured ratio is about the inverse of the predicted one, if any.
pub(super) fn swapped(
    start: &Material,
    trials: &[Trial],
) -> Result<Option<[&'static str; 2]>, CutError> {
    let mut worst = None;
    let mut worst_error = MIN_RATIO_FACTOR.ln();

    for pair in [[0, 1], [0, 2], [1, 2]] {
        let Some([measured, predicted]) = mean_log_ratios(start, trials, pair)? else {
            continue;
        };
        let error = (measured - predicted).abs();
        if error > worst_error && (measured + predicted).abs() < MAX_ERROR_AFTER_SWAP * error {
            worst = Some(pair.map(|axis| COMPONENTS[axis]));
            worst_error = error;
        }
    }
    Ok(worst)
}

/// The mean logarithm of the ratio of two force components, as measured and as predicted.
fn mean_log_ratios(
    start: &Material,
    trials: &[Trial],
    [one, other]: [usize; 2],
) -> Result<Option<[f64; 2]>, CutError> {
    let mut sums = [0.0; 2];
    let mut count = 0.0;

    for trial in trials.iter().filter(|trial| !trial.is_drilling()) {
        let (Some(above), Some(below)) = (trial.measured()[one], trial.measured()[other]) else {
            continue;
        };
        let predicted = trial.predicted(start)?.components();
        let ratios = [above / below, predicted[one] / predicted[other]];
        let [measured, predicted] = ratios.map(|ratio| ratio.abs().ln());
        if (measured + predicted).is_finite() {
            sums = [sums[0] + measured, sums[1] + predicted];
            count += 1.0;
        }
    }
    Ok((count > 0.0).then(|| sums.map(|sum| sum / count)))
}
