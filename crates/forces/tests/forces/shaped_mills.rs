//! Ball, bull-nose and face mills against their limits and closed forms.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

use proptest::prelude::*;
use shearplane_forces::geometry::{Cutter, Direction, GeometryError, MillEngagement, Tool};
use shearplane_forces::materials::MillingCoefficients;
use shearplane_forces::milling::{Revolution, linear, predict};
use shearplane_forces::units::{ForcePerLength, Stress};
use shearplane_forces::{Model, OrthogonalCut, Warning};

use crate::support::*;

const CUTTING: [f64; 3] = [800.0, 250.0, 200.0];
const EDGE: [f64; 3] = [25.0, 30.0, 3.0];
const RADIUS: f64 = 8.0;
const FEED: f64 = 0.1;

fn cutter(corner: f64, entering: f64, helix: f64) -> Cutter {
    let square = Cutter::new(MM(2.0 * RADIUS), 2, DEGREES(helix)).unwrap();
    let rounded = square.with_corner_radius(MM(corner)).unwrap();
    rounded.with_entering_angle(DEGREES(entering)).unwrap()
}

fn cut(cutter: Cutter, depth: f64, immersion: f64) -> MillEngagement {
    let width = cutter.slot_width(MM(depth)) * immersion;
    MillEngagement::new(cutter, MM(FEED), MM(depth), width, Direction::Down).unwrap()
}

fn with_edge(cut: &MillEngagement, edge: [f64; 3]) -> Revolution {
    let coefficients = MillingCoefficients::new(
        CUTTING.map(Stress::from_mpa),
        edge.map(ForcePerLength::from_n_per_mm),
    );
    linear(cut, M_MIN(150.0), coefficients.unwrap()).unwrap()
}

fn in_steel(cut: &MillEngagement) -> Revolution {
    predict(cut, M_MIN(150.0), &Tool::DEFAULT, material("c45")).unwrap()
}

#[test]
fn a_vanishing_corner_and_a_nearly_square_side_give_the_cylinder() {
    let square = in_steel(&cut(cutter(0.0, 90.0, 30.0), 5.0, 0.3));
    for nearly in [cutter(1e-4, 90.0, 30.0), cutter(0.0, 89.999, 30.0)] {
        let result = in_steel(&cut(nearly, 5.0, 0.3));
        for (ours, limit) in result
            .mean
            .components()
            .into_iter()
            .zip(square.mean.components())
        {
            assert_near(ours.newtons(), limit.newtons(), 1e-3);
        }
        assert_near(
            result.peak_force.newtons(),
            square.peak_force.newtons(),
            1e-3,
        );
    }
}

#[test]
fn a_ball_in_a_slot_has_its_closed_form() {
    let [ktc, krc, kac] = CUTTING;
    let [kte, kre, kae] = EDGE;
    for lead in [FRAC_PI_2, 1.0, 0.3] {
        // The integrals over the lead angle of sin, cos, sin² and sin cos.
        let (sin, cos) = f64::sin_cos(lead);
        let [of_sin, of_cos, of_square, of_product] =
            [1.0 - cos, sin, 0.5 * (lead - sin * cos), 0.5 * sin * sin];
        let per_turn = 2.0 * RADIUS / TAU;
        let exact = [
            FRAC_PI_2 * FEED * (krc * of_square + kac * of_product)
                + 2.0 * (kre * of_sin + kae * of_cos),
            FRAC_PI_2 * FEED * ktc * of_sin + 2.0 * kte * lead,
            2.0 * FEED * (kac * of_square - krc * of_product) + PI * (kae * of_sin - kre * of_cos),
        ];

        let cut = cut(cutter(RADIUS, 90.0, 30.0), RADIUS * (1.0 - cos), 1.0);
        let result = with_edge(&cut, EDGE);
        for (ours, exact) in result.mean.components().into_iter().zip(exact) {
            assert!(
                (ours.newtons() - per_turn * exact).abs()
                    < 1e-3 * result.mean.resultant().newtons()
            );
        }
        let torque = per_turn * RADIUS * (2.0 * FEED * ktc * of_square + PI * kte * of_sin);
        assert_near(result.mean_torque.newton_metres(), 1e-3 * torque, 2e-3);
        assert_near(cut.effective_diameter().mm(), 2.0 * RADIUS * sin, 1e-9);
        assert_near(result.max_thickness.mm(), FEED * sin, 1e-9);
    }
}

#[test]
fn a_face_mill_thins_its_chip_and_is_pushed_up() {
    let cut = cut(cutter(0.0, 45.0, 0.0), 3.0, 1.0);
    assert_near(cut.effective_diameter().mm(), 2.0 * RADIUS + 6.0, 1e-12);
    assert_near(
        cut.feed_against_thinning().mm(),
        FEED / FRAC_PI_4.sin(),
        1e-12,
    );
    assert!(in_steel(&cut).mean.axial.newtons() < 0.0);
}

