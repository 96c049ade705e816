//! LabVIEW measurement files, after NI's "Specification for the LabVIEW Measurement File (.lvm)".
//!
//! A file header is followed by segments. Each may have a header of its own, whose values stand
//! above the columns of their channels, and then a line of names that starts with `X_Value`.

use std::collections::HashMap;
use std::io::BufRead;

use shearplane_tables::{DecimalMark, Header, NumberStyle, Origin};

use super::cells::{fault, for_each_line, number, plain_row};
use super::clock::clock_seconds;
use super::gaps::BadRows;
use super::group::{Group, MAX_COLUMNS, MAX_VALUES, RawColumn};
use super::names::{columns_under, seconds_in};
use crate::RecordingError;

pub(super) const SIGNATURE: &[u8] = b"LabVIEW Measurement";
const TIME_NAME: &str = "X_Value";
/// The fields of a segment's header.
const FIELDS: &str = "Channels Samples Date Time Notes X0 Delta_X X_Dimension X_Unit_Label \
    Y_Dimension Y_Unit_Label Test_Name Test_Number Test_Series UUT_Name UUT_M/N UUT_S/N \
    ***End_of_Header***";
/// A segment continues the previous one if it starts within this many sample intervals of the
/// expected time. A rule of thumb, with no source.
const MAX_TIMING_ERROR: f64 = 1.5;
/// The longest pause that is bridged between segments, as a fraction of the later one's duration. A
/// rule of thumb, with no source.
const MAX_PAUSE: f64 = 0.5;

/// The units of the usual values of `Y_Dimension`. Any other value is itself used as the unit.
const SI_UNITS: [(&str, &str); 8] = [
    ("Electric_Potential", "V"),
    ("Force", "N"),
    ("Torque", "Nm"),
    ("Acceleration", "m/s^2"),
    ("Length", "m"),
    ("Pressure", "Pa"),
    ("Temperature", "K"),
    ("Unknown", ""),
];

/// Decodes a cell. LabVIEW escapes a separator, a line end or a backslash as `\` and two
/// hexadecimal digits.
fn unescaped(cell: &str) -> String {
    let mut pieces = cell.split('\\');
    let mut text = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let code = piece
            .get(..2)
            .and_then(|digits| u8::from_str_radix(digits, 16).ok());
        match code.filter(|code| b"\t\n\r,;\\".contains(code)) {
            Some(b'\t' | b'\n' | b'\r') => text += &format!(" {}", &piece[2..]),
            Some(code) => text += &format!("{}{}", char::from(code), &piece[2..]),
            None => text += &format!("\\{piece}"),
        }
    }
    text
}

/// A line of a header.
struct Field {
    line: usize,
    cells: Vec<String>,
}

struct Segment {
    columns: Vec<RawColumn>,
    /// The time of day, in seconds, from which the segment's X values count.
    time_of_day: Option<f64>,
}

#[derive(Default)]
struct Reader {
    separator: u8,
    style: NumberStyle,
    fields: HashMap<String, Field>,
    in_header: bool,
    in_special_block: bool,
    finished: Vec<Segment>,
    current: Option<Segment>,
    row: Vec<f64>,
    next_line: usize,
    rows: usize,
    bad_rows: BadRows,
}

pub(super) fn read(text: impl BufRead) -> Result<Vec<Group>, RecordingError> {
    let mut reader = Reader::default();
    for_each_line(text, |line, number| reader.take(line, number))?;
    reader.end_segment()?;

    let warning = reader.bad_rows.finish(reader.rows)?;
    let group = |(index, segment): (usize, Segment)| Group {
        name: format!("segment {}", index + 1),
        columns: segment.columns,
        warnings: Vec::from_iter(warning.clone()),
    };
    Ok(reader.finished.into_iter().enumerate().map(group).collect())
}

