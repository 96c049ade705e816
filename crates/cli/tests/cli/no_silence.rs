//! No column, unit or default changes a result without a message. All files are synthetic.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const TURN: &str = "turn --material c45";
const MILL: &str = "mill --ktc 800 --krc 250";
const CUTTER: &str = "--diameter 12 --teeth 4 --rpm 5000 --feed-per-tooth 0.08";

fn case(command: &str, file: &str) -> Run {
    run(&format!(
        "{command} --format json --table fixtures/cases/{file}"
    ))
}

fn piped(command: &str, table: &str) -> Run {
    run_with(&format!("{command} --format json --table -"), table)
}

#[track_caller]
fn assert_has(record: &Value, values: &[(&str, f64)]) {
    for (name, expected) in values {
        let found = number(record, name);
        assert!(
            (found / expected - 1.0).abs() < 0.005,
            "{name} is {found}, and not {expected}"
        );
    }
}

#[test]
fn tables_that_were_misread_or_refused_give_their_values() {
    let mill_cutter = format!("{MILL} {CUTTER}");
    for (command, file, values) in [
        (
            MILL,
            "up-milling-column.csv",
            &[("mean_feed_force_n", 66.48)][..],
        ),
        (
            MILL,
            "climb-conventional.csv",
            &[("mean_feed_force_n", 66.48)],
        ),
        (
            "mill --material 6061",
            "unit-column.csv",
            &[
                ("diameter_mm", 12.7),
                ("feed_per_tooth_mm", 0.0762),
                ("rpm", 8000.0),
            ],
        ),
        (
            &mill_cutter,
            "per-cent-cells.xlsx",
            &[("radial_depth_mm", 3.0)],
        ),
        (TURN, "unread-wear.csv", &[("wear_mm", 0.25)]),
        (
            TURN,
            "radial-axial-symbols.csv",
            &[
                ("measured_passive_force_n", 180.0),
                ("measured_feed_force_n", 350.0),
            ],
        ),
        (TURN, "hidden-sheet.xlsx", &[("speed_m_min", 180.0)]),
        (
            "mill --material 6061 --depth 4 --radial-depth 3",
            "cam-tool-library.csv",
            &[
                ("diameter_mm", 10.0),
                ("speed_m_min", 251.3),
                ("feed_per_tooth_mm", 0.06),
            ],
        ),
        (
            TURN,
            "negative-powers.csv",
            &[("feed_mm", 0.2), ("speed_m_min", 200.0)],
        ),
        (
            TURN,
            "plus-minus-column.csv",
            &[("measured_feed_force_n", 310.0)],
        ),
        (
            "turn --material 316L",
            "small-nose-insert.csv",
            &[("nose_radius_mm", 0.05)],
        ),
    ] {
        println!("{file}");
        assert_has(&case(command, file).ends(0, &[]).records()[0], values);
    }

    let rows = case(&format!("{mill_cutter} --depth 2"), "row-order.csv")
        .ends(1, &["row 1"])
        .records();
    assert!(rows[0]["error"].is_string() && rows[1]["mean_feed_force_n"].is_number());
    case(TURN, "d-for-depth.csv").ends(2, &["column `d`", "--column to d=depth"]);
    let fitted =
        run("calibrate fixtures/cases/radial-axial-symbols.csv --material c45 --format json");
    assert_has(
        &fitted.ends(0, &["`Fr` is read as"]).records()[0],
        &[("measured_passive_force_n", 180.0)],
    );
    piped(TURN, "vc,f,ap,Fc,Ft\n150,0.2,1,500,250\n").ends(0, &["`Ft` is not read", "thrust"]);
}

#[test]
fn recordings_that_were_misread_or_refused_give_their_forces() {
    let trace = |file: &str| run(&format!("trace fixtures/cases/{file} --format json"));
    assert_has(
        &trace("unit-inside-heading.csv").records()[0],
        &[("mean_fz_n", 800.0)],
    );

    let timed = &trace("time-beside-each-channel.mat")
        .ends(0, &["newtons are assumed"])
        .records()[0];
    assert_has(timed, &[("mean_data1_fz_n", 0.7)]);
    assert!(!timed.to_string().contains("time_f"), "{timed}");

    let with_g = trace("units-row-with-g.csv");
    assert!(
        with_g.err.is_empty() && with_g.records()[0]["mean_ax_g"].is_number(),
        "{}",
        with_g.err
    );

    let with_thermocouple = trace("thermocouple-channel.tdms");
    assert_has(
        &with_thermocouple
            .ends(0, &["left out channel Temp"])
            .records()[0],
        &[("mean_fz_n", 700.0)],
    );
    assert_eq!(
        trace("thermocouple-channel.tdms --ignore Temp")
            .ends(0, &[])
            .err,
        ""
    );
}

