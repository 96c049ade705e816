//! Forces that are sums of channels, as the sensors of a plate dynamometer give them.

use shearplane_units::{Dimension, Unit};

use crate::{Channel, Recording, RecordingError, Role, Warning};

impl Recording {
    /// As [`Recording::select_sums`], with a last channel for a torque in N·m. A channel in another
    /// unit of torque is converted; any other channel is taken as N·m after its gain.
    ///
    /// # Errors
    ///
    /// As [`Recording::select_sums`], and [`RecordingError::NotATorque`] for a channel in
    /// another unit that has no gain.
    pub fn select_with_torque(
        mut self,
        forces: &[Vec<(&str, f64)>],
        torque: &[(&str, f64)],
    ) -> Result<Self, RecordingError> {
        let mut in_newton_metres = Vec::new();
        for &(name, gain) in torque {
            let index = self.channel_index(name)?;
            let channel = &self.channels[index];
            let mut factor = 1.0;
            match Unit::find(&channel.unit) {
                Some(unit) if unit.dimension() == Dimension::Torque => {
                    factor = unit.to_workshop(1.0)
                }
                // A gain other than ±1 is taken to convert the channel to N·m.
                _ if gain.abs() != 1.0 => {}
                _ if channel.unit.is_empty() => {
                    self.warnings
                        .push(Warning::NewtonMetresAssumed(channel.name.clone()));
                }
                _ => {
                    return Err(RecordingError::NotATorque {
                        channel: channel.name.clone(),
                        unit: channel.unit.clone(),
                    });
                }
            }
            in_newton_metres.push((name, gain * factor));
        }
        // Without a unit, `select` does not warn that the channel is not in newtons. The units go
        // only now, since a channel may stand in the sum twice.
        for (name, _) in torque {
            let index = self.channel_index(name)?;
            self.channels[index].unit.clear();
        }

        let mut recording = self.select_sums(&[forces, &[in_newton_metres]].concat())?;
        if let Some(torque) = recording.channels.last_mut() {
            torque.unit = "Nm".to_owned();
            // With no force channel, the cuts must be detected on the torque.
            torque.role = Some(if forces.is_empty() {
                Role::Force
            } else {
                Role::Torque
            });
        }
        Ok(recording)
    }

    /// As [`Recording::select`], but each force is the sum of one or more channels with their gains.
    ///
    /// # Errors
    ///
    /// As [`Recording::select`], and [`RecordingError::NoSamples`] for a sum of no channels.
    pub fn select_sums(self, sums: &[Vec<(&str, f64)>]) -> Result<Self, RecordingError> {
        let mut recording = self.select(&sums.concat())?;
        if sums.iter().any(|terms| terms.len() > 1) {
            // Summing hides clipping, so the terms are checked first.
            let clipping = recording.clipping(0..recording.sample_count());
            recording.warnings.extend(clipping);
        }

        let mut terms = std::mem::take(&mut recording.channels).into_iter();
        for sum in sums {
            let total = terms.by_ref().take(sum.len()).reduce(add);
            recording
                .channels
                .push(total.ok_or(RecordingError::NoSamples)?);
        }
        Ok(recording)
    }
}

fn add(mut total: Channel, term: Channel) -> Channel {
    total.name = format!("{}+{}", total.name, term.name);
    for (sum, sample) in total.samples.iter_mut().zip(term.samples) {
        *sum += sample;
    }
    total
}
