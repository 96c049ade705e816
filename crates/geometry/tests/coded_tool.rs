//! A tool from its codes, against the values that catalogues print for those codes.

#![allow(clippy::unwrap_used)]

use shearplane_geometry::units::{Angle, Coded, Length};
use shearplane_geometry::{
    ChipBreaker, CodeWarning, CodedTool, CodedToolBuilder, Source, Tool, ToolUse,
};

fn insert(code: &str) -> CodedToolBuilder {
    CodedTool::builder().insert(code.parse().unwrap())
}

fn degrees(angle: f64) -> Angle {
    Angle::from_degrees(angle)
}

#[test]
fn a_holder_states_the_angles_in_plan_that_an_insert_alone_only_suggests() {
    let alone = insert("CNMG120408").build().unwrap();
    assert_eq!(
        (alone.entering_angle(), alone.minor_angle()),
        (degrees(95.0), degrees(5.0))
    );
    assert_eq!(alone.values().minor_angle.source, Source::Assumed);
    assert_eq!(alone.values().edge_radius.source, Source::Default);
    assert_eq!(alone.tool().clearance(), degrees(6.0));
    assert_eq!(alone.tool().chip_breaker(), ChipBreaker::Medium);

    let held = insert("CNMG120412")
        .holder("PCBNR".parse().unwrap())
        .build()
        .unwrap();
    assert_eq!(
        (held.entering_angle(), held.minor_angle()),
        (degrees(75.0), degrees(25.0))
    );
    assert_eq!(held.values().minor_angle.source, Source::Code);
    assert!((held.nose_radius().mm() - 1.2).abs() < 1e-12);
}

#[test]
fn given_values_override_the_codes_and_move_the_angles_that_depend_on_them() {
    let coded = insert("CNMG120408")
        .rake(degrees(-8.0))
        .entering_angle(degrees(90.0))
        .nose_radius(Length::from_mm(0.5))
        .build()
        .unwrap();
    assert_eq!(coded.tool().clearance(), degrees(8.0));
    assert_eq!(coded.minor_angle(), degrees(10.0));
    assert_eq!(coded.nose_radius(), Length::from_mm(0.5));
    assert_eq!(coded.values().nose_radius.source, Source::Given);
}

#[test]
fn a_rake_that_no_seat_can_have_keeps_the_usual_clearance_with_a_warning() {
    let coded = insert("CNMG120408").rake(degrees(10.0)).build().unwrap();
    assert_eq!(coded.tool().clearance(), degrees(6.0));
    assert!(matches!(
        coded.warnings(),
        [CodeWarning::RakeIsNotTheSeats { .. }]
    ));
}

#[test]
fn each_use_takes_its_own_part_of_the_codes() {
    let chamfered = |tool_use| insert("SNGA120408T02025").used_for(tool_use);
    let holder = "PSBNR".parse().unwrap();

    let straight = chamfered(ToolUse::Orthogonal).build().unwrap().tool();
    assert_eq!(straight.inclination(), Angle::ZERO);
    assert_eq!(straight.chamfer_angle(), degrees(25.0));
    let inclined = chamfered(ToolUse::Orthogonal)
        .holder(holder)
        .build()
        .unwrap();
    assert_eq!(inclined.tool().inclination(), degrees(-6.0));

    let mill = chamfered(ToolUse::Milling).holder(holder).build().unwrap();
    assert_eq!(mill.tool(), Tool::new(degrees(-6.0), degrees(6.0)).unwrap());
    assert_eq!(
        mill.warnings(),
        [CodeWarning::HolderIgnored, CodeWarning::ChamferIgnored]
    );
}

#[test]
fn an_impossible_tool_names_the_parameter_at_fault() {
    let rhombic = || insert("CNMG120408");
    for (builder, code, parameter) in [
        (
            rhombic().holder("PDJNR".parse().unwrap()),
            "insert-does-not-fit",
            "insert",
        ),
        (
            rhombic().entering_angle(degrees(105.0)),
            "no-tip",
            "entering-angle",
        ),
        (rhombic().rake(degrees(f64::NAN)), "out-of-range", "rake"),
        (
            rhombic().nose_radius(Length::from_mm(-1.0)),
            "out-of-range",
            "nose radius",
        ),
    ] {
        let error = builder.build().unwrap_err();
        assert_eq!((error.code(), error.parameter()), (code, Some(parameter)));
    }
}
