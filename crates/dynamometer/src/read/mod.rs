//! Reads Kistler DynoWare exports, LabVIEW `.lvm` files and plain delimited text.
//!
//! All three are rows of numbers under a line of names, so one reader takes them.

mod cells;
#[allow(dead_code)]
mod group;
mod heading;
#[allow(dead_code)]
mod mat;
#[allow(dead_code)]
mod tdms;
mod time_base;

use std::io::BufRead;

use cells::Pairing;
use heading::{Heading, Role};
use shearplane_units::{Frequency, Time};

use crate::{Channel, Recording, RecordingError, Warning};

const MAX_HEADER_LINES: usize = 1000;
const MAX_COLUMNS: usize = 100;
const MAX_VALUES: usize = 400_000_000;
const MAX_LINES_NAMED: usize = 5;

/// Lines that share a fault.
#[derive(Default)]
struct Lines {
    first: Vec<usize>,
    count: usize,
}

impl Lines {
    fn add(&mut self, line: usize) {
        self.count += 1;
        if self.first.len() < MAX_LINES_NAMED {
            self.first.push(line);
        }
    }
}

struct Reader {
    heading: Heading,
    /// The columns up to the last that is used.
    width: usize,
    times: Vec<f64>,
    channels: Vec<Vec<f64>>,
    row: Vec<f64>,
    /// Added to the times, so that the cycles of one file follow each other.
    time_shift: f64,
    in_header: bool,
    /// Bad rows since the last good one.
    pending: usize,
    left_out: Lines,
    cause: String,
    paired: Lines,
}

impl Recording {
    /// Reads UTF-8 text. `sample_rate` is for a file with no time column, and overrides one that has.
    ///
    /// Either decimal mark is taken, even where the comma also separates the columns. A row that
    /// cannot be read repeats the one before, with a warning; if many cannot, that is an error.
    ///
    /// # Errors
    ///
    /// If reading fails, or the text has no samples, no time base, too many bad rows or more than
    /// the limits of size allow. [`RecordingError`] tells which.
    pub fn read(
        mut text: impl BufRead,
        sample_rate: Option<Frequency>,
    ) -> Result<Self, RecordingError> {
        let mut above = Vec::new();
        let mut line = Vec::new();
        let delimiter = loop {
            if text.read_until(b'\n', &mut line)? == 0 || above.len() > MAX_HEADER_LINES {
                return Err(RecordingError::NoSamples);
            }
            match heading::delimiter_of(&line) {
                Some(delimiter) => break delimiter,
                None => above.push(std::mem::take(&mut line)),
            }
        };
        let header_lines = above
            .iter()
            .rposition(|line| !heading::is_damaged_row(line, delimiter))
            .map_or(0, |last| last + 1);
        let mut reader = Reader::new(
            Heading::new(&above[..header_lines], &line, delimiter),
            sample_rate.is_some(),
        )?;
        for (index, damaged) in above.iter().enumerate().skip(header_lines) {
            reader.take(damaged, index + 1)?;
        }
        for number in above.len() + 1.. {
            reader.take(&line, number)?;
            line.clear();
            if text.read_until(b'\n', &mut line)? == 0 {
                break;
            }
        }
        reader.finish(sample_rate, above.len() + 1)
    }
}

impl Reader {
    fn new(mut heading: Heading, has_rate: bool) -> Result<Self, RecordingError> {
        if heading.columns.len() > MAX_COLUMNS {
            return Err(RecordingError::TooLarge("100 columns"));
        }
        // With no names and no rate, the first column can only be the time.
        if !heading.named && !has_rate && heading.interval.is_none() && heading.columns.len() > 1 {
            heading.columns.pop();
            heading.columns.insert(0, Role::Time(1.0));
        }
        let channels = heading
            .columns
            .iter()
            .filter(|role| matches!(role, Role::Channel { .. }))
            .count();
        if channels == 0 {
            return Err(RecordingError::NoSamples);
        }
        Ok(Self {
            width: heading
                .columns
                .iter()
                .rposition(|role| *role != Role::Unused)
                .map_or(0, |last| last + 1),
            heading,
            times: Vec::new(),
            channels: vec![Vec::new(); channels],
            row: Vec::new(),
            time_shift: 0.0,
            in_header: false,
            pending: 0,
            left_out: Lines::default(),
            cause: String::new(),
            paired: Lines::default(),
        })
    }

    /// Fills `self.row` with one number a column.
    fn parse(&mut self, line: &[u8], number: usize) -> Result<(), String> {
        let delimiter = self.heading.delimiter;
        let columns = &self.heading.columns;
        self.row.clear();
        if cells::plain_row(line, delimiter, self.width, &mut self.row) {
            return Ok(());
        }
        self.row.clear();
        let mut cells = cells::split(line, delimiter);
        let mut fault = None;
        for (role, cell) in columns[..self.width].iter().zip(cells.by_ref()) {
            match cells::number(cell) {
                Some(value) => self.row.push(value),
                None if *role == Role::Unused => self.row.push(0.0),
                None => fault = fault.or(Some(cell)),
            }
        }
        if let Some(cell) = fault {
            let shown: String = String::from_utf8_lossy(cell).chars().take(30).collect();
            return Err(if cell.is_empty() {
                "a cell is blank".to_owned()
            } else {
                format!("`{shown}` is not a number")
            });
        }
        if self.row.len() < self.width {
            return Err(format!("it has {} of {} cells", self.row.len(), self.width));
        }
        if !cells.any(|cell| cells::number(cell).is_some())
            || (delimiter != b',' && columns.len() > self.width)
        {
            return Ok(());
        }
        if delimiter != b',' || line.contains(&b'.') {
            return if columns.len() > self.width {
                Ok(())
            } else {
                Err(format!("it has more than {} cells", self.width))
            };
        }
        let pieces: Vec<&[u8]> = cells::split(line, b',')
            .take_while(|piece| cells::number(piece).is_some())
            .collect();
        self.row.clear();
        match cells::pair(&pieces, self.width, &mut self.row) {
            Pairing::Certain => Ok(()),
            Pairing::Likeliest => {
                self.paired.add(number);
                Ok(())
            }
            Pairing::Ambiguous => Err(
                "it is ambiguous, since its commas are both separators and decimal marks, \
                 and pair in more than one way"
                    .to_owned(),
            ),
            Pairing::Impossible => Err(format!("its commas do not make {} numbers", self.width)),
        }
    }

