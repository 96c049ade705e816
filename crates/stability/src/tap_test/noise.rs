//! Estimates the noise at each point of a tap test, and chooses the frequency band to fit.

use nalgebra::Complex;
use shearplane_units::Frequency;

use super::{DOMINANT, MIN_POINTS, modulus, value_of};
use crate::{Receptance, StabilityError, StabilityWarning};

/// A longer test is first averaged down to this many points.
const MAX_POINTS: usize = 1 << 16;
/// The noise at a point is the median scatter of this many neighbours on each side.
const NEIGHBOURS: usize = 10;
/// The median modulus of a third difference of complex Gaussian noise, in standard deviations: √20
/// · √(2 ln 2).
const MEDIAN_THIRD_DIFFERENCE: f64 = 5.266;
/// A magnitude is significant beyond this many standard deviations of the noise.
const SIGNIFICANT_DEVIATIONS: f64 = 4.0;
/// Points with a lower coherence are left out.
const MIN_COHERENCE: f64 = 0.5;
/// The number of hammer hits over which a coherence is assumed to be averaged.
const ASSUMED_HITS: f64 = 5.0;
/// A resonance shows as a rise of the receptance by this factor above its lowest value so far.
const RESONANT_RISE: f64 = 1.3;
/// The drift of an accelerometer has ended where the receptance comes within this factor of its
/// lowest value below the first resonance.
const DRIFT_ENDED: f64 = 1.5;

/// One point of the test, in Hz and m/N.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub(super) hertz: f64,
    pub(super) value: Complex<f64>,
    /// The standard deviation of the real and of the imaginary part.
    pub(super) noise: f64,
    coherence: f64,
}

impl Sample {
    /// The part of the point's magnitude that noise cannot explain, in m/N.
    pub(super) fn significant_magnitude(&self) -> f64 {
        (modulus(self.value) - SIGNIFICANT_DEVIATIONS * self.noise).max(0.0)
    }

    fn magnitude_upper_bound(&self) -> f64 {
        modulus(self.value) + SIGNIFICANT_DEVIATIONS * self.noise
    }
}

/// The points that are fitted. There are at least [`MIN_POINTS`].
pub(super) struct Band {
    pub(super) samples: Vec<Sample>,
    /// The largest significant magnitude, in m/N. It is above zero.
    pub(super) peak: f64,
    /// The magnitude of the drift below the band times the square of the frequency, in Hz²·m/N.
    pub(super) drift: f64,
    pub(super) warnings: Vec<StabilityWarning>,
}

impl Band {
    pub(super) fn of(
        points: &[Receptance],
        coherence: Option<&[f64]>,
    ) -> Result<Self, StabilityError> {
        let mut all = samples_of(points, coherence);
        estimate_noise(&mut all);
        remove_spikes(&mut all);

        let start = end_of_drift(&all);
        let (mut samples, incoherent): (Vec<Sample>, Vec<Sample>) =
            (all[start..].iter()).partition(|sample| sample.coherence >= MIN_COHERENCE);
        if samples.len() < MIN_POINTS && !incoherent.is_empty() {
            return Err(StabilityError::Incoherent);
        }
        let peak = samples
            .iter()
            .map(Sample::significant_magnitude)
            .fold(0.0, f64::max);
        if samples.len() < MIN_POINTS || peak < 1e-30 {
            return Err(StabilityError::NoFit(1.0));
        }
        for sample in &mut samples {
            // This is the random error of an averaged frequency response (Bendat and Piersol,
            // "Random Data").
            let variance = (1.0 - sample.coherence) / (2.0 * ASSUMED_HITS * sample.coherence);
            sample.noise = sample.noise.max(modulus(sample.value) * variance.sqrt());
        }

        let is_dominant = |sample: &&Sample| {
            sample.significant_magnitude() > DOMINANT * peak && -sample.value.im > DOMINANT * peak
        };
        // Drift reaches down to the first lines of the spectrum, and a cropped resonance does not.
        let is_cropped = all[0].hertz > 5.0 * (all[1].hertz - all[0].hertz);
        let below = all[..start]
            .first()
            .filter(|_| is_cropped)
            .filter(is_dominant);
        let frequency = |sample: &Sample| Frequency::from_hertz(sample.hertz);
        let left_out = (incoherent.iter().filter(is_dominant))
            .min_by(|one, other| one.value.im.total_cmp(&other.value.im));
        let warnings = [
            below.map(frequency).map(StabilityWarning::ModeBelowBand),
            left_out
                .map(frequency)
                .map(StabilityWarning::IncoherentPeakLeftOut),
        ];

        let drifts = (all[start / 4..start / 2].iter())
            .map(|sample| sample.significant_magnitude() * sample.hertz.powi(2));
        Ok(Self {
            samples,
            peak,
            drift: median(&mut drifts.collect::<Vec<_>>()),
            warnings: warnings.into_iter().flatten().collect(),
        })
    }

