//! Opens an input table and reads its header.

use std::path::{Path, PathBuf};

use shearplane_tables::{Header, Table};

use super::binding::{Binding, bind};
use super::choices::{Choices, find_columns, list};
use super::options::read_options;
use super::request::Request;
use super::vocabulary::{Meaning, Vocabulary};
use crate::declaration::{Outcome, Parameter, Schema};
use crate::diagnostic::Diagnostic;
use crate::inputs::Inputs;

/// Size limit of a table's file, in bytes.
const MAX_TABLE_BYTES: u64 = 2 << 30;

/// A table whose header has been read.
pub(crate) struct OpenTable {
    pub(crate) table: Table<'static>,
    pub(super) path: PathBuf,
    /// The table's name, for messages.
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
        Self::open(
            path,
            schemas,
            request,
            schemas.iter().any(|schema| schema.takes_files()),
        )
    }

    /// As [`Self::read`], where `--column`, `--ignore` and `--sheet` may be meant for other files.
    pub(crate) fn read_among_others(
        path: &Path,
        schemas: &[&Schema],
        request: Request<'_>,
    ) -> Result<Self, Diagnostic> {
        Self::open(path, schemas, request, true)
    }

    fn open(
        path: &Path,
        schemas: &[&Schema],
        request: Request<'_>,
        is_among_others: bool,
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

        let read = |sheet: Option<&str>| {
            let file = request.inputs.open(path, MAX_TABLE_BYTES)?;
            Ok::<_, Diagnostic>(Table::read_sheet(file, options, sheet, &knows)?)
        };
        // Standard input cannot be read twice, and is seldom a workbook.
        let is_piped = is_among_others && path == Path::new("-");
        let table = match read(choices.sheet.as_deref().filter(|_| !is_log && !is_piped)) {
            Err(error) if error.code == "no-sheet" && is_among_others => read(None),
            table => table,
        };
        let table = table.map_err(|error| error.at(&name))?;
        for note in table.notes() {
            (request.listener)(Diagnostic::note("file-read", note).at(&name));
        }
        if is_log || is_among_others {
            choices.keep_those_about(table.headers(), table.sheet());
        }
        Ok(Self {
            table,
            path: path.to_owned(),
            name,
            choices,
        })
    }

    /// The names given in `--column`, `--ignore` and `--sheet` that this table contains.
    pub(crate) fn names_found(&self) -> Vec<String> {
        self.choices
            .names()
            .map(|(_, name)| name.to_owned())
            .collect()
    }

    /// Assigns each column its role in the operation with this schema.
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
        let assigned: Vec<usize> = (chosen().map(|choice| &choice.name))
            .chain(&self.choices.ignored)
            .flat_map(|name| find_columns("column", name, headers).unwrap_or_default())
            .collect();

        chosen().any(|choice| vocabulary.find(&choice.role).is_ok())
            || (headers.iter().enumerate())
                .any(|(column, header)| !assigned.contains(&column) && vocabulary.knows(header))
    }

    /// The table's headings, as a list for a message.
    pub(crate) fn headings(&self) -> String {
        list(self.table.headers().iter().map(Header::text))
    }
}
