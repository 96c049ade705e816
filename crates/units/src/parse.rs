//! Reading a number and its unit from text.

use std::ops::RangeInclusive;

use crate::{Dimension, Unit, shortened};

/// Why text is not a quantity of the wanted dimension.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// The text does not start with a finite number.
    #[error("`{}` is not a number", shortened(.0))]
    NotANumber(String),
    /// The unit is not known.
    #[error(
        "`{}` is not a known unit; {} takes {}",
        shortened(unit), wanted.noun(), wanted.usual_units()
    )]
    UnknownUnit {
        /// The unit as written.
        unit: String,
        /// The dimension that was expected.
        wanted: Dimension,
    },
    /// The unit has the wrong dimension.
    #[error(
        "`{}` is a unit of {}, but {} belongs here ({})",
        shortened(unit), found.noun(), wanted.noun(), wanted.usual_units()
    )]
    WrongDimension {
        /// The unit as written.
        unit: String,
        /// The dimension of that unit.
        found: Dimension,
        /// The dimension that was expected.
        wanted: Dimension,
    },
    /// A hardness is given without its scale.
    #[error("`{text}` has no scale; write {text}HB, {text}HRC or {text}HV", text = shortened(.0))]
    NoScale(String),
    /// A fraction is given in a unit other than inches. A bare `1/4` is refused, since it may be a
    /// date, two values, or inches.
    #[error("`{0}` is a fraction, which is read only in inches, as in 1/32in")]
    FractionOfWhat(String),
    /// A hardness is outside the range of its scale.
    #[error(
        "`{}` is off the {scale} scale, which runs from {} to {}",
        shortened(text), allowed.start(), allowed.end()
    )]
    OffScale {
        /// The hardness as written.
        text: String,
        /// The scale's symbol.
        scale: &'static str,
        /// The range of the scale.
        allowed: RangeInclusive<f64>,
    },
}

