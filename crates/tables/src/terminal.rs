//! Tables for the terminal: a card for one record, and a grid for many.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::iter::repeat_n;

use shearplane_units::significant;

use crate::{Cell, Column};

/// The text with its control characters replaced by spaces, so that a file cannot send escape
/// sequences to the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// Formats a cell for display. A number has four significant digits, or up to seven if those give
/// it exactly, as they do a value that a user typed. A computed percentage has one decimal.
fn shown(cell: &Cell, column: &Column) -> String {
    match cell {
        Cell::Number(number) if column.unit == "%" => format!("{number:.1}"),
        Cell::Number(number) | Cell::Assumed(number) if number.is_finite() => {
            let typed = shearplane_units::round_to_digits(*number, 7) == *number;
            significant(
                if number.abs() < 1e-11 { 0.0 } else { *number },
                if typed { 7 } else { 4 },
            )
        }
        Cell::Text(text) => printable(text),
        Cell::List(texts) => printable(&texts.join("; ")),
        _ => String::new(),
    }
}

/// Formats a number with this many decimals, and no sign on a zero. It is printed as an integer,
/// which is several times faster than a float.
fn fixed(number: f64, decimals: usize) -> String {
    let units = (number * 10f64.powi(decimals as i32)).round();
    let mut text = String::with_capacity(24);
    let _ = write!(
        text,
        "{}{:02$}",
        if units < 0.0 { "-" } else { "" },
        units.abs() as u64,
        decimals + 1
    );
    if decimals > 0 {
        text.insert(text.len() - decimals, '.');
    }
    text
}

fn width(text: &str) -> usize {
    text.chars().count()
}

/// Writes one record, with one value on each line under its group's heading. Empty cells are left
/// out.
///
/// # Errors
///
/// If writing to `out` fails.
pub fn write_card<'a>(
    out: &mut dyn Write,
    entries: impl IntoIterator<Item = (&'a Column, &'a Cell)>,
) -> io::Result<()> {
    let entries: Vec<_> = entries
        .into_iter()
        .filter(|(_, cell)| **cell != Cell::Empty)
        .collect();
    let labels = entries
        .iter()
        .map(|(column, _)| width(&column.label))
        .max()
        .unwrap_or(0)
        .min(40);

    let mut groups: Vec<&str> = Vec::new();
    for (column, _) in &entries {
        if !groups.contains(&column.group) {
            groups.push(column.group);
        }
    }

    for group in groups {
        writeln!(out, "{group}")?;
        for (column, cell) in entries.iter().filter(|(column, _)| column.group == group) {
            let assumed = if matches!(cell, Cell::Assumed(_)) {
                "(assumed)"
            } else {
                ""
            };
            let label = printable(&column.label);
            let value = shown(cell, column);
            let line = format!(
                "  {label:<labels$}  {value:>9} {:<7} {assumed}",
                column.unit
            );
            writeln!(out, "{}", line.trim_end())?;
        }
    }
    Ok(())
}

/// A grid whose widths are set by its first rows, so that the rest can stream.
#[derive(Debug, Clone)]
pub struct Grid {
    columns: Vec<GridColumn>,
}

#[derive(Debug, Clone)]
struct GridColumn {
    column: Column,
    heading: Vec<String>,
    width: usize,
    /// The fixed number of decimals, for a column of computed numbers.
    decimals: Option<usize>,
    is_text: bool,
}

impl GridColumn {
    fn shown(&self, cell: &Cell) -> String {
        match (cell.number(), self.decimals) {
            (Some(number), Some(decimals)) if number.abs() < 1e10 => fixed(number, decimals),
            _ => shown(cell, &self.column),
        }
    }
}

impl Grid {
    /// Lays out the columns to fit these rows.
    pub fn new(columns: &[Column], rows: &[Vec<Cell>]) -> Self {
        let columns = columns.iter().enumerate().map(|(index, column)| {
            let cells = || rows.iter().filter_map(move |row| row.get(index));
            let numbers = || cells().filter_map(Cell::number);
            let computed =
                numbers().any(|number| shearplane_units::round_to_digits(number, 7) != number);
            let largest = numbers().map(f64::abs).fold(1e-9, f64::max);
            let decimals = if column.unit == "%" {
                1
            } else {
                (3.0 - largest.log10().floor()).clamp(0.0, 7.0) as usize
            };

            let mut grid_column = GridColumn {
                column: column.clone(),
                heading: Vec::new(),
                width: 0,
                decimals: computed.then_some(decimals),
                is_text: numbers().next().is_none(),
            };
            let label = printable(&column.label);
            let words = label.split(' ').chain([column.unit]).map(width);
            grid_column.width = cells()
                .map(|cell| width(&grid_column.shown(cell)).min(120))
                .chain(words)
                .max()
                .unwrap_or(0);

            for word in label.split(' ') {
                match grid_column.heading.last_mut() {
                    Some(line) if width(line) + 1 + width(word) <= grid_column.width => {
                        *line = format!("{line} {word}")
                    }
                    _ => grid_column.heading.push(word.to_owned()),
                }
            }
            grid_column.heading.push(column.unit.to_owned());
            grid_column
        });
        Self {
            columns: columns.collect(),
        }
    }

    /// Writes the labels, the units and a rule.
    ///
    /// # Errors
    ///
    /// If writing to `out` fails.
    pub fn write_heading(&self, out: &mut dyn Write) -> io::Result<()> {
        let height = self
            .columns
            .iter()
            .map(|column| column.heading.len())
            .max()
            .unwrap_or(0);
        for above in (0..height).rev() {
            let word = |column: &GridColumn| {
                column
                    .heading
                    .iter()
                    .rev()
                    .nth(above)
                    .cloned()
                    .unwrap_or_default()
            };
            if self.columns.iter().any(|column| !word(column).is_empty()) {
                self.write_line(out, self.columns.iter().map(word))?;
            }
        }
        self.write_line(
            out,
            self.columns.iter().map(|column| "─".repeat(column.width)),
        )
    }

    /// Writes one row.
    ///
    /// # Errors
    ///
    /// If writing to `out` fails.
    pub fn write_row(&self, out: &mut dyn Write, row: &[Cell]) -> io::Result<()> {
        self.write_line(
            out,
            self.columns
                .iter()
                .zip(row)
                .map(|(column, cell)| column.shown(cell)),
        )
    }

    fn write_line(
        &self,
        out: &mut dyn Write,
        texts: impl Iterator<Item = String>,
    ) -> io::Result<()> {
        let mut line = String::with_capacity(256);
        for (column, text) in self.columns.iter().zip(texts) {
            let padding = column.width.saturating_sub(width(&text));
            let before = if column.is_text { 0 } else { padding };
            line.extend(repeat_n(' ', before));
            line += &text;
            line.extend(repeat_n(' ', padding - before + 2));
        }
        writeln!(out, "{}", line.trim_end())
    }
}
