//! A delay between the channels of a tap test. It turns the phase in proportion to the frequency,
//! which no mode can follow.

use std::f64::consts::TAU;

use nalgebra::Complex;
use shearplane_units::{Compliance, Time};

use super::noise::{Band, Sample};
use super::{TapTest, value_of};
use crate::Receptance;

/// A delay is sought only if the fit's error is above this, and kept only if it halves the error.
const SUSPICIOUS_ERROR: f64 = 0.05;
/// The delays that are tried, in seconds: so many steps to either side.
const STEP: f64 = 2e-6;
const STEPS: i32 = 125;

fn advanced(value: Complex<f64>, hertz: f64, seconds: f64) -> Complex<f64> {
    let (sin, cos) = (TAU * hertz * seconds).sin_cos();
    value * Complex::new(cos, sin)
}

impl TapTest {
    /// Takes out a delay of the response behind the force, of up to 0.25 ms, if that is why modes
    /// fit the test badly. Returns the delay.
    pub fn remove_delay(&mut self) -> Option<Time> {
        let error_of = |test: &Self| test.fit().map_or(1.0, |fit| fit.error);
        let before = Some(error_of(self)).filter(|error| *error > SUSPICIOUS_ERROR)?;

        // A structure gives no energy out, so the right delay leaves the least positive imaginary part.
        let band = Band::of(&self.points, self.coherence.as_deref()).ok()?;
        let clear = band
            .samples
            .iter()
            .filter(|sample| sample.noise < 0.05 * band.peak);
        let clear: Vec<&Sample> = clear.step_by(band.samples.len() / 2000 + 1).collect();
        let gain = |step: &i32| {
            let positive = |sample: &&Sample| {
                let value = advanced(sample.value, sample.hertz, STEP * f64::from(*step));
                // The offset also tells apart two delays that both leave nothing positive.
                (value.im + 0.1 * sample.clear_size()).max(0.0).powi(2)
            };
            (*step, clear.iter().map(positive).sum::<f64>())
        };
        let gains = (-STEPS..=STEPS).map(|step| gain(&step));
        let start = STEP * f64::from(gains.min_by(|one, other| one.1.total_cmp(&other.1))?.0);

        // The square of the error is near a parabola in the delay.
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
