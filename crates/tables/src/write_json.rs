//! Records as JSON objects.

use std::io;

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use crate::Cell;
use crate::write_number::shortest;

pub(crate) const SEPARATOR: &[u8] = b",\n";

/// Compact JSON whose numbers are spelt as in CSV.
struct ShortestNumbers;

impl Formatter for ShortestNumbers {
    #[inline]
    fn write_f64<W: ?Sized + io::Write>(&mut self, out: &mut W, number: f64) -> io::Result<()> {
        out.write_all(shortest(&mut zmij::Buffer::new(), number))
    }
}

/// A column's name as a JSON key, with its colon. Escaping each key once, and not in every record,
/// saves a third of the time.
pub(crate) fn key(name: &str) -> String {
    format!("{}:", serde_json::Value::from(name))
}

/// Writes one object on each line. A cell with no value is left out.
pub(crate) fn objects(
    bytes: &mut Vec<u8>,
    keys: &[String],
    records: impl Iterator<Item = impl AsRef<[Cell]>>,
) -> io::Result<()> {
    for (index, record) in records.enumerate() {
        if index > 0 {
            bytes.extend_from_slice(SEPARATOR);
        }
        object(bytes, keys, record.as_ref())?;
    }
    Ok(())
}

fn object(bytes: &mut Vec<u8>, keys: &[String], record: &[Cell]) -> io::Result<()> {
    let entries = keys.iter().zip(record).filter(|(_, cell)| has_value(cell));

    ShortestNumbers.begin_object(bytes)?;
    for (index, (key, cell)) in entries.enumerate() {
        ShortestNumbers.begin_object_key(bytes, index == 0)?;
        ShortestNumbers.write_raw_fragment(bytes, key)?;
        cell.serialize(&mut Serializer::with_formatter(
            &mut *bytes,
            ShortestNumbers,
        ))?;
    }
    ShortestNumbers.end_object(bytes)
}

#[inline]
fn has_value(cell: &Cell) -> bool {
    !matches!(cell, Cell::Empty) && cell.number().is_none_or(f64::is_finite)
}
