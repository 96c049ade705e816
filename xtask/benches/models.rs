//! The time of one call of each model, on one core.

#![allow(clippy::unwrap_used)]

#[path = "../../crates/forces/tests/forces/plain_oxley.rs"]
#[allow(dead_code, reason = "only the test reads the results")]
mod plain_oxley;

use divan::{Bencher, black_box};
use plain_oxley::PlainCut;

use shearplane_forces::drilling::DrillingCut;
use shearplane_forces::geometry::{
    ChipSection, Cutter, Direction, Edge, MillEngagement, RakePlane, ShearSurface, Tool, TwistDrill,
};
use shearplane_forces::kim::Ploughing;
use shearplane_forces::manokhin::ObliqueTurning;
use shearplane_forces::materials::Material;
use shearplane_forces::milling;
use shearplane_forces::units::{Angle, Length, Speed, Stress};
use shearplane_forces::{Forces, manovitsky, shaturov};
use shearplane_forces::{Insert, Model, OrthogonalCut, ROOM_TEMPERATURE, TurningCut};
use shearplane_optimisation::{Cut, FlowStress, Plough, Trial, calibrate};

const MM: fn(f64) -> Length = Length::from_mm;
const DEGREES: fn(f64) -> Angle = Angle::from_degrees;
const M_MIN: fn(f64) -> Speed = Speed::from_m_per_min;
const MATERIALS: [&str; 3] = ["c45", "ti6al4v", "al7075-t6"];

fn main() {
    divan::main();
}

fn tool(rake: f64) -> Tool {
    Tool::new(DEGREES(black_box(rake)), DEGREES(7.0)).unwrap()
}

fn straight(bencher: Bencher, material: &str, model: Model) {
    let material = Material::built_in(material).unwrap();
    bencher.bench(|| {
        OrthogonalCut::new(tool(-7.0), M_MIN(200.0), MM(0.15), MM(1.6))
            .unwrap()
            .predict(material, model)
            .unwrap()
    });
}

#[divan::bench(args = MATERIALS)]
fn oxley(bencher: Bencher, material: &str) {
    straight(bencher, material, Model::Oxley);
}

/// The same cut and the same equations as `oxley`.
#[divan::bench(args = MATERIALS, sample_count = 20)]
fn oxley_by_nested_bisection(bencher: Bencher, material: &str) {
    let material = Material::built_in(material).unwrap();
    let cut = PlainCut {
        material,
        speed: 200.0 / 60.0,
        thickness: 0.15e-3,
        rake: -7f64.to_radians(),
    };
    bencher.bench(|| black_box(&cut).solve().unwrap());
}

#[divan::bench]
fn merchant(bencher: Bencher) {
    straight(bencher, "c45", Model::Merchant { friction: 0.5 });
}

#[divan::bench]
fn kienzle(bencher: Bencher) {
    let material = Material::built_in("c45").unwrap();
    bencher.bench(|| {
        OrthogonalCut::new(tool(0.0), M_MIN(200.0), MM(black_box(0.15)), MM(1.6))
            .unwrap()
            .kienzle(material)
            .unwrap()
    });
}

#[divan::bench]
fn shear_angle() -> manovitsky::ShearAngle {
    manovitsky::shear_angle(
        black_box(0.61),
        black_box(0.9),
        DEGREES(black_box(-10.0)),
        manovitsky::Variant::Published,
    )
    .unwrap()
}

#[divan::bench]
fn split() -> shaturov::Split {
    let [total, flank] = black_box([
        Forces::from_newtons(720.0, 440.0, 480.0),
        Forces::from_newtons(320.0, 150.0, 200.0),
    ]);
    shaturov::split(&tool(10.0), total, flank).unwrap()
}

#[divan::bench]
fn section() -> ShearSurface {
    let edge = Edge::insert(DEGREES(95.0), DEGREES(5.0), MM(black_box(0.8))).unwrap();
    let section = ChipSection::new(&edge, MM(0.2), MM(2.0)).unwrap();
    let rake = RakePlane::from_side_and_back(DEGREES(-6.0), DEGREES(-6.0)).unwrap();
    ShearSurface::new(&section, rake, DEGREES(25.0), section.flow_angle(rake)).unwrap()
}

#[divan::bench(args = MATERIALS)]
fn orthogonal_auto(bencher: Bencher, material: &str) {
    straight(bencher, material, Model::Auto);
}

#[divan::bench(args = MATERIALS)]
fn turn_auto(bencher: Bencher, material: &str) {
    let material = Material::built_in(material).unwrap();
    bencher.bench(|| {
        let tool = tool(-6.0).with_inclination(DEGREES(-6.0)).unwrap();
        let cut = TurningCut::new(tool, Insert::DEFAULT, M_MIN(200.0), MM(0.2), MM(2.0)).unwrap();
        cut.predict(material, Model::Auto).unwrap()
    });
}

