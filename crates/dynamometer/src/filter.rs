//! A low-pass filter that shifts nothing in time.

use std::f64::consts::{PI, SQRT_2};

use shearplane_units::{Frequency, check};

use crate::{Recording, RecordingError};

impl Recording {
    /// Runs a second-order Butterworth filter forwards and backwards, so that the phase is zero and
    /// the amplitude is halved at the cutoff.
    pub fn low_pass(mut self, cutoff: Frequency) -> Result<Self, RecordingError> {
        let rate = self.rate;
        let warped =
            (PI * check("low-pass", cutoff, 1e-5 * rate..=0.49 * rate)?.hertz() / rate).tan();
        for channel in &mut self.channels {
            for _ in 0..2 {
                run(&mut channel.samples, warped);
                channel.samples.reverse();
            }
        }
        Ok(self)
    }
}

fn run(samples: &mut [f64], warped: f64) {
    let scale = 1.0 / (1.0 + SQRT_2 * warped + warped * warped);
    let gain = warped * warped * scale;
    let feedback = [
        2.0 * (warped * warped - 1.0) * scale,
        (1.0 - SQRT_2 * warped + warped * warped) * scale,
    ];
    // Starting from the level of the first half period avoids a step at the start.
    let level =
        crate::statistics::mean(&samples[..((0.5 * PI / warped) as usize).clamp(1, samples.len())]);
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
