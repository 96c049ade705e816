//! The claims of docs/papers/manovitsky.md.

use anyhow::Result;
use shearplane_forces::manovitsky::{ShearAngle, Variant, shear_angle};
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Temperature};

use super::table::Claims;

/// The variants of the model, in the order of the page's columns.
const VARIANTS: [Variant; 3] = [Variant::Published, Variant::Printed, Variant::Centroid];

/// A series of tensile tests of ShKh15 (elongation δ and reduction of area ψ), with those test
/// temperatures, in °C, that lie within the paper's cutting temperatures of 950–1200 °C.
struct Series {
    specimen: &'static str,
    temperatures: &'static [f64],
}

const ANNEALED: Series = Series {
    specimen: "annealed",
    temperatures: &[1000.0, 1050.0, 1100.0, 1150.0, 1200.0],
};
const COOLED: Series = Series {
    specimen: "cooled",
    temperatures: &[1000.0, 1100.0],
};
const HOTTEST: Series = Series {
    temperatures: &[1200.0],
    ..ANNEALED
};

impl Series {
    /// The solution for each temperature and each rake angle in degrees.
    fn solve(&self, rakes: &[f64], variant: Variant) -> Result<Vec<ShearAngle>> {
        let ductility = Material::built_in("shkh15")?.ductility(Some(self.specimen))?;
        let mut results = Vec::new();
        for celsius in self.temperatures {
            let (delta, psi) = ductility.at(Temperature::from_celsius(*celsius))?;
            for rake in rakes {
                results.push(shear_angle(
                    delta,
                    psi,
                    Angle::from_degrees(*rake),
                    variant,
                )?);
            }
        }
        Ok(results)
    }

    /// The smallest and the largest shear angle Φ, in degrees.
    fn extremes(&self, rakes: &[f64], variant: Variant) -> Result<(f64, f64)> {
        let results = self.solve(rakes, variant)?;
        let angles = || results.iter().map(|result| result.shear_angle.degrees());
        Ok((
            angles().fold(f64::MAX, f64::min),
            angles().fold(f64::MIN, f64::max),
        ))
    }

    fn angles(&self, rake: f64, variant: Variant) -> Result<String> {
        let (least, greatest) = self.extremes(&[rake], variant)?;
        Ok(match self.temperatures {
            [_] => format!("{least:.1}°"),
            _ => format!("{least:.1}–{greatest:.1}°"),
        })
    }

    /// The mean friction angles of eqs. (19) and (21), over rakes of 5° to 10° with this sign.
    fn mean_friction(&self, sign: f64, variant: Variant) -> Result<String> {
        let rakes: Vec<f64> = (5..=10).map(|rake| sign * f64::from(rake)).collect();
        let results = self.solve(&rakes, variant)?;
        let mean = |angle: fn(&ShearAngle) -> f64| {
            results.iter().map(angle).sum::<f64>() / results.len() as f64
        };
        let merchant = mean(|result| result.friction_angle.degrees());
        let rosenberg = mean(|result| result.rosenberg_friction.atan().to_degrees());
        Ok(format!("{merchant:+.1}° against {rosenberg:+.1}°").replace('-', "−"))
    }
}

pub(super) fn claims() -> Result<Claims> {
    let mut claims = Claims::default();
    let mut add = |claim: &str, cell: &dyn Fn(Variant) -> Result<String>| -> Result<()> {
        claims.add(
            claim,
            VARIANTS.into_iter().map(cell).collect::<Result<Vec<_>>>()?,
        );
        Ok(())
    };

    for (claim, series) in [
        ("Annealed, 1200 °C", HOTTEST),
        ("Annealed, 1000–1200 °C", ANNEALED),
        ("Cooled, 1000–1100 °C", COOLED),
    ] {
        add(claim, &|variant| {
            Ok(format!(
                "{} and {}",
                series.angles(-5.0, variant)?,
                series.angles(-20.0, variant)?
            ))
        })?;
    }

    for (claim, series, sign) in [
        ("Annealed, −5° to −10°", ANNEALED, -1.0),
        ("Cooled, −5° to −10°", COOLED, -1.0),
        ("Annealed, +5° to +10°", ANNEALED, 1.0),
        ("Cooled, +5° to +10°", COOLED, 1.0),
    ] {
        add(claim, &|variant| series.mean_friction(sign, variant))?;
    }

    for (claim, series, rakes) in [
        ("The rake, from −5° to −20°", HOTTEST, &[-5.0, -20.0][..]),
        ("The temperature, from 1000 to 1200 °C", ANNEALED, &[-5.0]),
    ] {
        add(claim, &|variant| {
            let (least, greatest) = series.extremes(rakes, variant)?;
            Ok(format!("{:.1}°", greatest - least))
        })?;
    }
    add("The series, at 1000 °C", &|variant| {
        let at_1000 = |series| {
            Series {
                temperatures: &[1000.0],
                ..series
            }
            .extremes(&[-5.0], variant)
        };
        Ok(format!(
            "{:.1}°",
            (at_1000(COOLED)?.0 - at_1000(ANNEALED)?.0).abs()
        ))
    })?;
    Ok(claims)
}
