//! Tests of turning against the orthogonal cut, and of its force and volume balances.

use proptest::prelude::*;
use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::{Forces, Insert, Model, OrthogonalCut, TurningCut};

use crate::support::*;

fn tool(rake: f64, inclination: f64, wear: f64) -> Tool {
    let tool = Tool::new(DEGREES(rake), DEGREES(7.0)).unwrap();
    tool.with_inclination(DEGREES(inclination))
        .unwrap()
        .with_wear(MM(wear))
        .unwrap()
}

#[track_caller]
fn assert_same(forces: Forces, expected: Forces, tolerance: f64) {
    for residual in (forces - expected).components() {
        assert!(
            (residual / expected.cutting).abs() <= tolerance,
            "{forces:?} is not {expected:?}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn wide_straight_turn_tends_to_orthogonal(
        index in 0..Material::library().count(), speed in 60.0..400.0, feed in 0.1..0.4, rake in -8.0..15.0f64,
        inclination in -15.0..15.0f64, wear in 0.0..0.3,
    ) {
        let work = Material::library().nth(index).unwrap();
        let turn = tool(rake, inclination, wear);
        let turn = TurningCut::new(turn, Insert::DEFAULT, M_MIN(speed), MM(feed), MM(1000.0)).unwrap();
        let normal_rake = (DEGREES(rake).tan() * inclination.to_radians().cos()).atan().to_degrees();
        let straight = tool(normal_rake, inclination, wear);
        let straight = OrthogonalCut::new(straight, M_MIN(speed), MM(feed), MM(1000.0)).unwrap();
        for model in [Model::Auto, Model::Merchant { friction: 0.6 }] {
            let (turn, straight) = (turn.predict(work, model).unwrap(), straight.predict(work, model).unwrap());
            assert_same(turn.total(), straight.total(), 3e-3);
            assert_near(turn.chip_ratio, straight.chip_ratio, 3e-3);
        }
    }

    #[test]
    fn elements_add_up_to_the_total_and_the_chip_keeps_its_volume(
        index in 0..Material::library().count(), speed in 20.0..600.0, feed in 0.03..0.4, depth in 0.2..5.0,
        entering in 45.0..110.0, nose in 0.0..2.0, rake in -10.0..15.0, wear in 0.0..0.3,
    ) {
        let work = Material::library().nth(index).unwrap();
        let insert = Insert { entering_angle: DEGREES(entering), nose_radius: MM(nose), ..Insert::DEFAULT };
        let cut = TurningCut::new(tool(rake, -6.0, wear), insert, M_MIN(speed), MM(feed), MM(depth)).unwrap();
        let result = cut.predict(work, Model::Auto).unwrap();
        let loads = cut.distribution(work, Model::Auto).unwrap();
        assert_same(loads.iter().map(|load| load.rake + load.flank).sum(), result.total(), 1e-12);
        prop_assert!(result.flank.cutting.newtons() > 0.0);

        let shear_minus_rake = (result.shear_angle - result.effective_rake).radians();
        let chip_speed = speed * result.shear_angle.radians().sin() / shear_minus_rake.cos();
        let chip_flow = (result.chip_thickness() * cut.section().chord()).mm2() * chip_speed;
        assert_near(chip_flow, cut.removal_rate().cm3_per_min(), 1e-12);
    }
}
