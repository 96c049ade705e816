//! The section and the shear surface against reference values, closed forms and conservation laws.

#![allow(clippy::unwrap_used)]

use std::collections::HashMap;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use shearplane_geometry::units::{Angle, Length};
use shearplane_geometry::{ChipSection, Edge, GeometryError, RakePlane, ShearSurface, Tool};

const MM: fn(f64) -> Length = Length::from_mm;
const DEGREES: fn(f64) -> Angle = Angle::from_degrees;

fn insert([entering, minor, nose, feed, depth]: [f64; 5]) -> Result<ChipSection, GeometryError> {
    ChipSection::new(
        &Edge::insert(DEGREES(entering), DEGREES(minor), MM(nose))?,
        MM(feed),
        MM(depth),
    )
}

#[track_caller]
fn assert_near(value: f64, expected: f64, share: f64) {
    assert!(
        (value - expected).abs() <= share * expected.abs() + 1e-12,
        "{value} is not {expected}"
    );
}

#[test]
fn matches_the_reference_table() {
    let mut table = csv::Reader::from_path("../../fixtures/reference/section.csv").unwrap();
    let rows: Vec<HashMap<String, f64>> = table.deserialize().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 6);
    for row in rows {
        let inputs = [
            "entering_angle_deg",
            "minor_angle_deg",
            "nose_radius_mm",
            "feed_mm",
            "depth_mm",
        ];
        let section = insert(inputs.map(|name| row[name])).unwrap();
        let angle = |name: &str| DEGREES(row[name]);
        let rake = RakePlane::from_side_and_back(angle("side_rake_deg"), angle("back_rake_deg"));
        let (shear, flow) = (angle("shear_angle_deg"), angle("flow_angle_deg"));
        let surface = ShearSurface::new(&section, rake.unwrap(), shear, flow).unwrap();
        for (name, value) in [
            ("uncut_area_mm2", section.area().mm2()),
            ("edge_length_mm", section.edge_length().mm()),
            ("cusp_height_mm", section.cusp_height().mm()),
            ("max_thickness_mm", surface.max_thickness.mm()),
            ("flow_rake_deg", surface.flow_rake.degrees()),
            ("shear_surface_area_mm2", surface.area.mm2()),
            ("chip_area_mm2", surface.chip_area.mm2()),
        ] {
            assert_near(value, row[name], 1e-3);
        }
    }
}

#[test]
fn sharp_tip_has_the_height_of_equation_22() {
    let section = insert([60.0, 12.0, 0.0, 0.24, 1.0]).unwrap();
    let surface =
        ShearSurface::new(&section, RakePlane::default(), DEGREES(25.0), DEGREES(35.0)).unwrap();
    let height = surface
        .rulings
        .iter()
        .map(|ruling| ruling.head.z.mm())
        .fold(0.0, f64::max);
    let sin = |degrees: f64| degrees.to_radians().sin();
    assert_near(
        height,
        0.24 * sin(60.0) / (DEGREES(25.0).tan() * sin(95.0)),
        1e-9,
    );
}

#[test]
fn upper_boundary_has_the_slope_of_equation_10() {
    let (radius, feed, shear, flow) = (2.0, 0.5, DEGREES(30.0), DEGREES(60.0));
    let section = ChipSection::new(&Edge::round(MM(radius)).unwrap(), MM(feed), MM(1.0)).unwrap();
    let rake = RakePlane::from_frontal_and_profile(DEGREES(10.0), DEGREES(10.0)).unwrap();
    assert_near(rake.side_rake().degrees(), 10.151, 1e-4);
    let surface = ShearSurface::new(&section, rake, shear, flow).unwrap();
    let slope_at = |x: f64| x / (radius * radius - x * x).sqrt();
    let (sin, cos) = flow.sin_cos();
    let mut checked = 0;
    for pair in surface
        .rulings
        .windows(2)
        .filter(|pair| pair[1].head.y.mm() < 0.99)
    {
        let (a, b) = (pair[0], pair[1]);
        if (b.head.x - a.head.x).mm() < 1e-4 {
            continue;
        }
        let edge = slope_at(0.5 * (a.foot.x + b.foot.x).mm());
        let previous = slope_at(0.5 * (a.head.x + b.head.x).mm() + feed);
        let rise = rake.side_rake().tan() - edge * rake.back_rake().tan();
        let printed = (previous - edge + shear.tan() * rise * (sin + cos * previous))
            / (shear.tan() * (sin + cos * edge));
        assert_near((b.head.z - a.head.z) / (b.head.x - a.head.x), printed, 2e-3);
        checked += 1;
    }
    assert!(checked > 20);
}

