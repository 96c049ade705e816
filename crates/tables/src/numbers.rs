//! Numbers with decimal commas and grouped thousands.

use std::borrow::Cow;

use shearplane_units::{Coded, ParseError, Unit, split_number};

use crate::shortened;

/// The mark between a number's whole and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    /// 0.24
    Point,
    /// 0,24
    Comma,
}

/// Why a cell is no quantity.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// It is not a number in a fitting unit.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// Its mark could be a decimal mark or could group thousands.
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

/// What a file's other numbers say about `1,250` and `1.250`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct NumberStyle {
    points: bool,
    commas: bool,
    given: bool,
    /// Some cell, such as `1.250,5`, shows that points group thousands.
    points_group: bool,
    /// Cells that hold numbers come with a point, whatever the cells of text use.
    workbook: bool,
}

const GAPS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The sign, the digits with their marks, and the rest.
fn split(text: &str) -> (&str, &str, &str) {
    let unsigned = text.trim_start_matches(['-', '+', '−', '–']);
    let rest = unsigned.trim_start_matches(|mark: char| {
        mark.is_ascii_digit() || ".,".contains(mark) || GAPS.contains(&mark)
    });
    let digits = unsigned[..unsigned.len() - rest.len()].trim_end_matches(GAPS);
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

    /// The same style for a [`crate::Workbook`]'s rows, whose numeric cells always have a point.
    /// They say nothing about a comma in a cell of text.
    #[must_use]
    pub fn in_workbook(self) -> Self {
        Self {
            points: self.points && self.given,
            workbook: true,
            ..self
        }
    }

    /// Learns from a cell that can be read in one way only.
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

    /// The style of one column with these cells. In a file that has both marks, a column that shows
    /// only one of them goes by its own.
    #[must_use]
    pub fn for_column<'a>(self, cells: impl IntoIterator<Item = &'a str>) -> Self {
        let mut own = Self::default();
        if self.points && self.commas {
            cells.into_iter().for_each(|cell| own.learn(cell));
        }
        if own.points == own.commas { self } else { own }
    }

    /// The mark that is surely the decimal one in a number that has no other.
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

    /// The number of a cell that holds nothing else, or `None` if it holds anything else.
    ///
    /// # Errors
    ///
    /// [`NumberError::Ambiguous`] if its mark could be read in two ways.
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
                    // A point typed into a file of commas is too common a slip to take as thousands.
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
        let grouped =
            is_grouped(whole, &GAPS) || is_grouped(whole, &['.']) || is_grouped(whole, &[',']);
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
    /// [`NumberError::Ambiguous`] if its mark could be read in two ways, and [`NumberError::Parse`]
    /// if it is no number or its unit does not fit.
    pub fn parse(&self, cell: &str, unit: Unit) -> Result<f64, NumberError> {
        let plain = self
            .plain(cell.trim())
            .ok_or_else(|| NumberError::Ambiguous(shortened(cell).into_owned()))?;
        Ok(unit.parse(&plain)?)
    }

    /// A cell that passes through: as written, but with a point in place of a decimal comma.
    pub fn pass_through(&self, cell: &str) -> String {
        let (_, digits, rest) = split(cell);
        let decimal = self.commas && !self.points && rest.is_empty() && !digits.contains(GAPS);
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
