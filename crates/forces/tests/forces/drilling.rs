//! Tests of the twist drill against vector geometry and the energy balance.

use std::f64::consts::TAU;

use nalgebra::Vector3;
use shearplane_forces::drilling::{Drilling, DrillingCut};
use shearplane_forces::geometry::{DrillPart, Tool, TwistDrill, TwistDrillBuilder};
use shearplane_forces::units::Coded;

use crate::support::*;

fn plain() -> TwistDrillBuilder {
    TwistDrill::builder(MM(10.0))
}

fn drilled(drill: TwistDrillBuilder, feed: f64) -> Drilling {
    let cut =
        DrillingCut::new(drill.build().unwrap(), Tool::DEFAULT, M_MIN(25.0), MM(feed)).unwrap();
    cut.predict(material("c45")).unwrap()
}

#[test]
fn a_lips_angles_are_those_of_its_vectors() {
    let drill = plain().build().unwrap();
    let (sin_point, cos_point) = DEGREES(59.0).sin_cos();
    for radius in [1.2, 2.5, 5.0] {
        // The axes are radial, along the cutting velocity, and up the drill's axis.
        let sin_web: f64 = 0.8 / radius;
        let edge = Vector3::new(
            sin_point * (1.0 - sin_web * sin_web).sqrt(),
            -sin_point * sin_web,
            cos_point,
        );
        let motion = Vector3::y();
        let flute = Vector3::new(0.0, -DEGREES(30.0).tan() * radius / 5.0, 1.0);
        let square_to_edge = |vector: Vector3<f64>| (vector - edge * edge.dot(&vector)).normalize();

        let (rake, inclination) = drill.lip_angles(MM(radius));
        assert_near(
            rake.sin(),
            -square_to_edge(flute).dot(&square_to_edge(motion)),
            1e-9,
        );
        assert_near(inclination.sin(), -edge.dot(&motion), 1e-9);
    }
}

#[test]
fn the_slices_cut_the_whole_hole_and_the_work_is_torque_times_angle() {
    for pilot in [0.0, 1.0, 6.0] {
        let hole = drilled(
            plain().pilot_diameter(MM(pilot)).chisel_length(MM(1.2)),
            0.2,
        );
        let swept = |load: &shearplane_forces::drilling::SliceLoad| {
            2.0 * (load.thickness * load.slice.width()).mm2() * TAU * load.slice.radius().mm()
        };
        let volume = 0.2 * TAU / 8.0 * (100.0 - pilot * pilot);
        assert_near(hole.loads.iter().map(swept).sum(), volume, 1e-9);

        let per_second = M_MIN(25.0).rotation(MM(10.0)).rpm() / 60.0;
        assert_near(
            hole.removal_rate.cm3_per_min(),
            0.06 * volume * per_second,
            1e-9,
        );
        assert_near(
            hole.power.watts(),
            hole.torque.newton_metres() * TAU * per_second,
            1e-9,
        );
    }
}

#[test]
fn the_chisel_takes_half_the_thrust_and_a_pilot_hole_or_thinning_spares_it() {
    let solid = drilled(plain(), 0.2);
    assert!((0.35..0.65).contains(&(solid.chisel_thrust / solid.thrust)));
    assert!(solid.chisel_torque / solid.torque < 0.1);

    let piloted = drilled(plain().pilot_diameter(MM(2.0)), 0.2);
    assert!(piloted.loads.iter().all(|load| load.part == DrillPart::Lip));
    assert!(piloted.thrust < solid.thrust * 0.65 && piloted.torque > solid.torque * 0.9);

    let thinned = drilled(plain().chisel_length(MM(0.4)), 0.2);
    assert!(piloted.thrust < thinned.thrust && thinned.thrust < solid.thrust * 0.85);
}

#[test]
fn thrust_and_torque_rise_with_the_feed() {
    let holes: Vec<Drilling> = (1..40)
        .map(|step| drilled(plain(), 0.01 * f64::from(step)))
        .collect();
    assert!(holes.is_sorted_by(|one, next| one.thrust < next.thrust && one.torque < next.torque));
}

#[test]
fn a_drill_with_no_lip_is_refused_by_name() {
    for (drill, parameter) in [
        (plain().pilot_diameter(MM(10.0)), "pilot-diameter"),
        (plain().web_thickness(MM(9.0)), "web-thickness"),
        (plain().chisel_length(MM(11.0)), "chisel-length"),
    ] {
        assert_eq!(drill.build().unwrap_err().parameter(), Some(parameter));
    }
}
