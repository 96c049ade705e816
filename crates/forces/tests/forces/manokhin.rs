//! Manokhin and Klimenko's element and edge.

use proptest::prelude::*;
use shearplane_forces::geometry::{TangentSection, Tool};
use shearplane_forces::manokhin::{Element, ObliqueTurning};
use shearplane_forces::materials::Material;
use shearplane_forces::units::Stress;
use shearplane_forces::{CutError, Warning};

use crate::support::*;

const MPA: fn(f64) -> Stress = Stress::from_mpa;

fn cut(inclination: f64, edge_radius: f64, speed: f64, feed: f64, depth: f64) -> ObliqueTurning {
    let tool = Tool::new(DEGREES(-10.0), DEGREES(10.0))
        .unwrap()
        .with_inclination(DEGREES(inclination))
        .unwrap();
    let tool = tool
        .with_edge_radius(MM(edge_radius))
        .unwrap()
        .with_wear(MM(0.2))
        .unwrap();
    ObliqueTurning::new(tool, MM(70.0), M_MIN(speed), MM(feed), MM(depth)).unwrap()
}

#[test]
fn element_matches_the_reference_table() {
    for row in fixture("reference/oblique-element", 7) {
        let angle = |name| DEGREES(row.number(name));
        let (shear, friction) = (
            MPA(row.number("shear_stress_mpa")),
            MPA(row.number("friction_stress_mpa")),
        );
        let flow = row.text("given_flow_angle_deg").parse().ok().map(DEGREES);
        let element = Element::solve(
            angle("inclination_deg"),
            angle("rake_deg"),
            shear,
            friction,
            flow,
        )
        .unwrap();
        for (name, value) in [
            ("shear_angle_deg", element.shear_angle.degrees()),
            ("flow_angle_deg", element.flow_angle.degrees()),
            ("chip_ratio", element.chip_ratio),
            ("shear_strain", element.shear_strain),
            (
                "rake_friction",
                element.friction_force / element.normal_force,
            ),
            ("cutting_mpa", element.forces.cutting.newtons()),
            ("feed_mpa", element.forces.feed.newtons()),
            ("passive_mpa", element.forces.passive.newtons()),
        ] {
            assert_near(value, row.number(name), 1e-4);
        }
    }
}

#[test]
fn section_matches_the_reference_table() {
    for row in fixture("reference/oblique-section", 4) {
        let length = |name| MM(row.number(name));
        let section = TangentSection::new(
            length("diameter_mm"),
            length("feed_mm"),
            length("depth_mm"),
            DEGREES(row.number("inclination_deg")),
        )
        .unwrap();
        assert_near(
            section.edge_length().mm(),
            row.number("edge_length_mm"),
            1e-4,
        );
        assert_near(section.area().mm2(), row.number("uncut_area_mm2"), 1e-4);
        assert_near(
            section.max_thickness().mm(),
            row.number("max_thickness_mm"),
            1e-4,
        );
    }
}

#[test]
fn sharp_edge_at_fixed_stresses_is_one_element_times_the_area() {
    let cut = cut(50.0, 0.0, 60.0, 0.38, 0.2)
        .with_shear_stress(MPA(1800.0))
        .unwrap()
        .with_friction_stress(MPA(750.0))
        .unwrap();
    let solution = cut.solve(material("shkh15")).unwrap();
    assert_near(
        solution.rake.cutting.newtons(),
        4874.19 * 0.0759067 / 50f64.to_radians().cos(),
        1e-4,
    );
    assert_near(
        solution.flank.passive.newtons(),
        2200.0 * 5.17299 * 0.2,
        1e-5,
    );
    assert_near(solution.flank.cutting / solution.flank.passive, 0.38, 1e-12);
}

/// The paper reports this rise, and no input was tuned to reproduce it.
#[test]
fn flank_force_of_a_fresh_edge_rises_from_40_to_60_degrees() {
    let [at_40, at_50, at_60] = [40.0, 50.0, 60.0].map(|inclination| {
        let tool = Tool::new(DEGREES(-10.0), DEGREES(10.0))
            .and_then(|tool| tool.with_inclination(DEGREES(inclination)))
            .and_then(|tool| tool.with_edge_radius(MM(0.02)))
            .and_then(|tool| tool.with_wear(MM(0.02)))
            .unwrap();
        let cut = ObliqueTurning::new(tool, MM(70.0), M_MIN(60.0), MM(0.95), MM(0.1)).unwrap();
        cut.solve(material("shkh15")).unwrap().flank.passive
    });
    assert!(at_40 < at_50 && at_50 < at_60);
}

