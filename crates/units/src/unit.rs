//! Dimensions, and the units in which people write them.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::hardness_scale::Scale;
use crate::{round_to_digits, significant};

macro_rules! dimensions {
    ($($name:ident: $noun:literal, $symbol:literal, $suffix:literal, $usual:literal;)*) => {
        /// What a quantity measures.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Dimension {
            $(#[doc = concat!("Measures ", $noun, ".")] $name,)*
        }

        impl Dimension {
            /// The dimension in words, with its article: "a length".
            pub(crate) const fn noun(self) -> &'static str {
                match self { $(Self::$name => $noun,)* }
            }

            /// The symbol of the workshop unit, for display: "m/min". It is empty for a ratio.
            pub const fn symbol(self) -> &'static str {
                match self { $(Self::$name => $symbol,)* }
            }

            /// The workshop unit as the suffix of a column name: "m_min". It is empty for a ratio.
            pub const fn suffix(self) -> &'static str {
                match self { $(Self::$name => $suffix,)* }
            }

            /// The usual units of this dimension, for messages.
            pub(crate) const fn usual_units(self) -> &'static str {
                match self { $(Self::$name => $usual,)* }
            }
        }
    };
}

dimensions! {
    Ratio: "a plain number", "", "", "no unit or %";
    Length: "a length", "mm", "mm", "mm, um, cm, m or in";
    Area: "an area", "mm²", "mm2", "mm2 or in2";
    Angle: "an angle", "°", "deg", "deg or rad";
    Speed: "a speed", "m/min", "m_min", "m/min, m/s or sfm";
    RotationalSpeed: "a spindle speed", "rev/min", "rpm", "rpm or rev/s";
    Force: "a force", "N", "n", "N, kN, kgf or lbf";
    ForcePerLength: "a force per length", "N/mm", "n_mm", "N/mm or lbf/in";
    Stress: "a stress", "MPa", "mpa", "MPa, GPa, N/mm2 or ksi";
    Temperature: "a temperature", "°C", "c", "C, K or F";
    Power: "a power", "W", "w", "W, kW or hp";
    Torque: "a torque", "N·m", "nm", "Nm or lbf·ft";
    Time: "a time", "s", "s", "s, ms or min";
    Frequency: "a frequency", "Hz", "hz", "Hz or kHz";
    RemovalRate: "a removal rate", "cm³/min", "cm3_min", "cm3/min or mm3/s";
    StrainRate: "a strain rate", "1/s", "per_s", "1/s";
    Density: "a density", "kg/m³", "kg_m3", "kg/m3";
    Conductivity: "a conductivity", "W/(m·K)", "w_mk", "W/mK";
    SpecificHeat: "a specific heat", "J/(kg·K)", "j_kgk", "J/kgK";
    Hardness: "a hardness", "HV", "hv", "HB, HRC or HV";
    Roughness: "a roughness", "µm", "um", "um or uin";
    TableFeed: "a feed per minute", "mm/min", "mm_min", "mm/min, m/min or ipm";
    Stiffness: "a stiffness", "N/m", "n_m", "N/m, N/mm, N/um or lbf/in";
    Compliance: "a displacement per force", "m/N", "m_n", "m/N, mm/N, um/N or in/lbf";
    Mass: "a mass", "kg", "kg", "kg or g";
}

impl Dimension {
    /// A value in the workshop unit, rounded and followed by that unit: "0.2 mm", "-6°".
    pub fn show(self, value: f64, digits: u8) -> String {
        let gap = if matches!(self, Self::Ratio | Self::Angle) {
            ""
        } else {
            " "
        };
        format!("{}{gap}{}", significant(value, digits), self.symbol())
    }
}

/// A unit of measurement, and how it converts to its dimension's workshop unit.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit {
    dimension: Dimension,
    /// The size of this unit in workshop units.
    factor: f64,
    /// The reading in this unit at the workshop unit's zero. Only temperatures have an offset.
    zero: f64,
    /// The nonlinear hardness scale that replaces `factor`, if the unit has one.
    pub(crate) scale: Option<Scale>,
}