#[test]
fn one_note_names_the_unread_columns_beside_the_defaults() {
    let table = "Run,vc,f,ap,Verschleiss\n1,150,0.2,1,0.3\n2,200,0.2,1,0.3\n";
    let said = piped(TURN, table).err;
    assert_eq!(said.lines().count(), 1, "{said}");
    assert!(
        said.contains("`Run`, `Verschleiss`") && said.contains("wear"),
        "{said}"
    );
    assert_eq!(
        piped(
            &format!("{TURN} --ignore Run --column Verschleiss=wear"),
            table
        )
        .err,
        ""
    );
}

#[test]
fn output_columns_are_never_reported_as_unread() {
    let turned = run(&format!(
        "{TURN} --speed 150 --feed 0.1,0.2 --depth 1 --format csv"
    ))
    .out;
    assert!(!piped("section", &turned).err.contains("not read"));
    let extended = turned
        .replacen('\n', ",Verschleiss\n", 1)
        .replace(",\n", ",,0.3\n");
    piped("turn", &extended).ends(0, &["not read: `Verschleiss`;"]);

    let traced = run(
        "trace --table fixtures/recordings/synthetic-slots.csv --axes feed=-Fy,normal=Fx --rpm 1200 --format csv",
    );
    assert!(!traced.err.contains("not read"), "{}", traced.err);
    let fitted = run_with(
        "calibrate - --diameter 16 --teeth 2 --depth 3 --direction slot",
        &traced.ends(0, &[]).out,
    );
    assert!(
        !fitted.ends(0, &[]).err.contains("not read"),
        "{}",
        fitted.err
    );
}

#[test]
fn a_column_of_units_applies_row_by_row() {
    let rows = piped(TURN, "Units,vc,f,ap\ninch,500,0.01,0.1\nmm,150,0.2,2\n").records();
    assert_has(
        &rows[0],
        &[
            ("speed_m_min", 152.4),
            ("feed_mm", 0.254),
            ("depth_mm", 2.54),
        ],
    );
    assert_has(
        &rows[1],
        &[("speed_m_min", 150.0), ("feed_mm", 0.2), ("depth_mm", 2.0)],
    );

    let own =
        "vc,unit,f,unit,ap,Fc,Fc unit\n2,m/s,0.01,in/rev,1,0.5,kN\n150,m/min,0.2,mm,1,500,N\n";
    let rows = piped(TURN, own).records();
    assert_has(
        &rows[0],
        &[
            ("speed_m_min", 120.0),
            ("feed_mm", 0.254),
            ("depth_mm", 1.0),
        ],
    );
    assert_eq!(column(&rows, "measured_cutting_force_n"), [500.0; 2]);

    let blank = "Units,vc,f,ap\ninch,500,0.01,0.1\n,400,0.01,0.1\n";
    piped(TURN, blank).ends(1, &["row 2", "--fill-down"]);
    assert_has(
        &piped(&format!("{TURN} --fill-down"), blank).records()[1],
        &[("depth_mm", 2.54)],
    );
    piped(TURN, "Units,vc,f,ap\ninch,500,0.01,0.1\ncubits,1,1,1\n").ends(1, &["cubits"]);
}

#[test]
fn a_row_of_totals_is_skipped_with_a_note() {
    let cuts = "Run,vc,f,ap\n1,100,0.1,1\n2,200,0.2,1\n3,150,0.3,1\n";
    for (last, kept) in [
        ("Total,450,0.6,3\n", 3),
        ("Average,150,0.2,1\nStd,50,0.1,0\n", 3),
        (",450,0.6,3\n", 3),
        ("max,300,0.3,2\n", 4),
    ] {
        let run = piped(TURN, &format!("{cuts}{last}"));
        assert_eq!(
            (run.records().len(), run.err.contains("skipped")),
            (kept, kept == 3),
            "{last}"
        );
    }
}

/// Two idle seconds around one in which each column has its value.
fn recording(heading: &str, idle: &str, cutting: &str) -> Run {
    let row = |sample: usize| {
        format!(
            "{sample};{}\n",
            if (100..200).contains(&sample) {
                cutting
            } else {
                idle
            }
        )
    };
    run_with(
        "trace - --format json",
        format!("{heading}\n{}", (0..300).map(row).collect::<String>()),
    )
}

#[test]
fn a_unit_is_found_wherever_it_stands() {
    for heading in ["[kN] Fz", "Fz kN filtered", "kN_Fz", "Fz{kN}raw"] {
        let run = recording(&format!("t [ms];{heading}"), "0", "0.8");
        assert_has(&run.records()[0], &[("mean_fz_n", 800.0)]);
    }
    recording("t [ms];Fz (counts) raw", "0", "800").ends(0, &["`counts`"]);
    recording("t [ms];Fz", "0", "800").ends(0, &["newtons are assumed for Fz"]);
    let unknown_units = recording(
        "t;Fz;Oil;Flow;Gap\nms;kN;bar;lpm;counts",
        "0;1;1;1",
        "0.8;1;1;1",
    );
    assert_has(&unknown_units.records()[0], &[("mean_fz_n", 800.0)]);
}

