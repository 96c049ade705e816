//! Writes records in the chosen format.

use std::io::Write;
use std::path::Path;

use clap::ArgMatches;
use shearplane_operations::{Comparison, Layout, Record};
use shearplane_tables::{Cell, Encoder, Format, UnitSystem};

use crate::failure::{Failure, Status, say};
use crate::output::Output;
use crate::tally::Tally;
use crate::text_table::TextTable;

/// The format from `--format`, or else from the output file's extension. `None` means the
/// human-readable table.
pub(crate) fn format_of(
    matches: &ArgMatches,
    output: Option<&Path>,
) -> Result<Option<Format>, Failure> {
    let extension = output
        .and_then(Path::extension)
        .map(|extension| extension.to_string_lossy().to_lowercase());
    match matches
        .get_one::<String>("format")
        .or(extension.as_ref())
        .map(String::as_str)
    {
        Some("csv") => Ok(Some(Format::Csv)),
        Some("json") => Ok(Some(Format::Json)),
        Some("xlsx" | "xls") => Err(Failure::at(
            "--output",
            "Excel workbooks cannot be written; write a .csv file, which a spreadsheet opens",
        )),
        _ => Ok(None),
    }
}

/// Encodes these rows as a complete CSV or JSON document.
pub(crate) fn encode(encoder: &Encoder, rows: &[Vec<Cell>]) -> Vec<u8> {
    [&encoder.opening(), &encoder.encode(rows), encoder.closing()].concat()
}

/// Consecutive records, tallied and ready to write.
pub(crate) struct Chunk {
    tally: Tally,
    content: Content,
}

enum Content {
    Encoded(Vec<u8>),
    Records(Vec<Record>),
}

impl Chunk {
    pub(crate) fn new(
        records: Vec<Record>,
        encoder: Option<&Encoder>,
        comparisons: &[Comparison],
    ) -> Self {
        Self {
            tally: Tally::of(&records, comparisons),
            content: match encoder {
                Some(encoder) => Content::Encoded(encoder.encode(&records)),
                None => Content::Records(records),
            },
        }
    }
}

/// Writes a run's records to its output, and tallies their failures and warnings.
pub(crate) struct Sink {
    output: Output,
    layout: Layout,
    pub(crate) encoder: Option<Encoder>,
    text_table: TextTable,
    tally: Tally,
    to_file: bool,
    is_started: bool,
}

impl Sink {
    pub(crate) fn open(
        format: Option<Format>,
        path: Option<&Path>,
        layout: &Layout,
        units: UnitSystem,
    ) -> Result<Self, Failure> {
        Ok(Self {
            output: Output::open(path)?,
            layout: layout.clone(),
            encoder: format.map(|format| Encoder::new(format, &layout.columns)),
            text_table: TextTable::new(layout.clone(), units),
            tally: Tally::default(),
            to_file: path.is_some(),
            is_started: false,
        })
    }

    pub(crate) fn write(&mut self, chunk: Chunk) -> Result<(), Failure> {
        self.tally.add(chunk.tally);
        match &self.encoder {
            Some(encoder) if self.is_started => self.output.write_all(encoder.separator())?,
            Some(encoder) => self.output.write_all(&encoder.opening())?,
            None => {}
        }
        self.is_started = true;

        match chunk.content {
            Content::Encoded(bytes) => self.output.write_all(&bytes)?,
            Content::Records(records) => self.text_table.write(&mut self.output, records)?,
        }
        Ok(())
    }

    /// Writes all of a run's records at once.
    pub(crate) fn with(mut self, records: Vec<Record>) -> Result<Self, Failure> {
        self.write(Chunk::new(
            records,
            self.encoder.as_ref(),
            &self.layout.comparisons,
        ))?;
        Ok(self)
    }

    /// Ends the document, and prints the run's warnings and errors on standard error. Warnings that
    /// are in `printed` are not repeated.
    pub(crate) fn close(self, printed: &[String]) -> Result<Status, Failure> {
        // The readable table on standard output already shows its warnings.
        let repeats_warnings = self.encoder.is_some() || self.to_file;
        let layout = self.layout.clone();
        let tally = self.finish()?;
        if repeats_warnings {
            tally.print_warnings(printed);
        }
        Ok(tally.print_errors(&layout))
    }

    /// Ends the document. A run that solved nothing leaves an existing file as it was.
    pub(crate) fn finish(mut self) -> Result<Tally, Failure> {
        if let Some(kept) = self.output.replaces().filter(|_| self.tally.solved == 0) {
            say(
                "note",
                format!(
                    "nothing was solved, so {} is left as it was",
                    kept.display()
                ),
            );
            return Ok(self.tally);
        }

        match &self.encoder {
            Some(encoder) => self.output.write_all(encoder.closing())?,
            None => self.text_table.finish(&mut self.output)?,
        }
        self.output.finish()?;
        Ok(self.tally)
    }
}