proptest! {
    #![proptest_config(seeded(60))]

    /// With no edge force, each cubic millimetre takes ktc of work, whatever the shape.
    #[test]
    fn the_work_is_torque_times_angle(
        corner in prop_oneof![Just(0.0), Just(RADIUS), 0.0..RADIUS], entering in prop_oneof![Just(90.0), 10.0..90.0],
        helix in 10.0..45.0, depth in 0.3..10.0, immersion in prop_oneof![Just(1.0), 0.05..1.0],
    ) {
        let cutter = cutter(corner, entering, helix);
        let result = with_edge(&cut(cutter, depth, immersion), [0.0; 3]);

        let width = cutter.slot_width(MM(depth)).mm() * immersion;
        let width_at = |step: i32| cutter.diameter_at(MM(depth * (f64::from(step) + 0.5) / 2000.0)).mm().min(width);
        let volume = 2.0 * FEED * depth * (0..2000).map(width_at).sum::<f64>() / 2000.0;
        let work = TAU * 1e3 * result.mean_torque.newton_metres();
        assert_near(work, CUTTING[0] * volume, 3e-3);

        let by_degree: f64 = result.instants.iter().map(|instant| 1e3 * instant.torque.newton_metres() * TAU / 360.0).sum();
        assert_near(by_degree, work, 0.03);
    }

    #[test]
    fn no_predicted_edge_coefficient_is_negative(
        name in prop::sample::select(&["c45", "304", "ti6al4v", "7075", "gjl-250"][..]),
        speed in 15.0..300.0, immersion in 0.01..1.0, helix in 0.0..50.0,
    ) {
        let cut = cut(cutter(0.0, 90.0, helix), 4.0, immersion);
        let found = predict(&cut, M_MIN(speed), &Tool::DEFAULT, material(name)).unwrap().coefficients;
        prop_assert!(found.edge().iter().all(|edge| *edge >= ForcePerLength::ZERO));
        prop_assert!(found.cutting().iter().all(|cutting| *cutting >= Stress::ZERO));
    }
}

#[test]
fn a_round_insert_makes_one_chip() {
    // The reference is an orthogonal cut on the chord, where the tooth points along the feed in a
    // slot.
    let round = cutter(4.0, 90.0, 0.0);
    let sharp = Tool::DEFAULT.with_edge_radius(MM(0.0)).unwrap();
    let titanium = &steady_titanium();
    let cutting = |thickness, width| {
        let cut = OrthogonalCut::new(sharp, M_MIN(60.0), thickness, width).unwrap();
        cut.predict(titanium, Model::Auto)
            .unwrap()
            .total()
            .cutting
            .newtons()
    };
    let result = predict(
        &cut(round, 4.0, 1.0),
        M_MIN(60.0 * RADIUS / (4.0 + PI)),
        &sharp,
        titanium,
    )
    .unwrap();
    let on_chord = cutting(MM(FEED * FRAC_PI_4.sin()), MM(4.0 / FRAC_PI_4.sin()));
    assert_near(result.instants[90].forces.normal.newtons(), on_chord, 1e-3);
}

#[test]
fn a_very_thin_cut_follows_the_law_of_a_straight_cut() {
    let one_tooth = Cutter::new(MM(10.0), 1, DEGREES(0.0)).unwrap();
    let cut = MillEngagement::new(one_tooth, MM(0.002), MM(1.0), MM(10.0), Direction::Up).unwrap();
    let titanium = &steady_titanium();
    let milled = predict(&cut, M_MIN(60.0), &Tool::DEFAULT, titanium).unwrap();
    let straight = OrthogonalCut::new(Tool::DEFAULT, M_MIN(60.0), MM(0.002), MM(1.0)).unwrap();
    let straight = straight.predict(titanium, Model::Auto).unwrap().total();
    assert_near(
        milled.instants[90].forces.normal.newtons(),
        straight.cutting.newtons(),
        1e-9,
    );
}

#[test]
fn an_impossible_cutter_is_refused_and_a_deep_cut_gets_a_warning() {
    let too_round = cutter(0.0, 90.0, 0.0).with_corner_radius(MM(8.1));
    assert!(matches!(
        too_round,
        Err(GeometryError::CornerExceedsCutter { .. })
    ));
    let warnings = |depth| with_edge(&cut(cutter(0.0, 90.0, 30.0), depth, 0.1), EDGE).warnings;
    assert_eq!(warnings(32.0), []);
    assert_eq!(warnings(80.0), [Warning::DepthFarBeyondDiameter]);
}
