//! `trace`: from dynamometer recordings to steady forces, and to friction by the feed stop.

mod analysis;
mod axes;
mod results;

use std::path::{Path, PathBuf};

pub(crate) use analysis::Finding;
use analysis::{Analysis, Settings, analyse, is_header_file};
use clap::{Arg, ArgMatches, value_parser};
use results::Columns;
use shearplane_plot::Figure;
use shearplane_tables::{Cell, Column};
use shearplane_units::Dimension::{Frequency, RotationalSpeed, Time};

use super::shared::{CLEARANCE, ENTERING_ANGLE, FEED, NORMAL_RAKE};
use crate::arguments::{self, path};
use crate::command::{Details, Schema};
use crate::failure::{CaseError, Failure, Status, say};
use crate::input::{Job, Source};
use crate::parameter::{Kind, Parameter};
use crate::plots;
use crate::report::{Layout, Records, Sink, Tally, format_of, refuse_overwriting};

/// The `model` of a record, without and with a feed stop.
pub(crate) const TRACE_MODELS: [&str; 2] = ["measured", "shaturov"];
const MOST_RECORDINGS: usize = 10_000;
const MOST_PLOTTED: usize = 12;
/// `--details` averages a longer recording down to this many rows.
const MOST_DETAIL_ROWS: usize = 100_000;

static FILE: Parameter = Parameter::new("file", Kind::Text, "").aliases(&["recording", "filename"]);
static AXES: Parameter = Parameter::new(
    "axes",
    Kind::Text,
    "Channels to forces, with sign and gain: cutting=Fz,feed=Fx,passive=-2.5*Fy. For milling: feed, normal, axial",
);
static FROM: Parameter =
    Parameter::quantity("from", Time, "Start of the steady part [default: found]");
static TO: Parameter = Parameter::quantity("to", Time, "End of the steady part [default: found]");
static SPINDLE_SPEED: Parameter = Parameter::quantity(
    "rpm",
    RotationalSpeed,
    "Spindle speed; means are then over whole revolutions",
)
.aliases(&["spindle speed", "n"])
.never_zero();
static SAMPLE_RATE: Parameter =
    Parameter::quantity("sample-rate", Frequency, "For a file with no time column").never_zero();
static LOW_PASS: Parameter = Parameter::quantity(
    "low-pass",
    Frequency,
    "Cutoff of a zero-phase low-pass filter [default: none]",
)
.never_zero();

static FLAGS: [&Parameter; 10] = [
    &AXES,
    &FROM,
    &TO,
    &SPINDLE_SPEED,
    &SAMPLE_RATE,
    &LOW_PASS,
    &NORMAL_RAKE,
    &CLEARANCE,
    &FEED,
    &ENTERING_ANGLE,
];

pub(crate) fn grammar() -> clap::Command {
    let example = "fixtures/recordings/synthetic-feed-stop.csv --axes cutting=Fz,feed=Fx,passive=-Fy \\\n    \
                   --feed-stop --rpm 300 --rake 10 --clearance 9";
    let files = Arg::new("files")
        .value_name("FILE")
        .num_args(1..)
        .value_parser(value_parser!(PathBuf))
        .required_unless_present("table");
    arguments::subcommand(
        "trace",
        "Steady forces from dynamometer recordings, and friction from a feed stop",
        example,
    )
    .arg(
        files
            .conflicts_with("table")
            .help("DynoWare exports, LabVIEW .lvm files or delimited text; - is standard input"),
    )
    .args(FLAGS.map(arguments::parameter))
    .arg(
        arguments::switch(
            "feed-stop",
            "Find the flank forces where the feed was stopped; needs --axes and --rpm",
        )
        .help_heading("Parameters"),
    )
    .next_help_heading("Table")
    .arg(arguments::file(
        "table",
        "A log of tests, one recording a row, named in a `file` column",
    ))
    .args(arguments::table_options())
    .next_help_heading("Output")
    .args(arguments::output_options())
    .arg(arguments::file(
        "details",
        "Write one recording's zeroed signal to this CSV file",
    ))
    .arg(arguments::file(
        "plot",
        "Draw the signal, its zero, the steady part and the feed-stop fit in this SVG file",
    ))
}

