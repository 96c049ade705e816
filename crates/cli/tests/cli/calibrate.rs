//! `calibrate`, and the files that it writes.

use crate::support::*;

const SIX: &str = "fixtures/calibration/six-cuts.csv";

#[test]
fn calibrated_file_gives_the_reported_forces_in_every_command() {
    let scratch = Scratch::new();
    let file = scratch.path("shop.toml");
    let report = run(&format!(
        "calibrate {SIX} --material c45 --output {file} --format json"
    ));
    let rows = report.ends(0, &["mean absolute", "kc1.1"]).records();
    let forces = |flags: &str| {
        column(
            &records(&format!("turn --table {SIX} {flags}")),
            "cutting_force_n",
        )
    };
    assert_eq!(
        forces(&format!("--material {file}")),
        column(&rows, "cutting_force_n")
    );
    assert_eq!(
        forces("--material c45"),
        column(&rows, "cutting_force_before_n")
    );
    let oxley = |material: &str| {
        column(
            &records(&format!(
                "orthogonal --model oxley --speed 200 --thickness 0.1 --width 1 --material {material}"
            )),
            "cutting_force_n",
        )
    };
    assert_eq!(oxley(&file), oxley("c45"));
    let kienzle = &records(&format!(
        "turn --material {file} --model kienzle --speed 50 --feed 1 --depth 1"
    ))[0];
    assert!((number(kienzle, "cutting_force_n") / number(&rows[0], "kc11_mpa") - 1.0).abs() < 1e-4);
    assert!(
        scratch
            .read("shop.toml")
            .contains("6 cuts in six-cuts.csv, starting from c45")
    );
}

#[test]
fn too_few_rows_are_an_error_and_a_bad_row_fails_alone() {
    let scratch = Scratch::new();
    let command = format!(
        "calibrate - --material c45 --speed 200 --width 1 --output {}",
        scratch.write("old.toml", "precious")
    );
    run_with(&command, "h,Fc\n0.1,300\n0.2,500\n-1,9\n").ends(2, &["at least 3", "row 3"]);
    run_with(&command, "h,note\n0.1,a\n").ends(2, &["measured cutting force"]);
    assert_eq!(scratch.read("old.toml"), "precious");

    let one_bad = "h,Fc\n0.1,300\n0.2,500\n-1,9\n0.3,690\n0.15,4000\n0.25,600\n";
    run_with(&command, one_bad).ends(1, &["row 3", "old.toml is left as it was"]);
    assert_eq!(scratch.read("old.toml"), "precious");
    run_with(&command.replace("old.toml", "new.toml"), one_bad)
        .ends(1, &["row 3", "row 5 (line 6): this row looks wrong"]);
    assert!(scratch.read("new.toml").contains("[fitted]"));
    run_with(&command, one_bad.replace("-1,9\n", "")).ends(0, &[]);
    assert!(scratch.read("old.toml").contains("[fitted]"));
}

#[test]
fn material_file_of_format_2_is_read_completely() {
    let scratch = Scratch::new();
    run(&format!(
        "materials fixtures/materials/format-2.toml --output {}",
        scratch.path("again.toml")
    ))
    .ends(0, &[]);
    assert_eq!(
        scratch.read("again.toml"),
        std::fs::read_to_string(root().join("fixtures/materials/format-2.toml")).unwrap()
    );
}

#[test]
fn wrong_unit_is_refused_and_wrong_sign_is_named() {
    let calibrate = "calibrate --table - --material c45 --speed 200 --depth 2";
    run_with(calibrate, "f,Fc\n0.1,0.6\n0.2,1.0\n0.3,1.4\n").ends(2, &["`Fc [kN]`"]);
    run_with(
        calibrate,
        "f,Fc,Ff\n0.1,600,-400\n0.2,1000,-550\n0.3,1400,-700\n",
    )
    .ends(
        0,
        &[
            "feed force is far from the measured",
            "sign",
            "assumed rake_deg 0",
        ],
    );
}

#[test]
fn a_machines_limits_are_not_offered_but_still_accepted() {
    let offered = help("calibrate").parameters;
    let offers = |wanted: &str| offered.iter().any(|[flag, ..]| flag == wanted);
    assert!(offers("rake") && offers("point-angle"));
    assert!(!offers("max-power") && !offers("efficiency") && !offers("max-roughness"));

    let calibrate = "calibrate fixtures/calibration/six-cuts.csv --material c45 --format json";
    let limited = run(&format!("{calibrate} --max-power 11kW"));
    let limited = limited
        .ends(0, &["ignores the input --max-power"])
        .records();
    assert_eq!(
        limited[0]["cutting_force_n"],
        run(calibrate).records()[0]["cutting_force_n"]
    );
}

#[test]
fn materials_calibrated_by_the_last_release_keep_their_forces() {
    let released =
        std::fs::read_to_string(root().join("fixtures/materials/format-2-forces.csv")).unwrap();
    for row in released.lines().skip(1) {
        let [command, column, value] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("{row}");
        };
        let found = run(&format!("{command} --format json")).records()[0][column]
            .as_f64()
            .unwrap();
        assert!(
            (found / value.parse::<f64>().unwrap() - 1.0).abs() < 1e-3,
            "{row}: {found}"
        );
    }
}

#[test]
fn results_never_replace_a_saved_material() {
    let scratch = Scratch::new();
    scratch.write("kept.toml", "inherits = 'c45'\n");
    scratch
        .run("turn --material c45 --speed 180 --feed 0.2 --depth 2 --output kept.toml")
        .ends(2, &["saved data"]);
    assert_eq!(scratch.read("kept.toml"), "inherits = 'c45'\n");
}
