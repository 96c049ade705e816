//! Modes from synthetic tap tests.

use shearplane_stability::units::{Compliance, Frequency};
use shearplane_stability::{Receptance, StabilityError, fit_modes};

/// Each mode is a frequency in Hz, a damping ratio and a stiffness in N/m. Two lie close together.
const MODES: [[f64; 3]; 3] = [
    [620.0, 0.04, 2e7],
    [1480.0, 0.015, 9e6],
    [1590.0, 0.025, 1.4e7],
];

/// A tap test of [`MODES`], with noise that grows at low frequencies as it does when an
/// accelerometer's signal is integrated twice.
fn synthetic(noise: f64, real_gain: f64, imaginary_gain: f64) -> Vec<Receptance> {
    let point = |step: i32| {
        let hertz = 2.0 * f64::from(step);
        let scatter = |seed: f64| {
            noise * (1.0 + (150.0 / hertz.max(1.0)).powi(2)) * (seed * hertz * hertz).sin()
        };
        let mut real = scatter(1.7);
        let mut imaginary = scatter(2.9);
        for [natural, damping, stiffness] in MODES {
            let ratio = hertz / natural;
            let size =
                stiffness * ((1.0 - ratio * ratio).powi(2) + (2.0 * damping * ratio).powi(2));
            real += (1.0 - ratio * ratio) / size;
            imaginary -= 2.0 * damping * ratio / size;
        }
        Receptance {
            frequency: Frequency::from_hertz(hertz),
            real: Compliance::from_m_per_n(real * real_gain),
            imaginary: Compliance::from_m_per_n(imaginary * imaginary_gain),
        }
    };
    (0..1500).map(point).collect()
}

#[test]
fn close_modes_are_found_through_noise() {
    for (noise, tolerance) in [(0.0, 1e-4), (6e-8, 0.05)] {
        let fit = fit_modes(&synthetic(noise, 1.0, 1.0)).unwrap();
        assert_eq!(fit.modes.len(), 3, "{:?}", fit.modes);
        for (mode, known) in fit.modes.iter().zip(MODES) {
            let found = [
                mode.frequency().hertz(),
                mode.damping(),
                mode.stiffness().n_per_m(),
            ];
            assert!(
                found
                    .iter()
                    .zip(known)
                    .all(|(found, known)| (found / known - 1.0).abs() < tolerance),
                "{mode:?}"
            );
        }
        assert!(fit.error < 1e-4 + 3e6 * noise);
    }
}

#[test]
fn a_wrong_sign_or_unit_is_named() {
    let fault = |real, imaginary| fit_modes(&synthetic(1e-8, real, imaginary)).unwrap_err();
    assert_eq!(fault(-1.0, -1.0), StabilityError::WrongSign);
    assert_eq!(fault(1.0, -1.0), StabilityError::WrongSign);
    assert!(matches!(fault(-1.0, 1.0), StabilityError::NoFit(_)));
    assert!(matches!(fault(0.0, 0.0), StabilityError::NoFit(_)));
    assert!(matches!(
        fault(1e6, 1e6),
        StabilityError::ReceptanceInWrongUnit(_)
    ));
    assert_eq!(
        fit_modes(&synthetic(1e-8, 1.0, 1.0)[..720]),
        Err(StabilityError::EndsBelowMode)
    );
    assert_eq!(fit_modes(&[]), Err(StabilityError::BadFrequencies));
}
