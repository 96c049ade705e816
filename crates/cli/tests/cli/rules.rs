//! The rules that every command shares.

use crate::support::*;

const TURN: &str = "turn --material c45 --speed 200 --depth 2";

#[test]
fn record_has_defaults_and_the_split_adds_up() {
    let record = &records(&format!("{TURN} --feed 0.2 --rake -7 --wear 0.1"))[0];
    assert_eq!(
        (number(record, "rake_deg"), number(record, "edge_radius_mm")),
        (-7.0, 0.02)
    );
    assert_eq!(record["model"], "auto");
    assert!(record["warnings"].is_array());
    for axis in ["cutting", "feed", "passive"] {
        let [total, rake, flank] =
            ["", "rake_", "flank_"].map(|face| number(record, &format!("{face}{axis}_force_n")));
        assert_eq!(total, rake + flank);
    }
    assert!(run(&format!("{TURN} --feed 0.2")).out.contains("(assumed)"));
}

#[test]
fn comma_in_a_flag_is_a_list_and_says_so() {
    let listed = run("turn --material c45 --speed 200 --feed 0.2 --depth 1,5 --format json");
    assert_eq!(
        column(&listed.ends(0, &["decimal comma"]).records(), "depth_mm"),
        [1.0, 5.0]
    );
    run(&format!("{TURN} --feed 0,2")).ends(2, &["--feed", "decimal comma", "0.2"]);
}

#[test]
fn bad_input_names_the_parameter_and_what_is_allowed() {
    for (flags, code, messages) in [
        (
            "--feed -0.1",
            1,
            ["feed is -0.1 mm", "from 0.0001 to 50 mm"],
        ),
        ("--feed 30", 1, ["feed 30 mm", "must be below"]),
        (
            "--feed 0.1 --rake 50 --clearance 45",
            1,
            ["no wedge", "below 90°"],
        ),
        (
            "--feed 0.1 --work-temperature 2000",
            1,
            ["work temperature", "1460 °C"],
        ),
        (
            "--feed 0.1 --edge-radius 20",
            1,
            ["edge radius is 20 mm", "20um"],
        ),
        (
            "--feed 0.1 --diameter 3",
            1,
            ["depth is 2 mm", "half the workpiece diameter"],
        ),
        ("--feed 300N", 2, ["--feed 300N", "a length"]),
        ("--feed 0.1 --rpm 100 --diameter 20", 2, ["speed", "rpm"]),
        ("", 2, ["--feed", "column"]),
    ] {
        run(&format!("{TURN} {flags}")).ends(code, &messages);
    }
    run("turn --material c54 --speed 200 --feed 0.2 --depth 2").ends(2, &["nearest is `c45`"]);
}

#[test]
fn one_bad_row_does_not_affect_the_others() {
    let result = run_with(
        &format!("{TURN} --table - --format json"),
        "id,feed\na,0.1\nb,fast\n\nc,-1\nd,0.2\n",
    );
    let rows = result
        .ends(
            1,
            &["row 2 (line 3): feed: `fast`", "row 3 (line 5): feed is -1"],
        )
        .records();
    let solved: Vec<bool> = rows
        .iter()
        .map(|row| row.get("cutting_force_n").is_some())
        .collect();
    assert_eq!(solved, [true, false, false, true]);
    assert!(rows[1]["id"] == "b" && rows[1]["error"].is_string() && rows[3].get("error").is_none());
}

#[test]
fn flag_overrides_a_column_and_a_misspelt_column_is_noticed() {
    let result = run_with(
        &format!("{TURN} --table - --format json"),
        "speed,feed,nose_raduis_mm\n50,0.1,1.2\n",
    );
    let record = &result
        .ends(0, &["--speed overrides", "did you mean `nose_radius_mm`"])
        .records()[0];
    assert_eq!(
        (
            number(record, "speed_m_min"),
            number(record, "nose_radius_mm")
        ),
        (200.0, 0.8)
    );
    assert_eq!(record["nose_raduis_mm"], "1.2");
}

#[test]
fn columns_named_like_results_are_measurements() {
    let result = run(
        "orthogonal --material c45 --model oxley --table fixtures/reference/oxley.csv --format json",
    );
    let rows = result
        .ends(0, &["mean absolute error: cutting force 0.0 % (8 cases)"])
        .records();
    assert_eq!(number(&rows[0], "measured_cutting_force_n"), 568.978);
    assert!(
        column(&rows, "shear_angle_error_percent")
            .iter()
            .all(|error| error.abs() < 0.1)
    );
}

#[test]
fn own_csv_runs_again_to_the_same_results() {
    let first = run(&format!("{TURN} --feed 0.1,0.2 --diameter 50 --format csv"));
    let again = run_with("turn --table - --format json", &first.out)
        .ends(0, &[])
        .records();
    assert_eq!(column(&again, "cutting_force_error_percent"), [0.0, 0.0]);
}

