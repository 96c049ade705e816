//! Gives each column its role, whatever the format.

use shearplane_tables::{Header, Origin};

use super::group::RawColumn;
use super::names::{
    is_force_unit, is_other_quantity, is_voltage, names_counter, names_direction, names_force,
    names_time, seconds_in, symbol,
};
use super::options::{ColumnRole, OpenOptions};
use crate::{ColumnReading, RecordingError, Role, Warning};

/// The fewest samples that can count as a ramp, since fewer may rise evenly by chance. A rule of
/// thumb, with no source.
const MIN_RAMP_SAMPLES: usize = 10;
pub(super) const GIVEN: &str = "given";
const FROM_NAME: &str = "from the name";
const FROM_UNIT: &str = "from the unit";
const FROM_VALUES: &str = "from the values";
const RISES: &str = "it rises like a clock";
const UNKNOWN: &str = "not known to be a force";

pub(super) fn assign(
    columns: &[RawColumn],
    options: &OpenOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<ColumnReading>, RecordingError> {
    let given = options.roles_of(columns)?;
    let mut readings: Vec<ColumnReading> = (columns.iter().zip(&given))
        .map(|(column, given)| reading(column, given.as_ref()))
        .collect();

    let is_given_time = |one: &ColumnReading| one.role == Role::Time && one.role_origin == GIVEN;
    if readings.iter().any(is_given_time) {
        let others = readings.iter_mut().filter(|one| !is_given_time(one));
        for other in others.filter(|other| other.role == Role::Time) {
            set_role(other, Role::Ignored, "another column is the time");
        }
    }

    let has_time_base = options.sample_rate.is_some()
        || readings.iter().any(|reading| reading.role == Role::Time)
        || columns.iter().any(|column| column.interval.is_some());
    // A first column without a name may be a counter or the time, if other columns follow it.
    let mut filled = (0..columns.len()).filter(|at| !columns[*at].samples.is_empty());
    let first = filled.next().filter(|_| filled.next().is_some());
    let nameless = first.filter(|at| readings[*at].name.is_empty() && given[*at].is_none());
    if let Some(at) = nameless {
        let has_names = readings.iter().any(|reading| !reading.name.is_empty());
        let samples = &columns[at].samples;
        let is_whole = samples.iter().all(|sample| sample.fract() == 0.0);
        if has_names && is_whole && samples.is_sorted() {
            set_role(&mut readings[at], Role::Counter, FROM_VALUES);
        } else if !has_time_base && samples.is_sorted() {
            set_role(&mut readings[at], Role::Time, "the first column rises");
        } else if is_ramp(samples) {
            warnings.push(Warning::LooksLikeTime);
        }
    }

    let is_rising_force =
        |reading: &&ColumnReading| reading.role_origin == RISES && names_force(&reading.name);
    warnings.extend(
        readings
            .iter()
            .filter(is_rising_force)
            .map(|reading| Warning::RisesEvenly(reading.name.clone())),
    );
    assume_forces(&mut readings);
    let channels = readings.iter_mut().filter(|one| one.role.is_channel());
    for (index, channel) in channels.enumerate().filter(|(_, one)| one.name.is_empty()) {
        channel.name = format!("ch{}", index + 1);
        channel.name_origin = "its place".to_owned();
    }
    Ok(readings)
}

fn set_role(reading: &mut ColumnReading, role: Role, origin: &str) {
    reading.role = role;
    reading.role_origin = origin.to_owned();
}

/// If no column is known to be a force, takes the channels in volts or without a unit as forces.
fn assume_forces(readings: &mut [ColumnReading]) {
    if readings.iter().any(|reading| reading.role.is_force()) {
        return;
    }
    for reading in readings {
        if reading.role_origin == UNKNOWN && reading.unit.as_deref().is_none_or(is_voltage) {
            set_role(reading, Role::Force, "assumed");
        }
    }
}

fn reading(column: &RawColumn, given: Option<&ColumnRole>) -> ColumnReading {
    let in_file = |origin: Option<Origin>| {
        origin.map_or_else(|| "in the file".to_owned(), |origin| origin.to_string())
    };
    // A binary file may have the unit in the name alone, as in `Fx_kN`.
    let header = Header::new(&column.name);
    let stated = column.unit.as_deref().filter(|unit| !unit.is_empty());
    let (name, unit, unit_origin) = match (stated, header.unit()) {
        (None, Some(unit)) => (header.name(), Some(unit), header.unit_origin()),
        _ => (column.name.as_str(), stated, column.unit_origin),
    };
    let (unit, unit_origin) = match given.and_then(|given| given.unit.as_deref()) {
        Some(unit) => (Some(unit), GIVEN.to_owned()),
        None => (unit, unit.map_or(String::new(), |_| in_file(unit_origin))),
    };

    let unit = unit.map(symbol);
    let (role, role_origin) = match given {
        Some(given) => (given.role, GIVEN),
        None => guess_role(name, unit, &column.samples),
    };
    ColumnReading {
        name: name.to_owned(),
        name_origin: match name {
            "" => String::new(),
            _ => in_file(column.name_origin),
        },
        role,
        role_origin: role_origin.to_owned(),
        unit: unit.map(str::to_owned),
        unit_origin,
    }
}

fn guess_role(name: &str, unit: Option<&str>, samples: &[f64]) -> (Role, &'static str) {
    let is_time_unit = unit.and_then(seconds_in).is_some();
    let is_unitless = unit.is_none();
    if samples.iter().all(|sample| sample.is_nan()) {
        (Role::Text, "it holds no numbers")
    } else if unit.is_some_and(is_force_unit) {
        (Role::Force, FROM_UNIT)
    } else if is_time_unit {
        (Role::Time, FROM_UNIT)
    } else if unit.is_some_and(is_other_quantity) {
        (Role::Signal, FROM_UNIT)
    } else if is_unitless
        && is_ramp(samples)
        && (names_time(name) || name.to_lowercase().starts_with("t_"))
    {
        (Role::Time, FROM_NAME)
    } else if (names_force(name) || (is_unitless && names_direction(name))) && !is_ramp(samples) {
        (Role::Force, FROM_NAME)
    } else if is_unitless && names_time(name) {
        (Role::Time, FROM_NAME)
    } else if unit.is_some_and(names_counter) {
        (Role::Counter, FROM_UNIT)
    } else if is_unitless && names_counter(name) && samples.is_sorted() {
        (Role::Counter, FROM_NAME)
    } else if is_ramp(samples) {
        (Role::Signal, RISES)
    } else {
        (Role::Signal, UNKNOWN)
    }
}

/// Whether the samples never fall, and stay within a tenth of their rise from a straight line.
fn is_ramp(samples: &[f64]) -> bool {
    let [first, .., last] = samples else {
        return false;
    };
    let rise = last - first;
    let step = rise / (samples.len() - 1) as f64;
    let is_near =
        |(at, sample): (usize, &f64)| (sample - first - step * at as f64).abs() < 0.1 * rise;
    samples.len() >= MIN_RAMP_SAMPLES
        && samples.is_sorted()
        && samples.iter().enumerate().all(is_near)
}
