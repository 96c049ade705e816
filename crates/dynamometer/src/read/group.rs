//! The raw columns that the reader of every format returns.

use shearplane_tables::{NumberStyle, Origin};

use super::fold::Fold;
use crate::memory::check_memory;
use crate::{RecordingError, Warning};

pub(super) const MAX_COLUMNS: usize = 100;
pub(super) const MAX_VALUES: usize = 400_000_000;
/// A full column grows by an eighth plus at least this many samples, so that little memory is
/// unused.
const MIN_GROWTH: usize = 256;

/// Columns that were recorded together: a TDMS group, a MAT variable, a segment or a sheet.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Group {
    pub(crate) name: String,
    pub(crate) columns: Vec<RawColumn>,
    pub(crate) warnings: Vec<Warning>,
}

/// A column as its file holds it, before it has a role.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct RawColumn {
    /// The column's name, which is empty if the file gives none.
    pub(crate) name: String,
    pub(crate) unit: Option<String>,
    /// The samples, in which NaN marks a missing one.
    pub(crate) samples: Vec<f64>,
    /// The evenly spaced times that were dropped from `samples`, in a time column.
    pub(crate) fold: Fold,
    /// The time of the first sample, in seconds.
    pub(crate) start: Option<f64>,
    /// The sample interval, in seconds.
    pub(crate) interval: Option<f64>,
    /// Whether `start` and `interval` apply even if the file has a time column.
    pub(crate) has_own_clock: bool,
    /// The heading as written, in a file that has headings.
    pub(crate) heading: String,
    pub(crate) name_origin: Option<Origin>,
    pub(crate) unit_origin: Option<Origin>,
    pub(crate) is_text: bool,
    /// How the column's numbers are written, in a text file.
    pub(crate) style: NumberStyle,
    /// Why the column has no samples, if it cannot be read.
    pub(crate) fault: Option<String>,
    /// Where each run of samples on consecutive lines starts, in a file that has lines.
    pub(crate) runs: Vec<Run>,
}

/// The first sample, and its line number, of a run of samples on consecutive lines.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Run {
    sample: usize,
    line: usize,
}

impl RawColumn {
    #[inline]
    pub(super) fn push(&mut self, sample: f64) -> Result<(), RecordingError> {
        if self.samples.len() == self.samples.capacity() {
            self.grow(1)?;
        }
        self.samples.push(sample);
        Ok(())
    }

    pub(super) fn extend(
        &mut self,
        samples: impl ExactSizeIterator<Item = f64>,
    ) -> Result<(), RecordingError> {
        if self.samples.capacity() - self.samples.len() < samples.len() {
            self.grow(samples.len())?;
        }
        self.samples.extend(samples);
        Ok(())
    }

    #[cold]
    fn grow(&mut self, needed: usize) -> Result<(), RecordingError> {
        let length = self.samples.len();
        self.samples
            .try_reserve_exact(length / 8 + needed.max(MIN_GROWTH))?;
        if length > 0 { check_memory(0) } else { Ok(()) }
    }

    /// Records that the next sample is on this line.
    pub(super) fn mark_line(&mut self, line: usize) {
        // If memory runs out here, messages name too early a line. Storing the next sample reports
        // the lack of memory.
        if self.runs.try_reserve(1).is_ok() {
            let sample = self.fold.count + self.samples.len();
            self.runs.push(Run { sample, line });
        }
    }

    /// The line number of a sample, in a file that has lines.
    pub(super) fn line_of(&self, sample: usize) -> Option<usize> {
        let run = self.runs.iter().rfind(|run| run.sample <= sample)?;
        Some(run.line + sample - run.sample)
    }
}
