//! Removes a time delay between the channels of a tap test. A delay shifts the phase in proportion
//! to the frequency, which no modal model can reproduce.

use std::f64::consts::TAU;

use nalgebra::Complex;
use shearplane_units::{Compliance, Time};

use super::noise::{Band, Sample};
use super::{TapTest, value_of};
use crate::Receptance;

/// A delay is sought only if the fit's error is above this, and kept only if it halves the error.
const SUSPICIOUS_ERROR: f64 = 0.05;
/// The trial delays are `STEP` seconds apart, with `STEPS` of them on each side of zero.
const STEP: f64 = 2e-6;
const STEPS: i32 = 125;

/// A receptance with its response advanced in time by `seconds`.
fn advanced(value: Complex<f64>, hertz: f64, seconds: f64) -> Complex<f64> {
    let (sin, cos) = (TAU * hertz * seconds).sin_cos();
    value * Complex::new(cos, sin)
}

impl TapTest {
    /// Removes a delay of the response behind the force, of up to 0.25 ms, if that delay is why
    /// modes fit the test badly. Returns the delay that was removed.
    pub fn remove_delay(&mut self) -> Option<Time> {
        let error_of = |test: &Self| test.fit().map_or(1.0, |fit| fit.error);
        let before = Some(error_of(self)).filter(|error| *error > SUSPICIOUS_ERROR)?;

        // A passive structure's receptance has no positive imaginary part, so the best delay is the
        // one that leaves the least of it.
        let band = Band::of(&self.points, self.coherence.as_deref()).ok()?;
        let low_noise = band
            .samples
            .iter()
            .filter(|sample| sample.noise < 0.05 * band.peak);
        let low_noise: Vec<&Sample> = low_noise.step_by(band.samples.len() / 2000 + 1).collect();
        let penalty = |step: &i32| {
            let positive = |sample: &&Sample| {
                let value = advanced(sample.value, sample.hertz, STEP * f64::from(*step));
                // The offset breaks the tie between delays that leave no positive part.
                (value.im + 0.1 * sample.significant_magnitude())
                    .max(0.0)
                    .powi(2)
            };
            (*step, low_noise.iter().map(positive).sum::<f64>())
        };
        let penalties = (-STEPS..=STEPS).map(|step| penalty(&step));
        let start = STEP * f64::from(penalties.min_by(|one, other| one.1.total_cmp(&other.1))?.0);

        // The squared fit error is nearly a parabola in the delay, so its vertex refines the delay.
        let [below, at, above] =
            [-2.0, 0.0, 2.0].map(|steps| error_of(&self.advanced(start + steps * STEP)).powi(2));
        let shift = (below - above) / (below - 2.0 * at + above).max(f64::MIN_POSITIVE);
        let seconds = start + STEP * shift.clamp(-5.0, 5.0);
        let corrected = self.advanced(seconds);
        (error_of(&corrected) < (0.5 * before).min(super::POOR_FIT)).then(|| {
            *self = corrected;
            Time::from_seconds(seconds)
        })
    }

    fn advanced(&self, seconds: f64) -> Self {
        let point = |point: &Receptance| {
            let value = advanced(value_of(point), point.frequency.hertz(), seconds);
            Receptance {
                frequency: point.frequency,
                real: Compliance::from_m_per_n(value.re),
                imaginary: Compliance::from_m_per_n(value.im),
            }
        };
        Self {
            points: self.points.iter().map(point).collect(),
            coherence: self.coherence.clone(),
        }
    }
}
