//! `inspect`: how each column of a file is read.

mod inspection;
mod recording;
mod table;

use std::path::Path;

pub use inspection::Inspection;

use crate::catalogue::{find, trace};
use crate::diagnostic::Diagnostic;
use crate::input::Inputs;

/// A file with fewer parameters than this is tried as a recording: `t` alone is likely a time.
const MIN_PARAMETERS: usize = 2;
/// The commands whose headings are tried if none is named. On a tie the earlier wins.
const USUAL_COMMANDS: [&str; 3] = ["turn", "orthogonal", "mill"];

/// How a command would read this table or recording, given the reading options among the inputs,
/// and perhaps `sample-rate`.
/// With no command, the file's content picks one.
///
/// # Errors
///
/// If the command is unknown, the file cannot be read, or an option names no column or role.
pub fn inspect(
    path: &Path,
    command: Option<&str>,
    inputs: &Inputs,
) -> Result<Inspection, Diagnostic> {
    let usual = || {
        USUAL_COMMANDS
            .into_iter()
            .map(find)
            .collect::<Result<Vec<_>, _>>()
    };
    if path == Path::new("-") {
        let message = "`inspect` reads its file more than once, so it takes no standard input";
        return Err(Diagnostic::usage("unknown-input", message));
    }

    let as_recording = || recording::inspect(path, inputs).map(|found| found.inspection);
    let has_rate = trace::sample_rate(inputs)?.is_some();
    let operations = match command.map(find).transpose()? {
        Some(operation) if operation.name == "trace" => return as_recording(),
        None if has_rate => return as_recording(),
        Some(operation) if operation.is_calculation() => vec![operation],
        _ => usual()?,
    };
    match table::inspect(path, &operations, inputs) {
        table if command.is_some() => table.map(|table| table.inspection),
        Ok(table) if table.parameters >= MIN_PARAMETERS => Ok(table.inspection),
        Ok(table) => match recording::inspect(path, inputs) {
            Ok(recording) if recording.is_likely => Ok(recording.inspection),
            _ => Ok(table.inspection),
        },
        Err(cause) => as_recording().map_err(|other| {
            if cause.is_usage() || cause.message == other.message {
                return cause;
            }
            let prefix = format!("{}: ", path.display());
            let other = other.message.trim_start_matches(&prefix);
            cause.and(&format!("; and as a recording: {other}"))
        }),
    }
}
