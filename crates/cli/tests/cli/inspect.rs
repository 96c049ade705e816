//! `inspect`.

use serde_json::Value;

use crate::support::{records, run};

fn reading(record: &Value) -> [&str; 5] {
    ["name", "role", "role_from", "unit", "unit_from"].map(|key| record[key].as_str().unwrap_or(""))
}

#[test]
fn a_table_shows_each_role_and_unit_with_its_origin() {
    let file = "inspect fixtures/cases/27-bare-depth-among-inches.csv";
    run(file).ends(0, &["a table, as `turn`", "`DOC` has no unit"]);

    let columns = records(&format!(
        "{file} --column 'DOC=depth[in]' --ignore Material"
    ));
    assert_eq!(
        reading(&columns[1]),
        ["Material", "passes through", "--ignore", "", ""]
    );
    assert_eq!(
        reading(&columns[3]),
        ["Feed (IPR)", "feed", "heading", "IPR", "in the heading"]
    );
    assert_eq!(
        reading(&columns[4]),
        ["DOC", "depth", "--column", "in", "--column"]
    );

    run("inspect fixtures/cases/22a-feed-units.csv").ends(0, &["`;`", "decimal comma"]);
    run("inspect fixtures/cases/17c-levels-sheet-first.xlsx").ends(0, &["sheet `Results`"]);
}

#[test]
fn the_content_or_the_user_picks_the_command() {
    let file = "inspect fixtures/cases/13a-force-as-feed.csv";
    run(file).ends(0, &["as `mill`"]);
    assert_eq!(records(&format!("{file} --for turn"))[5]["role"], "feed");

    let recording = run("inspect fixtures/recordings/synthetic-feed-stop.csv --format json");
    let columns = recording.ends(0, &["a recording"]).records();
    let fz = columns
        .iter()
        .find(|column| column["name"] == "Fz")
        .unwrap();
    assert_eq!([&fz["role"], &fz["unit"]], ["force", "N"]);
}

#[test]
fn a_recording_shows_every_column_as_the_flags_have_it() {
    let file = "inspect fixtures/cases/03a-counter-column.csv";
    run(file).ends(0, &["a recording", "at 100 Hz"]);
    run(&format!("{file} --sample-rate 2kHz")).ends(0, &["at 2000 Hz"]);

    let columns = records(&format!(
        "{file} --column 'Fz=cutting-force[kN]' --ignore Fy"
    ));
    let roles: Vec<&str> = columns.iter().map(|column| reading(column)[1]).collect();
    assert_eq!(
        roles,
        ["counter", "time", "force", "ignored", "cutting-force"]
    );
    assert_eq!(
        reading(&columns[4]),
        ["Fz", "cutting-force", "given", "kN", "given"]
    );
}

#[test]
fn every_format_and_part_is_shown() {
    for file in [
        "cases/09a-x-unit-ms.lvm",
        "recordings/synthetic-scaled.tdms",
        "recordings/synthetic-struct.mat",
    ] {
        let columns = records(&format!("inspect fixtures/{file}"));
        assert!(columns.iter().any(|one| one["role"] == "force"), "{file}");
    }

    let file = "inspect fixtures/cases/17a-two-recordings.xlsx";
    let both = records(file);
    assert_eq!([&both[0]["part"], &both[4]["part"]], ["cut 1", "cut 2"]);
    assert_eq!(records(&format!("{file} --sheet 'cut 2'")).len(), 4);
}

#[test]
fn a_recording_without_a_time_base_still_shows_its_columns() {
    let shown = run("inspect fixtures/cases/19c-no-header-no-x.lvm --format json");
    let columns = shown
        .ends(0, &["no time column", "--sample-rate"])
        .records();
    assert_eq!(
        columns.iter().filter(|one| one["role"] == "force").count(),
        3
    );
}

#[test]
fn for_calibrate_a_drills_thrust_and_torque_are_measurements() {
    let file = "inspect fixtures/measured/drill-al2024-craciun-2024.csv --for calibrate";
    // The table is still read as drilling without a diameter column, since a flag may give it.
    for command in [file, &format!("{file} --ignore diameter_mm")] {
        run(command).ends(0, &["as `drill`"]);
        let columns = records(command);
        assert_eq!(columns[5]["role"], "measured-thrust");
        assert_eq!(columns[6]["role"], "measured-torque");
    }
    run("inspect fixtures/calibration/six-cuts.csv --for calibrate").ends(0, &["as `turn`"]);
}
