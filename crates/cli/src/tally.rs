//! What standard error says about a run: its failures, its warnings and its mean errors.

use shearplane_operations::{Comparison, Layout, Record};

use crate::failure::{Status, say};

const MAX_ERRORS_SHOWN: usize = 50;
const MAX_WARNINGS_SHOWN: usize = 10;

#[derive(Default)]
pub(crate) struct Tally {
    pub(crate) solved: usize,
    failed: usize,
    errors: Vec<String>,
    warnings: Vec<String>,
    /// One for each comparison.
    misses: Vec<Miss>,
}

/// Absolute errors, in per cent.
#[derive(Default, Clone, Copy)]
struct Miss {
    sum: f64,
    count: usize,
}

impl Tally {
    pub(crate) fn of(records: &[Record], comparisons: &[Comparison]) -> Self {
        let failed = records
            .iter()
            .filter(|record| record.error().is_some())
            .count();
        let miss = |pair: &Comparison| {
            let errors = || {
                records
                    .iter()
                    .filter_map(|record| record.cells()[pair.error].number())
            };
            Miss {
                sum: errors().map(f64::abs).sum(),
                count: errors().count(),
            }
        };

        let mut tally = Self {
            solved: records.len() - failed,
            failed,
            errors: records
                .iter()
                .filter_map(Record::error_with_origin)
                .take(MAX_ERRORS_SHOWN)
                .collect(),
            warnings: Vec::new(),
            misses: comparisons.iter().map(miss).collect(),
        };
        for warning in records.iter().flat_map(Record::warnings) {
            tally.keep_warning(&warning.message);
        }
        tally
    }

    fn keep_warning(&mut self, warning: &String) {
        if self.warnings.len() <= MAX_WARNINGS_SHOWN && !self.warnings.contains(warning) {
            self.warnings.push(warning.clone());
        }
    }

    pub(crate) fn add(&mut self, other: Self) {
        self.solved += other.solved;
        self.failed += other.failed;
        self.errors.extend(
            other
                .errors
                .into_iter()
                .take(MAX_ERRORS_SHOWN - self.errors.len()),
        );
        other
            .warnings
            .iter()
            .for_each(|warning| self.keep_warning(warning));

        self.misses.resize(other.misses.len(), Miss::default());
        for (miss, more) in self.misses.iter_mut().zip(other.misses) {
            miss.sum += more.sum;
            miss.count += more.count;
        }
    }

    /// Repeats the records' warnings, which nobody reads in a CSV file, but for those already said.
    pub(crate) fn say_warnings(&self, said: &[String]) {
        for (index, warning) in self.warnings.iter().enumerate() {
            match index {
                _ if said.contains(warning) => {}
                ..MAX_WARNINGS_SHOWN => say("warning", warning),
                _ => say("warning", "the records have more warnings"),
            }
        }
    }

    pub(crate) fn say_errors(&self, layout: &Layout) -> Status {
        self.errors.iter().for_each(|error| say("error", error));
        let total = self.failed + self.solved;
        if self.failed > 0 && total > 1 {
            say(
                "error",
                format!("{} of {total} cases have no result", self.failed),
            );
        }

        for (Miss { sum, count }, pair) in self.misses.iter().zip(&layout.comparisons) {
            let label = &layout.columns[pair.predicted].label;
            let cases = if *count == 1 { "case" } else { "cases" };
            if *count > 0 {
                say(
                    "mean absolute error",
                    format!("{label} {:.1} % ({count} {cases})", sum / *count as f64),
                );
            }
        }
        if self.failed == 0 {
            Status::Solved
        } else {
            Status::SomeFailed
        }
    }
}
