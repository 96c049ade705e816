//! `calibrate`: fits a material to a table of measured cuts.

mod material;
mod milling;

use std::io::{self, Write};
use std::path::Path;

use clap::{Arg, ArgMatches, value_parser};
use shearplane_tables::Cell;

use super::cut::{FRICTION, MODEL};
use super::shared::{DEPTH, FEED, FEED_PER_TOOTH, THICKNESS, WIDTH};
use super::{mill, orthogonal, turn};
use crate::arguments::{self, path};
use crate::case::Case;
use crate::command::Command;
use crate::failure::{CaseError, Failure, Status, say};
use crate::input::{Job, Source};
use crate::parameter::{Outcome, Parameter};
use crate::report::{Layout, Records, Sink, Tally, format_of, refuse_overwriting};

const MOST_ROWS: usize = 5000;

/// The commands whose tables can be calibrated to, each with the parameters that tell it.
static KINDS: [(&Command, [&Parameter; 2]); 3] = [
    (&turn::COMMAND, [&FEED, &DEPTH]),
    (&orthogonal::COMMAND, [&THICKNESS, &WIDTH]),
    (&mill::COMMAND, [&FEED_PER_TOOTH, &mill::TEETH]),
];

/// The flags of all kinds, each once.
fn flags() -> Vec<&'static Parameter> {
    let mut flags: Vec<&Parameter> = Vec::new();
    for parameter in KINDS
        .iter()
        .flat_map(|(command, _)| command.parameters.concat())
    {
        if flags
            .iter()
            .chain(&[&MODEL, &FRICTION])
            .chain(&mill::COEFFICIENTS)
            .all(|known| known.flag != parameter.flag)
        {
            flags.push(parameter);
        }
    }
    flags
}

pub(crate) fn grammar() -> clap::Command {
    let example = "fixtures/calibration/six-cuts.csv --material c45 --output my-steel.toml";
    let table = Arg::new("cuts")
        .value_name("TABLE")
        .required_unless_present("table")
        .conflicts_with("table")
        .value_parser(value_parser!(std::path::PathBuf));
    arguments::subcommand("calibrate", "Fit a material to measured cuts, or milling coefficients to mean forces", example)
        .arg(table.help("One cut a row, as for `turn`, `orthogonal` or `mill`, with its measured forces; - is standard input"))
        .args(flags().into_iter().map(arguments::parameter))
        .next_help_heading("Table")
        .arg(arguments::file("table", "The same as TABLE"))
.args(arguments::table_options())
        .next_help_heading("Output")
        .arg(arguments::format_option().help("The report: a table for people, or each row with every digit [default: table]"))
        .arg(arguments::file("output", "Write the calibrated material to this .toml file").short('o'))
        .arg(arguments::file("plot", "Draw predicted against measured in this SVG file"))
}

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let file = path(matches, "cuts")
        .or(path(matches, "table"))
        .unwrap_or(Path::new("-"));
    let ending = path(matches, "output")
        .and_then(Path::extension)
        .unwrap_or_default();
    if ["csv", "json", "xlsx"]
        .iter()
        .any(|table| ending.eq_ignore_ascii_case(table))
    {
        return Err(Failure::at(
            "--output",
            "it takes the material, as FILE.toml; --format csv prints each row's record",
        ));
    }
    refuse_overwriting(matches, [file])?;
    let schemas = KINDS.map(|(command, _)| command.schema());
    let table = Source::read_table(&schemas.each_ref(), matches, file)?;
    // The output of `trace` always has a feed column, and `f` and `ap` may mean a thickness and a
    // width. So milling is tried first, and straight cuts last.
    let gives = |parameter: &&Parameter| {
        matches.contains_id(parameter.flag)
            || table
                .0
                .headers()
                .iter()
                .any(|header| parameter.is_named_by(header))
    };
    let kinds = [&KINDS[2], &KINDS[0], &KINDS[1]];
    let (command, _) = kinds.into_iter().find(|(_, telling)| telling.iter().all(gives)).ok_or_else(|| {
        Failure::at(&table.1, "the size of the cuts is missing; give feed and depth for turning, thickness and width for straight cuts, or feed-per-tooth and teeth for milling")
    })?;
    // A `model` column, as `trace` writes one, says nothing about the fit.
    let mut schema = command.schema();
    schema
        .parameters
        .retain(|parameter| ![MODEL.flag, FRICTION.flag].contains(&parameter.flag));
    let foreign = |parameter: &&Parameter| {
        matches.contains_id(parameter.flag)
            && schema
                .parameters
                .iter()
                .all(|own| own.flag != parameter.flag)
    };
    if let Some(parameter) = flags().into_iter().find(foreign) {
        return Err(Failure::at(
            format!("--{}", parameter.flag),
            format!(
                "the table's cuts are those of `{}`, which has no such parameter",
                command.name
            ),
        ));
    }
    let (source, mut cases) = Source::with_table(schema, matches, Some(table))?;
    if source.sweep.count > 1 {
        return Err(Failure::at(
            "calibrate",
            "a flag takes one value here, not a list or a range",
        ));
    }
    let jobs = cases.batch(MOST_ROWS + 1)?;
    if jobs.len() > MOST_ROWS {
        return Err(Failure::at(
            file.display(),
            format!("the table is past the limit of {MOST_ROWS} rows for a calibration"),
        ));
    }
    if command.name == mill::COMMAND.name {
        milling::calibrate(matches, source, &jobs)
    } else {
        material::calibrate(matches, command, source, &jobs)
    }
}

