//! `trace`: steady forces from dynamometer recordings, and friction by the feed-stop method.

mod analysis;
mod axes;
mod opening;
mod results;
mod settings;
mod signal;

use std::path::{Path, PathBuf};

pub(crate) use analysis::read;
use analysis::{Analysis, Finding, analyse, is_header_file};
use opening::implied_axes;
pub(crate) use opening::{open_options, sample_rate};
use results::Columns;
use settings::{FEED_STOP, FLAGS, Settings};
pub(crate) use settings::{FILE, SAMPLE_RATE};
use shearplane_figures::Figure;

use super::cut::TRACE_MODELS;
use super::shared::{CLEARANCE, ENTERING_ANGLE, FEED, NORMAL_RAKE};
use crate::case::{Case, Input};
use crate::declaration::Schema;
use crate::diagnostic::{Diagnostic, INPUT, Severity};
use crate::drawing::without_folder;
use crate::input::{Inputs, Job, OpenTable, Request, Source, beside};
use crate::layout::Layout;
use crate::operation::{Files, Method, Operand, Operation, Reads, Study};
use crate::record::Record;
use crate::report::Report;
use crate::value::Value;

const MAX_RECORDINGS: usize = 10_000;
const MAX_PLOTTED: usize = 12;

pub(crate) static OPERATION: Operation = Operation {
    name: "trace",
    about: "Steady-state forces from dynamometer recordings, and friction from a feed-stop test",
    example: "fixtures/recordings/synthetic-feed-stop.csv \\\n    \
              --axes cutting=Fz,feed=Fx,passive=-Fy --feed-stop --rpm 300 --rake 10 --clearance 9",
    method: Method::Study(&STUDY),
};

static STUDY: Study = Study {
    parameters: || [FLAGS, &[&FEED_STOP]].concat(),
    retired: &[],
    reads: Reads::Recordings,
    rules: settings::RULES,
    outcomes: || results::NO_CHANNELS.outcomes(true).0,
    files: Files {
        operand: Some(Operand {
            placeholder: "FILE",
            help: "Dynamometer recordings: delimited text, LabVIEW .lvm, TDMS, MATLAB .mat or \
                   workbooks; - is standard input",
            is_repeated: true,
        }),
        table: "Log of tests with one recording a row, named in a `file` column",
        details: Some("Write one recording's zero-corrected signal to this CSV file"),
        figure: "Draw the signal with its steady part, its feed-stop fit, and for milling one \
                 revolution and the spectrum, in this .svg, .png or .pdf file",
        material: None,
    },
    run,
};

/// One recording to analyse: a row of the log, or a named file with a combination of the flags.
#[derive(Clone, Copy)]
struct Task<'a> {
    job: &'a Job,
    file: Option<&'a Path>,
}

impl Task<'_> {
    fn case<'s>(&self, source: &'s Source<'_>) -> (Case<'s>, Result<(), Diagnostic>) {
        let (mut case, read) = source.case(self.job);
        if let Some(file) = self.file {
            case.supply(
                &FILE,
                Input::Flag(Value::Text(file.to_string_lossy().into())),
            );
        }
        (case, read)
    }
}

/// The results of a recording's analysis that are kept after its samples are dropped.
struct RecordingResults {
    names: Vec<axes::Name>,
    warnings: Vec<Diagnostic>,
    findings: Vec<Finding>,
}

impl From<Analysis> for RecordingResults {
    fn from(analysis: Analysis) -> Self {
        let warnings = analysis.recording.warnings();
        Self {
            warnings: warnings
                .map(|warning| Diagnostic::of(Severity::Warning, &warning))
                .collect(),
            names: analysis.names,
            findings: analysis.findings,
        }
    }
}

/// The columns that a log of tests may have.
pub(crate) fn log_schema() -> Schema {
    Schema::new([&[&FILE], FLAGS].concat(), &[])
}