/// One pound-force in newtons, by definition.
const POUND_FORCE: f64 = 4.448_221_615_260_5;
/// One kilogram-force in newtons, by definition.
const KILOGRAM_FORCE: f64 = 9.806_65;
/// One pound-force per square inch, in MPa.
const PSI: f64 = POUND_FORCE / (25.4 * 25.4);

const fn unit(dimension: Dimension, factor: f64) -> Unit {
    Unit {
        dimension,
        factor,
        zero: 0.0,
        scale: None,
    }
}

const fn temperature(factor: f64, zero: f64) -> Unit {
    Unit {
        dimension: Dimension::Temperature,
        factor,
        zero,
        scale: None,
    }
}

const fn hardness(scale: Scale) -> Unit {
    Unit {
        scale: Some(scale),
        ..unit(Dimension::Hardness, 1.0)
    }
}

/// Each unit with its spellings, which are separated by spaces and in the form that [`normalise`]
/// returns.
const UNITS: &[(Unit, &str)] = {
    use Dimension::{
        Angle, Area, Compliance, Conductivity, Density, Force, ForcePerLength, Frequency, Hardness,
        Length, Mass, Power, Ratio, RemovalRate, RotationalSpeed, SpecificHeat, Speed, Stiffness,
        StrainRate, Stress, Time, Torque,
    };
    &[
        (unit(Ratio, 1.0), "- – — 1"),
        (unit(Ratio, 0.01), "% percent pct"),
        (
            unit(Length, 1.0),
            "mm мм millimetre millimetres millimeter millimeters mmpr",
        ),
        (
            unit(Length, 1e-3),
            "um мкм micron microns micrometre micrometres micrometer micrometers",
        ),
        (unit(Length, 10.0), "cm см"),
        (unit(Length, 1e3), "m м"),
        (unit(Length, 25.4), "in inch inches \" ″ ipr ipt"),
        (unit(Length, 0.0254), "thou mil mils"),
        (unit(Length, 25.4e-6), "uin microinch microinches"),
        (unit(Area, 1.0), "mm2 мм2"),
        (unit(Area, 645.16), "in2"),
        (unit(Angle, 1.0), "deg ° degree degrees град"),
        (
            unit(Angle, 180.0 / std::f64::consts::PI),
            "rad radian radians рад",
        ),
        (unit(Speed, 1.0), "m/min m/mn м/мин mpm smm mmin-1"),
        (unit(Speed, 60.0), "m/s m/sec м/с ms-1"),
        (unit(Speed, 1e-3), "mm/min мм/мин"),
        (unit(Speed, 0.06), "mm/s мм/с"),
        (unit(Speed, 0.3048), "sfm sfpm fpm ft/min"),
        (unit(Speed, 18.288), "ft/s"),
        (unit(Speed, 0.0254), "in/min ipm"),
        (
            unit(RotationalSpeed, 1.0),
            "rpm rev/min turn/min r/min 1/min min-1 u/min tr/min tr/mn giri/min obr/min ot/min об/мин мин-1",
        ),
        (unit(RotationalSpeed, 60.0), "rps rev/s об/с"),
        (unit(Force, 1.0), "n н newton newtons"),
        (unit(Force, 10.0), "dan"),
        (unit(Force, 1e3), "kn кн kilonewton kilonewtons"),
        (unit(Force, KILOGRAM_FORCE), "kgf kp кгс"),
        (unit(Force, POUND_FORCE), "lbf lb lbs"),
        (unit(ForcePerLength, 1.0), "n/mm н/мм kn/m"),
        (unit(ForcePerLength, POUND_FORCE / 25.4), "lbf/in"),
        (unit(Stress, 1.0), "mpa мпа n/mm2 н/мм2"),
        (unit(Stress, 1e3), "gpa гпа"),
        (unit(Stress, 1e-3), "kpa"),
        (unit(Stress, 1e-6), "pa па n/m2"),
        (unit(Stress, KILOGRAM_FORCE), "kgf/mm2 кгс/мм2"),
        (unit(Stress, PSI), "psi"),
        (unit(Stress, 1e3 * PSI), "ksi"),
        (temperature(1.0, 0.0), "c °c °с ℃ degc deg/c celsius"),
        (temperature(1.0, 273.15), "k к kelvin"),
        (temperature(5.0 / 9.0, 32.0), "f °f degf deg/f fahrenheit"),
        (unit(Power, 1.0), "w вт"),
        (unit(Power, 1e3), "kw квт"),
        (unit(Power, 745.699_871_582_27), "hp"),
        (unit(Torque, 1.0), "nm нм n-m"),
        (unit(Torque, 1e-2), "ncm нсм n-cm"),
        (unit(Torque, 1e-3), "nmm нмм n-mm"),
        (
            unit(Torque, 0.0254 * POUND_FORCE),
            "lbfin lbf-in lbin lb-in inlbf in-lbf inlb in-lb",
        ),
        (unit(Time, 1.0), "s sec seconds с сек"),
        (unit(Time, 1e-3), "ms мс"),
        (unit(Time, 1e-6), "us мкс"),
        (unit(Time, 60.0), "min мин"),
        (unit(Frequency, 1.0), "hz гц"),
        (unit(Frequency, 1e3), "khz кгц"),
        (
            unit(Frequency, 1.0 / std::f64::consts::TAU),
            "rad/s rad/sec rads-1 рад/с",
        ),
        (
            unit(Torque, 0.3048 * POUND_FORCE),
            "lbfft lbf-ft lbft lb-ft ftlbf ft-lbf ftlb ft-lb",
        ),
        (unit(RemovalRate, 16.387_064), "in3/min"),
        (unit(RemovalRate, 1.0), "cm3/min см3/мин"),
        (unit(RemovalRate, 1e-3), "mm3/min"),
        (unit(RemovalRate, 0.06), "mm3/s"),
        (unit(StrainRate, 1.0), "1/s per/s s-1"),
        (unit(Hardness, 1.0), "hv vickers"),
        (hardness(Scale::Brinell), "hb hbw bhn brinell нв"),
        (hardness(Scale::RockwellC), "hrc"),
        (unit(Stiffness, 1.0), "n/m н/м"),
        (unit(Stiffness, 1e6), "n/um н/мкм kn/mm mn/m"),
        (unit(Compliance, 1.0), "m/n м/н"),
        (unit(Compliance, 1e-3), "mm/n мм/н"),
        (unit(Compliance, 1e-6), "um/n мкм/н"),
        (unit(Compliance, 0.0254 / POUND_FORCE), "in/lbf in/lb"),
        (unit(Compliance, 1e-9), "nm/n"),
        (unit(Mass, 1.0), "kg кг ns2/m"),
        (unit(Mass, 1e-3), "g gram grams"),
        (unit(Mass, 0.453_592_37), "lbm"),
        (unit(Mass, POUND_FORCE / 0.0254), "lbfs2/in lbf-s2/in"),
        (unit(Density, 1.0), "kg/m3"),
        (unit(Conductivity, 1.0), "w/mk"),
        (unit(SpecificHeat, 1.0), "j/kgk"),
    ]
};

