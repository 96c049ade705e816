//! The defaults for end mills and face mills, and the uncertainty of milling coefficients.

use crate::support::{Scratch, number, records};

const SIDE_CUT: &str = "--diameter 10 --teeth 4 --speed 150 --feed-per-tooth 0.05 --radial-depth 1";

#[test]
fn a_helical_cutter_with_no_insert_has_the_edge_of_an_end_mill() {
    let edge = |flags: &str| {
        let cut = &records(&format!("mill {SIDE_CUT} --depth 2 {flags}"))[0];
        ["rake_deg", "edge_radius_mm"].map(|column| number(cut, column))
    };
    assert_eq!(edge("--material c45 --helix 30"), [10.0, 0.007]);
    assert_eq!(edge("--material 7075 --helix 45")[1], 0.005);
    assert_eq!(edge("--material c45 --helix 30 --rake 3"), [3.0, 0.007]);
    assert_eq!(edge("--material c45"), [0.0, 0.02]);
    assert_eq!(
        edge("--material c45 --helix 10 --insert APKT1003PDER")[1],
        0.02
    );
}

#[test]
fn an_omitted_helix_is_named_where_it_would_lower_the_peak() {
    let cut =
        |flags: &str| records(&format!("mill --ktc 2000 --krc 800 {SIDE_CUT} {flags}")).remove(0);
    let is_warned = |flags: &str| cut(flags)["warnings"].to_string().contains("no helix");
    assert!(is_warned("--depth 4") && !is_warned("--depth 1") && !is_warned("--depth 4 --helix 0"));
    assert!(
        number(&cut("--depth 4 --helix 30"), "peak_force_n")
            < 0.8 * number(&cut("--depth 4"), "peak_force_n")
    );
}

#[test]
fn a_milling_inserts_letters_give_its_entering_angle() {
    let face = "mill --material c45 --diameter 63 --teeth 5 --speed 200 --feed-per-tooth 0.2 --depth 2 --radial-depth 40";
    for (flags, degrees) in [
        ("SEKT1204AFTN", 45.0),
        ("SPKN1203EDR", 75.0),
        ("APKT1604PDER", 90.0),
        ("SEKT1204AFTN --entering-angle 43", 43.0),
    ] {
        assert_eq!(
            number(
                &records(&format!("{face} --insert {flags}"))[0],
                "entering_angle_deg"
            ),
            degrees
        );
    }
}

/// Over an arc of ±30° about the feed, the integrals of sin φ cos φ and of sin² φ are 0 and π/6 + √3/4.
#[test]
fn a_centred_face_mill_meets_the_closed_form() {
    let cut = &records(
        "mill --ktc 2000 --krc 500 --diameter 80 --teeth 6 --rpm 800 --feed-per-tooth 0.2 --depth 2 \
         --radial-depth 40 --direction centred",
    )[0];
    let pi = std::f64::consts::PI;
    let section = 6.0 * 2.0 * 0.2 / (2.0 * pi) * (pi / 6.0 + 3f64.sqrt() / 4.0);
    for (column, expected) in [
        ("entry_angle_deg", 60.0),
        ("exit_angle_deg", 120.0),
        ("max_thickness_mm", 0.2),
        ("feed_against_thinning_mm", 0.2),
        ("mean_normal_force_n", 2000.0 * section),
        ("mean_feed_force_n", 500.0 * section),
        ("removal_rate_cm3_min", 40.0 * 2.0 * 0.2 * 6.0 * 0.8),
    ] {
        assert!(
            (number(cut, column) / expected - 1.0).abs() < 1e-4,
            "{column}"
        );
    }
}

/// In a slot, the mean normal force is z·ap·(ktc·fz/4 + kte/π): a straight line in the feed.
#[test]
fn standard_errors_match_those_of_linear_regression() {
    let scratch = Scratch::new();
    scratch.write(
        "means.csv",
        "feed_per_tooth_mm,mean_feed_force_n,mean_normal_force_n\n0.1,50,201\n0.2,100,298\n0.3,150,401\n",
    );
    let command =
        "calibrate means.csv --diameter 16 --teeth 2 --depth 2 --direction slot --format json";
    let found = &scratch.run(command).records()[0];
    // The residuals are 1, −2 and 1, with two degrees of freedom; the feeds' squares sum to 0.02.
    let of_slope = (3.0_f64 / 0.02).sqrt();
    assert!((number(found, "ktc_standard_error_mpa") / of_slope - 1.0).abs() < 1e-3);
}

#[test]
fn chatter_names_a_negative_radial_coefficient() {
    let limit = records(
        "chatter --ktc 800 --krc -200 --diameter 12 --teeth 3 --radial-depth 50% --rpm 13000 \
         --natural-frequency 900 --damping 3% --stiffness 8N/um",
    );
    assert!(limit[0]["warnings"].to_string().contains("krc is negative"));
}
