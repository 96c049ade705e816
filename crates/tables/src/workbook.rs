//! The sheets of an `.xlsx`, `.xlsb`, `.xls` or `.ods` workbook.

use std::io::{Cursor, Read};

use calamine::{DataRef, Ods, Reader, SheetVisible, Sheets, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use crate::cell_formats::{self, CellFormat, CellFormats};
use crate::layout::TOP_ROWS;
use crate::ods_size::survey_ods;

use crate::row_kind::Knows;
use crate::sheet::{MAX_CELLS, SheetRows, TOO_MANY_CELLS};
use crate::workbook_mark::{COMPOUND_SIGNATURE, ZIP_SIGNATURE};
use crate::{Layout, Row, TableError, shortened};

/// The largest workbook file that is read, in bytes.
const MAX_BYTES: u64 = 50 << 20;
/// The largest total size of a workbook's unpacked entries, in bytes.
const MAX_UNPACKED_BYTES: u64 = 1 << 30;

/// The first visible sheet that is not empty, as tab-separated text.
///
/// # Errors
///
/// If reading fails, or the workbook is damaged or exceeds a size limit.
pub fn workbook_as_text(source: impl Read) -> Result<String, TableError> {
    let mut text = String::new();
    let mut workbook = Workbook::open(source)?;
    let mut rows = Vec::new();
    for name in workbook.visible_sheet_names() {
        if rows.is_empty() {
            rows = workbook.rows(&name)?;
        }
    }
    for row in rows {
        text += &(0..row.len())
            .map(|column| row.cell(column).replace(['\t', '\n'], " "))
            .collect::<Vec<_>>()
            .join("\t");
        text.push('\n');
    }
    Ok(text)
}

/// An open workbook.
pub struct Workbook {
    sheets: Sheets<Cursor<Vec<u8>>>,
    cells_left: usize,
    /// The number formats of each sheet of an `.ods` file.
    ods_formats: Vec<CellFormats>,
    /// Whether some cells are in per cent or show a unit, in a file that does not tell which.
    hides_formats: bool,
}

/// The sheet that holds a table.
pub(crate) struct ChosenSheet {
    pub(crate) name: String,
    pub(crate) rows: Vec<Row>,
    pub(crate) note: Option<String>,
}

impl Workbook {
    /// Opens an `.xlsx`, `.xlsb`, `.xls` or `.ods` file, told apart by content.
    ///
    /// # Errors
    ///
    /// If reading fails, or the workbook is damaged or exceeds a size limit.
    pub fn open(source: impl Read) -> Result<Self, TableError> {
        let mut bytes = Vec::new();
        source.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > MAX_BYTES {
            return Err(TableError::TooLarge("50 MB for a workbook; save it as CSV"));
        }

        if bytes.starts_with(ZIP_SIGNATURE) {
            check_unpacked_size(&bytes)?;
        }

        let holds = |name: &[u8]| memchr::memmem::find(&bytes, name).is_some();
        let mut ods_formats = Vec::new();
        let mut hides_formats = false;
        let sheets = if bytes.starts_with(COMPOUND_SIGNATURE) {
            hides_formats = cell_formats::is_used_in_xls(&bytes);
            Sheets::Xls(open_xls(bytes)?)
        } else if holds(b"xl/workbook.bin") {
            hides_formats = cell_formats::is_used_in_xlsb(&bytes);
            Sheets::Xlsb(Xlsb::new(Cursor::new(bytes)).map_err(damaged)?)
        } else if holds(b"META-INF/manifest.xml") {
            ods_formats = survey_ods(&bytes)?;
            Sheets::Ods(Ods::new(Cursor::new(bytes)).map_err(damaged)?)
        } else {
            Sheets::Xlsx(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?)
        };
        Ok(Self {
            sheets,
            cells_left: MAX_CELLS,
            ods_formats,
            hides_formats,
        })
    }

    /// The names of the workbook's sheets, in order.
    pub fn sheet_names(&self) -> Vec<String> {
        self.sheets.sheet_names()
    }

    /// The names of the sheets that are not hidden, or of all if every one is.
    pub fn visible_sheet_names(&self) -> Vec<String> {
        let visible = (self.sheets.sheets_metadata().iter())
            .filter(|sheet| sheet.visible == SheetVisible::Visible);
        let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
        if names.is_empty() {
            self.sheet_names()
        } else {
            names
        }
    }

    /// A note if the file has cells in per cent or with a unit that cannot be told from plain
    /// numbers.
    pub(crate) fn formats_note(&self) -> Option<String> {
        self.hides_formats.then(|| {
            "the workbook shows some cells in per cent or with a unit, and this format does not tell \
             which; 25 % is read as 0.25 and 2 in as 2, so save it as .xlsx"
.to_owned()
        })
    }

    /// The rows of a sheet that are not empty. Numbers have a decimal point, a cell in per cent
    /// reads `25%`, and times and durations read `1:30:00.25`. The letter case of `name` does not
    /// matter.
    ///
    /// # Errors
    ///
    /// If there is no such sheet, or it is damaged or exceeds a size limit.
    pub fn rows(&mut self, name: &str) -> Result<Vec<Row>, TableError> {
        self.read_rows(name, false)
    }

    /// Reads a sheet's rows. With `keeps_units`, as for a table, cells keep the units that their
    /// formats show. The samples of a recording must be bare numbers, and a note states the unit
    /// that is assumed for them.
    fn read_rows(&mut self, name: &str, keeps_units: bool) -> Result<Vec<Row>, TableError> {
        let name = self.find_sheet(name)?;
        let mut rows = SheetRows::new(self.cells_left);
        let index = self.sheet_names().iter().position(|other| *other == name);
        rows.formats = match &mut self.sheets {
            Sheets::Xlsx(workbook) => cell_formats::in_xlsx(workbook, &name, self.cells_left),
            _ => index
                .and_then(|index| self.ods_formats.get(index).cloned())
                .unwrap_or_default(),
        };
        rows.formats
            .retain(|_, format| keeps_units || *format == CellFormat::Percent);
        // Cells are streamed where the format allows, so that one far cell does not allocate the
        // whole grid.
        match &mut self.sheets {
            Sheets::Xlsx(workbook) => {
                let mut cells = match workbook.worksheet_cells_reader(&name) {
                    Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(Vec::new()),
                    other => other.map_err(damaged)?,
                };
                while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
                    if cell.formula.is_some() && cell.value == DataRef::Empty {
                        rows.add_uncalculated(cell.pos)?;
                    } else {
                        rows.add(cell.pos, &cell.value.into())?;
                    }
                }
            }
            Sheets::Xlsb(workbook) => {
                let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    rows.add(cell.get_position(), &cell.get_value().clone().into())?;
                }
            }
            other => {
                let range = other.worksheet_range(&name).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    rows.add((top + row as u32, left + column as u32), value)?;
                }
            }
        }
        self.cells_left = rows.cells_left;

        // Merged cells only matter as group headings, which leave gaps in a row near the top.
        let has_gap = |row: &Row| row.cells().any(str::is_empty);
        let top = &rows.rows[..rows.rows.len().min(TOP_ROWS)];
        let is_ragged = top
            .iter()
            .any(|row| has_gap(row) || row.width() != top[0].width());
        let merged = match &mut self.sheets {
            Sheets::Xlsx(workbook) if is_ragged => workbook.merge_cells_by_sheet_name(&name).ok(),
            Sheets::Xls(workbook) => workbook.merge_cells_by_sheet_name(&name).ok(),
            _ => None,
        };
        for region in merged.unwrap_or_default() {
            let line = region.start.0 as usize + 1;
            if let Some(row) = rows
                .rows
                .iter_mut()
                .take(TOP_ROWS)
                .find(|row| row.line() == line)
            {
                row.merged
                    .push(region.start.1 as usize..=region.end.1 as usize);
            }
        }
        Ok(rows.rows)
    }

    fn find_sheet(&self, name: &str) -> Result<String, TableError> {
        let names = self.sheet_names();
        let plain = |name: &str| name.trim().to_lowercase();
        let exact = names.iter().find(|other| *other == name);
        let found = exact.or_else(|| names.iter().find(|other| plain(other) == plain(name)));
        found.cloned().ok_or_else(|| TableError::NoSheet {
            name: shortened(name).into_owned(),
            found: format!("the workbook has {}", listed(names.iter())),
        })
    }

    /// Reads the sheet that is asked for, or else the visible one with the most known columns, and
    /// on a tie the most rows.
    pub(crate) fn choose(
        &mut self,
        asked: Option<&str>,
        knows: Knows<'_>,
    ) -> Result<ChosenSheet, TableError> {
        if let Some(name) = asked {
            return Ok(ChosenSheet {
                name: self.find_sheet(name)?,
                rows: self.read_rows(name, true)?,
                note: None,
            });
        }

        let names = self.visible_sheet_names();
        let mut best = None;
        let mut best_score = (0, 0);
        let mut unread = Vec::new();
        for name in &names {
            let rows = match self.read_rows(name, true) {
                Ok(rows) => rows,
                Err(error) => {
                    unread.push((name, error));
                    continue;
                }
            };
            let known = Layout::find(&rows, knows).map_or(0, |layout| layout.count_known(knows));
            let score = (
                known,
                if known > 0 {
                    rows.len()
                } else {
                    rows.len().min(1)
                },
            );
            if score > best_score {
                best_score = score;
                best = Some((name, rows));
            }
        }
        if best_score.0 == 0 && !unread.is_empty() {
            return Err(unread.remove(0).1);
        }

        let (name, rows) = best.ok_or(TableError::Empty)?;
        let others = listed(names.iter().filter(|other| *other != name));
        let mut note =
            format!("read sheet `{name}`, which has the most known columns, and not {others}");
        for (name, error) in unread {
            note += &format!("; in `{name}`, {error}");
        }
        Ok(ChosenSheet {
            name: name.clone(),
            rows,
            note: (names.len() > 1).then_some(note),
        })
    }
}

fn open_xls(bytes: Vec<u8>) -> Result<Xls<Cursor<Vec<u8>>>, TableError> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => TOO_MANY_CELLS,
        other => damaged(other),
    })
}

/// Refuses an archive that would unpack to more than [`MAX_UNPACKED_BYTES`]. `zip` refuses an entry
/// that unpacks past its declared size, so the declared sizes bound the total.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), TableError> {
    let archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    match archive.decompressed_size() {
        Some(size) if size > u128::from(MAX_UNPACKED_BYTES) => Err(TableError::TooLarge(
            "1 GB for an unpacked workbook; save it as CSV",
        )),
        _ => Ok(()),
    }
}

fn listed<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let quoted: Vec<_> = names.map(|name| format!("`{}`", shortened(name))).collect();
    quoted.join(", ")
}

fn damaged(error: impl std::fmt::Display) -> TableError {
    TableError::Workbook(shortened(&error.to_string()).into_owned())
}
