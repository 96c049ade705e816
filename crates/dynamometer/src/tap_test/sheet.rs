//! Delimited text and the sheets of a workbook, as columns of numbers under their headings.

use std::io::Read;

use rustfft::num_complex::Complex64;
use shearplane_tables::{
    Header, Layout, NumberStyle, Row, Text, TopRows, is_workbook, shortened, split_rows,
};
use shearplane_units::split_number;

use super::heading::{Heading, Label, direction_label, split_unit};
use super::options::Choices;
use super::{ResponseUnit, TapError, TapNote, TapRole};
use crate::RecordingError;

/// The most rows that a frequency response may have.
const MAX_ROWS: usize = 1 << 20;
const MAX_COLUMNS: usize = 200;
const MAX_CELLS: usize = 20_000_000;
const HEAD_BYTES: usize = 1 << 16;
/// A first column without a heading is taken as a frequency only if it reaches this value, and
/// otherwise as a time. A rule of thumb, with no source.
pub(super) const MIN_TOP_FREQUENCY_HZ: f64 = 50.0;

#[derive(Clone)]
pub(super) struct Column {
    pub(super) header: Header,
    /// The column's number in the file, from 1. The two parts of a complex column share one number.
    pub(super) number: usize,
    /// The values, with NaN where a cell holds no number.
    pub(super) values: Vec<f64>,
    /// Whether this is the real or the imaginary part, if the file's column is complex.
    pub(super) part: Option<TapRole>,
}

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) name: String,
    pub(super) columns: Vec<Column>,
    /// The line number of each row; empty in a file that has no lines.
    pub(super) lines: Vec<usize>,
    /// The direction of each row, if a column gives it.
    pub(super) directions: Vec<Option<Label>>,
    /// The direction of each response from the left, if a line above the headings gives them.
    pub(super) stated_directions: Vec<Label>,
    /// A unit of response that the file states apart from the headings.
    pub(super) unit: Option<String>,
    pub(super) notes: Vec<TapNote>,
    /// Why the sheet's numbers cannot be read, although it seems to hold a response.
    pub(super) fault: Option<TapError>,
}

/// The sheets that seem to hold frequency responses.
pub(super) fn read(file: &[u8], choices: &Choices<'_>) -> Result<Vec<Sheet>, TapError> {
    if is_workbook(file) {
        return workbook(file, choices);
    }
    let mut decoder = Text::open(file, choices.options.encoding)?;
    let guess = decoder.guessed_encoding();
    let mut text = Vec::new();
    decoder
        .read_to_end(&mut text)
        .map_err(RecordingError::from)?;
    let text = with_cutpro_heading(&text).unwrap_or(text);

    let head = &text[..text.len().min(HEAD_BYTES)];
    let head = &head[..head
        .iter()
        .rposition(|byte| *byte == b'\n')
        .map_or(head.len(), |end| end + 1)];
    let top = TopRows::split(head, &|header| is_known_heading(header, choices));
    let Some(layout) = response_layout(&top.rows, choices) else {
        return Ok(Vec::new());
    };
    let rows = split_rows(&text, top.delimiter, MAX_ROWS + 1);
    let mut sheet = sheet_of(&layout, &rows, false, choices);
    sheet.notes.extend(
        guess.map(|encoding| TapNote::Layout(format!("not UTF-8; read as {}", encoding.name()))),
    );
    Ok(vec![sheet])
}

#[cfg(not(feature = "workbooks"))]
fn workbook(_: &[u8], _: &Choices<'_>) -> Result<Vec<Sheet>, TapError> {
    Err(shearplane_tables::TableError::WorkbooksLeftOut.into())
}

#[cfg(feature = "workbooks")]
fn workbook(file: &[u8], choices: &Choices<'_>) -> Result<Vec<Sheet>, TapError> {
    let mut workbook = shearplane_tables::Workbook::open(file)?;
    let mut names = workbook.sheet_names();
    let count = names.len();
    choices.keep_sheet(&mut names, |name| [name, name]);
    if names.len() == count {
        names = workbook.visible_sheet_names();
    }
    let mut sheets = Vec::new();
    for name in names {
        let rows = workbook.rows(&name)?;
        if let Some(layout) = response_layout(&rows[..rows.len().min(300)], choices) {
            sheets.push(Sheet {
                name,
                ..sheet_of(&layout, &rows, true, choices)
            });
        }
    }
    Ok(sheets)
}

