//! Cells that a workbook shows in per cent. It stores 25 % as 0.25, which under a heading in
//! millimetres or in per cent would be another value.

use std::collections::HashSet;
use std::io::{Cursor, Read};

use calamine::{Style, Xlsx};

/// The numbers of the built-in formats `0%` and `0.00%`.
const BUILT_IN: [u32; 2] = [9, 10];
const MAX_STYLES_BYTES: u64 = 16 << 20;

/// Whether a number format multiplies by 100. A sign in quotes or after a backslash is only text.
fn is_percent_code(code: &str) -> bool {
    let unquoted = code.split('"').step_by(2);
    unquoted
        .into_iter()
        .any(|part| part.replace("\\%", "").contains('%'))
}

fn is_percent(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| {
        is_percent_code(&format.format_code)
            || format.format_id.is_some_and(|id| BUILT_IN.contains(&id))
    })
}

/// The places of a sheet's cells that are shown in per cent. Damage is left for the reading of
/// their values to report.
pub(crate) fn cells_in_xlsx(
    workbook: &mut Xlsx<Cursor<Vec<u8>>>,
    sheet: &str,
    limit: usize,
) -> HashSet<(u32, u32)> {
    let mut places = HashSet::new();
    let Ok(mut cells) = workbook.worksheet_cells_reader(sheet) else {
        return places;
    };
    let styles: Vec<bool> = cells.styles().iter().map(is_percent).collect();
    if styles.contains(&true) {
        while let Ok(Some((row, column, style))) = cells.next_style_id()
            && places.len() < limit
        {
            places.extend(styles[style].then_some((row, column)));
        }
    }
    places
}

fn number_at(bytes: &[u8], at: usize) -> u32 {
    bytes
        .get(at..at + 2)
        .map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]).into())
}

/// Whether an `.xls` file has a cell format in per cent. `calamine` does not tell which cells.
pub(crate) fn is_used_in_xls(file: &[u8]) -> bool {
    // A record starts with its type and its length. These are XF, with 20 bytes, and FORMAT.
    const CELL_FORMAT: &[u8] = b"\xE0\x00\x14\x00";
    const NUMBER_FORMAT: &[u8] = b"\x1E\x04";
    const IS_NAMED_STYLE: u32 = 4;
    let mut formats = HashSet::from(BUILT_IN);
    for at in memchr::memmem::find_iter(file, NUMBER_FORMAT) {
        let code = file.get(at + 9..at + 4 + number_at(file, at + 2).min(600) as usize);
        if code
            .is_some_and(|code| is_percent_code(&String::from_utf8_lossy(code).replace('\0', "")))
        {
            formats.insert(number_at(file, at + 4));
        }
    }
    memchr::memmem::find_iter(file, CELL_FORMAT).any(|at| {
        let format = number_at(file, at + 6);
        format != 0 && formats.contains(&format) && number_at(file, at + 8) & IS_NAMED_STYLE == 0
    })
}

/// The same for an `.xlsb` file.
pub(crate) fn is_used_in_xlsb(file: &[u8]) -> bool {
    // The type and the length of BrtXF. A named style has no parent, which it marks by 0xFFFF.
    const CELL_FORMAT: &[u8] = b"\x2F\x10";
    let read = || {
        let mut archive = zip::ZipArchive::new(Cursor::new(file)).ok()?;
        let mut styles = Vec::new();
        archive
            .by_name("xl/styles.bin")
            .ok()?
            .take(MAX_STYLES_BYTES)
            .read_to_end(&mut styles)
            .ok()?;
        Some(styles)
    };
    let styles = read().unwrap_or_default();
    let has_own_format = memchr::memmem::find(&styles, b"0\0%\0").is_some();
    has_own_format
        || memchr::memmem::find_iter(&styles, CELL_FORMAT).any(|at| {
            number_at(&styles, at + 2) != 0xFFFF && BUILT_IN.contains(&number_at(&styles, at + 4))
        })
}
