//! The spectrum of synthetic sine waves, whose amplitudes and frequencies are known.

use std::f64::consts::TAU;

use shearplane_dynamometer::units::{Frequency, Time};
use shearplane_dynamometer::{Channel, Recording, Search};

#[test]
fn each_sine_wave_has_a_peak_of_its_amplitude_at_its_frequency() {
    let waves = [(97.3, 120.0), (412.9, 35.0)];
    let force = |sample: i32| {
        let phase = TAU * f64::from(sample) / 5000.0;
        let parts = waves.map(|(hertz, newtons)| newtons * (hertz * phase).sin());
        800.0 + parts.iter().sum::<f64>()
    };
    let channels = vec![Channel::new("Fx", "N", (0..10_000).map(force).collect())];
    let recording = Recording::new(Time::ZERO, Frequency::from_hertz(5000.0), channels).unwrap();
    let mut search = Search::default();
    (search.from, search.to) = (Some(Time::from_seconds(0.2)), Some(Time::from_seconds(1.7)));
    let cut = recording.cuts(search).unwrap().remove(0);

    let spectrum = recording.spectrum(&cut).unwrap();
    let step = spectrum.step.hertz();
    assert!((spectrum.strongest(&[0]).unwrap().hertz() - 97.3).abs() < step);
    let at = |hertz: f64| spectrum.amplitudes[0][(hertz / step).round() as usize].newtons();
    for (hertz, newtons) in waves {
        assert!((at(hertz) / newtons - 1.0).abs() < 0.01, "{}", at(hertz));
    }
    assert!(at(0.0) < 0.5 && at(250.0) < 0.01);
}
