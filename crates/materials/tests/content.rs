//! Which kind of file a text is.

use shearplane_materials::units::{Coded, ForcePerLength, Stress};
use shearplane_materials::{Material, MaterialError, MaterialFileContent, MillingCoefficients};

type Outcome = Result<(), MaterialError>;

fn coefficients() -> Result<MillingCoefficients, MaterialError> {
    let cutting = [1800.0, 600.0, 200.0].map(Stress::from_mpa);
    let edge = [25.0, 40.0, 2.0].map(ForcePerLength::from_n_per_mm);
    Ok(MillingCoefficients::new(cutting, edge)?)
}

#[test]
fn keys_decide_and_spelling_does_not() -> Outcome {
    let plain = coefficients()?.to_toml("synthetic");
    let commented = format!("# no [johnson_cook] here\n{plain}");
    let spaced = plain.replace("[milling]", "[ milling ]");

    for text in [plain, commented, spaced] {
        let content = MaterialFileContent::from_toml(&text)?;
        assert_eq!(
            content,
            MaterialFileContent::MillingCoefficients(coefficients()?)
        );
    }
    Ok(())
}

#[test]
fn a_material_with_coefficients_is_a_material() -> Outcome {
    let steel = Material::built_in("c45")?.clone();
    let steel = steel.with_milling_coefficients(coefficients()?, "synthetic");

    let content = MaterialFileContent::from_toml(&steel.to_toml())?;
    assert_eq!(content, MaterialFileContent::Material(Box::new(steel)));
    Ok(())
}

#[test]
fn bad_toml_names_its_line() {
    let error = MaterialFileContent::from_toml("format_version = 1\n[milling\n").unwrap_err();
    assert!(error.to_string().starts_with("line 2 "), "{error}");
    assert_eq!(error.code(), "malformed-material");
}

#[cfg(feature = "serde")]
#[test]
fn serde_checks_what_it_reads() -> Outcome {
    let steel = Material::built_in("c45")?;
    let mut table = toml::Table::try_from(steel).unwrap();
    assert_eq!(table.clone().try_into::<Material>().as_ref(), Ok(steel));

    table["density"]["kg_m3"] = 7.85.into();
    let error = table.try_into::<Material>().unwrap_err();
    assert!(error.to_string().contains("density.kg_m3"), "{error}");
    Ok(())
}