fn run(request: Request<'_>) -> Result<Report, Diagnostic> {
    let inputs = request.inputs;
    let feed_stop = inputs.is_on(&FEED_STOP)?;
    let schema = log_schema();
    let log = (inputs.table())
        .map(|path| OpenTable::read(path, &[&schema], request))
        .transpose()?;
    let options = open_options(inputs, log.as_ref().map(|log| log.table.headers()))?;
    let implied_axes = implied_axes(&options);
    let read_settings =
        |case: &mut Case<'_>| Settings::read(case, feed_stop, implied_axes.as_deref());
    let (mut source, mut jobs) = Source::with_table(schema, request, log)?;
    source.say_unread(&[]);
    let jobs = jobs.take(MAX_RECORDINGS + 1)?;
    let tasks = tasks(&jobs, request)?;

    let mut traced = Vec::new();
    let mut columns = Columns::default();
    let mut files_read = Vec::new();
    let mut details = None;
    let mut figure = None;
    let mut notes_given = Vec::new();
    for task in &tasks {
        inputs.check_not_stopped()?;
        let (mut case, read) = task.case(&source);
        let path_of = |name: &str| {
            task.file
                .map_or_else(|| beside(inputs, inputs.table(), name), Path::to_owned)
        };
        // Register the recording first, so that no output can overwrite it even if another cell of
        // its row is bad.
        if let Ok(name) = case.text(&FILE) {
            inputs.note_file(&path_of(&name));
        }
        let prepared = read.and_then(|()| Ok((case.text(&FILE)?, read_settings(&mut case)?)));
        let analysis = prepared.and_then(|(name, settings)| {
            let path = path_of(&name);
            let analysis = analyse(inputs, &path, &options, &settings);
            files_read.push(path);
            Ok((name, analysis?))
        });

        let is_alone = tasks.len() == 1 && inputs.table().is_none();
        match &analysis {
            Err(error) if is_alone => return Err(error.clone()),
            Err(_) => {}
            Ok((name, parts)) => {
                if parts.len() > 1 {
                    (request.listener)(parts_note(name, parts, inputs.wants_details));
                }
                // The recordings of a log are alike, so each assumption is stated once.
                for note in parts.iter().flat_map(|part| &part.notes) {
                    if !notes_given.contains(note) {
                        notes_given.push(note.clone());
                        (request.listener)(note.clone().at(name));
                    }
                }
                parts.iter().for_each(|part| columns.add(&part.names));
                details = parts
                    .first()
                    .filter(|_| inputs.wants_details)
                    .map(signal::details)
                    .transpose()?;
                for part in parts
                    .iter()
                    .take(MAX_PLOTTED)
                    .filter(|_| inputs.wants_figure)
                {
                    let file = without_folder(name);
                    // The name of a lone recording is the figure's title, which the user can replace.
                    let (title, panel_title) = match (tasks.len(), parts.len()) {
                        (1, 1) => (file, String::new()),
                        (_, 1) => ("", file.to_owned()),
                        _ => ("", format!("{file}, {}", part.recording.part())),
                    };
                    let so_far = figure.unwrap_or_else(|| Figure::new(title).stacked());
                    figure = Some(signal::draw(so_far, &panel_title, part));
                }
            }
        }
        traced.push(
            analysis.map(|(_, parts)| parts.into_iter().map(RecordingResults::from).collect()),
        );
    }

    if let Some(error) = Diagnostic::refusal_of(&traced) {
        return Err(error);
    }

    let (outcomes, headline) = columns.outcomes(feed_stop);
    source.schema = Schema::new(source.schema.parameters, &outcomes);
    let layout = Layout::new(&source, TRACE_MODELS[usize::from(feed_stop)], &headline);
    let records = (tasks.iter().zip(&traced))
        .flat_map(|(task, found)| records(&source, &layout, &columns, *task, found, &read_settings))
        .collect();
    Ok(Report {
        details,
        figure,
        files_read,
        ..Report::new(layout, records)
    })
}

