//! Reads setup files and tool libraries, up to a size limit.

use std::io::Read;
use std::path::Path;

use serde_json::Value;
use shearplane_tables::Text;

use crate::diagnostic::Diagnostic;
use crate::inputs::Inputs;

/// Size limit of a setup file or a tool library, in MiB, which also applies after unzipping.
const MAX_MEGABYTES: u64 = 20;

pub(super) fn unreadable(path: &Path, cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::usage("unreadable-file", cause).at(path.display())
}

/// Reads the whole source, or fails if it exceeds the size limit.
pub(super) fn read_limited(source: impl Read, path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    (source.take((MAX_MEGABYTES << 20) + 1))
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, error))?;
    if bytes.len() as u64 > MAX_MEGABYTES << 20 {
        let cause = format!("the file exceeds the limit of {MAX_MEGABYTES} MB");
        return Err(Diagnostic::usage("past-limit", cause).at(path.display()));
    }
    Ok(bytes)
}

pub(super) fn read_bytes(path: &Path, inputs: &Inputs) -> Result<Vec<u8>, Diagnostic> {
    let (file, _) = inputs
        .open_file(path)
        .map_err(|error| unreadable(path, error))?;
    read_limited(file, path)
}

/// Decodes a file's bytes to text, detecting the encoding.
pub(super) fn decode(bytes: Vec<u8>, path: &Path) -> Result<String, Diagnostic> {
    let text =
        Text::open(std::io::Cursor::new(bytes), None).map_err(|error| unreadable(path, error))?;
    Ok(String::from_utf8_lossy(&read_limited(text, path)?).into_owned())
}

pub(super) fn parse_json(bytes: Vec<u8>, path: &Path) -> Result<Value, Diagnostic> {
    serde_json::from_str(&decode(bytes, path)?).map_err(|error| {
        unreadable(
            path,
            format!("the file is not a Fusion or FreeCAD tool library: {error}"),
        )
    })
}
