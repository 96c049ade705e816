//! A zero-phase low-pass filter.

use std::f64::consts::{PI, SQRT_2};

use shearplane_units::{Frequency, check};

use crate::statistics::mean;
use crate::{Recording, RecordingError};

impl Recording {
    /// Runs a second-order Butterworth filter forwards and backwards, so that the phase is zero and
    /// the amplitude is halved at the cutoff.
    ///
    /// # Errors
    ///
    /// [`RecordingError::OutOfRange`] if the cutoff is outside 0.00001 to 0.49 of the sample rate.
    pub fn low_pass(mut self, cutoff: Frequency) -> Result<Self, RecordingError> {
        let rate = self.rate;
        let cutoff = check("low-pass", cutoff, 1e-5 * rate..=0.49 * rate)?;
        // The cutoff is prewarped for the bilinear transform.
        let warped = (PI * cutoff.hertz() / rate).tan();

        // Filtering hides clipping, so clipping is checked first.
        self.warnings.extend(self.clipping(0..self.sample_count()));

        for channel in &mut self.channels {
            for _ in 0..2 {
                butterworth_pass(&mut channel.samples, warped);
                channel.samples.reverse();
            }
        }
        Ok(self)
    }
}

/// Filters the samples once, in place, in transposed direct form II. `warped` is the prewarped
/// cutoff, tan(π · cutoff / sample rate).
fn butterworth_pass(samples: &mut [f64], warped: f64) {
    let scale = 1.0 / (1.0 + SQRT_2 * warped + warped * warped);
    let gain = warped * warped * scale;
    let feedback = [
        2.0 * (warped * warped - 1.0) * scale,
        (1.0 - SQRT_2 * warped + warped * warped) * scale,
    ];

    // Subtracting the mean of the first half period of the cutoff avoids a start-up transient.
    let half_period = ((0.5 * PI / warped) as usize).clamp(1, samples.len());
    let level = mean(&samples[..half_period]);

    let mut state = [0.0; 2];
    for sample in samples {
        let input = *sample - level;
        let output = gain * input + state[0];
        state = [
            2.0 * gain * input - feedback[0] * output + state[1],
            gain * input - feedback[1] * output,
        ];
        *sample = output + level;
    }
}
