//! Saves memory by folding a long column of evenly spaced times: only its ends are kept.

use crate::RecordingError;

/// A column is folded each time it holds this many times.
pub(super) const FOLD_LENGTH: usize = 1 << 14;
/// The largest distance, in sample intervals, between a dropped time and the straight line that
/// replaces it.
const TOLERANCE: f64 = 0.5;

/// The times that were dropped between a column's first stored sample and its second.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Fold {
    /// The number of dropped times.
    pub(super) count: usize,
    /// The shortest sample interval that fits all dropped times.
    shortest: f64,
    /// The longest sample interval that fits all dropped times.
    longest: f64,
}

impl Default for Fold {
    fn default() -> Self {
        Self {
            count: 0,
            shortest: f64::MIN_POSITIVE,
            longest: f64::MAX,
        }
    }
}

impl Fold {
    /// Drops all but the first time and the last two, if all are evenly spaced. Returns whether it
    /// did.
    pub(super) fn extend(&mut self, times: &mut Vec<f64>) -> bool {
        let [first, .., before_last, last] = times[..] else {
            return false;
        };
        let mut shortest = self.shortest;
        let mut longest = self.longest;
        for (at, time) in times.iter().enumerate().skip(1) {
            let steps = (self.count + at) as f64;
            shortest = shortest.max((time - first) / (steps + TOLERANCE));
            longest = longest.min((time - first) / (steps - TOLERANCE));
        }

        let steps = (self.count + times.len() - 1) as f64;
        let intervals = [
            (before_last - first) / (steps - 1.0),
            (last - first) / steps,
        ];
        let fits = |interval: &f64| (shortest..=longest).contains(interval);
        if !times.is_sorted() || !intervals.iter().all(fits) {
            return false;
        }
        *self = Self {
            count: self.count + times.len() - 3,
            shortest,
            longest,
        };
        times.drain(1..times.len() - 2);
        true
    }

    /// Restores the dropped times, evenly spaced.
    pub(super) fn undo(&mut self, times: &mut Vec<f64>) -> Result<(), RecordingError> {
        let count = std::mem::take(self).count;
        if let [first, next, ..] = times[..] {
            let interval = (next - first) / (count + 1) as f64;
            times.try_reserve_exact(count)?;
            times.splice(1..1, (1..count + 1).map(|at| first + interval * at as f64));
        }
        Ok(())
    }
}
