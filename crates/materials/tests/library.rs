//! The built-in library, material files, and the flow stress at the edges of its ground.

use shearplane_materials::units::{StrainRate, Temperature};
use shearplane_materials::{CatalogueGroup, Material, MaterialError, Trust};

const CELSIUS: fn(f64) -> Temperature = Temperature::from_celsius;

#[test]
fn every_built_in_constant_is_cited_and_survives_export() {
    assert!(Material::library().count() >= 60);
    let groups = CatalogueGroup::all().iter();
    let groups = groups.map(|group| Material::built_in(&group.code).unwrap());
    for material in Material::library()
        .chain(Material::families())
        .chain(groups)
    {
        assert_eq!(&Material::from_toml(&material.to_toml()).unwrap(), material);
        for group in material.constants() {
            assert_ne!(
                group.provenance.source,
                "no source given",
                "{}",
                material.name()
            );
            assert_ne!(
                group.provenance.trust,
                Trust::NotStated,
                "{}",
                material.name()
            );
        }
        for name in material
            .aliases()
            .iter()
            .map(String::as_str)
            .chain([material.name()])
        {
            assert_eq!(Material::built_in(name).unwrap().name(), material.name());
        }
    }
}

#[test]
fn names_ignore_case_spaces_and_hyphens() {
    for (name, expected) in [
        ("Сталь 45", "c45"),
        ("шх-15", "100cr6-hard"),
        ("Ti-6Al-4V", "ti6al4v"),
    ] {
        assert_eq!(Material::built_in(name).unwrap().name(), expected);
    }
    let error = Material::built_in("inconell 718").unwrap_err();
    assert!(matches!(
        error,
        MaterialError::UnknownName {
            nearest: "inconel718",
            ..
        }
    ));
}

#[test]
fn borrowed_constants_say_so() {
    let (_, provenance) = Material::built_in("30ХГСА")
        .unwrap()
        .doubtful_constants()
        .unwrap();
    assert!(provenance.source.contains("aisi4340"));
    assert!(
        Material::built_in("c45")
            .unwrap()
            .doubtful_constants()
            .is_none()
    );
}

#[test]
fn flow_stress_is_held_outside_its_ground() {
    let steel = Material::built_in("c45").unwrap();
    let stress = |strain, rate, celsius| {
        steel
            .flow_stress(strain, StrainRate::from_per_second(rate), CELSIUS(celsius))
            .mpa()
    };
    assert_eq!(stress(1.0, 1.0, 25.0), 553.1 + 600.8);
    assert_eq!(stress(0.0, 1.0, 25.0), 553.1);
    assert_eq!(stress(1.0, 1.0, -150.0), stress(1.0, 1.0, 25.0));
    assert_eq!(stress(1.0, 0.0, 25.0), stress(1.0, 1.0, 25.0));
    assert_eq!(stress(1.0, 1e-4, 25.0), stress(1.0, 1.0, 25.0));
    assert_eq!(stress(1.0, 1e4, 1460.0), 0.0);
    assert_eq!(stress(1.0, 1e4, 3000.0), 0.0);
}

#[test]
fn thermal_properties_follow_their_tables() {
    let steel = Material::built_in("c45").unwrap();
    assert!(
        (steel.conductivity(CELSIUS(500.0)).w_per_m_k() - (52.61 - 0.0281 * 500.0)).abs() < 1e-9
    );
    assert!(
        (steel.specific_heat(CELSIUS(500.0)).j_per_kg_k() - (420.0 + 0.504 * 500.0)).abs() < 1e-9
    );
    let titanium = Material::built_in("ti6al4v").unwrap();
    assert_eq!(titanium.conductivity(CELSIUS(900.0)).w_per_m_k(), 10.6);
}

#[test]
fn ductility_is_interpolated_but_not_extrapolated() {
    let steel = Material::built_in("shkh15").unwrap();
    assert_eq!(
        steel.ductility(None).unwrap().at(CELSIUS(1200.0)).unwrap(),
        (0.76, 1.0)
    );
    assert_eq!(
        steel
            .ductility(Some("cooled"))
            .unwrap()
            .at(CELSIUS(850.0))
            .unwrap(),
        (0.39, 0.465)
    );
    assert!(steel.ductility(None).unwrap().at(CELSIUS(900.0)).is_err());
    assert!(steel.ductility(Some("e")).is_err());
}

#[test]
fn faults_in_a_file_are_named() {
    let good = Material::built_in("c45").unwrap().to_toml();
    for (from, to, expected) in [
        ("b_mpa", "b_map", "unknown field `b_map`"),
        ("[strength]", "[strenght]", "unknown field `strenght`"),
        (
            "format_version = 2",
            "format_version = 3\nnew_key = 1",
            "format_version is 3",
        ),
        ("a_mpa = 553.1", "a_mpa = 553.1e6", "johnson_cook.a_mpa"),
        ("a_mpa = 553.1", "a_mpa = nan", "johnson_cook.a_mpa"),
        ("a_mpa = 553.1", "a_mpa = 553,1", "(`a_mpa = 553,1`)"),
        ("[1460.0, 11.584]", "[-250.0, 11.584]", "rising order"),
    ] {
        let message = Material::from_toml(&good.replace(from, to))
            .unwrap_err()
            .to_string();
        assert!(message.contains(expected), "{message}");
    }
}
