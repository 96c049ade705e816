//! The advice for everyday jobs, and the warnings that rest on the handbook.

use serde_json::Value;

use crate::support::{Scratch, number, records, run, run_with};

fn warnings(command: &str) -> String {
    records(command)[0]["warnings"].to_string()
}

#[test]
fn every_grade_gets_an_answer_from_the_job_and_the_machine_alone() {
    let grades = records("materials");
    let names = grades.iter().map(|grade| grade["name"].as_str().unwrap());
    let table = format!("material\n{}\n", Vec::from_iter(names).join("\n"));
    for job in [
        "turn --diameter 50 --insert CNMG120408",
        "mill --diameter 10 --teeth 4 --helix 38 --direction slot",
        "mill --diameter 63 --teeth 5 --entering-angle 45 --depth 2 --radial-depth 40",
        "drill --diameter 8",
        "groove --diameter 40 --width 3",
    ] {
        let command =
            format!("optimise {job} --max-power 7.5kW --max-rpm 6000 --table - --format json");
        assert_eq!(
            run_with(&command, &table).ends(0, &[]).records().len(),
            grades.len(),
            "{job}"
        );
    }
}

/// Checks the fractions of cuts that docs/optimise.md states to be near the makers' values.
#[test]
fn advice_is_near_the_makers_own_end_mill_cuts() {
    let cuts = records(
        "optimise mill --table fixtures/handbook/end-mill-cuts.csv --ignore speed_m_min --ignore feed_per_tooth_mm",
    );
    let share_near = |column: &str| {
        let is_near = |cut: &&Value| {
            let theirs: f64 = cut[format!("input_{column}")]
                .as_str()
                .unwrap()
                .parse()
                .unwrap();
            (number(cut, column) / theirs).ln().abs() <= 1.5_f64.ln()
        };
        cuts.iter().filter(is_near).count() as f64 / cuts.len() as f64
    };
    assert!(share_near("speed_m_min") >= 0.8);
    assert!(share_near("feed_per_tooth_mm") >= 0.75);
}

#[test]
fn feeds_and_depths_follow_the_tool() {
    let best = |job: &str| records(&format!("optimise {job} --material c45")).remove(0);
    assert!(number(&best("drill --diameter 2"), "feed_mm") < 0.06);
    assert!(number(&best("turn --insert CNMG120408-PF"), "depth_mm") <= 1.5);

    let speed = |depth: &str| {
        number(
            &best(&format!("turn --insert CNMG120408 {depth}")),
            "speed_m_min",
        )
    };
    assert!(speed("--feed 0.1 --depth 0.5") > 1.3 * speed("--feed 0.5 --depth 4"));

    let fine = best("turn --insert CNMG120408 --max-roughness 1.6");
    assert!(number(&fine, "roughness_load_percent") <= 100.0);
    assert!(
        fine["warnings"]
            .to_string()
            .contains("the chip may not break")
    );
}

#[test]
fn a_reckless_speed_is_warned_of_and_a_catalogue_cut_is_not() {
    let drill =
        "drill --material 4140 --hardness 42HRC --tool-material hss --diameter 10 --feed 0.1";
    assert!(warnings(&format!("{drill} --speed 100")).contains("twice the handbook's"));
    assert!(!warnings(&format!("{drill} --speed 8")).contains("handbook"));

    let turn = "turn --material 4140 --insert CNMG120408 --feed 0.25 --depth 2";
    assert_eq!(warnings(&format!("{turn} --speed 250")), "[]");
    assert!(warnings(&format!("{turn} --speed 400")).contains("temperature limit"));
}

#[test]
fn a_feed_that_would_break_the_edge_is_warned_of() {
    for (cut, warning) in [
        ("groove --diameter 80 --width 1.5 --feed 0.5", "three times"),
        (
            "mill --diameter 63 --teeth 5 --feed-per-tooth 1.2 --depth 1 --radial-depth 40",
            "three times",
        ),
        (
            "turn --insert DCMT070204 --feed 0.8 --depth 1.5",
            "nose radius",
        ),
        (
            "turn --tool-material hss --hardness 60HRC --feed 0.1 --depth 0.5",
            "HSS cannot",
        ),
    ] {
        assert!(
            warnings(&format!("{cut} --material 4140 --speed 100")).contains(warning),
            "{cut}"
        );
    }
    let makers = records("mill --table fixtures/handbook/end-mill-cuts.csv");
    assert!(
        makers
            .iter()
            .all(|cut| !cut["warnings"].to_string().contains("handbook"))
    );
}

#[test]
fn a_groove_is_an_orthogonal_cut_whose_torque_does_its_work() {
    let groove = &records("groove --material c45 --diameter 40 --width 3 --rpm 1000 --feed 0.1")[0];
    let speed = number(groove, "speed_m_min");
    let straight = &records(&format!(
        "orthogonal --material c45 --width 3 --thickness 0.1 --speed {speed}"
    ))[0];
    assert_eq!(groove["cutting_force_n"], straight["cutting_force_n"]);

    let angular_speed = 1000.0 * std::f64::consts::TAU / 60.0;
    assert!(
        (number(groove, "torque_nm") * angular_speed / number(groove, "power_w") - 1.0).abs()
            < 1e-9
    );
    // A minute takes off a ring 3 mm wide and 0.1 mm thick, a thousand times.
    let rings = 1000.0 * std::f64::consts::PI * 4.0 * 0.3 * 0.01;
    assert!((number(groove, "removal_rate_cm3_min") / rings - 1.0).abs() < 1e-9);
}

#[test]
fn a_routers_lowest_speed_and_its_table_feed_are_limits() {
    let router =
        "optimise mill --teeth 3 --helix 45 --direction slot --min-rpm 8000 --max-rpm 24000";
    let best = &records(&format!(
        "{router} --material 6061 --diameter 8 --max-table-feed 2500"
    ))[0];
    let per_minute = 3.0 * number(best, "rpm") * number(best, "feed_per_tooth_mm");
    assert!((2475.0..=2500.0).contains(&per_minute), "{per_minute}");
    run(&format!("{router} --material 304 --diameter 12")).ends(1, &["min-rpm"]);
}

#[test]
fn the_chosen_cut_is_printed_first() {
    let card = run("optimise drill --material c45 --diameter 8").out;
    let lines: Vec<&str> = card.lines().map(str::trim).collect();
    assert_eq!(lines[0], "Set on the machine");
    assert!(lines[1].starts_with("rpm") && lines[2].starts_with("feed per minute"));
    assert!(run("optimise mill --help").out.contains("LOW..HIGH"));

    let scratch = Scratch::new();
    let plot = scratch.write("window.svg", "");
    run(&format!(
        "optimise turn --material c45 --depth 2 --max-power 4kW --plot {plot}"
    ))
    .ends(0, &[]);
    assert!(scratch.read("window.svg").contains("Speed, m/min"));
}

#[test]
fn bare_millimetres_and_grouped_thousands_are_warned_of() {
    let drill = "drill --material c45 --feed 0.004in";
    run(&format!("{drill} --diameter 2 --rpm 900 --units inch"))
        .ends(0, &["--diameter 2 is in millimetres"]);
    assert_eq!(
        run(&format!(
            "{drill} --diameter 1/2in --rpm 800,900 --units inch"
        ))
        .err,
        ""
    );
    run(&format!("{drill} --diameter 2 --rpm 12,500")).ends(0, &["write 12500"]);
}
