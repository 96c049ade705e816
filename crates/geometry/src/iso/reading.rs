//! Helpers that consume the parts of a code from its text.

use super::error::CodeError;

/// Consumes the next letter of the text, and returns the row of `rows` with that letter.
pub(super) fn take_letter<Row: Copy>(
    text: &mut &str,
    part: &'static str,
    rows: &[Row],
    letter: fn(&Row) -> char,
) -> Result<Row, CodeError> {
    let found = take(text, 1);
    let row = rows.iter().find(|row| found.starts_with(letter(row)));
    row.copied()
        .ok_or_else(|| CodeError::not_among(part, found, rows.iter().map(letter)))
}

/// Consumes up to `count` characters of the text, after any spaces.
pub(super) fn take<'a>(text: &mut &'a str, count: usize) -> &'a str {
    let trimmed = text.trim_start();
    let end = trimmed
        .char_indices()
        .nth(count)
        .map_or(trimmed.len(), |(end, _)| end);
    let (taken, rest) = trimmed.split_at(end);
    *text = rest;
    taken
}

/// The digits and decimal points that start the text.
pub(super) fn leading_number(text: &str) -> &str {
    let end = text.find(|letter: char| !letter.is_ascii_digit() && letter != '.');
    &text[..end.unwrap_or(text.len())]
}
