//! Reads a table: finds its headings under any title, and streams its rows.

use std::collections::VecDeque;
use std::io::{Cursor, Read};

use shearplane_units::split_number;

use crate::row::{MAX_COLUMNS, Rows};
use crate::row_kind::{filled, is_quantity};
use crate::totals::{drop_totals, is_labelled_total};
use crate::{
    DecimalMark, Encoding, Header, Layout, NumberStyle, Row, TableError, Text, delimited,
    is_workbook, shortened,
};

/// The decimal mark is learnt from this many rows.
const SAMPLE_ROWS: usize = 2000;
/// The most notes about single rows among the first [`SAMPLE_ROWS`]. Later rows add notes only
/// until there are twice as many in all.
const MAX_ROW_NOTES: usize = 5;

/// Settings from the user that override what would be detected in a file.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The character encoding.
    pub encoding: Option<Encoding>,
    /// The decimal mark.
    pub decimal_mark: Option<DecimalMark>,
}

/// A table being read. Iterating gives its rows, without the empty ones and the comments.
pub struct Table<'a> {
    headers: Vec<Header>,
    heading_rows: Vec<Row>,
    sheet: Option<String>,
    numbers: NumberStyle,
    notes: Vec<String>,
    /// The notes cover the rows down to this line.
    noted_to_line: usize,
    /// The line of a second, different row of headings, once it has been read.
    other_headings: Option<usize>,
    /// Rows that have been read but not yet returned.
    ahead: VecDeque<Result<Row, TableError>>,
    rows: Rows<'a>,
}

impl<'a> Table<'a> {
    /// Opens delimited text or a workbook. `knows` accepts the headings that the caller
    /// understands; the delimiter and the header line are those that give the most such headings.
    ///
    /// # Errors
    ///
    /// If reading fails, or the file is empty, is neither text nor a valid workbook, exceeds a size
    /// limit, or has no known heading near its top. A bad row is not an error; see [`Row::fault`].
    pub fn read(
        source: impl Read + Send + 'a,
        options: ReadOptions,
        knows: &dyn Fn(&Header) -> bool,
    ) -> Result<Self, TableError> {
        Self::read_sheet(source, options, None, knows)
    }

    /// As [`Table::read`], from the sheet named `sheet`. Without a name, the sheet with the most
    /// known columns is read, and on a tie the one with the most rows.
    ///
    /// # Errors
    ///
    /// As [`Table::read`], and [`TableError::NoSheet`] if the file has no such sheet.
    pub fn read_sheet(
        mut source: impl Read + Send + 'a,
        options: ReadOptions,
        sheet: Option<&str>,
        knows: &dyn Fn(&Header) -> bool,
    ) -> Result<Self, TableError> {
        let mut magic = Vec::new();
        source.by_ref().take(4).read_to_end(&mut magic)?;
        let is_workbook = is_workbook(&magic);
        let source = Cursor::new(magic).chain(source);

        if is_workbook {
            return Self::from_workbook(source, options, sheet, knows);
        }
        if let Some(name) = sheet {
            return Err(TableError::NoSheet {
                name: shortened(name).into_owned(),
                found: "the file is text, not a workbook".to_owned(),
            });
        }

        let text = Text::open(source, options.encoding)?;
        let note = text
            .guessed_encoding()
            .map(|guess| format!("not UTF-8; read as {}", guess.name()));
        let mut table = Self::from_rows(delimited::rows(text, knows)?, options, knows)?;
        table.notes.splice(0..0, note);
        Ok(table)
    }

    #[cfg(feature = "workbooks")]
    fn from_workbook(
        source: impl Read,
        options: ReadOptions,
        sheet: Option<&str>,
        knows: &dyn Fn(&Header) -> bool,
    ) -> Result<Self, TableError> {
        let mut workbook = crate::Workbook::open(source)?;
        let chosen = workbook.choose(sheet, knows)?;
        let rows = Box::new(chosen.rows.into_iter().map(Ok));
        let mut table = Self::from_rows(rows, options, knows)?;
        table.numbers = table.numbers.in_workbook();
        table
            .notes
            .splice(0..0, chosen.note.into_iter().chain(workbook.formats_note()));
        table.sheet = Some(chosen.name);
        Ok(table)
    }

    #[cfg(not(feature = "workbooks"))]
    fn from_workbook(
        _: impl Read,
        _: ReadOptions,
        _: Option<&str>,
        _: &dyn Fn(&Header) -> bool,
    ) -> Result<Self, TableError> {
        Err(TableError::WorkbooksLeftOut)
    }

