//! The default, human-readable output: a card (one value a line) for a single record, or a grid
//! with the warnings as footnotes for several.

use std::io::{self, Write};

use shearplane_operations::{Digest, Layout, Record, Summary, View};
use shearplane_tables::{Cell, Column, Grid, ShownColumn, UnitSystem, printable, write_card};

/// The number of records to buffer before the grid's columns and widths are fixed. Later records
/// are streamed.
const LAYOUT_RECORDS: usize = 4000;
const MAX_FOOTNOTES: usize = 40;
/// The column groups that are shown with the inputs, below the main results of a single record. The
/// other groups appear only in CSV and JSON.
const BACKGROUND_GROUPS: &[&str] = &["From the table", "Ranges", "Measured"];

pub(crate) struct TextTable {
    layout: Layout,
    columns: Vec<ShownColumn>,
    buffered: Vec<Record>,
    /// The grid, once its heading is written, and the indices of the record columns that it shows.
    grid: Option<(Grid, Vec<usize>)>,
    footnotes: Vec<String>,
}

impl TextTable {
    pub(crate) fn new(layout: Layout, units: UnitSystem) -> Self {
        Self {
            columns: layout
                .columns
                .iter()
                .map(|column| units.show(column))
                .collect(),
            layout,
            buffered: Vec::new(),
            grid: None,
            footnotes: Vec::new(),
        }
    }

    pub(crate) fn write(&mut self, out: &mut dyn Write, records: Vec<Record>) -> io::Result<()> {
        self.buffered.extend(records);
        if self.grid.is_none() && self.buffered.len() >= LAYOUT_RECORDS {
            self.start_grid(out, false)?;
        }
        self.write_rows(out)
    }

    pub(crate) fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let mut caption = None;
        match (&self.buffered[..], &self.grid) {
            ([record], None) if !self.layout.view.answer.is_empty() => {
                return self.write_answer(out, record);
            }
            ([record], None) => return write_record(out, record, &self.columns),
            (records, None) => {
                let digest = self.layout.digest(records);
                if let Some(Digest {
                    rows,
                    caption: text,
                    ..
                }) = digest
                {
                    self.buffered = rows.iter().map(|row| records[*row].clone()).collect();
                    caption = Some(text);
                }
                self.start_grid(out, true)?;
            }
            (_, Some(_)) => {}
        }
        self.write_rows(out)?;

        caption
            .iter()
            .try_for_each(|caption| writeln!(out, "\n{caption}"))?;
        if !self.footnotes.is_empty() {
            writeln!(out)?;
        }
        for (index, note) in self.footnotes.iter().enumerate() {
            writeln!(out, "[{}] {}", index + 1, printable(note))?;
        }
        if self.footnotes.len() == MAX_FOOTNOTES {
            writeln!(out, "[+] further warnings; --format csv has them all")?;
        }
        Ok(())
    }

    /// Writes a single record's main results and warnings, followed by the remaining inputs and the
    /// [`BACKGROUND_GROUPS`].
    fn write_answer(&self, out: &mut dyn Write, record: &Record) -> io::Result<()> {
        if record.error().is_some() {
            return Ok(());
        }
        let View { answer, inputs, .. } = &self.layout.view;
        let shown = |index: usize| (&self.columns[index], &record.cells()[index]);
        let mut titled = Vec::new();
        for (title, indices) in answer {
            for (column, cell) in indices.iter().copied().map(shown) {
                let mut column = column.clone();
                column.column.group = title;
                titled.push((column, cell));
            }
        }
        write_shown(out, titled.iter().map(|(column, cell)| (column, *cell)))?;
        write_warnings(out, record)?;

        writeln!(out)?;
        let is_background = |index: &usize| {
            let is_basis = inputs.contains(index)
                || BACKGROUND_GROUPS.contains(&self.columns[*index].column.group);
            is_basis && answer.iter().all(|(_, indices)| !indices.contains(index))
        };
        write_shown(
            out,
            (0..self.columns.len()).filter(is_background).map(shown),
        )
    }

    /// The non-empty cells of a column in the buffered records.
    fn non_empty_cells(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.buffered
            .iter()
            .map(move |record| &record.cells()[column])
            .filter(|cell| **cell != Cell::Empty)
    }

    /// Writes the constant inputs as a card, and then the heading of a grid for the other columns.
    ///
    /// Unless `seen_all` is set, more records may follow, so every column that could still vary or
    /// be filled is kept in the grid.
    fn start_grid(&mut self, out: &mut dyn Write, seen_all: bool) -> io::Result<()> {
        let columns = &self.columns;
        let View {
            labels,
            inputs,
            varying,
            results,
            ..
        } = &self.layout.view;

        let changes = |column: &usize| {
            let first = self.non_empty_cells(*column).next();
            (!seen_all && varying.contains(column))
                || self
                    .non_empty_cells(*column)
                    .any(|cell| Some(cell) != first)
        };
        let (changing, fixed): (Vec<usize>, Vec<usize>) = inputs.iter().copied().partition(changes);
        let fixed: Vec<_> = fixed
            .into_iter()
            .filter_map(|column| Some((&columns[column], self.non_empty_cells(column).next()?)))
            .collect();
        if !fixed.is_empty() {
            write_shown(out, fixed)?;
            writeln!(out)?;
        }

        let has_content = |column: &&usize| {
            !seen_all
                || self
                    .non_empty_cells(**column)
                    .any(|cell| *cell != Cell::Text("".into()))
        };
        let shown: Vec<usize> = (labels.iter().filter(has_content))
            .chain(&changing)
            .chain(results.iter().filter(has_content))
            .copied()
            .collect();
        let mut columns: Vec<Column> = shown
            .iter()
            .map(|column| columns[*column].column.clone())
            .collect();
        let has_notes = |record: &Record| record.error().is_some() || !record.warnings().is_empty();
        if !seen_all || self.buffered.iter().any(has_notes) {
            columns.push(Column::named("notes", ""));
        }

        let rows: Vec<Vec<Cell>> = self
            .buffered
            .iter()
            .map(|record| shown_cells(record, &shown, &self.columns))
            .collect();
        let grid = Grid::new(&columns, &rows);
        grid.write_heading(out)?;
        self.grid = Some((grid, shown));
        Ok(())
    }

    fn write_rows(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let Some((grid, shown)) = &self.grid else {
            return Ok(());
        };
        for record in self.buffered.drain(..) {
            let notes = match record.error() {
                Some(_) => "error".to_owned(),
                None => record
                    .warnings()
                    .iter()
                    .map(|warning| footnote_mark(&mut self.footnotes, &warning.message))
                    .collect(),
            };
            let mut row = shown_cells(&record, shown, &self.columns);
            row.push(Cell::Text(notes.into()));
            grid.write_row(out, &row)?;
        }
        Ok(())
    }
}

