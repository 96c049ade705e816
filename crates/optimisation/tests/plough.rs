//! The least ploughing force against its reference table and against a grid.

#![allow(clippy::unwrap_used)]

use std::collections::HashMap;

use shearplane_forces::geometry::Tool;
use shearplane_forces::kim::{Ploughing, ToothEntry, Zone};
use shearplane_materials::Material;
use shearplane_optimisation::{FlowStress, Plough};
use shearplane_units::{Angle, Length, Speed, Stress, Temperature};

const MM: fn(f64) -> Length = Length::from_mm;

fn case(radius: f64, thickness: f64, width: f64, helix: f64) -> Ploughing {
    let tool = Tool::DEFAULT.with_edge_radius(MM(radius)).unwrap();
    Ploughing::new(&tool, MM(thickness), MM(width))
        .unwrap()
        .with_helix(Angle::from_degrees(helix))
        .unwrap()
}

fn hardening(name: &str) -> FlowStress<'static> {
    let material = Material::built_in(name).unwrap();
    FlowStress::Material {
        material,
        speed: Speed::from_m_per_min(20.0),
        temperature: Temperature::from_celsius(100.0),
    }
}

#[test]
fn matches_the_reference_table() {
    let mut table = csv::Reader::from_path("../../fixtures/reference/plough.csv").unwrap();
    let rows: Vec<HashMap<String, Option<f64>>> = table.deserialize().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 4);
    for row in rows {
        let get = |name: &str| row[name].unwrap();
        let case = case(
            get("edge_radius_mm"),
            get("thickness_mm"),
            get("width_mm"),
            get("helix_deg"),
        );
        let case = case
            .with_friction(get("plastic_friction"), get("sliding_friction"))
            .unwrap();
        let case = case
            .with_recovery_length(MM(get("recovery_length_mm")))
            .unwrap();
        let stress = FlowStress::Constant(Stress::from_mpa(get("flow_stress_mpa")));
        let least = Plough::new(case, stress).unwrap().minimise().unwrap();
        for (name, value) in [
            ("ploughing_force_n", Some(least.force.newtons())),
            ("zone_radius_mm", Some(least.zone_radius().mm())),
            ("zone_overhang_mm", least.zone_overhang().map(Length::mm)),
        ] {
            assert_eq!(value.is_some(), row[name].is_some());
            assert!(
                value.is_none_or(|value| (value / get(name) - 1.0).abs() < 1e-4),
                "{name}: {value:?}"
            );
        }
    }
}

#[test]
fn minimum_is_no_higher_than_any_point_of_a_grid_around_it() {
    let entry = ToothEntry::new(Speed::from_m_per_min(20.0), MM(0.1), MM(80.0)).unwrap();
    for stress in [
        FlowStress::Constant(Stress::from_mpa(900.0)),
        hardening("30khgsa"),
        hardening("316l"),
    ] {
        for (thickness, width, helix) in [
            (0.03, 10.0, 30.0),
            (0.002, 0.2, 45.0),
            (0.01, 5.0, 0.0),
            (2e-5, 3.0, 5.0),
        ] {
            let problem = Plough::new(case(0.03, thickness, width, helix), stress).unwrap();
            let problem = problem
                .during(entry)
                .estimating_recovery(Stress::from_mpa(210_000.0));
            let least = problem.minimise().unwrap();
            let factors = [0.1, 0.5, 0.9, 0.99, 1.0, 1.01, 1.1, 2.0, 10.0];
            for (deeper, wider) in factors
                .iter()
                .flat_map(|deeper| factors.map(|wider| (*deeper, wider)))
            {
                let zone = Zone {
                    depth: least.zone.depth * deeper,
                    overhang: least.zone.overhang * wider,
                };
                assert!(
                    problem.force(zone).unwrap() / least.force >= 1.0 - 1e-12,
                    "{stress:?} {zone:?}"
                );
            }
        }
    }
}

#[test]
fn force_rises_from_first_touch_to_the_first_chip() {
    let problem = Plough::new(case(0.03, 0.01, 10.0, 30.0), hardening("30khgsa")).unwrap();
    let entry = problem
        .estimating_recovery(Stress::from_mpa(210_000.0))
        .over_entry(20)
        .unwrap();
    assert!(entry.is_sorted_by(|early, late| early.force < late.force));
    assert!(entry[0].force / entry[19].force < 0.1);
    assert_eq!(entry[19].case.thickness(), MM(0.03));
}

#[test]
fn a_zone_that_no_metal_could_have_is_refused_or_warned_of() {
    let is_implausible = |stress, thickness| {
        let problem = Plough::new(case(0.03, thickness, 100.0, 5.0), stress).unwrap();
        let least = problem
            .estimating_recovery(Stress::from_mpa(210_000.0))
            .minimise()
            .unwrap();
        let is_warned = least
            .warnings
            .iter()
            .any(|warning| matches!(warning, shearplane_forces::Warning::ImplausibleZone { .. }));
        (least.zone.overhang > MM(1.0), is_warned)
    };
    assert_eq!(is_implausible(hardening("316l"), 0.005), (true, true));
    assert_eq!(
        is_implausible(FlowStress::Constant(Stress::from_mpa(900.0)), 0.005),
        (false, false)
    );

    let problem = Plough::new(case(0.03, 0.01, 10.0, 30.0), hardening("c45")).unwrap();
    for depth in [0.0, -0.01] {
        assert!(
            problem
                .force(Zone {
                    depth: MM(depth),
                    overhang: MM(0.01)
                })
                .is_err()
        );
    }
}
