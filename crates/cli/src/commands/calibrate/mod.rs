//! `calibrate`: fits a material to a table of measured cuts.

mod material;

use std::path::Path;

use clap::{Arg, ArgMatches, value_parser};

use super::cut::{FRICTION, MODEL};
use super::shared::{DEPTH, FEED, THICKNESS, WIDTH};
use super::{orthogonal, turn};
use crate::arguments::{self, path};
use crate::case::Case;
use crate::command::Command;
use crate::failure::{CaseError, Failure, Status, say};
use crate::input::{Job, Source};
use crate::parameter::{Outcome, Parameter};
use crate::report::refuse_overwriting;

const MOST_ROWS: usize = 5000;

/// The commands whose tables can be calibrated to, each with the parameters that tell it.
static KINDS: [(&Command, [&Parameter; 2]); 2] =
    [(&turn::COMMAND, [&FEED, &DEPTH]), (&orthogonal::COMMAND, [&THICKNESS, &WIDTH])];

/// The flags of all kinds, each once.
fn flags() -> Vec<&'static Parameter> {
    let mut flags: Vec<&Parameter> = Vec::new();
    for parameter in KINDS.iter().flat_map(|(command, _)| command.parameters.concat()) {
        if flags.iter().chain(&[&MODEL, &FRICTION]).all(|known| known.flag != parameter.flag) {
            flags.push(parameter);
        }
    }
    flags
}

pub(crate) fn grammar() -> clap::Command {
    let example = "fixtures/calibration/six-cuts.csv --material c45 --output my-steel.toml";
    let table = Arg::new("table")
        .value_name("TABLE")
        .required(true)
        .value_parser(value_parser!(std::path::PathBuf));
    arguments::subcommand("calibrate", "Fit a material to measured straight or turning cuts", example)
        .arg(table.help("One cut a row, as for `turn` or `orthogonal`, with its measured forces; - is standard input"))
        .args(flags().into_iter().map(arguments::parameter))
        .next_help_heading("Table")
        .args(arguments::table_options())
        .next_help_heading("Output")
        .arg(arguments::format_option().help("The report: a table for people, or each row with every digit [default: table]"))
        .arg(arguments::file("output", "Write the calibrated material to this .toml file").short('o'))
        .arg(arguments::file("plot", "Draw predicted against measured in this SVG file"))
}

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let file = path(matches, "table").unwrap_or(Path::new("-"));
    refuse_overwriting(matches, [file])?;
    let schemas = KINDS.map(|(command, _)| command.schema());
    let table = Source::read_table(&schemas.each_ref(), matches, file)?;
    // `f` and `ap` may mean a thickness and a width, so the earlier kinds are tried first.
    let gives = |parameter: &&Parameter| {
        matches.contains_id(parameter.flag)
            || table.0.headers().iter().any(|header| parameter.is_named_by(header))
    };
    let (command, _) = KINDS.iter().find(|(_, telling)| telling.iter().all(gives)).ok_or_else(|| {
        Failure::at(&table.1, "the size of the cuts is missing; give feed and depth for turning, or thickness and width for straight cuts")
    })?;
    let schema = command.schema();
    let foreign = |parameter: &&Parameter| {
        matches.contains_id(parameter.flag)
            && schema.parameters.iter().all(|own| own.flag != parameter.flag)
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
        return Err(Failure::at("calibrate", "a flag takes one value here, not a list or a range"));
    }
    let jobs = cases.batch(MOST_ROWS + 1)?;
    if jobs.len() > MOST_ROWS {
        return Err(Failure::at(
            file.display(),
            format!("the table is past the limit of {MOST_ROWS} rows for a calibration"),
        ));
    }
    material::calibrate(matches, command, source, &jobs)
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
    let value = bound.and_then(|bound| source.measurement(job, bound)).transpose();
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
