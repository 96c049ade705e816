//! Encodes records in a machine-readable format.

use crate::{Cell, Column, write_csv, write_json};

/// Bytes reserved for each cell: enough for a number with all its digits, so that the buffer seldom
/// grows.
const BYTES_PER_CELL: usize = 32;

/// A machine-readable output format. Both formats keep every digit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A header line, then one line for each record.
    Csv,
    /// An array of flat objects.
    Json,
}

/// Encodes records as bytes. A document is the opening, batches of records with the separator
/// between them, and the closing, so threads can encode their batches independently.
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

    /// The bytes before the first record.
    pub fn opening(&self) -> Vec<u8> {
        match self.format {
            Format::Csv => {
                let heading = |name: &String| Cell::Text(name.clone().into());
                self.encode([Vec::from_iter(self.names.iter().map(heading))])
            }
            Format::Json => b"[\n".to_vec(),
        }
    }

    /// The bytes between two batches of records.
    pub fn separator(&self) -> &'static [u8] {
        match self.format {
            Format::Csv => b"",
            Format::Json => write_json::SEPARATOR,
        }
    }

    /// The bytes after the last record.
    pub fn closing(&self) -> &'static [u8] {
        match self.format {
            Format::Csv => b"",
            Format::Json => b"\n]\n",
        }
    }

    /// Encodes a batch of records.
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
