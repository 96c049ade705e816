//! The `inspect` command, which reports how each column of a file is read.

mod inspection;
mod recording;
mod table;
mod tap_test;

use std::path::Path;

pub use inspection::{FileKind, Inspection};
use table::Reader;

use crate::catalogue::{find, trace};
use crate::declaration::Parameter;
use crate::diagnostic::Diagnostic;
use crate::input::{Inputs, options};
use crate::operation::{Method, Reads};

/// A table in which fewer columns give parameters is also tried as a recording, because a lone `t`
/// is more likely a time than a depth of cut.
const MIN_PARAMETERS: usize = 2;

/// The inputs that [`inspect`] takes.
pub fn inspection_options() -> Vec<&'static Parameter> {
    [options::READING, &[&trace::SAMPLE_RATE, &options::FRF_UNIT]].concat()
}

/// Reports how a command would read this table, recording or tap test, given any of the
/// [`inspection_options`]. If `command` is `None`, it is inferred from the file's content.
///
/// # Errors
///
/// If the command is unknown, the file cannot be read, or an option names no column or role.
pub fn inspect(
    path: &Path,
    command: Option<&str>,
    inputs: &Inputs,
) -> Result<Inspection, Diagnostic> {
    if path == Path::new("-") {
        let message = "`inspect` reads its file more than once, so it cannot read standard input";
        return Err(Diagnostic::usage("unknown-input", message));
    }

    let as_recording = || recording::inspect(path, inputs).map(|found| found.inspection);
    let has_rate = trace::sample_rate(inputs)?.is_some();
    let operation = command.map(find).transpose()?;
    let reads_tap_tests = operation.map(|operation| operation.schema().takes_files());
    if reads_tap_tests != Some(false) {
        match tap_test::inspect(path, inputs) {
            Ok(found) if found.is_response || reads_tap_tests.is_some() => {
                return Ok(found.inspection);
            }
            // These errors arise only in a file that is a tap test.
            Err(cause)
                if cause.code == "several-responses" || cause.mentions(options::FRF_UNIT.flag) =>
            {
                return Err(cause);
            }
            _ => {}
        }
    }
    let reader = match operation {
        Some(operation) => match operation.method {
            Method::Calculation(_) => Reader::Calculation(operation),
            Method::Study(study) => match study.reads {
                Reads::Recordings => {
                    let log = table::inspect(path, Reader::Log, inputs);
                    return log.map(|log| log.inspection).or_else(|_| as_recording());
                }
                Reads::Cuts(readings) => Reader::Study(readings),
            },
        },
        None if has_rate => return as_recording(),
        None => Reader::Any,
    };
    match table::inspect(path, reader, inputs) {
        table if command.is_some() => table.map(|table| table.inspection),
        Ok(table) if table.parameters >= MIN_PARAMETERS => Ok(table.inspection),
        Ok(table) => match recording::inspect(path, inputs) {
            Ok(recording) if recording.is_likely => Ok(recording.inspection),
            _ => Ok(table.inspection),
        },
        Err(cause) => as_recording().map_err(|other| {
            if cause.is_usage() || cause.cause() == other.cause() {
                return cause;
            }
            cause.and(&format!(
                "; reading the file as a recording also fails: {}",
                other.marked_cause()
            ))
        }),
    }
}
