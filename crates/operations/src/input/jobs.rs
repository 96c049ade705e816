//! The stream of cases: each row of the table, with each combination of the flags.

use std::collections::VecDeque;
use std::sync::Arc;

use shearplane_tables::Row;

use super::file::OpenTable;
use super::sweep::MAX_CASES;
use crate::diagnostic::Diagnostic;

/// So many rows are counted before a sweep over a table starts, to refuse it at once if it is too
/// large.
const MAX_ROWS_AHEAD: usize = 100_000;

/// A row, with what its blank parameter cells could take from the rows above.
#[derive(Debug)]
pub(crate) struct Line {
    pub(crate) row: Row,
    /// The column of each such cell, and the text above it.
    pub(super) above: Vec<(usize, String)>,
}

/// One case, not yet read. Reading it needs no other case, so any thread can.
#[derive(Debug, Clone)]
pub struct Job {
    /// Its number in the run, from 1.
    pub(crate) number: usize,
    pub(crate) line: Option<Arc<Line>>,
    pub(super) combination: usize,
}

/// The cases of a run, in input order. A table is read only as far as they are taken.
pub struct Jobs {
    table: Option<OpenTable>,
    /// Each parameter column, and its last value.
    above: Vec<(usize, String)>,
    combinations: usize,
    line: Option<Arc<Line>>,
    /// Read already, and given out first.
    waiting: VecDeque<Job>,
    /// So many of the waiting jobs are given out at once, however few are asked for.
    together: usize,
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
            waiting: VecDeque::new(),
            together: 0,
            read: 0,
        }
    }

    /// How many there are in all, where that is known before reading.
    pub fn total(&self) -> Option<usize> {
        self.table.is_none().then_some(self.combinations)
    }

    /// About `count` more jobs, and none at the end. If a figure or details were asked for, the
    /// first call gives them all.
    ///
    /// # Errors
    ///
    /// If the table cannot be read on, has no rows, or is past the limit of cases.
    pub fn take(&mut self, count: usize) -> Result<Vec<Job>, Diagnostic> {
        let count = count.max(std::mem::take(&mut self.together));
        let count = count.min(self.read_ahead(count)?);
        Ok(self.waiting.drain(..count).collect())
    }

    /// Reads up to this many jobs, which the next [`Jobs::take`] gives all at once, and counts them.
    pub(crate) fn gather(&mut self, count: usize) -> Result<usize, Diagnostic> {
        self.together = self.read_ahead(count)?;
        Ok(self.together)
    }

    /// The job at this index among those not yet taken.
    pub(crate) fn peek(&mut self, index: usize) -> Result<Option<&Job>, Diagnostic> {
        self.read_ahead(index + 1)?;
        Ok(self.waiting.get(index))
    }

    /// Reads until this many jobs wait or there are no more, and returns how many wait.
    fn read_ahead(&mut self, count: usize) -> Result<usize, Diagnostic> {
        while self.waiting.len() < count {
            let combination = self.read % self.combinations;
            if combination == 0 && !self.next_line()? {
                break;
            }
            self.read += 1;
            self.waiting.push_back(Job {
                number: self.read,
                line: self.line.clone(),
                combination,
            });
        }
        Ok(self.waiting.len())
    }

    fn next_line(&mut self) -> Result<bool, Diagnostic> {
        self.check_size()?;
        let Some(OpenTable { table, name, .. }) = &mut self.table else {
            return Ok(self.read == 0);
        };
        let row = match table.next() {
            Some(row) => row.map_err(|error| Diagnostic::from(error).at(name))?,
            None if self.read == 0 => {
                return Err(
                    Diagnostic::error("no-rows", "there is no row under the header").at(name),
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
            "{rows} or more rows, each with {} combinations of the flags, \
             are past the limit of {MAX_CASES} cases",
            self.combinations
        );
        Err(Diagnostic::error("past-limit", cause).at(name))
    }
}
