//! Finds measured forces that stand in each other's columns.

use shearplane_forces::CutError;
use shearplane_materials::Material;

use super::trial::Trial;

const COMPONENTS: [&str; 3] = ["cutting", "feed", "passive"];
/// The ratio of two forces must be off by more than this factor. Among the measured tables, tools
/// and wear move it by less.
const LEAST_FACTOR: f64 = 2.5;
/// Swapping them must leave less than this share of that miss, in logarithms.
const LEFT_BY_A_SWAP: f64 = 0.4;

/// The two components whose ratio the material predicts upside down, if there are such.
pub(super) fn swapped(
    start: &Material,
    trials: &[Trial],
) -> Result<Option<[&'static str; 2]>, CutError> {
    let mut worst = None;
    let mut worst_miss = LEAST_FACTOR.ln();

    for pair in [[0, 1], [0, 2], [1, 2]] {
        let Some([measured, predicted]) = mean_log_ratios(start, trials, pair)? else {
            continue;
        };
        let miss = (measured - predicted).abs();
        if miss > worst_miss && (measured + predicted).abs() < LEFT_BY_A_SWAP * miss {
            worst = Some(pair.map(|axis| COMPONENTS[axis]));
            worst_miss = miss;
        }
    }
    Ok(worst)
}

/// Of one component over another, as measured and as predicted.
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
