//! Checks how much memory an `.ods` file would take before it is opened. `calamine` fills the whole
//! grid of every sheet as it opens the file, and a few bytes can repeat a cell a hundred million
//! times. The same pass finds the cells in per cent or with a unit, which `calamine` gives as plain
//! numbers.

use std::io::{BufReader, Cursor};
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::TableError;
use crate::cell_formats::{CellFormat, CellFormats};
use crate::sheet::{MAX_CELLS, TOO_MANY_CELLS};

/// The most text that the cells may hold, with every repeat written out.
const MAX_TEXT_BYTES: usize = 1 << 30;

/// The parser's position in a sheet, and the extent of the filled cells from A1.
#[derive(Default)]
struct Extent {
    rows_passed: usize,
    columns_passed: usize,
    row_repeats: usize,
    /// The number of times that the current cell is repeated in the sheet, or 0 if it is blank.
    copies: usize,
    height: usize,
    width: usize,
}

impl Extent {
    fn add_row(&mut self, row: &BytesStart) {
        self.row_repeats = count(row, "table:number-rows-repeated");
        self.rows_passed = self.rows_passed.saturating_add(self.row_repeats);
        self.columns_passed = 0;
    }

    fn add_cell(&mut self, cell: &BytesStart) {
        let repeats = count(cell, "table:number-columns-repeated");
        self.columns_passed = self.columns_passed.saturating_add(repeats);
        self.copies = 0;

        let is_value = |key: &str| key.starts_with("office:") || key == "table:formula";
        let mut attributes = cell.attributes();
        let mut attributes = attributes.with_checks(false).flatten();
        if attributes.any(|attribute| is_value(attribute.key.0)) {
            self.copies = repeats.saturating_mul(self.row_repeats.max(1));
            self.height = self.rows_passed;
            self.width = self.width.max(self.columns_passed);
        }
    }

    fn cells(&self) -> usize {
        self.height.saturating_mul(self.width)
    }
}

/// Refuses a workbook that is too large, and gives the number formats of each sheet's cells.
/// Damage is left for `calamine` to report.
pub(crate) fn survey_ods(file: &[u8]) -> Result<Vec<CellFormats>, TableError> {
    let mut formats: Vec<CellFormats> = Vec::new();
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(file)) else {
        return Ok(formats);
    };
    let Ok(content) = archive.by_name("content.xml") else {
        return Ok(formats);
    };
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().check_end_names = false;
    reader.config_mut().allow_unmatched_ends = true;

    let mut buffer = Vec::new();
    let mut sheet = Extent::default();
    let mut cells_left = MAX_CELLS;
    let mut text_left = MAX_TEXT_BYTES;
    let mut number_cells = None;
    let mut is_in_comment = false;
    loop {
        buffer.clear();
        let text_bytes = match reader.read_event_into(&mut buffer) {
            Ok(Event::Eof) | Err(_) => return Ok(formats),
            Ok(Event::Start(tag) | Event::Empty(tag)) => match tag.name().0 {
                "table:table" => {
                    cells_left -= std::mem::take(&mut sheet).cells();
                    formats.push(CellFormats::new());
                    0
                }
                "table:table-row" => {
                    sheet.add_row(&tag);
                    0
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let first_column = sheet.columns_passed;
                    sheet.add_cell(&tag);
                    let kind = tag.try_get_attribute("office:value-type").ok().flatten();
                    let rows =
                        sheet.rows_passed.saturating_sub(sheet.row_repeats)..sheet.rows_passed;
                    let positions = (rows, first_column..sheet.columns_passed);
                    number_cells = None;
                    match kind.as_ref().map(|kind| &*kind.value) {
                        _ if sheet.cells() > cells_left => {}
                        Some("percentage") => {
                            set_format(&mut formats, &positions, &CellFormat::Percent)
                        }
                        Some("float") => number_cells = Some(positions),
                        _ => {}
                    }
                    tag.len()
                }
                "office:annotation" => {
                    is_in_comment = true;
                    1
                }
                "text:s" => count(&tag, "text:c"),
                _ => 1,
            },
            Ok(Event::End(tag)) => {
                is_in_comment &= tag.name().0 != "office:annotation";
                0
            }
            Ok(text) => {
                // A cell also holds its displayed text, which ends in the unit of its format.
                let label = match &text {
                    Event::GeneralRef(name) if &**name == "quot" => "\"",
                    _ => text.trim_start_matches(|mark: char| {
                        mark.is_ascii_digit() || mark.is_whitespace() || ".,-−".contains(mark)
                    }),
                };
                if !is_in_comment
                    && !label.is_empty()
                    && let Some(positions) = number_cells.take()
                    && let Some(format) = CellFormat::of_label(label)
                {
                    set_format(&mut formats, &positions, &format);
                }
                text.len()
            }
        };

        if sheet.cells() > cells_left {
            return Err(TOO_MANY_CELLS);
        }
        text_left = text_left
            .checked_sub(text_bytes.saturating_mul(sheet.copies))
            .ok_or(TableError::TooLarge("1 GB of cells, with their repeats"))?;
    }
}

/// Gives a format to these rows and columns of the last sheet.
fn set_format(
    sheets: &mut [CellFormats],
    (rows, columns): &(Range<usize>, Range<usize>),
    format: &CellFormat,
) {
    let Some(formats) = sheets.last_mut() else {
        return;
    };
    for row in rows.clone() {
        let positions = columns.clone().map(|column| (row as u32, column as u32));
        formats.extend(positions.map(|position| (position, format.clone())));
    }
}

/// A number of repeats, which is 1 unless the tag states it.
fn count(tag: &BytesStart, attribute: &str) -> usize {
    let stated = tag.try_get_attribute(attribute).ok().flatten();
    stated
        .and_then(|stated| stated.value.parse().ok())
        .unwrap_or(1)
}
