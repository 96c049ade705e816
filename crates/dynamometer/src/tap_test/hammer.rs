//! Reads a raw hammer test: finds which channels hold the force and the response, and their units.

use shearplane_units::{shortened, split_number};

use super::candidate::{Candidate, Spectrum};
use super::heading::{Label, direction_label, motion_named, split_unit, words};
use super::hits::{self, Average, Hit};
use super::options::{Choices, GivenColumn};
use super::unit::newtons_in;
use super::{Motion, ResponseUnit, TapColumn, TapError, TapNote, TapRole};
use crate::{Channel, ColumnRole, OpenOptions, Recording, RecordingError, Role, Warning};

const MAX_CHANNELS: usize = 32;

/// A channel with its role.
struct Sensor<'a> {
    channel: &'a Channel,
    /// The factor that converts the channel's samples to SI units.
    factor: f64,
    column: TapColumn,
    label: Option<Label>,
}

/// The hits that excite one response channel, from all the parts of a file.
struct Series {
    name: String,
    label: Option<Label>,
    motion: Motion,
    rate: f64,
    hits: Vec<Hit>,
    columns: Vec<TapColumn>,
    notes: Vec<TapNote>,
}

pub(super) fn candidates(file: &[u8], choices: &Choices<'_>) -> Result<Vec<Candidate>, TapError> {
    let (mut recordings, given) = open(file, choices)?;
    choices.keep_sheet(&mut recordings, |recording| [recording.part(); 2]);

    let mut all: Vec<Series> = Vec::new();
    let mut first_fault = None;
    for recording in &recordings {
        if let Err(fault) = add_hits(recording, &given, choices, &mut all) {
            // If a part that names its direction fails, the other direction's part must not be used
            // in its place.
            if direction_label(recording.part()).is_some() {
                return Err(fault);
            }
            first_fault.get_or_insert(fault);
        }
    }
    if all.is_empty() {
        return Err(first_fault.unwrap_or(TapError::NoHits));
    }
    Ok(all.into_iter().map(Series::into_candidate).collect())
}

/// The file's recordings, and the user's roles for columns that it has.
fn open<'a>(
    file: &[u8],
    choices: &Choices<'a>,
) -> Result<(Vec<Recording>, Vec<&'a GivenColumn>), TapError> {
    let tap = choices.options;
    let mut given: Vec<&GivenColumn> = tap
        .columns
        .iter()
        .filter(|one| one.role.is_of_hammer_test())
        .collect();
    let mut options = OpenOptions {
        sample_rate: tap.sample_rate,
        decimal_mark: tap.decimal_mark,
        encoding: tap.encoding,
        ignored: tap.ignored.clone(),
        ..OpenOptions::default()
    };
    loop {
        let role = |one: &&GivenColumn| {
            let role = match one.role {
                TapRole::Time => Role::Time,
                TapRole::Force => Role::Force,
                _ => Role::Signal,
            };
            let unit = one
                .unit
                .as_deref()
                .filter(|unit| sensitivity(unit).is_none());
            ColumnRole::new(&one.name, role, unit)
        };
        options.columns = given.iter().map(role).collect();
        match Recording::open(file, &options) {
            // The column may be in the other direction's file, so the file is read without it.
            Err(RecordingError::UnknownColumn { name, .. }) => {
                given.retain(|one| one.name != name);
                options.ignored.retain(|ignored| *ignored != name);
            }
            Err(RecordingError::NoSamples) => return Err(TapError::NoResponse(String::new())),
            opened => {
                let names = given.iter().map(|one| &one.name).chain(&options.ignored);
                names.for_each(|name| choices.note_found(name));
                return Ok((opened?, given));
            }
        }
    }
}

/// Parses a sensitivity such as `10.2mV/g` into the volts per unit, and that unit.
fn sensitivity(text: &str) -> Option<(f64, &str)> {
    let (number, rest) = split_number(text).filter(|(number, _)| *number != 0.0)?;
    let (voltage, unit) = rest.split_once('/')?;
    Some((number * volts_in(voltage)?, unit))
}

