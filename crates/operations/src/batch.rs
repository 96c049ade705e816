//! A calculation over many cases, which the caller may spread over threads.

use shearplane_figures::Figure;

use crate::calculation::Calculation;
use crate::diagnostic::Diagnostic;
use crate::drawing::{Choices, Drawing};
use crate::input::{Inputs, Job, Jobs, Request, Source};
use crate::layout::Layout;
use crate::listing::Listing;
use crate::record::Record;

/// More cases than this make a file that no viewer opens.
const MAX_PLOTTED_CASES: usize = 20_000;

/// Solves the [`Job`]s of one run. Threads can share it.
pub struct Batch<'a> {
    calculation: &'static Calculation,
    source: Source<'a>,
    layout: Layout,
    inputs: &'a Inputs,
    choices: Choices,
}

impl<'a> Batch<'a> {
    pub(crate) fn open(
        calculation: &'static Calculation,
        request: Request<'a>,
    ) -> Result<(Self, Jobs), Diagnostic> {
        let inputs = request.inputs;
        let (source, mut jobs) = Source::open(calculation.schema(), request)?;
        let layout = Layout::new(&source, calculation.model, calculation.headline);
        let batch = Self {
            calculation,
            source,
            inputs,
            choices: Choices::read(inputs, &layout.columns)?,
            layout,
        };

        if inputs.wants_details && jobs.read_ahead(2)? > 1 {
            let cause = "it describes one case, but this run has several";
            return Err(Diagnostic::usage("several-cases", cause)
                .about("details")
                .at("--details"));
        }
        if inputs.wants_figure && jobs.read_ahead(MAX_PLOTTED_CASES + 1)? > MAX_PLOTTED_CASES {
            let cause =
                format!("this run is past the limit of {MAX_PLOTTED_CASES} cases in a plot");
            return Err(Diagnostic::usage("past-limit", cause)
                .about("plot")
                .at("--plot"));
        }
        Ok((batch, jobs))
    }

    /// The records' columns.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The job's record. A case that has no solution has a record too, with its error.
    ///
    /// # Errors
    ///
    /// If the first case lacks an input or has two that conflict: then every case does.
    pub fn solve(&self, job: &Job) -> Result<Record, Diagnostic> {
        let (mut case, read) = self.source.case(job);
        match read.and_then(|()| case.solve(self.calculation.solve)) {
            Err(error) if error.is_usage() && job.number == 1 => {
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
