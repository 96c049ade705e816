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
