//! Opening the files that the user names.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use shearplane_tables::{Header, Table};

use super::binding::Vocabulary;
use super::options::read_options;
use super::request::Request;
use crate::declaration::Schema;
use crate::diagnostic::Diagnostic;

const MAX_TABLE_BYTES: u64 = 2 << 30;

/// Opens a file; `-` is standard input. An error does not name the file.
pub(crate) fn open(path: &Path, max_bytes: u64) -> Result<Box<dyn Read + Send>, Diagnostic> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }

    let file = File::open(path).map_err(|error| Diagnostic::error("unreadable-file", error))?;
    if file.metadata().is_ok_and(|about| about.len() > max_bytes) {
        let cause = format!("the file is past the limit of {} GB", max_bytes >> 30);
        return Err(Diagnostic::error("past-limit", cause));
    }
    Ok(Box::new(file))
}

/// A table whose header has been read.
pub(crate) struct OpenTable {
    pub(crate) table: Table<'static>,
    /// For messages.
    pub(crate) name: String,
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
        let vocabularies: Vec<_> = schemas
            .iter()
            .map(|schema| Vocabulary::new(schema))
            .collect();
        let knows = |header: &Header| {
            vocabularies
                .iter()
                .any(|vocabulary| vocabulary.knows(header))
        };

        let table = open(path, MAX_TABLE_BYTES)
            .and_then(|file| Ok(Table::read(file, options, &knows)?))
            .map_err(|error| error.at(&name))?;
        for note in table.notes() {
            (request.listener)(Diagnostic::note("file-read", note).at(&name));
        }
        Ok(Self { table, name })
    }
}
