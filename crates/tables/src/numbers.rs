//! Numbers with decimal commas and grouped thousands.

use std::borrow::Cow;

use shearplane_units::{Coded, ParseError, Unit, split_number};

use crate::shortened;

/// The mark between a number's integer part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    /// 0.24
    Point,
    /// 0,24
    Comma,
}

/// Why a cell cannot be read as a quantity.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// The cell is not a number, or its unit does not fit.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// The cell's point or comma could be a decimal mark or a thousands separator.
    #[error("`{0}` is ambiguous: its mark may be a decimal mark or may group thousands")]
    Ambiguous(String),
}

impl Coded for NumberError {
    fn code(&self) -> &'static str {
        match self {
            Self::Parse(error) => error.code(),
            Self::Ambiguous(_) => "ambiguous-number",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::Parse(error) => error.parameter(),
            Self::Ambiguous(_) => Some("decimal"),
        }
    }
}

/// A file's convention for decimal marks and thousands separators, which decides how `1,250` and
/// `1.250` are read.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct NumberStyle {
    /// Some cell has a decimal point.
    points: bool,
    /// Some cell has a decimal comma.
    commas: bool,
    /// The user named the decimal mark.
    given: bool,
    /// Some cell, such as `1.250,5`, shows that points group thousands.
    points_group: bool,
    /// The file is a workbook, whose numeric cells have a decimal point whatever its text cells
    /// use.
    workbook: bool,
}

/// The spaces and apostrophes that may separate thousands.
const GROUP_SEPARATORS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// Splits a cell into its sign, its digits with their separators, and the rest.
fn split(text: &str) -> (&str, &str, &str) {
    let unsigned = text.trim_start_matches(['-', '+', '−', '–']);
    let rest = unsigned.trim_start_matches(|mark: char| {
        mark.is_ascii_digit() || ".,".contains(mark) || GROUP_SEPARATORS.contains(&mark)
    });
    let digits = unsigned[..unsigned.len() - rest.len()].trim_end_matches(GROUP_SEPARATORS);
    (
        &text[..text.len() - unsigned.len()],
        digits,
        &unsigned[digits.len()..],
    )
}

/// Whether `digits` is a whole number in groups of three.
fn is_grouped(digits: &str, marks: &[char]) -> bool {
    let plain = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    digits.split_once(marks).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && plain(first)
            && !first.starts_with('0')
            && rest
                .split(marks)
                .all(|group| group.len() == 3 && plain(group))
    })
}

impl NumberStyle {
    /// The style of a file whose decimal mark the user has named.
    pub fn given(mark: DecimalMark) -> Self {
        Self {
            points: mark == DecimalMark::Point,
            commas: mark == DecimalMark::Comma,
            given: true,
            points_group: mark == DecimalMark::Comma,
            workbook: false,
        }
    }

    /// The same style for a [`crate::Workbook`]'s rows. Their numeric cells always have a decimal
    /// point, and so say nothing about a comma in a text cell.
    #[must_use]
    pub fn in_workbook(self) -> Self {
        Self {
            points: self.points && self.given,
            workbook: true,
            ..self
        }
    }

    /// Updates the style from a cell, if the cell's decimal mark is unambiguous.
    pub fn learn(&mut self, cell: &str) {
        let (_, digits, _) = split(cell);
        let last = digits.chars().rfind(|mark| ".,".contains(*mark));
        self.points_group |= digits
            .split_once(',')
            .is_some_and(|(whole, _)| is_grouped(whole, &['.']));
        if let Some(mark) =
            last.filter(|mark| digits.matches(*mark).count() == 1 && !is_grouped(digits, &[*mark]))
        {
            *(if mark == '.' {
                &mut self.points
            } else {
                &mut self.commas
            }) = true;
        }
    }