/// One recording's findings, without its samples.
struct Traced {
    job: Job,
    file: &'static str,
    outcome: Result<Found, String>,
}

/// The channels' names, the recording's warnings, and its cuts.
type Found = (Vec<axes::Name>, Vec<String>, Vec<Finding>);

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let (table, details, plot) = (
        path(matches, "table"),
        path(matches, "details"),
        plots::target(matches)?,
    );
    let (feed_stop, format) = (
        matches.get_flag("feed-stop"),
        format_of(matches, path(matches, "output"))?,
    );
    let schema = Schema {
        parameters: [&[&FILE][..], &FLAGS].concat(),
        outcomes: Vec::new(),
    };
    let (mut source, mut cases) = Source::open(schema, matches, table)?;
    let (jobs, files) = (cases.batch(MOST_RECORDINGS + 1)?, named_files(matches)?);
    let count = jobs.len() * files.len().max(1);
    for (flag, most, given) in [
        ("trace", MOST_RECORDINGS, true),
        ("--plot", MOST_PLOTTED, plot.is_some()),
        ("--details", 1, details.is_some()),
    ] {
        if given && count > most {
            return Err(Failure::at(
                flag,
                format!("this run has {count} recordings, past the limit of {most}"),
            ));
        }
    }
    refuse_overwriting(
        matches,
        table.into_iter().chain(files.iter().map(Path::new)),
    )?;

    let (mut traced, mut columns, mut figure) =
        (Vec::new(), Columns::default(), Figure::new("").stacked());
    for (job, file) in jobs.iter().flat_map(|job| {
        (0..files.len().max(1))
            .map(|index| (job, files.get(index).copied()))
            .collect::<Vec<_>>()
    }) {
        let (mut case, read) = source.case(job);
        let file = file.map_or_else(|| case.text(&FILE), Ok);
        let name = *file.as_ref().unwrap_or(&"");
        let analysis = match read
            .and(file)
            .and_then(|_| Settings::read(&mut case, feed_stop))
        {
            Err(error @ CaseError::Usage(_)) if job.number == 1 => return Err(error.into()),
            Err(error) => Err(error.into_message()),
            Ok(settings) => {
                let file = beside(table, name);
                refuse_overwriting(matches, [file.as_path()])?;
                analyse(&file, matches.get_one("encoding").copied(), &settings)
            }
        };
        match &analysis {
            Err(cause) if count == 1 && table.is_none() => {
                return Err(Failure::Unusable(cause.clone()));
            }
            Err(_) => {}
            Ok(analysis) => {
                columns.add(&analysis.names);
                details
                    .map(|file| crate::run::write_details(file, &signal(analysis)))
                    .transpose()?;
                if plot.is_some() {
                    let labels: Vec<String> = analysis
                        .names
                        .iter()
                        .map(|name| name.stem.replace('_', " "))
                        .collect();
                    figure = plots::signal::panels(
                        name,
                        &analysis.recording,
                        &labels,
                        &analysis.findings,
                    )
                    .into_iter()
                    .fold(figure, Figure::panel);
                }
            }
        }
        let outcome = analysis.map(|found| {
            (
                found.names,
                found
                    .recording
                    .warnings()
                    .map(|warning| warning.to_string())
                    .collect(),
                found.findings,
            )
        });
        traced.push(Traced {
            job: job.clone(),
            file: name,
            outcome,
        });
    }
    if let Some(file) = plot.filter(|_| traced.iter().any(|traced| traced.outcome.is_ok())) {
        plots::write(file, &figure)?;
    }

    let (outcomes, headline) = columns.outcomes(feed_stop);
    source.schema.outcomes = outcomes;
    let layout = Layout::new(
        &source,
        TRACE_MODELS[usize::from(feed_stop)],
        [&headline, &[]],
    );
    let mut sink = Sink::open(
        format,
        path(matches, "output"),
        &layout.columns,
        layout.view(&source),
    )?;
    let mut tally = Tally::default();
    for traced in &traced {
        let records = records(&source, &layout, &columns, traced, feed_stop);
        records
            .iter()
            .for_each(|record| tally.count(record, &[], || source.place_of(&traced.job)));
        sink.write(Records::Plain(records))?;
    }
    sink.close(&tally, &source, &layout)
}

