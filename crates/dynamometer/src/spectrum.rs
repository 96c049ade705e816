//! The amplitude spectrum of the steady part of a cut.

use std::f64::consts::TAU;

use rustfft::FftPlannerScalar;
use rustfft::num_complex::Complex64;
use shearplane_units::{Force, Frequency};

use crate::{Cut, Recording};

/// The fewest samples that have a spectrum worth showing.
const MIN_SAMPLES: usize = 32;
/// The most samples that are transformed. A longer steady part is cut down to its middle.
const MAX_SAMPLES: usize = 1 << 15;
/// Padding with zeros samples each peak finely, so that its height is right to within 1 %.
const PADDING: usize = 4;
/// The lines up to this many frequency resolutions hold the drift of the mean, and are no peak.
const DRIFT_RESOLUTIONS: usize = 2;

/// The amplitudes of a cut's channels, at evenly spaced frequencies from zero to half the sample
/// rate. A sine wave of amplitude A has a peak of A. The mean is left out.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Spectrum {
    /// The frequency between neighbouring amplitudes.
    pub step: Frequency,
    /// The amplitudes of each channel, in the order of the recording's channels.
    pub amplitudes: Vec<Vec<Force>>,
}

impl Spectrum {
    /// The frequency of the highest peak of these channels, given by their indices.
    pub fn strongest(&self, channels: &[usize]) -> Option<Frequency> {
        let lines = (channels.iter())
            .filter_map(|channel| self.amplitudes.get(*channel))
            .flat_map(|amplitudes| {
                amplitudes
                    .iter()
                    .enumerate()
                    .skip(DRIFT_RESOLUTIONS * PADDING)
            });
        let highest = lines.max_by(|one, other| one.1.newtons().total_cmp(&other.1.newtons()));
        highest.map(|(line, _)| self.step * line as f64)
    }
}

impl Recording {
    /// The spectrum of a cut's steady part, through a Hann window. Returns `None` if that part has
    /// fewer than 32 samples.
    pub fn spectrum(&self, cut: &Cut) -> Option<Spectrum> {
        let available = self
            .sample_at(cut.end)
            .checked_sub(self.sample_at(cut.start))?;
        let count = available.min(MAX_SAMPLES);
        if count < MIN_SAMPLES {
            return None;
        }
        let first = self.sample_at(cut.start) + (available - count) / 2;
        let length = (PADDING * count).next_power_of_two();
        let transform = FftPlannerScalar::new().plan_fft_forward(length);

        let amplitudes = self.channels().iter().map(|channel| {
            let samples = channel.samples().get(first..first + count)?;
            let mean = samples.iter().sum::<f64>() / count as f64;
            let mut lines = vec![Complex64::ZERO; length];
            for (index, (line, sample)) in lines.iter_mut().zip(samples).enumerate() {
                let window = 0.5 - 0.5 * (TAU * index as f64 / count as f64).cos();
                line.re = window * (sample - mean);
            }
            transform.process(&mut lines);
            // The window halves each amplitude, and so does dropping the negative frequencies.
            let amplitude =
                |line: &Complex64| Force::from_newtons(4.0 * line.norm() / count as f64);
            Some(lines.iter().take(length / 2 + 1).map(amplitude).collect())
        });
        let interval = (self.time_of(first + 1) - self.time_of(first)).seconds();
        Some(Spectrum {
            step: Frequency::from_hertz(1.0 / (interval * length as f64)),
            amplitudes: amplitudes.collect::<Option<_>>()?,
        })
    }
}
