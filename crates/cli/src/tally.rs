//! The summary of a run on standard error: its failed cases, its warnings, and its mean absolute
//! errors against measurements.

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
    /// One sum for each comparison of a prediction with a measured column.
    error_sums: Vec<ErrorSum>,
}

/// The sum and the number of absolute prediction errors, which are in per cent.
#[derive(Default, Clone, Copy)]
struct ErrorSum {
    sum: f64,
    count: usize,
}

impl Tally {
    pub(crate) fn of(records: &[Record], comparisons: &[Comparison]) -> Self {
        let failed = records
            .iter()
            .filter(|record| record.error().is_some())
            .count();
        let error_sum = |pair: &Comparison| {
            let errors = || {
                records
                    .iter()
                    .filter_map(|record| record.cells()[pair.error].number())
            };
            ErrorSum {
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
            error_sums: comparisons.iter().map(error_sum).collect(),
        };
        for warning in records.iter().flat_map(Record::warnings) {
            tally.keep_warning(&warning.message);
        }
        tally
    }

    fn keep_warning(&mut self, warning: &String) {
        // One warning more than the limit is kept, to tell that the list is cut short.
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

        self.error_sums
            .resize(other.error_sums.len(), ErrorSum::default());
        for (error_sum, more) in self.error_sums.iter_mut().zip(other.error_sums) {
            error_sum.sum += more.sum;
            error_sum.count += more.count;
        }
    }

    /// Prints the records' warnings, which are easily missed in a file. Those in `printed` are
    /// skipped.
    pub(crate) fn print_warnings(&self, printed: &[String]) {
        for (index, warning) in self.warnings.iter().enumerate() {
            match index {
                _ if printed.contains(warning) => {}
                ..MAX_WARNINGS_SHOWN => say("warning", warning),
                _ => say("warning", "further warnings are in the records"),
            }
        }
    }

    /// Prints the failed cases and the mean absolute errors, and returns the run's status.
    pub(crate) fn print_errors(&self, layout: &Layout) -> Status {
        self.errors.iter().for_each(|error| say("error", error));
        let total = self.failed + self.solved;
        if self.failed > 0 && total > 1 {
            say(
                "error",
                format!("{} of {total} cases have no result", self.failed),
            );
        }

        for (ErrorSum { sum, count }, pair) in self.error_sums.iter().zip(&layout.comparisons) {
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