/// The recordings on the command line. A pattern such as `*.csv` also picks up DynoWare's headers.
fn named_files(matches: &ArgMatches) -> Result<Vec<&'static str>, Failure> {
    let (headers, files): (Vec<&PathBuf>, Vec<_>) = matches
        .get_many("files")
        .into_iter()
        .flatten()
        .partition(|file: &&PathBuf| is_header_file(file));
    match headers.first() {
        Some(header) if files.is_empty() => {
            return Err(Failure::at(
                header.display(),
                "this is only a recording's header; name the file without `_hdr`",
            ));
        }
        _ => headers.iter().for_each(|header| {
            say(
                "note",
                format!("{} is a header, not a recording", header.display()),
            )
        }),
    }
    Ok(files
        .iter()
        .map(|file| &*file.to_string_lossy().into_owned().leak())
        .collect())
}

/// A log may name its recordings from its own folder.
fn beside(table: Option<&Path>, file: &str) -> PathBuf {
    table
        .and_then(Path::parent)
        .map(|folder| folder.join(file))
        .filter(|path| path.exists())
        .unwrap_or_else(|| file.into())
}

/// One record a cut, or one for a recording that failed.
fn records(
    source: &Source,
    layout: &Layout,
    columns: &Columns,
    traced: &Traced,
    feed_stop: bool,
) -> Vec<Vec<Cell>> {
    let cuts = traced
        .outcome
        .as_ref()
        .map_or(1, |(.., findings)| findings.len());
    let record = |index: usize| {
        let (mut case, _) = source.case(&traced.job);
        case.derive_text(&FILE, traced.file);
        let solved = case.solve(|case| {
            let (names, warnings, findings) = traced
                .outcome
                .as_ref()
                .map_err(|cause| CaseError::Values(cause.clone()))?;
            let settings = Settings::read(case, feed_stop)?;
            // The conditions of the cut stay in the record for `calibrate`, used or not.
            case.keep(&[&FILE, &NORMAL_RAKE, &CLEARANCE, &FEED, &ENTERING_ANGLE]);
            case.warn_all(warnings);
            columns.fill(
                case,
                index + 1,
                names,
                settings.axes.as_ref(),
                &findings[index],
            )
        });
        layout.record(
            source,
            &traced.job,
            case,
            solved.err().map(CaseError::into_message),
        )
    };
    (0..cuts).map(record).collect()
}

/// The zeroed signal. Each stretch takes the zero of the last cut that started before it.
fn signal(analysis: &Analysis) -> Details {
    let Analysis {
        recording,
        names,
        findings,
    } = analysis;
    let size = recording.sample_count().div_ceil(MOST_DETAIL_ROWS);
    let times: Vec<_> = (0..recording.sample_count())
        .step_by(size)
        .map(|sample| recording.time_of(sample))
        .collect();
    let cut_at = |time| {
        findings
            .iter()
            .map(|(cut, _)| cut)
            .rfind(|cut| cut.start <= time)
            .or(findings.first().map(|(cut, _)| cut))
    };
    let mut details = Details::default().with("time", times.iter().copied());
    for (index, (channel, name)) in recording.channels().iter().zip(names).enumerate() {
        let zeroed = channel
            .samples()
            .chunks(size)
            .zip(&times)
            .map(|(samples, time)| {
                let zero =
                    cut_at(*time).map_or(0.0, |cut| cut.levels[index].zero.at(*time).newtons());
                Cell::Number(samples.iter().sum::<f64>() / samples.len() as f64 - zero)
            });
        details = details.with_cells(
            Column::named(
                &format!("{}{}", name.stem, if name.is_force { "_n" } else { "" }),
                "",
            ),
            zeroed,
        );
    }
    details.with(
        "steady",
        times.iter().map(|time| {
            f64::from(cut_at(*time).is_some_and(|cut| (cut.start..=cut.end).contains(time)))
        }),
    )
}
