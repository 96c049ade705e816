//! From a column of times to evenly spaced samples.

use crate::statistics::median;

/// The interval between samples. Where times are uneven, `channels` are interpolated to it, and the
/// second value is true. `times` must not fall.
pub(super) fn even_out(
    times: &[f64],
    channels: &mut [Vec<f64>],
) -> Result<(f64, bool), &'static str> {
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
        return Ok((mean_interval, false));
    }
    let count = ((last - first) / usual).round() + 1.0;
    if count > 2.0 * times.len() as f64 {
        return Err(
            "more than half of the time between the first and the last sample has no samples",
        );
    }
    for samples in channels {
        let mut after = 1;
        let at = |index: usize| {
            let time = first + index as f64 * usual;
            while after + 1 < times.len() && times[after] < time {
                after += 1;
            }
            let share = ((time - times[after - 1])
                / (times[after] - times[after - 1]).max(f64::MIN_POSITIVE))
            .clamp(0.0, 1.0);
            samples[after - 1] + share * (samples[after] - samples[after - 1])
        };
        *samples = (0..count as usize).map(at).collect();
    }
    Ok((usual, true))
}
