//! The stream of cases: each row of the table with each combination of the flags' values.

use std::collections::VecDeque;
use std::sync::Arc;

use shearplane_tables::Row;

use super::file::OpenTable;
use super::sweep::MAX_CASES;
use crate::diagnostic::Diagnostic;

/// Largest number of rows that are counted before a sweep over a table starts, so that a run with
/// too many cases is rejected at once.
const MAX_ROWS_AHEAD: usize = 100_000;

/// A table row, with the values that its blank parameter cells would inherit from the rows above.
#[derive(Debug)]
pub(crate) struct Line {
    pub(crate) row: Row,
    /// For each blank cell under a value, its column and the last text above it.
    pub(super) above: Vec<(usize, String)>,
}

/// One case whose inputs are not yet parsed. Parsing needs no other case, so any thread can do it.
#[derive(Debug, Clone)]
pub struct Job {
    /// The job's number in the run, counted from 1.
    pub(crate) number: usize,
    pub(crate) line: Option<Arc<Line>>,
    /// The index of the job's combination of values in the sweep.
    pub(super) combination: usize,
}

/// The cases of a run, in input order. A table is read only as far as they are taken.
pub struct Jobs {
    table: Option<OpenTable>,
    /// Each parameter or unit column, with its last text that was not blank.
    above: Vec<(usize, String)>,
    combinations: usize,
    line: Option<Arc<Line>>,
    /// Jobs that were read ahead, and are handed out first.
    queue: VecDeque<Job>,
    /// The number of queued jobs that the next [`Jobs::take`] returns, even if fewer are requested.
    min_next_take: usize,
    /// The number of jobs read so far.
    read: usize,
}

impl Jobs {
    pub(super) fn new(
        table: Option<OpenTable>,
        parameter_columns: impl Iterator<Item = usize>,
        combinations: usize,
    ) -> Self {
        Self {
            table,
            above: parameter_columns
                .map(|column| (column, String::new()))
                .collect(),
            combinations,
            line: None,
            queue: VecDeque::new(),
            min_next_take: 0,
            read: 0,
        }
    }

    /// The total number of jobs, if it is known in advance, which it is when there is no table.
    pub fn total(&self) -> Option<usize> {
        self.table.is_none().then_some(self.combinations)
    }

    /// The next `count` jobs, or as many as remain, which is none at the end of the run. If a
    /// figure or details were requested, the first call returns all the jobs.
    ///
    /// # Errors
    ///
    /// If the rest of the table cannot be read, if it has no rows, or if it exceeds the limit of
    /// cases.
    pub fn take(&mut self, count: usize) -> Result<Vec<Job>, Diagnostic> {
        let count = count.max(std::mem::take(&mut self.min_next_take));
        let count = count.min(self.read_ahead(count)?);
        Ok(self.queue.drain(..count).collect())
    }

    /// Reads ahead up to `count` jobs and returns how many are queued. The next [`Jobs::take`]
    /// returns them all.
    pub(crate) fn gather(&mut self, count: usize) -> Result<usize, Diagnostic> {
        self.min_next_take = self.read_ahead(count)?;
        Ok(self.min_next_take)
    }

    /// The job at this index among those not yet taken.
    pub(crate) fn peek(&mut self, index: usize) -> Result<Option<&Job>, Diagnostic> {
        self.read_ahead(index + 1)?;
        Ok(self.queue.get(index))
    }

    /// Reads until `count` jobs are queued or there are no more, and returns how many are queued.
    fn read_ahead(&mut self, count: usize) -> Result<usize, Diagnostic> {
        while self.queue.len() < count {
            let combination = self.read % self.combinations;
            if combination == 0 && !self.next_line()? {
                break;
            }
            self.read += 1;
            self.queue.push_back(Job {
                number: self.read,
                line: self.line.clone(),
                combination,
            });
        }
        Ok(self.queue.len())
    }

    /// Advances to the next row, and returns whether there is one. A run without a table has one
    /// row.
    fn next_line(&mut self) -> Result<bool, Diagnostic> {
        self.check_size()?;
        let Some(OpenTable { table, name, .. }) = &mut self.table else {
            return Ok(self.read == 0);
        };
        let row = match table.next() {
            Some(row) => row.map_err(|error| Diagnostic::from(error).at(name))?,
            None if self.read == 0 => {
                return Err(
                    Diagnostic::error("no-rows", "the table has no rows under its header").at(name),
                );
            }
            None => return Ok(false),
        };

        let mut above = Vec::new();
        for (column, last) in self.above.iter_mut().filter(|_| row.fault().is_none()) {
            match row.cell(*column) {
                "" if last.is_empty() => {}
                "" => above.push((*column, last.clone())),
                text => text.clone_into(last),
            }
        }
        self.line = Some(Arc::new(Line { row, above }));
        Ok(true)
    }

    /// Rejects a table whose rows, times the combinations of the sweep, exceed [`MAX_CASES`].
    fn check_size(&mut self) -> Result<(), Diagnostic> {
        let Some(OpenTable { table, name, .. }) = &mut self.table else {
            return Ok(());
        };
        if self.read > 0 && self.read + self.combinations <= MAX_CASES {
            return Ok(());
        }

        let ahead = match self.combinations {
            1 => 1,
            combinations => (MAX_CASES / combinations + 1).min(MAX_ROWS_AHEAD),
        };
        let rows = self.read / self.combinations + table.read_ahead(ahead);
        if rows * self.combinations <= MAX_CASES {
            return Ok(());
        }

        let cause = format!(
            "{rows} or more rows, each with {} combinations of the swept inputs, \
             exceed the limit of {MAX_CASES} cases",
            self.combinations
        );
        Err(Diagnostic::error("past-limit", cause).at(name))
    }
}
