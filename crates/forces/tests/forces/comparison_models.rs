//! Oxley, Merchant and Kienzle.

use proptest::proptest;
use proptest::sample::select;
use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::units::Temperature;
use shearplane_forces::{CutError, Model, OrthogonalCut};

use crate::plain_oxley::PlainCut;
use crate::support::*;

fn cut(speed: f64, rake: f64, thickness: f64, width: f64) -> OrthogonalCut {
    let tool = Tool::new(DEGREES(rake), DEGREES(7.0)).unwrap();
    OrthogonalCut::new(tool, M_MIN(speed), MM(thickness), MM(width)).unwrap()
}

#[test]
fn oxley_matches_the_reference_table() {
    for row in fixture("reference/oxley", 8) {
        let [speed, rake, thickness, width] =
            ["speed_m_min", "rake_deg", "thickness_mm", "width_mm"].map(|name| row.number(name));
        let result = cut(speed, rake, thickness, width)
            .predict(material("c45"), Model::Oxley)
            .unwrap();
        for (name, value) in [
            ("shear_angle_deg", result.shear_angle.degrees()),
            ("cutting_force_n", result.total().cutting.newtons()),
            ("feed_force_n", result.total().feed.newtons()),
            ("chip_thickness_mm", result.chip_thickness().mm()),
            ("contact_length_mm", result.contact_length.mm()),
            (
                "shear_zone_temperature_c",
                result.shear_zone_temperature.celsius(),
            ),
        ] {
            assert_near(value, row.number(name), 1e-3);
        }
        let residual =
            result.interface_temperature.celsius() - row.number("interface_temperature_c");
        assert!(residual.abs() < 2.0, "{residual} K");
    }
}

#[test]
fn oxley_says_when_it_has_no_root() {
    for cut in [cut(5.0, 0.0, 0.01, 1.0), cut(100.0, -50.0, 0.1, 1.0)] {
        assert_eq!(
            cut.predict(material("c45"), Model::Oxley),
            Err(CutError::NoEquilibrium)
        );
        assert!(cut.predict(material("c45"), Model::Auto).is_ok());
    }
}

#[test]
fn merchant_has_his_closed_form() {
    let result = cut(150.0, 10.0, 0.2, 3.0)
        .predict(material("c45"), Model::Merchant { friction: 0.5 })
        .unwrap();
    assert_near(
        result.shear_angle.degrees(),
        50.0 - 0.5 * 0.5f64.atan().to_degrees(),
        1e-12,
    );
    let least_force = 2.0 * result.shear_stress.mpa() * 0.6 / result.shear_angle.tan();
    assert_near(result.total().cutting.newtons(), least_force, 1e-12);
    assert_near(result.rake_friction, 0.5, 1e-12);
}

#[test]
fn inclined_edge_has_armaregos_closed_form() {
    let tool = Tool::new(DEGREES(10.0), DEGREES(7.0))
        .unwrap()
        .with_inclination(DEGREES(30.0))
        .unwrap();
    let cut = OrthogonalCut::new(tool, M_MIN(150.0), MM(0.2), MM(3.0)).unwrap();
    let result = cut
        .predict(material("c45"), Model::Merchant { friction: 0.5 })
        .unwrap();
    let (shear, friction, rake) = (
        result.shear_angle.radians(),
        0.5f64.atan(),
        10f64.to_radians(),
    );
    let (tan, cos) = (DEGREES(30.0).tan(), 30f64.to_radians().cos());
    let scale = result.shear_stress.mpa() * 0.6
        / (shear.sin() * (shear + friction - rake).cos().hypot(tan * friction.sin()));
    let [cutting, feed, passive] = result.total().components().map(|force| force.newtons());
    assert_near(
        cutting,
        scale * ((friction - rake).cos() + tan * tan * friction.sin()),
        1e-12,
    );
    assert_near(feed, scale * (friction - rake).sin() / cos, 1e-12);
    assert_near(
        passive,
        -scale * tan * ((friction - rake).cos() - friction.sin()),
        1e-12,
    );
}

#[test]
fn kienzle_leaves_out_what_it_has_no_constants_for() {
    let steel = cut(200.0, 0.0, 0.1, 2.0).kienzle(material("c45")).unwrap();
    assert_near(steel.cutting.newtons(), 624.53, 1e-4);
    assert_near(steel.feed.unwrap().newtons(), 580.59, 1e-4);
    assert_eq!(steel.passive, None);
    assert_eq!(
        cut(200.0, 0.0, 0.1, 2.0)
            .kienzle(material("316l"))
            .unwrap()
            .feed,
        None
    );
}

#[test]
fn molten_work_is_refused() {
    let hot = cut(200.0, 0.0, 0.1, 1.0)
        .with_work_temperature(Temperature::from_celsius(700.0))
        .unwrap();
    assert!(matches!(
        hot.predict(material("6061"), Model::Auto),
        Err(CutError::WorkMelts { .. })
    ));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn oxley_agrees_with_nested_bisection(
        material in select(Material::library().collect::<Vec<_>>()),
        speed in 1.0..3.2f64,
        thickness in -1.8..0.0f64,
        rake in -25.0..25.0f64,
    ) {
        let (speed, thickness) = (10f64.powf(speed), 10f64.powf(thickness));
        let fast = cut(speed, rake, thickness, 1000.0).predict(material, Model::Oxley);
        let plain = PlainCut { material, speed: speed / 60.0, thickness: thickness / 1e3, rake: rake.to_radians() };
        match (fast, plain.solve()) {
            (Ok(fast), Some(plain)) => {
                assert_near(fast.shear_angle.radians(), plain.shear_angle, 1e-4);
                assert_near(fast.total().cutting.newtons(), plain.cutting_force, 1e-4);
                assert!((fast.total().feed.newtons() - plain.feed_force).abs() < 1e-4 * plain.cutting_force);
                assert!((fast.interface_temperature.celsius() - plain.interface_temperature).abs() < 1.0);
            }
            // A minimum force at C₀ = 0 is no solution either: that shear zone has no finite
            // thickness.
            (Err(CutError::NoEquilibrium), plain) if plain.is_none_or(|chip| chip.pressure_fall < 1e-3) => {}
            (fast, plain) => panic!("only one has a root: {fast:?}, {plain:?}"),
        }
    }
}
