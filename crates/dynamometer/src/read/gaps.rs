//! Samples that are missing or are overflow marks, and rows that cannot be read.

use super::group::RawColumn;
use crate::{RecordingError, Warning};

const MAX_LINES_NAMED: usize = 5;
/// No instrument reads this much.
pub(super) const LARGEST: f64 = 1e15;
/// The smallest number that is taken for an overflow mark.
const SMALLEST_MARK: f64 = 9999.0;
/// A mark stands at least this many times above every true sample.
const MARK_RATIO: f64 = 3.0;

/// Lines that share a fault.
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
    /// Notes one, and gives up early on a file that has little else.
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

    /// A warning if they are few among so many rows, and an error if they are many.
    pub(super) fn finish(self, rows: usize) -> Result<Option<Warning>, RecordingError> {
        self.check((rows / 50).max((rows / 3).min(20)))?;
        Ok((self.lines.count > 0).then_some(Warning::RowsLeftOut {
            lines: self.lines.first,
            count: self.lines.count,
            cause: self.cause,
        }))
    }
}

/// Drops missing samples from the end, and lets each other one repeat the sample before it.
pub(super) fn mend_channel(column: &mut RawColumn, name: &str, warnings: &mut Vec<Warning>) {
    trim_end(&mut column.samples);
    // No early exit, so that the compiler can vectorise the usual case.
    let is_plain = |so_far: bool, sample: &f64| so_far & (sample.abs() < SMALLEST_MARK);
    if column.samples.iter().fold(true, is_plain) {
        return;
    }

    let limit = overflow_mark(&column.samples).unwrap_or(LARGEST);
    let is_good = |sample: &f64| sample.abs() < limit;
    let Some(mut last) = column.samples.iter().copied().find(is_good) else {
        column.samples.clear();
        return;
    };
    let mut places = Lines::default();
    let mut mark = None;
    for (at, sample) in column.samples.iter_mut().enumerate() {
        if is_good(sample) {
            last = *sample;
            continue;
        }
        mark = mark.or(Some(*sample).filter(|sample| !sample.is_nan()));
        places.add(at);
        *sample = last;
    }
    if places.count == 0 {
        return;
    }

    let cause = match mark {
        Some(mark) if mark.abs() < LARGEST => format!("{mark} in {name} is an overflow mark"),
        Some(mark) => format!("{mark:e} in {name} is an overflow mark"),
        None => format!("{name} has no value"),
    };
    let lines = places.first.iter().map(|at| column.line_of(*at));
    warnings.push(match lines.collect() {
        Some(lines) => Warning::RowsLeftOut {
            lines,
            count: places.count,
            cause,
        },
        None => Warning::SamplesLeftOut {
            first: places.first[0] + 1,
            count: places.count,
            cause,
        },
    });
}

fn trim_end(samples: &mut Vec<f64>) {
    while samples.pop_if(|sample| sample.is_nan()).is_some() {}
}

/// The size of a mark such as -1000000 or 99999 that stands far above all other samples.
fn overflow_mark(samples: &[f64]) -> Option<f64> {
    let largest_below = |limit: f64| {
        let sizes = samples.iter().map(|sample| sample.abs());
        sizes.filter(|size| *size < limit).fold(0.0, f64::max)
    };
    let peak = largest_below(LARGEST);
    let power = 10_f64.powf(peak.log10().round());
    let is_round = peak >= SMALLEST_MARK && (0.0..=1.0).contains(&(power - peak));
    let rest = largest_below(peak);
    (is_round && rest > 0.0 && peak > MARK_RATIO * rest).then_some(peak)
}

/// Spreads missing times evenly between their neighbours. Those at the start follow the first step.
pub(super) fn mend_times(times: &mut Vec<f64>) {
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