fn volts_in(unit: &str) -> Option<f64> {
    match unit.trim().to_lowercase().as_str() {
        "v" | "volt" | "volts" | "volt(s)" => Some(1.0),
        "mv" => Some(1e-3),
        _ => None,
    }
}

/// The channels that are a force or a response.
fn sensors<'a>(
    recording: &'a Recording,
    given: &[&GivenColumn],
    choices: &Choices<'_>,
) -> Result<Vec<Sensor<'a>>, TapError> {
    let mut readings = recording
        .columns()
        .iter()
        .zip(1_usize..)
        .filter(|(reading, _)| reading.role.is_channel());
    // A column that was left out as faulty or empty has a reading but no channel.
    let channels = recording
        .channels()
        .iter()
        .take(MAX_CHANNELS)
        .filter_map(|channel| {
            let (_, number) = readings.find(|(reading, _)| reading.name == channel.name())?;
            Some((channel, number))
        });
    let has_no_units = recording
        .channels()
        .iter()
        .all(|channel| channel.unit().is_empty())
        && given.iter().all(|one| one.unit.is_none());
    let mut found = Vec::new();
    for (channel, number) in channels {
        let name = channel.name();
        let is_meant = |one: &&&GivenColumn| {
            let stem = one.name.split(['[', '(']).next().unwrap_or("").trim();
            stem.to_lowercase() == name.to_lowercase() || one.name.parse() == Ok(number)
        };
        let chosen = given.iter().find(is_meant);
        let in_name = || {
            split_unit(name, |unit| {
                unit.len() < name.len() && ResponseUnit::of_motion(unit).is_some()
            })
        };
        let own_unit = Some(channel.unit())
            .filter(|unit| !unit.is_empty())
            .or_else(|| {
                Some(
                    in_name()
                        .filter(|_| !has_no_units || choices.options.unit.is_none())?
                        .1,
                )
            });
        let (per_sample, unit) = match chosen.and_then(|one| sensitivity(one.unit.as_deref()?)) {
            Some((volts, unit)) => (
                own_unit.and_then(volts_in).unwrap_or(1.0) / volts,
                Some(unit),
            ),
            None => (1.0, own_unit),
        };

        let of_motion = unit.and_then(ResponseUnit::of_motion);
        let newtons = unit.and_then(newtons_in);
        let is_hammer = words(name)
            .iter()
            .any(|word| ["force", "hammer", "kraft", "impact"].contains(&word.as_str()));
        let (role, role_origin) = match (chosen, of_motion, newtons, motion_named(name)) {
            (Some(one), Some(unit), ..) if one.role != TapRole::Force => {
                (TapRole::Response(unit.motion), "--column")
            }
            (Some(one), ..) => (one.role, "--column"),
            (_, Some(unit), ..) => (TapRole::Response(unit.motion), "its unit"),
            (_, _, Some(_), _) => (TapRole::Force, "its unit"),
            (.., Some(motion)) => (TapRole::Response(motion), "its name"),
            _ if is_hammer => (TapRole::Force, "its name"),
            _ => continue,
        };
        let factor = match role {
            TapRole::Force => newtons,
            _ => of_motion.map(|unit| unit.factor),
        };
        // If no channel has a unit, the user's unit of the response applies to the ratio of the two
        // signals.
        let as_given = choices.options.unit.filter(|_| has_no_units).map(|_| 1.0);
        let Some(factor) = factor.or(as_given) else {
            return Err(TapError::ChannelUnitNeeded {
                channel: shortened(name).into_owned(),
                role,
            });
        };
        found.push(Sensor {
            channel,
            factor: factor * per_sample,
            label: chosen
                .and_then(|one| one.axis)
                .map(Label::Along)
                .or(direction_label(name)),
            column: TapColumn {
                number,
                name: name.to_owned(),
                role,
                role_origin,
                unit: unit.unwrap_or("").to_owned(),
            },
        });
    }
    // If the user chose a force or a response channel, the detected channels of that kind are
    // dropped.
    for is_force in [true, false] {
        let is_kind = |sensor: &Sensor<'_>| (sensor.column.role == TapRole::Force) == is_force;
        if found
            .iter()
            .any(|sensor| is_kind(sensor) && sensor.column.role_origin == "--column")
        {
            found.retain(|sensor| !is_kind(sensor) || sensor.column.role_origin == "--column");
        }
    }
    Ok(found)
}

