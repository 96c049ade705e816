//! One recording, from its file to its cuts.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use shearplane_dynamometer::{Cut, FeedStop, Recording, RecordingError, Search};
use shearplane_tables::{Encoding, Text, is_workbook, workbook_as_text};
use shearplane_units::Frequency;

use super::axes::{Axes, Name};
use super::{AXES, FROM, LOW_PASS, SAMPLE_RATE, SPINDLE_SPEED, TO};
use crate::case::Case;
use crate::failure::{CaseError, Failure};
use crate::input::open;

const LARGEST_RECORDING: u64 = 8 << 30;
const HEADER_ENDING: &str = "_hdr.csv";

/// What the flags and the table say about how to analyse.
pub(super) struct Settings {
    pub(super) axes: Option<Axes>,
    search: Search,
    sample_rate: Option<Frequency>,
    low_pass: Option<Frequency>,
    feed_stop: bool,
}

impl Settings {
    pub(super) fn read(case: &mut Case<'_>, feed_stop: bool) -> Result<Self, CaseError> {
        let axes = case
            .has(&AXES)
            .then(|| Axes::parse(case.text(&AXES)?).map_err(CaseError::Usage))
            .transpose()?;
        let mut search = Search::default();
        (search.from, search.to) = (case.optional(&FROM), case.optional(&TO));
        search.rotation = if feed_stop {
            Some(case.get(&SPINDLE_SPEED)?)
        } else {
            case.optional(&SPINDLE_SPEED)
        };
        if feed_stop
            && axes
                .as_ref()
                .is_none_or(|axes| axes.place("cutting").and(axes.place("feed")).is_none())
        {
            return Err(CaseError::Usage(
                "--feed-stop needs to know the forces, as in --axes cutting=Fz,feed=Fx,passive=Fy"
                    .to_owned(),
            ));
        }
        Ok(Self {
            axes,
            search,
            sample_rate: case.optional(&SAMPLE_RATE),
            low_pass: case.optional(&LOW_PASS),
            feed_stop,
        })
    }
}

/// A cut, and its feed stop if one was asked for.
pub(crate) type Finding = (Cut, Option<Result<FeedStop, String>>);

pub(super) struct Analysis {
    pub(super) recording: Recording,
    pub(super) names: Vec<Name>,
    pub(super) findings: Vec<Finding>,
}

/// Whether this is the header that DynoWare 3 saves beside a recording.
pub(super) fn is_header_file(path: &Path) -> bool {
    path.to_string_lossy()
        .to_lowercase()
        .ends_with(HEADER_ENDING)
}

/// The recording's text, after its separate header if the recording itself has no time column.
fn read(
    path: &Path,
    encoding: Option<Encoding>,
    sample_rate: Option<Frequency>,
) -> Result<Recording, String> {
    let attempt =
        |header: &[u8]| -> Result<Result<Recording, RecordingError>, Box<dyn std::error::Error>> {
            let mut file = BufReader::new(
                open(path, LARGEST_RECORDING)
                    .map_err(Failure::into_message)?
                    .0,
            );
            Ok(if is_workbook(file.fill_buf()?) {
                Recording::read(workbook_as_text(file)?.as_bytes(), sample_rate)
            } else {
                Recording::read(
                    BufReader::with_capacity(1 << 16, header.chain(Text::open(file, encoding)?)),
                    sample_rate,
                )
            })
        };
    let header = || {
        let (mut text, name) = (
            Vec::new(),
            format!("{}{HEADER_ENDING}", path.file_stem()?.to_string_lossy()),
        );
        Text::open(File::open(path.with_file_name(name)).ok()?, encoding)
            .ok()?
            .take(1 << 20)
            .read_to_end(&mut text)
            .ok()?;
        Some(text)
    };
    let recording = match attempt(b"") {
        Ok(Err(RecordingError::NoTimeBase)) => header()
            .map_or(Ok(Err(RecordingError::NoTimeBase)), |header| {
                attempt(&header)
            }),
        other => other,
    };
    let named = |cause: String| {
        if cause.starts_with(&*path.to_string_lossy()) {
            cause
        } else {
            format!("{}: {cause}", path.display())
        }
    };
    match recording {
        Ok(Err(error @ RecordingError::NoTimeBase)) => {
            Err(named(format!("{error}; pass --sample-rate")))
        }
        Ok(recording) => recording.map_err(|error| named(error.to_string())),
        Err(error) => Err(named(error.to_string())),
    }
}

pub(super) fn analyse(
    path: &Path,
    encoding: Option<Encoding>,
    settings: &Settings,
) -> Result<Analysis, String> {
    let named = |error: RecordingError| format!("{}: {error}", path.display());
    let mut recording = read(path, encoding, settings.sample_rate)?;
    let mut names = Name::of_channels(recording.channels());
    if let Some(axes) = &settings.axes {
        (recording, names) = (
            recording.select(&axes.choices()).map_err(named)?,
            axes.names(),
        );
    }
    if let Some(cutoff) = settings.low_pass {
        recording = recording.low_pass(cutoff).map_err(named)?;
    }
    let stop = |cut: &Cut| {
        let rotation = settings.search.rotation.filter(|_| settings.feed_stop)?;
        Some(recording.feed_stop(cut, rotation).map_err(named))
    };
    let findings = recording
        .cuts(settings.search)
        .map_err(named)?
        .into_iter()
        .map(|cut| {
            let stop = stop(&cut);
            (cut, stop)
        });
    Ok(Analysis {
        findings: findings.collect(),
        recording,
        names,
    })
}
