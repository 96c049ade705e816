//! Forces that are sums of channels, as the sensors of a plate dynamometer give them.

use crate::{Channel, Recording, RecordingError};

impl Recording {
    /// As [`Recording::select`], but each force is the sum of one or more channels with their gains.
    ///
    /// # Errors
    ///
    /// As [`Recording::select`], and [`RecordingError::NoSamples`] for a sum of no channels.
    pub fn select_sums(self, sums: &[Vec<(&str, f64)>]) -> Result<Self, RecordingError> {
        let mut recording = self.select(&sums.concat())?;
        if sums.iter().any(|terms| terms.len() > 1) {
            // Adding hides it.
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
