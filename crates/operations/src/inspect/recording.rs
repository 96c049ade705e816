//! Reports how a force recording is read.

use std::path::Path;

use shearplane_dynamometer::{Recording, Role};
use shearplane_units::{Frequency, significant};

use super::inspection::{FileKind, Inspection};
use crate::catalogue::trace::{open_options, read, sample_rate};
use crate::diagnostic::{Diagnostic, Severity};
use crate::input::Inputs;

/// Placeholder sample rate, in Hz, for a file with no time base, so that its columns can be shown.
const PLACEHOLDER_RATE_HERTZ: f64 = 1.0;

pub(super) struct InspectedRecording {
    pub(super) inspection: Inspection,
    /// Whether the file is probably a recording: it has a time base, or a column that is known to
    /// be a force.
    pub(super) is_likely: bool,
}

pub(super) fn inspect(path: &Path, inputs: &Inputs) -> Result<InspectedRecording, Diagnostic> {
    let mut options = open_options(inputs, None)?;
    options.sample_rate = sample_rate(inputs)?;

    let mut recordings = read(inputs, path, &options);
    let no_time_base = (recordings.as_ref().err())
        .filter(|error| error.code == "no-time-base")
        .map(|error| Diagnostic::warning("no-time-base", error.marked()).about("sample-rate"));
    if no_time_base.is_some() {
        options.sample_rate = Some(Frequency::from_hertz(PLACEHOLDER_RATE_HERTZ));
        recordings = read(inputs, path, &options);
    }
    let recordings = recordings.map_err(|cause| cause.at(path.display()))?;

    let mut inspection = Inspection::new(FileKind::Recording);
    inspection.note("a recording, as `trace` reads it");
    let has_parts = recordings.len() > 1;
    let mut parts = Vec::new();
    for recording in &recordings {
        for (index, column) in recording.columns().iter().enumerate() {
            let texts = [
                &column.name,
                &column.name_origin,
                column.role.name(),
                &column.role_origin,
                column.unit.as_deref().unwrap_or(""),
                &column.unit_origin,
            ];
            inspection.add(index, texts);
            parts.push(recording.part());
        }

        let sampling = Diagnostic::note(
            "file-read",
            describe_sampling(recording, no_time_base.is_none()),
        );
        let warnings = (recording.warnings()).map(|one| Diagnostic::of(Severity::Warning, &one));
        let in_part = |diagnostic: Diagnostic| match recording.part() {
            "" => diagnostic,
            part => diagnostic.at(format!("`{part}`")),
        };
        let notes = recording
            .notes()
            .map(|one| Diagnostic::of(Severity::Note, one));
        let diagnostics = [sampling]
            .into_iter()
            .chain(notes)
            .chain(warnings)
            .map(in_part);
        inspection.diagnostics.extend(diagnostics);
    }
    if has_parts {
        inspection.name_parts(&parts);
    }

    let is_likely = no_time_base.is_none() || recordings.iter().any(has_known_force);
    inspection.diagnostics.extend(no_time_base);
    Ok(InspectedRecording {
        inspection,
        is_likely,
    })
}

fn has_known_force(recording: &Recording) -> bool {
    let mut columns = recording.columns().iter();
    columns.any(|column| {
        column.role.axis().is_some()
            || (column.role == Role::Force && column.role_origin != "assumed")
    })
}

/// Describes the number of samples and, given a time base, the sample rate and the time span.
fn describe_sampling(recording: &Recording, has_time_base: bool) -> String {
    let count = recording.sample_count();
    if !has_time_base {
        return format!("{count} samples");
    }
    let start = recording.time_of(0).seconds();
    let end = recording.time_of(count - 1).seconds();
    let rate = (count - 1) as f64 / (end - start);
    let [rate, start, end] = [rate, start, end].map(|number| significant(number, 6));
    format!("{count} samples at {rate} Hz, from {start} s to {end} s")
}
