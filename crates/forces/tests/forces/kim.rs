//! Kim's fields against their boundary values and conservation laws.

use shearplane_forces::CutError;
use shearplane_forces::geometry::Tool;
use shearplane_forces::kim::{Motion, PLANE_STRAIN_LODE, Ploughing, ToothEntry, ZonePoint};
use shearplane_forces::units::Stress;

use crate::support::*;

const FLOW_STRESS: Stress = Stress::from_mpa(800.0);
const SCALE: f64 = PLANE_STRAIN_LODE * 800.0;

/// A ploughing case with every length multiplied by `size`.
fn case(size: f64, helix: f64) -> Ploughing {
    let tool = Tool::DEFAULT.with_edge_radius(MM(0.03 * size)).unwrap();
    let case = Ploughing::new(&tool, MM(0.01 * size), MM(10.0 * size)).unwrap();
    case.with_helix(DEGREES(helix))
        .unwrap()
        .with_recovery_length(MM(0.005 * size))
        .unwrap()
}

fn point(radius: f64, degrees: f64, past_width: f64) -> ZonePoint {
    ZonePoint {
        radius: MM(radius),
        angle: DEGREES(degrees),
        past_width: MM(past_width),
    }
}

#[test]
fn stresses_meet_the_boundary_values() {
    let case = case(1.0, 30.0);
    let zone = case.first_estimate();
    let (outer, overhang) = (0.03 + zone.depth.mm(), zone.overhang.mm());
    for degrees in [-70.0f64, 0.0, 25.0, 90.0] {
        let on_edge = case
            .stress(zone, FLOW_STRESS, point(0.03, degrees, 0.0))
            .mpa()
            / SCALE;
        let far = case
            .stress(zone, FLOW_STRESS, point(outer, degrees, overhang))
            .mpa()
            / SCALE;
        let sin = degrees.to_radians().sin();
        assert_near(on_edge.m12, 0.3 * sin, 1e-12);
        assert_near(far.m12, -0.5 * sin, 1e-12);
        assert_near(on_edge.m22, -0.2 * 0.005 / zone.depth.mm(), 1e-12);
        for (value, expected) in [
            (on_edge.m13, 0.3),
            (on_edge.m23, 0.3),
            (far.m13, -0.5),
            (far.m23, -0.5),
            (far.m22 - far.m11, 1.0),
        ] {
            assert_near(value, expected, 1e-12);
        }
        assert_eq!(far, far.transpose());
    }
}

#[test]
fn stresses_are_in_radial_equilibrium_in_the_plane() {
    let case = case(1.0, 30.0);
    let stress = |radius, degrees| {
        case.stress(
            case.first_estimate(),
            FLOW_STRESS,
            point(radius, degrees, 0.0),
        )
        .mpa()
            / SCALE
    };
    for (radius, degrees) in [(0.031, -60.0), (0.04, 0.0), (0.045, 20.0), (0.054, 75.0)] {
        let by_radius =
            (stress(radius + 1e-7, degrees).m11 - stress(radius - 1e-7, degrees).m11) / 2e-7;
        let by_angle = (stress(radius, degrees + 1e-3).m12 - stress(radius, degrees - 1e-3).m12)
            / 2e-3f64.to_radians();
        let here = stress(radius, degrees);
        assert!((radius * by_radius + by_angle + here.m11 - here.m22).abs() < 1e-8);
    }
}

#[test]
fn results_do_not_depend_on_the_unit_of_length() {
    let [small, large] = [1.0, 25.4].map(|size| {
        let case = case(size, 30.0);
        let (zone, at) = (
            case.first_estimate(),
            point(0.04 * size, 20.0, 0.002 * size),
        );
        let force = case.force(zone, FLOW_STRESS).newtons() / (size * size);
        [
            force,
            case.stress(zone, FLOW_STRESS, at).mpa().sum(),
            case.strain(zone, None, at),
            case.mean_strain(zone, None),
        ]
    });
    small
        .iter()
        .zip(large)
        .for_each(|(small, large)| assert_near(*small, large, 1e-12));
}

#[test]
fn strain_is_the_rate_integrated_along_a_particles_path() {
    let case = case(1.0, 30.0);
    let zone = case.first_estimate();
    let speed = M_MIN(20.0);
    let motion = Motion::steady(speed).unwrap();

    // A particle enters the zone at the speed that the paper's boundary gives it. From there, only
    // the radial strain rate changes its speed.
    const STEPS: u32 = 20_000;
    let step = 0.9 * zone.depth.mm() / f64::from(STEPS);
    let mut radius = 0.03 + zone.depth.mm();
    let mut inward_speed = speed.mm_per_second() * DEGREES(20.0).cos();
    let mut strain = 0.0;
    for _ in 0..STEPS {
        let middle = point(radius - 0.5 * step, 20.0, 0.0);
        let change = step * case.strain_rates(zone, motion, middle)[0].per_second();
        strain += case.strain_rate(zone, motion, middle).per_second() * step
            / (inward_speed + 0.5 * change);
        inward_speed += change;
        radius -= step;
    }
    assert_near(
        strain,
        case.strain(zone, None, point(radius, 20.0, 0.0)),
        1e-6,
    );
}

#[test]
fn metal_ends_at_the_works_surface_ahead_of_the_edge_and_behind_it() {
    let case = case(1.0, 30.0);
    let position = |outwards, backwards| {
        case.position(case.metal_point(case.first_estimate(), outwards, backwards, 0.0))
    };
    assert_near(position(0.0, 0.0).0.mm(), case.contact_length().mm(), 1e-12);
    assert_near(position(1.0, 0.0).1.mm(), 0.01, 1e-12);
    assert_near(position(0.1, 1.0).1.mm(), 0.0, 0.0);
    assert!(position(0.1, 1.0).0.mm() < 0.0 && position(0.5, 0.5).1.mm() < 0.0);
}

#[test]
fn mean_strain_is_the_mean_of_the_strains() {
    let helical = case(1.0, 30.0);

    // Eq. (17) is the mean of eqs. (15) and (16): exactly so in steady flow, or without a helix.
    let early = ToothEntry::new(M_MIN(20.0), MM(0.4), MM(1.5))
        .unwrap()
        .motion_at(MM(0.01))
        .unwrap();
    for (case, motion) in [(helical, None), (case(1.0, 0.0), Some(early))] {
        let zone = case.first_estimate();
        let strain = |step: i32| {
            case.strain(
                zone,
                motion,
                point(
                    0.03 + zone.depth.mm() * (f64::from(step) + 0.5) / 1e4,
                    0.0,
                    0.0,
                ),
            )
        };
        assert_near(
            (0..10_000).map(strain).sum::<f64>() / 1e4,
            case.mean_strain(zone, motion),
            1e-4,
        );
    }
}

#[test]
fn printed_estimate_differs_by_nothing_at_a_quarter_and_by_8_percent_at_a_half() {
    let ratio = |friction| {
        let case = case(1.0, 30.0).with_friction(friction, 0.2).unwrap();
        case.printed_estimate().overhang / case.first_estimate().overhang
    };
    assert_near(ratio(0.25), 1.0, 1e-12);
    assert_near(ratio(0.5), 1.08, 5e-3);
}

#[test]
fn thickness_above_the_edge_radius_is_a_chip() {
    assert!(matches!(
        case(1.0, 0.0).with_thickness(MM(0.031)),
        Err(CutError::ChipForms { .. })
    ));
}
