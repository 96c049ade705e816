//! Tests that the default model follows the physically required trends, for every built-in grade.

#![allow(clippy::unwrap_used)]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use shearplane_forces::geometry::{ChipBreaker, Tool, ToolMaterial};
use shearplane_forces::materials::{Material, MaterialClass};
use shearplane_forces::units::{Angle, Hardness, Length, Speed};
use shearplane_forces::{Model, OrthogonalCut, Prediction, TurningCut, Warning};

#[derive(Debug, Clone, Copy)]
struct Conditions {
    speed: f64,
    feed: f64,
    rake: f64,
    wear: f64,
    edge_radius: f64,
    chip_breaker: ChipBreaker,
    is_turning: bool,
}

const USUAL: Conditions = Conditions {
    speed: 150.0,
    feed: 0.2,
    rake: 0.0,
    wear: 0.0,
    edge_radius: 0.02,
    chip_breaker: ChipBreaker::None,
    is_turning: true,
};

impl Conditions {
    fn predict(self, work: &Material) -> Prediction {
        self.predict_with(ToolMaterial::Carbide, work)
    }

    fn predict_with(self, material: ToolMaterial, work: &Material) -> Prediction {
        let tool = Tool::new(Angle::from_degrees(self.rake), Angle::from_degrees(7.0))
            .and_then(|tool| tool.with_wear(Length::from_mm(self.wear)))
            .and_then(|tool| tool.with_edge_radius(Length::from_mm(self.edge_radius)))
            .unwrap()
            .with_chip_breaker(self.chip_breaker)
            .with_material(material);
        let speed = Speed::from_m_per_min(self.speed);
        let feed = Length::from_mm(self.feed);
        let depth = Length::from_mm(2.0);

        if self.is_turning {
            let cut = TurningCut::builder()
                .tool(tool)
                .speed(speed)
                .feed(feed)
                .depth(depth);
            cut.build().unwrap().predict(work, Model::Auto).unwrap()
        } else {
            let cut = OrthogonalCut::builder()
                .tool(tool)
                .speed(speed)
                .thickness(feed)
                .width(depth);
            cut.build().unwrap().predict(work, Model::Auto).unwrap()
        }
    }

    fn cutting_force(self, work: &Material) -> f64 {
        self.predict(work).total().cutting.newtons()
    }
}

fn conditions() -> impl Strategy<Value = Conditions> {
    let log_uniform = |low: f64, high: f64| (low.ln()..high.ln()).prop_map(f64::exp);
    let breakers = prop::sample::select(ChipBreaker::ALL);
    (
        log_uniform(10.0, 1500.0),
        log_uniform(0.02, 0.6),
        -20.0..20.0,
        0.0..0.3,
        log_uniform(0.005, 0.06),
        breakers,
        any::<bool>(),
    )
        .prop_map(
            |(speed, feed, rake, wear, edge_radius, chip_breaker, is_turning)| Conditions {
                speed,
                feed,
                // Grooved inserts sit in holders of usual rakes.
                rake: if chip_breaker == ChipBreaker::None {
                    rake
                } else {
                    0.5 * rake
                },
                wear,
                edge_radius,
                chip_breaker,
                is_turning,
            },
        )
}

fn grades(class: MaterialClass) -> impl Iterator<Item = &'static Material> {
    Material::library().filter(move |grade| grade.class() == class)
}

fn grade(name: &str) -> &'static Material {
    Material::built_in(name).unwrap()
}