    fn from_rows(
        rows: Rows<'a>,
        options: ReadOptions,
        knows: &dyn Fn(&Header) -> bool,
    ) -> Result<Self, TableError> {
        let mut rows = rows.filter(|row| !row.as_ref().is_ok_and(|row| row.text().is_empty()));
        let mut top = rows
            .by_ref()
            .take(SAMPLE_ROWS)
            .collect::<Result<Vec<_>, _>>()?;
        let first = top.first().ok_or(TableError::Empty)?;

        let shown = || shortened(&first.cells().collect::<Vec<_>>().join(", ")).into_owned();
        let layout = Layout::find(&top, knows)
            .filter(|layout| layout.count_known(knows) > 0)
            .ok_or_else(|| TableError::NoHeader(shown()))?;
        if layout
            .heading_rows
            .iter()
            .any(|row| row.width() > MAX_COLUMNS)
        {
            return Err(TableError::TooLarge("1000 columns"));
        }
        if let Some(fault) = layout.fault() {
            return Err(TableError::Headings(fault.to_owned()));
        }
        let mut notes = layout.notes().to_vec();
        notes.extend(top.iter().filter_map(Row::note).take(MAX_ROW_NOTES));
        let noted_to_line = top.last().map_or(0, Row::line);
        let is_whole = top.len() < SAMPLE_ROWS;
        top.drain(..layout.first_data_row());
        if is_whole && layout.count_known(knows) > 1 {
            notes.extend(drop_footnotes(&mut top, layout.headers().len()));
        }

        let headers = layout.headers().to_vec();
        let mut numbers = NumberStyle::default();
        for column in (0..headers.len()).filter(|column| knows(&headers[*column])) {
            top.iter().for_each(|row| numbers.learn(row.cell(column)));
        }
        let numbers = options.decimal_mark.map_or(numbers, NumberStyle::given);
        if is_whole {
            notes.extend(drop_totals(&mut top, numbers));
        }
        Ok(Self {
            headers,
            sheet: None,
            numbers,
            notes,
            noted_to_line,
            other_headings: None,
            heading_rows: layout.heading_rows,
            ahead: top.into_iter().map(Ok).collect(),
            rows: Box::new(rows),
        })
    }

    /// The sheet that is read, if the file is a workbook.
    pub fn sheet(&self) -> Option<&str> {
        self.sheet.as_deref()
    }

    /// The columns' headings. Some may be empty.
    pub fn headers(&self) -> &[Header] {
        &self.headers
    }

    /// Whether a column has any text in the rows near the top. Call this before iterating.
    pub fn has_values(&self, column: usize) -> bool {
        self.ahead
            .iter()
            .flatten()
            .any(|row| !row.cell(column).is_empty())
    }

    /// A column's cells in the rows near the top, without the blank ones. Call this before
    /// iterating.
    pub fn top_cells(&self, column: usize) -> impl Iterator<Item = &str> {
        let cells = self.ahead.iter().flatten().map(move |row| row.cell(column));
        cells.filter(|cell| !cell.is_empty())
    }

    /// Reads ahead until `rows` rows are buffered or the file ends, and returns the number
    /// buffered.
    pub fn read_ahead(&mut self, rows: usize) -> usize {
        self.ahead.extend(
            self.rows
                .by_ref()
                .take(rows.saturating_sub(self.ahead.len())),
        );
        self.ahead.len()
    }

    /// How this file writes its numbers.
    pub fn numbers(&self) -> NumberStyle {
        self.numbers
    }

    /// Notes on what was assumed in reading the table. A row far down the file can add a note when
    /// it is reached.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl Iterator for Table<'_> {
    type Item = Result<Row, TableError>;

    fn next(&mut self) -> Option<Self::Item> {
        let columns = self.headers.len();
        let is_comment = |row: &Row| {
            let numbers = row
                .cells()
                .skip(1)
                .filter(|cell| split_number(cell).is_some())
                .count();
            row.text().starts_with('#') && (row.len() != columns || numbers == 0)
        };
        let skipped = |row: &Row| {
            self.heading_rows
                .iter()
                .any(|heading| heading.text() == row.text())
                || (row.text().starts_with('#') && is_comment(row))
        };
        let ahead = std::iter::from_fn(|| self.ahead.pop_front());
        let row = ahead
            .chain(&mut self.rows)
            .find(|row| !row.as_ref().is_ok_and(skipped))?;
        Some(row.map(|mut row| {
            if row.line() > self.noted_to_line && self.notes.len() < 2 * MAX_ROW_NOTES {
                self.notes.extend(row.note());
            }
            if names_columns(&row, &self.headers) {
                self.other_headings = Some(row.line());
            }

            let cells = row.width();
            if let Some(line) = self.other_headings {
                row.set_fault(format!(
                    "line {line} starts a table with other headings; give it a file of its own"
                ));
            } else if is_labelled_total(&row) {
                row.set_fault("the row is a total of other rows, not a case".to_owned());
            } else if cells > columns {
                row.set_fault(format!(
                    "the row has {cells} cells under {columns} headings; a comma may be both the \
                     separator and a decimal mark"
                ));
            } else if row.aligned_by_spaces && cells < columns {
                row.set_fault(format!(
                    "the row has {cells} cells under {columns} headings, and spaces do not show \
                     which is blank"
                ));
            }
            row
        }))
    }
}

/// Whether a row among the data names the columns again, perhaps in another order or unit.
fn names_columns(row: &Row, headers: &[Header]) -> bool {
    let is_name = |cell: &&str| {
        let name = Header::new(cell);
        headers
            .iter()
            .any(|header| header.name().eq_ignore_ascii_case(name.name()))
    };
    !filled(row).any(is_quantity) && filled(row).filter(is_name).count() > 1
}

/// Removes the lines of prose from the end of a table of numbers, and returns a note if there were
/// any.
fn drop_footnotes(rows: &mut Vec<Row>, columns: usize) -> Option<String> {
    let is_prose = |row: &Row| {
        let first = filled(row).next().unwrap_or_default();
        let is_marked = first.starts_with('*') || first.contains(':');
        let is_sentence = first.split_whitespace().count() > 2;
        (is_marked || is_sentence)
            && row.fault().is_none()
            && !first.starts_with('#')
            && (row.aligned_by_spaces || 2 * filled(row).count() <= columns + 1)
            && !filled(row).any(is_quantity)
    };
    let last = rows.iter().rposition(|row| !is_prose(row))?;
    let line = rows.get(last + 1)?.line();
    let is_under_numbers = filled(&rows[last]).any(is_quantity);
    is_under_numbers.then(|| {
        rows.truncate(last + 1);
        format!("the text from line {line} on is taken for notes under the table")
    })
}
