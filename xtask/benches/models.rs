//! The time of one call of each model, on one core.

#![allow(clippy::unwrap_used)]

use divan::{Bencher, black_box};
use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Length, Speed};
use shearplane_forces::{Insert, Model, OrthogonalCut, TurningCut};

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