impl Reader {
    fn take(&mut self, line: &[u8], number: usize) -> Result<(), RecordingError> {
        if number == 1 {
            let next = line
                .get(SIGNATURE.len())
                .filter(|next| b",;".contains(next));
            self.separator = next.copied().unwrap_or(b'\t');
            self.in_header = true;
            return Ok(());
        }
        if self.in_special_block || line.starts_with(b"***Start_Special***") {
            self.in_special_block = !line.starts_with(b"***End_Special***");
            return Ok(());
        }
        if line.starts_with(b"Separator") {
            self.separator = line.get("Separator".len()).copied().unwrap_or(b'\t');
        }

        if line.starts_with(b"Decimal_Separator")
            && line.get("Decimal_Separator".len() + 1) == Some(&b',')
        {
            self.style = NumberStyle::given(DecimalMark::Comma);
        }

        let separator = self.separator;
        let is_blank = |byte: &u8| *byte == separator || byte.is_ascii_whitespace();
        let Some(first) = line.iter().find(|byte| !is_blank(byte)) else {
            return Ok(());
        };
        let is_numeric = first.is_ascii_digit() || b"+-.".contains(first);
        if is_numeric && !self.in_header {
            return self.take_samples(line, number);
        }

        let text = String::from_utf8_lossy(line);
        let cells = text
            .split(char::from(separator))
            .map(|cell| unescaped(cell.trim()));
        let cells: Vec<String> = cells.collect();
        let key = cells[0].clone();
        if key == TIME_NAME {
            self.start_segment(&cells, number)
        } else if is_numeric && self.follows_header(number) {
            // A header need not be followed by names.
            let names = self.default_names(cells.len());
            self.start_segment(&names, number)?;
            self.take_samples(line, number)
        } else if self.in_header || FIELDS.split(' ').any(|field| field == key) {
            if !std::mem::replace(&mut self.in_header, true) {
                self.fields.retain(|key, _| key == "X_Columns");
            }
            self.fields.insert(
                key,
                Field {
                    line: number,
                    cells,
                },
            );
            Ok(())
        } else {
            self.take_samples(line, number)
        }
    }

    fn follows_header(&self, number: usize) -> bool {
        let end = self.fields.get("***End_of_Header***");
        end.is_some_and(|end| {
            self.fields.values().all(|field| field.line <= end.line) && end.line < number
        })
    }

    /// The column names for a segment without a line of names: the previous segment's, if any.
    fn default_names(&self, width: usize) -> Vec<String> {
        if let Some(before) = &self.current {
            return before
                .columns
                .iter()
                .map(|column| column.heading.clone())
                .collect();
        }
        let is_multi = self.field("X_Columns", 1) == Some("Multi");
        let name = |at: usize| {
            if at == 0 || (is_multi && at.is_multiple_of(2)) {
                TIME_NAME
            } else {
                ""
            }
        };
        (0..width).map(|at| name(at).to_owned()).collect()
    }

    fn field(&self, key: &str, column: usize) -> Option<&str> {
        let cell = self.fields.get(key)?.cells.get(column)?;
        Some(cell.as_str()).filter(|cell| !cell.is_empty())
    }