    /// The style of the column with these cells. In a file that has both decimal marks, a column
    /// that has only one of them uses that one.
    #[must_use]
    pub fn for_column<'a>(self, cells: impl IntoIterator<Item = &'a str>) -> Self {
        let mut own = Self::default();
        if self.points && self.commas {
            cells.into_iter().for_each(|cell| own.learn(cell));
        }
        if own.points == own.commas { self } else { own }
    }

    /// The mark that is certainly the decimal mark in a number that has no other mark.
    pub fn decimal_mark(&self) -> DecimalMark {
        match self.commas && !self.points && !self.workbook {
            true => DecimalMark::Comma,
            false => DecimalMark::Point,
        }
    }

    /// Whether a decimal comma was learnt from the cells, and not given.
    pub fn has_guessed_comma(&self) -> bool {
        self.commas && !self.given
    }

    /// The number in a cell, or `None` if the cell holds anything but a bare number.
    ///
    /// # Errors
    ///
    /// [`NumberError::Ambiguous`] if a point or comma could be a decimal mark or a thousands
    /// separator.
    pub fn bare_number(&self, cell: &str) -> Result<Option<f64>, NumberError> {
        let Some(plain) = self.plain(cell.trim()) else {
            let is_bare = split(cell.trim()).2.is_empty();
            return if is_bare {
                Err(NumberError::Ambiguous(shortened(cell).into_owned()))
            } else {
                Ok(None)
            };
        };
        Ok(split_number(&plain)
            .filter(|(_, rest)| rest.is_empty())
            .map(|(number, _)| number))
    }

    /// The cell with a decimal point and no grouping; `None` if it is ambiguous.
    pub fn plain<'a>(&self, cell: &'a str) -> Option<Cow<'a, str>> {
        let (sign, digits, rest) = split(cell);
        if (!self.commas || self.workbook)
            && digits
                .bytes()
                .all(|byte| byte.is_ascii_digit() || byte == b'.')
        {
            return Some(cell.into());
        }
        let last = digits.chars().rfind(|mark| ".,".contains(*mark));
        let groups = match last {
            Some(mark) if is_grouped(digits, &[mark]) && !rest.starts_with(['e', 'E']) => {
                let (same, other) = if mark == '.' {
                    (self.points, self.commas)
                } else {
                    (self.commas, self.points)
                };
                match (same, other) {
                    _ if digits.matches(mark).count() > 1 => true,
                    (true, false) => false,
                    // A stray point in a file of decimal commas is too common a typing error to
                    // read as a thousands separator.
                    (false, true) if mark == ',' || self.points_group => true,
                    (true, true) if mark == '.' => false,
                    _ => return None,
                }
            }
            _ => false,
        };
        let (whole, fraction) = match digits.rsplit_once(['.', ',']) {
            Some((whole, fraction)) if !groups => (whole, fraction),
            _ => (digits, ""),
        };
        let grouped = is_grouped(whole, &GROUP_SEPARATORS)
            || is_grouped(whole, &['.'])
            || is_grouped(whole, &[',']);
        if !grouped && !whole.trim_start().bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(cell.into());
        }
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        let point = if fraction.is_empty() { "" } else { "." };
        Some(format!("{sign}{whole}{point}{fraction}{rest}").into())
    }

    /// Reads a cell whose column is in `unit`, and returns it in the workshop unit.
    ///
    /// # Errors
    ///
    /// [`NumberError::Ambiguous`] if a point or comma could be read in two ways, and
    /// [`NumberError::Parse`] if the cell is not a number or its unit does not fit.
    pub fn parse(&self, cell: &str, unit: Unit) -> Result<f64, NumberError> {
        let plain = self
            .plain(cell.trim())
            .ok_or_else(|| NumberError::Ambiguous(shortened(cell).into_owned()))?;
        Ok(unit.parse(&plain)?)
    }

    /// The text of a cell that is copied to the output: as written, but with a point in place of a
    /// decimal comma.
    pub fn pass_through(&self, cell: &str) -> String {
        let (_, digits, rest) = split(cell);
        let decimal =
            self.commas && !self.points && rest.is_empty() && !digits.contains(GROUP_SEPARATORS);
        let pointed = cell.replacen(',', ".", 1);
        if decimal && pointed.parse::<f64>().is_ok() {
            pointed
        } else {
            cell.to_owned()
        }
    }
}

#[cfg(test)]
mod tests {
    use shearplane_units::Dimension;

    use super::*;

    #[test]
    fn other_cells_settle_what_a_mark_means() {
        for (other, cell, expected) in [
            ("", "0,24", Some(0.24)),
            ("", "−1,5e-1", Some(-0.15)),
            ("", "1.250", Some(1.25)),
            ("", "1,250", None),
            ("0,24", "1,250", Some(1.25)),
            ("0.24", "1,250", Some(1250.0)),
            ("0,24", "1.250", None),
            ("0,24", "0.5", Some(0.5)),
            ("2.100,5", "1.250", Some(1250.0)),
            ("", "1.250,5", Some(1250.5)),
            ("", "1,250.5 N", Some(1250.5)),
            ("", "1\u{a0}250,5", Some(1250.5)),
            ("", "12 5", None),
            ("", "1,2,3", None),
        ] {
            let mut style = NumberStyle::default();
            style.learn(other);
            assert_eq!(
                style.parse(cell, Unit::workshop(Dimension::Force)).ok(),
                expected,
                "{cell}"
            );
        }
    }
}
