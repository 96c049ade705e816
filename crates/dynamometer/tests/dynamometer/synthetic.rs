//! A seeded, synthetic turning cut with the disturbances of a measured signal.

use std::f64::consts::TAU;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use shearplane_dynamometer::units::{Frequency, Time};
use shearplane_dynamometer::{Channel, Recording};

pub(crate) const STEADY: [f64; 3] = [720.0, 440.0, 480.0];

pub(crate) struct Synthetic {
    pub(crate) recording: Recording,
    pub(crate) flank: [f64; 3],
    pub(crate) stop: f64,
    /// The time from the stop to the knee, in revolutions.
    pub(crate) ramp: f64,
}

/// How the cut ends.
#[derive(Clone, Copy)]
pub(crate) enum Ending {
    FeedStop,
    /// A plain exit: the remaining fraction of the steady force, as a function of the revolutions
    /// since the exit began.
    Exit(fn(f64) -> f64),
}

/// A synthetic cut with 2 % noise, an offset, drift, runout and ringing.
pub(crate) fn cut(seed: u64, rpm: f64, ending: Ending) -> Synthetic {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let (rate, revolution) = (10_000.0, 60.0 / rpm);
    let flank = STEADY.map(|steady| steady * random.random_range(0.15..0.45));
    let (ramp, decay) = (
        random.random_range(0.7..0.98),
        random.random_range(1.0..3.0),
    );
    let (runout, runout_phase) = (
        random.random_range(0.01..0.05),
        random.random_range(0.0..TAU),
    );
    let ringing = random.random_range(300.0..1500.0);
    let entry = 0.6;
    let stop = entry + (8.0 * revolution).max(1.5) + random.random_range(0.0..revolution);
    let duration = stop + (14.0 * revolution).max(1.0);
    let channel = |axis: usize| {
        let (steady, flank) = (STEADY[axis], flank[axis]);
        let (offset, drift) = (
            random.random_range(-40.0..40.0),
            steady * random.random_range(-0.04..0.04),
        );
        let sample = |index: usize| {
            let time = index as f64 / rate;
            let since = (time - stop) / revolution;
            let force = match ending {
                _ if since < 0.0 => steady * ((time - entry) / revolution).clamp(0.0, 1.0),
                Ending::Exit(remaining) => steady * remaining(since),
                Ending::FeedStop if since < ramp => steady + (flank - steady) * since / ramp,
                Ending::FeedStop => flank * (-(since - ramp) / decay).exp(),
            };
            let ripple =
                runout * (TAU * since + runout_phase).sin() + 0.03 * (TAU * ringing * time).sin();
            force * (1.0 + ripple)
                + offset
                + drift * time / duration
                + 0.02 * steady * random.sample::<f64, _>(StandardNormal)
        };
        Channel::new(
            ["Fz", "Fx", "Fy"][axis],
            "N",
            (0..(duration * rate) as usize).map(sample).collect(),
        )
    };
    Synthetic {
        recording: recording(rate, (0..3).map(channel).collect()),
        flank,
        stop,
        ramp,
    }
}

pub(crate) fn recording(rate: f64, channels: Vec<Channel>) -> Recording {
    Recording::new(Time::ZERO, Frequency::from_hertz(rate), channels).unwrap()
}

/// One channel, sampled at 5 kHz.
pub(crate) fn signal(seconds: f64, force: impl Fn(f64) -> f64) -> Recording {
    let samples = (0..(seconds * 5000.0) as usize).map(|index| force(index as f64 / 5000.0));
    recording(5000.0, vec![Channel::new("Fx", "N", samples.collect())])
}