    fn start_segment(&mut self, names: &[String], line: usize) -> Result<(), RecordingError> {
        self.end_segment()?;
        self.in_header = false;
        let is_channel = |name: &String| !name.is_empty() && name != "Comment" && name != TIME_NAME;
        let width = names
            .iter()
            .rposition(is_channel)
            .map_or(names.len(), |last| last + 1);
        if width > MAX_COLUMNS {
            return Err(RecordingError::TooLarge("100 columns"));
        }

        let header = |at: usize| {
            let mut header = Header::new(&names[at]);
            if let Some(unit) = self.field("Y_Unit_Label", at).filter(|_| at > 0) {
                header.set_unit(unit, Origin::Line(self.fields["Y_Unit_Label"].line));
            }
            // Without a label, the values are in the SI unit of their dimension.
            let dimension = self
                .field("Y_Dimension", at)
                .filter(|_| at > 0 && header.unit().is_none());
            if let Some(dimension) = dimension.filter(|_| names[at] != TIME_NAME) {
                let known = SI_UNITS
                    .iter()
                    .find(|(name, _)| name.eq_ignore_ascii_case(dimension));
                let unit = known.map_or(dimension, |(_, unit)| unit);
                header.set_unit(unit, Origin::Line(self.fields["Y_Dimension"].line));
            }
            header
        };
        let mut columns = columns_under(&(0..width).map(header).collect::<Vec<_>>());
        for (at, column) in columns.iter_mut().enumerate() {
            column.name_origin = Some(Origin::Line(line));
            self.set_clock(column, at, line)?;
        }

        // A single X column belongs to the first channel. A channel at another rate keeps its own
        // time base.
        let first = columns.get(1).and_then(|first| first.interval);
        if names.iter().filter(|name| *name == TIME_NAME).count() == 1 {
            for column in columns.iter_mut().skip(2) {
                column.has_own_clock = column.interval.is_some() && column.interval != first;
            }
        }
        let time_of_day = self
            .field("Time", 1)
            .and_then(|time| clock_seconds(time.as_bytes()));
        self.current = Some(Segment {
            columns,
            time_of_day,
        });
        self.next_line = 0;
        Ok(())
    }

    fn set_clock(
        &self,
        column: &mut RawColumn,
        at: usize,
        line: usize,
    ) -> Result<(), RecordingError> {
        let is_time = column.heading == TIME_NAME;
        let channel = at + usize::from(is_time);
        let refused = |axis: &str| RecordingError::Line {
            line,
            cause: format!("the X axis of this segment is `{axis}`, and not time"),
        };
        if let Some(other) = self
            .field("X_Dimension", channel)
            .filter(|axis| !axis.eq_ignore_ascii_case("time"))
        {
            return Err(refused(other));
        }

        let label = self.field("X_Unit_Label", channel).unwrap_or("s");
        let header = Header::new(label);
        let unit = header
            .unit()
            .unwrap_or(if label == "Time" { "s" } else { label });
        let seconds = seconds_in(unit).ok_or_else(|| refused(label))?;
        let value = |key| Some(number(self.field(key, channel)?.as_bytes())? * seconds);
        if is_time {
            column.unit = Some(unit.to_owned());
            column.unit_origin = self
                .fields
                .get("X_Unit_Label")
                .map(|field| Origin::Line(field.line));
        } else {
            column.start = value("X0");
            column.interval = value("Delta_X");
        }
        Ok(())
    }

    /// Reads a row of samples. A blank cell is a missing sample, since channels may be short or
    /// empty.
    fn take_samples(&mut self, line: &[u8], number: usize) -> Result<(), RecordingError> {
        let width = self
            .current
            .as_ref()
            .map_or(0, |segment| segment.columns.len());
        self.rows += 1;
        if self.rows * width > MAX_VALUES {
            return Err(RecordingError::TooLarge("400 million values"));
        }
        self.row.clear();
        if !plain_row(line, self.separator, self.style, &mut self.row) {
            self.row.clear();
            let mut cause = None;
            for cell in line.split(|byte| *byte == self.separator).take(width) {
                let cell = cell.trim_ascii();
                let value = super::cells::number(cell);
                if value.is_none() && !cell.is_empty() {
                    cause.get_or_insert_with(|| fault(cell));
                }
                self.row.push(value.unwrap_or(f64::NAN));
            }
            if let Some(cause) = cause {
                self.bad_rows.add(number, cause, self.rows)?;
            }
        }
        self.row.resize(width, f64::NAN);

        // With one header for the whole file, only the time shows where a segment starts.
        let times = self
            .current
            .as_ref()
            .and_then(|segment| segment.columns.first());
        let times = times.map_or(&[][..], |column| &column.samples);
        if let ([first, .., last], Some(time)) = (times, self.row.first())
            && time <= first
            && time < last
        {
            let names = self.default_names(width);
            self.start_segment(&names, number)?;
        }

        let columns = self
            .current
            .iter_mut()
            .flat_map(|segment| &mut segment.columns);
        for (column, value) in columns.zip(&self.row) {
            if number != self.next_line {
                column.mark_line(number);
            }
            column.push(*value)?;
        }
        self.next_line = number + 1;
        Ok(())
    }

