//! Records as bytes, in a format for programs.

use crate::{Cell, Column, write_csv, write_json};

/// Room for a cell with all of its digits, so that a run's buffer seldom grows.
const BYTES_PER_CELL: usize = 32;

/// A format for programs. Both keep every digit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A header line, then a line a record.
    Csv,
    /// An array of flat objects.
    Json,
}

/// Turns records into bytes. A document is the opening, the records with the separator between
/// them, and the closing; so threads can encode their own runs of records.
#[derive(Debug, Clone)]
pub struct Encoder {
    format: Format,
    names: Vec<String>,
}

impl Encoder {
    /// An encoder for records with these columns.
    pub fn new(format: Format, columns: &[Column]) -> Self {
        let name = |column: &Column| match format {
            Format::Csv => column.name.clone(),
            Format::Json => write_json::key(&column.name),
        };
        let names = columns.iter().map(name).collect();
        Self { format, names }
    }

    /// What precedes the first record.
    pub fn opening(&self) -> Vec<u8> {
        match self.format {
            Format::Csv => {
                let heading = |name: &String| Cell::Text(name.clone().into());
                self.encode([Vec::from_iter(self.names.iter().map(heading))])
            }
            Format::Json => b"[\n".to_vec(),
        }
    }

    /// What stands between two runs of records.
    pub fn separator(&self) -> &'static [u8] {
        match self.format {
            Format::Csv => b"",
            Format::Json => write_json::SEPARATOR,
        }
    }

    /// What follows the last record.
    pub fn closing(&self) -> &'static [u8] {
        match self.format {
            Format::Csv => b"",
            Format::Json => b"\n]\n",
        }
    }

    /// A run of records.
    pub fn encode(&self, records: impl IntoIterator<Item = impl AsRef<[Cell]>>) -> Vec<u8> {
        let records = records.into_iter();
        let cells = records.size_hint().0 * self.names.len();
        let mut bytes = Vec::with_capacity(cells * BYTES_PER_CELL);

        let written = match self.format {
            Format::Csv => write_csv::lines(&mut bytes, records),
            Format::Json => write_json::objects(&mut bytes, &self.names, records),
        };
        debug_assert!(written.is_ok(), "writing to memory cannot fail");
        bytes
    }
}
