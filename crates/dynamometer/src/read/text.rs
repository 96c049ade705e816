//! Delimited text and the sheets of a workbook, under the headings that [`Layout`] finds.

use std::io::{BufRead, Read};

use shearplane_tables::{Header, Layout, NumberStyle, Origin, Row, Setting, TopRows};
use shearplane_units::{Dimension, split_number};

use super::ahead::for_each_block;
use super::cells::number;
#[cfg(feature = "workbooks")]
use super::cells::plain_row;
use super::clock::clock_seconds;
use super::group::{Group, MAX_COLUMNS, RawColumn};
use super::names::{
    columns_under, is_force_unit, is_known_heading, is_voltage, names_force, names_time, seconds_in,
};
use super::options::OpenOptions;
use super::rows::{Kind, RowReader};
use crate::{RecordingError, Role};

const HEAD_BYTES: u64 = 1 << 20;
const MAX_HEADER_LINES: usize = 1000;
/// The number of rows that [`TopRows`] holds. A longer header is searched in steps of half this
/// number.
const TOP_ROWS: usize = 300;

/// The prefixes of the settings that give the sample rate. All these lists are in lower case,
/// without spaces or underscores.
const RATE_SETTINGS: [&str; 6] = [
    "samplingrate",
    "samplerate",
    "samplingfrequency",
    "samplefrequency",
    "scanrate",
    "abtastrate",
];
const INTERVAL_SETTINGS: [&str; 6] = [
    "deltax",
    "deltat",
    "sampleinterval",
    "samplinginterval",
    "increment",
    "xincrement",
];
const CHANNEL_UNIT_SETTINGS: [&str; 6] = [
    "verticalunit",
    "yunit",
    "unit",
    "einheit",
    "forceunit",
    "engineeringunit",
];
const TIME_UNIT_SETTINGS: [&str; 3] = ["horizontalunit", "xunit", "timeunit"];

pub(super) fn read_text(
    mut text: impl BufRead,
    options: &OpenOptions,
) -> Result<Group, RecordingError> {
    let mut head = Vec::new();
    text.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
    let top = top_of_data(&head)?;
    let (mut reader, first_line) = start_reading(&top.rows, top.delimiter, false, options)?;

    let text = head.as_slice().chain(text);
    for_each_block(text, top.delimiter, reader.style, |block| {
        reader.take_block(block, first_line)
    })?;
    reader.finish()
}

#[cfg(feature = "workbooks")]
pub(super) fn read_sheet(rows: &[Row], options: &OpenOptions) -> Result<Group, RecordingError> {
    let top = &rows[..rows.len().min(TOP_ROWS)];
    let (mut reader, first_line) = start_reading(top, b'\t', true, options)?;
    for row in rows.iter().filter(|row| row.line() >= first_line) {
        let cells: Vec<_> = row
            .cells()
            .map(|cell| cell.replace(['\t', '"'], " "))
            .collect();
        let line = cells.join("\t");
        let mut plain = Vec::new();
        if !plain_row(line.as_bytes(), b'\t', reader.style, &mut plain) {
            plain.clear();
        }
        reader.take(line.as_bytes(), row.line(), &plain)?;
    }
    reader.finish()
}

/// The first window of rows that reaches past the header into the samples.
fn top_of_data(head: &[u8]) -> Result<TopRows, RecordingError> {
    for skipped in (0..MAX_HEADER_LINES).step_by(TOP_ROWS / 2) {
        // Empty lines replace the skipped ones, so that the line numbers stay right.
        let mut window = vec![b'\n'; skipped];
        let lines = head.split_inclusive(|byte| *byte == b'\n').skip(skipped);
        for line in lines.take(4 * TOP_ROWS) {
            window.extend_from_slice(line.trim_ascii_end());
            window.push(b'\n');
        }

        let top = TopRows::split(&window, &is_known_heading);
        let starts_with_digit = |row: &&Row| {
            let first = row.cells().find(|cell| !cell.is_empty()).unwrap_or("");
            split_number(first).is_some()
        };
        let numeric = top.rows.iter().filter(starts_with_digit).count();
        let layout = Layout::find(&top.rows, &is_known_heading);
        let has_data = layout.is_some_and(|layout| layout.first_data_row() < TOP_ROWS / 2);
        if top.rows.len() < TOP_ROWS
            || numeric > TOP_ROWS / 3
            || (has_data && numeric == 0 && is_table(&top))
        {
            return Ok(top);
        }
    }
    Err(RecordingError::NoSamples)
}

