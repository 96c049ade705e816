//! Number formats that change what a cell means. A workbook stores 25 % as 0.25 and `0.125 in` as
//! 0.125, which under a heading in millimetres would be other values.

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};
use std::sync::Arc;

use calamine::{Style, Xlsx};
use shearplane_units::{Dimension, Unit};

/// The ids of the built-in number formats `0%` and `0.00%`.
const BUILT_IN_PERCENT_IDS: [u32; 2] = [9, 10];
/// The most bytes that are read of an `.xlsb` file's styles.
const MAX_STYLES_BYTES: u64 = 16 << 20;

/// What a number format adds to the stored number.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum CellFormat {
    /// The number is multiplied by 100, and shown in per cent.
    Percent,
    /// The number is shown with this unit.
    Unit(Arc<str>),
}

/// The formats of a sheet's cells, by row and column from 0. Plain cells are left out.
pub(crate) type CellFormats = HashMap<(u32, u32), CellFormat>;

impl CellFormat {
    /// The format that shows this text beside the number, if the text is a unit.
    pub(crate) fn of_label(label: &str) -> Option<Self> {
        let symbol = match label.trim() {
            "\"" | "''" | "″" => "in",
            symbol => symbol,
        };
        let is_unit = Unit::find(symbol).is_some_and(|unit| unit.dimension() != Dimension::Ratio);
        (is_unit || symbol == "%").then(|| Self::Unit(symbol.into()))
    }

    /// Reads a format code such as `0.0%` or `0.000 "in"`. A per-cent sign in quotes or after a
    /// backslash is only text, and does not multiply.
    fn of_code(code: &str) -> Option<Self> {
        let mut label = String::new();
        let mut letters = code.chars();
        while let Some(letter) = letters.next() {
            match letter {
                '%' => return Some(Self::Percent),
                '"' => label.extend(letters.by_ref().take_while(|quoted| *quoted != '"')),
                '\\' => label.extend(letters.next()),
                '°' | 'µ' | '″' => label.push(letter),
                // The sections for negative numbers and for zero follow.
                ';' => break,
                _ => {}
            }
        }
        Self::of_label(&label)
    }

    fn of_style(style: &Style) -> Option<Self> {
        let format = style.number_format.as_ref()?;
        match format.format_id {
            Some(id) if BUILT_IN_PERCENT_IDS.contains(&id) => Some(Self::Percent),
            _ => Self::of_code(&format.format_code),
        }
    }
}

/// The formats of up to `limit` cells of an `.xlsx` sheet. Errors are ignored here, since reading
/// the cells' values reports them.
pub(crate) fn in_xlsx(
    workbook: &mut Xlsx<Cursor<Vec<u8>>>,
    sheet: &str,
    limit: usize,
) -> CellFormats {
    let mut formats = CellFormats::new();
    let Ok(mut cells) = workbook.worksheet_cells_reader(sheet) else {
        return formats;
    };
    let styles: Vec<Option<CellFormat>> = cells.styles().iter().map(CellFormat::of_style).collect();
    if styles.iter().any(Option::is_some) {
        while let Ok(Some((row, column, style))) = cells.next_style_id()
            && formats.len() < limit
        {
            let format = styles.get(style).cloned().flatten();
            formats.extend(format.map(|format| ((row, column), format)));
        }
    }
    formats
}

/// The little-endian 16-bit integer at the offset `at`, or 0 past the end.
fn u16_at(bytes: &[u8], at: usize) -> u32 {
    bytes
        .get(at..at + 2)
        .map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]).into())
}

/// Whether an `.xls` file has a cell format in per cent or with a unit. `calamine` does not tell
/// which cells have it.
pub(crate) fn is_used_in_xls(file: &[u8]) -> bool {
    // A record starts with its type and its length. These are XF, with 20 bytes, and FORMAT.
    const CELL_FORMAT: &[u8] = b"\xE0\x00\x14\x00";
    const NUMBER_FORMAT: &[u8] = b"\x1E\x04";
    const IS_NAMED_STYLE: u32 = 4;
    let mut formats = HashSet::from(BUILT_IN_PERCENT_IDS);
    for at in memchr::memmem::find_iter(file, NUMBER_FORMAT) {
        let code = file.get(at + 9..at + 4 + u16_at(file, at + 2).min(600) as usize);
        let code = code.map(|code| String::from_utf8_lossy(code).replace('\0', ""));
        if code.is_some_and(|code| CellFormat::of_code(&code).is_some()) {
            formats.insert(u16_at(file, at + 4));
        }
    }
    memchr::memmem::find_iter(file, CELL_FORMAT).any(|at| {
        let format = u16_at(file, at + 6);
        format != 0 && formats.contains(&format) && u16_at(file, at + 8) & IS_NAMED_STYLE == 0
    })
}

/// Whether an `.xlsb` file has a cell format in per cent.
pub(crate) fn is_used_in_xlsb(file: &[u8]) -> bool {
    // These bytes are the type and the length of a BrtXF record. A named style has no parent, which
    // it marks by 0xFFFF.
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
            u16_at(&styles, at + 2) != 0xFFFF
                && BUILT_IN_PERCENT_IDS.contains(&u16_at(&styles, at + 4))
        })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_code_gives_its_unit_or_its_per_cent() {
        let unit = |symbol: &str| Some(CellFormat::Unit(symbol.into()));
        for (code, format) in [
            ("0.0%", Some(CellFormat::Percent)),
            (r#"0 "%""#, unit("%")),
            (r#"0.000 "in";-0.000 "in""#, unit("in")),
            (r#"0.000\""#, unit("in")),
            (r"0.0\ \k\N", unit("kN")),
            (r#"#,##0.00 "€""#, None),
            ("General", None),
            ("h:mm:ss", None),
        ] {
            assert_eq!(CellFormat::of_code(code), format, "{code}");
        }
    }
}