fn add_hits(
    recording: &Recording,
    given: &[&GivenColumn],
    choices: &Choices<'_>,
    all: &mut Vec<Series>,
) -> Result<(), TapError> {
    let (forces, responses): (Vec<_>, Vec<_>) = (sensors(recording, given, choices)?.into_iter())
        .partition(|sensor| sensor.column.role == TapRole::Force);
    if forces.is_empty() || responses.is_empty() {
        let names = recording
            .channels()
            .iter()
            .take(12)
            .map(|channel| format!("`{}`", shortened(channel.name())));
        return Err(TapError::NoHammerChannels(Vec::from_iter(names).join(", ")));
    }

    for force in &forces {
        let is_its_own = |response: &&Sensor<'_>| response.label == force.label;
        let is_paired = forces.len() > 1 && responses.iter().any(|response| is_its_own(&response));
        for found in hits::find(force.channel.samples(), recording.rate) {
            // Of a triaxial sensor's channels, the one in the direction of the hit moves most.
            let motion_of = |sensor: &&Sensor<'_>| {
                sensor.factor.abs() * found.standard_deviation_in(sensor.channel.samples())
            };
            let eligible = responses
                .iter()
                .filter(|response| !is_paired || is_its_own(response));
            let Some(response) =
                eligible.max_by(|one, other| motion_of(one).total_cmp(&motion_of(other)))
            else {
                continue;
            };
            let TapRole::Response(motion) = response.column.role else {
                continue;
            };

            let in_part = direction_label(recording.part());
            let name = match in_part {
                Some(_) => format!("{} {}", recording.part(), response.column.name),
                None => response.column.name.clone(),
            };
            let label = in_part.or(response.label).or(force.label);
            let is_same = |series: &Series| {
                (series.label, series.motion) == (label, motion)
                    && (label.is_some() || series.name == name)
                    && (series.rate / recording.rate - 1.0).abs() < 1e-3
            };
            let index = all.iter().position(is_same).unwrap_or_else(|| {
                let is_about_forces =
                    |warning: &&Warning| matches!(warning, Warning::NewtonsAssumed(_));
                let warnings = recording
                    .warnings
                    .iter()
                    .filter(|warning| !is_about_forces(warning))
                    .cloned();
                all.push(Series {
                    name,
                    label,
                    motion,
                    rate: recording.rate,
                    hits: Vec::new(),
                    columns: vec![force.column.clone(), response.column.clone()],
                    notes: warnings.map(TapNote::Recording).collect(),
                });
                all.len() - 1
            });
            let signals = [force, response].map(|sensor| (sensor.channel.samples(), sensor.factor));
            all[index].hits.push(found.extract(
                signals,
                recording.time_of(0).seconds(),
                recording.rate,
            ));
        }
    }
    Ok(())
}

impl Series {
    fn into_candidate(mut self) -> Candidate {
        let is_stated = self.columns.iter().all(|column| !column.unit.is_empty());
        let in_si = is_stated.then(|| self.motion.si_unit());
        let spectrum = hits::average(self.hits, self.rate).map(
            |Average {
                 hertz,
                 values,
                 coherence,
                 notes,
             }| {
                self.notes.extend(notes);
                Spectrum {
                    hertz,
                    values,
                    coherence,
                    unit: in_si.map(str::to_owned),
                    motion: Some(self.motion),
                    is_converted: is_stated,
                    columns: self.columns,
                    notes: self.notes,
                    ..Spectrum::default()
                }
            },
        );
        Candidate {
            sheet: self.name.clone(),
            name: self.name,
            label: self.label,
            spectrum,
        }
    }
}
