//! Milling against closed forms and conservation laws.

use std::f64::consts::{PI, TAU};

use proptest::prelude::*;
use shearplane_forces::geometry::{Cutter, Direction, MillEngagement, Tool};
use shearplane_forces::materials::MillingCoefficients;
use shearplane_forces::milling::{Revolution, linear, predict};
use shearplane_forces::units::{ForcePerLength, Stress};
use shearplane_forces::{Model, OrthogonalCut, Warning};

use crate::support::*;

const CUTTING: [f64; 3] = [800.0, 250.0, 200.0];
const EDGE: [f64; 3] = [25.0, 30.0, 3.0];

fn cutter(teeth: usize, helix: f64) -> Cutter {
    Cutter::new(MM(20.0), teeth, DEGREES(helix)).unwrap()
}

fn slot(cutter: Cutter, feed: f64, depth: f64) -> MillEngagement {
    MillEngagement::new(cutter, MM(feed), MM(depth), MM(20.0), Direction::Up).unwrap()
}

fn with_coefficients(cut: &MillEngagement, edge: [f64; 3]) -> Revolution {
    linear(
        cut,
        M_MIN(150.0),
        MillingCoefficients::new(
            CUTTING.map(Stress::from_mpa),
            edge.map(ForcePerLength::from_n_per_mm),
        )
        .unwrap(),
    )
    .unwrap()
}

fn in_titanium(cut: &MillEngagement) -> Revolution {
    predict(cut, M_MIN(60.0), &Tool::DEFAULT, material("ti6al4v")).unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn means_match_the_closed_form_integrals(
        teeth in 1..9usize, helix in prop_oneof![Just(0.0), 0.0..70.0], depth in 0.5..40.0f64, feed in 0.01..0.4f64,
        radial in prop_oneof![Just(20.0), 0.1..20.0f64], up: bool,
    ) {
        let direction = if up { Direction::Up } else { Direction::Down };
        let result = with_coefficients(&MillEngagement::new(cutter(teeth, helix), MM(feed), MM(depth), MM(radial), direction).unwrap(), EDGE);
        let ([ktc, krc, kac], [kte, kre, kae], arc) = (CUTTING, EDGE, (1.0 - radial / 10.0).acos());
        let primitive = |angle: f64| {
            let ((sin, cos), (sin2, cos2)) = (angle.sin_cos(), (2.0 * angle).sin_cos());
            [
                feed / 4.0 * (-ktc * cos2 + krc * (2.0 * angle - sin2)) + kte * sin - kre * cos,
                feed / 4.0 * (ktc * (2.0 * angle - sin2) + krc * cos2) - kte * cos - kre * sin,
                -kac * feed * cos + kae * angle,
            ]
        };
        let (entry, exit) = if up { (0.0, arc) } else { (PI - arc, PI) };
        for axis in 0..3 {
            let exact = teeth as f64 * depth / TAU * (primitive(exit)[axis] - primitive(entry)[axis]);
            let residual = result.mean.components()[axis].newtons() - exact;
            prop_assert!(residual.abs() < 1e-3 * exact.abs().max(0.1 * result.mean.resultant().newtons()));
        }
        let angular_speed = TAU * M_MIN(150.0).rotation(MM(20.0)).rpm() / 60.0;
        assert_near(result.power.watts(), result.mean_torque.newton_metres() * angular_speed, 1e-12);
        prop_assert!(result.peak_force >= result.mean.resultant());
    }
}

#[test]
fn force_is_constant_when_the_depth_is_a_whole_helix_pitch() {
    let cut = MillEngagement::new(
        cutter(3, 45.0),
        MM(0.1),
        MM(20.0 * PI / 3.0),
        MM(7.0),
        Direction::Down,
    )
    .unwrap();
    for result in [with_coefficients(&cut, EDGE), in_titanium(&cut)] {
        for instant in &result.instants {
            assert_near(
                instant.forces.normal.newtons(),
                result.mean.normal.newtons(),
                1e-9,
            );
            assert_near(
                instant.torque.newton_metres(),
                result.mean_torque.newton_metres(),
                1e-9,
            );
        }
    }
}

#[test]
fn runout_shifts_the_load_between_teeth_and_keeps_the_volume() {
    let with_runout = |runout| {
        with_coefficients(
            &slot(cutter(4, 30.0).with_runout(MM(runout)).unwrap(), 0.05, 8.0),
            [0.0; 3],
        )
    };
    for runout in [0.02, 0.2] {
        assert_near(
            with_runout(runout).power.watts(),
            800.0 * with_runout(runout).removal_rate.cm3_per_min() / 60.0,
            1e-3,
        );
        assert!(with_runout(runout).peak_force > with_runout(0.0).peak_force * 1.1);
    }
    assert_eq!(with_runout(0.2).warnings, [Warning::ToothMissesWork]);
    let two_teeth = with_coefficients(
        &slot(cutter(2, 0.0).with_runout(MM(0.02)).unwrap(), 0.05, 1.0),
        EDGE,
    );
    assert_near(two_teeth.max_thickness.mm(), 0.07, 1e-12);
}

#[test]
fn straight_tooth_at_full_thickness_is_the_orthogonal_cut() {
    let titanium = &steady_titanium();
    let result = predict(
        &slot(cutter(1, 0.0), 0.1, 3.0),
        M_MIN(60.0),
        &Tool::DEFAULT,
        titanium,
    )
    .unwrap();
    let straight = OrthogonalCut::new(Tool::DEFAULT, M_MIN(60.0), MM(0.1), MM(3.0))
        .unwrap()
        .predict(titanium, Model::Auto)
        .unwrap();
    assert_near(
        result.instants[90].forces.normal.newtons(),
        straight.total().cutting.newtons(),
        1e-9,
    );
    assert_near(
        result.instants[90].forces.feed.newtons(),
        straight.total().feed.newtons(),
        1e-9,
    );
    // The linear model with the identified coefficients reproduces the predicted power.
    let again = linear(
        &slot(cutter(1, 0.0), 0.1, 3.0),
        M_MIN(60.0),
        result.coefficients,
    )
    .unwrap();
    assert_near(again.power.watts(), result.power.watts(), 1e-3);
}

#[test]
fn tooth_ploughs_then_cuts_with_no_jump_and_a_low_feed_rubs() {
    let result = in_titanium(&slot(cutter(1, 0.0), 0.012, 1.0));
    assert_near(
        result.ploughing.unwrap().arc,
        (0.004f64 / 0.012).asin() / (0.5 * PI),
        1e-3,
    );
    assert!(result.instants[10].ploughing && !result.instants[30].ploughing);
    for pair in result.instants[3..178].windows(2) {
        assert!(((pair[1].torque - pair[0].torque) / result.peak_torque).abs() < 0.035);
    }
    assert!(result.warnings.contains(&Warning::ToothRubs));
    assert!(
        !in_titanium(&slot(cutter(1, 0.0), 0.1, 1.0))
            .warnings
            .contains(&Warning::ToothRubs)
    );
}
