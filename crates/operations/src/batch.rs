//! A calculation over many cases, which the caller may spread over threads.

use std::sync::{Mutex, PoisonError};

use shearplane_figures::Figure;
use shearplane_tables::Cell;

use crate::calculation::Calculation;
use crate::case::Origin;
use crate::declaration::Parameter;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::drawing::{Choices, Drawing, with_given_title};
use crate::input::{Inputs, Job, Jobs, Request, Source};
use crate::layout::Layout;
use crate::listing::Listing;
use crate::record::Record;

/// Largest number of cases in one figure. More would make a file too large for viewers to open.
const MAX_PLOTTED_CASES: usize = 20_000;
/// Largest number of cases examined in the search for a solvable one, which holds them in memory.
const MAX_CASES_SEARCHED: usize = 1_000_000;
/// Once the model itself has rejected more cases than this, the search assumes that the run has the
/// inputs it needs. Each such case may cost a full solution, on one thread.
const MAX_MODEL_ERRORS_SEARCHED: usize = 100;

/// Solves the [`Job`]s of one run. Threads can share it.
pub struct Batch<'a> {
    calculation: &'static Calculation,
    source: Source<'a>,
    layout: Layout,
    inputs: &'a Inputs,
    choices: Choices,
    /// Whether the run is a single case with no table.
    is_single_case: bool,
    /// The usage error that ends the run, if no case can be solved.
    run_error: Option<Diagnostic>,
    /// The number of the first job that was solved, and its record, cached until it is requested.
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
            .with_summary(calculation.answer);
        layout.digester = calculation.digest.filter(|_| source.table.is_none());
        let mut batch = Self {
            calculation,
            source,
            inputs,
            choices: Choices::read(inputs, &layout.columns)?,
            layout,
            is_single_case: jobs.total() == Some(1),
            run_error: None,
            first_solved: None,
        };

        if let Some(limit) = inputs.max_cases
            && jobs.peek(limit)?.is_some()
        {
            let message = format!("this run exceeds the limit of {limit} cases");
            return Err(Diagnostic::usage("past-limit", message));
        }
        if inputs.wants_details && jobs.gather(2)? > 1 {
            let cause = "details are available only for a single case, but this run has several";
            return Err(Diagnostic::usage("several-cases", cause)
                .about("details")
                .at(format!("{INPUT}details")));
        }
        if inputs.wants_figure && jobs.gather(MAX_PLOTTED_CASES + 1)? > MAX_PLOTTED_CASES {
            let cause =
                format!("this run exceeds the limit of {MAX_PLOTTED_CASES} cases in a plot");
            return Err(Diagnostic::usage("past-limit", cause)
                .about("plot")
                .at(format!("{INPUT}plot")));
        }
        // A single case needs no search, because its error is the run's error.
        if !batch.is_single_case {
            let defaults = batch.search_for_solvable_case(&mut jobs)?;
            // The usage error already lists the unread columns.
            if batch.run_error.is_none() {
                batch.source.say_unread(&defaults);
            }
        }
        Ok((batch, jobs))
    }

    /// Searches for a case that can be solved, to distinguish a run that lacks an input altogether
    /// from a table in which only some rows lack it, whatever their order. The first case is nearly
    /// always solvable. Returns the parameters whose defaults the first solved case used.
    fn search_for_solvable_case(
        &mut self,
        jobs: &mut Jobs,
    ) -> Result<Vec<&'static Parameter>, Diagnostic> {
        let mut usage_error = None;
        let mut model_errors = 0;
        for index in 0..MAX_CASES_SEARCHED {
            let Some(job) = jobs.peek(index)? else { break };
            let (mut case, parsed) = self.source.case(job);
            if parsed.as_ref().is_err_and(|error| !error.is_usage()) {
                continue;
            }
            match parsed.and_then(|()| case.solve(self.calculation.solve)) {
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
        self.run_error = usage_error.map(|error| self.source.with_ignored_columns(error));
        Ok(Vec::new())
    }

    /// The column layout of the records.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Solves a job and returns its record. A case that has no solution also has a record, which
    /// holds its error.
    ///
    /// # Errors
    ///
    /// If the run was stopped, or if no case of the run can be solved and some lack an input or
    /// have two that conflict.
    pub fn solve(&self, job: &Job) -> Result<Record, Diagnostic> {
        self.inputs.check_not_stopped()?;
        if let Some(run_error) = &self.run_error {
            return Err(run_error.clone());
        }
        if let Some((number, record)) = &self.first_solved
            && *number == job.number
            && let Some(record) = record.lock().unwrap_or_else(PoisonError::into_inner).take()
        {
            return Ok(record);
        }

        let (mut case, parsed) = self.source.case(job);
        match parsed.and_then(|()| case.solve(self.calculation.solve)) {
            Err(error) if error.is_usage() && self.is_single_case => {
                Err(self.source.with_ignored_columns(error))
            }
            solved => Ok(self.layout.record(&self.source, job, case, solved.err())),
        }
    }

    /// The table of details, if it was requested and the run is a single solved case.
    ///
    /// # Errors
    ///
    /// If the chosen model provides no details.
    pub fn details(&self, jobs: &[Job], records: &[Record]) -> Result<Option<Listing>, Diagnostic> {
        match (jobs, records) {
            ([job], [record]) if self.inputs.wants_details && record.error.is_none() => {
                (self.calculation.details)(&mut self.source.case(job).0).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// The figure of the single case, of the sweep, or of measured and predicted values, if a
    /// figure was requested and at least one case is solved.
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
        with_given_title(drawing.figure(jobs.len() == 1)?, self.inputs)
    }
}