    fn end_segment(&mut self) -> Result<(), RecordingError> {
        let Some(mut segment) = self.current.take() else {
            return Ok(());
        };
        for column in &mut segment.columns {
            while column.samples.pop_if(|sample| sample.is_nan()).is_some() {}
        }
        if segment
            .columns
            .iter()
            .all(|column| column.samples.is_empty())
        {
            return Ok(());
        }
        if let Some(before) = self.finished.last_mut()
            && let Some(indices) = before.column_indices_in(&segment)
            && let Some(shift) = before.shift_to_continue(&segment, &indices)
        {
            return before.append(segment, &indices, shift);
        }
        self.finished.push(segment);
        Ok(())
    }
}

impl Segment {
    /// The index in the next segment of each of this segment's columns, if both have the same
    /// columns.
    fn column_indices_in(&self, next: &Self) -> Option<Vec<usize>> {
        let mut indices = Vec::new();
        for column in &self.columns {
            let is_same = |at: &usize| {
                let other = &next.columns[*at];
                other.name == column.name && other.unit == column.unit && !indices.contains(at)
            };
            indices.push((0..next.columns.len()).find(is_same)?);
        }
        (indices.len() == next.columns.len()).then_some(indices)
    }

    /// The seconds to add to the next segment's X values, if it continues this one.
    fn shift_to_continue(&self, next: &Self, indices: &[usize]) -> Option<f64> {
        let at = (1..self.columns.len()).find(|at| !self.columns[*at].samples.is_empty())?;
        let channel = &self.columns[at];
        let following = &next.columns[indices[at]];
        let interval = channel
            .interval
            .filter(|_| channel.interval == following.interval)?;
        let pause = MAX_PAUSE * interval * following.samples.len() as f64;

        let times = &self.columns[0];
        let seconds = seconds_in(times.unit.as_deref()?)?;
        let written = times.samples.last().zip(next.columns[0].samples.first());
        let gap = match written {
            Some((last, first)) => (first - last) * seconds,
            None => {
                let length = interval * (channel.samples.len() - 1) as f64;
                following.start.unwrap_or(0.0) - channel.start.unwrap_or(0.0) - length
            }
        };
        // A software-timed loop writes one sample to each segment.
        let is_bridged = written.is_some() && (gap <= pause || following.samples.len() == 1);
        if gap > 0.0 && ((gap - interval).abs() <= MAX_TIMING_ERROR * interval || is_bridged) {
            return Some(0.0);
        }

        // The X values may restart in each segment, so the times of day are compared instead.
        let elapsed = next.time_of_day? - self.time_of_day?;
        let timing_error = (gap + elapsed - interval).abs();
        (elapsed > 0.0 && timing_error <= pause.max(MAX_TIMING_ERROR * interval))
            .then_some(interval - gap)
    }

    fn append(&mut self, next: Self, indices: &[usize], shift: f64) -> Result<(), RecordingError> {
        let mut rows = 0;
        for (column, index) in self.columns.iter_mut().zip(indices) {
            let more = &next.columns[*index];
            let is_time = column.heading == TIME_NAME;
            let seconds = column
                .unit
                .as_deref()
                .and_then(seconds_in)
                .filter(|_| is_time);
            let shift = seconds.map_or(0.0, |seconds| shift / seconds);
            if is_time {
                rows = column.samples.len();
            }
            // A short channel is padded, so that its later samples stay aligned with their times.
            while !column.has_own_clock && !more.samples.is_empty() && column.samples.len() < rows {
                column.push(f64::NAN)?;
            }
            if let Some(line) = more.line_of(0) {
                column.mark_line(line);
            }
            for sample in &more.samples {
                column.push(sample + shift)?;
            }
        }
        Ok(())
    }
}
