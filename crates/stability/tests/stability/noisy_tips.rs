//! Compares the limiting depths from fitted modes with those from the true modes of each synthetic
//! tap test.

use shearplane_stability::geometry::{Cutter, Direction, MillEngagement};
use shearplane_stability::units::{Angle, Compliance, Length, RotationalSpeed, Stress};
use shearplane_stability::{
    Dynamics, MillingProcess, ModalFit, Mode, ProcessAtSpeed, Receptance, StabilityWarning,
    TapTest, fit_modes,
};

use crate::synthetic::{ToolTip, clean, mode};

fn cut(modes: &[Mode], teeth: usize, radial_depth: f64, rpm: f64) -> ProcessAtSpeed {
    let mm = Length::from_mm;
    let cutter = Cutter::new(mm(12.0), teeth, Angle::ZERO).unwrap();
    let cut =
        MillEngagement::new(cutter, mm(0.1), mm(1.0), mm(radial_depth), Direction::Down).unwrap();
    let process = MillingProcess::new(&cut, Stress::from_mpa(800.0), Stress::from_mpa(250.0));
    let dynamics = Dynamics::new(modes.to_vec(), modes.to_vec()).unwrap();
    process
        .unwrap()
        .at(&dynamics, RotationalSpeed::from_rpm(rpm))
        .unwrap()
}

/// The fitted modes' limiting depth divided by the true one, and the fit's warning for this cut.
fn limit_ratio_and_warning(
    fit: &ModalFit,
    truth: &[Mode],
    shape: (usize, f64),
    rpm: f64,
) -> (f64, Option<StabilityWarning>) {
    let fitted = cut(&fit.modes, shape.0, shape.1, rpm);
    let limit = fitted.limit().unwrap().depth;
    let true_limit = cut(truth, shape.0, shape.1, rpm).limit().unwrap().depth;
    (limit / true_limit, fitted.check_fit(limit, [Some(fit); 2]))
}

#[test]
fn two_hundred_noisy_tool_tips_keep_their_limits() {
    let mut close = 0;
    let mut warned = 0;
    for seed in 0..200 {
        let tip = ToolTip::random(seed, 3 + seed as usize % 10);
        let fit = fit_modes(&tip.test).unwrap();
        let shape = [(4, 12.0), (3, 6.0), (2, 2.0)][seed as usize % 3];
        let (ratio, warning) =
            limit_ratio_and_warning(&fit, &tip.modes, shape, 6000.0 + 70.0 * seed as f64);
        let warning = warning.or(fit.warning());
        assert!(ratio < 1.25 || warning.is_some(), "tip {seed}: {ratio}");
        close += usize::from((ratio - 1.0).abs() < 0.1);
        warned += usize::from(warning.is_some());
    }
    println!("{close} within 10 %, {warned} with a warning");
    assert!(
        close >= 190 && warned <= 10,
        "{close} are close, {warned} have a warning"
    );
}

#[test]
fn a_low_mode_is_kept_however_wide_the_band() {
    let modes = [mode(45.0, 0.05, 3e6), mode(2400.0, 0.02, 2e7)];
    for (step, top) in [(0.5, 3200.0), (2.0, 25_600.0), (5.0, 51_200.0)] {
        let fit = fit_modes(&clean(&modes, step, top)).unwrap();
        assert_eq!(fit.modes.len(), 2, "{step} Hz: {:?}", fit.modes);
        assert!((fit.modes[0].stiffness() / modes[0].stiffness() - 1.0).abs() < 1e-3);
    }
}

#[test]
fn twenty_clean_modes_are_all_found() {
    let modes: Vec<Mode> = (0..20)
        .map(|index| {
            mode(
                300.0 * 1.15_f64.powi(index),
                0.03,
                2e7 * (1.0 + f64::from(index % 3)),
            )
        })
        .collect();
    let fit = fit_modes(&clean(&modes, 1.0, 6000.0)).unwrap();
    assert_eq!(fit.modes.len(), 20);
    assert!(fit.error < 1e-3, "{}", fit.error);
}

#[test]
fn modes_that_are_too_stiff_for_the_test_draw_a_warning_of_the_right_size() {
    let modes = [mode(900.0, 0.03, 8e6)];
    let fit = fit_modes(&clean(&modes, 2.0, 3000.0)).unwrap();
    assert_eq!(
        limit_ratio_and_warning(&fit, &modes, (4, 12.0), 9000.0).1,
        None
    );

    // A sensor's delay shifts the phase, which a modal model cannot reproduce.
    let delayed = |point: &Receptance| {
        let (sin, cos) = (-4e-4 * point.frequency.hertz()).sin_cos();
        Receptance {
            real: point.real * cos - point.imaginary * sin,
            imaginary: point.real * sin + point.imaginary * cos,
            ..*point
        }
    };
    let test: Vec<Receptance> = clean(&modes, 2.0, 3000.0).iter().map(delayed).collect();
    let fit = fit_modes(&test).unwrap();
    let mut warnings = 0;
    for rpm in (5000..20_000).step_by(500).map(f64::from) {
        let process = cut(&fit.modes, 4, 12.0, rpm);
        let limit = process.limit().unwrap().depth;
        let ratio = limit.mm() / slot_limit(&test, rpm);
        match process.check_fit(limit, [Some(&fit); 2]) {
            Some(StabilityWarning::FitChangesLimit(reported)) => {
                warnings += 1;
                assert!(
                    (reported / ratio - 1.0).abs() < 0.05,
                    "{rpm}: {reported} for {ratio}"
                );
            }
            _ => assert!((0.77..1.13).contains(&ratio), "{rpm}: {ratio}"),
        }
    }
    assert!(warnings > 0);
}

