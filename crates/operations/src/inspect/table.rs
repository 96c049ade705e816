//! Reports how a table is read.

use std::io::Read;
use std::path::Path;

use shearplane_tables::{Header, NumberStyle, Text, TopRows};
use shearplane_units::{Dimension, Unit};

use super::inspection::{FileKind, Inspection};
use crate::catalogue::{calibrate, trace};
use crate::declaration::Schema;
use crate::diagnostic::Diagnostic;
use crate::input::options::read_options;
use crate::input::{Account, Inputs, OpenTable, Request, UnitSource};
use crate::materials::Materials;
use crate::operation::{Operation, Readings};

/// Number of bytes at the start of a text file from which its delimiter is detected.
const HEAD_BYTES: u64 = 1 << 16;

pub(super) struct InspectedTable {
    pub(super) inspection: Inspection,
    /// How many columns give a parameter.
    pub(super) parameters: usize,
}

/// The operation, or the candidate operations, by which a table is read.
#[derive(Clone, Copy)]
pub(super) enum Reader {
    Calculation(&'static Operation),
    /// `trace`, which reads a test log that names recordings.
    Log,
    /// A study of measured cuts.
    Study(Readings),
    /// Any operation that can be calibrated from measured cuts. A tie goes to the earlier one.
    Any,
}

/// Inspects the table as read by the candidate operation that recognises the most parameter
/// columns.
pub(super) fn inspect(
    path: &Path,
    reader: Reader,
    inputs: &Inputs,
) -> Result<InspectedTable, Diagnostic> {
    let schemas: Vec<Schema> = match reader {
        Reader::Calculation(operation) => vec![operation.schema()],
        Reader::Log => vec![trace::log_schema()],
        _ => calibrate::operations().map(Operation::schema).collect(),
    };
    let request = Request {
        inputs,
        materials: &Materials::new(),
        listener: &|_| {},
    };
    let file = OpenTable::read(path, &Vec::from_iter(&schemas), request)?;

    let readings = match reader {
        Reader::Calculation(operation) => vec![(operation, operation.schema())],
        Reader::Log if file.gives(&trace::FILE) => vec![(&trace::OPERATION, trace::log_schema())],
        Reader::Log => Vec::new(),
        Reader::Study(readings) => readings(&file, inputs),
        Reader::Any => calibrate::possible_operations(&file)
            .map(|operation| (operation, operation.schema()))
            .collect(),
    };
    let bindings =
        (readings.iter()).map(|(operation, schema)| Ok((operation, file.bind(schema, inputs)?)));
    // `max_by_key` keeps the last of equal candidates, so reversing makes the first one win.
    let best = bindings.rev().max_by_key(|bound: &Result<_, Diagnostic>| {
        let (_, binding) = bound.as_ref().ok()?;
        Some((binding.parameters.len(), binding.refusal.is_none()))
    });
    let no_operation =
        || Diagnostic::usage("unknown-operation", "no operation can read this table");
    let (operation, binding) = best.ok_or_else(no_operation)??;

    let mut inspection = Inspection::new(FileKind::Table);
    inspection.note(format!("a table, as `{}` reads it", operation.name));
    inspection.note(describe_format(path, &file, inputs)?);
    file.table
        .notes()
        .iter()
        .for_each(|note| inspection.note(note));

    for (index, (header, account)) in file
        .table
        .headers()
        .iter()
        .zip(&binding.accounts)
        .enumerate()
    {
        add_column(&mut inspection, index, header, account);
    }
    let diagnostics = binding
        .notes
        .into_iter()
        .chain(binding.warnings)
        .chain(binding.refusal);
    inspection.diagnostics.extend(diagnostics);
    Ok(InspectedTable {
        inspection,
        parameters: binding.parameters.len(),
    })
}

fn add_column(inspection: &mut Inspection, index: usize, header: &Header, account: &Account) {
    let stated = header.unit_origin().map(|origin| origin.to_string());
    let unit = match account.unit_source {
        Some(_) => &account.unit,
        None => header.unit().unwrap_or(""),
    };
    let unit_origin = match account.unit_source {
        _ if unit.is_empty() => "",
        Some(UnitSource::Chosen) => "--column",
        Some(UnitSource::Assumed) => "assumed",
        _ => stated.as_deref().unwrap_or("in the heading"),
    };
    let role = match account.role.as_str() {
        "" => "passes through",
        role => role,
    };
    let role_origin = match account.role_origin {
        "" => "not known",
        origin => origin,
    };

    let name_origin = header.name_origin().to_string();
    inspection.add(
        index,
        [
            header.text(),
            &name_origin,
            role,
            role_origin,
            unit,
            unit_origin,
        ],
    );
}

/// Describes the file's format: its sheet, or its encoding and delimiter, and its decimal mark.
fn describe_format(path: &Path, file: &OpenTable, inputs: &Inputs) -> Result<String, Diagnostic> {
    let mark = decimal_mark(file.table.numbers());
    if let Some(sheet) = file.table.sheet() {
        return Ok(format!("sheet `{sheet}`, {mark}"));
    }

    let given = read_options(inputs)?.encoding;
    let text = Text::open(inputs.open(path, u64::MAX)?, given)?;
    let encoding = given.or(text.guessed_encoding());
    let encoding = encoding.map_or("Unicode", |encoding| encoding.name());

    let mut head = Vec::new();
    (text.take(HEAD_BYTES).read_to_end(&mut head))
        .map_err(|error| Diagnostic::error("unreadable-file", error))?;
    let headers = file.table.headers();
    let is_heading = |header: &Header| headers.iter().any(|known| known.text() == header.text());
    let delimiter = match TopRows::split(&head, &is_heading).delimiter {
        b'\t' => "tabs".to_owned(),
        b' ' => "spaces".to_owned(),
        other => format!("`{}`", char::from(other)),
    };
    Ok(format!("{encoding} text, delimited by {delimiter}, {mark}"))
}

/// Describes the decimal mark, found by parsing a number that is valid with either mark.
fn decimal_mark(numbers: NumberStyle) -> &'static str {
    match numbers.parse("1,250", Unit::workshop(Dimension::Ratio)) {
        Ok(number) if number < 2.0 => "with a decimal comma",
        Ok(_) => "with a decimal point",
        Err(_) => "with no single decimal mark",
    }
}
