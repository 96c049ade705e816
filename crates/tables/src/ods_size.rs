//! What an `.ods` would take in memory. `calamine` fills the whole grid of every sheet as it opens
//! the file, and a few bytes can repeat a cell a hundred million times. The same pass finds the
//! cells in per cent, which `calamine` gives as plain numbers.

use std::collections::HashSet;
use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::TableError;
use crate::sheet::{MAX_CELLS, TOO_MANY_CELLS};

/// The most text that the cells may hold, with every repeat written out.
const MAX_TEXT_BYTES: usize = 1 << 30;

/// Where the reading stands in a sheet, and how far its filled cells reach from A1.
#[derive(Default)]
struct Extent {
    rows_passed: usize,
    columns_passed: usize,
    row_repeats: usize,
    /// How often the current cell stands in the sheet.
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

/// Refuses a workbook that is too large, and gives the places of each sheet's cells in per cent.
/// Damage is left for `calamine` to report.
pub(crate) fn survey_ods(file: &[u8]) -> Result<Vec<HashSet<(u32, u32)>>, TableError> {
    let mut in_percent: Vec<HashSet<(u32, u32)>> = Vec::new();
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(file)) else {
        return Ok(in_percent);
    };
    let Ok(content) = archive.by_name("content.xml") else {
        return Ok(in_percent);
    };
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().check_end_names = false;
    reader.config_mut().allow_unmatched_ends = true;

    let mut buffer = Vec::new();
    let mut sheet = Extent::default();
    let mut cells_left = MAX_CELLS;
    let mut text_left = MAX_TEXT_BYTES;
    loop {
        buffer.clear();
        let text_bytes = match reader.read_event_into(&mut buffer) {
            Ok(Event::Eof) | Err(_) => return Ok(in_percent),
            Ok(Event::Start(tag) | Event::Empty(tag)) => match tag.name().0 {
                "table:table" => {
                    cells_left -= std::mem::take(&mut sheet).cells();
                    in_percent.push(HashSet::new());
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
                    if let Some(places) = in_percent.last_mut()
                        && kind.is_some_and(|kind| kind.value == "percentage")
                        && sheet.cells() <= cells_left
                    {
                        let rows =
                            sheet.rows_passed.saturating_sub(sheet.row_repeats)..sheet.rows_passed;
                        for row in rows {
                            places.extend(
                                (first_column..sheet.columns_passed)
                                    .map(|column| (row as u32, column as u32)),
                            );
                        }
                    }
                    tag.len()
                }
                "text:s" => count(&tag, "text:c"),
                _ => 1,
            },
            Ok(Event::End(_)) => 0,
            Ok(text) => text.len(),
        };

        if sheet.cells() > cells_left {
            return Err(TOO_MANY_CELLS);
        }
        text_left = text_left
            .checked_sub(text_bytes.saturating_mul(sheet.copies))
            .ok_or(TableError::TooLarge("1 GB of cells, with their repeats"))?;
    }
}

/// A number of repeats, which is 1 unless the tag states it.
fn count(tag: &BytesStart, attribute: &str) -> usize {
    let stated = tag.try_get_attribute(attribute).ok().flatten();
    stated
        .and_then(|stated| stated.value.parse().ok())
        .unwrap_or(1)
}