#[test]
fn a_dead_channel_does_not_affect_the_others() {
    let run = recording("t [ms];Fz [N];Fy [N];Temp [C]", "0;0;20", "800;300;OPEN");
    assert_has(
        &run.ends(0, &["left out channel Temp", "OPEN"]).records()[0],
        &[("mean_fz_n", 800.0)],
    );
}

#[test]
fn tables_and_recordings_detect_the_decimal_mark_alike() {
    let table = |other: &str| {
        piped(
            TURN,
            &format!("vc;f;ap;Fc\n150;0,2;1;{other}\n150;0,2;1;1.250\n"),
        )
    };
    let signal = |other: &str| {
        recording(
            "t [ms];Fz [N];Fy [N]",
            &format!("0;{other}"),
            &format!("1.250;{other}"),
        )
    };
    table("0,5").ends(0, &["ambiguous"]);
    signal("0,5").ends(2, &["ambiguous", "--decimal"]);
    assert_has(
        &table("1.100,5").records()[1],
        &[("measured_cutting_force_n", 1250.0)],
    );
    assert_has(&signal("1.100,5").records()[0], &[("mean_fz_n", 1250.0)]);
}

#[test]
fn labviews_dimensions_and_escapes_are_read() {
    let header = "LabVIEW Measurement,\nSeparator,Comma\n***End_of_Header***,\n\nChannels,2,\n\
                  Y_Dimension,Force,Acceleration,\nDelta_X,0.01,0.01,\n***End_of_Header***,\n\
                  X_Value,Left\\2C front,Fx shaker,Comment\n";
    let row = |sample: usize| {
        format!(
            "{},{},1\n",
            sample as f64 / 100.0,
            if (100..200).contains(&sample) { 500 } else { 0 }
        )
    };
    let run = run_with(
        "trace - --format json",
        format!("{header}{}", (0..300).map(row).collect::<String>()),
    );
    assert_has(&run.records()[0], &[("mean_left_front_n", 500.0)]);
    assert!(!run.out.contains("shaker_n\""), "{}", run.out);
}

/// The name, the unit and the cell of each column of a known table.
const COLUMNS: [[&str; 3]; 8] = [
    ["speed", "sfm", "500"],
    ["feed", "in", "0.008"],
    ["depth", "mm", "1.5"],
    ["nose radius", "in", "0.016"],
    ["wear", "um", "150"],
    ["rake", "rad", "0.1"],
    ["hardness", "HB", "240"],
    ["Fc", "kN", "0.7"],
];
/// `#` stands for the name, `@` for the unit, and `?` for a made-up word.
const FORMS: [&str; 14] = [
    "?", "? [@]", "#? [@]", "[@] #", "(@) #", "@ #", "@_#", "# (@) ?", "# @ ?", "# ? [@]",
    "? # [@]", "#_@_?", "# [?]", "# [@?]",
];

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_renamed_column_changes_nothing_or_is_named(index in 0..COLUMNS.len(), form in 0..FORMS.len(), word in "[bgjqwxz][aeiou][bgjqwxz]{1,5}") {
        let solve = |headings: &[String]| piped(TURN, &format!("{}\n{}\n", headings.join(","), COLUMNS.map(|column| column[2]).join(",")));
        let results = |run: &Run| {
            let record = &run.records()[0];
            ["cutting_force_n", "passive_force_n", "measured_cutting_force_n"].map(|name| record[name].clone())
        };
        let mut headings = COLUMNS.map(|[name, unit, _]| format!("{name} [{unit}]"));
        let plain = results(&solve(&headings));

        let [name, unit, _] = COLUMNS[index];
        headings[index] = FORMS[form].replace('?', &word).replace('#', name).replace('@', unit);
        let renamed = solve(&headings);
        let is_named = renamed.err.contains(&format!("`{}`", headings[index]));
        prop_assert!(is_named || (renamed.code == 0 && results(&renamed) == plain), "{}: {}", headings[index], renamed.err);
    }
}

#[test]
fn a_unit_in_a_number_format_counts() {
    for file in ["units-in-formats.xlsx", "units-in-formats.ods"] {
        assert_has(
            &case(TURN, file).ends(0, &[]).records()[0],
            &[
                ("speed_m_min", 198.12),
                ("feed_mm", 0.2032),
                ("depth_mm", 2.032),
            ],
        );
    }
}

#[test]
fn a_length_without_a_unit_is_questioned_beside_a_column_of_inches() {
    let table = "vc,f,ap,ap unit,Nose radius\n200,0.2,2,mm,0.8\n200,0.2,0.08,in,0.031\n";
    piped(TURN, table).ends(0, &["`Nose radius` has no unit"]);
}

#[test]
fn a_radial_depth_may_be_headed_as_a_share_of_the_diameter() {
    let rows = piped(&format!("{MILL} {CUTTER}"), "ap (mm),ae (%D)\n2,25\n").records();
    assert_has(&rows[0], &[("radial_depth_mm", 3.0)]);
}
