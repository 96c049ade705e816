//! Deflection and strength, as a user meets them.

use crate::support::{number, records, run};

const SIDE: &str = "--material c45 --diameter 10 --teeth 4 --helix 38 --speed 150 --feed-per-tooth 0.05 --radial-depth 1";
const BORE: &str = "turn --material c45 --speed 150 --feed 0.15 --depth 1";

fn warnings(command: &str) -> String {
    records(command)[0]["warnings"].to_string()
}

#[test]
fn nine_in_ten_cuts_that_makers_recommend_are_within_the_allowable_stress() {
    let cuts = records("mill --table fixtures/handbook/end-mill-cuts.csv");
    let passed = cuts
        .iter()
        .filter(|cut| number(cut, "strength_load_percent") <= 100.0)
        .count();
    assert!(
        cuts.len() == 151 && passed * 10 >= cuts.len() * 9,
        "{passed}"
    );
}

#[test]
fn a_cut_beyond_the_tools_strength_or_length_gets_a_warning() {
    for (command, warning) in [
        (
            "mill --material 304 --diameter 3 --teeth 4 --helix 38 --depth 9 --direction slot --speed 100 --feed-per-tooth 0.02",
            "may break",
        ),
        (
            &format!("mill {SIDE} --depth 25 --flute-length 22"),
            "deeper than the flutes",
        ),
        (
            "mill --material c45 --diameter 80 --teeth 6 --insert SEKT1204AFTN --speed 200 --feed-per-tooth 0.2 --depth 9 --radial-depth 60",
            "insert's largest depth of cut",
        ),
        (
            "turn --material c45 --speed 200 --feed 0.2 --depth 10 --insert CCMT060204",
            "insert's largest depth of cut",
        ),
        (
            &format!("{BORE} --diameter 12 --length 150"),
            "expect chatter",
        ),
        (
            &format!("{BORE} --diameter 40 --holder A25T-SCLCR09 --stick-out 125"),
            "more than 4 diameters",
        ),
        (
            "drill --material 304 --diameter 3 --speed 10 --feed 0.3 --tool-material hss",
            "may break",
        ),
        (
            "drill --material c45 --diameter 3 --speed 25 --feed 0.06 --tool-material hss --stick-out 120",
            "buckling",
        ),
    ] {
        assert!(warnings(command).contains(warning), "{command}");
    }
    assert_eq!(
        warnings(&format!("{BORE} --diameter 40 --holder A25T-SCLCR09")),
        "[]"
    );
}

#[test]
fn impossible_geometry_names_its_parameter() {
    for (command, message) in [
        (format!("mill {SIDE} --depth 5 --flute-length 40 --stick-out 30"), "flute length 40 mm is more than the stick-out"),
        (format!("mill {SIDE} --depth 35 --stick-out 30"), "depth 35 mm is more than the stick-out"),
        (format!("mill {SIDE} --depth 5 --holder-stiffness 20"), "as in 20N/um"),
        (format!("mill {SIDE} --depth 5 --max-deflection 25"), "write 25um"),
        (format!("{BORE} --diameter 20 --bar-diameter 25"), "bar diameter 25 mm does not fit"),
        ("drill --material c45 --diameter 5 --speed 25 --feed 0.1 --hole-depth 60 --stick-out 50".to_owned(), "hole depth 60 mm"),
    ] {
        run(&command).ends(1, &[message]);
    }
}

#[test]
fn omitted_tool_lengths_are_assumed_and_a_face_mill_has_no_bending_stress() {
    let cut = &records(&format!("mill {SIDE} --depth 5"))[0];
    assert_eq!(
        [number(cut, "flute_length_mm"), number(cut, "stick_out_mm")],
        [22.0, 32.0]
    );
    assert!(cut["assumed"].to_string().contains("stick-out=32"));

    let face = "mill --material c45 --diameter 63 --teeth 5 --entering-angle 45 --speed 200 --feed-per-tooth 0.2 --depth 2 --radial-depth 40";
    assert!(records(face)[0]["bending_stress_mpa"].is_null());
}

#[test]
fn optimise_respects_the_flute_length_and_the_deflection_limit() {
    let job = "optimise mill --material 6061 --diameter 10 --teeth 3 --helix 45 --speed 300 --feed-per-tooth 0.05 --radial-depth 1 --depth 1..40";
    let best = &records(&format!("{job} --flute-length 22"))[0];
    assert_eq!(number(best, "depth_mm"), 22.0);
    assert!(
        best["not_checked"]
            .to_string()
            .contains("tool life, chatter")
    );

    let finish = &records(&format!("{job} --max-deflection 10um"))[0];
    assert!((9.9..=10.0).contains(&number(finish, "deflection_um")));
}
