//! Parses times of day, such as `12:01:02.345`.

const SECONDS_PER_DAY: f64 = 86_400.0;
/// A first time below this many seconds is an elapsed time, not a time of day. A rule of thumb,
/// with no source.
const MAX_DURATION: f64 = 3600.0;

/// The seconds since midnight in `12:01:02.345`, `01:02,5` or `2024-03-05T12:01:02Z`.
pub(super) fn clock_seconds(cell: &[u8]) -> Option<f64> {
    let text = str::from_utf8(cell).ok()?;
    let start = text[..text.find(':')?]
        .rfind([' ', 'T', '_'])
        .map_or(0, |gap| gap + 1);
    let rest = &text[start..];
    let end = rest.find(|mark: char| !mark.is_ascii_digit() && !":.,".contains(mark));
    let (clock, suffix) = rest.split_at(end.unwrap_or(rest.len()));

    let fields = clock
        .split(':')
        .map(|field| field.replace(',', ".").parse().ok());
    let seconds = match fields.collect::<Option<Vec<f64>>>()?[..] {
        [minutes, seconds] => minutes * 60.0 + seconds,
        [hours, minutes, seconds] => (hours * 60.0 + minutes) * 60.0 + seconds,
        [hours, minutes, seconds, milliseconds] => {
            (hours * 60.0 + minutes) * 60.0 + seconds + milliseconds / 1000.0
        }
        _ => return None,
    };
    match suffix.trim() {
        "AM" | "am" => Some(seconds % (SECONDS_PER_DAY / 2.0)),
        "PM" | "pm" => Some(seconds % (SECONDS_PER_DAY / 2.0) + SECONDS_PER_DAY / 2.0),
        zone => (zone.is_empty() || zone.starts_with(['Z', '+', '-', 'U'])).then_some(seconds),
    }
}

/// Unwraps times of day across midnight, and measures them from the first.
pub(super) fn count_from_start(times: &mut [f64]) {
    let first = times.iter().copied().find(|time| !time.is_nan());
    let mut shift = -first.filter(|first| *first >= MAX_DURATION).unwrap_or(0.0);
    let mut last = 0.0;
    for time in times.iter_mut().filter(|time| !time.is_nan()) {
        if last - *time > SECONDS_PER_DAY / 2.0 {
            shift += SECONDS_PER_DAY;
        }
        last = *time;
        // Rounding to the nanosecond removes the rounding error of the subtraction.
        *time = ((*time + shift) * 1e9).round() / 1e9;
    }
}
