//! The functions and fixtures that the tests share.

use std::collections::HashMap;

use proptest::test_runner::{Config, RngSeed};
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Length, Speed};

pub(crate) const MM: fn(f64) -> Length = Length::from_mm;
pub(crate) const DEGREES: fn(f64) -> Angle = Angle::from_degrees;
pub(crate) const M_MIN: fn(f64) -> Speed = Speed::from_m_per_min;

pub(crate) struct Row(HashMap<String, String>);

impl Row {
    pub(crate) fn text(&self, column: &str) -> &str {
        &self.0[column]
    }

    pub(crate) fn number(&self, column: &str) -> f64 {
        self.text(column).parse().unwrap()
    }
}

pub(crate) fn fixture(name: &str, rows: usize) -> Vec<Row> {
    let mut table = csv::Reader::from_path(format!("../../fixtures/{name}.csv")).unwrap();
    let table: Vec<Row> = table.deserialize().map(|row| Row(row.unwrap())).collect();
    assert_eq!(table.len(), rows);
    table
}

pub(crate) fn material(name: &str) -> &'static Material {
    Material::built_in(name).unwrap()
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

#[track_caller]
pub(crate) fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!(
        (value - expected).abs() <= tolerance * expected.abs() + 1e-9,
        "{value} is not {expected}"
    );
}

/// Titanium, which forms no built-up edge, with the same friction in milling as in a steady cut.
pub(crate) fn steady_titanium() -> Material {
    let titanium = material("ti6al4v");
    let mut constants = titanium.cutting_constants();
    constants.rotating_friction = Angle::ZERO;
    titanium.with_cutting_constants(constants).unwrap()
}
