//! Calibration on synthetic cuts, whose true constants are known.

#![allow(clippy::unwrap_used)]

use shearplane_forces::geometry::Tool;
use shearplane_forces::{Model, OrthogonalCut};
use shearplane_materials::Material;
use shearplane_optimisation::{
    CalibrationError, CalibrationWarning, Cut, Trial, TrialSet, calibrate, fit_jointly,
};
use shearplane_units::{Angle, Length, Speed};

fn start() -> &'static Material {
    Material::built_in("aisi4340").unwrap()
}

fn truth() -> Material {
    let mut constants = start().cutting_constants();
    constants.strength *= 1.35;
    constants.friction += Angle::from_degrees(-5.0);
    constants.edge_pressure *= 1.5;
    start().with_cutting_constants(constants).unwrap()
}

fn cut(speed: f64, thickness: f64) -> Cut {
    Cut::Straight(
        OrthogonalCut::new(
            Tool::DEFAULT,
            Speed::from_m_per_min(speed),
            Length::from_mm(thickness),
            Length::from_mm(2.0),
        )
        .unwrap(),
    )
}

fn trial(speed: f64, thickness: f64, factor: f64) -> Trial {
    let forces = cut(speed, thickness)
        .predict(&truth(), Model::Auto)
        .unwrap()
        .total()
        * factor;
    Trial::new(
        cut(speed, thickness),
        forces.cutting,
        Some(forces.feed),
        None,
    )
    .unwrap()
}

fn trials(count: i32, scatter: f64) -> Vec<Trial> {
    let spread = |index: i32, step: f64| (f64::from(index) * step).fract();
    let at = |index| {
        trial(
            120.0 + 200.0 * spread(index, 0.62),
            0.05 + 0.3 * spread(index, 0.41),
            1.0 + scatter * (2.0 * spread(index, 0.77) - 1.0),
        )
    };
    (0..count).map(at).collect()
}

fn miss(material: &Material) -> f64 {
    let unseen = trial(180.0, 0.17, 1.0);
    unseen.errors(unseen.cut().predict(material, Model::Auto).unwrap().total())[0]
        .unwrap()
        .abs()
}

#[test]
fn three_cuts_help_and_six_do_not_overfit() {
    assert!(miss(start()) > 0.05);
    for count in [3, 6] {
        let calibration = calibrate(start(), &trials(count, 0.03), "synthetic").unwrap();
        assert!(miss(&calibration.material) < 0.025);
        assert_eq!(calibration.warnings, []);
        assert!(
            calibration
                .constants
                .iter()
                .any(|constant| constant.key == "wear_pressure" && constant.after.is_none())
        );
    }
    assert!(matches!(
        calibrate(start(), &trials(2, 0.0), ""),
        Err(CalibrationError::TooFewTrials { given: 2, .. })
    ));
}

#[test]
fn fitted_constants_stand_apart_from_the_published_ones() {
    let saved = calibrate(start(), &trials(6, 0.0), "synthetic")
        .unwrap()
        .material
        .to_toml();
    let material = Material::from_toml(&saved).unwrap();
    let oxley = |material| cut(200.0, 0.2).predict(material, Model::Oxley).unwrap();
    assert_eq!(oxley(&material), oxley(start()));
    assert!(
        saved.contains("[kienzle]")
            && saved.contains("[fitted_kienzle]")
            && material.backing().cuts == 6
    );
}

#[test]
fn wrong_row_is_pointed_out_and_does_not_drag_the_fit() {
    for count in [8, 30] {
        let mut rows = trials(count, 0.02);
        rows[3] = trial(200.0, 0.2, 10.0);
        let calibration = calibrate(start(), &rows, "synthetic").unwrap();
        let suspects: Vec<usize> = (0..rows.len())
            .filter(|row| calibration.trials[*row].suspect)
            .collect();
        assert_eq!(suspects, [3]);
        assert!(miss(&calibration.material) < 0.04);
    }
}

#[test]
fn repeats_of_one_cut_get_a_warning_and_still_fit() {
    let calibration = calibrate(
        start(),
        &[1.0, 1.01, 0.99].map(|factor| trial(180.0, 0.17, factor)),
        "synthetic",
    )
    .unwrap();
    assert!(matches!(
        calibration.warnings[..],
        [
            CalibrationWarning::Confounded(..),
            CalibrationWarning::KienzleExponentsAssumed
        ]
    ));
    // The pull towards the starting values keeps a small part of the first miss.
    let (before, after) = (miss(start()), miss(&calibration.material));
    assert!(after < 0.2 * before, "{before} became {after}");
}

#[test]
fn leaving_out_by_one_step_agrees_with_fitting_again() {
    let rows = trials(25, 0.08);
    let reported = calibrate(start(), &rows, "synthetic").unwrap().trials[0].left_out;
    let refit = fit_jointly(
        start().cutting_constants(),
        &[TrialSet {
            material: start(),
            trials: &rows[1..],
            weight: 1.0,
        }],
    )
    .unwrap();
    let exact = rows[0]
        .cut()
        .predict(
            &start().with_cutting_constants(refit.constants).unwrap(),
            Model::Auto,
        )
        .unwrap()
        .total();
    assert!((reported.cutting / exact.cutting - 1.0).abs() < 0.005);
}

#[test]
fn kienzle_constants_of_a_power_law_come_back() {
    let exact = |thickness: f64| {
        Trial::new(
            cut(200.0, thickness),
            shearplane_units::Force::from_newtons(1700.0 * 2.0 * thickness.powf(0.7)),
            None,
            None,
        )
        .unwrap()
    };
    let [Some(law), None, None] =
        calibrate(start(), &[0.05, 0.1, 0.2, 0.4].map(exact), "synthetic")
            .unwrap()
            .kienzle
    else {
        panic!()
    };
    assert!((law.specific_force.mpa() - 1700.0).abs() < 5.0 && (law.exponent - 0.3).abs() < 1e-3);
}
