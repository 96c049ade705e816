//! Grades, their names, and their hardness.

use std::collections::HashMap;

use shearplane_materials::units::Hardness;
use shearplane_materials::{CatalogueGroup, Material, MaterialClass, MaterialError, Trust};

type Outcome = Result<(), MaterialError>;

const HV: fn(f64) -> Hardness = Hardness::from_vickers;

#[test]
fn no_name_is_given_twice() {
    let mut owners = HashMap::new();
    for material in Material::library().chain(Material::families()) {
        for name in material
            .aliases()
            .iter()
            .map(String::as_str)
            .chain([material.name()])
        {
            let plain = name
                .to_lowercase()
                .replace(|letter: char| !letter.is_alphanumeric(), "");
            let owner = *owners.entry(plain).or_insert(material.name());
            assert_eq!(owner, material.name(), "{name}");
        }
    }
}

#[test]
fn every_standard_finds_the_grade() -> Outcome {
    for (name, expected) in [
        ("X5CrNi18-10", "304"),
        ("AISI 304", "304"),
        ("DIN 1.4301", "304"),
        ("08Х18Н10", "304"),
        ("GG25", "gjl-250"),
        ("EN-GJS-500-7", "gjs-500"),
        ("SAE 1018", "aisi1018"),
        ("сталь 40Х", "41cr4"),
        ("40Cr", "41cr4"),
        ("6082", "al6082-t6"),
        ("4340", "aisi4340"),
        ("52100", "100cr6-hard"),
        ("Cast iron", "cast-iron"),
        ("p2.2.z.an", "P2.2.Z.AN"),
        ("VDI 14", "vdi14"),
    ] {
        assert_eq!(Material::built_in(name)?.name(), expected);
    }
    Ok(())
}

#[test]
fn hints_stay_in_the_family() {
    for (name, expected) in [
        ("CuZn40", "brass"),
        ("naval brass", "brass"),
        ("CuSn12", "bronze"),
        ("GG35", "cast-iron"),
        ("EN-GJS-800-2", "ductile-iron"),
        ("AISI 310", "stainless"),
        ("1.4845", "stainless"),
        ("stainles", "stainless"),
        ("Hastelloy X", "nickel"),
        ("7050", "aluminium"),
        ("6063-T6", "aluminium"),
        ("Ti-5553", "titanium"),
        ("1.2311", "tool-steel"),
        ("8620", "steel"),
        ("42CrMn4", "42crmo4"),
        ("c54", "c45"),
    ] {
        let error = Material::built_in(name).unwrap_err();
        assert!(
            error.to_string().ends_with(&format!("`{expected}`")),
            "{error}"
        );
    }

    let error = Material::built_in("oak").unwrap_err();
    assert!(!error.to_string().contains("nearest"), "{error}");
}

#[test]
fn every_hint_is_a_material() -> Outcome {
    for line in include_str!("../data/hints.txt").lines() {
        for word in line.split_whitespace().take(2) {
            if !line.starts_with('#') {
                Material::built_in(word)?;
            }
        }
    }
    Ok(())
}

#[test]
fn a_group_as_a_material_is_in_that_group() -> Outcome {
    for group in CatalogueGroup::all() {
        let material = Material::built_in(&group.code)?;
        assert_eq!(material.catalogue_group(), group);
        assert_eq!(material.class(), group.class, "{}", group.code);
        assert_eq!(material.hardness(), group.hardness);
        assert_eq!(material.kienzle()?.0[0], Some(group.kienzle));
        assert_eq!(material.grade(), None);
    }
    Ok(())
}

#[test]
fn a_borrowed_law_is_scaled_and_marked() -> Outcome {
    // 470 MPa is 147 HV by DIN 50150, and the lender has 200 HV.
    let steel = Material::built_in("s355")?;
    let law = steel.johnson_cook();
    assert_eq!(steel.hardness(), HV(147.0));
    assert!((law.yield_stress().mpa() - 553.1 * 147.0 / 200.0).abs() < 0.01);
    assert_eq!(law.provenance().trust, Trust::Borrowed);
    assert!(law.provenance().source.starts_with("c45: "));
    assert_eq!(
        steel.tensile_strength().map(|stress| stress.mpa()),
        Some(470.0)
    );
    Ok(())
}

#[test]
fn hardness_moves_a_steel_between_classes_and_groups() -> Outcome {
    let steel = Material::built_in("4140")?;
    for (hrc, class, group) in [
        (22.0, MaterialClass::Steel, "P2.2.Z.AN"),
        (44.9, MaterialClass::Steel, "P2.5.Z.HT"),
        (45.0, MaterialClass::HardenedSteel, "H1.1.Z.HA"),
        (60.0, MaterialClass::HardenedSteel, "H1.3.Z.HA"),
    ] {
        let state = steel.with_hardness(Hardness::from_rockwell_c(hrc)?)?;
        assert_eq!(state.class(), class);
        assert_eq!(state.catalogue_group().code, group);
        assert_eq!(state.grade(), Some("42crmo4"));
        assert!(state.kienzle()?.1.note.contains(group));
        assert!(state.doubtful_constants().is_some());
    }

    let same = steel.with_hardness(steel.hardness() * 1.01)?;
    assert_eq!(same.johnson_cook(), steel.johnson_cook());
    Ok(())
}

#[test]
fn every_steel_takes_every_hardness_and_survives_export() -> Outcome {
    let steels = [MaterialClass::Steel, MaterialClass::HardenedSteel];
    for steel in Material::library().filter(|grade| steels.contains(&grade.class())) {
        for hv in [100.0, 333.3, 940.0] {
            let state = steel.with_hardness(HV(hv))?;
            assert_eq!(Material::from_toml(&state.to_toml())?, state);
        }
    }
    Ok(())
}

#[test]
fn a_hardness_that_the_family_cannot_have_is_refused() -> Outcome {
    for (name, hv) in [
        ("6061", 400.0),
        ("c45", 45.0),
        ("c45", f64::NAN),
        ("brass", 700.0),
    ] {
        let error = Material::built_in(name)?.with_hardness(HV(hv)).unwrap_err();
        assert!(error.to_string().contains("hardness"), "{error}");
    }
    Ok(())
}
