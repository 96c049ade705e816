//! The file signatures that distinguish a workbook from text.

/// The signature of a zip archive, which holds an `.xlsx`, `.xlsb` or `.ods`.
pub(crate) const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The signature of an OLE compound file, which holds an `.xls`.
pub(crate) const COMPOUND_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";

/// Whether a file that starts with these bytes is a workbook.
pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP_SIGNATURE) || start.starts_with(COMPOUND_SIGNATURE)
}
