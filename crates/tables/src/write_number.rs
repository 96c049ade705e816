//! Formats numbers for CSV and JSON.

/// The shortest text that reads back as this finite number: `5`, not `5.0`, and `0`, not `-0`.
#[inline]
pub(crate) fn shortest(buffer: &mut zmij::Buffer, number: f64) -> &[u8] {
    // Adding zero turns −0 into 0.
    let text = buffer.format_finite(number + 0.0).as_bytes();
    text.strip_suffix(b".0").unwrap_or(text)
}
