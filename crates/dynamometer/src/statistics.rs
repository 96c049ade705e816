//! The few statistics that the analysis needs.

/// The number of independent partial sums, so that no addition waits for the one before.
const LANES: usize = 4;

/// The mean of `term` over the values, or zero if there are none.
fn mean_of(values: &[f64], term: impl Fn(f64) -> f64) -> f64 {
    let (groups, remainder) = values.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for group in groups {
        for (sum, value) in sums.iter_mut().zip(group) {
            *sum += term(*value);
        }
    }
    let remainder = remainder.iter().map(|value| term(*value));
    sums.into_iter().chain(remainder).sum::<f64>() / values.len().max(1) as f64
}

pub(crate) fn mean(values: &[f64]) -> f64 {
    mean_of(values, |value| value)
}

/// The population standard deviation.
pub(crate) fn standard_deviation(values: &[f64]) -> f64 {
    let mean = mean(values);
    mean_of(values, |value| (value - mean) * (value - mean)).sqrt()
}

/// The median: the upper middle value of an even count, and zero if there are no values.
pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    let middle = values.len() / 2;
    if values.is_empty() {
        0.0
    } else {
        *values.select_nth_unstable_by(middle, f64::total_cmp).1
    }
}

/// The median, and a robust standard deviation from the median absolute deviation.
pub(crate) fn median_and_robust_deviation(
    values: impl IntoIterator<Item = f64> + Clone,
) -> (f64, f64) {
    /// A normal distribution's standard deviation divided by its median absolute deviation.
    const NORMAL_SCALE: f64 = 1.4826;
    let centre = median(values.clone());
    (
        centre,
        NORMAL_SCALE * median(values.into_iter().map(|value| (value - centre).abs())),
    )
}

/// The Euclidean norm, or root sum of squares.
pub(crate) fn norm(values: impl IntoIterator<Item = f64>) -> f64 {
    values
        .into_iter()
        .map(|value| value * value)
        .sum::<f64>()
        .sqrt()
}

/// The mean over `width` values around each one; the window shifts inwards at the ends.
pub(crate) fn moving_mean(values: &[f64], width: usize) -> Vec<f64> {
    let width = width.min(values.len()).max(1);
    let mut sums = vec![0.0];
    sums.extend(values.iter().scan(0.0, |sum, value| {
        *sum += value;
        Some(*sum)
    }));
    let around = |index: usize| {
        let start = index.saturating_sub(width / 2).min(values.len() - width);
        (sums[start + width] - sums[start]) / width as f64
    };
    (0..values.len()).map(around).collect()
}
