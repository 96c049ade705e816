//! What `inspect` finds.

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

/// What an inspected file holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FileKind {
    /// One case or one measured cut a row.
    Table,
    /// Forces over time, for `trace`.
    Recording,
    /// A frequency response or raw hammer hits, for `chatter`.
    TapTest,
}

/// How a file is read.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Inspection {
    /// What the file holds.
    pub kind: FileKind,
    /// One row for each column: its name, role and unit, and where each came from.
    pub columns: Listing,
    /// What kind of file it is and how it is written, and what a run would say of its columns.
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

    /// Adds the column of this index. The texts are in the order of [`COLUMNS`].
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

    /// Starts each row with the sheet, group or segment that it is about.
    pub(super) fn name_parts(&mut self, parts: &[&str]) {
        self.columns.columns.splice(..0, named_columns(&["part"]));
        for (row, part) in self.columns.rows.iter_mut().zip(parts) {
            row.insert(0, text(part));
        }
    }
}
