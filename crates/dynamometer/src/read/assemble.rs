//! From a group of raw columns to a recording on one clock.

use shearplane_units::{Frequency, Time, round_to_digits};

use super::gaps::{mend_channel, mend_times};
use super::group::{Group, RawColumn};
use super::names::{is_time_of, names_force, names_time, seconds_in};
use super::numbering::channel_numbers;
use super::options::OpenOptions;
use super::{roles, time_base};
use crate::memory::with_room;
use crate::{Channel, ColumnReading, Recording, RecordingError, Role, Warning};

/// Sample rates that differ by less than this share are the same.
const RATE_TOLERANCE: f64 = 1e-3;
/// Below this sample rate, times without a unit may well be in milliseconds.
const LOWEST_USUAL_RATE_HZ: f64 = 50.0;
/// Bringing channels to one clock makes at most this many values.
const MAX_RESAMPLED: f64 = 4e8;

/// A channel on its own clock.
struct Track {
    place: usize,
    role: Role,
    samples: Vec<f64>,
    start: f64,
    interval: Option<f64>,
}

pub(super) fn assemble(group: Group, options: &OpenOptions) -> Result<Recording, RecordingError> {
    let Group {
        name: part,
        mut columns,
        mut warnings,
    } = group;
    let mut readings = roles::assign(&columns, options, &mut warnings)?;
    let numbers = channel_numbers(&columns, &readings, options);

    let mut tracks = Vec::new();
    for (place, (column, reading)) in columns.iter_mut().zip(&readings).enumerate() {
        if let Some(fault) = column
            .fault
            .as_ref()
            .filter(|_| reading.role != Role::Ignored)
        {
            warnings.push(left_out(reading, fault));
            continue;
        }
        if reading.role.is_channel() {
            column.fold.undo(&mut column.samples)?;
            mend_channel(column, &reading.name, &mut warnings);
        }
        if reading.role.is_channel() && column.samples.len() >= 2 {
            tracks.push(Track {
                place,
                role: reading.role,
                samples: std::mem::take(&mut column.samples),
                start: column.start.unwrap_or(0.0),
                interval: column.interval.filter(|interval| *interval > 0.0),
            });
        } else if reading.role.is_channel()
            || (reading.role == Role::Text && names_force(&reading.name))
        {
            warnings.push(left_out(reading, "it holds no samples"));
        }
    }

    // `Fx_time` beside `Fx` is the clock of that channel alone, wherever it stands.
    let mut has_times = false;
    for track in &mut tracks {
        let is_own = |at: &usize| {
            readings[*at].role == Role::Time
                && is_time_of(&readings[*at].name, &readings[track.place].name)
        };
        if let Some(at) = (0..readings.len()).find(is_own) {
            has_times = true;
            columns[track.place].has_own_clock = true;
            if apply_times(columns[at].clone(), &readings[at], &mut [track], options)? {
                warn_once(&mut warnings, Warning::Resampled);
            }
        }
    }
    let clocks = time_columns(&readings);
    if has_times || !clocks.is_empty() || options.sample_rate.is_some() {
        warnings.retain(|warning| !matches!(warning, Warning::SampleRateFromVariable { .. }));
    }
    for (index, &place) in clocks.iter().enumerate() {
        let from = if index == 0 { 0 } else { place };
        let to = clocks.get(index + 1).copied().unwrap_or(columns.len());
        let mut timed: Vec<&mut Track> = (tracks.iter_mut())
            .filter(|track| {
                (from..to).contains(&track.place) && !columns[track.place].has_own_clock
            })
            .collect();
        let column = std::mem::take(&mut columns[place]);
        if !timed.is_empty() && apply_times(column, &readings[place], &mut timed, options)? {
            warn_once(&mut warnings, Warning::Resampled);
        }
    }

    let stated = finest_interval(&tracks);
    let stated_rate =
        stated.map(|interval| Frequency::from_hertz(round_to_digits(1.0 / interval, 10)));
    if let Some((given, stated)) = options.sample_rate.zip(stated_rate)
        && (stated / given - 1.0).abs() > RATE_TOLERANCE
    {
        warnings.push(Warning::SampleRateOverrides);
    }
    if tracks.is_empty() {
        let cause = columns.into_iter().find_map(|column| column.fault);
        return Err(cause.map_or(RecordingError::NoSamples, RecordingError::NoReadableChannel));
    }
    let is_unitless =
        |track: &&Track| track.role.is_force() && readings[track.place].unit.is_none();
    let unitless: Vec<String> = tracks
        .iter()
        .filter(is_unitless)
        .map(|track| readings[track.place].name.clone())
        .collect();
    warnings.extend((!unitless.is_empty()).then_some(Warning::NewtonsAssumed(unitless)));
    let rate = options
        .sample_rate
        .or(stated_rate)
        .ok_or(RecordingError::NoTimeBase)?;
    let unitless_clock = clocks
        .first()
        .map(|at| &readings[*at])
        .filter(|clock| clock.unit.is_none());
    if let Some(clock) = unitless_clock
        && options.sample_rate.is_none()
        && rate.hertz() < LOWEST_USUAL_RATE_HZ
    {
        warnings.push(Warning::SecondsAssumed {
            column: clock.name.clone(),
            hertz: rate.hertz(),
        });
    }
    let interval = stated.unwrap_or(rate.hertz().recip());
    let start = align(&mut tracks, interval, &mut readings, &mut warnings)?;

    let channels = tracks.into_iter().map(|track| {
        let reading = &readings[track.place];
        let unit = reading.unit.as_deref().unwrap_or("");
        Channel {
            role: Some(track.role),
            number: Some(numbers[track.place]),
            ..Channel::new(&reading.name, unit, track.samples)
        }
    });
    let recording = Recording::new(Time::from_seconds(start), rate, channels.collect())?;
    Ok(Recording {
        warnings,
        part,
        columns: readings,
        ..recording
    })
}