/// Words for "revolution" and "tooth" that may follow a unit of length and a slash. A feed per
/// revolution or per tooth is stored as a length.
const PER_TURN_OR_TOOTH: &[&str] = &[
    "rev",
    "revolution",
    "turn",
    "rot",
    "r",
    "u",
    "tr",
    "tour",
    "giro",
    "obr",
    "ot",
    "об",
    "tooth",
    "flute",
    "dent",
    "zahn",
    "t",
    "th",
    "z",
    "зуб",
];

/// The canonical spelling of a unit: in lower case, without spaces or multiplication signs, and
/// with `µ`, superscripts and underscores replaced.
fn normalise(text: &str) -> String {
    let letters = text
        .chars()
        .flat_map(char::to_lowercase)
        .filter_map(|letter| match letter {
            '.' | '·' | '⋅' | '*' | '^' | '(' | ')' => None,
            _ if letter.is_whitespace() => None,
            'µ' | 'μ' => Some('u'),
            '_' => Some('/'),
            'º' | '˚' => Some('°'),
            '⁻' | '−' => Some('-'),
            '¹' => Some('1'),
            '²' => Some('2'),
            '³' => Some('3'),
            _ => Some(letter),
        });
    letters.collect::<String>().replace("/per/", "/")
}

impl Unit {
    /// The unit with this symbol, in English or Russian and in any letter case.
    /// An underscore stands for a slash, as in column names.
    pub fn find(symbol: &str) -> Option<Self> {
        // The rows are inserted in reverse, so that the first wins if two share a spelling.
        static BY_SPELLING: LazyLock<HashMap<&str, Unit>> = LazyLock::new(|| {
            let rows = UNITS.iter().rev();
            rows.flat_map(|(unit, names)| names.split(' ').map(|name| (name, *unit)))
                .collect()
        });
        let spelt = |symbol: &str| BY_SPELLING.get(symbol).copied();
        let symbol = normalise(symbol);
        let with_slash = |symbol: &str| {
            spelt(symbol).or_else(|| {
                let (length, per) = symbol.split_once('/')?;
                let unit = spelt(length)?;
                (unit.dimension == Dimension::Length && PER_TURN_OR_TOOTH.contains(&per))
                    .then_some(unit)
            })
        };
        // In `mm rev⁻¹` and `N mm⁻²`, a slash belongs before the last word. Normalising has removed
        // the spaces, so each position is tried.
        let with_negative_power = || {
            let (words, power @ ("1" | "2" | "3")) =
                symbol.rsplit_once('-').filter(|_| symbol.len() < 20)?
            else {
                return None;
            };
            words.char_indices().skip(1).find_map(|(at, _)| {
                with_slash(&format!(
                    "{}/{}{}",
                    &words[..at],
                    &words[at..],
                    power.trim_matches('1')
                ))
            })
        };
        with_slash(&symbol).or_else(with_negative_power)
    }

