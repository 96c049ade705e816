//! The default output: a card for one record, a grid with footnotes for many.

use std::io::{self, Write};

use shearplane_tables::{Cell, Column, Grid, printable, write_card};

use super::View;

/// The grid is laid out from this many records; later ones stream through it.
const LAYOUT_RECORDS: usize = 4000;
const MOST_FOOTNOTES: usize = 40;

pub(crate) struct People {
    columns: Vec<Column>,
    view: View,
    waiting: Vec<Vec<Cell>>,
    /// The grid, and the record's columns that it shows.
    grid: Option<(Grid, Vec<usize>)>,
    footnotes: Vec<String>,
}

impl People {
    pub(crate) fn new(columns: &[Column], view: View) -> Self {
        Self {
            columns: columns.to_vec(),
            view,
            waiting: Vec::new(),
            grid: None,
            footnotes: Vec::new(),
        }
    }

    pub(crate) fn write(&mut self, out: &mut dyn Write, records: Vec<Vec<Cell>>) -> io::Result<()> {
        self.waiting.extend(records);
        if self.grid.is_none() && self.waiting.len() >= LAYOUT_RECORDS {
            self.start_grid(out, false)?;
        }
        self.write_rows(out)
    }

    pub(crate) fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        if let ([record], None) = (&self.waiting[..], &self.grid) {
            // A lone failure has nothing to show but its message, which goes to standard error.
            let [values @ .., Cell::List(warnings), Cell::Empty] = &record[..] else {
                return Ok(());
            };
            write_card(out, self.columns.iter().zip(values))?;
            return warnings
                .iter()
                .try_for_each(|warning| writeln!(out, "warning: {}", printable(warning)));
        }
        if self.grid.is_none() {
            self.start_grid(out, true)?;
        }
        self.write_rows(out)?;
        for (index, note) in self.footnotes.iter().enumerate() {
            writeln!(
                out,
                "{}[{}] {}",
                if index == 0 { "\n" } else { "" },
                index + 1,
                printable(note)
            )?;
        }
        if self.footnotes.len() == MOST_FOOTNOTES {
            writeln!(out, "[+] further warnings; --format csv has them all")?;
        }
        Ok(())
    }

    fn start_grid(&mut self, out: &mut dyn Write, seen_all: bool) -> io::Result<()> {
        let View {
            labels,
            inputs,
            varying,
            results,
        } = &self.view;
        let filled = |column: usize| {
            self.waiting
                .iter()
                .map(move |record| &record[column])
                .filter(|cell| **cell != Cell::Empty)
        };
        let changes = |column: &usize| {
            (!seen_all && varying.contains(column))
                || filled(*column).any(|cell| Some(cell) != filled(*column).next())
        };
        let (changing, fixed): (Vec<usize>, Vec<usize>) = inputs.iter().copied().partition(changes);
        let fixed: Vec<_> = fixed
            .into_iter()
            .filter_map(|column| Some((&self.columns[column], filled(column).next()?)))
            .collect();
        if !fixed.is_empty() {
            write_card(out, fixed)?;
            writeln!(out)?;
        }
        let results = results
            .iter()
            .filter(|column| !seen_all || filled(**column).next().is_some());
        let has_text = |column: &&usize| {
            !seen_all || filled(**column).any(|cell| *cell != Cell::Text("".into()))
        };
        let shown: Vec<usize> = labels
            .iter()
            .filter(has_text)
            .chain(&changing)
            .chain(results)
            .copied()
            .collect();
        let mut columns: Vec<Column> = shown
            .iter()
            .map(|column| self.columns[*column].clone())
            .collect();
        if !seen_all || self.waiting.iter().any(|record| !matches!(&record[..], [.., Cell::List(warnings), Cell::Empty] if warnings.is_empty())) {
            columns.push(Column::named("notes", ""));
        }
        let rows: Vec<Vec<Cell>> = self
            .waiting
            .iter()
            .map(|record| pick(record, &shown))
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
            let notes = match &record[..] {
                [.., Cell::Text(_)] => "error".to_owned(),
                [.., Cell::List(warnings), _] => warnings
                    .iter()
                    .map(|warning| mark(&mut self.footnotes, warning))
                    .collect(),
                _ => String::new(),
            };
            let mut row = pick(&record, shown);
            row.push(Cell::Text(notes.into()));
            grid.write_row(out, &row)?;
        }
        Ok(())
    }
}

fn pick(record: &[Cell], columns: &[usize]) -> Vec<Cell> {
    columns
        .iter()
        .map(|column| record[*column].clone())
        .collect()
}

fn mark(footnotes: &mut Vec<String>, warning: &String) -> String {
    if !footnotes.contains(warning) && footnotes.len() < MOST_FOOTNOTES {
        footnotes.push(warning.clone());
    }
    footnotes
        .iter()
        .position(|note| note == warning)
        .map_or("[+]".to_owned(), |index| format!("[{}]", index + 1))
}
