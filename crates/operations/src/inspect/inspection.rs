//! The result of `inspect`.

use serde::Serialize;
use shearplane_tables::Cell;

use crate::diagnostic::Diagnostic;
use crate::listing::{Listing, named_columns, text};

const COLUMNS: &[&str] = &[
    "column",
    "name",
    "name_from",
    "role",
    "role_from",
    "unit",
    "unit_from",
];

/// The kind of data in an inspected file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FileKind {
    /// A table with one case or one measured cut per row.
    Table,
    /// Forces over time, for `trace`.
    Recording,
    /// A frequency response function or raw impact-hammer signals, for `chatter`.
    TapTest,
}

/// A description of how a file is read.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Inspection {
    /// The kind of data in the file.
    pub kind: FileKind,
    /// One row for each column: its name, role and unit, and where each came from.
    pub columns: Listing,
    /// Notes on the file's kind and format, and the diagnostics that a run would give about its
    /// columns.
    pub diagnostics: Vec<Diagnostic>,
}

impl Inspection {
    pub(super) fn new(kind: FileKind) -> Self {
        Self {
            kind,
            columns: Listing::new(named_columns(COLUMNS), []),
            diagnostics: Vec::new(),
        }
    }

    pub(super) fn note(&mut self, message: impl std::fmt::Display) {
        self.diagnostics
            .push(Diagnostic::note("file-read", message));
    }

    /// Adds the row that describes the column at this index. `texts` follows the order of
    /// [`COLUMNS`], from `name` on.
    pub(super) fn add(&mut self, index: usize, texts: [&str; 6]) {
        let cell = |words: &str| {
            if words.is_empty() {
                Cell::Empty
            } else {
                text(words)
            }
        };
        let mut row = vec![text(index + 1)];
        row.extend(texts.map(cell));
        self.columns.rows.push(row);
    }

    /// Adds a first column, `part`, that names the sheet, group or segment of each row.
    pub(super) fn name_parts(&mut self, parts: &[&str]) {
        self.columns.columns.splice(..0, named_columns(&["part"]));
        for (row, part) in self.columns.rows.iter_mut().zip(parts) {
            row.insert(0, text(part));
        }
    }
}
