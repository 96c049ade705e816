//! The workpiece's hardness, and the tool's material, chip breaker and ISO codes.

use serde_json::Value;

use crate::support::*;

const TURN: &str = "turn --material c45 --speed 180 --feed 0.3 --depth 3";

fn turn(flags: &str) -> Value {
    records(&format!("{TURN} {flags}")).remove(0)
}

fn turn_table(table: &str) -> Run {
    run_with(&format!("{TURN} --table - --format json"), table)
}

fn says(record: &Value, column: &str, text: &str) -> bool {
    record[column].to_string().contains(text)
}

#[test]
fn a_hardness_needs_a_scale_and_is_swept_in_that_scale() {
    run(&format!("{TURN} --hardness 220")).ends(2, &["220HB"]);
    run(&format!("{TURN} --hardness 200HB:30HRC:5HB")).ends(2, &["same scale"]);

    let sweep = records(&format!("{TURN} --hardness 31HRC:36HRC:4.5HRC"));
    assert_eq!(column(&sweep, "hardness_hv"), [310.0, 350.0]);
    assert!(!says(&sweep[0], "assumed", "hardness"));

    let grade = turn("");
    assert!(says(&grade, "assumed", "hardness="));
    assert!(grade["state"].is_string());
}

#[test]
fn a_heading_or_its_cell_gives_the_scale() {
    for table in [
        "hardness_hb\n295\n",
        "Hardness (HRC)\n31\n",
        "hardness\nHRC 31\n",
    ] {
        let rows = turn_table(table).ends(0, &[]).records();
        assert_eq!(column(&rows, "hardness_hv"), [310.0], "{table}");
    }

    turn_table("hardness_hrc\n220\n").ends(1, &["from 20 to 70"]);
    let rows = turn_table("hardness_hrc\n28-32\n").ends(0, &[]).records();
    assert!(says(&rows[0], "warnings", "`28-32` is not a number"));

    let rows = turn_table("hardness\n31\n").ends(0, &[]).records();
    assert!(says(&rows[0], "hardness", "31"));
    assert!(says(&rows[0], "warnings", "hardness_hrc"));
    assert_eq!(rows[0]["hardness_hv"], turn("")["hardness_hv"]);
}

#[test]
fn codes_give_what_their_angles_give() {
    let coded = turn("--holder PDJNR2525M15 --insert DNMG150612-PR");
    let spelt = turn(
        "--entering-angle 93 --minor-angle 32 --rake -6 --inclination -7 --clearance 6 \
         --nose-radius 1.2 --chip-breaker roughing",
    );
    for (name, value) in spelt.as_object().unwrap() {
        if !["insert", "holder", "assumed"].contains(&name.as_str()) {
            assert_eq!(coded[name], *value, "{name}");
        }
    }
}

#[test]
fn a_given_value_overrides_the_one_that_a_code_implies() {
    let record =
        turn("--holder PCLNR --insert CNMG432 --entering-angle 75 --rake -8 --chip-breaker none");
    assert_eq!(number(&record, "minor_angle_deg"), 25.0);
    assert_eq!(number(&record, "clearance_deg"), 8.0);
    assert_eq!(record["chip_breaker"], "none");

    let record = turn("--insert CNMG432 --rake 5");
    assert_eq!(number(&record, "clearance_deg"), 6.0);
    assert!(says(&record, "warnings", "no clearance"));
}

#[test]
fn inserts_sweep_without_a_holder() {
    let sweep = records(&format!("{TURN} --insert CNMG120404,CCMT120408,RCMT1204M0"));
    assert_eq!(column(&sweep, "nose_radius_mm"), [0.4, 0.8, 6.0]);
    assert_eq!(column(&sweep, "rake_deg"), [-6.0, 0.0, 0.0]);
    assert_eq!(column(&sweep, "clearance_deg"), [6.0, 7.0, 7.0]);
}

#[test]
fn a_wrong_code_or_a_misfit_is_an_error() {
    run(&format!("{TURN} --insert CXMG120408")).ends(2, &["letter 2", "`X`"]);
    run(&format!("{TURN} --insert flat")).ends(2, &["letter 1"]);
    run(&format!("{TURN} --insert DNMG150608 --holder PCLNR")).ends(1, &["shape is D"]);
}

#[test]
fn free_text_in_a_table_passes_through() {
    let table = "insert,tool_material\nflat,HSS-Co5\nCNMG120480,coated\nCNMG120404,cbn\n";
    let rows = turn_table(table).ends(0, &["not ISO codes"]).records();

    assert_eq!(rows[0]["insert"], "flat");
    assert_eq!(rows[0]["tool_material"], "hss");
    assert_eq!(rows[1]["tool_material"], "coated");
    assert!(says(&rows[1], "warnings", "the nose radius is `80`"));
    assert_eq!(number(&rows[2], "nose_radius_mm"), 0.4);
}

#[test]
fn a_record_with_codes_reads_back_and_follows_a_changed_code() {
    let flags = "--hardness 250HB --holder PCLNR2525M12 --insert";
    let record = run(&format!("{TURN} {flags} CNMG120408 --format csv")).out;
    for insert in ["CNMG120408", "CNMA120412T01020"] {
        let edited = record.replace("CNMG120408", insert);
        let again = run_with("turn --table - --format json", edited).records();
        for (name, value) in turn(&format!("{flags} {insert}")).as_object().unwrap() {
            assert_eq!(again[0][name], *value, "{insert}: {name}");
        }
    }
}

#[test]
fn inputs_that_a_model_does_not_use_get_a_warning() {
    let example = help("plough").example;
    let rows = records(&format!(
        "{} --holder PCLNR --tool-material hss",
        example.trim()
    ));
    assert!(says(
        &rows[0],
        "warnings",
        "not used by this model: tool-material, holder"
    ));
}
