//! `mill`, and the identification of its force coefficients from recordings.

use crate::support::*;

const SLOT: &str = "--diameter 16 --teeth 2 --helix 30 --depth 3 --direction slot";

#[test]
fn recordings_give_back_their_coefficients_and_mill_takes_the_file() {
    let scratch = Scratch::new();
    let means = run(
        "trace --table fixtures/recordings/synthetic-slots.csv --axes feed=-Fy,normal=Fx,axial=Fz --rpm 1200 --format csv",
    );
    for start in ["", "--material 7075"] {
        let file = scratch.path("slot.toml");
        let rows = run_with(
            &format!("calibrate - {SLOT} {start} --output {file} --format json"),
            &means.out,
        )
        .ends(0, &["ktc"])
        .records();
        for (name, truth) in [
            ("ktc_mpa", 800.0),
            ("krc_mpa", 250.0),
            ("kac_mpa", 200.0),
            ("kte_n_mm", 25.0),
            ("kre_n_mm", 30.0),
        ] {
            assert!(
                (number(&rows[0], name) / truth - 1.0).abs() < 0.04,
                "{name} in {}",
                rows[0]
            );
        }
        let again = &records(&format!(
            "mill --material {file} {SLOT} --rpm 1200 --feed-per-tooth 0.1"
        ))[0];
        assert_eq!(again["model"], "linear");
        assert!(
            (number(again, "mean_normal_force_n") / number(&rows[1], "mean_normal_force_n") - 1.0)
                .abs()
                < 1e-5
        );
    }
    run_with(
        &format!("calibrate - {SLOT}"),
        "fz,mean_feed_force,mean_normal_force\n0.1,90,170\n0.1,92,168\n",
    )
    .ends(2, &["two or more"]);
}

#[test]
fn impossible_cuts_get_a_clear_message() {
    let mill = |flags: &str| {
        run(&format!(
            "mill --diameter 10 --speed 100 --feed-per-tooth 0.05 --depth 2 {flags}"
        ))
    };
    mill("--material c45 --teeth 4 --radial-depth 12")
        .ends(1, &["radial depth 12 mm is above the diameter"]);
    mill("--material c45 --teeth 0 --radial-depth 5").ends(1, &["teeth is 0"]);
    mill("--material c45 --teeth 2.5 --radial-depth 5").ends(1, &["whole number"]);
    mill("--material c45 --ktc 800 --teeth 4 --radial-depth 5").ends(2, &["both material and ktc"]);
    mill("--material c45 --teeth 4").ends(2, &["--radial-depth", "slot"]);
}