#[test]
fn projections_of_a_plane_surface_have_their_closed_form() {
    // A square shoulder with a wiper: the surface is one plane, S cot Φ high.
    let section = insert([90.0, 0.0, 0.0, 0.2, 3.0]).unwrap();
    let surface =
        ShearSurface::new(&section, RakePlane::default(), DEGREES(30.0), Angle::ZERO).unwrap();
    assert_near(surface.area.mm2(), 1.2, 1e-9);
    assert_near(surface.projection_y.mm2(), 0.6 / DEGREES(30.0).tan(), 1e-9);
    assert_near(surface.projection_x.mm2(), 0.0, 0.0);
}

#[test]
fn round_insert_leaves_the_textbook_cusp() {
    let section = ChipSection::new(&Edge::round(MM(6.0)).unwrap(), MM(1.0), MM(2.0)).unwrap();
    assert_near(
        section.cusp_height().mm(),
        6.0 - (36.0f64 - 0.25).sqrt(),
        1e-9,
    );
}

#[test]
fn edge_of_lines_and_arcs_cuts_feed_times_depth_behind_a_wiper() {
    let main = Edge::side()
        .line(MM(0.5))
        .arc_to(MM(0.4), DEGREES(80.0))
        .arc_to(MM(1.0), DEGREES(40.0))
        .line(MM(0.3))
        .corner_to(DEGREES(90.0));
    let edge = Edge::from_sides(&main, &Edge::side().corner_to(DEGREES(10.0))).unwrap();
    let section = ChipSection::new(&edge, MM(0.2), MM(2.0)).unwrap();
    assert_near(section.area().mm2(), 0.4, 1e-12);
    assert_eq!(section.cusp_height(), Length::ZERO);
    let rake = RakePlane::default();
    let surface =
        ShearSurface::new(&section, rake, DEGREES(25.0), section.flow_angle(rake)).unwrap();
    assert_near(surface.plan_area.mm2(), 0.4, 1e-5);
}

#[test]
fn flow_is_near_colwells_and_turns_with_inclination() {
    let section = insert([75.0, 15.0, 0.8, 0.1, 2.0]).unwrap();
    assert!(
        (section.normal_angle() - section.colwell_flow_angle())
            .degrees()
            .abs()
            < 8.0
    );
    let flow = |inclination| {
        let plane = RakePlane::from_main_edge(Angle::ZERO, DEGREES(inclination), DEGREES(75.0));
        section.flow_angle(plane.unwrap()).degrees()
    };
    assert!((flow(0.0) - flow(-6.0) - 6.0).abs() < 0.3);
}

#[test]
fn impossible_shapes_are_named() {
    let thread = insert([45.0, 45.0, 0.0, 1.0, 0.2]).unwrap_err();
    assert!(thread.to_string().contains("below 0.4 mm"), "{thread}");
    assert!(matches!(
        insert([150.0, 40.0, 0.4, 0.1, 1.0]),
        Err(GeometryError::NoTip { .. })
    ));
    assert!(matches!(
        Tool::new(DEGREES(50.0), DEGREES(45.0)),
        Err(GeometryError::NoWedge { .. })
    ));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn surface_projects_onto_the_section_and_conserves_volume(
        entering in 20.0..120.0,
        minor in prop_oneof![Just(0.0), 1.0..55.0],
        nose in prop_oneof![Just(0.0), 0.05..6.0],
        feed in 0.01..1.0f64,
        depth in 0.05..6.0f64,
        side in -20.0..20.0,
        back in -20.0..20.0,
        shear in 10.0..50.0,
    ) {
        let Ok(section) = insert([entering, minor, nose, feed, depth]) else { return Ok(()) };
        let area = section.area().mm2();
        prop_assert!(area <= feed * depth * (1.0 + 1e-9));
        prop_assert!(area >= feed * (depth - section.cusp_height().mm()) * (1.0 - 1e-9));

        let rake = RakePlane::from_side_and_back(DEGREES(side), DEGREES(back)).unwrap();
        // Outside this range a corner of the section lies in shadow.
let flow = DEGREES(section.normal_angle().degrees().clamp(0.0, 180.0 - entering));
        let surface = ShearSurface::new(&section, rake, DEGREES(shear), flow).unwrap();
        assert_near(surface.plan_area.mm2(), area, 1e-4);

        // The drawn cross-section, moving at the speed that the hodograph gives the chip.
        let drawn: f64 = surface.rulings.windows(2).map(|pair| {
            let height = 0.5 * (pair[0].chip_thickness + pair[1].chip_thickness).mm();
            height * (pair[1].across - pair[0].across).mm()
        }).sum();
        let chip_speed = DEGREES(shear).radians().sin()
            / (DEGREES(shear) - surface.flow_rake).radians().cos();
        assert_near(drawn * chip_speed, area, 2e-3);
    }
}
