//! Records, and their encoding as CSV and JSON.

use std::borrow::Cow;

use serde::{Serialize, Serializer};
use shearplane_units::Dimension;

/// One value of a record.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// No value: blank in CSV, left out of JSON.
    #[default]
    Empty,
    /// A number in its column's workshop unit. One that is not finite is written as no value.
    Number(f64),
    /// A number that the user did not give. Tables for people mark it.
    Assumed(f64),
    /// Text.
    Text(Cow<'static, str>),
    /// Several texts: an array in JSON, joined by semicolons in CSV.
    List(Vec<String>),
}

impl Cell {
    /// Its number, if it has one.
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) | Self::Assumed(number) => Some(*number),
            _ => None,
        }
    }
}

/// A number, a string or an array of strings. An empty cell, or a number that is not finite, is none.
impl Serialize for Cell {
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) | Self::Assumed(number) if number.is_finite() => {
                // Adding zero turns −0 into 0.
                serializer.serialize_f64(number + 0.0)
            }
            Self::Empty | Self::Number(_) | Self::Assumed(_) => serializer.serialize_none(),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(texts) => texts.serialize(serializer),
        }
    }
}

/// One field of the records.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// Its name in CSV and JSON, which ends in its unit.
    pub name: String,
    /// Its name for people.
    pub label: String,
    /// Its unit for people; may be empty.
    pub unit: &'static str,
    /// The heading that it stands under in a table for people.
    pub group: &'static str,
}

impl Column {
    /// The column of a quantity: `edge_radius` and a length make `edge_radius_mm`.
    pub fn quantity(stem: &str, dimension: Dimension, group: &'static str) -> Self {
        let (stem, suffix) = (stem.replace('-', "_"), dimension.suffix());
        let name = if suffix.is_empty() || stem == suffix {
            stem.clone()
        } else {
            format!("{stem}_{suffix}")
        };
        Self {
            name,
            label: stem.replace('_', " "),
            unit: dimension.symbol(),
            group,
        }
    }

    /// A column whose name is used as it is.
    pub fn named(name: &str, group: &'static str) -> Self {
        Self {
            name: name.to_owned(),
            label: name.to_owned(),
            unit: "",
            group,
        }
    }

    /// A column of percentages: `error` makes `error_percent`.
    pub fn percent(stem: &str, group: &'static str) -> Self {
        Self {
            name: format!("{stem}_percent"),
            label: stem.replace('_', " "),
            unit: "%",
            group,
        }
    }
}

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
            Format::Json => format!("{}:", serde_json::Value::from(column.name.as_str())),
        };
        Self {
            format,
            names: columns.iter().map(name).collect(),
        }
    }

    /// What precedes the first record.
    pub fn opening(&self) -> Vec<u8> {
        match self.format {
            Format::Csv => self.encode([self
                .names
                .iter()
                .map(|name| Cell::Text(name.clone().into()))
                .collect::<Vec<_>>()]),
            Format::Json => b"[\n".to_vec(),
        }
    }

    /// What stands between two runs of records.
    pub fn separator(&self) -> &'static [u8] {
        if self.format == Format::Json {
            b",\n"
        } else {
            b""
        }
    }

    /// What follows the last record.
    pub fn closing(&self) -> &'static [u8] {
        if self.format == Format::Json {
            b"\n]\n"
        } else {
            b""
        }
    }

    /// A run of records.
    pub fn encode(&self, records: impl IntoIterator<Item = impl AsRef<[Cell]>>) -> Vec<u8> {
        let records = records.into_iter();
        let mut bytes = Vec::with_capacity(records.size_hint().0 * self.names.len() * 32);
        for (index, record) in records.enumerate() {
            if index > 0 {
                bytes.extend(self.separator());
            }
            match self.format {
                Format::Csv => csv_line(&mut bytes, record.as_ref()),
                Format::Json => self.json_object(&mut bytes, record.as_ref()),
            }
        }
        bytes
    }

    fn json_object(&self, bytes: &mut Vec<u8>, record: &[Cell]) {
        bytes.push(b'{');
        let start = bytes.len();
        for (name, cell) in self.names.iter().zip(record) {
            if *cell == Cell::Empty || cell.number().is_some_and(|number| !number.is_finite()) {
                continue;
            }
            if bytes.len() > start {
                bytes.push(b',');
            }
            bytes.extend(name.as_bytes());
            // Strings always serialise into memory.
            match cell {
                Cell::Number(number) | Cell::Assumed(number) => write_number(bytes, *number),
                Cell::Text(text) => serde_json::to_writer(&mut *bytes, text).unwrap_or_default(),
                Cell::List(texts) => serde_json::to_writer(&mut *bytes, texts).unwrap_or_default(),
                Cell::Empty => {}
            }
        }
        bytes.push(b'}');
    }
}

fn write_number(bytes: &mut Vec<u8>, number: f64) {
    if number.is_finite() {
        let mut buffer = zmij::Buffer::new();
        // Adding zero turns −0 into 0.
        let text = buffer.format_finite(number + 0.0);
        bytes.extend(text.strip_suffix(".0").unwrap_or(text).as_bytes());
    }
}

fn csv_line(bytes: &mut Vec<u8>, record: &[Cell]) {
    for (index, cell) in record.iter().enumerate() {
        if index > 0 {
            bytes.push(b',');
        }
        match cell {
            Cell::Number(number) | Cell::Assumed(number) => write_number(bytes, *number),
            Cell::Text(text) => csv_text(bytes, text),
            Cell::List(texts) => csv_text(bytes, &texts.join("; ")),
            Cell::Empty => {}
        }
    }
    bytes.push(b'\n');
}

fn csv_text(bytes: &mut Vec<u8>, text: &str) {
    // A spreadsheet would run such a cell as a formula; an apostrophe keeps it text.
    let formula = text.trim_start().starts_with(['=', '+', '-', '@'])
        && text.len() > 1
        && !text.parse::<f64>().is_ok_and(f64::is_finite);
    let guard = if formula { "'" } else { "" };
    if text.bytes().any(|byte| b",;\t\"\r\n".contains(&byte)) {
        bytes.extend(
            ["\"", guard, &text.replace('"', "\"\""), "\""]
                .iter()
                .flat_map(|part| part.as_bytes()),
        );
    } else {
        bytes.extend(guard.as_bytes());
        bytes.extend(text.as_bytes());
    }
}