/// A row's measurement of the result with this name.
fn measured<Q: shearplane_units::Quantity>(
    source: &Source,
    job: &Job,
    outcome: &Outcome,
) -> Result<Option<Q>, CaseError> {
    let bound = source
        .binding
        .measurements
        .iter()
        .find(|bound| source.schema.outcomes[bound.place].stem == outcome.stem);
    let value = bound
        .and_then(|bound| source.measurement(job, bound))
        .transpose();
    Ok(value.map_err(CaseError::Values)?.map(Q::from_workshop_unit))
}

/// What each row gives, or why it gives nothing.
fn read_rows<T>(
    source: &Source,
    jobs: &[Job],
    mut read: impl FnMut(&mut Case<'_>, &Job) -> Result<T, CaseError>,
) -> Result<Vec<Result<T, String>>, Failure> {
    let row = |job: &Job| {
        let (mut case, parsed) = source.case(job);
        match parsed.and_then(|()| read(&mut case, job)) {
            Err(error @ CaseError::Usage(_)) if job.number == 1 => Err(error.into()),
            row => Ok(row.map_err(CaseError::into_message)),
        }
    };
    jobs.iter().map(row).collect()
}

/// Ends a run that has too few good rows, after saying what is wrong with the others.
fn give_up<T>(
    source: &Source,
    jobs: &[Job],
    rows: &[Result<T, String>],
    cause: impl std::fmt::Display,
) -> Failure {
    let faults = jobs
        .iter()
        .zip(rows)
        .filter_map(|(job, row)| Some(source.place_of(job) + row.as_ref().err()?));
    faults.take(20).for_each(|fault| say("error", fault));
    Failure::at(source.table.as_deref().unwrap_or("the table"), cause)
}

/// What a material file says it was fitted to. The table's folder is left out, since the file travels.
fn origin(source: &Source, cuts: usize) -> String {
    let table = Path::new(source.table.as_deref().unwrap_or_default());
    format!(
        "{cuts} cuts in {}",
        table.file_name().unwrap_or_default().to_string_lossy()
    )
}

fn stem_of(file: &Path) -> String {
    file.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// Prints the summary, or each row's record with the summary on standard error. The schema's first
/// three results are the forces. `fill` takes a good row's case, its index among the good rows, and
/// where it came from.
fn deliver<T>(
    matches: &ArgMatches,
    mut source: Source,
    model: &'static str,
    (jobs, rows): (&[Job], &[Result<T, String>]),
    summary: &[u8],
    fill: impl Fn(&mut Case<'_>, usize, &str) -> Result<(), CaseError>,
) -> Result<Status, Failure> {
    source.binding.measurements.retain(|bound| bound.place < 3);
    let layout = Layout::new(&source, model, [&[], &[]]);
    let (mut tally, mut records, mut good_rows) = (Tally::default(), Vec::new(), 0);
    for (job, row) in jobs.iter().zip(rows) {
        let (mut case, place) = (source.case(job).0, source.place_of(job));
        case.keep(&source.schema.parameters);
        let solved = case.solve(|case| {
            row.as_ref()
                .map_err(|cause| CaseError::Values(cause.clone()))
                .and_then(|_| fill(case, good_rows, &place))
        });
        good_rows += usize::from(row.is_ok());
        let record = layout.record(
            &source,
            job,
            case,
            solved.err().map(CaseError::into_message),
        );
        tally.count(&record, &[], || place);
        records.push(record);
    }
    let first = records
        .iter()
        .find(|record| record.last() == Some(&Cell::Empty));
    let assumed: Vec<String> = (first.into_iter().flatten().zip(&layout.columns))
        .filter(|(cell, _)| matches!(cell, Cell::Assumed(_)))
        .filter_map(|(cell, column)| Some(format!("{} {}", column.name, cell.number()?)))
        .collect();
    match format_of(matches, None)? {
        None => io::stdout().write_all(summary)?,
        format => {
            let mut sink = Sink::open(format, None, &layout.columns, layout.view(&source))?;
            sink.write(Records::Plain(records))?;
            sink.finish(true)?;
            io::stderr().write_all(summary)?;
        }
    }
    if !assumed.is_empty() {
        say("note", format!("assumed {}", assumed.join(", ")));
    }
    if path(matches, "output").is_none() {
        say(
            "note",
            "nothing was saved; --output FILE.toml writes a file for --material",
        );
    }
    Ok(tally.say_errors(&layout.columns, &[]))
}