/// The exact limit in mm of a slot with four straight teeth and a round tool, from the Nyquist
/// curve. The directional factors are then constant, with the eigenvalues krc ± i·ktc.
fn slot_limit(test: &[Receptance], rpm: f64) -> f64 {
    let mut limit = f64::INFINITY;
    for ktc in [800e3, -800e3] {
        let open_loop = |point: &Receptance| {
            let [re, im] = [point.real, point.imaginary].map(Compliance::m_per_n);
            let [re, im] = [250e3 * re - ktc * im, 250e3 * im + ktc * re];
            let (sin, cos) =
                (std::f64::consts::TAU * point.frequency.hertz() * 15.0 / rpm).sin_cos();
            [(1.0 - cos) * re - sin * im, (1.0 - cos) * im + sin * re]
        };
        for pair in test.windows(2) {
            let [from, to] = [&pair[0], &pair[1]].map(open_loop);
            let real = from[0] + (to[0] - from[0]) * from[1] / (from[1] - to[1]);
            if from[1] * to[1] < 0.0 && real < 0.0 {
                limit = limit.min(-real.recip());
            }
        }
    }
    limit
}

#[test]
fn an_incoherent_peak_is_left_out_and_named() {
    let real = mode(900.0, 0.03, 8e6);
    let test = clean(&[real, mode(2500.0, 0.01, 1e7)], 2.0, 3000.0);
    let coherence = |point: &Receptance| {
        if point.frequency.hertz() > 1800.0 {
            0.2
        } else {
            0.99
        }
    };
    let coherence = test.iter().map(coherence).collect();
    let fit = TapTest::new(test)
        .unwrap()
        .with_coherence(coherence)
        .unwrap()
        .fit()
        .unwrap();
    let is_named = |warning: &StabilityWarning| matches!(warning, StabilityWarning::IncoherentPeakLeftOut(at) if (at.hertz() - 2500.0).abs() < 10.0);
    assert!(fit.warnings().iter().any(is_named), "{:?}", fit.warnings());
    assert!((fit.modes[0].stiffness() / real.stiffness() - 1.0).abs() < 0.02);
}

#[test]
fn a_cropped_or_coarse_test_raises_a_warning() {
    let first_warning = |test: &[Receptance]| fit_modes(test).unwrap().warning();
    let modes = [
        mode(400.0, 0.03, 8e6),
        mode(1500.0, 0.03, 1e7),
        mode(3100.0, 0.02, 1e7),
    ];
    let whole = clean(&modes, 2.0, 5000.0);
    assert_eq!(first_warning(&whole), None);
    assert!(matches!(
        first_warning(&whole[..1450]),
        Some(StabilityWarning::ModeAboveBand(_))
    ));
    assert!(matches!(
        first_warning(&whole[204..]),
        Some(StabilityWarning::ModeBelowBand(_))
    ));
    let coarse = clean(&[mode(407.0, 0.004, 8e6)], 10.0, 3000.0);
    assert!(matches!(
        first_warning(&coarse),
        Some(StabilityWarning::UnresolvedPeak(_))
    ));
}

#[test]
fn mains_hum_makes_no_mode() {
    let mut test = clean(&[mode(900.0, 0.03, 8e6)], 1.0, 3000.0);
    for line in [50, 150, 250] {
        test[line].imaginary -= Compliance::from_m_per_n(5e-6);
    }
    assert_eq!(fit_modes(&test).unwrap().modes.len(), 1);
}

#[test]
fn no_depth_under_the_limit_of_many_modes_chatters() {
    for seed in 0..6 {
        let modes = ToolTip::random(seed, 8).modes;
        for (teeth, radial_depth, rpm) in [(2, 0.5, 24_000.0), (3, 6.0, 15_000.0)] {
            let process = cut(&modes, teeth, radial_depth, rpm);
            let limit = process.limit().unwrap().depth;
            let multiplier = |fraction: f64| process.multiplier(limit * fraction).unwrap();

            assert!((multiplier(1.0) - 1.0).abs() < 1e-3, "seed {seed}");
            for step in 1..30 {
                assert!(
                    multiplier(0.96_f64.powi(step)) < 1.0,
                    "seed {seed}, step {step}"
                );
            }
        }
    }
}