/// Whether the last row has several numbers, though it starts with text.
fn is_table(top: &TopRows) -> bool {
    let cells = top.rows.last().into_iter().flat_map(Row::cells);
    cells.filter_map(|cell| number(cell.as_bytes())).count() > 1
}

/// A reader for the rows under the headings, and the line on which they start.
fn start_reading(
    top: &[Row],
    delimiter: u8,
    in_workbook: bool,
    options: &OpenOptions,
) -> Result<(RowReader, usize), RecordingError> {
    let layout = Layout::find(top, &is_known_heading).ok_or(RecordingError::NoSamples)?;
    if let Some(fault) = layout.fault() {
        return Err(RecordingError::Format {
            format: "text",
            cause: fault.to_owned(),
        });
    }
    let data = &top[layout.first_data_row()..];
    let first_line = data.first().ok_or(RecordingError::NoSamples)?.line();

    let mut headers = layout.headers().to_vec();
    let mut widths: Vec<usize> = data.iter().map(Row::width).collect();
    widths.sort_unstable();
    let width = widths[widths.len() / 2];
    if headers.is_empty() {
        headers = vec![Header::new(""); width];
    } else if delimiter != b','
        && width == headers.len() + 1
        && kind_of(data, width - 1) == Kind::Number
    {
        // R and MATLAB write no heading above the column of row numbers.
        headers.insert(0, Header::new(""));
    }
    if headers.len() > MAX_COLUMNS {
        return Err(RecordingError::TooLarge("100 columns"));
    }
    add_units(&mut headers, layout.settings());

    let mut columns = columns_under(&headers);
    let given = options.roles_of(&columns)?;
    let mut kinds = Vec::new();
    for (at, column) in columns.iter_mut().enumerate() {
        let kind = kind_of(data, at);
        let is_ignored = given[at]
            .as_ref()
            .is_some_and(|given| given.role == Role::Ignored);
        column.is_text = kind == Kind::Skipped;
        kinds.push(if is_ignored { Kind::Skipped } else { kind });
    }
    // A numeric time column has a finer resolution than a column of times of day beside it.
    let is_time = |at: &usize| kinds[*at] == Kind::Number && is_time_column(&columns[*at]);
    let given_time = (0..given.len()).find(|at| {
        given[*at]
            .as_ref()
            .is_some_and(|given| given.role == Role::Time)
    });
    let time = given_time.or((0..columns.len()).find(is_time));
    if let Some(time) = time {
        let others = kinds.iter_mut().enumerate().filter(|(at, _)| *at != time);
        for (_, kind) in others.filter(|(_, kind)| **kind == Kind::Clock) {
            *kind = Kind::Skipped;
        }
    }
    if !kinds.contains(&Kind::Number) {
        return Err(RecordingError::NoSamples);
    }

    let numeric = |row| {
        Row::cells(row)
            .zip(&kinds)
            .filter(|(_, kind)| **kind == Kind::Number)
    };
    let mut style = NumberStyle::default();
    data.iter()
        .flat_map(numeric)
        .for_each(|(cell, _)| style.learn(cell));
    let style = options.decimal_mark.map_or(style, NumberStyle::given);
    let style = if in_workbook {
        style.in_workbook()
    } else {
        style
    };
    let interval = interval_in(layout.settings(), style);
    let start = layout
        .settings()
        .iter()
        .find(|setting| key_of(setting) == "start");
    let start = start.and_then(|setting| number(setting.value().as_bytes()));
    for (at, column) in columns.iter_mut().enumerate() {
        column.style = style.for_column(data.iter().map(|row| row.cell(at)));
        column.interval = interval;
        column.start = start.filter(|_| interval.is_some());
    }
    let is_nameless = columns[0].name.is_empty() && options.sample_rate.is_none();
    let is_time_certain = match time {
        Some(at) => {
            given_time.is_some() || (given[at].is_none() && !names_force(&columns[at].name))
        }
        // In columns of numbers without headings, the first is the time if it rises.
        None => {
            let is_bare = |column: &RawColumn| column.name.is_empty() && column.unit.is_none();
            columns.len() > 1
                && columns.iter().all(is_bare)
                && kinds.iter().all(|kind| *kind == Kind::Number)
                && given[0].is_none()
                && interval.is_none()
        }
    };
    let time = time.or(is_nameless.then_some(0));
    Ok((
        RowReader::new(columns, kinds, time, is_time_certain, delimiter, style),
        first_line,
    ))
}

fn is_time_column(column: &RawColumn) -> bool {
    match &column.unit {
        Some(unit) => seconds_in(unit).is_some(),
        None => names_time(&column.name),
    }
}