    /// The lowest frequency, in Hz.
    pub(super) fn bottom(&self) -> f64 {
        self.samples[0].hertz
    }

    /// The highest frequency, in Hz.
    pub(super) fn top(&self) -> f64 {
        self.samples[self.samples.len() - 1].hertz
    }

    /// The two points on either side of a frequency, or the two nearest to it.
    fn around(&self, hertz: f64) -> [Sample; 2] {
        let above = self.samples.partition_point(|sample| sample.hertz < hertz);
        let above = above.clamp(1, self.samples.len() - 1);
        [self.samples[above - 1], self.samples[above]]
    }

    /// The frequency step at a frequency, in Hz.
    pub(super) fn step_at(&self, hertz: f64) -> f64 {
        let [below, above] = self.around(hertz);
        above.hertz - below.hertz
    }

    pub(super) fn coherence_at(&self, hertz: f64) -> f64 {
        let [below, above] = self.around(hertz);
        below.coherence.midpoint(above.coherence)
    }
}

fn samples_of(points: &[Receptance], coherence: Option<&[f64]>) -> Vec<Sample> {
    let first = points.partition_point(|point| point.frequency.hertz() <= 1e-6);
    let indices: Vec<usize> = (first..points.len()).collect();
    let mean = |chunk: &[usize]| {
        let count = chunk.len() as f64;
        let mean_of =
            |part: &dyn Fn(usize) -> f64| chunk.iter().copied().map(part).sum::<f64>() / count;
        Sample {
            hertz: mean_of(&|index| points[index].frequency.hertz()),
            value: chunk
                .iter()
                .map(|index| value_of(&points[*index]) / count)
                .sum(),
            noise: 0.0,
            coherence: coherence.map_or(1.0, |values| mean_of(&|index| values[index])),
        }
    };
    indices
        .chunks(indices.len().div_ceil(MAX_POINTS))
        .map(mean)
        .collect()
}

/// The median, or zero if there are no values.
fn median(values: &mut [f64]) -> f64 {
    match values.len() {
        0 => 0.0,
        count => *values.select_nth_unstable_by(count / 2, f64::total_cmp).1,
    }
}

/// Sets each point's noise from the median third difference around it. A third difference cancels a
/// smooth curve, and the median is robust to a sharp peak.
fn estimate_noise(samples: &mut [Sample]) {
    let scatter: Vec<(f64, f64)> = (samples.windows(4))
        .map(|four| {
            let difference = four[3].value - four[0].value - (four[2].value - four[1].value) * 3.0;
            (four[1].hertz, modulus(difference) / MEDIAN_THIRD_DIFFERENCE)
        })
        .collect();

    let mut window = Vec::new();
    for (index, sample) in samples.iter_mut().enumerate() {
        let end = (index.max(NEIGHBOURS) + NEIGHBOURS).min(scatter.len());
        let near = &scatter[end.saturating_sub(2 * NEIGHBOURS + 1)..end];
        // An accelerometer's noise is white in acceleration, so as a displacement it falls as 1/f²
        // across the window. The larger of the flat and the 1/f² estimate is kept.
        let [level, falling] = [0, 2].map(|power| {
            window.clear();
            window.extend(
                near.iter()
                    .map(|(hertz, magnitude)| magnitude * (hertz / sample.hertz).powi(power)),
            );
            median(&mut window)
        });
        sample.noise = level.max(falling);
    }
}

/// Replaces single-line spikes, such as mains hum, by the mean of their neighbours. Even the
/// narrowest mode differs from a spike, since it also makes its two neighbours differ.
fn remove_spikes(samples: &mut [Sample]) {
    for index in 1..samples.len() - 1 {
        let [before, after] = [samples[index - 1].value, samples[index + 1].value];
        let between = (before + after) * 0.5;
        let sample = &mut samples[index];
        let spike = modulus(sample.value - between);
        if spike > 2.0 * SIGNIFICANT_DEVIATIONS * sample.noise
            && modulus(after - before) < 0.15 * spike + SIGNIFICANT_DEVIATIONS * sample.noise
        {
            sample.value = between;
        }
    }
}

/// The index at which the fitted band starts. An accelerometer's noise and drift, divided by ω²,
/// only fall as the frequency rises, so no resonance lies below this index.
fn end_of_drift(samples: &[Sample]) -> usize {
    let mut lowest = f64::INFINITY;
    for sample in samples {
        if sample.significant_magnitude() > RESONANT_RISE * lowest {
            let has_ended =
                |sample: &Sample| sample.magnitude_upper_bound() <= DRIFT_ENDED * lowest;
            return samples.iter().position(has_ended).unwrap_or(0);
        }
        lowest = lowest.min(sample.magnitude_upper_bound());
    }
    0
}
