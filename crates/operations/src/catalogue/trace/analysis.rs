//! Reads a recording from its file, and finds its cuts.

use std::io::Read;
use std::path::Path;

use shearplane_dynamometer::{Cut, FeedStop, OpenOptions, Recording, RecordingError, Warning};
use shearplane_tables::{Encoding, Text};
use shearplane_units::{Coded, RotationalSpeed};

use super::axes::{Axes, Name};
use super::settings::Settings;
use crate::diagnostic::{Diagnostic, INPUT, Severity};
use crate::input::Inputs;

const MAX_RECORDING_BYTES: u64 = 8 << 30;
const MAX_HEADER_BYTES: u64 = 1 << 20;
const HEADER_ENDING: &str = "_hdr.csv";

/// One cut that was found in a recording.
pub(super) struct Finding {
    pub(super) cut: Cut,
    /// The analysis of the feed stop, if the user asked for one.
    pub(super) feed_stop: Option<Result<FeedStop, Diagnostic>>,
}

/// A recording, with the names of its channels and the cuts that were found in it.
pub(super) struct Analysis {
    pub(super) recording: Recording,
    pub(super) names: Vec<Name>,
    pub(super) findings: Vec<Finding>,
    /// The assumptions that were made in reading the recording.
    pub(super) notes: Vec<Diagnostic>,
    pub(super) rotation: Option<RotationalSpeed>,
    /// Whether the user mapped the channels to the forces of milling.
    pub(super) is_milling: bool,
}

/// Whether this is the header that DynoWare 3 saves beside a recording.
pub(super) fn is_header_file(path: &Path) -> bool {
    path.to_string_lossy()
        .to_lowercase()
        .ends_with(HEADER_ENDING)
}

fn separate_header(inputs: &Inputs, path: &Path, encoding: Option<Encoding>) -> Option<Vec<u8>> {
    let name = format!("{}{HEADER_ENDING}", path.file_stem()?.to_string_lossy());
    let (file, _) = inputs.open_file(&path.with_file_name(name)).ok()?;
    let text = Text::open(file, encoding).ok()?;

    let mut header = Vec::new();
    text.take(MAX_HEADER_BYTES).read_to_end(&mut header).ok()?;
    Some(header)
}

/// Reads the file's recordings. A file with no time base is read again with its separate DynoWare
/// header in front, if it has one.
pub(crate) fn read(
    inputs: &Inputs,
    path: &Path,
    options: &OpenOptions,
) -> Result<Vec<Recording>, Diagnostic> {
    let mut recordings = Recording::open(inputs.open(path, MAX_RECORDING_BYTES)?, options);
    if matches!(recordings, Err(RecordingError::NoTimeBase))
        && let Some(header) = separate_header(inputs, path, options.encoding)
    {
        let text = Text::open(inputs.open(path, MAX_RECORDING_BYTES)?, options.encoding)?;
        let mut decoded = options.clone();
        decoded.encoding = Encoding::named("utf-8");
        recordings = Recording::open(header.as_slice().chain(text), &decoded);
    }
    recordings.map_err(|error| match error {
        RecordingError::Table(error) => error.into(),
        RecordingError::NoTimeBase => Diagnostic::from(error).and(&format!(
            "; pass {INPUT}sample-rate, or {INPUT}column NAME=time"
        )),
        RecordingError::AmbiguousNumber { .. } => Diagnostic::from(error).and(&format!(
            "; pass {INPUT}decimal point or {INPUT}decimal comma"
        )),
        _ => error.into(),
    })
}

/// Analyses each recording in the file.
pub(super) fn analyse(
    inputs: &Inputs,
    path: &Path,
    options: &OpenOptions,
    settings: &Settings,
) -> Result<Vec<Analysis>, Diagnostic> {
    let mut options = options.clone();
    options.sample_rate = settings.sample_rate;
    let recordings = read(inputs, path, &options).map_err(|error| error.at(path.display()))?;

    let has_parts = recordings.len() > 1;
    let analyse_part = |recording: Recording| {
        let location = match has_parts {
            true => format!("{}, `{}`", path.display(), recording.part()),
            false => path.display().to_string(),
        };
        analyse_recording(recording, &location, settings)
    };
    recordings.into_iter().map(analyse_part).collect()
}

/// The assumptions that were made in reading the recording, each with the input that overrides it.
fn notes_with_advice(recording: &Recording, has_gains: bool) -> Vec<Diagnostic> {
    let with_advice = |note: &Warning| {
        let advice = match note {
            // A gain converts a channel's numbers to newtons, so no unit is then assumed.
            Warning::NewtonsAssumed(_) if has_gains => return None,
            Warning::NewtonsAssumed(_) => format!("; {INPUT}column 'NAME=force[kN]' gives another"),
            Warning::NewtonMetresAssumed(_) => {
                format!("; {INPUT}column 'NAME=torque[Ncm]' gives another")
            }
            Warning::SecondsAssumed { .. } => {
                format!("; {INPUT}column 'NAME=time[ms]' gives another")
            }
            _ => String::new(),
        };
        Some(Diagnostic::of(Severity::Note, note).and(&advice))
    };
    recording.notes().filter_map(with_advice).collect()
}

fn analyse_recording(
    mut recording: Recording,
    location: &str,
    settings: &Settings,
) -> Result<Analysis, Diagnostic> {
    let named = |error: RecordingError| Diagnostic::from(error).at(location);
    let mut names = Name::of_channels(recording.channels());
    let left_out = recording
        .warnings()
        .filter(|warning| warning.code() == "channel-left-out");
    let left_out: String = left_out.map(|warning| format!("; {warning}")).collect();
    if let Some(axes) = &settings.axes {
        let mut sums = axes.sums(recording.channels());
        let selected = match axes.index_of("torque").and_then(|_| sums.pop()) {
            Some(torque) => recording.select_with_torque(&sums, &torque),
            None => recording.select_sums(&sums),
        };
        recording = selected.map_err(|error| named(error).and(&left_out))?;
        names = axes.names();
    }
    let has_gains = settings.axes.as_ref().is_some_and(Axes::has_gains);
    let notes = notes_with_advice(&recording, has_gains);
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
        notes,
        rotation: settings.search.rotation,
        is_milling: settings.axes.as_ref().is_some_and(Axes::is_milling),
    })
}
