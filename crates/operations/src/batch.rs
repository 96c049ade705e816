//! A calculation over many cases, which the caller may spread over threads.

use shearplane_figures::chart::Chart;
use shearplane_figures::{Figure, parity};
use shearplane_tables::{Cell, Column};

use crate::calculation::Calculation;
use crate::declaration::Parameter;
use crate::diagnostic::Diagnostic;
use crate::input::options::{PLOT_BY, PLOT_X, PLOT_Y};
use crate::input::{Inputs, Job, Jobs, Request, Source};
use crate::layout::{Comparison, Layout};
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
    plot_x: Option<usize>,
    plot_y: Option<Vec<usize>>,
    plot_by: Option<Vec<usize>>,
}

impl<'a> Batch<'a> {
    pub(crate) fn open(
        calculation: &'static Calculation,
        request: Request<'a>,
    ) -> Result<(Self, Jobs), Diagnostic> {
        let inputs = request.inputs;
        let (source, mut jobs) = Source::open(calculation.schema(), request)?;
        let layout = Layout::new(&source, calculation.model, calculation.headline);
        let chosen = |parameter| chosen_columns(inputs, parameter, &layout.columns);
        let batch = Self {
            calculation,
            source,
            inputs,
            plot_x: chosen(&PLOT_X)?.and_then(|columns| columns.first().copied()),
            plot_y: chosen(&PLOT_Y)?,
            plot_by: chosen(&PLOT_BY)?,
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

    /// The one case, the sweep, or predicted against measured, if a figure was asked for and any
    /// case is solved.
    ///
    /// # Errors
    ///
    /// If the chosen model or the chosen columns have nothing to draw.
    pub fn figure(&self, jobs: &[Job], records: &[Record]) -> Result<Option<Figure>, Diagnostic> {
        let solved: Vec<&[Cell]> = records
            .iter()
            .filter(|record| record.error.is_none())
            .map(Record::cells)
            .collect();
        if !self.inputs.wants_figure || solved.is_empty() {
            return Ok(None);
        }

        let is_free_choice = self.plot_x.is_none() && self.plot_y.is_none();
        if let Some(overview) = self
            .calculation
            .overview
            .filter(|_| is_free_choice && jobs.len() > 1)
        {
            let cases = (jobs.iter().zip(records))
                .filter(|(_, record)| record.error.is_none())
                .map(|(job, record)| (self.source.case(job).0, record));
            if let Some(figure) = overview(&cases.collect::<Vec<_>>()) {
                return Ok(Some(figure));
            }
        }

        let figure = match jobs {
            [job] => (self.calculation.figure)(&mut self.source.case(job).0)?,
            _ if is_free_choice && !self.layout.comparisons.is_empty() => {
                self.against_measured(&solved)
            }
            _ => self.chart(&solved)?,
        };
        Ok(Some(figure))
    }

    fn against_measured(&self, records: &[&[Cell]]) -> Figure {
        let result = |pair: &Comparison| {
            let point = |record: &&[Cell]| {
                record[pair.measured]
                    .number()
                    .zip(record[pair.predicted].number())
            };
            let series = (
                "Cuts".to_owned(),
                records.iter().filter_map(point).collect(),
            );
            (self.layout.columns[pair.predicted].clone(), vec![series])
        };
        parity::figure(self.layout.comparisons.iter().map(result))
    }

    fn chart(&self, records: &[&[Cell]]) -> Result<Figure, Diagnostic> {
        let main_results = self
            .layout
            .places_of(&self.source, self.calculation.plotted);
        Chart::new(&self.layout.columns, records, &self.layout.view.varying)
            .along(self.plot_x)
            .by(self.plot_by.as_deref())
            .figure(self.plot_y.as_ref().unwrap_or(&main_results))
            .ok_or_else(|| {
                let cause = "the chosen columns hold no numbers to draw";
                Diagnostic::error("nothing-to-draw", cause)
                    .about(PLOT_Y.flag)
                    .at("--plot")
            })
    }
}

/// The places of the columns that this input names.
fn chosen_columns(
    inputs: &Inputs,
    parameter: &Parameter,
    columns: &[Column],
) -> Result<Option<Vec<usize>>, Diagnostic> {
    let find = |name: &str| {
        let label = name.trim().replace(['-', '_'], " ");
        let is_meant = |column: &Column| column.name == name.trim() || column.label == label;
        columns.iter().position(is_meant).ok_or_else(|| {
            let nearest = columns
                .iter()
                .map(|column| column.name.as_str())
                .min_by_key(|known| strsim::levenshtein(known, name));
            let cause = format!(
                "no column is called `{name}`; the nearest is `{}`",
                nearest.unwrap_or("")
            );
            Diagnostic::usage("unknown-column", cause)
                .about(parameter.flag)
                .at(format!("--{}", parameter.flag))
        })
    };
    inputs
        .text(parameter)?
        .map(|names| names.split(',').map(find).collect())
        .transpose()
}
