//! Tests of the operations through the API that an embedding program uses.

#![allow(clippy::unwrap_used)]

use std::path::{Path, PathBuf};

use shearplane_materials::Material;
use shearplane_operations::{Inputs, Materials, Record, Severity, find};
use shearplane_units::{Force, Length};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../fixtures")
        .join(name)
}

fn turning(material: &str) -> Inputs {
    Inputs::new()
        .with("material", material)
        .with("speed", 200)
        .with("feed", 0.2)
        .with("depth", 2)
}

fn turn(inputs: &Inputs, materials: &Materials) -> Record {
    find("turn").unwrap().solve(inputs, materials).unwrap()
}

#[test]
fn text_numbers_and_quantities_give_the_same_record() {
    let materials = Materials::new();
    let by_number = turn(&turning("c45").with("edge-radius", 0.03), &materials);
    let by_text = turn(&turning("c45").with("edge_radius", "30um"), &materials);
    let by_quantity = turning("c45").with_quantity("edge-radius", Length::from_mm(0.03));

    assert_eq!(by_number, by_text);
    assert_eq!(by_number, turn(&by_quantity, &materials));
    assert_eq!(by_number.number("edge_radius_mm"), Some(0.03));
}

#[test]
fn an_error_has_a_code_and_names_its_parameter() {
    let good = || turning("c45");
    for (inputs, code, parameter) in [
        (
            good().with("edge-radius", 30),
            "out-of-range",
            "edge-radius",
        ),
        (good().with("feed", "3N"), "wrong-dimension", "feed"),
        (good().with("feed", f64::NAN), "wrong-kind", "feed"),
        (
            good().with_quantity("feed", Force::from_newtons(3.0)),
            "wrong-kind",
            "feed",
        ),
        (good().with("model", "best"), "unknown-choice", "model"),
        (good().with("fede", 0.2), "unknown-input", "fede"),
        (
            Inputs::new().with("material", "c45"),
            "missing-input",
            "feed",
        ),
    ] {
        let error = find("turn")
            .unwrap()
            .solve(&inputs, &Materials::new())
            .unwrap_err();
        assert_eq!(
            (error.code, error.parameter.as_deref()),
            (code, Some(parameter)),
            "{error}"
        );
    }
}

#[test]
fn a_record_serialises_with_its_diagnostics() {
    let inputs = turning("c45").with("model", "oxley").with("wear", 0.2);
    let record = serde_json::to_value(turn(&inputs, &Materials::new())).unwrap();

    assert_eq!(record["feed_mm"], 0.2);
    assert_eq!(record["warnings"].as_array().unwrap().len(), 1);
    assert_eq!(record["warnings"][0]["code"], "inputs-ignored");
    assert_eq!(record["warnings"][0]["parameter"], "wear");
}

#[test]
fn an_edited_material_file_loads_again() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.toml");
    let inputs = turning(file.to_str().unwrap()).with("model", "oxley");
    let materials = Materials::new();
    let force = |text: &str| {
        std::fs::write(&file, text).unwrap();
        turn(&inputs, &materials).number("cutting_force_n").unwrap()
    };

    let text = Material::built_in("c45").unwrap().to_toml();
    assert!(force(&text) < force(&text.replace("a_mpa = 553.1", "a_mpa = 900.0")));
}

#[test]
fn a_calibrated_material_works_under_a_name_of_the_caller() {
    let mut materials = Materials::new();
    let inputs = Inputs::new()
        .with_file(fixture("calibration/six-cuts.csv"))
        .with("material", "c45");
    let report = find("calibrate").unwrap().run(&inputs, &materials).unwrap();
    assert_eq!(
        serde_json::to_value(&report).unwrap()["records"]
            .as_array()
            .unwrap()
            .len(),
        6
    );

    materials.insert(
        "our bar",
        report.calibrated.unwrap().material("our bar").unwrap(),
    );
    let again = Inputs::new()
        .with_table(fixture("calibration/six-cuts.csv"))
        .with("material", "our bar");
    let again = find("turn").unwrap().run(&again, &materials).unwrap();
    for (fitted, predicted) in report.records.iter().zip(&again.records) {
        assert_eq!(
            fitted.number("cutting_force_n"),
            predicted.number("cutting_force_n")
        );
    }
}

#[test]
fn a_recording_gives_a_record() {
    let inputs = Inputs::new()
        .with_file(fixture("recordings/synthetic-feed-stop.csv"))
        .with("axes", "cutting=Fz,feed=Fx,passive=-Fy")
        .with("feed-stop", true)
        .with("rpm", 300);
    let record = find("trace")
        .unwrap()
        .solve(&inputs, &Materials::new())
        .unwrap();

    // The synthetic signal was made with these forces.
    assert!((record.number("cutting_force_n").unwrap() / 720.0 - 1.0).abs() < 0.02);
    assert!((record.number("flank_cutting_force_n").unwrap() / 220.0 - 1.0).abs() < 0.05);
}

#[test]
fn a_sweep_keeps_its_failed_cases_and_its_notes() {
    let inputs = turning("c45").with("depth", "1,5").with("feed", "0.2,-0.2");
    let report = find("turn")
        .unwrap()
        .run(&inputs, &Materials::new())
        .unwrap();

    let failed: Vec<bool> = report
        .records
        .iter()
        .map(|record| record.error().is_some())
        .collect();
    assert_eq!(failed, [false, true, false, true]);
    assert_eq!(report.diagnostics[0].severity, Severity::Warning);
    assert_eq!(report.diagnostics[0].code, "decimal-comma");
}