/// The shortest stated interval, but for that of a channel too short to be kept beside the forces.
fn finest_interval(tracks: &[Track]) -> Option<f64> {
    let duration = |track: &Track| Some(track.interval? * (track.samples.len() - 1) as f64);
    let forces = tracks.iter().filter(|track| track.role.is_force());
    let needed = forces.filter_map(duration).reduce(f64::min).unwrap_or(0.0);

    let lasting_interval = |track: &Track| {
        // `align` forgives two samples at each end.
        let slack = 4.0 * track.interval?;
        (duration(track)? + slack >= needed).then_some(track.interval?)
    };
    tracks.iter().filter_map(lasting_interval).reduce(f64::min)
}

fn left_out(reading: &ColumnReading, cause: &str) -> Warning {
    Warning::ChannelLeftOut {
        channel: reading.name.clone(),
        cause: cause.to_owned(),
    }
}

fn warn_once(warnings: &mut Vec<Warning>, warning: Warning) {
    if !warnings.contains(&warning) {
        warnings.push(warning);
    }
}

/// The first time column, and each later one that heads channels of its own.
fn time_columns(readings: &[ColumnReading]) -> Vec<usize> {
    let times = (0..readings.len()).filter(|at| readings[*at].role == Role::Time);
    let named = times.clone().find(|at| names_time(&readings[*at].name));
    let mut clocks = Vec::from_iter(named.or(times.clone().next()));
    for at in times.filter(|at| names_time(&readings[*at].name)) {
        let last = clocks.last().copied().unwrap_or(at);
        if (last..at).any(|between| readings[between].role.is_channel()) {
            clocks.push(at);
        }
    }
    clocks
}

