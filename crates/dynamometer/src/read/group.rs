//! What the reader of every format hands over.

use shearplane_tables::{NumberStyle, Origin};

use super::fold::Fold;
use crate::memory::check_room;
use crate::{RecordingError, Warning};

pub(super) const MAX_COLUMNS: usize = 100;
pub(super) const MAX_VALUES: usize = 400_000_000;
/// A full column grows by an eighth and this many samples, so that little memory lies idle.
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
    /// Empty if the file gives none.
    pub(crate) name: String,
    pub(crate) unit: Option<String>,
    /// NaN marks a missing sample.
    pub(crate) samples: Vec<f64>,
    /// What is left out of `samples`, in a column of times.
    pub(crate) fold: Fold,
    /// The time of the first sample, in seconds.
    pub(crate) start: Option<f64>,
    /// The seconds between samples.
    pub(crate) interval: Option<f64>,
    /// Whether `start` and `interval` hold even beside a time column.
    pub(crate) has_own_clock: bool,
    /// The heading as written, in a file that has headings.
    pub(crate) heading: String,
    pub(crate) name_origin: Option<Origin>,
    pub(crate) unit_origin: Option<Origin>,
    pub(crate) is_text: bool,
    /// How it writes its numbers, in a file of text.
    pub(crate) style: NumberStyle,
    /// Why it has no samples, if it cannot be read.
    pub(crate) fault: Option<String>,
    /// Where each run of samples on consecutive lines starts, in a file that has lines.
    pub(crate) runs: Vec<Run>,
}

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
        if length > 0 { check_room(0) } else { Ok(()) }
    }

    /// Notes that the next sample stands on this line.
    pub(super) fn mark_line(&mut self, line: usize) {
        // Without room, messages name a line that is too early; the next sample reports it.
        if self.runs.try_reserve(1).is_ok() {
            let sample = self.fold.count + self.samples.len();
            self.runs.push(Run { sample, line });
        }
    }

    pub(super) fn line_of(&self, sample: usize) -> Option<usize> {
        let run = self.runs.iter().rfind(|run| run.sample <= sample)?;
        Some(run.line + sample - run.sample)
    }
}