fn write_shown<'a>(
    out: &mut dyn Write,
    values: impl IntoIterator<Item = (&'a ShownColumn, &'a Cell)>,
) -> io::Result<()> {
    let convert = |(shown, cell): (&'a ShownColumn, &Cell)| (&shown.column, shown.cell(cell));
    let values: Vec<(&Column, Cell)> = values.into_iter().map(convert).collect();
    write_card(out, values.iter().map(|(column, cell)| (*column, cell)))
}

fn write_record(out: &mut dyn Write, record: &Record, columns: &[ShownColumn]) -> io::Result<()> {
    // A single failed case has only its error message, which goes to standard error.
    if record.error().is_some() {
        return Ok(());
    }
    write_shown(
        out,
        columns.iter().zip(record.values().map(|(_, cell)| cell)),
    )?;
    write_warnings(out, record)
}

fn write_warnings(out: &mut dyn Write, record: &Record) -> io::Result<()> {
    record
        .warnings()
        .iter()
        .try_for_each(|warning| writeln!(out, "warning: {}", printable(&warning.message)))
}

/// The record's cells at these indices, converted to the display units.
fn shown_cells(record: &Record, indices: &[usize], columns: &[ShownColumn]) -> Vec<Cell> {
    indices
        .iter()
        .map(|index| columns[*index].cell(&record.cells()[*index]))
        .collect()
}

/// The footnote mark for a warning, such as `[2]`. An unseen warning is added to the footnotes, or
/// marked `[+]` if they are full.
fn footnote_mark(footnotes: &mut Vec<String>, warning: &String) -> String {
    if !footnotes.contains(warning) && footnotes.len() < MAX_FOOTNOTES {
        footnotes.push(warning.clone());
    }
    let position = footnotes.iter().position(|note| note == warning);
    position.map_or("[+]".to_owned(), |index| format!("[{}]", index + 1))
}

pub(crate) fn write_grid(
    out: &mut dyn Write,
    columns: &[Column],
    rows: &[Vec<Cell>],
) -> io::Result<()> {
    let grid = Grid::new(columns, rows);
    grid.write_heading(out)?;
    rows.iter().try_for_each(|row| grid.write_row(out, row))
}

pub(crate) fn write_summary(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    writeln!(out, "{}", printable(&summary.title))?;
    write_card(
        out,
        summary
            .values
            .columns
            .iter()
            .zip(summary.values.rows.iter().flatten()),
    )?;
    for table in &summary.tables {
        writeln!(out)?;
        write_grid(out, &table.columns, &table.rows)?;
    }
    Ok(())
}
