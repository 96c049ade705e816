//! A table: its header, found under any title, and its rows, read as they are needed.

use std::collections::VecDeque;
use std::io::{Cursor, Read};

use shearplane_units::{Dimension, Unit, split_number};

use crate::{DecimalMark, Encoding, Header, NumberStyle, TableError, Text, delimited, workbook};

/// The header must be among this many rows from the top.
pub(crate) const TOP_ROWS: usize = 60;
pub(crate) const MOST_COLUMNS: usize = 1000;
/// The decimal mark is learnt from this many rows.
const SAMPLE_ROWS: usize = 2000;

pub(crate) type Knows<'a> = &'a dyn Fn(&Header) -> bool;
pub(crate) type Rows<'a> = Box<dyn Iterator<Item = Result<Row, TableError>> + Send + 'a>;

/// What the user says about a file, in place of what would be detected.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The character encoding.
    pub encoding: Option<Encoding>,
    /// The decimal mark.
    pub decimal_mark: Option<DecimalMark>,
}

/// One row of cells, trimmed.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Row {
    line: usize,
    text: String,
    ends: Vec<usize>,
    fault: Option<String>,
    /// Such a row cannot show which of its cells is blank.
    pub(crate) aligned_by_spaces: bool,
}

impl Row {
    pub(crate) fn new(line: usize) -> Self {
        Self {
            line,
            text: String::with_capacity(96),
            ends: Vec::with_capacity(16),
            ..Self::default()
        }
    }

    /// Its line in the file, or its row in the sheet, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The cell in this column; empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let start = column
            .checked_sub(1)
            .and_then(|before| self.ends.get(before))
            .copied()
            .unwrap_or(0);
        self.ends
            .get(column)
            .map_or("", |end| &self.text[start..*end])
    }

    /// Why its cells cannot be matched to the columns, if they cannot.
    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn last(&self) -> Option<&str> {
        Some(self.cell(self.len().checked_sub(1)?))
    }

    pub(crate) fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.ends.push(self.text.len());
    }

    pub(crate) fn extend_last(&mut self, more: &str) {
        self.ends.pop();
        self.text.push(' ');
        self.push(more);
    }

    pub(crate) fn set_fault(&mut self, fault: String) {
        self.fault.get_or_insert(fault);
    }

    fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator {
        (0..self.len()).map(|column| self.cell(column))
    }

    /// The number of cells up to the last that is not blank.
    fn width(&self) -> usize {
        self.cells()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1)
    }
}

/// A table being read. Iterating gives its rows, without the empty ones and the comments.
pub struct Table<'a> {
    headers: Vec<Header>,
    header_row: Row,
    numbers: NumberStyle,
    notes: Vec<String>,
    /// Rows that are read but not yet given out.
    ahead: VecDeque<Result<Row, TableError>>,
    rows: Rows<'a>,
}

/// The index of the top row with the most known headings, and how many it has.
pub(crate) fn find_header(rows: &[Row], knows: Knows<'_>) -> Option<(usize, usize)> {
    let known = |row: &Row| {
        let names = row.cells().take(MOST_COLUMNS).filter(|cell| {
            cell.len() < 200 && cell.starts_with(|first: char| !first.is_ascii_digit())
        });
        names.filter(|cell| knows(&Header::new(cell))).count()
    };
    let counts = rows.iter().take(TOP_ROWS).map(known).enumerate();
    counts
        .rev()
        .max_by_key(|(_, known)| *known)
        .filter(|(_, known)| *known > 0)
}

