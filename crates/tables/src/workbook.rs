//! Rows of an `.xlsx` workbook.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};

use crate::header_row::{Knows, find_header};
use crate::row::MAX_COLUMNS;
use crate::{Row, TableError};

const MAX_BYTES: u64 = 50 << 20;
const MAX_CELLS: usize = 10_000_000;

/// Whether a file that starts with these bytes is a workbook.
pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(b"PK\x03\x04")
}

/// The first sheet that is not empty, as lines of cells with tabs between.
///
/// # Errors
///
/// If reading fails, or the workbook is damaged or past a limit of size.
pub fn workbook_as_text(source: impl Read) -> Result<String, TableError> {
    let mut text = String::new();
    for row in rows(source, &|_| true)?.0 {
        text += &(0..row.len())
            .map(|column| row.cell(column).replace(['\t', '\n'], " "))
            .collect::<Vec<_>>()
            .join("\t");
        text.push('\n');
    }
    Ok(text)
}

/// The rows of the first sheet that has a known heading, and a note if others have one too.
pub(crate) fn rows(
    source: impl Read,
    knows: Knows<'_>,
) -> Result<(Vec<Row>, Option<String>), TableError> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(TableError::TooLarge("50 MB for a workbook; save it as CSV"));
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = workbook.sheet_names();
    let mut first = Vec::new();
    let mut budget = MAX_CELLS;
    for name in &names {
        let rows = sheet(&mut workbook, name, &mut budget)?;
        if find_header(&rows, knows).is_some() {
            let note = format!(
                "read sheet `{name}`, the first of {} that has a known column",
                names.len()
            );
            return Ok((rows, (names.len() > 1).then_some(note)));
        }
        if first.is_empty() {
            first = rows;
        }
    }
    Ok((first, None))
}

fn damaged(error: calamine::XlsxError) -> TableError {
    TableError::Workbook(error.to_string())
}

/// Reads cell by cell: a stray entry in a far corner must not allocate the whole grid.
fn sheet(
    workbook: &mut Xlsx<Cursor<Vec<u8>>>,
    name: &str,
    budget: &mut usize,
) -> Result<Vec<Row>, TableError> {
    let mut cells = match workbook.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(Vec::new()),
        other => other.map_err(damaged)?,
    };
    let mut rows: Vec<Row> = Vec::new();
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let text = text_of(cell.get_value());
        let (row_index, column_index) = cell.get_position();
        let line = row_index as usize + 1;
        let column = column_index as usize;

        *budget = budget
            .checked_sub(1)
            .ok_or(TableError::TooLarge("ten million cells in a workbook"))?;
        if text.trim().is_empty() {
            continue;
        }
        if column >= MAX_COLUMNS {
            return Err(TableError::TooLarge("1000 columns"));
        }
        if rows.last().is_none_or(|row| row.line() != line) {
            rows.push(Row::new(line));
        }
        if let Some(row) = rows.last_mut() {
            while row.len() < column {
                row.push("");
                *budget = budget.saturating_sub(1);
            }
            row.push(text.trim());
        }
    }
    Ok(rows)
}

fn text_of(value: &DataRef<'_>) -> String {
    match value {
        // A spreadsheet shows 15 digits; the rest is the noise of its formulas.
        DataRef::Float(number) => shearplane_units::round_to_digits(*number, 15).to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::DateTime(date) if date.is_datetime() && (0.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let date = format!("{year}-{month:02}-{day:02}");
            if (hour, minute, second) == (0, 0, 0) {
                date
            } else {
                format!("{date} {hour:02}:{minute:02}:{second:02}")
            }
        }
        other => calamine::Data::from(other.clone()).to_string(),
    }
}
