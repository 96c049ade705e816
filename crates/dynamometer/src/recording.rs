//! Channels of evenly spaced samples.

use shearplane_units::{Dimension, Frequency, Time, Unit, check};

use crate::memory::try_with_capacity;
use crate::{ColumnReading, RecordingError, Role, Warning};

/// One recorded signal.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Channel {
    pub(crate) name: String,
    pub(crate) unit: String,
    pub(crate) samples: Vec<f64>,
    /// The role of the channel's column, if the channel was read from a file.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) role: Option<Role>,
    /// The number by which users select the channel, if it was read from a file.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) number: Option<usize>,
}

impl Channel {
    /// Creates a channel from samples in `unit`. Samples in any unit of force are converted to
    /// newtons.
    pub fn new(name: &str, unit: &str, mut samples: Vec<f64>) -> Self {
        let force = Unit::find(unit).filter(|unit| unit.dimension() == Dimension::Force);
        if let Some(factor) = force
            .map(|unit| unit.to_workshop(1.0))
            .filter(|factor| *factor != 1.0)
        {
            samples.iter_mut().for_each(|sample| *sample *= factor);
        }
        Self {
            name: name.to_owned(),
            unit: if force.is_some() { "N" } else { unit }.to_owned(),
            samples,
            role: None,
            number: None,
        }
    }

    /// The channel's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The channel's unit as labelled, which may be empty.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// The channel's samples, in its unit.
    pub fn samples(&self) -> &[f64] {
        &self.samples
    }

    /// Whether the channel has a unit of force, has no unit, or is named like a force (`Fx`, `Pz`).
    /// For a channel read from a file, the [`Role`] of its column decides.
    pub fn is_force(&self) -> bool {
        if let Some(role) = self.role {
            return role.is_force();
        }
        let name = self.name.to_lowercase();
        let has_force_name = matches!(
            name.as_bytes(),
            [b'f' | b'p', b'x' | b'y' | b'z' | b'c' | b'f' | b'p', ..]
        ) || name.contains("force");
        self.unit == "N" || self.unit.is_empty() || has_force_name
    }
}

/// A recording from a dynamometer.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Recording {
    /// The time of the first sample, in seconds.
    pub(crate) start: f64,
    /// The sample rate, in Hz.
    pub(crate) rate: f64,
    pub(crate) channels: Vec<Channel>,
    pub(crate) warnings: Vec<Warning>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) part: String,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) columns: Vec<ColumnReading>,
}

impl Recording {
    /// Creates a recording. The channels must have the same number of samples, at least two, all
    /// finite.
    ///
    /// # Errors
    ///
    /// [`RecordingError::NoSamples`] if the channels do not meet these conditions, and
    /// [`RecordingError::OutOfRange`] for an impossible sample rate or start.
    pub fn new(
        start: Time,
        sample_rate: Frequency,
        channels: Vec<Channel>,
    ) -> Result<Self, RecordingError> {
        let length = channels.first().map_or(0, |channel| channel.samples.len());
        let usable = |channel: &Channel| {
            // The fold has no early exit, so that the compiler can vectorise it.
            let is_finite = |so_far: bool, sample: &f64| so_far & (sample.abs() < 1e30);
            channel.samples.len() == length && channel.samples.iter().fold(true, is_finite)
        };
        if length < 2 || crate::threads::map(&channels, length, usable).contains(&false) {
            return Err(RecordingError::NoSamples);
        }
        let rate = check("sample rate", sample_rate, 1e-3..=1e12)?.hertz();
        Ok(Self {
            start: check("start time", start, -1e10..=1e10)?.seconds(),
            rate,
            channels,
            warnings: Vec::new(),
            part: String::new(),
            columns: Vec::new(),
        })
    }

    /// The sheet, group, variable or segment that the recording came from; empty if the file has no
    /// parts.
    pub fn part(&self) -> &str {
        &self.part
    }

    /// How each column of the recording's file was read.
    pub fn columns(&self) -> &[ColumnReading] {
        &self.columns
    }

    /// The recording's channels.
    pub fn channels(&self) -> &[Channel] {
        &self.channels
    }

    /// The number of samples in each channel.
    pub fn sample_count(&self) -> usize {
        self.channels
            .first()
            .map_or(0, |channel| channel.samples.len())
    }

    /// The time of a sample.
    pub fn time_of(&self, sample: usize) -> Time {
        Time::from_seconds(self.start + sample as f64 / self.rate)
    }

