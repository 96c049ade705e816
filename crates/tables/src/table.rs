//! A table: its header, found under any title, and its rows, read as they are needed.

use std::collections::VecDeque;
use std::io::{Cursor, Read};

use shearplane_units::{Dimension, Unit, split_number};

use crate::header_row::find_header;
use crate::row::{MAX_COLUMNS, Rows};
use crate::{
    DecimalMark, Encoding, Header, NumberStyle, Row, TableError, Text, delimited, workbook,
};

/// The decimal mark is learnt from this many rows.
const SAMPLE_ROWS: usize = 2000;

/// What the user says about a file, in place of what would be detected.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The character encoding.
    pub encoding: Option<Encoding>,
    /// The decimal mark.
    pub decimal_mark: Option<DecimalMark>,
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

impl<'a> Table<'a> {
    /// Opens delimited text or an `.xlsx` workbook. `knows` tells the headings that the caller
    /// understands; the delimiter and the header line are those that give the most of them.
    ///
    /// # Errors
    ///
    /// If reading fails, or the file is empty, neither text nor a sound workbook, or past a limit
    /// of size, or has no known heading near its top. A bad row is no error; see [`Row::fault`].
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
        let mut rows = rows.filter(|row| !row.as_ref().is_ok_and(|row| row.text().is_empty()));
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
        if header_row.width() > MAX_COLUMNS {
            return Err(TableError::TooLarge("1000 columns"));
        }

        let mut headers: Vec<Header> = header_row
            .cells()
            .take(MAX_COLUMNS)
            .map(Header::new)
            .collect();
        if top.first().is_some_and(is_units_row) {
            let units = top.remove(0);
            if units.aligned_by_spaces && units.len() != headers.len() {
                let line = units.line();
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
            row.text().starts_with('#') && (row.len() != columns || numbers == 0)
        };
        let skipped = |row: &Row| {
            row.text() == self.header_row.text() || (row.text().starts_with('#') && is_comment(row))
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
                    "the row has {cells} cells under {columns} headings, and spaces do not show \
                     which is blank"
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
