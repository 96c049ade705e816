//! Opening the files that the user names.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use shearplane_tables::{Header, Table};

use super::binding::{Binding, bind};
use super::choices::{Choices, find_columns, list};
use super::inputs::Inputs;
use super::options::read_options;
use super::request::Request;
use super::vocabulary::{Meaning, Vocabulary};
use crate::declaration::{Outcome, Parameter, Schema};
use crate::diagnostic::Diagnostic;

const MAX_TABLE_BYTES: u64 = 2 << 30;

/// Opens a file; `-` is standard input. An error does not name the file.
pub(crate) fn open(
    inputs: &Inputs,
    path: &Path,
    max_bytes: u64,
) -> Result<Box<dyn Read + Send>, Diagnostic> {
    if let Some(bytes) = inputs.content(path) {
        return Ok(Box::new(io::Cursor::new(bytes)));
    }
    if path == Path::new("-") {
        return Ok(Box::new(inputs.files_read().open_standard_input()));
    }

    let file = inputs
        .files_read()
        .open(path)
        .map_err(|error| Diagnostic::error("unreadable-file", error))?;
    if file.metadata().is_ok_and(|about| about.len() > max_bytes) {
        let cause = format!("the file is past the limit of {} GB", max_bytes >> 30);
        return Err(Diagnostic::error("past-limit", cause));
    }
    Ok(Box::new(file))
}

/// A table whose header has been read.
pub(crate) struct OpenTable {
    pub(crate) table: Table<'static>,
    pub(super) path: PathBuf,
    /// For messages.
    pub(crate) name: String,
    choices: Choices,
}

impl OpenTable {
    /// Opens a table that may be meant for any of these operations.
    pub(crate) fn read(
        path: &Path,
        schemas: &[&Schema],
        request: Request<'_>,
    ) -> Result<Self, Diagnostic> {
        let name = if path == Path::new("-") {
            "standard input".to_owned()
        } else {
            path.display().to_string()
        };
        let options = read_options(request.inputs)?;
        let mut choices = Choices::read(request.inputs)?;
        let is_log = schemas.iter().any(|schema| schema.names_files());
        let vocabularies: Vec<_> = schemas
            .iter()
            .map(|schema| Vocabulary::new(schema))
            .collect();
        let knows = |header: &Header| {
            choices.mention(header)
                || vocabularies
                    .iter()
                    .any(|vocabulary| vocabulary.knows(header))
        };

        let sheet = choices.sheet.as_deref().filter(|_| !is_log);
        let table = open(request.inputs, path, MAX_TABLE_BYTES)
            .and_then(|file| Ok(Table::read_sheet(file, options, sheet, &knows)?))
            .map_err(|error| error.at(&name))?;
        for note in table.notes() {
            (request.listener)(Diagnostic::note("file-read", note).at(&name));
        }
        if is_log {
            choices.keep_those_about(table.headers());
        }
        Ok(Self {
            table,
            path: path.to_owned(),
            name,
            choices,
        })
    }

    /// Gives each column its role in this operation.
    pub(crate) fn bind(&self, schema: &Schema, inputs: &Inputs) -> Result<Binding, Diagnostic> {
        let named = |cause: Diagnostic| cause.at(&self.name);
        let mut binding = bind(schema, &self.table, &self.choices, inputs).map_err(named)?;
        binding.refusal = binding.refusal.map(named);
        Ok(binding)
    }

    /// Whether a column may give this parameter.
    pub(crate) fn gives(&self, parameter: &'static Parameter) -> bool {
        self.has_column(Meaning::of_parameter(0, parameter))
    }

    /// Whether some column holds measurements of this result.
    pub(crate) fn measures(&self, outcome: &Outcome) -> bool {
        self.has_column(Meaning::of_outcome(0, outcome))
    }

    fn has_column(&self, meaning: Meaning) -> bool {
        let headers = self.table.headers();
        let vocabulary = Vocabulary(vec![meaning]);
        let chosen = || self.choices.columns.iter();
        let spoken_for: Vec<usize> = (chosen().map(|choice| &choice.name))
            .chain(&self.choices.ignored)
            .flat_map(|name| find_columns("column", name, headers).unwrap_or_default())
            .collect();

        chosen().any(|choice| vocabulary.find(&choice.role).is_ok())
            || (headers.iter().enumerate())
                .any(|(column, header)| !spoken_for.contains(&column) && vocabulary.knows(header))
    }

    /// Its headings, for a message.
    pub(crate) fn headings(&self) -> String {
        list(self.table.headers().iter().map(Header::text))
    }
}