/// Splits text into the finite number that starts it and the trimmed rest.
/// A typographic minus counts as a minus.
pub fn split_number(text: &str) -> Option<(f64, &str)> {
    let text = text.trim();
    let (sign, text) = match text.strip_prefix(['-', '−', '–', '‐', '‑']) {
        Some(rest) => (-1.0, rest.trim_start()),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = text
        .bytes()
        .take_while(|byte| byte.is_ascii_digit() || *byte == b'.')
        .count();
    if let Some(exponent) = text[end..].strip_prefix(['e', 'E']) {
        let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        if digits(unsigned) > 0 {
            end = text.len() - unsigned.len() + digits(unsigned);
        }
    }
    let number = text[..end]
        .parse::<f64>()
        .ok()
        .filter(|number| number.is_finite())?;
    // Adding zero turns "-0" into 0.
    Some((sign * number + 0.0, text[end..].trim_start()))
}

/// Splits `1/32in`, `1 1/4in` or `1-1/4in` into its number and the trimmed rest.
fn split_fraction(text: &str) -> Option<(f64, &str)> {
    let digits = |text: &str| {
        let is_plain = text.bytes().all(|byte| byte.is_ascii_digit());
        text.parse::<u16>().ok().filter(|_| is_plain).map(f64::from)
    };
    let (above, below) = text.trim().split_once('/')?;
    let (whole, numerator) = above.split_once([' ', '-']).unwrap_or(("0", above));
    let (denominator, rest) = below.split_at(below.bytes().take_while(u8::is_ascii_digit).count());

    let denominator = digits(denominator).filter(|number| *number > 0.0)?;
    Some((
        digits(whole)? + digits(numerator)? / denominator,
        rest.trim_start(),
    ))
}

impl Dimension {
    /// The unit with this symbol, if it measures this dimension.
    ///
    /// # Errors
    ///
    /// If the symbol is unknown, or measures something else.
    pub fn unit(self, symbol: &str) -> Result<Unit, ParseError> {
        let written = || symbol.to_owned();
        match Unit::find(symbol) {
            Some(unit) => unit
                .measuring(self)
                .ok_or_else(|| ParseError::WrongDimension {
                    unit: written(),
                    found: unit.dimension(),
                    wanted: self,
                }),
            None => Err(ParseError::UnknownUnit {
                unit: written(),
                wanted: self,
            }),
        }
    }

    /// Reads a number with an optional unit, and returns it in the workshop unit.
    ///
    /// # Errors
    ///
    /// If the text is not a finite number, or its unit is unknown or has the wrong dimension. A
    /// hardness must name its scale, and lie within that scale's range.
    pub fn parse(self, text: &str) -> Result<f64, ParseError> {
        if self == Self::Hardness && matches!(self.split(text), Some((_, ""))) {
            return Err(ParseError::NoScale(text.trim().to_owned()));
        }
        Unit::workshop(self).parse(text)
    }

    /// As [`split_number`], but the scale of a hardness may also come first: `HRC 30`.
    pub fn split(self, text: &str) -> Option<(f64, &str)> {
        let scale_first = || {
            let (symbol, rest) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
            let (number, rest) = split_number(rest)?;
            let symbol = symbol.trim();
            let is_scale = self == Self::Hardness && symbol.chars().all(char::is_alphabetic);
            (is_scale && rest.is_empty()).then_some((number, symbol))
        };
        split_number(text).or_else(scale_first)
    }
}

impl Unit {
    /// As [`Dimension::parse`], but a bare number is in this unit.
    ///
    /// # Errors
    ///
    /// As [`Dimension::parse`].
    pub fn parse(self, text: &str) -> Result<f64, ParseError> {
        let not_a_number = || ParseError::NotANumber(text.trim().to_owned());
        if self.dimension() == Dimension::Length
            && let Some((inches, symbol)) = split_fraction(text)
        {
            let unit = if symbol.is_empty() {
                Some(self)
            } else {
                Unit::find(symbol)
            };
            let inch = unit.filter(|unit| Some(*unit) == Unit::find("in"));
            let millimetres = inch.map(|inch| inch.to_workshop(inches));
            return millimetres.ok_or_else(|| ParseError::FractionOfWhat(text.trim().to_owned()));
        }

        let (number, symbol) = self.dimension().split(text).ok_or_else(not_a_number)?;
        // A comma, a dash or more digits after the number (`1,5`, `5-`, `1 1`) are a malformed
        // number, not an unknown unit. A unit such as `1/min` may start with a digit.
        if symbol.starts_with(|letter: char| ",-".contains(letter))
            || (symbol.starts_with(|letter: char| letter.is_ascii_digit()) && !symbol.contains('/'))
        {
            return Err(not_a_number());
        }
        let unit = if symbol.is_empty() {
            self
        } else {
            self.dimension().unit(symbol)?
        };
        if let Some(scale) = unit.scale.filter(|scale| !scale.range().contains(&number)) {
            return Err(ParseError::OffScale {
                text: text.trim().to_owned(),
                scale: scale.symbol(),
                allowed: scale.range(),
            });
        }
        Some(unit.to_workshop(number))
            .filter(|value| value.is_finite())
            .ok_or_else(not_a_number)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Dimension::*;

    #[test]
    fn units_convert_by_their_definitions() {
        for (dimension, text, expected) in [
            (Length, "30um", 0.03),
            (Length, "30 µm", 0.03),
            (Length, "30 μm", 0.03),
            (Length, "0.008in", 0.2032),
            (Length, "1/32in", 0.79375),
            (Length, "1 1/4 in", 31.75),
            (Length, "1-1/4\"", 31.75),
            (Roughness, "3.2um", 3.2),
            (Roughness, "125 µin", 3.175),
            (Torque, "100 lbf·ft", 135.58179483314),
            (Length, "0.2 мм/об", 0.2),
            (Length, "2e-1 MM/REV", 0.2),
            (Speed, "1m/s", 60.0),
            (Speed, "600sfm", 182.88),
            (Ratio, "61%", 0.61),
            (Angle, "−7°", -7.0),
            (Temperature, "212 °F", 100.0),
            (Temperature, "373.15K", 100.0),
            (Stress, "1.2 GPa", 1200.0),
            (Force, "10 kgf", 98.0665),
            (RotationalSpeed, "900 1/min", 900.0),
        ] {
            assert_eq!(dimension.parse(text), Ok(expected), "{text}");
        }
    }

    #[test]
    fn what_is_not_a_finite_number_is_refused() {
        for text in [
            "", "nan", "inf", "1e999", "1e308m", "--1", "1.2.3", "1,5", "1 1", "5-", "mm",
        ] {
            assert!(
                matches!(Length.parse(text), Err(ParseError::NotANumber(_))),
                "{text}"
            );
        }
    }

    #[test]
    fn a_unit_of_the_wrong_dimension_is_refused() {
        let message = Length.parse("300N").unwrap_err().to_string();
        assert!(
            message.contains("a force") && message.contains("a length"),
            "{message}"
        );
    }
}
