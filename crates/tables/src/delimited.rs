//! Rows of delimited text.

use std::io::{Cursor, Read};

use crate::decoding::{HEAD_BYTES, Text, cell_text};
use crate::header_row::{Knows, TOP_ROWS, find_header};
use crate::row::Rows;
use crate::{Row, TableError};

/// On a tie the earlier wins: a comma or a space may be part of a heading or a number.
const DELIMITERS: [u8; 5] = *b"\t;,| ";

/// The rows of the text, split by the delimiter that makes the most headings known.
pub(crate) fn rows<'a>(mut text: Text<'a>, knows: Knows<'_>) -> Result<Rows<'a>, TableError> {
    let mut head = Vec::new();
    text.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
    let first_line = head.split(|byte| *byte == b'\n').next().unwrap_or_default();
    let declared = match first_line.strip_prefix(b"\"").unwrap_or(first_line) {
        [s, e, p, b'=', delimiter, ..] if [*s, *e, *p].eq_ignore_ascii_case(b"sep") => {
            Some(*delimiter)
        }
        _ => None,
    };
    let known = |delimiter: &u8| {
        let top: Vec<Row> = split(&head[..], *delimiter)
            .map_while(Result::ok)
            .take(TOP_ROWS)
            .collect();
        find_header(&top, knows).map(|(_, known)| known)
    };
    let delimiter = declared
        .or_else(|| DELIMITERS.into_iter().rev().max_by_key(known))
        .unwrap_or(b',');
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
        row.aligned_by_spaces = delimiter == b' ';
        if unclosed {
            row.set_fault("a quote opens on this line and never closes".to_owned());
        }
        Some(Ok(row))
    })
}
