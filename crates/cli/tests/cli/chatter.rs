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
fn bad_dynamics_are_named() {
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