/// The note that says which cuts come from which recording, in a file that holds several.
fn parts_note(file: &str, parts: &[Analysis], wants_details: bool) -> Diagnostic {
    let mut first_cut = 1;
    let mut listed = Vec::new();
    for part in parts.iter().take(MAX_PLOTTED) {
        listed.push(format!("`{}` from cut {first_cut}", part.recording.part()));
        first_cut += part.findings.len();
    }
    let more = if parts.len() > MAX_PLOTTED {
        " and more, which are not plotted"
    } else {
        ""
    };
    let details = if wants_details {
        "; the details are of the first"
    } else {
        ""
    };
    let note = format!(
        "{file} holds {} recordings: {}{more}{details}; {INPUT}sheet picks one",
        parts.len(),
        listed.join(", ")
    );
    Diagnostic::note("several-recordings", note)
}

fn tasks<'a>(jobs: &'a [Job], request: Request<'a>) -> Result<Vec<Task<'a>>, Diagnostic> {
    let mut files: Vec<Option<&Path>> = named_files(request)?.into_iter().map(Some).collect();
    if request.inputs.table().is_some() {
        files.push(None);
    }
    check_count(jobs.len() * files.len(), request.inputs)?;

    let of_job = |job| files.iter().map(move |file| Task { job, file: *file });
    Ok(jobs.iter().flat_map(of_job).collect())
}

fn check_count(count: usize, inputs: &Inputs) -> Result<(), Diagnostic> {
    if count == 0 {
        return Err(Diagnostic::usage(
            "missing-input",
            "give a recording, or a table that names some",
        )
        .about(FILE.flag));
    }
    for (source, limit, applies) in [
        ("trace".to_owned(), MAX_RECORDINGS, true),
        (format!("{INPUT}plot"), MAX_PLOTTED, inputs.wants_figure),
        (format!("{INPUT}details"), 1, inputs.wants_details),
    ] {
        if applies && count > limit {
            let cause =
                format!("this run has {count} recordings, which exceeds the limit of {limit}");
            return Err(Diagnostic::usage("past-limit", cause).at(source));
        }
    }
    Ok(())
}

/// The recordings that the caller named, without DynoWare's header files, which a pattern such as
/// `*.csv` also matches.
fn named_files(request: Request<'_>) -> Result<Vec<&Path>, Diagnostic> {
    let named = request.inputs.files().iter().map(PathBuf::as_path);
    let (headers, files): (Vec<&Path>, Vec<&Path>) = named.partition(|file| is_header_file(file));
    if let (Some(header), []) = (headers.first(), &files[..]) {
        let cause = "this is only a recording's header; name the file without `_hdr`";
        return Err(Diagnostic::usage("header-file", cause)
            .about(FILE.flag)
            .at(header.display()));
    }

    for header in headers {
        request.inputs.note_file(header);
        let note = format!("{} is a header, not a recording", header.display());
        (request.listener)(Diagnostic::note("header-file", note));
    }
    Ok(files)
}

/// The records of a task: one for each cut, or a single one if the recording failed.
fn records(
    source: &Source<'_>,
    layout: &Layout,
    columns: &Columns,
    task: Task<'_>,
    found: &Result<Vec<RecordingResults>, Diagnostic>,
    read_settings: &dyn Fn(&mut Case<'_>) -> Result<Settings, Diagnostic>,
) -> Vec<Record> {
    let parts = found.iter().flatten();
    let cuts: Vec<(&RecordingResults, &Finding)> = parts
        .flat_map(|part| part.findings.iter().map(move |finding| (part, finding)))
        .collect();
    let record = |index: usize| {
        let (mut case, _) = task.case(source);
        let solved = case.solve(|case| {
            found.as_ref().map_err(Clone::clone)?;
            let (found, finding) = cuts[index];
            let settings = read_settings(case)?;
            // The conditions of the cut stay in the record for `calibrate`, used or not.
            case.keep(&[&FILE, &NORMAL_RAKE, &CLEARANCE, &FEED, &ENTERING_ANGLE]);
            case.warnings.extend_from_slice(&found.warnings);
            columns.fill(
                case,
                index + 1,
                &found.names,
                settings.axes.as_ref(),
                finding,
            )
        });
        layout.record(source, task.job, case, solved.err())
    };

    let count = if found.is_ok() { cuts.len() } else { 1 };
    (0..count).map(record).collect()
}
