//! A calculation over many cases, which the caller may spread over threads.

use std::sync::{Mutex, PoisonError};

use shearplane_figures::Figure;
use shearplane_tables::Cell;

use crate::calculation::Calculation;
use crate::case::Origin;
use crate::declaration::Parameter;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::drawing::{Choices, Drawing};
use crate::input::{Inputs, Job, Jobs, Request, Source};
use crate::layout::Layout;
use crate::listing::Listing;
use crate::record::Record;

/// More cases than this make a file that no viewer opens.
const MAX_PLOTTED_CASES: usize = 20_000;
/// The search for a case that can be solved holds its rows in memory, so it ends after this many.
const MAX_CASES_SEARCHED: usize = 1_000_000;
/// A run has the inputs that it needs if a model itself refuses more cases than this. Each may take
/// a whole solution, on one thread.
const MAX_MODEL_ERRORS_SEARCHED: usize = 100;

/// Solves the [`Job`]s of one run. Threads can share it.
pub struct Batch<'a> {
    calculation: &'static Calculation,
    source: Source<'a>,
    layout: Layout,
    inputs: &'a Inputs,
    choices: Choices,
    is_lone: bool,
    /// Why the flags and columns make no case, if they make none.
    refusal: Option<Diagnostic>,
    /// The number of the first job that was solved, and its record until that is asked for.
    first_solved: Option<(usize, Mutex<Option<Record>>)>,
}

impl<'a> Batch<'a> {
    pub(crate) fn open(
        calculation: &'static Calculation,
        request: Request<'a>,
    ) -> Result<(Self, Jobs), Diagnostic> {
        let inputs = request.inputs;
        let (source, mut jobs) = Source::open(calculation.schema(), request)?;
        let mut layout = Layout::new(&source, calculation.model, calculation.headline)
            .answering(calculation.answer);
        layout.digester = calculation.digest.filter(|_| source.table.is_none());
        let mut batch = Self {
            calculation,
            source,
            inputs,
            choices: Choices::read(inputs, &layout.columns)?,
            layout,
            is_lone: jobs.total() == Some(1),
            refusal: None,
            first_solved: None,
        };

        if let Some(limit) = inputs.max_cases
            && jobs.peek(limit)?.is_some()
        {
            let message = format!("this run is past the limit of {limit} cases");
            return Err(Diagnostic::usage("past-limit", message));
        }
        if inputs.wants_details && jobs.gather(2)? > 1 {
            let cause = "it describes one case, but this run has several";
            return Err(Diagnostic::usage("several-cases", cause)
                .about("details")
                .at(format!("{INPUT}details")));
        }
        if inputs.wants_figure && jobs.gather(MAX_PLOTTED_CASES + 1)? > MAX_PLOTTED_CASES {
            let cause =
                format!("this run is past the limit of {MAX_PLOTTED_CASES} cases in a plot");
            return Err(Diagnostic::usage("past-limit", cause)
                .about("plot")
                .at(format!("{INPUT}plot")));
        }
        // A lone case needs no search: its own error is the run's.
        if !batch.is_lone {
            let defaults = batch.search_for_solvable_case(&mut jobs)?;
            // A refusal names the unread columns itself.
            if batch.refusal.is_none() {
                batch.source.say_unread(&defaults);
            }
        }
        Ok((batch, jobs))
    }

    /// Tells a command that lacks an input from a table in which only some rows do, in whatever
    /// order they stand. The first case nearly always settles it. Returns the parameters whose
    /// defaults the first solved case used.
    fn search_for_solvable_case(
        &mut self,
        jobs: &mut Jobs,
    ) -> Result<Vec<&'static Parameter>, Diagnostic> {
        let mut usage_error = None;
        let mut model_errors = 0;
        for index in 0..MAX_CASES_SEARCHED {
            let Some(job) = jobs.peek(index)? else { break };
            let (mut case, read) = self.source.case(job);
            if read.as_ref().is_err_and(|error| !error.is_usage()) {
                continue;
            }
            match read.and_then(|()| case.solve(self.calculation.solve)) {
                Ok(()) => {
                    let is_default = |(_, cell, origin): &(_, Cell, Origin)| {
                        *origin == Origin::Default || matches!(cell, Cell::Assumed(_))
                    };
                    let defaults = case
                        .input_cells()
                        .filter(is_default)
                        .map(|(parameter, ..)| parameter)
                        .collect();
                    let record = self.layout.record(&self.source, job, case, None);
                    self.first_solved = Some((job.number, Mutex::new(Some(record))));
                    return Ok(defaults);
                }
                Err(error) if error.is_usage() => usage_error = usage_error.or(Some(error)),
                Err(error) if error.code == "blank-cell" => {}
                Err(_) if model_errors == MAX_MODEL_ERRORS_SEARCHED => return Ok(Vec::new()),
                Err(_) => model_errors += 1,
            }
        }
        self.refusal = usage_error.map(|error| self.source.with_ignored_columns(error));
        Ok(Vec::new())
    }

    /// The records' columns.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The job's record. A case that has no solution has a record too, with its error.
    ///
    /// # Errors
    ///
    /// If no case of the run can be solved, and some lack an input or have two that conflict.
    pub fn solve(&self, job: &Job) -> Result<Record, Diagnostic> {
        self.inputs.check_not_stopped()?;
        if let Some(refusal) = &self.refusal {
            return Err(refusal.clone());
        }
        if let Some((number, record)) = &self.first_solved
            && *number == job.number
            && let Some(record) = record.lock().unwrap_or_else(PoisonError::into_inner).take()
        {
            return Ok(record);
        }

        let (mut case, read) = self.source.case(job);
        match read.and_then(|()| case.solve(self.calculation.solve)) {
            Err(error) if error.is_usage() && self.is_lone => {
                Err(self.source.with_ignored_columns(error))
            }
            solved => Ok(self.layout.record(&self.source, job, case, solved.err())),
        }
    }

    /// What lies behind the one case, if that was asked for and the case is solved.
    ///
    /// # Errors
    ///
    /// If the chosen model has nothing to show.
    pub fn details(&self, jobs: &[Job], records: &[Record]) -> Result<Option<Listing>, Diagnostic> {
        match (jobs, records) {
            ([job], [record]) if self.inputs.wants_details && record.error.is_none() => {
                (self.calculation.details)(&mut self.source.case(job).0).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// The one case, the sweep, or the measurements over the prediction, if a figure was asked for
    /// and any case is solved.
    ///
    /// # Errors
    ///
    /// If the chosen model or the chosen columns have nothing to draw.
    pub fn figure(&self, jobs: &[Job], records: &[Record]) -> Result<Option<Figure>, Diagnostic> {
        if !self.inputs.wants_figure {
            return Ok(None);
        }
        let drawing = Drawing {
            calculation: self.calculation,
            source: &self.source,
            layout: &self.layout,
            choices: &self.choices,
            solved: jobs
                .iter()
                .zip(records)
                .filter(|(_, record)| record.error.is_none())
                .collect(),
        };
        drawing.figure(jobs.len() == 1)
    }
}