fn is_known_heading(header: &Header, choices: &Choices<'_>) -> bool {
    // A title may mention a frequency, too.
    let is_short =
        header.name().split_whitespace().count() <= 4 && !header.text().contains([':', ';', '\t']);
    let is_one = header.name().matches(',').count() <= 1;
    (is_short && is_one && Heading::of(header).role.is_some()) || choices.mentions(header)
}

/// The layout of the table, unless its headings are those of time signals.
fn response_layout(top: &[Row], choices: &Choices<'_>) -> Option<Layout> {
    let layout = Layout::find(top, &|header| is_known_heading(header, choices))?;
    let headers = layout.headers();
    let has_role = |role| {
        headers
            .iter()
            .any(|header| Heading::of(header).role == Some(role))
    };
    let is_timed = headers.iter().any(crate::read::is_time_heading);
    let is_response = headers.iter().all(|header| header.text().is_empty())
        || choices
            .options
            .columns
            .iter()
            .any(|column| !column.role.is_of_hammer_test())
        || (!is_timed
            && [TapRole::Frequency, TapRole::Imaginary, TapRole::Phase]
                .into_iter()
                .any(has_role));
    is_response.then_some(layout)
}

/// Rewrites a CutPro export as a table with a row of headings. CutPro writes its names and units
/// after the numbers of the first row, and separates the numbers by spaces or tabs.
fn with_cutpro_heading(text: &[u8]) -> Option<Vec<u8>> {
    let mut lines = str::from_utf8(text)
        .ok()?
        .lines()
        .skip_while(|line| line.trim().is_empty());
    let words: Vec<&str> = lines.next()?.split_whitespace().collect();
    let (numbers, names) = words.split_at_checked(3)?;
    let starts_with_numbers = numbers
        .iter()
        .all(|word| split_number(word).is_some() || word.parse::<f64>().is_ok());
    if !starts_with_numbers || names.len() < 5 || !names[0].to_lowercase().starts_with("freq") {
        return None;
    }
    // Some versions repeat a name in place of the last unit.
    let last_unit = names
        .get(5)
        .filter(|unit| !unit.eq_ignore_ascii_case("real"))
        .unwrap_or(&names[3]);
    let mut table = format!(
        "{} [{}]\t{} [{}]\t{} [{last_unit}]\n",
        names[0], names[1], names[2], names[3], names[4]
    );
    for row in
        std::iter::once(numbers.to_vec()).chain(lines.map(|line| line.split_whitespace().collect()))
    {
        table += &row.join("\t");
        table.push('\n');
    }
    Some(table.into_bytes())
}

fn sheet_of(layout: &Layout, rows: &[Row], in_workbook: bool, choices: &Choices<'_>) -> Sheet {
    let is_data = |row: &&Row| row.width() > 0 && !row.cell(0).starts_with('#');
    let data: Vec<&Row> = rows
        .iter()
        .skip(layout.first_data_row())
        .filter(is_data)
        .collect();
    let in_setting = |setting: &shearplane_tables::Setting| {
        let (_, unit) = split_unit(setting.value(), |unit| ResponseUnit::find(unit).is_some())?;
        Some(unit.to_owned())
    };
    let mut sheet = Sheet {
        lines: data.iter().map(|row| row.line()).collect(),
        unit: layout.settings().iter().find_map(in_setting),
        stated_directions: stated_directions(&rows[..layout.first_data_row().min(rows.len())]),
        notes: layout
            .notes()
            .iter()
            .cloned()
            .map(TapNote::Layout)
            .collect(),
        ..Sheet::default()
    };
    let filled = match layout.fault() {
        Some(fault) => Err(TapError::Columns(fault.to_owned())),
        None if rows.len() > MAX_ROWS => {
            Err(RecordingError::TooLarge("a million frequencies").into())
        }
        None => fill(
            &mut sheet,
            layout.headers(),
            &data,
            style_of(&data, in_workbook, choices),
        ),
    };
    sheet.fault = filled.err();
    sheet
}

