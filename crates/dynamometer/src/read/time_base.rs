//! Finds the sample interval of a time column, and resamples unevenly spaced samples.

use crate::RecordingError;
use crate::memory::try_with_capacity;
use crate::statistics::median;

/// The sample interval, and whether the times are evenly spaced. There must be at least two times,
/// and they must not decrease.
pub(super) fn interval_of(times: &[f64]) -> Result<(f64, bool), &'static str> {
    let first = times[0];
    let last = times[times.len() - 1];
    let mean_interval = (last - first) / (times.len() - 1) as f64;
    if mean_interval <= 0.0 {
        return Err("the time column does not rise");
    }
    // Times printed with too few digits repeat, and their error is then up to one step of their
    // last digit.
    let stride = times.len() / 10_000 + 1;
    let steps = || times.windows(2).map(|pair| pair[1] - pair[0]);
    let median_interval = median(steps().filter(|step| *step > 0.0).step_by(stride));
    let tolerance = if steps().any(|step| step == 0.0) {
        median_interval
    } else {
        0.75 * median_interval
    };
    if times
        .iter()
        .enumerate()
        .all(|(index, time)| (time - first - index as f64 * mean_interval).abs() <= tolerance)
    {
        return Ok((mean_interval, true));
    }
    let count = ((last - first) / median_interval).round() + 1.0;
    if count > 2.0 * times.len() as f64 {
        return Err(
            "more than half of the time between the first and the last sample has no samples",
        );
    }
    Ok((median_interval, false))
}

/// Interpolates the samples linearly to an even interval. There must be at least two samples, and a
/// time for each.
pub(super) fn resample(
    times: &[f64],
    samples: &[f64],
    interval: f64,
) -> Result<Vec<f64>, RecordingError> {
    let times = &times[..samples.len()];
    let first = times[0];
    let count = ((times[times.len() - 1] - first) / interval).round() as usize + 1;

    let mut after = 1;
    let at = |index: usize| {
        let time = first + index as f64 * interval;
        while after + 1 < times.len() && times[after] < time {
            after += 1;
        }
        let step = (times[after] - times[after - 1]).max(f64::MIN_POSITIVE);
        let fraction = ((time - times[after - 1]) / step).clamp(0.0, 1.0);
        samples[after - 1] + fraction * (samples[after] - samples[after - 1])
    };
    let mut even = try_with_capacity(count)?;
    even.extend((0..count).map(at));
    Ok(even)
}
