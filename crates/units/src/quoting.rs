//! The user's own text, in a message.

use std::borrow::Cow;

/// A message shows this many characters of a cell.
const MAX_SHOWN: usize = 80;

/// A cell cut short enough for a message.
pub fn shortened(cell: &str) -> Cow<'_, str> {
    match cell.char_indices().nth(MAX_SHOWN) {
        Some((end, _)) => format!("{}…", &cell[..end]).into(),
        None => cell.into(),
    }
}