/// The directions in the first line such as `Point direction, +Y, Point direction, +X`.
fn stated_directions(above_data: &[Row]) -> Vec<Label> {
    let names_direction = |row: &&Row| {
        row.cells()
            .any(|cell| cell.to_lowercase().contains("direction"))
    };
    let labels = |row: &Row| {
        row.cells()
            .filter(|cell| cell.len() <= 3)
            .filter_map(direction_label)
            .collect()
    };
    above_data
        .iter()
        .find(names_direction)
        .map_or_else(Vec::new, labels)
}

fn style_of(data: &[&Row], in_workbook: bool, choices: &Choices<'_>) -> NumberStyle {
    let mut style = NumberStyle::default();
    data.iter()
        .flat_map(|row| row.cells())
        .for_each(|cell| style.learn(cell));
    let style = choices
        .options
        .decimal_mark
        .map_or(style, NumberStyle::given);
    if in_workbook {
        style.in_workbook()
    } else {
        style
    }
}

fn fill(
    sheet: &mut Sheet,
    headers: &[Header],
    data: &[&Row],
    style: NumberStyle,
) -> Result<(), TapError> {
    let middle = data.get(data.len() / 2).map_or(0, |row| row.width());
    let width = if headers.is_empty() {
        middle
    } else {
        headers.len()
    };
    if width > MAX_COLUMNS || width * data.len() > MAX_CELLS {
        return Err(RecordingError::TooLarge("200 columns, or 20 million cells").into());
    }
    let is_too_wide = |row: &&&Row| {
        row.cells()
            .skip(width)
            .any(|cell| split_number(cell).is_some())
    };
    if let Some(row) = data.iter().find(is_too_wide) {
        return Err(TapError::Row {
            line: row.line(),
            cause: format!(
                "it has {} cells for {width} columns; a comma may be both the separator and a decimal mark",
                row.width()
            ),
        });
    }

    for index in 0..width {
        let header = headers
            .get(index)
            .cloned()
            .unwrap_or_else(|| Header::new(""));
        let cells = || data.iter().map(|row| row.cell(index));
        let column = |values, part| Column {
            header: header.clone(),
            number: index + 1,
            values,
            part,
        };
        let mut filled = cells().filter(|cell| !cell.is_empty()).peekable();
        if filled.peek().is_some() && filled.all(|cell| direction_label(cell).is_some()) {
            // A direction may be written only where it changes.
            let carried = cells().scan(None, |last, cell| {
                *last = direction_label(cell).or(*last);
                Some(*last)
            });
            sheet.directions = carried.collect();
        } else if cells()
            .take(50)
            .any(|cell| complex(cell).is_some_and(|value| value.im != 0.0))
        {
            let values: Vec<Complex64> = cells()
                .map(|cell| complex(cell).unwrap_or(f64::NAN.into()))
                .collect();
            sheet.columns.push(column(
                values.iter().map(|value| value.re).collect(),
                Some(TapRole::Real),
            ));
            sheet.columns.push(column(
                values.iter().map(|value| value.im).collect(),
                Some(TapRole::Imaginary),
            ));
        } else {
            let style = style.for_column(cells());
            let values = data.iter().map(|row| number(row, index, style));
            sheet
                .columns
                .push(column(values.collect::<Result<_, _>>()?, None));
        }
    }
    Ok(())
}

fn number(row: &Row, index: usize, style: NumberStyle) -> Result<f64, RecordingError> {
    let cell = row.cell(index);
    let plain = style
        .plain(cell)
        .ok_or_else(|| RecordingError::AmbiguousNumber {
            line: row.line(),
            cell: shortened(cell).into_owned(),
        })?;
    Ok(match split_number(&plain) {
        Some((number, "" | "°")) => number,
        Some((percent, "%")) => percent / 100.0,
        _ => f64::NAN,
    })
}

/// Parses a complex number: `1e-7-2e-9i`, as MATLAB and Excel write it, or `(1e-7-2e-9j)`, as
/// Python does.
fn complex(cell: &str) -> Option<Complex64> {
    let text = cell
        .trim_matches(['(', ')'])
        .replace(' ', "")
        .replace(',', ".")
        .replace("+-", "-");
    let (first, rest) = split_number(&text)?;
    match (rest, split_number(rest)) {
        // A spreadsheet shows a negative number in brackets, without its sign.
        ("", _) if !cell.starts_with('(') => Some(first.into()),
        ("i" | "j", _) => Some(Complex64::new(0.0, first)),
        (_, Some((second, "i" | "j"))) => Some(Complex64::new(first, second)),
        _ => None,
    }
}
