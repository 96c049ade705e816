//! Writes records in the chosen format.

use std::io::Write;
use std::path::Path;

use clap::ArgMatches;
use shearplane_tables::{Cell, Column, Encoder, Format};

use super::people::People;
use super::{Layout, Output, Tally};
use crate::failure::{Failure, Status, say};
use crate::input::Source;

/// Which columns a table for people shows when there are many records.
#[derive(Debug, Clone, Default)]
pub(crate) struct View {
    /// Always shown first.
    pub(crate) labels: Vec<usize>,
    /// Shown above the grid where they do not change, and in it where they do.
    pub(crate) inputs: Vec<usize>,
    /// The inputs that could change in records not yet seen.
    pub(crate) varying: Vec<usize>,
    pub(crate) results: Vec<usize>,
}

impl View {
    /// The last two columns of every record.
    pub(crate) fn closing_columns() -> [Column; 2] {
        [Column::named("warnings", ""), Column::named("error", "")]
    }

    pub(crate) fn closing_cells(warnings: Vec<String>, error: Option<String>) -> [Cell; 2] {
        [
            Cell::List(warnings),
            error.map_or(Cell::Empty, |error| Cell::Text(error.into())),
        ]
    }
}

/// Records ready to write.
pub(crate) enum Records {
    Encoded(Vec<u8>),
    Plain(Vec<Vec<Cell>>),
}

impl Records {
    /// The records, unless they are already encoded.
    pub(crate) fn plain(&self) -> &[Vec<Cell>] {
        if let Self::Plain(records) = self {
            records
        } else {
            &[]
        }
    }

    pub(crate) fn new(encoder: Option<&Encoder>, records: Vec<Vec<Cell>>) -> Self {
        match encoder {
            Some(encoder) => Self::Encoded(encoder.encode(&records)),
            None => Self::Plain(records),
        }
    }
}

/// The format asked for, or the one that the output file's ending implies; `None` is for people.
pub(crate) fn format_of(
    matches: &ArgMatches,
    output: Option<&Path>,
) -> Result<Option<Format>, Failure> {
    let ending = output
        .and_then(Path::extension)
        .map(|ending| ending.to_string_lossy().to_lowercase());
    match matches
        .get_one::<String>("format")
        .or(ending.as_ref())
        .map(String::as_str)
    {
        Some("csv") => Ok(Some(Format::Csv)),
        Some("json") => Ok(Some(Format::Json)),
        Some("xlsx" | "xls") => Err(Failure::at(
            "--output",
            "workbooks are not written; a spreadsheet opens a .csv file",
        )),
        _ => Ok(None),
    }
}

pub(crate) struct Sink {
    output: Output,
    pub(crate) encoder: Option<Encoder>,
    people: People,
    to_file: bool,
    started: bool,
}

impl Sink {
    pub(crate) fn open(
        format: Option<Format>,
        path: Option<&Path>,
        columns: &[Column],
        view: View,
    ) -> Result<Self, Failure> {
        let encoder = format.map(|format| Encoder::new(format, columns));
        Ok(Self {
            output: Output::open(path)?,
            encoder,
            people: People::new(columns, view),
            to_file: path.is_some(),
            started: false,
        })
    }

    pub(crate) fn write(&mut self, records: Records) -> Result<(), Failure> {
        match (records, &self.encoder) {
            (Records::Plain(records), None) => self.people.write(&mut self.output, records)?,
            (Records::Plain(records), encoder) => {
                return self.write(Records::new(encoder.as_ref(), records));
            }
            (Records::Encoded(bytes), encoder) => {
                let lead = |encoder: &Encoder| {
                    if self.started {
                        encoder.separator().to_vec()
                    } else {
                        encoder.opening()
                    }
                };
                self.output
                    .write_all(&encoder.as_ref().map(lead).unwrap_or_default())?;
                self.output.write_all(&bytes)?;
            }
        }
        self.started = true;
        Ok(())
    }

    /// Ends the document, and says on standard error how the run went.
    pub(crate) fn close(
        self,
        tally: &Tally,
        source: &Source,
        layout: &Layout,
    ) -> Result<Status, Failure> {
        let unread = self.encoder.is_some() || self.to_file;
        self.finish(tally.solved > 0)?;
        if unread {
            tally.say_warnings(&source.warnings().collect::<Vec<_>>());
        }
        Ok(tally.say_errors(&layout.columns, &layout.comparisons))
    }

    /// Ends the document. A run that solved nothing leaves an existing file as it was.
    pub(crate) fn finish(mut self, solved_any: bool) -> Result<(), Failure> {
        if let Some(kept) = self.output.replaces().filter(|_| !solved_any) {
            say(
                "note",
                format!(
                    "nothing was solved, so {} is left as it was",
                    kept.display()
                ),
            );
            return Ok(());
        }
        match &self.encoder {
            Some(encoder) => self.output.write_all(encoder.closing())?,
            None => self.people.finish(&mut self.output)?,
        }
        self.output.finish()
    }
}
