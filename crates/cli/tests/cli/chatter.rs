//! `chatter`, its files, and a stable `optimise mill`.

use crate::support::*;

const CUT: &str = "--diameter 20 --teeth 2 --radial-depth 10 --ktc 600 --krc 200";
const HEADING: &str = "direction,frequency_hz,damping_ratio,stiffness_n_m";

#[test]
fn a_table_names_its_modes_from_its_own_folder() {
    for record in records("chatter --table fixtures/chatter/benchmark.csv") {
        let reference: f64 = record["reference_limit_depth_mm"]
            .as_str()
            .unwrap()
            .parse()
            .unwrap();
        assert!((number(&record, "limit_depth_mm") / reference - 1.0).abs() < 0.015);
    }
}

#[test]
fn modes_are_the_same_from_flags_and_from_a_table_in_other_units() {
    let scratch = Scratch::new();
    scratch.write("modes.csv", "Direction;Frequency [kHz];Damping [%];Stiffness [N/µm]\nX;0,922;1,1;1,34\nY;0,922;1,1;1,34\n");
    let limit = |modes: &str| {
        let run = scratch.run(&format!("chatter {CUT} --rpm 13000 {modes} --format json"));
        number(&run.records()[0], "limit_depth_mm")
    };
    assert_eq!(
        limit("--modes modes.csv"),
        limit("--natural-frequency 922 --damping 0.011 --stiffness 1340N/mm")
    );
}

#[test]
fn the_modes_of_a_tap_test_are_written_and_read_back() {
    let scratch = Scratch::with_fixtures();
    let tests =
        "--frf-x fixtures/chatter/synthetic-tap-x.csv --frf-y fixtures/chatter/synthetic-tap-y.csv";
    let solve = |modes: &str| {
        scratch
            .run(&format!("chatter {CUT} --rpm 13000 {modes} --format json"))
            .records()
            .remove(0)
    };
    let fitted = solve(&format!("{tests} --details found.csv"));
    assert!(number(&fitted, "fit_error_x_percent") < 10.0);
    assert_eq!(scratch.read("found.csv").lines().count(), 1 + 5);
    assert_eq!(
        solve("--modes found.csv")["limit_depth_mm"],
        fitted["limit_depth_mm"]
    );
}

#[test]
fn invalid_dynamics_get_a_message_that_names_the_cause() {
    let scratch = Scratch::new();
    for (table, message) in [
        (
            format!("{HEADING}\nx,900,0.02,2e7\ny,900,0,2e7\n"),
            "row 2 (line 3): damping is 0",
        ),
        (format!("{HEADING}\nx,900,0.02,20\n"), "20N/um"),
        (format!("{HEADING}\nz,900,0.02,2e7\n"), "not one of x, y"),
        (
            "direction,frequency_hz,damping_ratio\nx,900,0.02\n".to_owned(),
            "no column of stiffness",
        ),
    ] {
        scratch.write("modes.csv", table);
        scratch
            .run(&format!("chatter {CUT} --rpm 9000 --modes modes.csv"))
            .ends(2, &[message]);
    }
    run(&format!("chatter {CUT} --rpm 9000"))
        .ends(2, &["--modes", "--natural-frequency", "--frf-x"]);
    run(&format!(
        "chatter {CUT} --rpm 10 --natural-frequency 900 --damping 2% --stiffness 2e7"
    ))
    .ends(1, &["at least 180"]);
}

#[test]
fn the_best_cut_is_stable_and_as_good_as_the_best_lobe() {
    let cut = format!("{CUT} --feed-per-tooth 0.1 --modes fixtures/chatter/benchmark-2-modes.csv");
    let best = &records(&format!(
        "optimise mill {cut} --rpm 6000..20000 --depth 0.05..5"
    ))[0];
    assert!(best["binding_limits"].to_string().contains("chatter"));
    assert!(number(best, "multiplier") <= 1.0);

    let lobes = records(&format!("chatter {cut} --rpm 6000:20000:50"));
    let merit = |record, depth: &str| number(record, "rpm") * number(record, depth);
    let most = lobes
        .iter()
        .map(|record| merit(record, "limit_depth_mm"))
        .fold(0.0, f64::max);
    assert!(
        merit(best, "depth_mm") > 0.99 * most,
        "{best} against {most}"
    );
}

const BALL: &str = "--material 7075 --diameter 12 --teeth 2 --corner-radius 6 --feed-per-tooth 0.1 \
                    --direction slot --rpm 18000";
const MODE: &str = "--natural-frequency 900 --damping 3% --stiffness 2N/um";

#[test]
fn a_ball_end_mill_uses_the_coefficients_of_its_depth_of_cut() {
    let judged = &records(&format!("chatter {BALL} {MODE} --depth 0.1"))[0];
    let milled = &records(&format!("mill {BALL} --depth 0.1"))[0];
    let by_coefficients = BALL.replace(
        "--material 7075",
        &format!("--ktc {} --krc {}", milled["ktc_mpa"], milled["krc_mpa"]),
    );
    let expected = &records(&format!("chatter {by_coefficients} {MODE} --depth 0.1"))[0];
    assert!((number(judged, "multiplier") / number(expected, "multiplier") - 1.0).abs() < 1e-6);
}

#[test]
fn a_ball_end_mill_is_stable_below_its_limit_depth_and_chatters_above() {
    let limit = number(
        &records(&format!("chatter {BALL} {MODE}"))[0],
        "limit_depth_mm",
    );
    let cuts = records(&format!(
        "chatter {BALL} {MODE} --depth {},{}",
        0.98 * limit,
        1.02 * limit
    ));
    assert_eq!(
        [&cuts[0]["verdict"], &cuts[1]["verdict"]],
        ["stable", "chatter"]
    );
    assert_eq!(number(&cuts[0], "limit_depth_mm"), limit);
}

#[test]
fn optimise_and_chatter_agree_on_a_ball_end_mill() {
    let best = &records(&format!("optimise mill {BALL} {MODE} --depth 0.005..1"))[0];
    let judged = &records(&format!(
        "chatter {BALL} {MODE} --depth {}",
        best["depth_mm"]
    ))[0];
    assert_eq!(best["multiplier"], judged["multiplier"]);
    assert_eq!(best["limit_depth_mm"], judged["limit_depth_mm"]);
}

#[test]
fn a_range_of_speeds_gives_the_peaks_of_the_lobes_and_their_curve() {
    let scratch = Scratch::new();
    let slot = "--diameter 20 --teeth 4 --direction slot --ktc 600 --krc 200";
    let run = scratch.run(&format!(
        "chatter {slot} {MODE} --rpm 4000..16000 --details lobes.csv --format json"
    ));
    let best = &run.records()[0];

    // The peaks lie where a whole number of waves fits between two teeth.
    for (waves, peak) in [(1.0, "best"), (2.0, "second_best"), (3.0, "third_best")] {
        let rpm = number(best, &format!("{peak}_speed_rpm"));
        assert!(
            (rpm * 4.0 * waves / (60.0 * 900.0) - 1.0).abs() < 0.06,
            "{peak}: {rpm}"
        );
    }
    assert_eq!(best["rpm"], best["best_speed_rpm"]);
    assert_eq!(best["limit_depth_mm"], best["best_speed_limit_mm"]);
    let curve = scratch.read("lobes.csv");
    assert!(
        curve.starts_with("rpm,limit_depth_mm,peak_rank\n4000"),
        "{curve}"
    );
}
