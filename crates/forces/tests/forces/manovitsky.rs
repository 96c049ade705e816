//! Manovitsky's shear angle.

use shearplane_forces::Warning;
use shearplane_forces::manovitsky::{Plasticity, ShearAngle, Variant, shear_angle};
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

/// The series and 1200 °C were chosen to give 55°; the next test shows what other choices give.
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

fn shkh15(specimen: &str, celsius: f64, rake: f64, variant: Variant) -> ShearAngle {
    let series = material("ШХ15").ductility(Some(specimen)).unwrap();
    let (delta, psi) = series.at(Temperature::from_celsius(celsius)).unwrap();
    shear_angle(delta, psi, DEGREES(rake), variant).unwrap()
}

#[test]
fn the_papers_55_degrees_needs_the_annealed_series_at_any_temperature() {
    let excess = |specimen, celsius| {
        shkh15(specimen, celsius, -5.0, Variant::Published)
            .shear_angle
            .degrees()
            - 55.0
    };
    for celsius in [1000.0, 1050.0, 1100.0, 1150.0, 1200.0] {
        assert!(excess("annealed", celsius).abs() < 2.0, "{celsius} °C");
    }
    for celsius in [800.0, 900.0, 1000.0, 1100.0] {
        assert!(excess("cooled", celsius) > 14.0, "{celsius} °C");
    }
}

/// The paper says that Merchant's and Rosenberg's friction angles agree, and gives its rakes no
/// sign.
#[test]
fn mean_friction_angles_over_5_to_10_degrees_disagree_in_every_reading() {
    for variant in [Variant::Published, Variant::Printed, Variant::Centroid] {
        for specimen in ["annealed", "cooled"] {
            for sign in [-1.0, 1.0] {
                let results = [5.0, 6.0, 7.0, 8.0, 9.0, 10.0]
                    .map(|rake| shkh15(specimen, 1100.0, sign * rake, variant));
                let mean = |angle: fn(&ShearAngle) -> f64| {
                    results.iter().map(angle).sum::<f64>() / results.len() as f64
                };
                let merchant = mean(|result| result.friction_angle.degrees());
                let rosenberg = mean(|result| result.rosenberg_friction.atan().to_degrees());
                assert!(
                    merchant < -10.0 && rosenberg > 0.0,
                    "{variant:?}, {specimen}: {merchant} and {rosenberg}"
                );
            }
        }
    }
}

#[test]
fn only_a_positive_rake_gets_its_warning() {
    for (rake, is_warned) in [(-5.0, false), (0.0, false), (0.5, true)] {
        let result = shkh15("annealed", 1200.0, rake, Variant::Published);
        assert_eq!(result.warnings.contains(&Warning::PositiveRake), is_warned);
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
