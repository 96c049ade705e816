//! Shaped mills and drills, from flags, tables and recordings.

use std::fmt::Write;

use crate::support::*;

const MILL: &str = "mill --material c45 --diameter 12 --teeth 4 --rpm 5000 --depth 2";

#[test]
fn a_table_feed_and_a_share_of_the_diameter_are_the_same_cut() {
    let peak = |flags: &str| column(&records(&format!("{MILL} {flags}")), "peak_force_n");
    let plain = peak("--feed-per-tooth 0.05 --radial-depth 3,6");
    assert_eq!(peak("--table-feed 1000 --radial-depth 25%,50%"), plain);
    assert_eq!(
        peak("--table-feed 1m/min --radial-depth 25%:50%:25%"),
        plain
    );

    for table in [
        "table_feed_mm_min,ae\n1000,25%\n1000,6\n",
        "Table feed;ae [%]\n1000;25\n1000;50\n",
        "vf,radial_depth_percent\n1000,25\n1000,50\n",
    ] {
        let run = run_with(&format!("{MILL} --table - --format json"), table);
        assert_eq!(column(&run.records(), "peak_force_n"), plain, "{table}");
    }
    run(&format!(
        "{MILL} --table-feed 1000 --feed-per-tooth 0.1 --radial-depth 3"
    ))
    .ends(2, &["disagree"]);
}

#[test]
fn a_round_insert_sets_the_corner_radius() {
    let record = &records(
        "mill --material c45 --diameter 40 --teeth 3 --speed 200 --feed-per-tooth 0.2 --depth 1 --radial-depth 20 --insert RCMT10T3M0",
    )[0];
    assert_eq!(number(record, "corner_radius_mm"), 5.0);
    assert!((number(record, "effective_diameter_mm") - 36.0).abs() < 1e-9);
}

#[test]
fn a_tool_that_cannot_exist_is_named() {
    run(&format!(
        "{MILL} --feed-per-tooth 0.1 --radial-depth 3 --corner-radius 7"
    ))
    .ends(1, &["corner radius 7 mm", "ball"]);
    run("drill --material c45 --diameter 10 --speed 20 --feed 0.2 --pilot-diameter 10")
        .ends(1, &["pilot diameter 10 mm"]);
}

#[test]
fn optimise_drill_respects_the_thrust_limit() {
    let best = |limit: f64| {
        let drill = "optimise drill --material 304 --diameter 10 --speed 8..15 --feed 0.05..0.25";
        records(&format!("{drill} --max-force {limit}")).remove(0)
    };
    let free = best(20_000.0);
    assert_eq!(number(&free, "feed_mm"), 0.25);

    // The limit holds for the upper end of the thrust's prediction interval.
    let limit = 0.7 * 20_000.0 * number(&free, "force_load_percent") / 100.0;
    let bound = best(limit);
    assert!(
        bound["binding_limits"].to_string().contains("force"),
        "{bound}"
    );
    assert!((99.5..=100.0).contains(&number(&bound, "force_load_percent")));
    let feed = number(&bound, "feed_mm");
    assert!(feed < 0.7 * 0.25 && number(&bound, "thrust_n") < limit);

    let faster = records(&format!(
        "drill --material 304 --diameter 10 --speed {} --feed {} --max-force {limit}",
        number(&bound, "speed_m_min"),
        1.02 * feed
    ));
    assert!(number(&faster[0], "force_load_percent") > 100.0);
    run("optimise drill --material c45 --diameter 10 --feed 0.2 --tool-material cbn")
        .ends(1, &["--speed LOW..HIGH"]);
}

#[test]
fn a_torque_channel_is_read_in_its_own_unit() {
    let mut synthetic = "Time [s],Fz [kN],Mz [Ncm]\n".to_owned();
    for sample in 0..3000 {
        let share = f64::from((1000..2000).contains(&sample)) + 0.002 * f64::from(sample).sin();
        writeln!(
            synthetic,
            "{},{},{}",
            f64::from(sample) / 1e3,
            1.5 * share,
            420.0 * share
        )
        .unwrap();
    }
    for flags in [
        "--axes thrust=Fz,torque=Mz",
        "--column Fz=thrust --column Mz=torque",
    ] {
        let hole = &run_with(&format!("trace - {flags} --format json"), &synthetic).records()[0];
        assert!((number(hole, "thrust_n") - 1500.0).abs() < 1.0, "{hole}");
        assert!((number(hole, "torque_nm") - 4.2).abs() < 0.005, "{hole}");
    }
    run_with("trace - --axes torque=Fz", &synthetic).ends(2, &["not a unit of torque"]);
}

#[test]
fn a_material_is_calibrated_to_drilled_holes() {
    let scratch = Scratch::with_fixtures();
    let all = scratch.read("fixtures/measured/drill-al2024-craciun-2024.csv");
    let (header, rows) = all.split_once('\n').unwrap();
    // One drill is fitted at 50 and 70 m/min, and scored on its holes at 60 m/min.
    let (held_out, fitted): (Vec<&str>, Vec<&str>) = (rows.lines())
        .filter(|row| row.contains("Co5,10,"))
        .partition(|row| row.contains("Co5,10,60,"));
    assert_eq!((fitted.len(), held_out.len()), (6, 3));
    scratch.write("fitted.csv", format!("{header}\n{}", fitted.join("\n")));
    scratch.write("held-out.csv", format!("{header}\n{}", held_out.join("\n")));
    scratch
        .run("calibrate fitted.csv --output mine.toml")
        .ends(0, &[]);

    let error = |material: &str, column: &str| {
        let holes = scratch
            .run(&format!(
                "drill --table held-out.csv --material {material} --format json"
            ))
            .records();
        holes
            .iter()
            .map(|hole| number(hole, column).abs())
            .sum::<f64>()
            / holes.len() as f64
    };
    assert!(
        error("mine.toml", "thrust_error_percent") < 0.5 * error("2024", "thrust_error_percent")
    );
    assert!(error("mine.toml", "torque_error_percent") < 12.0);
}
