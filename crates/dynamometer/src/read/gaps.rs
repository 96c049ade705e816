//! Samples that are missing or are overflow marks, and rows that cannot be read.

use super::group::RawColumn;
use crate::{RecordingError, Warning};

const MAX_LINES_NAMED: usize = 5;
/// A bound that no instrument's reading reaches. A larger number is an overflow mark.
pub(super) const MAX_SAMPLE_MAGNITUDE: f64 = 1e15;
/// The smallest magnitude that is taken for an overflow mark. A rule of thumb, with no source.
const MIN_OVERFLOW_MARK: f64 = 9999.0;
/// An overflow mark is more than this many times as large as every true sample. A rule of thumb,
/// with no source.
const MIN_OVERFLOW_RATIO: f64 = 3.0;

/// The first few line numbers that share a fault, and the count of all of them.
#[derive(Default)]
pub(super) struct Lines {
    pub(super) first: Vec<usize>,
    pub(super) count: usize,
}

impl Lines {
    pub(super) fn add(&mut self, line: usize) {
        self.count += 1;
        if self.first.len() < MAX_LINES_NAMED {
            self.first.push(line);
        }
    }
}

/// Rows that cannot be read.
#[derive(Default)]
pub(super) struct BadRows {
    lines: Lines,
    cause: String,
}

impl BadRows {
    /// Records a bad row, and fails early if the file has far too many among its `rows` so far.
    pub(super) fn add(
        &mut self,
        line: usize,
        cause: String,
        rows: usize,
    ) -> Result<(), RecordingError> {
        self.note(line, cause);
        self.check(1000 + rows / 50)
    }

    pub(super) fn note(&mut self, line: usize, cause: String) {
        if self.lines.count == 0 {
            self.cause = cause;
        }
        self.lines.add(line);
    }

    fn check(&self, allowed: usize) -> Result<(), RecordingError> {
        match self.lines.first.first() {
            Some(&line) if self.lines.count > allowed => Err(RecordingError::Line {
                line,
                cause: format!("{}; {} rows cannot be read", self.cause, self.lines.count),
            }),
            _ => Ok(()),
        }
    }

    /// Returns a warning if the bad rows are few among `rows`, and an error if they are many.
    pub(super) fn finish(self, rows: usize) -> Result<Option<Warning>, RecordingError> {
        self.check((rows / 50).max((rows / 3).min(20)))?;
        Ok((self.lines.count > 0).then_some(Warning::RowsLeftOut {
            lines: self.lines.first,
            count: self.lines.count,
            cause: self.cause,
        }))
    }
}

/// Drops missing samples from the end, and replaces every other missing sample or overflow mark by
/// the previous sample.
pub(super) fn fill_missing_samples(
    column: &mut RawColumn,
    name: &str,
    warnings: &mut Vec<Warning>,
) {
    trim_end(&mut column.samples);
    // The fold has no early exit, so that the compiler can vectorise the usual case.
    let is_plain = |so_far: bool, sample: &f64| so_far & (sample.abs() < MIN_OVERFLOW_MARK);
    if column.samples.iter().fold(true, is_plain) {
        return;
    }

    let limit = overflow_mark(&column.samples).unwrap_or(MAX_SAMPLE_MAGNITUDE);
    let is_good = |sample: &f64| sample.abs() < limit;
    let Some(mut last) = column.samples.iter().copied().find(is_good) else {
        column.samples.clear();
        return;
    };
    let mut bad_samples = Lines::default();
    let mut mark = None;
    for (at, sample) in column.samples.iter_mut().enumerate() {
        if is_good(sample) {
            last = *sample;
            continue;
        }
        mark = mark.or(Some(*sample).filter(|sample| !sample.is_nan()));
        bad_samples.add(at);
        *sample = last;
    }
    if bad_samples.count == 0 {
        return;
    }

    let cause = match mark {
        Some(mark) if mark.abs() < MAX_SAMPLE_MAGNITUDE => {
            format!("{mark} in {name} is an overflow mark")
        }
        Some(mark) => format!("{mark:e} in {name} is an overflow mark"),
        None => format!("{name} has no value"),
    };
    let lines = bad_samples.first.iter().map(|at| column.line_of(*at));
    warnings.push(match lines.collect() {
        Some(lines) => Warning::RowsLeftOut {
            lines,
            count: bad_samples.count,
            cause,
        },
        None => Warning::SamplesLeftOut {
            first: bad_samples.first[0] + 1,
            count: bad_samples.count,
            cause,
        },
    });
}

fn trim_end(samples: &mut Vec<f64>) {
    while samples.pop_if(|sample| sample.is_nan()).is_some() {}
}

/// The magnitude of an overflow mark, such as -1000000 or 99999: a power of ten, or just below one,
/// far above all other samples.
fn overflow_mark(samples: &[f64]) -> Option<f64> {
    let largest_below = |limit: f64| {
        let magnitudes = samples.iter().map(|sample| sample.abs());
        magnitudes
            .filter(|magnitude| *magnitude < limit)
            .fold(0.0, f64::max)
    };
    let peak = largest_below(MAX_SAMPLE_MAGNITUDE);
    let power = 10_f64.powf(peak.log10().round());
    let is_round = peak >= MIN_OVERFLOW_MARK && (0.0..=1.0).contains(&(power - peak));
    let second_largest = largest_below(peak);
    (is_round && second_largest > 0.0 && peak > MIN_OVERFLOW_RATIO * second_largest).then_some(peak)
}

/// Interpolates missing times linearly. Missing times at the start are extrapolated from the first
/// interval, and those at the end are dropped.
pub(super) fn fill_missing_times(times: &mut Vec<f64>) {
    trim_end(times);
    let mut before = None;
    for at in 0..times.len() {
        if times[at].is_nan() {
            continue;
        }
        if let Some(from) = before.filter(|from| from + 1 < at) {
            let step = (times[at] - times[from]) / (at - from) as f64;
            for gap in from + 1..at {
                times[gap] = times[gap - 1] + step;
            }
        }
        before = Some(at);
    }

    let missing = times.iter().take_while(|time| time.is_nan()).count();
    let step = times
        .get(missing + 1)
        .map_or(0.0, |next| next - times[missing]);
    for at in (0..missing).rev() {
        times[at] = times[at + 1] - step;
    }
}