/// The kind of a column, by the majority of its first cells.
fn kind_of(data: &[Row], column: usize) -> Kind {
    let cells = data.iter().map(|row| row.cell(column).as_bytes());
    let numbers = cells.clone().filter_map(number).count();
    let clocks = cells.filter_map(clock_seconds).count();
    let rows = data
        .iter()
        .filter(|row| row.cells().any(|cell| number(cell.as_bytes()).is_some()));
    let rows = rows.count();
    if numbers > 0 && 2 * numbers >= rows {
        Kind::Number
    } else if 2 * clocks > rows {
        Kind::Clock
    } else {
        Kind::Skipped
    }
}

fn key_of(setting: &Setting) -> String {
    Header::new(setting.name()).key().replace('_', "")
}

fn find_setting<'a>(settings: &'a [Setting], starts: &[&str]) -> Option<&'a Setting> {
    let is_named = |setting: &&Setting| {
        starts
            .iter()
            .any(|start| key_of(setting).starts_with(start))
    };
    settings.iter().rfind(is_named)
}

/// Gives the columns the units that lines such as `Vertical Units,V,V` state.
fn add_units(headers: &mut [Header], settings: &[Setting]) {
    let is_time = |header: &Header| names_time(header.name());
    if let Some(setting) = find_setting(settings, &TIME_UNIT_SETTINGS) {
        for header in headers.iter_mut().filter(|header| is_time(header)) {
            header.set_unit(setting.value(), Origin::Line(setting.line()));
        }
    }

    let Some(setting) = find_setting(settings, &CHANNEL_UNIT_SETTINGS) else {
        return;
    };
    let row = setting.row();
    let is_shared = row.width() <= 2;
    if is_shared && !is_force_unit(setting.value()) && !is_voltage(setting.value()) {
        return;
    }
    // The setting's name takes a cell, which is not always the one over the time.
    let shift = usize::from(row.width() > headers.len());
    for (at, header) in headers.iter_mut().enumerate() {
        let unit = if is_shared {
            setting.value()
        } else {
            row.cell(at + shift)
        };
        let keeps_own_unit = is_shared && (is_time(header) || header.unit().is_some());
        if !keeps_own_unit && (is_shared || at + shift > 0) {
            header.set_unit(unit, Origin::Line(setting.line()));
        }
    }
}

/// The sample interval in seconds, if a setting gives it or the sample rate.
fn interval_in(settings: &[Setting], style: NumberStyle) -> Option<f64> {
    let rate = || {
        let (value, unit) = quantity(find_setting(settings, &RATE_SETTINGS)?, style)?;
        let hertz = match unit.as_str() {
            "" | "S/s" | "Sa/s" => 1.0,
            "kS/s" | "kSa/s" => 1e3,
            other => Dimension::Frequency.unit(other).ok()?.to_workshop(1.0),
        };
        Some((value * hertz).recip())
    };
    let interval = || {
        let dt = settings.iter().find(|setting| key_of(setting) == "dt");
        let (value, unit) = quantity(find_setting(settings, &INTERVAL_SETTINGS).or(dt)?, style)?;
        let shared = find_setting(settings, &TIME_UNIT_SETTINGS).map_or("s", Setting::value);
        Some(value * seconds_in(if unit.is_empty() { shared } else { &unit })?)
    };
    interval()
        .or_else(rate)
        .filter(|interval| *interval > 0.0 && interval.is_finite())
}

/// A setting's number, and the unit that stands after it, in the next cell or in its name.
fn quantity(setting: &Setting, style: NumberStyle) -> Option<(f64, String)> {
    let row = setting.row();
    let next = row.cell(2);
    // In a comma-separated header, a decimal comma splits the number into two cells.
    let is_fraction = row.width() == 3
        && [row.cell(1), next]
            .iter()
            .all(|cell| cell.parse::<u64>().is_ok())
        && row.cell(1) != next;
    let text = match is_fraction {
        true => format!("{}.{next}", row.cell(1)),
        false => setting.value().to_owned(),
    };
    let end = text.find(|letter: char| letter.is_alphabetic() && !"eE".contains(letter));
    let (digits, after) = text.split_at(end.unwrap_or(text.len()));

    let name = Header::new(setting.name());
    let beside =
        Some(next).filter(|cell| row.width() == 3 && cell.starts_with(char::is_alphabetic));
    let unit = Some(after)
        .filter(|unit| !unit.is_empty())
        .or(name.unit())
        .or(beside);
    Some((
        style.bare_number(digits).ok()??,
        unit.unwrap_or("").to_owned(),
    ))
}
