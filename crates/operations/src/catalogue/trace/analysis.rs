//! One recording, from its file to its cuts.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use shearplane_dynamometer::{Cut, FeedStop, Recording, RecordingError};
use shearplane_tables::{Encoding, Text, is_workbook, workbook_as_text};
use shearplane_units::Frequency;

use super::axes::Name;
use super::settings::Settings;
use crate::diagnostic::Diagnostic;
use crate::input::open;

const MAX_RECORDING_BYTES: u64 = 8 << 30;
const MAX_HEADER_BYTES: u64 = 1 << 20;
const HEADER_ENDING: &str = "_hdr.csv";

pub(super) struct Finding {
    pub(super) cut: Cut,
    /// If one was asked for.
    pub(super) feed_stop: Option<Result<FeedStop, Diagnostic>>,
}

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

fn separate_header(path: &Path, encoding: Option<Encoding>) -> Option<Vec<u8>> {
    let name = format!("{}{HEADER_ENDING}", path.file_stem()?.to_string_lossy());
    let text = Text::open(File::open(path.with_file_name(name)).ok()?, encoding).ok()?;

    let mut header = Vec::new();
    text.take(MAX_HEADER_BYTES).read_to_end(&mut header).ok()?;
    Some(header)
}

/// The recording, after its separate header if it has no time column itself.
fn read(
    path: &Path,
    encoding: Option<Encoding>,
    sample_rate: Option<Frequency>,
) -> Result<Recording, Diagnostic> {
    let attempt = |header: &[u8]| -> Result<Result<Recording, RecordingError>, Diagnostic> {
        let mut file = BufReader::new(open(path, MAX_RECORDING_BYTES)?);
        let start = file
            .fill_buf()
            .map_err(|error| Diagnostic::error("unreadable-file", error))?;
        if is_workbook(start) {
            return Ok(Recording::read(
                workbook_as_text(file)?.as_bytes(),
                sample_rate,
            ));
        }
        let text = header.chain(Text::open(file, encoding)?);
        Ok(Recording::read(
            BufReader::with_capacity(1 << 16, text),
            sample_rate,
        ))
    };

    let mut recording = attempt(b"")?;
    if matches!(recording, Err(RecordingError::NoTimeBase))
        && let Some(header) = separate_header(path, encoding)
    {
        recording = attempt(&header)?;
    }
    recording.map_err(|error| match error {
        RecordingError::NoTimeBase => Diagnostic::from(error).and("; pass --sample-rate"),
        _ => error.into(),
    })
}

pub(super) fn analyse(
    path: &Path,
    encoding: Option<Encoding>,
    settings: &Settings,
) -> Result<Analysis, Diagnostic> {
    let named = |error: RecordingError| Diagnostic::from(error).at(path.display());
    let mut recording =
        read(path, encoding, settings.sample_rate).map_err(|error| error.at(path.display()))?;
    let mut names = Name::of_channels(recording.channels());
    if let Some(axes) = &settings.axes {
        let sums = axes.sums(recording.channels());
        recording = recording.select_sums(&sums).map_err(named)?;
        names = axes.names();
    }
    if let Some(cutoff) = settings.low_pass {
        recording = recording.low_pass(cutoff).map_err(named)?;
    }

    let rotation = settings.search.rotation.filter(|_| settings.feed_stop);
    let finding = |cut: Cut| Finding {
        feed_stop: rotation.map(|rotation| recording.feed_stop(&cut, rotation).map_err(named)),
        cut,
    };
    let findings = recording
        .cuts(settings.search)
        .map_err(named)?
        .into_iter()
        .map(finding)
        .collect();
    Ok(Analysis {
        recording,
        names,
        findings,
    })
}
