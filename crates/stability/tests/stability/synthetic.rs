//! Synthetic tap tests of random tool tips.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use shearplane_stability::units::{Compliance, Frequency, Stiffness};
use shearplane_stability::{Mode, Receptance};

pub(crate) fn mode(hertz: f64, damping: f64, n_per_m: f64) -> Mode {
    Mode::new(
        Frequency::from_hertz(hertz),
        damping,
        Stiffness::from_n_per_m(n_per_m),
    )
    .unwrap()
}

/// A tool tip's modes, which may overlap, and a noisy tap test of it.
pub(crate) struct ToolTip {
    pub(crate) modes: Vec<Mode>,
    pub(crate) test: Vec<Receptance>,
}

impl ToolTip {
    /// The modes lie from 250 to 4500 Hz, with 1 to 6 % of damping and 5 to 200 N/µm. The noise is
    /// 1 to 5 % of each value, 0.2 to 1 % of the largest peak, and as large as that peak at 20 to
    /// 60 Hz, from where it falls as 1/f².
    pub(crate) fn random(seed: u64, count: usize) -> Self {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut between = |low: f64, high: f64| low * (high / low).powf(random.random());
        let modes: Vec<Mode> = (0..count)
            .map(|_| {
                mode(
                    between(250.0, 4500.0),
                    between(0.01, 0.06),
                    between(5e6, 2e8),
                )
            })
            .collect();
        let [step, top] = [between(1.0, 4.0), between(5000.0, 12_800.0)];
        let [relative, level, corner] = [
            between(0.01, 0.05),
            between(0.002, 0.01),
            between(20.0, 60.0),
        ];

        let size = |point: &Receptance| point.real.hypot(point.imaginary).m_per_n();
        let mut test = clean(&modes, step, top);
        let peak = test.iter().map(size).fold(0.0, f64::max);
        for point in &mut test {
            let drift = (corner / point.frequency.hertz().max(0.5)).powi(2);
            let noise = (relative * size(point)).hypot(peak * level.hypot(drift));
            for part in [&mut point.real, &mut point.imaginary] {
                *part += Compliance::from_m_per_n(noise * random.sample::<f64, _>(StandardNormal));
            }
        }
        Self { modes, test }
    }
}

/// The exact receptance from 0 Hz up.
pub(crate) fn clean(modes: &[Mode], step: f64, top: f64) -> Vec<Receptance> {
    (0..(top / step) as u32)
        .map(|line| Receptance::of(modes, Frequency::from_hertz(step * f64::from(line))))
        .collect()
}