impl<'a> Table<'a> {
    /// Opens delimited text or an `.xlsx` workbook. `knows` tells the headings that the caller
    /// understands; the delimiter and the header line are those that give the most of them.
    pub fn read(
        mut source: impl Read + Send + 'a,
        options: ReadOptions,
        knows: &dyn Fn(&Header) -> bool,
    ) -> Result<Self, TableError> {
        let mut magic = Vec::new();
        source.by_ref().take(4).read_to_end(&mut magic)?;
        let is_workbook = workbook::is_workbook(&magic);
        let source = Cursor::new(magic).chain(source);
        let (rows, note): (Rows<'a>, _) = if is_workbook {
            let (rows, note) = workbook::rows(source, knows)?;
            (Box::new(rows.into_iter().map(Ok)), note)
        } else {
            let text = Text::open(source, options.encoding)?;
            let note = text
                .guessed_encoding()
                .map(|guess| format!("not UTF-8; read as {}", guess.name()));
            (delimited::rows(text, knows)?, note)
        };
        let mut rows = rows.filter(|row| !row.as_ref().is_ok_and(|row| row.text.is_empty()));
        let mut top = rows
            .by_ref()
            .take(SAMPLE_ROWS)
            .collect::<Result<Vec<_>, _>>()?;
        let first = top.first().ok_or(TableError::Empty)?;
        let shown = || {
            first
                .cells()
                .collect::<Vec<_>>()
                .join(", ")
                .chars()
                .take(80)
                .collect()
        };
        let (at, _) = find_header(&top, knows).ok_or_else(|| TableError::NoHeader(shown()))?;
        let header_row = top.drain(..=at).next_back().unwrap_or_default();
        if header_row.width() > MOST_COLUMNS {
            return Err(TableError::TooLarge("1000 columns"));
        }

        let mut headers: Vec<Header> = header_row
            .cells()
            .take(MOST_COLUMNS)
            .map(Header::new)
            .collect();
        if top.first().is_some_and(is_units_row) {
            let units = top.remove(0);
            if units.aligned_by_spaces && units.len() != headers.len() {
                let line = units.line;
                return Err(std::io::Error::other(format!(
                    "line {line} does not give one unit to each column; write - for none"
                ))
                .into());
            }
            headers
                .iter_mut()
                .zip(units.cells())
                .for_each(|(header, unit)| header.set_unit(unbracketed(unit)));
        }
        let mut numbers = NumberStyle::default();
        if is_workbook {
            numbers.learn("0.5");
        }
        for column in (0..headers.len()).filter(|column| knows(&headers[*column])) {
            top.iter().for_each(|row| numbers.learn(row.cell(column)));
        }
        Ok(Self {
            headers,
            header_row,
            numbers: options
                .decimal_mark
                .filter(|_| !is_workbook)
                .map_or(numbers, NumberStyle::given),
            notes: Vec::from_iter(note),
            ahead: top.into_iter().map(Ok).collect(),
            rows: Box::new(rows),
        })
    }

    /// The columns' headings. Some may be empty.
    pub fn headers(&self) -> &[Header] {
        &self.headers
    }

    /// Whether a column has any text in the rows near the top. Ask before iterating.
    pub fn has_values(&self, column: usize) -> bool {
        self.ahead
            .iter()
            .flatten()
            .any(|row| !row.cell(column).is_empty())
    }

    /// Reads ahead until this many rows wait or the file ends, and returns how many wait.
    pub fn read_ahead(&mut self, rows: usize) -> usize {
        self.ahead.extend(
            self.rows
                .by_ref()
                .take(rows.saturating_sub(self.ahead.len())),
        );
        self.ahead.len()
    }

    /// How this file writes its numbers.
    pub fn numbers(&self) -> NumberStyle {
        self.numbers
    }

    /// What was assumed in reading it.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl Iterator for Table<'_> {
    type Item = Result<Row, TableError>;

    fn next(&mut self) -> Option<Self::Item> {
        let columns = self.headers.len();
        let is_comment = |row: &Row| {
            let numbers = row
                .cells()
                .skip(1)
                .filter(|cell| split_number(cell).is_some())
                .count();
            row.text.starts_with('#') && (row.len() != columns || numbers == 0)
        };
        let skipped = |row: &Row| {
            row.text == self.header_row.text || (row.text.starts_with('#') && is_comment(row))
        };
        let ahead = std::iter::from_fn(|| self.ahead.pop_front());
        let row = ahead
            .chain(&mut self.rows)
            .find(|row| !row.as_ref().is_ok_and(skipped))?;
        Some(row.map(|mut row| {
            let cells = row.width();
            if cells > columns {
                row.set_fault(format!(
                    "the row has {cells} cells under {columns} headings; a comma may be both the \
                     separator and a decimal mark"
                ));
            } else if row.aligned_by_spaces && cells < columns {
                row.set_fault(format!(
                    "the row has {cells} cells under {columns} headings, and spaces do not show which is blank"
                ));
            }
            row
        }))
    }
}

fn unbracketed(cell: &str) -> &str {
    cell.trim_matches(['[', ']', '(', ')', ' '])
}

fn is_units_row(row: &Row) -> bool {
    let unit = |cell: &str| Unit::find(unbracketed(cell));
    row.cells().any(|cell| {
        cell == "%" || unit(cell).is_some_and(|unit| unit.dimension() != Dimension::Ratio)
    }) && row
        .cells()
        .all(|cell| split_number(cell).is_none() || (cell.contains('/') && unit(cell).is_some()))
}
