//! What standard error says about a run: its failures, its warnings and its mean errors.

use shearplane_tables::{Cell, Column};

use super::layout::Comparison;
use crate::failure::{Status, say};

const MOST_ERRORS_SHOWN: usize = 50;
const MOST_WARNINGS_SHOWN: usize = 10;

#[derive(Default)]
pub(crate) struct Tally {
    pub(crate) solved: usize,
    failed: usize,
    errors: Vec<String>,
    warnings: Vec<(String, usize)>,
    /// For each comparison, the sum of absolute errors and their count.
    misses: Vec<(f64, usize)>,
}

impl Tally {
    /// Counts a record. `place` says where it came from, if it failed.
    pub(crate) fn count(
        &mut self,
        record: &[Cell],
        comparisons: &[Comparison],
        place: impl FnOnce() -> String,
    ) {
        if let [.., Cell::List(warnings), _] = record {
            warnings
                .iter()
                .for_each(|warning| self.count_warning(warning, 1));
        }
        if let Some(Cell::Text(error)) = record.last() {
            self.failed += 1;
            if self.errors.len() < MOST_ERRORS_SHOWN {
                self.errors.push(place() + error);
            }
        } else {
            self.solved += 1;
        }
        self.misses.resize(comparisons.len(), (0.0, 0));
        for (miss, pair) in self.misses.iter_mut().zip(comparisons) {
            if let Some(error) = record[pair.error].number() {
                *miss = (miss.0 + error.abs(), miss.1 + 1);
            }
        }
    }

    fn count_warning(&mut self, warning: &str, times: usize) {
        let room = self.warnings.len() <= MOST_WARNINGS_SHOWN;
        match self.warnings.iter_mut().find(|(known, _)| known == warning) {
            Some((_, count)) => *count += times,
            None if room => self.warnings.push((warning.to_owned(), times)),
            None => {}
        }
    }

    pub(crate) fn add(&mut self, other: Self) {
        self.solved += other.solved;
        self.failed += other.failed;
        self.errors.extend(
            other
                .errors
                .into_iter()
                .take(MOST_ERRORS_SHOWN - self.errors.len()),
        );
        other
            .warnings
            .iter()
            .for_each(|(warning, times)| self.count_warning(warning, *times));
        self.misses.resize(other.misses.len(), (0.0, 0));
        for (miss, more) in self.misses.iter_mut().zip(other.misses) {
            *miss = (miss.0 + more.0, miss.1 + more.1);
        }
    }

    /// Repeats the records' warnings, which nobody reads in a CSV file, but for those already said.
    pub(crate) fn say_warnings(&self, said: &[&String]) {
        for (index, (warning, _)) in self
            .warnings
            .iter()
            .enumerate()
            .filter(|(_, (warning, _))| !said.contains(&warning))
        {
            say(
                "warning",
                if index < MOST_WARNINGS_SHOWN {
                    warning
                } else {
                    "the records have more warnings"
                },
            );
        }
    }

    pub(crate) fn say_errors(&self, columns: &[Column], comparisons: &[Comparison]) -> Status {
        self.errors.iter().for_each(|error| say("error", error));
        if self.failed > 0 && self.failed + self.solved > 1 {
            say(
                "error",
                format!(
                    "{} of {} cases have no result",
                    self.failed,
                    self.failed + self.solved
                ),
            );
        }
        for (&(sum, count), pair) in self
            .misses
            .iter()
            .zip(comparisons)
            .filter(|((_, count), _)| *count > 0)
        {
            let cases = if count == 1 { "case" } else { "cases" };
            say(
                "mean absolute error",
                format!(
                    "{} {:.1} % ({count} {cases})",
                    columns[pair.predicted].label,
                    sum / count as f64
                ),
            );
        }
        if self.failed == 0 {
            Status::Solved
        } else {
            Status::SomeFailed
        }
    }
}
