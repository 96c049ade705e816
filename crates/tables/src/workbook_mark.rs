//! The first bytes of a workbook, which tell it from text.

pub(crate) const ZIP_MARK: &[u8] = b"PK\x03\x04";
/// The start of a compound file, which holds an `.xls`.
pub(crate) const COMPOUND_MARK: &[u8] = b"\xD0\xCF\x11\xE0";

/// Whether a file that starts with these bytes is a workbook.
pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP_MARK) || start.starts_with(COMPOUND_MARK)
}
