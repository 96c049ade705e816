//! Records as lines of CSV.
//!
//! A spreadsheet may split at semicolons or tabs, so a field that holds either is quoted too.

use std::io;

use csv::{ByteRecord, Writer, WriterBuilder};

use crate::Cell;
use crate::write_number::shortest;

/// Writes one line for each record.
pub(crate) fn lines(
    bytes: &mut Vec<u8>,
    records: impl Iterator<Item = impl AsRef<[Cell]>>,
) -> io::Result<()> {
    let mut line = Line::default();
    let mut writer = writer_quoting(b';', bytes);

    for record in records {
        line.fill(record.as_ref());
        if line.has_tab || line.fields.as_slice().is_empty() {
            let bytes = writer.into_inner().map_err(|error| error.into_error())?;
            write_field_by_field(bytes, &line.fields)?;
            writer = writer_quoting(b';', bytes);
        } else {
            writer.write_byte_record(&line.fields)?;
        }
    }
    writer.flush()
}

/// A CSV writer that also quotes any field containing `byte`. Declaring the byte as the comment
/// character has that effect.
fn writer_quoting(byte: u8, bytes: &mut Vec<u8>) -> Writer<&mut Vec<u8>> {
    WriterBuilder::new()
        .flexible(true)
        .comment(Some(byte))
        .from_writer(bytes)
}

/// Writes the rare line that one `csv` writer cannot: a writer quotes for a semicolon or for a tab
/// but not for both, and it writes a lone blank field as `""`.
fn write_field_by_field(bytes: &mut Vec<u8>, fields: &ByteRecord) -> io::Result<()> {
    for (index, field) in fields.iter().enumerate() {
        if index > 0 {
            bytes.push(b',');
        }
        if field.is_empty() {
            continue;
        }

        let quoted = if field.contains(&b'\t') { b'\t' } else { b';' };
        let mut writer = writer_quoting(quoted, bytes);
        writer.write_record([field])?;
        writer.into_inner().map_err(|error| error.into_error())?;
        // This drops the line end of the one-field record.
        bytes.pop();
    }
    bytes.push(b'\n');
    Ok(())
}

/// The fields of one record, in buffers that the next record uses again.
#[derive(Default)]
struct Line {
    fields: ByteRecord,
    has_tab: bool,
    joined: String,
}

impl Line {
    fn fill(&mut self, record: &[Cell]) {
        self.fields.clear();
        self.has_tab = false;

        let mut digits = zmij::Buffer::new();
        for cell in record {
            let text = match cell {
                Cell::Number(number) | Cell::Assumed(number) if number.is_finite() => {
                    self.fields.push_field(shortest(&mut digits, *number));
                    continue;
                }
                Cell::Empty | Cell::Number(_) | Cell::Assumed(_) => {
                    self.fields.push_field(b"");
                    continue;
                }
                Cell::Text(text) => text,
                Cell::List(texts) => join(&mut self.joined, texts),
            };

            self.has_tab |= text.contains('\t');
            if is_formula(text) {
                // A leading apostrophe stops a spreadsheet from running the text as a formula.
                self.fields.push_field(format!("'{text}").as_bytes());
            } else {
                self.fields.push_field(text.as_bytes());
            }
        }
    }
}

fn join<'a>(buffer: &'a mut String, texts: &[String]) -> &'a str {
    buffer.clear();
    for (index, text) in texts.iter().enumerate() {
        if index > 0 {
            buffer.push_str("; ");
        }
        buffer.push_str(text);
    }
    buffer
}

/// Whether a spreadsheet would run this cell as a formula.
fn is_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@'])
        && text.len() > 1
        && !text.parse::<f64>().is_ok_and(f64::is_finite)
}
