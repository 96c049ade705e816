//! Averages neighbouring points of a tap test into bins, narrow at the peaks and wide between them.
//! A few hundred bins carry the information of thousands of points, and the fit is that much
//! faster.

use std::ops::Range;

use nalgebra::Complex;

use super::modulus;
use super::noise::{Band, Sample};
use super::refine::Model;

/// A bin spans at most this fraction of its frequency.
const MAX_RELATIVE_WIDTH: f64 = 0.02;
/// The two halves of a bin differ by at most this fraction of the receptance, or by noise.
const MAX_RELATIVE_CHANGE: f64 = 0.06;
const MAX_BINS: usize = 1500;
/// The relative error that is expected between a modal model and a real structure.
const MODEL_ERROR: f64 = 0.01;
/// This fraction of the largest peak is added to a bin's magnitude before relative errors are
/// taken. Smaller receptances hardly affect the limiting depth.
const MAGNITUDE_FLOOR: f64 = 0.15;
/// The relative error with which an accelerometer's drift follows 1/f².
const DRIFT_ERROR: f64 = 0.3;

/// The mean frequency, in Hz, and the mean receptance, in m/N, of neighbouring points.
pub(super) struct Bin {
    pub(super) hertz: f64,
    pub(super) value: Complex<f64>,
    /// The reciprocal of the residual that is expected of a good fit.
    pub(super) weight: f64,
    /// The standard deviation of `value`, from noise and drift.
    noise: f64,
    points: Range<usize>,
}

/// The bins of a tap test, by rising frequency.
pub(super) struct Bins(pub(super) Vec<Bin>);

/// The mean receptance of some points, and the standard deviation of that mean.
fn mean(samples: &[Sample]) -> (Complex<f64>, f64) {
    let count = samples.len() as f64;
    let sum: Complex<f64> = samples.iter().map(|sample| sample.value).sum();
    let variance: f64 = samples.iter().map(|sample| sample.noise.powi(2)).sum();
    (sum / count, variance.sqrt() / count)
}

impl Bins {
    pub(super) fn of(band: &Band) -> Self {
        let mut coarseness = 1.0;
        loop {
            let mut bins = Self(Vec::new());
            bins.add(band, 0..band.samples.len(), coarseness);
            if bins.0.len() <= MAX_BINS {
                return bins;
            }
            coarseness *= 1.5;
        }
    }

    /// Adds these points as one bin if the curve is smooth across them, and else as two halves.
    fn add(&mut self, band: &Band, points: Range<usize>, coarseness: f64) {
        let samples = &band.samples[points.clone()];
        let hertz = samples.iter().map(|sample| sample.hertz).sum::<f64>() / samples.len() as f64;
        let (value, noise) = mean(samples);
        let magnitude = modulus(value).min(band.peak) + MAGNITUDE_FLOOR * band.peak;

        if let [first, .., last] = samples {
            let half = samples.len() / 2;
            let change = modulus(mean(&samples[..half]).0 - mean(&samples[half..]).0);
            if last.hertz - first.hertz > coarseness * MAX_RELATIVE_WIDTH * hertz
                || change > coarseness * (MAX_RELATIVE_CHANGE * magnitude).max(6.0 * noise)
            {
                self.add(band, points.start..points.start + half, coarseness);
                self.add(band, points.start + half..points.end, coarseness);
                return;
            }
        }
        let noise = noise.hypot(DRIFT_ERROR * band.drift / hertz.powi(2));
        self.0.push(Bin {
            hertz,
            value,
            weight: noise.hypot(MODEL_ERROR * magnitude).recip(),
            noise,
            points,
        });
    }

    /// Removes the bias that averaging a curved stretch of the receptance leaves in each bin. The
    /// bias is estimated from a model that already fits.
    pub(super) fn remove_bias(&mut self, model: &Model, band: &Band) {
        for bin in &mut self.0 {
            let samples = &band.samples[bin.points.clone()];
            let sum: Complex<f64> = samples.iter().map(|sample| model.at(sample.hertz)).sum();
            bin.value -= sum / samples.len() as f64 - model.at(bin.hertz);
        }
    }

    /// The residual of each bin: the measured less the modelled receptance.
    pub(super) fn residuals(&self, model: &Model) -> Vec<Complex<f64>> {
        self.0
            .iter()
            .map(|bin| bin.value - model.at(bin.hertz))
            .collect()
    }

    /// The sum of the squares of the weighted residuals.
    pub(super) fn chi_square(&self, model: &Model) -> f64 {
        let square = |bin: &Bin| (bin.value - model.at(bin.hertz)).norm_sqr() * bin.weight.powi(2);
        self.0.iter().map(square).sum()
    }

    /// The root mean square of the residual that noise does not explain, divided by that of the
    /// measured receptance. Noisy bins are left out.
    pub(super) fn relative_error(&self, model: &Model, peak: f64) -> f64 {
        let (mut residual_squares, mut measured_squares) = (0.0, f64::MIN_POSITIVE);
        for (bin, (_, residual)) in self.0.iter().zip(self.significant_residuals(model, peak)) {
            let points = if bin.has_low_noise(peak) {
                bin.points.len() as f64
            } else {
                0.0
            };
            residual_squares += points * residual.norm_sqr();
            measured_squares += points * bin.value.norm_sqr();
        }
        (residual_squares / measured_squares).sqrt()
    }

    /// Each bin's frequency, with its residual shrunk to the part that noise does not explain.
    pub(super) fn significant_residuals(
        &self,
        model: &Model,
        peak: f64,
    ) -> Vec<(f64, Complex<f64>)> {
        let shrunk = |(bin, residual): (&Bin, Complex<f64>)| {
            let noise_fraction =
                (3.0 * bin.noise).powi(2) / residual.norm_sqr().max(f64::MIN_POSITIVE);
            let kept = if bin.has_low_noise(peak) {
                (1.0 - noise_fraction).max(0.0)
            } else {
                0.0
            };
            (bin.hertz, residual * kept)
        };
        self.0
            .iter()
            .zip(self.residuals(model))
            .map(shrunk)
            .collect()
    }
}

impl Bin {
    /// Whether the bin's noise is small compared with the largest peak.
    fn has_low_noise(&self, peak: f64) -> bool {
        self.noise < 0.1 * peak
    }
}
