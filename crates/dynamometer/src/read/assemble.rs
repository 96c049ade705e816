//! Assembles a group of raw columns into a recording with one time base.

use shearplane_units::{Frequency, Time, round_to_digits};

use super::gaps::{fill_missing_samples, fill_missing_times};
use super::group::{Group, RawColumn};
use super::names::{is_time_of, names_force, names_time, seconds_in};
use super::numbering::channel_numbers;
use super::options::OpenOptions;
use super::{roles, time_base};
use crate::memory::try_with_capacity;
use crate::{Channel, ColumnReading, Recording, RecordingError, Role, Warning};

/// Sample rates whose relative difference is below this are treated as equal.
const RATE_TOLERANCE: f64 = 1e-3;
/// Below this sample rate, times without a unit may well be in milliseconds. A rule of thumb, with
/// no source.
const LOWEST_USUAL_RATE_HZ: f64 = 50.0;
/// The most values that resampling to one time base may produce.
const MAX_RESAMPLED_VALUES: f64 = 4e8;

/// A channel on its own time base, with `start` and `interval` in seconds.
struct Track {
    column_index: usize,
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
    for (column_index, (column, reading)) in columns.iter_mut().zip(&readings).enumerate() {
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
            fill_missing_samples(column, &reading.name, &mut warnings);
        }
        if reading.role.is_channel() && column.samples.len() >= 2 {
            tracks.push(Track {
                column_index,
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

    // `Fx_time` is the time column of `Fx` alone, wherever in the file it stands.
    let mut has_times = false;
    for track in &mut tracks {
        let is_own = |at: &usize| {
            readings[*at].role == Role::Time
                && is_time_of(&readings[*at].name, &readings[track.column_index].name)
        };
        if let Some(at) = (0..readings.len()).find(is_own) {
            has_times = true;
            columns[track.column_index].has_own_clock = true;
            if apply_times(columns[at].clone(), &readings[at], &mut [track], options)? {
                warn_once(&mut warnings, Warning::Resampled);
            }
        }
    }
    let clocks = time_columns(&readings);
    if has_times || !clocks.is_empty() || options.sample_rate.is_some() {
        warnings.retain(|warning| !matches!(warning, Warning::SampleRateFromVariable { .. }));
    }
    // Each time column serves the channels up to the next one, and the first also serves those to
    // its left.
    for (index, &column_index) in clocks.iter().enumerate() {
        let from = if index == 0 { 0 } else { column_index };
        let to = clocks.get(index + 1).copied().unwrap_or(columns.len());
        let mut timed: Vec<&mut Track> = (tracks.iter_mut())
            .filter(|track| {
                (from..to).contains(&track.column_index)
                    && !columns[track.column_index].has_own_clock
            })
            .collect();
        let column = std::mem::take(&mut columns[column_index]);
        if !timed.is_empty() && apply_times(column, &readings[column_index], &mut timed, options)? {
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
        |track: &&Track| track.role.is_force() && readings[track.column_index].unit.is_none();
    let unitless: Vec<String> = tracks
        .iter()
        .filter(is_unitless)
        .map(|track| readings[track.column_index].name.clone())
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
        let reading = &readings[track.column_index];
        let unit = reading.unit.as_deref().unwrap_or("");
        Channel {
            role: Some(track.role),
            number: Some(numbers[track.column_index]),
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

/// The shortest stated sample interval, ignoring channels too short to be kept beside the forces.
fn finest_interval(tracks: &[Track]) -> Option<f64> {
    let duration = |track: &Track| Some(track.interval? * (track.samples.len() - 1) as f64);
    let forces = tracks.iter().filter(|track| track.role.is_force());
    let needed = forces.filter_map(duration).reduce(f64::min).unwrap_or(0.0);

    let interval_if_kept = |track: &Track| {
        // `align` tolerates two missing samples at each end.
        let slack = 4.0 * track.interval?;
        (duration(track)? + slack >= needed).then_some(track.interval?)
    };
    tracks.iter().filter_map(interval_if_kept).reduce(f64::min)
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

/// The indices of the first time column, and of each later one that a channel separates from the
/// one before. Columns that are named as a time are preferred.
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

/// Gives the tracks the time base of this column. Returns true if they had to be interpolated.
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
    let folded_count = column.fold.count;
    let fault = |at: usize, cause: String| match column.line_of(at) {
        Some(line) => RecordingError::Line { line, cause },
        None => RecordingError::Sample {
            sample: at + 1,
            cause,
        },
    };
    let unit = reading.unit.as_deref().unwrap_or("s");
    let seconds =
        seconds_in(unit).ok_or_else(|| fault(0, format!("`{unit}` is not a unit of time")))?;
    fill_missing_times(&mut times);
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

    let count = folded_count + times.len();
    let (interval, is_even) = if is_folded || options.sample_rate.is_some() {
        ((last - first) / (count - 1) as f64, true)
    } else {
        time_base::interval_of(&times).map_err(|cause| fault(0, cause.to_owned()))?
    };
    for track in tracks {
        track.samples.truncate(count);
        if !is_even {
            track.samples = time_base::resample(&times, &track.samples, interval)?;
        }
        track.start = first;
        track.interval = Some(interval).filter(|interval| *interval > 0.0);
    }
    Ok(!is_even)
}

/// Resamples the tracks to this interval, over the time that all forces cover, and returns the
/// start of that time. A track that does not cover it is left out.
fn align(
    tracks: &mut Vec<Track>,
    interval: f64,
    readings: &mut [ColumnReading],
    warnings: &mut Vec<Warning>,
) -> Result<f64, RecordingError> {
    let step_of = |track: &Track| track.interval.unwrap_or(interval);
    let end_of = |track: &Track| track.start + step_of(track) * (track.samples.len() - 1) as f64;
    let has_forces = tracks.iter().any(|track| track.role.is_force());
    let reference_tracks = tracks
        .iter()
        .filter(|track| track.role.is_force() || !has_forces);
    let start = reference_tracks
        .clone()
        .map(|track| track.start)
        .fold(f64::MIN, f64::max);
    let end = reference_tracks
        .clone()
        .map(end_of)
        .fold(f64::MAX, f64::min);
    let count = ((end - start) / interval).round() + 1.0;
    if count.is_nan() || count < 2.0 {
        return Err(RecordingError::NoCommonTime);
    }
    if count * tracks.len() as f64 > MAX_RESAMPLED_VALUES {
        return Err(RecordingError::TooLarge("400 million values"));
    }
    let overhang = |track: &Track| ((start - track.start) + (end_of(track) - end)) / step_of(track);
    if reference_tracks.clone().any(|track| overhang(track) > 2.0) {
        warnings.push(Warning::ChannelsTrimmed { start, end });
    }

    tracks.retain(|track| {
        let slack = 2.0 * step_of(track);
        let covers = track.start <= start + slack && end_of(track) >= end - slack;
        if !covers {
            let cause = "it is shorter than the forces";
            let reading = &mut readings[track.column_index];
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
        let misalignment = offset.abs() + (stride - 1.0).abs() * count as f64;
        // A track that stays within half a sample of the common time base is not interpolated.
        if misalignment < 0.5 && track.samples.len() >= count {
            track.samples.truncate(count);
            continue;
        }
        let last = track.samples.len() - 1;
        let mut samples = try_with_capacity(count)?;
        samples.extend((0..count).map(|at| {
            let position = (offset + stride * at as f64).clamp(0.0, last as f64);
            let before = track.samples[position as usize];
            let after = track.samples[(position as usize + 1).min(last)];
            before + position.fract() * (after - before)
        }));
        track.samples = samples;
        warn_once(warnings, Warning::Resampled);
    }
    Ok(start)
}
