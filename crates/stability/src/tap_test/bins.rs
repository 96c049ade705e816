//! Averages of neighbouring points, narrow at the peaks and wide between them. A few hundred bins
//! hold what thousands of points do, and the fit is that much faster.

use std::ops::Range;

use nalgebra::Complex;

use super::modulus;
use super::noise::{Band, Sample};
use super::refine::Model;

/// A bin spans at most this fraction of its frequency.
const WIDEST: f64 = 0.02;
/// The two halves of a bin differ by at most this fraction of the receptance, or by noise.
const SMOOTH: f64 = 0.06;
const MAX_BINS: usize = 1500;
/// Real modes are not expected to match a real structure more closely than this fraction.
const MODEL_ERROR: f64 = 0.01;
/// Values below this fraction of the largest peak hardly affect the limit, and are judged as if
/// they were this large.
const SMALLEST_THAT_MATTERS: f64 = 0.15;
/// Drift follows 1/f² only to within this fraction.
const DRIFT_ERROR: f64 = 0.3;

/// In Hz and m/N.
pub(super) struct Bin {
    pub(super) hertz: f64,
    pub(super) value: Complex<f64>,
    /// One over the error that is expected of a good fit.
    pub(super) weight: f64,
    /// The standard deviation of `value`, from noise and drift.
    noise: f64,
    points: Range<usize>,
}

/// By rising frequency.
pub(super) struct Bins(pub(super) Vec<Bin>);

/// The mean value of some points, and its standard deviation.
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
        let size = modulus(value).min(band.peak) + SMALLEST_THAT_MATTERS * band.peak;

        if let [first, .., last] = samples {
            let half = samples.len() / 2;
            let change = modulus(mean(&samples[..half]).0 - mean(&samples[half..]).0);
            if last.hertz - first.hertz > coarseness * WIDEST * hertz
                || change > coarseness * (SMOOTH * size).max(6.0 * noise)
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
            weight: noise.hypot(MODEL_ERROR * size).recip(),
            noise,
            points,
        });
    }

    /// The mean of a curved stretch lies inside the curve. This takes that bias out of each bin, as
    /// far as a model that already fits can tell it.
    pub(super) fn remove_bias(&mut self, model: &Model, band: &Band) {
        for bin in &mut self.0 {
            let samples = &band.samples[bin.points.clone()];
            let sum: Complex<f64> = samples.iter().map(|sample| model.at(sample.hertz)).sum();
            bin.value -= sum / samples.len() as f64 - model.at(bin.hertz);
        }
    }

    /// The measured less the modelled value of each bin.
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

    /// The root mean square of the residual that noise does not explain, over that of the test.
    pub(super) fn relative_error(&self, model: &Model, peak: f64) -> f64 {
        let (mut left, mut whole) = (0.0, f64::MIN_POSITIVE);
        for (bin, (_, residual)) in self.0.iter().zip(self.significant_residuals(model, peak)) {
            let points = if bin.is_clear(peak) {
                bin.points.len() as f64
            } else {
                0.0
            };
            left += points * residual.norm_sqr();
            whole += points * bin.value.norm_sqr();
        }
        (left / whole).sqrt()
    }

    /// Each bin's frequency, with its residual shrunk to the part that noise does not explain.
    pub(super) fn significant_residuals(
        &self,
        model: &Model,
        peak: f64,
    ) -> Vec<(f64, Complex<f64>)> {
        let shrunk = |(bin, residual): (&Bin, Complex<f64>)| {
            let by_noise = (3.0 * bin.noise).powi(2) / residual.norm_sqr().max(f64::MIN_POSITIVE);
            let kept = if bin.is_clear(peak) {
                (1.0 - by_noise).max(0.0)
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
    /// Whether its noise is small beside the largest peak.
    fn is_clear(&self, peak: f64) -> bool {
        self.noise < 0.1 * peak
    }
}