#[test]
fn failed_run_leaves_an_existing_output_unchanged() {
    let scratch = Scratch::new();
    let file = scratch.write("out.csv", "precious");
    run(&format!("{TURN} --feed -1 --output {file}")).ends(1, &["left as it was"]);
    run(&format!("{TURN} --output {file}")).ends(2, &[]);
    run(&format!("{TURN} --table {file} --output {file}")).ends(2, &["already uses"]);
    assert_eq!(scratch.read("out.csv"), "precious");
    run(&format!("{TURN} --feed 0.2 --output {file}")).ends(0, &[]);
    assert!(scratch.read("out.csv").starts_with("material,speed_m_min,"));
}

#[test]
fn details_add_up_to_the_record() {
    let scratch = Scratch::new();
    let record = &records(&format!(
        "{TURN} --feed 0.2 --details {}",
        scratch.path("edge.csv")
    ))[0];
    let text = scratch.read("edge.csv");
    let rows = csv::Reader::from_reader(text.as_bytes())
        .into_deserialize::<std::collections::HashMap<String, f64>>();
    let area: f64 = rows.map(|row| row.unwrap()["area_mm2"]).sum();
    assert!((area / number(record, "uncut_area_mm2") - 1.0).abs() < 1e-12);
}

#[test]
fn exported_material_gives_the_same_cut() {
    let scratch = Scratch::new();
    let file = scratch.path("steel.toml");
    run(&format!("materials 'AISI 1045' --output {file}")).ends(0, &[]);
    let force = |material: &str| {
        column(
            &records(&format!(
                "turn --material {material} --speed 200 --depth 2 --feed 0.2"
            )),
            "cutting_force_n",
        )
    };
    assert_eq!(force(&file), force("c45"));
    let typo = scratch.write(
        "typo.toml",
        scratch.read("steel.toml").replace("b_mpa", "b_map"),
    );
    run(&format!("materials {typo}")).ends(2, &["line 21", "b_map"]);
}

#[test]
fn records_of_several_models_and_of_trace_run_again() {
    let mixed = run(&format!(
        "{TURN} --feed 0.2 --model auto,oxley,kienzle,merchant --format csv"
    ))
    .out;
    let again = run_with("turn --table - --format json", mixed)
        .ends(0, &[])
        .records();
    assert_eq!(column(&again, "cutting_force_error_percent"), [0.0; 4]);
    let traced = run(&format!(
        "{} --feed 0.24 --format csv",
        help("trace").example
    ))
    .out;
    run_with(&format!("{TURN} --table -"), traced).ends(0, &["mean absolute error: cutting force"]);
}

#[test]
fn headings_that_workshops_read_differently_get_a_warning() {
    let result = run_with(
        &format!("{TURN} --table -"),
        "f,Lead angle,Fz [N]\n0.2,15,900\n",
    );
    result.ends(0, &["`entering_angle_deg`", "name the forces `Fc`"]);
}

#[test]
fn ordinary_lists_are_not_taken_for_decimal_commas() {
    let listed = run(&format!(
        "{TURN} --feed 0.2 --rake 0,5,10,15 --entering-angle 60,90"
    ));
    assert_eq!(listed.ends(0, &[]).err, "");
    run(&format!("{TURN} --feed 0,1,0,2")).ends(2, &["decimal comma"]);
    run(&format!("{TURN} --feed 0,1:0,3:0,1")).ends(2, &["decimal comma"]);
}

#[test]
fn hot_work_and_a_blunt_edge_count_as_extrapolation() {
    for flag in ["--work-temperature 800", "--edge-radius 0.15"] {
        run(&format!("{TURN} --feed 0.2 {flag} --format csv")).ends(0, &["far outside"]);
    }
}

#[test]
fn advice_that_lacks_a_margin_or_a_check_says_so() {
    let cutter = "--diameter 12 --teeth 3 --feed-per-tooth 0.05 --radial-depth 6 --ktc 750";
    let mode = "--natural-frequency 900 --damping 0.03 --stiffness 8e6";
    run(&format!(
        "chatter {cutter} --krc 120 {mode} --max-rpm 20000 --format csv"
    ))
    .ends(0, &["no prediction interval"]);
    run(&format!(
        "mill {cutter} --krc -250 --rpm 9000 --depth 3 --format csv"
    ))
    .ends(0, &["krc is negative"]);
    run("turn --material c45 --speed 250 --feed 0.2 --depth 2 --wear 1.5 --format csv")
        .ends(0, &["temperature limit"]);
    run("turn --material 6061 --speed 1,200 --feed 0.2 --depth 2").ends(0, &["write 1200"]);

    let lists_finish = |limit: &str| {
        let best = &records(&format!(
            "optimise turn --material c45 --diameter 80 {limit}"
        ))[0];
        best["not_checked"].to_string().contains("surface finish")
    };
    assert!(lists_finish("") && !lists_finish("--max-roughness 3.2"));
}