proptest! {
    #![proptest_config(Config {
        cases: 150,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn no_force_falls_as_the_feed_rises(cut in conditions()) {
        for work in Material::library() {
            let light = cut.predict(work);
            if light.warnings.contains(&Warning::ToolTooHot(ToolMaterial::Carbide)) {
                continue;
            }
            let light = light.total();
            let heavy = Conditions { feed: 1.1 * cut.feed, ..cut }.predict(work).total();
            for (light, heavy) in light.components().into_iter().zip(heavy.components()) {
                prop_assert!(heavy >= light, "{}: {light} became {heavy}", work.name());
            }
        }
    }

    #[test]
    fn speed_a_more_negative_rake_and_wear_all_heat_the_tool(cut in conditions()) {
        for work in Material::library() {
            let before = cut.predict(work).interface_temperature;
            for hotter in [
                Conditions { speed: 1.1 * cut.speed, ..cut },
                Conditions { rake: cut.rake - 2.0, ..cut },
                Conditions { wear: cut.wear + 0.05, ..cut },
            ] {
                let after = hotter.predict(work).interface_temperature;
                prop_assert!(after > before, "{}: {hotter:?}", work.name());
            }
        }
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 12,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn force_rises_with_hardness_in_unhardened_steel_and_never_jumps(cut in conditions()) {
        for steel in grades(MaterialClass::Steel).chain(grades(MaterialClass::HardenedSteel)) {
            let at = |vickers: f64| {
                let work = steel.with_hardness(Hardness::from_vickers(vickers)).unwrap();
                cut.cutting_force(&work)
            };
            // Steps of 1 %, from 140 to 800 HV.
            let hardnesses: Vec<f64> = (0..176).map(|step| 140.0 * 1.01f64.powi(step)).collect();
            let forces: Vec<f64> = hardnesses.iter().map(|vickers| at(*vickers)).collect();

            for (pair, vickers) in forces.windows(2).zip(&hardnesses[1..]) {
                let rise = pair[1] / pair[0] - 1.0;
                prop_assert!(rise.abs() < 0.03, "{} at {vickers} HV: {rise}", steel.name());
                // From 34 HRC the friction starts to fall towards that of hardened steel.
prop_assert!(rise > 0.0 || *vickers > 336.0, "{} at {vickers} HV", steel.name());
            }
        }
    }
}

#[test]
fn nickel_needs_more_than_steel_and_steel_more_than_titanium_grey_iron_and_aluminium() {
    let is_grey_iron = |iron: &&Material| iron.name().starts_with("gjl");
    let lighter: Vec<&Material> = grades(MaterialClass::Titanium)
        .chain(grades(MaterialClass::CastIron).filter(is_grey_iron))
        .chain(grades(MaterialClass::Aluminium))
        .collect();

    // At lower speeds, a built-up edge lowers the force of a free-cutting steel below grey iron's.
    for speed in [110.0, 150.0, 200.0] {
        for feed in [0.1, 0.2, 0.4] {
            let cut = Conditions {
                speed,
                feed,
                ..USUAL
            };
            for steel in grades(MaterialClass::Steel) {
                for work in &lighter {
                    let (steel_force, force) = (cut.cutting_force(steel), cut.cutting_force(work));
                    assert!(
                        steel_force > force,
                        "{}, {}: {cut:?}",
                        steel.name(),
                        work.name()
                    );
                }
            }
            for nickel in grades(MaterialClass::Nickel) {
                for steel in ["s235", "c15", "c45", "304"] {
                    let steel_force = cut.cutting_force(grade(steel));
                    assert!(cut.cutting_force(nickel) > steel_force, "{steel}: {cut:?}");
                }
            }
        }
    }

    // The measured forces of Inconel 718 and of heat-treated steels overlap.
    let inconel = USUAL.cutting_force(grade("inconel718"));
    for steel in grades(MaterialClass::Steel).filter(|steel| steel.hardness().vickers() < 330.0) {
        assert!(inconel > USUAL.cutting_force(steel), "{}", steel.name());
    }
}

#[test]
fn a_temperature_that_the_tool_cannot_survive_gets_a_warning() {
    let is_too_hot = |tool, work, speed| {
        let warnings = Conditions { speed, ..USUAL }
            .predict_with(tool, grade(work))
            .warnings;
        warnings.contains(&Warning::ToolTooHot(tool))
    };
    // Each pair is a speed that handbooks give for that tool, and one far above it.
    for (tool, work, usual, excessive) in [
        (ToolMaterial::Hss, "c45", 25.0, 150.0),
        (ToolMaterial::Carbide, "c45", 250.0, 1500.0),
        (ToolMaterial::Carbide, "ti6al4v", 50.0, 400.0),
        (ToolMaterial::Carbide, "inconel718", 35.0, 400.0),
    ] {
        assert!(!is_too_hot(tool, work, usual), "{tool} in {work}");
        assert!(is_too_hot(tool, work, excessive), "{tool} in {work}");
    }
}

#[test]
fn prediction_interval_widens_with_less_data_and_with_extrapolation() {
    let width = |cut: Conditions, work| {
        *cut.predict(grade(work))
            .assessment
            .unwrap()
            .interval(1.0)
            .end()
    };
    assert!(width(USUAL, "c45") < width(USUAL, "gjl-250"));
    assert!(
        width(USUAL, "c45")
            < width(
                Conditions {
                    speed: 2000.0,
                    ..USUAL
                },
                "c45"
            )
    );
    assert!(width(Conditions { feed: 0.1, ..USUAL }, "inconel718") < width(USUAL, "cuzn39pb3"));
}

/// The forces are those that the release of format 1 gave for this file.
#[test]
fn a_file_calibrated_in_format_1_keeps_its_forces() {
    let text = include_str!("../../../fixtures/materials/format-1-steel.toml");
    let saved_again = Material::from_toml(text).unwrap().to_toml();
    for work in [text, &saved_again].map(|text| Material::from_toml(text).unwrap()) {
        for (cut, released) in [
            (
                Conditions {
                    speed: 20.0,
                    feed: 0.1,
                    rake: 10.0,
                    wear: 0.0,
                    ..USUAL
                },
                [613.69, 448.62, 192.54],
            ),
            (
                Conditions {
                    speed: 60.0,
                    feed: 0.3,
                    rake: 10.0,
                    wear: 0.0,
                    ..USUAL
                },
                [1625.92, 1156.88, 569.86],
            ),
            (
                Conditions {
                    speed: 300.0,
                    feed: 0.2,
                    rake: -6.0,
                    wear: 0.2,
                    ..USUAL
                },
                [1293.55, 1201.57, 529.49],
            ),
        ] {
            let forces = cut.predict(&work).total().components();
            for (force, released) in forces.into_iter().zip(released) {
                assert!(
                    (force.newtons() - released).abs() < 0.01,
                    "{cut:?}: {force}"
                );
            }
        }
    }
}
