//! The Brinell and Rockwell C scales, and how they convert to Vickers.
//!
//! The conversion tables are those of DIN 50150 for non-austenitic steel, taken from a second-hand
//! copy. For other metals they are an approximation.

use std::ops::RangeInclusive;

use crate::round_to_digits;

/// A hardness scale that is not proportional to the Vickers scale.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Scale {
    Brinell,
    RockwellC,
}

/// A row of a conversion table: a Brinell or Rockwell C number, and the equivalent Vickers number.
struct Row {
    number: f64,
    vickers: f64,
}

const fn row(number: f64, vickers: f64) -> Row {
    Row { number, vickers }
}

/// Brinell to Vickers. The standard's table starts at 124 HB, and below that the scales are taken
/// as proportional.
const BRINELL: &[Row] = &[
    row(0.0, 0.0),
    row(124.0, 130.0),
    row(152.0, 160.0),
    row(181.0, 190.0),
    row(209.0, 220.0),
    row(242.0, 255.0),
    row(266.0, 280.0),
    row(295.0, 310.0),
    row(333.0, 350.0),
    row(380.0, 400.0),
    row(428.0, 450.0),
    row(475.0, 500.0),
    row(523.0, 550.0),
    row(570.0, 600.0),
    row(618.0, 650.0),
];

/// Rockwell C to Vickers.
const ROCKWELL_C: &[Row] = &[
    row(23.1, 255.0),
    row(27.1, 280.0),
    row(31.0, 310.0),
    row(35.5, 350.0),
    row(40.8, 400.0),
    row(45.3, 450.0),
    row(49.1, 500.0),
    row(52.3, 550.0),
    row(55.2, 600.0),
    row(57.8, 650.0),
    row(60.0, 697.0),
    row(62.0, 746.0),
    row(64.0, 800.0),
    row(66.0, 865.0),
];

/// Significant digits kept in a conversion. Rounding removes floating-point error, so that a number
/// survives the round trip through the Vickers scale.
const DIGITS: u8 = 12;

impl Scale {
    pub(crate) const fn symbol(self) -> &'static str {
        match self {
            Self::Brinell => "HB",
            Self::RockwellC => "HRC",
        }
    }

    /// The range in which the hardness test is defined: ISO 6506 ends at 650 HBW, and ISO 6508
    /// gives 20 to 70 HRC.
    pub(crate) const fn range(self) -> RangeInclusive<f64> {
        match self {
            Self::Brinell => 1.0..=650.0,
            Self::RockwellC => 20.0..=70.0,
        }
    }

    const fn rows(self) -> &'static [Row] {
        match self {
            Self::Brinell => BRINELL,
            Self::RockwellC => ROCKWELL_C,
        }
    }

    pub(crate) fn to_vickers(self, number: f64) -> f64 {
        interpolate(self.rows(), number, |row| row.number, |row| row.vickers)
    }

    /// The number on this scale for a Vickers number, or `None` if it is outside the scale's range.
    pub(crate) fn number(self, vickers: f64) -> Option<f64> {
        let number = interpolate(self.rows(), vickers, |row| row.vickers, |row| row.number);
        Some(round_to_digits(number, DIGITS - 2)).filter(|number| self.range().contains(number))
    }
}

/// Interpolates linearly between rows, and extrapolates the first or the last segment beyond them.
fn interpolate(rows: &[Row], value: f64, from: fn(&Row) -> f64, to: fn(&Row) -> f64) -> f64 {
    let next = rows.partition_point(|row| from(row) < value);
    let next = next.clamp(1, rows.len() - 1);
    let low = &rows[next - 1];
    let high = &rows[next];

    let fraction = (value - from(low)) / (from(high) - from(low));
    round_to_digits(to(low) + fraction * (to(high) - to(low)), DIGITS)
}