    /// The warnings from reading and processing the recording.
    pub fn warnings(&self) -> impl Iterator<Item = Warning> {
        let mislabelled = self
            .channels
            .iter()
            .filter(|channel| channel.is_force() && !["N", ""].contains(&channel.unit()));
        let mislabelled = mislabelled.map(|channel| Warning::NotNewtons {
            channel: channel.name.clone(),
            unit: channel.unit.clone(),
        });
        let noticed = self.warnings.iter().filter(|warning| !warning.is_note());
        noticed.cloned().chain(mislabelled)
    }

    /// The assumptions made in reading the recording, where the file does not state a unit or a
    /// rate.
    pub fn notes(&self) -> impl Iterator<Item = &Warning> {
        self.warnings.iter().filter(|warning| warning.is_note())
    }

    /// Keeps only the named channels, in this order, as forces. Each is multiplied by its gain,
    /// which carries the sign. Names ignore case, and a number selects a channel by its position,
    /// from 1. In a file, a counter such as `Sample Number` and an ignored column take up a
    /// position too.
    ///
    /// # Errors
    ///
    /// [`RecordingError::UnknownChannel`] if a name does not pick one channel,
    /// [`RecordingError::OutOfRange`] for a gain that is zero or huge, and
    /// [`RecordingError::NoSamples`] if nothing is chosen.
    pub fn select(mut self, choices: &[(&str, f64)]) -> Result<Self, RecordingError> {
        let indices = choices
            .iter()
            .map(|(name, _)| self.channel_index(name))
            .collect::<Result<Vec<_>, _>>()?;
        let mut chosen = Vec::new();
        for (index, (&source, &(_, gain))) in indices.iter().zip(choices).enumerate() {
            check("gain", gain.abs(), 1e-9..=1e9)?;
            let Channel {
                name,
                unit,
                samples,
                ..
            } = &mut self.channels[source];
            // The samples are copied only if a later choice needs the same channel.
            let mut samples = if indices[index + 1..].contains(&source) {
                let mut copy = try_with_capacity(samples.len())?;
                copy.extend_from_slice(samples);
                copy
            } else {
                std::mem::take(samples)
            };
            samples.iter_mut().for_each(|sample| *sample *= gain);
            let has_warned = self
                .warnings
                .iter()
                .any(|warning| matches!(warning, Warning::NotNewtons { .. }));
            if gain.abs() == 1.0 && !["N", ""].contains(&unit.as_str()) && !has_warned {
                self.warnings.push(Warning::NotNewtons {
                    channel: name.clone(),
                    unit: unit.clone(),
                });
            }
            if samples.windows(2).all(|pair| pair[0] == pair[1]) {
                self.warnings.push(Warning::ConstantChannel(name.clone()));
            }
            chosen.push(Channel::new(name, "N", samples));
        }
        if chosen.is_empty() {
            Err(RecordingError::NoSamples)
        } else {
            Ok(Self {
                channels: chosen,
                ..self
            })
        }
    }

    /// The index of the channel with this name or number.
    pub(crate) fn channel_index(&self, name: &str) -> Result<usize, RecordingError> {
        // A force whose direction the user gave can also be selected by it, as in `cutting_force`.
        let has_role = |channel: &Channel| {
            let axis = channel.role.and_then(Role::axis);
            axis.is_some() && axis == name.strip_suffix("_force")
        };
        if let Some(index) = self.channels.iter().position(has_role) {
            return Ok(index);
        }

        let mut named = (0..self.channels.len())
            .filter(|index| self.channels[*index].name.to_lowercase() == name.to_lowercase());
        let number_of = |index: usize| self.channels[index].number.unwrap_or(index + 1);
        let number = name.parse::<usize>().ok();
        let numbered = (0..self.channels.len()).find(|index| Some(number_of(*index)) == number);
        named
            .next()
            .filter(|_| named.next().is_none())
            .or(numbered)
            .ok_or_else(|| {
                let label = |(index, channel): (usize, &Channel)| match number {
                    Some(_) => format!("{} {}", number_of(index), channel.name),
                    None => channel.name.clone(),
                };
                let known = self.channels.iter().enumerate().map(label).collect();
                RecordingError::UnknownChannel {
                    name: name.to_owned(),
                    known,
                }
            })
    }

    /// The index of the sample nearest this time, clamped to the recording.
    pub fn sample_at(&self, time: Time) -> usize {
        (((time.seconds() - self.start) * self.rate).round().max(0.0) as usize)
            .min(self.sample_count() - 1)
    }

    /// The indices of the force channels, or of all channels if none is a force. Cuts are detected
    /// on these.
    pub(crate) fn force_channels(&self) -> Vec<usize> {
        let has_forces = self.channels.iter().any(Channel::is_force);
        (0..self.channels.len())
            .filter(|index| !has_forces || self.channels[*index].is_force())
            .collect()
    }
}
