//! Rows of delimited text.

use std::io::{Cursor, Read};

use crate::cells::is_value;
use crate::decoding::{HEAD_BYTES, Text, cell_text};
use crate::layout::TOP_ROWS;
use crate::row::Rows;
use crate::row_kind::{Knows, count_values, filled};
use crate::{Header, Layout, Row, TableError};

/// The candidate delimiters. On a tie the earlier wins, since a comma or a space may be part of a
/// heading or a number.
const DELIMITERS: [u8; 5] = *b"\t;,| ";
/// Number of rows from which the delimiter is detected: the longest block of headings, and some
/// data.
const SPLIT_ROWS: usize = TOP_ROWS + 100;

/// The first rows of a text, and what separates their cells.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct TopRows {
    /// The delimiter. A space stands for any run of spaces.
    pub delimiter: u8,
    /// Up to 300 rows. Empty lines are left out, so use [`Row::line`] for line numbers.
    pub rows: Vec<Row>,
}

impl TopRows {
    /// Splits the start of a [`Text`] by the delimiter that it declares, or else by the one that
    /// best separates its numbers and gives the most headings that `knows` accepts.
    pub fn split(head: &[u8], knows: &dyn Fn(&Header) -> bool) -> Self {
        let by = |delimiter| Self {
            delimiter,
            rows: split_rows(head, delimiter, SPLIT_ROWS),
        };
        if let Some(delimiter) = declared_delimiter(head) {
            return by(delimiter);
        }
        let candidates = DELIMITERS.into_iter().rev().map(by);
        let best = candidates.max_by_key(|top| top.score(knows));
        best.unwrap_or_else(|| by(b','))
    }

    /// Ranks this delimiter: first by whether it splits the data and never occurs in numbers, then
    /// by the number of known headings, then by whether it splits the data at all.
    fn score(&self, knows: Knows<'_>) -> (bool, usize, bool) {
        let Some(layout) = Layout::find(&self.rows, knows) else {
            return (false, 0, false);
        };
        let data = &self.rows[layout.first_data_row()..];
        // Commas cut `0,01 1,5` into pieces that still hold two numbers.
        let is_two_numbers = |cell: &str| !is_value(cell) && cell.split_whitespace().all(is_value);
        let is_split = |row: &&Row| {
            row.len() > 1
                && count_values(row) > 0
                && (self.delimiter != b',' || !filled(row).any(is_two_numbers))
        };
        let has_one_name = layout.headers().len() == 1;
        let splits_data = !has_one_name && 2 * data.iter().filter(is_split).count() > data.len();
        let is_never_in_numbers = !b", ".contains(&self.delimiter);
        (
            splits_data && is_never_in_numbers,
            layout.count_known(knows),
            splits_data,
        )
    }
}

/// Up to `limit` rows of the start of a [`Text`], split by a delimiter that is known.
pub fn split_rows(head: &[u8], delimiter: u8, limit: usize) -> Vec<Row> {
    let rows = split(head, delimiter).map_while(Result::ok);
    rows.take(limit).collect()
}

/// The delimiter that a first line such as Excel's `sep=;` declares.
fn declared_delimiter(head: &[u8]) -> Option<u8> {
    match head.strip_prefix(b"\"").unwrap_or(head) {
        [s, e, p, b'=', delimiter, ..] if [*s, *e, *p].eq_ignore_ascii_case(b"sep") => {
            Some(*delimiter).filter(|delimiter| *delimiter != b'\n')
        }
        _ => None,
    }
}

/// All the rows of the text.
pub(crate) fn rows<'a>(mut text: Text<'a>, knows: Knows<'_>) -> Result<Rows<'a>, TableError> {
    let mut head = Vec::new();
    text.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
    let delimiter = TopRows::split(&head, knows).delimiter;
    Ok(Box::new(split(Cursor::new(head).chain(text), delimiter)))
}

fn split(text: impl Read, delimiter: u8) -> impl Iterator<Item = Result<Row, TableError>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text);
    let mut record = csv::ByteRecord::new();
    std::iter::from_fn(move || {
        let start = reader.position().line();
        match reader.read_byte_record(&mut record) {
            Ok(true) => {}
            Ok(false) => return None,
            Err(error) => return Some(Err(std::io::Error::other(error).into())),
        }
        let breaks = record
            .as_slice()
            .iter()
            .filter(|byte| **byte == b'\n')
            .count();
        // The reader has taken the closing line end too, unless the text ended inside a quote.
        let unclosed = breaks > 0
            && record.as_slice().ends_with(b"\n")
            && reader.position().line() - start == breaks as u64;
        let line =
            (reader.position().line() as usize).saturating_sub(breaks + usize::from(!unclosed));
        let mut row = Row::new(line);
        for cell in record.iter().map(cell_text) {
            let cell = cell.trim_matches(|letter: char| {
                letter.is_whitespace() || "\0\u{1a}\u{feff}\u{200b}".contains(letter)
            });
            if delimiter != b' ' {
                row.push(cell);
            } else if cell.starts_with(['[', '('])
                && row.last().is_some_and(|last| !last.ends_with([']', ')']))
            {
                row.extend_last(cell);
            } else if !cell.is_empty() {
                row.push(cell);
            }
        }
        row.has_stray_bytes = str::from_utf8(record.as_slice()).is_err();
        row.aligned_by_spaces = delimiter == b' ';
        if unclosed {
            row.set_fault("a quote opens on this line and never closes".to_owned());
        }
        Some(Ok(row))
    })
}
