//! From a column of times to evenly spaced samples.

use crate::RecordingError;
use crate::memory::with_room;
use crate::statistics::median;

/// The interval between samples, and whether the times keep to it. `times` must not fall, and
/// there must be two.
pub(super) fn interval_of(times: &[f64]) -> Result<(f64, bool), &'static str> {
    let first = times[0];
    let last = times[times.len() - 1];
    let mean_interval = (last - first) / (times.len() - 1) as f64;
    if mean_interval <= 0.0 {
        return Err("the time column does not rise");
    }
    // Times printed with too few digits repeat, and are then as wrong as their last digit.
    let stride = times.len() / 10_000 + 1;
    let steps = || times.windows(2).map(|pair| pair[1] - pair[0]);
    let usual = median(steps().filter(|step| *step > 0.0).step_by(stride));
    let slack = if steps().any(|step| step == 0.0) {
        usual
    } else {
        0.75 * usual
    };
    if times
        .iter()
        .enumerate()
        .all(|(index, time)| (time - first - index as f64 * mean_interval).abs() <= slack)
    {
        return Ok((mean_interval, true));
    }
    let count = ((last - first) / usual).round() + 1.0;
    if count > 2.0 * times.len() as f64 {
        return Err(
            "more than half of the time between the first and the last sample has no samples",
        );
    }
    Ok((usual, false))
}

/// The samples at these times, interpolated to an even interval. There must be two, and a time
/// for each.
pub(super) fn even_out(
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
        let share = ((time - times[after - 1]) / step).clamp(0.0, 1.0);
        samples[after - 1] + share * (samples[after] - samples[after - 1])
    };
    let mut even = with_room(count)?;
    even.extend((0..count).map(at));
    Ok(even)
}
