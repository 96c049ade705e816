//! Channels of evenly spaced samples.

use shearplane_units::{Dimension, Frequency, Time, Unit, check};

use crate::memory::with_room;
use crate::{ColumnReading, RecordingError, Role, Warning};

/// One recorded signal.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Channel {
    pub(crate) name: String,
    pub(crate) unit: String,
    pub(crate) samples: Vec<f64>,
    /// If it was read from a file.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) role: Option<Role>,
    /// The number that picks it, if it was read from a file.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) number: Option<usize>,
}

impl Channel {
    /// A channel in this unit. One in any unit of force is converted to newtons.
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

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its unit as labelled; may be empty.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// Its samples, in that unit.
    pub fn samples(&self) -> &[f64] {
        &self.samples
    }

    /// Whether it is labelled as a force, is not labelled, or is named like one (`Fx`, `Pz`).
    /// A channel of a file goes by the [`Role`] of its column.
    pub fn is_force(&self) -> bool {
        if let Some(role) = self.role {
            return role.is_force();
        }
        let name = self.name.to_lowercase();
        let named_so = matches!(
            name.as_bytes(),
            [b'f' | b'p', b'x' | b'y' | b'z' | b'c' | b'f' | b'p', ..]
        ) || name.contains("force");
        self.unit == "N" || self.unit.is_empty() || named_so
    }
}

/// A recording from a dynamometer.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Recording {
    pub(crate) start: f64,
    /// Samples a second.
    pub(crate) rate: f64,
    pub(crate) channels: Vec<Channel>,
    pub(crate) warnings: Vec<Warning>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) part: String,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) columns: Vec<ColumnReading>,
}

impl Recording {
    /// A recording of these channels. They need the same number of samples, at least two, all finite.
    ///
    /// # Errors
    ///
    /// [`RecordingError::NoSamples`] if the channels are not so, and [`RecordingError::OutOfRange`]
    /// for an impossible sample rate or start.
    pub fn new(
        start: Time,
        sample_rate: Frequency,
        channels: Vec<Channel>,
    ) -> Result<Self, RecordingError> {
        let length = channels.first().map_or(0, |channel| channel.samples.len());
        let usable = |channel: &Channel| {
            // No early exit, so that the compiler can vectorise it.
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

    /// The sheet, group, variable or segment that it came from; empty if the file has no parts.
    pub fn part(&self) -> &str {
        &self.part
    }

    /// How each column of its file was read.
    pub fn columns(&self) -> &[ColumnReading] {
        &self.columns
    }

    /// Its channels.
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

    /// What was noticed in reading it.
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

    /// What was assumed in reading it, where the file does not say.
    pub fn notes(&self) -> impl Iterator<Item = &Warning> {
        self.warnings.iter().filter(|warning| warning.is_note())
    }

    /// Keeps only the named channels, in this order, as forces. Each is multiplied by its gain,
    /// which carries the sign. Names ignore case, and a number picks a channel by its place, from 1.
    /// In a file, a counter such as `Sample Number` and an ignored column take up a place too.
    ///
    /// # Errors
    ///
    /// [`RecordingError::UnknownChannel`] if a name does not pick one channel,
    /// [`RecordingError::OutOfRange`] for a gain that is zero or huge, and
    /// [`RecordingError::NoSamples`] if nothing is chosen.
    pub fn select(mut self, choices: &[(&str, f64)]) -> Result<Self, RecordingError> {
        let places = choices
            .iter()
            .map(|(name, _)| self.place_of(name))
            .collect::<Result<Vec<_>, _>>()?;
        let mut chosen = Vec::new();
        for (index, (&place, &(_, gain))) in places.iter().zip(choices).enumerate() {
            check("gain", gain.abs(), 1e-9..=1e9)?;
            let Channel {
                name,
                unit,
                samples,
                ..
            } = &mut self.channels[place];
            let mut samples = if places[index + 1..].contains(&place) {
                let mut copy = with_room(samples.len())?;
                copy.extend_from_slice(samples);
                copy
            } else {
                std::mem::take(samples)
            };
            samples.iter_mut().for_each(|sample| *sample *= gain);
            let said = self
                .warnings
                .iter()
                .any(|warning| matches!(warning, Warning::NotNewtons { .. }));
            if gain.abs() == 1.0 && !["N", ""].contains(&unit.as_str()) && !said {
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

    pub(crate) fn place_of(&self, name: &str) -> Result<usize, RecordingError> {
        // A force whose direction the user gave also goes by that, as in `cutting_force`.
        let has_role = |channel: &Channel| {
            let axis = channel.role.and_then(Role::axis);
            axis.is_some() && axis == name.strip_suffix("_force")
        };
        if let Some(place) = self.channels.iter().position(has_role) {
            return Ok(place);
        }

        let mut named = (0..self.channels.len())
            .filter(|place| self.channels[*place].name.to_lowercase() == name.to_lowercase());
        let number_of = |place: usize| self.channels[place].number.unwrap_or(place + 1);
        let number = name.parse::<usize>().ok();
        let numbered = (0..self.channels.len()).find(|place| Some(number_of(*place)) == number);
        named
            .next()
            .filter(|_| named.next().is_none())
            .or(numbered)
            .ok_or_else(|| {
                let label = |(place, channel): (usize, &Channel)| match number {
                    Some(_) => format!("{} {}", number_of(place), channel.name),
                    None => channel.name.clone(),
                };
                let known = self.channels.iter().enumerate().map(label).collect();
                RecordingError::UnknownChannel {
                    name: name.to_owned(),
                    known,
                }
            })
    }

    /// The sample nearest this time, held inside the recording.
    pub fn sample_at(&self, time: Time) -> usize {
        (((time.seconds() - self.start) * self.rate).round().max(0.0) as usize)
            .min(self.sample_count() - 1)
    }

    /// The places of the channels that show when the tool cuts.
    pub(crate) fn force_channels(&self) -> Vec<usize> {
        let any = self.channels.iter().any(Channel::is_force);
        (0..self.channels.len())
            .filter(|place| !any || self.channels[*place].is_force())
            .collect()
    }
}
