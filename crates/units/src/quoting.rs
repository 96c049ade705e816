//! Shortens the user's text for quoting in a message.

use std::borrow::Cow;

/// The most characters of a cell that a message quotes.
const MAX_SHOWN: usize = 80;

/// The first 80 characters of a cell, with an ellipsis if it is longer.
pub fn shortened(cell: &str) -> Cow<'_, str> {
    match cell.char_indices().nth(MAX_SHOWN) {
        Some((end, _)) => format!("{}…", &cell[..end]).into(),
        None => cell.into(),
    }
}
