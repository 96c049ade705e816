//! The default output: a card for one record, a grid with footnotes for many.

use std::io::{self, Write};

use shearplane_operations::{Digest, Layout, Record, Summary, View};
use shearplane_tables::{Cell, Column, Grid, ShownColumn, UnitSystem, printable, write_card};

/// The grid is laid out from this many records; later ones stream through it.
const LAYOUT_RECORDS: usize = 4000;
const MAX_FOOTNOTES: usize = 40;
/// The groups of columns that follow an answer, beside the inputs. CSV and JSON have the rest.
const BACKGROUND: &[&str] = &["From the table", "Ranges", "Measured"];

pub(crate) struct People {
    layout: Layout,
    columns: Vec<ShownColumn>,
    waiting: Vec<Record>,
    /// The grid, and the record's columns that it shows.
    grid: Option<(Grid, Vec<usize>)>,
    footnotes: Vec<String>,
}

impl People {
    pub(crate) fn new(layout: Layout, units: UnitSystem) -> Self {
        Self {
            columns: layout
                .columns
                .iter()
                .map(|column| units.show(column))
                .collect(),
            layout,
            waiting: Vec::new(),
            grid: None,
            footnotes: Vec::new(),
        }
    }

    pub(crate) fn write(&mut self, out: &mut dyn Write, records: Vec<Record>) -> io::Result<()> {
        self.waiting.extend(records);
        if self.grid.is_none() && self.waiting.len() >= LAYOUT_RECORDS {
            self.start_grid(out, false)?;
        }
        self.write_rows(out)
    }

    pub(crate) fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let mut caption = None;
        match (&self.waiting[..], &self.grid) {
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
                    self.waiting = rows.iter().map(|row| records[*row].clone()).collect();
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

    /// The answer with its warnings, and then what it rests on: the other inputs, and the ranges.
    fn write_answer(&self, out: &mut dyn Write, record: &Record) -> io::Result<()> {
        if record.error().is_some() {
            return Ok(());
        }
        let View { answer, inputs, .. } = &self.layout.view;
        let shown = |place: usize| (&self.columns[place], &record.cells()[place]);
        let mut titled = Vec::new();
        for (title, places) in answer {
            for (column, cell) in places.iter().copied().map(shown) {
                let mut column = column.clone();
                column.column.group = title;
                titled.push((column, cell));
            }
        }
        write_shown(out, titled.iter().map(|(column, cell)| (column, *cell)))?;
        write_warnings(out, record)?;

        writeln!(out)?;
        let is_background = |place: &usize| {
            let is_basis =
                inputs.contains(place) || BACKGROUND.contains(&self.columns[*place].column.group);
            is_basis && answer.iter().all(|(_, places)| !places.contains(place))
        };
        write_shown(
            out,
            (0..self.columns.len()).filter(is_background).map(shown),
        )
    }

    /// A column's cells in the waiting records, but for the empty ones.
    fn filled(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.waiting
            .iter()
            .map(move |record| &record.cells()[column])
            .filter(|cell| **cell != Cell::Empty)
    }

    /// Writes the inputs that do not change, and the heading of a grid for the rest.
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
            let first = self.filled(*column).next();
            (!seen_all && varying.contains(column))
                || self.filled(*column).any(|cell| Some(cell) != first)
        };
        let (changing, fixed): (Vec<usize>, Vec<usize>) = inputs.iter().copied().partition(changes);
        let fixed: Vec<_> = fixed
            .into_iter()
            .filter_map(|column| Some((&columns[column], self.filled(column).next()?)))
            .collect();
        if !fixed.is_empty() {
            write_shown(out, fixed)?;
            writeln!(out)?;
        }

        let has_content = |column: &&usize| {
            !seen_all
                || self
                    .filled(**column)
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
        if !seen_all || self.waiting.iter().any(has_notes) {
            columns.push(Column::named("notes", ""));
        }

        let rows: Vec<Vec<Cell>> = self
            .waiting
            .iter()
            .map(|record| pick(record, &shown, &self.columns))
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
        for record in self.waiting.drain(..) {
            let notes = match record.error() {
                Some(_) => "error".to_owned(),
                None => record
                    .warnings()
                    .iter()
                    .map(|warning| mark(&mut self.footnotes, &warning.message))
                    .collect(),
            };
            let mut row = pick(&record, shown, &self.columns);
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
    // A lone failure has nothing to show but its message, which goes to standard error.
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

fn pick(record: &Record, places: &[usize], columns: &[ShownColumn]) -> Vec<Cell> {
    places
        .iter()
        .map(|place| columns[*place].cell(&record.cells()[*place]))
        .collect()
}

fn mark(footnotes: &mut Vec<String>, warning: &String) -> String {
    if !footnotes.contains(warning) && footnotes.len() < MAX_FOOTNOTES {
        footnotes.push(warning.clone());
    }
    let place = footnotes.iter().position(|note| note == warning);
    place.map_or("[+]".to_owned(), |index| format!("[{}]", index + 1))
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
