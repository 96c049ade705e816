//! Records as JSON objects.

use std::io;

use serde::Serializer as _;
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

/// Writes an object a line. A cell with no value is left out.
pub(crate) fn objects(
    bytes: &mut Vec<u8>,
    names: &[String],
    records: impl Iterator<Item = impl AsRef<[Cell]>>,
) -> io::Result<()> {
    for (index, record) in records.enumerate() {
        if index > 0 {
            bytes.extend_from_slice(SEPARATOR);
        }

        let entries = names.iter().zip(record.as_ref());
        let entries = entries.filter(|(_, cell)| has_value(cell));
        Serializer::with_formatter(&mut *bytes, ShortestNumbers).collect_map(entries)?;
    }
    Ok(())
}

#[inline]
fn has_value(cell: &Cell) -> bool {
    !matches!(cell, Cell::Empty) && cell.number().is_none_or(f64::is_finite)
}
