//! Finds the row that names the columns.

use crate::row::MAX_COLUMNS;
use crate::{Header, Row};

/// The header must be among this many rows from the top.
pub(crate) const TOP_ROWS: usize = 60;

/// Tells the headings that the caller understands.
pub(crate) type Knows<'a> = &'a dyn Fn(&Header) -> bool;

/// The index of the top row with the most known headings, and how many it has.
pub(crate) fn find_header(rows: &[Row], knows: Knows<'_>) -> Option<(usize, usize)> {
    let known = |row: &Row| {
        let names = row.cells().take(MAX_COLUMNS).filter(|cell| {
            cell.len() < 200 && cell.starts_with(|first: char| !first.is_ascii_digit())
        });
        names.filter(|cell| knows(&Header::new(cell))).count()
    };
    let counts = rows.iter().take(TOP_ROWS).map(known).enumerate();
    counts
        .rev()
        .max_by_key(|(_, known)| *known)
        .filter(|(_, known)| *known > 0)
}
