//! Runs an operation and writes its results. Cases are solved on all cores and written in order.

use std::io::{self, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use clap::ArgMatches;
use rayon::prelude::*;
use shearplane_operations::{
    Batch, Diagnostic, Figure, FilesRead, Job, Jobs, Listing, Materials, Operation, Record, Report,
    Started,
};
use shearplane_plot::{Format as PlotFormat, Size};
use shearplane_tables::{Encoder, Format, UnitSystem};

use crate::arguments::{self, path};
use crate::failure::{Failure, Status, say, tell};
use crate::output::{Output, refuse_overwriting, write_file};
use crate::progress::Progress;
use crate::sink::{Chunk, Sink, encode, format_of};
use crate::tally::Tally;
use crate::text_table::write_summary;

/// The number of cases in a batch. One batch is written while the next is solved, so two are in
/// memory.
const BATCH_SIZE: usize = 4096;
/// The number of cases that a thread takes at a time. Sums are formed chunk by chunk, so their
/// rounding does not depend on the number of threads.
const CHUNK_SIZE: usize = 32;

pub(crate) fn run(operation: &Operation, matches: &ArgMatches) -> Result<Status, Failure> {
    let makes_material = operation.files().material.is_some();
    let format = check_output_extensions(matches, makes_material)?;
    let read = FilesRead::new();
    let inputs = arguments::inputs(operation, matches).noting_files_in(&read);
    // Any row of a table may name an input file, so this check is repeated before each file is
    // replaced.
    let check_outputs = || refuse_overwriting(matches, &read);
    check_outputs()?;

    let printed = Mutex::new(Vec::new());
    let listener = |diagnostic: Diagnostic| {
        // A file that is given for two parameters yields its notes twice, so repeats are skipped.
        let mut printed = printed.lock().unwrap_or_else(PoisonError::into_inner);
        if printed
            .iter()
            .rev()
            .take(20)
            .all(|earlier| *earlier != diagnostic.message)
        {
            tell(&diagnostic);
            printed.push(diagnostic.message);
        }
    };
    if let Some(warning) = arguments::bare_metric_warning(operation, matches) {
        say("warning", warning);
    }
    let materials = Materials::new();
    let started = operation.start(&inputs, &materials, &listener);
    check_outputs()?;
    let setup = path(matches, "save-setup");
    let save_setup =
        |file: &Path| write_file(file, operation.setup_file(&inputs, file)?.as_bytes());

    let sink = match started? {
        Started::Batch(batch, mut jobs) => {
            let first = jobs.take(BATCH_SIZE)?;
            // Inputs that describe only a machine or a tool cannot be solved. With `--save-setup`,
            // saving them is all that the user asked for.
            if let Some((file, job)) = setup.zip(first.first())
                && batch
                    .solve(job)
                    .is_err_and(|error| error.code == "missing-input")
            {
                save_setup(file)?;
                say(
                    "note",
                    format!(
                        "saved {}; these inputs do not describe a complete cut, so nothing was \
                         solved",
                        file.display()
                    ),
                );
                return Ok(Status::Solved);
            }
            stream(&batch, first, jobs, format, matches, &read)?
        }
        Started::Report(report) => {
            write_side_files(matches, report.details.as_ref(), report.figure.as_ref())?;
            if makes_material {
                return write_calibration(report, format, path(matches, "output"));
            }
            Sink::open(
                format,
                path(matches, "output"),
                &report.layout,
                arguments::units(matches),
            )?
            .with(report.records)?
        }
    };
    let status = sink.close(&printed.into_inner().unwrap_or_else(PoisonError::into_inner))?;
    match setup {
        Some(file) if status == Status::Solved => save_setup(file)?,
        Some(file) => say(
            "note",
            format!("a case failed, so {} was not written", file.display()),
        ),
        None => {}
    }
    Ok(status)
}

/// Refuses an output file whose extension does not match what would be written to it, and returns
/// the format of the records.
fn check_output_extensions(
    matches: &ArgMatches,
    makes_material: bool,
) -> Result<Option<Format>, Failure> {
    let extension = |flag| {
        path(matches, flag)
            .and_then(Path::extension)
            .map(|extension| extension.to_ascii_lowercase())
    };
    if let Some(file) = path(matches, "plot") {
        PlotFormat::of(file).map_err(|error| Failure::at("--plot", error))?;
    }
    // A calibration's `--output` is meant to be a .toml file, so it is skipped.
    for flag in ["output", "details"]
        .into_iter()
        .skip(usize::from(makes_material))
    {
        let is_toml = extension(flag).is_some_and(|extension| extension == "toml");
        if is_toml && path(matches, flag).is_some_and(Path::is_file) {
            let cause =
                "a .toml file holds saved data, and results would replace it; choose another file";
            return Err(Failure::at(format!("--{flag}"), cause));
        }
    }
    if !makes_material {
        return format_of(matches, path(matches, "output"));
    }

    if extension("output").is_some_and(|extension| {
        ["csv", "json", "xlsx"]
            .iter()
            .any(|table| extension == *table)
    }) {
        let cause = "this file receives the material, so name it FILE.toml; \
                     --format csv prints each row's record";
        return Err(Failure::at("--output", cause));
    }
    format_of(matches, None)
}

/// Solves and writes the cases batch by batch, starting with `next`, so that memory use does not
/// grow with their number.
fn stream(
    batch: &Batch<'_>,
    mut next: Vec<Job>,
    mut jobs: Jobs,
    format: Option<Format>,
    matches: &ArgMatches,
    read: &FilesRead,
) -> Result<Sink, Failure> {
    let output = path(matches, "output");
    let mut sink = Sink::open(format, output, batch.layout(), arguments::units(matches))?;
    let encoder = sink.encoder.clone();

    // The side files (`--details` and `--plot`) are written first, so that an error in them leaves
    // an existing output file untouched.
    let first: Vec<Record> = solve(batch, &next, |records| records)?
        .into_iter()
        .flatten()
        .collect();
    // A run with side files has only one batch, so every file that it reads is known here.
    refuse_overwriting(matches, read)?;
    write_side_files(
        matches,
        batch.details(&next, &first)?.as_ref(),
        batch.figure(&next, &first)?.as_ref(),
    )?;

    let to_chunk = |records| Chunk::new(records, encoder.as_ref(), &batch.layout().comparisons);
    let mut solved = vec![to_chunk(first)];
    let mut write = |chunks: Vec<Chunk>| chunks.into_iter().try_for_each(|chunk| sink.write(chunk));
    let mut progress = Progress::new(jobs.total(), output.is_some());
    progress.advance(next.len());

    next = jobs.take(BATCH_SIZE)?;
    while !next.is_empty() {
        let (next_jobs, next_solved) = rayon::join(
            || write(solved).and_then(|()| Ok(jobs.take(BATCH_SIZE)?)),
            || solve(batch, &next, to_chunk),
        );
        progress.advance(next.len());
        next = next_jobs?;
        solved = next_solved?;
        refuse_overwriting(matches, read)?;
    }
    write(solved)?;
    Ok(sink)
}

/// Solves the jobs in parallel chunks. `finish` converts each chunk's records on the thread that
/// solved them.
fn solve<T: Send>(
    batch: &Batch<'_>,
    jobs: &[Job],
    finish: impl Fn(Vec<Record>) -> T + Sync,
) -> Result<Vec<T>, Diagnostic> {
    let solve_chunk = |chunk: &[Job]| {
        let mut records = Vec::with_capacity(chunk.len());
        for job in chunk {
            records.push(batch.solve(job)?);
        }
        Ok(finish(records))
    };

    // Starting the thread pool takes longer than solving one chunk.
    if jobs.len() <= CHUNK_SIZE {
        jobs.chunks(CHUNK_SIZE).map(solve_chunk).collect()
    } else {
        jobs.par_chunks(CHUNK_SIZE)
            .with_max_len(1)
            .map(solve_chunk)
            .collect()
    }
}

fn write_side_files(
    matches: &ArgMatches,
    details: Option<&Listing>,
    figure: Option<&Figure>,
) -> Result<(), Failure> {
    if let Some((file, details)) = path(matches, "details").zip(details) {
        write_file(
            file,
            &encode(&Encoder::new(Format::Csv, &details.columns), &details.rows),
        )?;
    }
    if let Some((file, figure)) = path(matches, "plot").zip(figure) {
        let size = matches.get_one::<Size>("plot-size");
        let figure = size.map_or_else(|| figure.clone(), |size| figure.clone().sized(*size));
        let refused = |error| Failure::at("--plot", error);
        let format = PlotFormat::of(file).map_err(refused)?;
        write_file(file, &figure.to_bytes(format).map_err(refused)?)?;

        if let Some(missing) = figure.missing_glyphs(format) {
            say("warning", missing);
        }
        let left_out = figure.panels_left_out();
        if left_out > 0 {
            let advice = "give a larger --plot-size, or a width alone";
            say(
                "warning",
                format!(
                    "the plot's last {left_out} panels would not be readable, and are left out; {advice}"
                ),
            );
        }
    }
    Ok(())
}

/// Saves the calibrated material and prints the summary. With a `format`, it prints each row's
/// record, and the summary goes to standard error. If any row failed, an existing material file is
/// not replaced.
fn write_calibration(
    report: Report,
    format: Option<Format>,
    output: Option<&Path>,
) -> Result<Status, Failure> {
    let mut kept = None;
    if let Some((file, calibrated)) = output.zip(report.calibrated) {
        let mut out = Output::open(Some(file))?;
        let has_bad_row = report.records.iter().any(|row| row.error().is_some());
        if has_bad_row && out.replaces().is_some() {
            kept = Some(file);
        } else {
            let name = file.file_stem().unwrap_or_default().to_string_lossy();
            out.write_all(calibrated.to_toml(&name).as_bytes())?;
            out.finish()?;
        }
    }

    let summary = report.summary.unwrap_or_default();
    let tally = Tally::of(&report.records, &report.layout.comparisons);
    let mut out: Box<dyn Write> = Box::new(io::stdout());
    if format.is_some() {
        Sink::open(format, None, &report.layout, UnitSystem::Metric)?
            .with(report.records)?
            .finish()?;
        out = Box::new(io::stderr());
    }
    write_summary(&mut out, &summary)?;

    summary.notes.iter().for_each(tell);
    if output.is_none() {
        say(
            "note",
            "nothing was saved; --output FILE.toml writes a file for --material",
        );
    }
    let status = tally.print_errors(&report.layout);
    if let Some(file) = kept {
        let advice = "correct or remove the row, or give --output a new file";
        say(
            "note",
            format!(
                "a row could not be used, so {} is left as it was; {advice}",
                file.display()
            ),
        );
    }
    Ok(status)
}
