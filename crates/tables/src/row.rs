//! One row of a table, from text or from a workbook.

use std::ops::RangeInclusive;

use crate::TableError;

pub(crate) const MAX_COLUMNS: usize = 1000;

pub(crate) type Rows<'a> = Box<dyn Iterator<Item = Result<Row, TableError>> + Send + 'a>;

/// One row of cells, trimmed.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Row {
    line: usize,
    text: String,
    /// The byte offset in `text` at which each cell ends.
    ends: Vec<usize>,
    fault: Option<String>,
    /// Whether spaces separate the cells. Such a row cannot show which of its cells is blank.
    pub(crate) aligned_by_spaces: bool,
    /// Whether the row had bytes that are not valid UTF-8.
    pub(crate) has_stray_bytes: bool,
    /// The columns of each merged cell that starts in this row.
    pub(crate) merged: Vec<RangeInclusive<usize>>,
}

impl Row {
    /// A row of these cells, on this line.
    pub fn from_cells(line: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut row = Self::new(line);
        for cell in cells {
            row.push(cell.as_ref().trim());
        }
        row
    }

    pub(crate) fn new(line: usize) -> Self {
        Self {
            line,
            text: String::with_capacity(96),
            ends: Vec::with_capacity(16),
            ..Self::default()
        }
    }

    /// The row's line in the file, or its number in the sheet, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The cell in this column; empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let start = column
            .checked_sub(1)
            .and_then(|before| self.ends.get(before))
            .copied()
            .unwrap_or(0);
        self.ends
            .get(column)
            .map_or("", |end| &self.text[start..*end])
    }

    /// Why the row's cells cannot be matched to the columns, if they cannot.
    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }

    /// A note on what was assumed in reading the row, if anything was.
    pub fn note(&self) -> Option<String> {
        self.has_stray_bytes.then(|| {
            format!(
                "line {} has a byte that is not UTF-8, so a letter there may be wrong",
                self.line
            )
        })
    }

    /// The text of all the row's cells, concatenated.
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// Whether the cell at `start` may span `column`. Only a merged cell has a known end, so any
    /// other may.
    pub(crate) fn reaches(&self, start: usize, column: usize) -> bool {
        let merged = self.merged.iter().find(|span| *span.start() == start);
        merged.is_none_or(|span| span.contains(&column))
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn last(&self) -> Option<&str> {
        Some(self.cell(self.len().checked_sub(1)?))
    }

    pub(crate) fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.ends.push(self.text.len());
    }

    pub(crate) fn extend_last(&mut self, more: &str) {
        self.ends.pop();
        self.text.push(' ');
        self.push(more);
    }

    pub(crate) fn set_fault(&mut self, fault: String) {
        self.fault.get_or_insert(fault);
    }

    /// The row's cells, from the left.
    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator {
        (0..self.len()).map(|column| self.cell(column))
    }

    /// The number of cells up to the last that is not blank.
    pub fn width(&self) -> usize {
        self.cells()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1)
    }
}
