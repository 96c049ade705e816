//! Saved machines and tools: setup files, and the libraries of Fusion and FreeCAD.

use crate::support::{Scratch, number, records, run};

const CUT: &str = "turn --material c45 --diameter 60 --speed 200 --feed 0.2 --depth 2";
const SLOT: &str =
    "mill --material 6061 --rpm 9000 --feed-per-tooth 0.03 --depth 1 --direction slot";
const FUSION: &str = "--tools fixtures/setups/synthetic-fusion.json";

/// Setups are stored data, so this file never changes.
#[test]
fn a_setup_of_format_1_gives_what_its_flags_give() {
    let flags =
        "--max-power 11kW --max-torque 250 --max-rpm 4000 --efficiency 0.85 --insert CNMG120408";
    assert_eq!(
        records(&format!("{CUT} --setup fixtures/setups/format-1.toml")),
        records(&format!("{CUT} {flags}"))
    );
}

#[test]
fn a_saved_setup_reproduces_its_run_and_a_machine_alone_can_be_saved() {
    let scratch = Scratch::new();
    let file = scratch.write("job.toml", "");
    let first = records(&format!(
        "{CUT} --hardness 24HRC --rake 0,5,10 --save-setup {file}"
    ));
    let again = records(&format!("turn --setup {file}"));
    assert_eq!((again.len(), &again), (3, &first));

    run(&format!("turn --max-power 3kW --save-setup {file}")).ends(0, &["saved"]);
    let saved = scratch.read("job.toml");
    run(&format!("{CUT} --wear 99 --save-setup {file}")).ends(1, &[]);
    run(&format!("{CUT} --setup {file} -o {file}")).ends(2, &[]);
    assert_eq!(scratch.read("job.toml"), saved);
}

#[test]
fn a_later_file_overrides_an_earlier_one_and_a_flag_or_a_column_overrides_both() {
    let scratch = Scratch::new();
    let early = scratch.write(
        "early.toml",
        "max-power = 1000\nrpm = 500\nteeth = 4\nwear = 0.1",
    );
    let late = scratch.write("late.toml", "\u{feff}max_power = '2kW'\r\n");
    let setups = format!("{CUT} --setup {early} --setup {late}");
    let power = |rest: &str| {
        let found = records(&format!("{setups} {rest}"));
        Vec::from_iter(found.iter().map(|record| number(record, "max_power_w")))
    };
    assert_eq!(power(""), [2000.0]);
    assert_eq!(power("--max-power 3kW"), [3000.0]);
    let table = scratch.write("jobs.csv", "job,max power [kW]\na,4\nb,\n");
    assert_eq!(power(&format!("--table {table}")), [4000.0, 2000.0]);
}

#[test]
fn a_bad_key_or_value_names_its_file_and_line() {
    let scratch = Scratch::new();
    for (line, cause) in [
        ("max-powr = 5", "the nearest is `max-power`"),
        ("max-power = 11kW", "write each line"),
        ("max-power = '11 furlongs'", "max-power"),
        ("max-power = 11", "must be from"),
        ("max-rpm = '24,000'", "write 24000"),
        ("max-rpm = [1, 2]", "takes a number"),
        ("[lathe]", "no sections"),
        ("format = 2", "format 1"),
    ] {
        let file = scratch.write("lathe.toml", format!("# Ours\n{line}\n"));
        run(&format!("{CUT} --setup {file}")).ends(2, &["lathe.toml, line 2", cause]);
    }
    run(&format!(
        "{CUT} --setup {}",
        scratch.write("empty.toml", "")
    ))
    .ends(2, &["is empty"]);
}

#[test]
fn a_fusion_tool_keeps_its_unit_and_serves_only_the_matching_command() {
    let ball = &records(&format!("{SLOT} {FUSION} --tool 2"))[0];
    let sizes = ["diameter_mm", "corner_radius_mm", "stick_out_mm", "teeth"];
    assert_eq!(
        sizes.map(|size| number(ball, size)),
        [6.35, 3.175, 25.4, 2.0]
    );

    let drill = &records(&format!(
        "optimise drill --material c45 {FUSION} --tool tapping"
    ))[0];
    assert_eq!(
        (number(drill, "point_angle_deg"), &drill["tool_material"]),
        (135.0, &"hss".into())
    );

    run(&format!("{SLOT} {FUSION} --tool 3")).ends(2, &["the tool is a drill"]);
    run(&format!("{SLOT} {FUSION} --tool 4")).ends(2, &["tap right hand"]);
    run(&format!("{SLOT} {FUSION} --tool mm")).ends(2, &["matches several tools"]);
    run(&format!("{CUT} {FUSION} --tool 1")).ends(2, &["milling cutter"]);
}

#[test]
fn a_freecad_tool_may_have_decimal_commas() {
    let scratch = Scratch::new();
    let sizes = r#"{"Diameter": "3,175 mm", "CuttingEdgeHeight": "1,2 cm", "Flutes": "2", "Material": "HSS"}"#;
    scratch.write(
        "bit.fctb",
        format!(r#"{{"name": "Synthetic", "shape": "endmill.fcstd", "parameter": {sizes}}}"#),
    );
    let library = scratch.write(
        "shop.fctl",
        r#"{"tools": [{"nr": 7, "path": "bit.fctb"}, {"nr": 8, "path": "lost.fctb"}]}"#,
    );

    let cut = &records(&format!("{SLOT} --tools {library} --tool 7"))[0];
    assert_eq!(
        ["diameter_mm", "flute_length_mm"].map(|size| number(cut, size)),
        [3.175, 12.0]
    );
    run(&format!("{SLOT} --tools {library} --tool 8")).ends(2, &["lost.fctb"]);
}