    fn take(&mut self, line: &[u8], number: usize) -> Result<(), RecordingError> {
        if let Err(cause) = self.parse(line, number) {
            let first = line
                .iter()
                .find(|byte| !b" \t\r\n;,|\"\0\x1a".contains(byte));
            // LabVIEW repeats its header for each segment, and DynoWare for each cycle.
            let starts_header = [&b"Channels"[..], b"Cycle No", b"#"]
                .iter()
                .any(|start| line.starts_with(start));
            self.in_header |= starts_header;
            if first.is_some_and(|first| !self.in_header || first.is_ascii_digit()) {
                if self.left_out.count == 0 {
                    self.cause = cause;
                }
                self.left_out.add(number);
                self.pending += 1;
            }
            return self.check_faults(1000 + self.channels[0].len() / 50);
        }
        if self.channels[0].len() * self.channels.len() > MAX_VALUES {
            return Err(RecordingError::TooLarge("400 million values"));
        }
        let mut channels = self.channels.iter_mut();
        for (role, &value) in self.heading.columns.iter().zip(&self.row) {
            let (values, value) = match role {
                Role::Unused => continue,
                Role::Channel { .. } => (channels.next(), value),
                Role::Time(seconds) => {
                    let time = value * seconds + self.time_shift;
                    match self.times[..] {
                        [.., before, last] if time < last && self.in_header => {
                            self.time_shift += 2.0 * last - before - time
                        }
                        [.., last] if time < last && self.heading.named => {
                            return Err(RecordingError::Line {
                                line: number,
                                cause: format!("the time goes back from {last} s to {time} s"),
                            });
                        }
                        [.., last] if time < last => return Err(RecordingError::NoTimeBase),
                        _ => {}
                    }
                    (Some(&mut self.times), value * seconds + self.time_shift)
                }
            };
            let Some(values) = values else { continue };
            if let Some(&last) = values.last().filter(|_| self.pending > 0) {
                // The rows left out repeat the last sample, at times spread over the gap.
                let step = if matches!(role, Role::Time(_)) {
                    (value - last) / (self.pending + 1) as f64
                } else {
                    0.0
                };
                values.extend((1..=self.pending).map(|gap| last + step * gap as f64));
            }
            values.push(value);
        }
        (self.pending, self.in_header) = (0, false);
        Ok(())
    }

    fn check_faults(&self, allowed: usize) -> Result<(), RecordingError> {
        match self.left_out.first.first() {
            Some(&line) if self.left_out.count > allowed => Err(RecordingError::Line {
                line,
                cause: format!(
                    "{}; {} rows cannot be read",
                    self.cause, self.left_out.count
                ),
            }),
            _ => Ok(()),
        }
    }

    fn finish(
        mut self,
        sample_rate: Option<Frequency>,
        first_line: usize,
    ) -> Result<Recording, RecordingError> {
        let samples = self.channels[0].len();
        self.check_faults((samples / 50).max((samples / 3).min(20)))?;
        if samples < 2 {
            return Err(RecordingError::NoSamples);
        }
        let mut warnings = Vec::new();
        let stated = match self.times.is_empty() {
            true => self.heading.interval,
            false if sample_rate.is_some() => {
                Some((self.times[samples - 1] - self.times[0]) / (samples - 1) as f64)
            }
            false => {
                let evened = time_base::even_out(&self.times, &mut self.channels);
                let (interval, resampled) = evened.map_err(|cause| RecordingError::Line {
                    line: first_line,
                    cause: cause.to_owned(),
                })?;
                warnings.extend(resampled.then_some(Warning::Resampled));
                Some(interval)
            }
        };
        let stated = stated.map(|interval| {
            Frequency::from_hertz(shearplane_units::round_to_digits(1.0 / interval, 10))
        });
        warnings.extend(
            sample_rate
                .zip(stated)
                .filter(|(given, stated)| (*stated / *given - 1.0).abs() > 1e-3)
                .map(|_| Warning::SampleRateOverrides),
        );
        if self.left_out.count > 0 {
            warnings.push(Warning::RowsLeftOut {
                lines: self.left_out.first,
                count: self.left_out.count,
                cause: self.cause,
            });
        }
        if self.paired.count > 0 {
            warnings.push(Warning::CommasPaired {
                lines: self.paired.first,
                count: self.paired.count,
            });
        }
        let labels = self.heading.columns.iter().filter_map(|role| {
            if let Role::Channel { name, unit } = role {
                Some((name, unit))
            } else {
                None
            }
        });
        let channels = labels
            .zip(self.channels)
            .map(|((name, unit), samples)| Channel::new(name, unit, samples))
            .collect();
        let start = Time::from_seconds(self.times.first().copied().unwrap_or(0.0));
        Ok(Recording {
            warnings,
            ..Recording::new(
                start,
                sample_rate.or(stated).ok_or(RecordingError::NoTimeBase)?,
                channels,
            )?
        })
    }
}
