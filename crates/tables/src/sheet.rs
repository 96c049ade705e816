//! A sheet's cells, as rows of text.

use calamine::{Data, ExcelDateTime};
use shearplane_units::round_to_digits;

use crate::cell_formats::{CellFormat, CellFormats};
use crate::row::MAX_COLUMNS;
use crate::{Row, TableError};

pub(crate) const MAX_CELLS: usize = 10_000_000;
pub(crate) const TOO_MANY_CELLS: TableError =
    TableError::TooLarge("ten million cells in a workbook");
/// Each this many bytes of text count as one more cell against [`MAX_CELLS`], since a workbook
/// stores a long text once for any number of cells.
const BYTES_PER_CELL: usize = 100;
const MILLISECONDS_PER_DAY: f64 = 86_400_000.0;
/// The largest date serial that is formatted as a date, in days. It lies past the year 9999, the
/// last that a spreadsheet shows.
const MAX_DAYS: f64 = 3e6;

/// Collects a sheet's cells into rows. Cells arrive row by row, at positions (row, column) counted
/// from 0.
pub(crate) struct SheetRows {
    pub(crate) rows: Vec<Row>,
    pub(crate) cells_left: usize,
    pub(crate) formats: CellFormats,
}

impl SheetRows {
    pub(crate) fn new(cells_left: usize) -> Self {
        Self {
            rows: Vec::new(),
            cells_left,
            formats: CellFormats::new(),
        }
    }

    pub(crate) fn add(&mut self, position: (u32, u32), value: &Data) -> Result<(), TableError> {
        let number_text = |number: f64| match self.formats.get(&position) {
            Some(CellFormat::Percent) => format!("{}%", round_to_digits(100.0 * number, 14)),
            Some(CellFormat::Unit(unit)) => format!("{} {unit}", round_to_digits(number, 15)),
            // A spreadsheet shows 15 digits, and the rest is the rounding error of its formulas.
            None => round_to_digits(number, 15).to_string(),
        };
        let text = match value {
            Data::Float(number) => number_text(*number),
            Data::Int(number) if self.formats.contains_key(&position) => {
                number_text(*number as f64)
            }
            Data::DateTime(date_time) if date_time.as_f64().abs() < MAX_DAYS => {
                date_time_text(date_time)
            }
            Data::DateTimeIso(text) => text.replacen('T', " ", 1),
            Data::DurationIso(text) => iso_days(text).map_or_else(|| text.clone(), clock_text),
            Data::Error(error) => format!("{error} in cell {}", cell_name(position)),
            other => other.to_string(),
        };
        self.add_text(position, text.trim())
    }

    /// Adds a formula with no stored value as text. As a blank, it would silently take a default.
    pub(crate) fn add_uncalculated(&mut self, position: (u32, u32)) -> Result<(), TableError> {
        let text = format!(
            "formula in cell {} with no stored value",
            cell_name(position)
        );
        self.add_text(position, &text)
    }

    fn add_text(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), TableError> {
        let line = row as usize + 1;
        let column = column as usize;
        self.spend(1 + text.len() / BYTES_PER_CELL)?;
        if text.is_empty() {
            return Ok(());
        }
        if column >= MAX_COLUMNS {
            return Err(TableError::TooLarge("1000 columns"));
        }

        let mut row = self
            .rows
            .pop_if(|row| row.line() == line)
            .unwrap_or_else(|| Row::new(line));
        self.spend(column.saturating_sub(row.len()))?;
        while row.len() < column {
            row.push("");
        }
        row.push(text);
        self.rows.push(row);
        Ok(())
    }

    fn spend(&mut self, cells: usize) -> Result<(), TableError> {
        let left = self.cells_left.checked_sub(cells);
        self.cells_left = left.ok_or(TOO_MANY_CELLS)?;
        Ok(())
    }
}

/// The A1-style name of a cell, such as `C3`.
fn cell_name((row, column): (u32, u32)) -> String {
    let mut letters = String::new();
    let mut rest = u64::from(column) + 1;
    while rest > 0 {
        letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    format!("{letters}{}", u64::from(row) + 1)
}

fn date_time_text(date_time: &ExcelDateTime) -> String {
    if date_time.is_duration() || date_time.as_f64() < 1.0 {
        return clock_text(date_time.as_f64());
    }
    let (year, month, day, hour, minute, second, milli) = date_time.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    if (hour, minute, second, milli) == (0, 0, 0, 0) {
        return date;
    }
    let fraction = fraction_text(milli.into());
    format!("{date} {hour:02}:{minute:02}:{second:02}{fraction}")
}

fn clock_text(days: f64) -> String {
    let sign = if days < 0.0 { "-" } else { "" };
    let milliseconds = (days.abs() * MILLISECONDS_PER_DAY).round() as u64;
    let seconds = milliseconds / 1000;
    let fraction = fraction_text(milliseconds % 1000);
    format!(
        "{sign}{}:{:02}:{:02}{fraction}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60
    )
}

fn fraction_text(milliseconds: u64) -> String {
    match milliseconds {
        0 => String::new(),
        _ => format!(".{milliseconds:03}"),
    }
}

/// The days in an OpenDocument duration such as `PT01H30M00S`.
fn iso_days(text: &str) -> Option<f64> {
    let (hours, rest) = text.strip_prefix("PT")?.split_once('H')?;
    let (minutes, seconds) = rest.strip_suffix('S')?.split_once('M')?;
    let minutes = hours.parse::<f64>().ok()? * 60.0 + minutes.parse::<f64>().ok()?;
    let seconds = minutes * 60.0 + seconds.parse::<f64>().ok()?;
    Some(seconds * 1000.0 / MILLISECONDS_PER_DAY)
}
