//! Tables for people: a card for one record, a grid for many.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::iter::repeat_n;

use shearplane_units::significant;

use crate::{Cell, Column};

/// Text with its control characters replaced, so that a file cannot drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// Four digits, unless a few more give back exactly what a user typed.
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

/// A number with so many decimals, and no sign on a zero. Integers print several times faster
/// than floats.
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

/// Writes values one a line, under their groups' headings. Empty cells are left out.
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
    /// Decimals, for a column of computed numbers.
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

            let mut laid = GridColumn {
                column: column.clone(),
                heading: Vec::new(),
                width: 0,
                decimals: computed.then_some(decimals),
                is_text: numbers().next().is_none(),
            };
            let label = printable(&column.label);
            let words = label.split(' ').chain([column.unit]).map(width);
            laid.width = cells()
                .map(|cell| width(&laid.shown(cell)).min(120))
                .chain(words)
                .max()
                .unwrap_or(0);

            for word in label.split(' ') {
                match laid.heading.last_mut() {
                    Some(line) if width(line) + 1 + width(word) <= laid.width => {
                        *line = format!("{line} {word}")
                    }
                    _ => laid.heading.push(word.to_owned()),
                }
            }
            laid.heading.push(column.unit.to_owned());
            laid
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