    /// The unit in which quantities of this dimension are stored.
    pub const fn workshop(dimension: Dimension) -> Self {
        unit(dimension, 1.0)
    }

    /// What this unit measures.
    pub const fn dimension(self) -> Dimension {
        self.dimension
    }

    /// This unit as a unit of `dimension`, or `None` if it cannot measure that. A roughness is
    /// written as a length, a table feed as a speed, and a stiffness as a force per length.
    pub(crate) fn measuring(self, dimension: Dimension) -> Option<Self> {
        match (self.dimension, dimension) {
            (Dimension::Length, Dimension::Roughness)
            | (Dimension::Speed, Dimension::TableFeed) => Some(unit(dimension, 1e3 * self.factor)),
            (Dimension::ForcePerLength, Dimension::Stiffness) => {
                Some(unit(dimension, 1e3 * self.factor))
            }
            (own, wanted) => (own == wanted).then_some(self),
        }
    }

    /// Converts a number in the workshop unit to this one. A hardness stays in HV.
    pub fn express(self, value: f64) -> f64 {
        round_to_digits(value / self.factor + self.zero, 12)
    }

    /// Converts a number in this unit to the workshop unit.
    pub fn to_workshop(self, value: f64) -> f64 {
        if self == Self::workshop(self.dimension) {
            return value;
        }
        if let Some(scale) = self.scale {
            return scale.to_vickers(value);
        }
        // Rounding removes floating-point error, so that 30 µm is the same number as 0.03 mm.
        round_to_digits((value - self.zero) * self.factor, 14)
    }
}
