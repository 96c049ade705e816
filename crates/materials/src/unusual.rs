//! Constants that are possible for some metal, but far from those of the material's own family.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_units::{Coded, Temperature};

use crate::{Material, MaterialClass};

/// The room temperature at which the thermal properties are checked.
const ROOM_TEMPERATURE: Temperature = Temperature::from_celsius(25.0);

/// A constant outside the range of its family's alloys. A digit, a unit or the class may be wrong.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct UnusualConstant {
    /// The constant's key in the file, which ends in its unit.
    pub key: &'static str,
    /// The constant's value at room temperature, in the unit of its key.
    pub value: f64,
    /// The range of the constant among the family's alloys, in the unit of its key.
    pub usual: RangeInclusive<f64>,
    /// The material's family.
    pub class: MaterialClass,
}

impl fmt::Display for UnusualConstant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            key,
            value,
            usual,
            class,
        } = self;
        let value = shearplane_units::round_to_digits(*value, 5);
        write!(
            f,
            "{key} is {value}, outside the usual range of {} to {} for the class {class}; check \
             its digits, its unit and the class",
            usual.start(),
            usual.end()
        )
    }
}

impl Coded for UnusualConstant {
    fn code(&self) -> &'static str {
        "unusual-constant"
    }

    fn parameter(&self) -> Option<&'static str> {
        Some("material")
    }
}

/// The usual range of each constant in one family. Assumed: round figures, with a wide margin
/// around the library's grades and the catalogue's groups.
struct UsualRanges {
    a_mpa: RangeInclusive<f64>,
    melting_c: RangeInclusive<f64>,
    kg_m3: RangeInclusive<f64>,
    w_mk: RangeInclusive<f64>,
    j_kgk: RangeInclusive<f64>,
    kc11_mpa: RangeInclusive<f64>,
}

const STEEL: UsualRanges = UsualRanges {
    a_mpa: 100.0..=3000.0,
    melting_c: 1100.0..=1600.0,
    kg_m3: 7000.0..=8900.0,
    w_mk: 8.0..=80.0,
    j_kgk: 330.0..=750.0,
    kc11_mpa: 700.0..=6500.0,
};

fn usual(class: MaterialClass) -> UsualRanges {
    match class {
        MaterialClass::Steel | MaterialClass::StainlessSteel | MaterialClass::HardenedSteel => {
            STEEL
        }
        MaterialClass::CastIron => UsualRanges {
            a_mpa: 80.0..=3000.0,
            melting_c: 1050.0..=1600.0,
            kg_m3: 6500.0..=8000.0,
            kc11_mpa: 500.0..=6500.0,
            ..STEEL
        },
        MaterialClass::Nickel => UsualRanges {
            melting_c: 1100.0..=1550.0,
            kg_m3: 7500.0..=9400.0,
            w_mk: 6.0..=100.0,
            ..STEEL
        },
        MaterialClass::Titanium => UsualRanges {
            melting_c: 1450.0..=1800.0,
            kg_m3: 3700.0..=5400.0,
            w_mk: 4.0..=25.0,
            kc11_mpa: 600.0..=3000.0,
            ..STEEL
        },
        MaterialClass::Aluminium => UsualRanges {
            a_mpa: 15.0..=800.0,
            melting_c: 450.0..=680.0,
            kg_m3: 2400.0..=3100.0,
            w_mk: 70.0..=260.0,
            j_kgk: 700.0..=1150.0,
            kc11_mpa: 200.0..=1500.0,
        },
        MaterialClass::Copper => UsualRanges {
            a_mpa: 30.0..=1400.0,
            melting_c: 780.0..=1300.0,
            kg_m3: 7200.0..=9400.0,
            w_mk: 15.0..=420.0,
            j_kgk: 300.0..=500.0,
            kc11_mpa: 300.0..=3000.0,
        },
    }
}

impl Material {
    /// The material's constants that lie far from those of its family. Constants that a calibration
    /// fitted are not checked.
    pub fn unusual_constants(&self) -> Vec<UnusualConstant> {
        let class = self.class();
        let usual = usual(class);
        let law = self.johnson_cook();
        let typed_kienzle = self.file.kienzle.as_ref();

        let judge = |key, value: f64, usual: RangeInclusive<f64>| {
            (!usual.contains(&value)).then_some(UnusualConstant {
                key,
                value,
                usual,
                class,
            })
        };
        [
            judge("johnson_cook.a_mpa", law.a_mpa, usual.a_mpa),
            judge(
                "johnson_cook.melting_temperature_c",
                law.melting_temperature_c,
                usual.melting_c,
            ),
            judge("density.kg_m3", self.file.density.kg_m3, usual.kg_m3),
            judge(
                "conductivity.w_mk",
                self.conductivity(ROOM_TEMPERATURE).w_per_m_k(),
                usual.w_mk,
            ),
            judge(
                "specific_heat.j_kgk",
                self.specific_heat(ROOM_TEMPERATURE).j_per_kg_k(),
                usual.j_kgk,
            ),
            typed_kienzle
                .and_then(|table| judge("kienzle.kc11_mpa", table.kc11_mpa, usual.kc11_mpa)),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_built_in_grade_is_unusual_and_a_slipped_digit_is() {
        for grade in Material::library() {
            assert_eq!(grade.unusual_constants(), [], "{}", grade.name());

            let mut slipped = grade.clone();
            slipped.file.density.kg_m3 *= 0.1;
            assert_eq!(slipped.unusual_constants()[0].key, "density.kg_m3");
        }
    }
}
