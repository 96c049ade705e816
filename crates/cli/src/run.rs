//! Runs a calculating command over its cases: on all cores, in order, a batch at a time.

use std::time::{Duration, Instant};

use clap::ArgMatches;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use shearplane_tables::{Encoder, Format};

use crate::arguments::path;
use crate::command::{Command, Details};
use crate::failure::{CaseError, Failure, Status};
use crate::input::{Job, Source};
use crate::plots::{self, chart, chart::Chart};
use crate::report::{Layout, Records, Sink, Tally, format_of, refuse_overwriting, write_file};

/// Cases in memory at a time, twice over: one batch is written while the next is solved.
const BATCH: usize = 4096;
/// Cases that one thread takes at a time. Sums are made chunk by chunk, so they do not depend on
/// the number of threads.
const CHUNK: usize = 32;

struct Runner<'a> {
    command: &'a Command,
    source: &'a Source,
    layout: &'a Layout,
    encoder: Option<Encoder>,
}

impl Runner<'_> {
    fn solve_chunk(&self, jobs: &[Job]) -> Result<(Records, Tally), Failure> {
        let (mut records, mut tally) = (Vec::with_capacity(jobs.len()), Tally::default());
        for job in jobs {
            let (mut case, read) = self.source.case(job);
            let error = match read.and_then(|()| case.solve(self.command.solve)) {
                // What the first case lacks, the command line lacks.
                Err(error @ CaseError::Usage(_)) if job.number == 1 => return Err(error.into()),
                solved => solved.err().map(CaseError::into_message),
            };
            let record = self.layout.record(self.source, job, case, error);
            tally.count(&record, &self.layout.comparisons, || {
                self.source.place_of(job)
            });
            records.push(record);
        }
        Ok((Records::new(self.encoder.as_ref(), records), tally))
    }

    fn solve_batch(&self, jobs: &[Job]) -> Result<Vec<(Records, Tally)>, Failure> {
        if jobs.len() <= CHUNK {
            jobs.chunks(CHUNK)
                .map(|chunk| self.solve_chunk(chunk))
                .collect()
        } else {
            jobs.par_chunks(CHUNK)
                .with_max_len(1)
                .map(|chunk| self.solve_chunk(chunk))
                .collect()
        }
    }
}

pub(crate) fn run(command: &Command, matches: &ArgMatches) -> Result<Status, Failure> {
    let (table, output) = (path(matches, "table"), path(matches, "output"));
    let (details, plot) = (path(matches, "details"), plots::target(matches)?);
    refuse_overwriting(matches, table)?;
    let (source, mut cases) = Source::open(command.schema(), matches, table)?;
    let layout = Layout::new(&source, command.model, [command.headline, command.plotted]);
    let (view, chart) = (layout.view(&source), Chart::read(matches, &layout.columns)?);
    let mut jobs = cases.batch(if plot.is_some() {
        chart::MOST_CASES + 1
    } else {
        BATCH
    })?;
    let only = if let [only] = &jobs[..] {
        Some(only.clone())
    } else {
        None
    };
    if details.is_some() && only.is_none() {
        return Err(Failure::at(
            "--details",
            "it describes one case, but this run has several",
        ));
    }
    if jobs.len() > chart::MOST_CASES {
        return Err(Failure::at(
            "--plot",
            format!(
                "this run is past the limit of {} cases in a plot",
                chart::MOST_CASES
            ),
        ));
    }
    let mut sink = Sink::open(
        format_of(matches, output)?,
        output,
        &layout.columns,
        view.clone(),
    )?;
    let encoder = sink.encoder.clone().filter(|_| plot.is_none());
    let runner = Runner {
        command,
        source: &source,
        layout: &layout,
        encoder,
    };

    let mut solved = runner.solve_batch(&jobs)?;
    // The side files come first, so that a fault in them costs no existing output.
    if solved.iter().any(|(_, tally)| tally.solved > 0) {
        if let Some((file, job)) = details.zip(only.as_ref()) {
            write_details(file, &(command.details)(&mut source.case(job).0)?)?;
        }
        match (plot, &only) {
            (Some(file), Some(job)) => {
                plots::write(file, &(command.plot)(&mut source.case(job).0)?)?
            }
            (Some(file), None) => {
                let records: Vec<_> = solved
                    .iter()
                    .flat_map(|(records, _)| records.plain())
                    .collect();
                plots::write(file, &chart.figure(&layout, &view, &records)?)?;
            }
            (None, _) => {}
        }
    }

    let mut tally = Tally::default();
    let mut write = |solved: Vec<(Records, Tally)>| {
        solved.into_iter().try_for_each(|(records, counted)| {
            tally.add(counted);
            sink.write(records)
        })
    };
    let mut progress = Progress::new(cases.count(), output.is_some());
    jobs = cases.batch(BATCH)?;
    while !jobs.is_empty() {
        progress.show(jobs[0].number);
        let (next, more) = rayon::join(
            || write(solved).and_then(|()| cases.batch(BATCH)),
            || runner.solve_batch(&jobs),
        );
        (jobs, solved) = (next?, more?);
    }
    write(solved)?;
    drop(progress);

    sink.close(&tally, &source, &layout)
}

pub(crate) fn write_details(file: &std::path::Path, details: &Details) -> Result<(), Failure> {
    let encoder = Encoder::new(Format::Csv, &details.columns);
    write_file(
        file,
        &[encoder.opening(), encoder.encode(&details.rows)].concat(),
    )
}

/// A bar on standard error, once a run has proved long. It stays hidden when that is no terminal,
/// or when the records themselves scroll past.
struct Progress {
    started: Instant,
    total: Option<usize>,
    wanted: bool,
    bar: Option<ProgressBar>,
}

impl Progress {
    fn new(total: Option<usize>, to_file: bool) -> Self {
        use std::io::IsTerminal;
        Self {
            started: Instant::now(),
            total,
            wanted: to_file || !std::io::stdout().is_terminal(),
            bar: None,
        }
    }

    fn show(&mut self, done: usize) {
        if !self.wanted || self.started.elapsed() < Duration::from_millis(500) {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let (bar, template) = match self.total {
                Some(total) => (
                    ProgressBar::new(total as u64),
                    "{wide_bar} {human_pos} of {human_len} cases, {eta} left",
                ),
                None => (ProgressBar::no_length(), "{spinner} {human_pos} cases"),
            };
            let style = ProgressStyle::with_template(template)
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            bar.with_style(style)
                .with_finish(indicatif::ProgressFinish::AndClear)
        });
        bar.set_position(done as u64);
    }
}
