//! Tests of a steel over the range from soft to hardened.

use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Hardness, Length, Speed};
use shearplane_forces::{Insert, Model, Prediction, TurningCut};

fn turned(grade: &str, rockwell: u8, rake: f64, speed: f64) -> Prediction {
    let hardness = Hardness::from_rockwell_c(rockwell.into()).unwrap();
    let steel = Material::built_in(grade)
        .unwrap()
        .with_hardness(hardness)
        .unwrap();
    let tool = Tool::DEFAULT.with_rake(Angle::from_degrees(rake)).unwrap();
    let (speed, mm) = (Speed::from_m_per_min(speed), Length::from_mm);
    let cut = TurningCut::new(tool, Insert::DEFAULT, speed, mm(0.15), mm(1.0)).unwrap();
    cut.predict(&steel, Model::Auto).unwrap()
}

#[test]
fn one_hrc_changes_no_force_by_5_percent_and_never_cools_the_tool_by_10_kelvin() {
    for grade in ["c45", "4140", "h13", "52100"] {
        for (rake, speed) in [
            (-26.0, 150.0),
            (-6.0, 30.0),
            (-6.0, 200.0),
            (6.0, 40.0),
            (6.0, 150.0),
        ] {
            let cuts: Vec<_> = (25..=64)
                .map(|rockwell| turned(grade, rockwell, rake, speed))
                .collect();
            for (pair, rockwell) in cuts.windows(2).zip(25..) {
                let at = format!("{grade}, {rockwell} HRC, rake {rake}, {speed} m/min");
                for (softer, harder) in pair[0]
                    .total()
                    .components()
                    .into_iter()
                    .zip(pair[1].total().components())
                {
                    assert!(
                        (harder / softer - 1.0).abs() < 0.05,
                        "{at}: {softer} to {harder}"
                    );
                }
                let warming = pair[1].interface_temperature - pair[0].interface_temperature;
                assert!(warming.celsius() > -10.0, "{at}: {warming}");
            }
        }
    }
}

/// By Tabor's rule, the shear flow stress at a strain of 8 % is HV · 9.81/(3√3). A chip's strain is
/// larger.
#[test]
fn hardened_steel_shears_at_a_stress_that_suits_its_hardness() {
    let hard = turned("52100", 60, -26.0, 150.0);
    let tabor = 697.0 * 9.81 / (3.0 * 3f64.sqrt());
    assert!(
        (1.0..1.3).contains(&(hard.shear_stress.mpa() / tabor)),
        "{}",
        hard.shear_stress
    );
    assert!(hard.interface_temperature > turned("52100", 22, -26.0, 150.0).interface_temperature);
}
