//! Manovitsky's shear angle.

use shearplane_forces::Warning;
use shearplane_forces::manovitsky::{Plasticity, Variant, shear_angle};
use shearplane_forces::units::Temperature;

use crate::support::*;

#[test]
fn matches_the_reference_table() {
    for row in fixture("reference/shear-angle", 9) {
        let variant = match row.text("variant") {
            "published" => Variant::Published,
            "printed" => Variant::Printed,
            _ => Variant::Centroid,
        };
        let result = shear_angle(
            row.number("shortening"),
            row.number("thickening"),
            DEGREES(row.number("rake_deg")),
            variant,
        )
        .unwrap();
        assert_near(
            result.shear_angle.degrees(),
            row.number("shear_angle_deg"),
            1e-5,
        );
        assert_near(result.chip_ratio, row.number("chip_ratio"), 1e-5);
        assert_near(
            result.friction_angle.degrees(),
            row.number("friction_angle_deg"),
            1e-5,
        );
        assert_near(
            result.rosenberg_friction,
            row.number("rosenberg_friction"),
            1e-5,
        );
    }
}

#[test]
fn shkh15_falls_from_55_to_40_degrees() {
    let (delta, psi) = material("ШХ15")
        .ductility(None)
        .unwrap()
        .at(Temperature::from_celsius(1200.0))
        .unwrap();
    for (rake, printed) in [(-5.0, 55.0), (-20.0, 40.0)] {
        let result = shear_angle(delta, psi, DEGREES(rake), Variant::Published).unwrap();
        assert_eq!(result.shear_angle.degrees().round(), printed);
        assert_eq!(
            result.warnings,
            [Warning::ChipThinnerThanCut, Warning::NegativeFrictionAngle]
        );
    }
}

#[test]
fn centroid_variant_is_the_median_of_the_triangle() {
    let result = shear_angle(0.42, 0.5, DEGREES(0.0), Variant::Centroid).unwrap();
    let (x, y) = result.construction()[4].1;
    assert_near(result.shear_angle.radians(), y.atan2(x), 1e-12);
    assert_near(
        result.shear_line(MM(2.0)).unwrap().mm(),
        2.0 * x.hypot(y),
        1e-12,
    );
}

#[test]
fn materials_fall_into_the_papers_classes() {
    let classes = ["c45", "ti6al4v", "h13-hard", "316l"].map(|name| Plasticity::of(material(name)));
    assert_eq!(
        classes,
        [
            Some(Plasticity::Plastic),
            Some(Plasticity::Brittle),
            Some(Plasticity::LowPlasticity),
            None
        ]
    );
}