#[divan::bench]
fn plough_hardening(bencher: Bencher) {
    let material = Material::built_in("30khgsa").unwrap();
    let stress = FlowStress::Material {
        material,
        speed: M_MIN(20.0),
        temperature: ROOM_TEMPERATURE,
    };
    bencher.bench(|| {
        let case = Ploughing::new(&tool(10.0), MM(0.01), MM(10.0))
            .unwrap()
            .with_helix(DEGREES(30.0))
            .unwrap();
        Plough::new(case, stress)
            .unwrap()
            .estimating_recovery(Stress::from_mpa(210_000.0))
            .minimise()
            .unwrap()
    });
}

#[divan::bench(args = ["predicted flow", "given flow"])]
fn oblique_turn(bencher: Bencher, closure: &str) {
    let material = Material::built_in("shkh15").unwrap();
    bencher.bench(|| {
        let tool = tool(-10.0).with_inclination(DEGREES(45.0)).unwrap();
        let cut = ObliqueTurning::new(tool, MM(70.0), M_MIN(60.0), MM(0.68), MM(0.1)).unwrap();
        let cut = if closure == "given flow" {
            cut.with_flow_angle(DEGREES(30.0)).unwrap()
        } else {
            cut
        };
        cut.solve(material).unwrap()
    });
}

/// Synthetic turning cuts, a fifth stronger than the built-in steel, with scatter.
#[divan::bench(args = [6, 20, 100], sample_count = 10)]
fn calibrate_cuts(bencher: Bencher, count: i32) {
    let material = Material::built_in("c45").unwrap();
    let trial = |index: i32| {
        let spread = |step: f64| (f64::from(index) * step).fract();
        let speed = M_MIN(40.0 + 260.0 * spread(0.62));
        let feed = MM(0.05 + 0.3 * spread(0.41));
        let depth = MM(0.5 + 2.0 * spread(0.73));
        let cut =
            Cut::Turning(TurningCut::new(tool(5.0), Insert::DEFAULT, speed, feed, depth).unwrap());
        let forces =
            cut.predict(material, Model::Auto).unwrap().total() * (1.1 + 0.2 * spread(0.29));
        Trial::new(cut, forces.cutting, Some(forces.feed), Some(forces.passive)).unwrap()
    };
    let trials: Vec<Trial> = (0..count).map(trial).collect();
    bencher.bench(|| calibrate(material, &trials, "synthetic cuts").unwrap());
}

/// One revolution of four teeth at steps of 1°, from a material, with this runout in mm.
#[divan::bench(args = [0.0, 0.01])]
fn mill(bencher: Bencher, runout: f64) {
    let material = Material::built_in("c45").unwrap();
    bencher.bench(|| {
        let cutter = Cutter::new(MM(12.0), 4, DEGREES(30.0))
            .unwrap()
            .with_runout(MM(runout))
            .unwrap();
        let cut =
            MillEngagement::new(cutter, MM(0.08), MM(12.0), MM(12.0), Direction::Down).unwrap();
        milling::predict(&cut, M_MIN(200.0), &tool(8.0), material).unwrap()
    });
}

/// The cut of `mill` without runout, but with the deflection, the bending stress and the form error
/// of both walls.
#[divan::bench]
fn mill_with_deflection(bencher: Bencher) {
    let model = milling::ForceModel::Predicted(Material::built_in("c45").unwrap(), tool(8.0));
    bencher.bench(|| {
        let cutter = Cutter::new(MM(12.0), 4, DEGREES(30.0)).unwrap();
        let cut =
            MillEngagement::new(cutter, MM(0.08), MM(12.0), MM(12.0), Direction::Down).unwrap();
        model
            .mounted_revolution(&cut, M_MIN(200.0), &Default::default())
            .unwrap()
    });
}

/// The forces of a three-tooth ball-end mill at a depth equal to its radius, with this runout in
/// mm.
#[divan::bench(args = [0.0, 0.01])]
fn ball_mill(bencher: Bencher, runout: f64) {
    let material = Material::built_in("c45").unwrap();
    bencher.bench(|| {
        let cutter = Cutter::new(MM(12.0), 3, DEGREES(30.0)).unwrap();
        let ball = cutter
            .with_corner_radius(MM(6.0))
            .unwrap()
            .with_runout(MM(runout))
            .unwrap();
        let cut = MillEngagement::new(ball, MM(0.08), MM(6.0), MM(12.0), Direction::Down).unwrap();
        milling::predict(&cut, M_MIN(200.0), &tool(8.0), material).unwrap()
    });
}

#[divan::bench]
fn drill(bencher: Bencher) {
    let material = Material::built_in("c45").unwrap();
    bencher.bench(|| {
        let drill = TwistDrill::builder(MM(black_box(10.0))).build().unwrap();
        let cut = DrillingCut::new(drill, Tool::DEFAULT, M_MIN(25.0), MM(0.2)).unwrap();
        cut.predict(material).unwrap()
    });
}