#[test]
fn inferred_flow_angles_give_the_papers_ratios() {
    let solve = |inclination, flow, feed| {
        cut(inclination, 0.0, 60.0, feed, 0.1)
            .with_flow_angle(DEGREES(flow))
            .and_then(|cut| cut.with_shear_stress(MPA(1550.0)))
            .and_then(|cut| cut.with_friction_stress(MPA(600.0)))
            .and_then(|cut| cut.solve(material("shkh15")))
            .unwrap()
    };

    // The angles and qf/τ were fitted to these four ratios of figure 4.
    let low = solve(20.0, 18.0, 0.68).along_edge[0].element;
    let high = solve(60.0, 45.0, 0.68).along_edge[0].element;
    assert_near(low.normal_strain / high.normal_strain, 1.6, 0.07);
    assert_near(low.shear_strain / high.shear_strain, 1.4, 0.07);
    assert_near(low.chip_ratio / high.chip_ratio, 2.67, 0.07);
    assert_near(high.tangential_strain / low.tangential_strain, 1.63, 0.07);

    // Nothing was fitted to figure 3a. The model does not reproduce that figure's fall of Pz by a
    // factor of 1.6.
    let low = solve(20.0, 18.0, 0.95).rake;
    let high = solve(60.0, 45.0, 0.95).rake;
    assert_near(low.passive / high.passive, 1.25, 0.07);
}

#[test]
fn sweep_of_the_flow_angle_never_jumps_and_ends_in_an_error() {
    for inclination in [20.0, 45.0] {
        let mut last: Option<f64> = None;
        let mut refused = false;
        for step in 40..=130 {
            let flow = inclination * f64::from(step) / 100.0;
            let cut = cut(inclination, 0.02, 60.0, 0.68, 0.1).with_flow_angle(DEGREES(flow));
            let solution = match cut.unwrap().solve(material("shkh15")) {
                Err(CutError::NoEquilibriumAtFlow(_)) => {
                    refused = true;
                    break;
                }
                solved => solved.unwrap(),
            };

            let missed = solution
                .mean(|state| f64::from((state.element.flow_angle.degrees() - flow).abs() > 1e-4));
            assert!(
                (solution.replaced_area_share - missed).abs() < 1e-9,
                "at {flow}°"
            );
            let warned = |warning| matches!(warning, &Warning::FlowAngleReplaced { .. });
            assert_eq!(solution.warnings.iter().any(warned), missed > 0.0);

            let shear_angle = solution.mean(|state| state.element.shear_angle).degrees();
            if let Some(last) = last {
                assert!(
                    (0.0..2.0).contains(&(last - shear_angle)),
                    "{last}° to {shear_angle}° at {flow}°"
                );
            }
            last = Some(shear_angle);
        }
        assert!(refused && last.is_some());
    }
}

#[test]
fn power_law_in_the_material_sets_the_shear_stress() {
    let file =
        material("shkh15").to_toml() + "[shear_power_law]\nstress_mpa = 1500\nexponent = 0.1\n";
    let solution = cut(45.0, 0.02, 60.0, 0.68, 0.1)
        .solve(&Material::from_toml(&file).unwrap())
        .unwrap();
    for state in solution.along_edge {
        assert_near(
            state.element.shear_stress.mpa(),
            1500.0 * state.element.shear_strain.powf(0.1),
            1e-12,
        );
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn energy_balance_holds_along_the_edge(
        inclination in 5.0..70.0f64, radius in 0.0..0.06, speed in 10.0..300.0, feed in 0.1..1.0,
        depth in 0.05..0.4, flow_share in proptest::option::of(0.35..0.55),
    ) {
        let mut cut = cut(inclination, radius, speed, feed, depth);
        if let Some(share) = flow_share {
            cut = cut.with_flow_angle(DEGREES(share * inclination)).unwrap();
        }
        let solution = match cut.solve(material("shkh15")) {
            Err(CutError::NoEquilibriumAtFlow(_)) => return Ok(()),
            solved => solved.unwrap(),
        };
        let cos = inclination.to_radians().cos();
        for state in &solution.along_edge {
            let element = state.element;
            let shearing = element.shear_stress.mpa() * element.shear_strain * cos;
            let chip_speed = cos / (element.chip_ratio * element.flow_angle.radians().cos());
            assert_near(element.forces.cutting.newtons(), shearing + element.friction_force.mpa() * chip_speed, 1e-7);
            let softened = 0.6 * 2200.0 * (1.0 - 0.0005 * state.interface_temperature.celsius());
            assert_near(state.friction_stress.mpa(), softened, 1e-4);
        }
    }
}
