//! The layered fit on synthetic cuts, whose true constants are known.

#![allow(clippy::unwrap_used)]

use shearplane_forces::geometry::Tool;
use shearplane_forces::{Model, OrthogonalCut};
use shearplane_materials::{Material, MaterialClass};
use shearplane_optimisation::{CalibrationError, Cut, Dataset, LayeredFit, Trial};
use shearplane_units::{Angle, Length, Speed};

/// A grade with this strength factor and this friction angle in degrees.
fn truth(grade: &str, strength: f64, friction: f64) -> Material {
    let material = Material::built_in(grade).unwrap();
    let mut constants = material.cutting_constants();
    constants.strength = strength;
    constants.friction = Angle::from_degrees(friction);
    material.with_cutting_constants(constants).unwrap()
}

/// Twelve cuts with their forces and chips. The first cut's forces are multiplied by `blunder`.
fn trials(truth: &Material, blunder: f64) -> Vec<Trial> {
    let mut trials = Vec::new();
    for speed in [100.0, 250.0] {
        for thickness in [0.05, 0.12, 0.3] {
            for rake in [-6.0, 8.0] {
                let tool = Tool::DEFAULT.with_rake(Angle::from_degrees(rake)).unwrap();
                let (speed, mm) = (Speed::from_m_per_min(speed), Length::from_mm);
                let cut =
                    Cut::Straight(OrthogonalCut::new(tool, speed, mm(thickness), mm(2.0)).unwrap());
                let exact = cut.predict(truth, Model::Auto).unwrap();
                let forces = exact.total() * if trials.is_empty() { blunder } else { 1.0 };
                let trial = Trial::new(cut, forces.cutting, Some(forces.feed), None).unwrap();
                trials.push(trial.with_chip_thickness(exact.chip_thickness()).unwrap());
            }
        }
    }
    trials
}

/// The fit is given the built-in grade, so it learns the true constants from the cuts alone.
fn dataset(laboratory: &str, grade: &str, strength: f64, friction: f64) -> Dataset {
    Dataset::new(laboratory, Material::built_in(grade).unwrap().clone())
        .with_trials(trials(&truth(grade, strength, friction), 1.0))
}

fn steel_strength(datasets: &[Dataset]) -> f64 {
    LayeredFit::new(datasets)
        .unwrap()
        .family(MaterialClass::Steel)
        .constants
        .strength
}

#[test]
fn the_fit_recovers_each_familys_constants_and_each_laboratorys_offset() {
    let families = [("c45", 1.3, 22.0), ("304", 0.9, 34.0)];
    let offsets = [-0.1, -0.05, 0.0, 0.0, 0.05, 0.1_f64].repeat(3);
    let mut datasets = Vec::new();
    for (grade, strength, friction) in families {
        for (laboratory, offset) in offsets.iter().enumerate() {
            datasets.push(dataset(
                &laboratory.to_string(),
                grade,
                strength * offset.exp(),
                friction,
            ));
        }
    }

    let fit = LayeredFit::new(&datasets).unwrap();
    for (grade, strength, friction) in families {
        let family = fit.family(Material::built_in(grade).unwrap().class());
        let found = family.constants;
        // The priors pull the families towards each other, and only many laboratories outweigh them.
        assert!((found.strength / strength - 1.0).abs() < 0.05, "{found:?}");
        assert!(
            (found.friction.degrees() - friction).abs() < 1.5,
            "{found:?}"
        );
        assert_eq!(
            (family.backing.cuts, family.backing.laboratories),
            (216, 18)
        );
    }

    // The prior of a strength offset is 0.1, so the outer laboratories lie two priors apart.
    let apart = fit.offset(5, "strength").unwrap() - fit.offset(0, "strength").unwrap();
    assert!((apart - 2.0).abs() < 0.4, "{apart}");
    assert_eq!(fit.offset(datasets.len(), "strength"), None);

    let unmeasured = fit.family(MaterialClass::Copper);
    assert_eq!(unmeasured, fit.shared());
    assert!(
        unmeasured.backing.cutting_error > fit.family(MaterialClass::Steel).backing.cutting_error
    );
}

#[test]
fn a_dataset_with_a_doubtful_tool_moves_its_family_less() {
    let with_doubt = |is_doubtful| {
        let strong = dataset("B", "c45", 1.5, 28.0).with_doubtful_tool(is_doubtful);
        steel_strength(&[dataset("A", "c45", 1.0, 28.0), strong])
    };
    assert!(with_doubt(true) < with_doubt(false) - 0.05);
}

#[test]
fn one_row_in_the_wrong_unit_hardly_moves_the_fit() {
    let steel = truth("c45", 1.0, 28.0);
    let [clean, spoilt] = [1.0, 1000.0].map(|blunder| {
        steel_strength(&[Dataset::new("A", steel.clone()).with_trials(trials(&steel, blunder))])
    });
    assert!((spoilt / clean - 1.0).abs() < 0.05, "{clean} {spoilt}");
}

#[test]
fn cutting_forces_alone_give_a_valid_material() {
    let steel = truth("c45", 1.0, 28.0);
    let cutting_only = trials(&steel, 1.0).into_iter().map(|trial| {
        Trial::new(
            trial.cut().clone(),
            trial.measured()[0].unwrap(),
            None,
            None,
        )
        .unwrap()
    });
    let fit =
        LayeredFit::new(&[Dataset::new("A", steel.clone()).with_trials(cutting_only)]).unwrap();
    assert!(fit.material(&steel).unwrap().backing().thrust_error >= 0.4);
}

#[test]
fn a_fit_with_nothing_measured_is_refused() {
    let empty = Dataset::new("A", truth("c45", 1.0, 28.0));
    for datasets in [vec![], vec![dataset("B", "c45", 1.0, 28.0), empty]] {
        assert!(matches!(
            LayeredFit::new(&datasets),
            Err(CalibrationError::TooFewTrials { .. })
        ));
    }
}

#[test]
fn leaving_a_laboratory_out_is_the_same_as_never_having_seen_it() {
    let datasets = [
        dataset("A", "c45", 1.0, 28.0),
        dataset("B", "304", 0.9, 34.0),
        dataset("C", "c45", 1.6, 20.0),
    ];
    let left_out = LayeredFit::new(&datasets).unwrap().without("C").unwrap();
    let unseen = LayeredFit::new(&datasets[..2]).unwrap();
    let [left_out, unseen] =
        [&left_out, &unseen].map(|fit| fit.family(MaterialClass::Steel).constants);
    assert!((left_out.strength / unseen.strength - 1.0).abs() < 0.005);
    assert!((left_out.friction - unseen.friction).degrees().abs() < 0.1);
}
