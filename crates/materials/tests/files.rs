//! Users' files: edited copies, files that inherit, and those of earlier formats.

use shearplane_materials::{Material, MaterialClass, MaterialError, MillingCoefficients, Trust};

type Outcome = Result<(), MaterialError>;

const FORMAT_1: &str = include_str!("../../../fixtures/materials/format-1.toml");
const FORMAT_2: &str = include_str!("../../../fixtures/materials/format-2.toml");

/// What the release of format 1 exported.
const FORMAT_1_C45: &str = include_str!("../../../fixtures/materials/format-1-c45.toml");

fn double_law(c45: &str) -> String {
    c45.replace("553.1", "1106.2").replace("600.8", "1201.6")
}

fn exported_c45() -> Result<String, MaterialError> {
    Ok(Material::built_in("c45")?.to_toml())
}

#[test]
fn format_2_opens_whole() -> Outcome {
    assert_eq!(Material::from_toml(FORMAT_2)?.to_toml(), FORMAT_2);
    Ok(())
}

#[test]
fn format_1_keeps_every_key() -> Outcome {
    let old: toml::Table = FORMAT_1.parse().unwrap();
    let new: toml::Table = Material::from_toml(FORMAT_1)?.to_toml().parse().unwrap();

    assert_eq!(new["format_version"].as_integer(), Some(2));
    for (key, value) in old.iter().filter(|(key, _)| *key != "format_version") {
        assert_eq!(&new[key], value, "{key}");
    }
    Ok(())
}

#[test]
fn format_1_coefficients_open() -> Outcome {
    let (_, milling) = FORMAT_1.split_once("[milling]").unwrap();
    let alone = MillingCoefficients::from_toml(&format!("format_version = 1\n[milling]{milling}"))?;
    assert_eq!(
        Some(alone),
        Material::from_toml(FORMAT_1)?.milling_coefficients()
    );
    Ok(())
}

#[test]
fn a_format_1_export_is_its_grade_until_it_is_edited() -> Outcome {
    let renamed = Material::from_toml(&FORMAT_1_C45.replace("name = \"c45\"", "name = \"bar\""))?;
    assert_eq!(renamed.grade(), Some("c45"));
    assert_eq!(renamed.hardness().vickers(), 200.0);
    assert_eq!(renamed.catalogue_group().code, "P1.2.Z.AN");

    // Its [fitted] table was fitted at the old hardness, which therefore stays.
    let edited = Material::from_toml(&double_law(FORMAT_1_C45))?;
    assert_eq!(edited.grade(), None);
    assert_eq!(edited.hardness().vickers(), 200.0);
    Ok(())
}

#[test]
fn hardness_follows_an_edited_law() -> Outcome {
    let (unfitted, _) = FORMAT_1_C45.split_once("[fitted]").unwrap();
    for text in [&exported_c45()?, unfitted] {
        let edited = Material::from_toml(&double_law(text))?;
        assert!((edited.hardness().vickers() - 400.0).abs() < 0.01);
        assert_eq!(edited.grade(), None);
        assert_eq!(Material::from_toml(&edited.to_toml())?, edited);
    }
    Ok(())
}

#[test]
fn the_law_follows_an_edited_hardness() -> Outcome {
    let edited = exported_c45()?.replacen("hv = 200.0", "hv = 300.0", 1);
    let inheriting = "inherits = 'c45'\n[hardness]\nhv = 300";

    for text in [&edited, inheriting] {
        let steel = Material::from_toml(text)?;
        assert_eq!(steel.johnson_cook().yield_stress().mpa(), 829.65);
        assert_eq!(steel.johnson_cook().provenance().trust, Trust::Borrowed);
        assert_eq!(steel.state(), "hardness as given");
        assert_eq!(steel.grade(), Some("c45"));
    }
    Ok(())
}

#[test]
fn a_law_and_a_hardness_that_are_both_given_both_stand() -> Outcome {
    let text = "inherits = 'c45'\nhardness.hrc = 31\njohnson_cook.a_mpa = 700";
    let steel = Material::from_toml(text)?;
    assert_eq!(steel.hardness().vickers(), 310.0);
    assert_eq!(steel.johnson_cook().yield_stress().mpa(), 700.0);
    assert_eq!(steel.johnson_cook().provenance().trust, Trust::NotStated);
    assert_eq!(steel.grade(), None);
    Ok(())
}

#[test]
fn a_copy_in_another_class_is_no_longer_the_grade() -> Outcome {
    for (class, group) in [("titanium", "S4"), ("hardened-steel", "H1")] {
        let text = exported_c45()?.replace("class = \"steel\"", &format!("class = \"{class}\""));
        let metal = Material::from_toml(&text)?;
        assert_eq!(metal.class().to_string(), class);
        assert!(metal.catalogue_group().code.starts_with(group));
        assert_eq!(metal.grade(), None);
    }
    Ok(())
}

#[test]
fn a_users_own_metal_gets_an_estimated_hardness() -> Outcome {
    let own = FORMAT_1_C45
        .replace("name = \"c45\"", "name = \"own\"")
        .replace("553.1", "500.0");
    let steel = Material::from_toml(&own)?;
    // DIN 50150 has 190 HV at 610 MPa and 220 HV at 705 MPa; the file has 671 MPa.
    assert_eq!(steel.hardness().vickers(), 210.0);
    assert_eq!(steel.class(), MaterialClass::Steel);
    assert_eq!(steel.grade(), None);
    Ok(())
}

#[test]
fn faults_in_a_short_file_are_named() {
    for (text, expected) in [
        ("inherits = 'CuZn40'", "inherits: no material"),
        ("inherits = 45", "in quotes"),
        ("inherits = 'c45'\nborrows = 'c45'", "not both"),
        (
            "inherits = 'c45'\nhardnes.hv = 300",
            "unknown field `hardnes`",
        ),
        (
            "inherits = 'c45'\nhardness = { hv = 300, hb = 200 }",
            "exactly one",
        ),
        ("inherits = 'c45'\nhardness.hv = 30", "hardness.hv"),
        ("inherits = 'c45'\ngroup = 'K2.2.C.UT'", "is for cast-iron"),
        (
            "inherits = 'c45'\nformat_version = 3",
            "format_version is 3",
        ),
        ("borrows = 'c45'", "missing field `name`"),
    ] {
        let message = Material::from_toml(text).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