/// Puts the tracks on the clock of this column. True if they had to be interpolated.
fn apply_times(
    mut column: RawColumn,
    reading: &ColumnReading,
    tracks: &mut [&mut Track],
    options: &OpenOptions,
) -> Result<bool, RecordingError> {
    let mut times = std::mem::take(&mut column.samples);
    let is_folded = column.fold.count > 0 && column.fold.extend(&mut times);
    if !is_folded {
        column.fold.undo(&mut times)?;
    }
    let left_out = column.fold.count;
    let fault = |at: usize, cause: String| match column.line_of(at) {
        Some(line) => RecordingError::Line { line, cause },
        None => RecordingError::Sample {
            sample: at + 1,
            cause,
        },
    };
    let unit = reading.unit.as_deref().unwrap_or("s");
    let seconds =
        seconds_in(unit).ok_or_else(|| fault(0, format!("`{unit}` is no unit of time")))?;
    mend_times(&mut times);
    if seconds != 1.0 {
        times.iter_mut().for_each(|time| *time *= seconds);
    }
    if let Some(at) = times.windows(2).position(|pair| pair[1] < pair[0]) {
        let cause = format!(
            "the time goes back from {} s to {} s",
            times[at],
            times[at + 1]
        );
        return Err(fault(at + 1, cause));
    }
    let [first, .., last] = times[..] else {
        return Err(RecordingError::NoSamples);
    };

    let count = left_out + times.len();
    let (interval, is_even) = if is_folded || options.sample_rate.is_some() {
        ((last - first) / (count - 1) as f64, true)
    } else {
        time_base::interval_of(&times).map_err(|cause| fault(0, cause.to_owned()))?
    };
    for track in tracks {
        track.samples.truncate(count);
        if !is_even {
            track.samples = time_base::even_out(&times, &track.samples, interval)?;
        }
        track.start = first;
        track.interval = Some(interval).filter(|interval| *interval > 0.0);
    }
    Ok(!is_even)
}

/// Brings the tracks to this interval, over the time that all forces cover, and gives its start.
fn align(
    tracks: &mut Vec<Track>,
    interval: f64,
    readings: &mut [ColumnReading],
    warnings: &mut Vec<Warning>,
) -> Result<f64, RecordingError> {
    let step_of = |track: &Track| track.interval.unwrap_or(interval);
    let end_of = |track: &Track| track.start + step_of(track) * (track.samples.len() - 1) as f64;
    let has_forces = tracks.iter().any(|track| track.role.is_force());
    let leading = tracks
        .iter()
        .filter(|track| track.role.is_force() || !has_forces);
    let start = leading
        .clone()
        .map(|track| track.start)
        .fold(f64::MIN, f64::max);
    let end = leading.clone().map(end_of).fold(f64::MAX, f64::min);
    let count = ((end - start) / interval).round() + 1.0;
    if count.is_nan() || count < 2.0 {
        return Err(RecordingError::NoCommonTime);
    }
    if count * tracks.len() as f64 > MAX_RESAMPLED {
        return Err(RecordingError::TooLarge("400 million values"));
    }
    let overhang = |track: &Track| ((start - track.start) + (end_of(track) - end)) / step_of(track);
    if leading.clone().any(|track| overhang(track) > 2.0) {
        warnings.push(Warning::ChannelsTrimmed { start, end });
    }

    tracks.retain(|track| {
        let slack = 2.0 * step_of(track);
        let covers = track.start <= start + slack && end_of(track) >= end - slack;
        if !covers {
            let cause = "it is shorter than the forces";
            let reading = &mut readings[track.place];
            warnings.push(left_out(reading, cause));
            reading.role = Role::Ignored;
            reading.role_origin = cause.to_owned();
        }
        covers
    });

    let count = count as usize;
    for track in tracks {
        let offset = (start - track.start) / step_of(track);
        let stride = interval / step_of(track);
        let drift = offset.abs() + (stride - 1.0).abs() * count as f64;
        if drift < 0.5 && track.samples.len() >= count {
            track.samples.truncate(count);
            continue;
        }
        let last = track.samples.len() - 1;
        let mut samples = with_room(count)?;
        samples.extend((0..count).map(|at| {
            let place = (offset + stride * at as f64).clamp(0.0, last as f64);
            let before = track.samples[place as usize];
            let after = track.samples[(place as usize + 1).min(last)];
            before + place.fract() * (after - before)
        }));
        track.samples = samples;
        warn_once(warnings, Warning::Resampled);
    }
    Ok(start)
}
