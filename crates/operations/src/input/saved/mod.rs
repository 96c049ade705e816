//! Inputs that were saved: a machine or a tool in a setup file, and a cutter in a CAM library.
//!
//! They stand wherever neither a flag nor a column does. A later setup beats an earlier one, and a
//! library's tool beats both.

mod freecad;
mod fusion;
mod library;
mod setup;

use std::io::Read;
use std::path::Path;

pub(crate) use setup::to_toml;
use shearplane_tables::Text;

use super::inputs::{Given, Inputs};
use super::request::Request;
use crate::declaration::{Group, Kind, Parameter};
use crate::diagnostic::Diagnostic;

static SETUP: Parameter = Parameter::new(
    "setup",
    Kind::Text,
    "Take a machine or a tool from this TOML file, whose keys are flags; may be repeated",
)
.shown_as("file")
.repeated()
.group(Group::File);
static TOOLS: Parameter = Parameter::new(
    "tools",
    Kind::Text,
    "A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb)",
)
.shown_as("file")
.group(Group::File);
static TOOL: Parameter = Parameter::new(
    "tool",
    Kind::Text,
    "The name or the number of a cutter in that library",
)
.shown_as("name")
.group(Group::File);

pub(crate) static OPTIONS: &[&Parameter] = &[&SETUP, &TOOLS, &TOOL];

/// Two ways to give one thing. Either hides a saved value of the other.
const ALTERNATIVES: &[[&str; 2]] = &[["speed", "rpm"], ["feed-per-tooth", "table-feed"]];

const MAX_MEGABYTES: u64 = 20;

/// One saved input.
#[derive(Debug, Clone)]
pub(crate) struct Saved {
    pub(crate) flag: String,
    /// As it would stand after the flag.
    pub(crate) text: String,
    /// The file, with the line or the tool, for messages.
    pub(crate) place: String,
}

/// Whether this flag is the other way to give what that one gives.
pub(super) fn is_alternative(one: &str, other: &str) -> bool {
    ALTERNATIVES.contains(&[one, other]) || ALTERNATIVES.contains(&[other, one])
}

fn add(all: &mut Vec<Saved>, later: Vec<Saved>) {
    let is_beaten = |old: &Saved| {
        (later.iter()).any(|new| new.flag == old.flag || is_alternative(&new.flag, &old.flag))
    };
    all.retain(|old| !is_beaten(old));
    all.extend(later);
}

/// The saved inputs that are among these parameters, and that no flag replaces.
pub(crate) fn read(
    parameters: &[&Parameter],
    request: Request<'_>,
) -> Result<Vec<Saved>, Diagnostic> {
    let inputs = request.inputs;
    let mut all = Vec::new();
    for path in inputs.text(&SETUP)?.into_iter().flat_map(str::lines) {
        add(&mut all, setup::read(Path::new(path), inputs)?);
    }

    let option = |option: &Parameter| {
        let saved = all.iter().find(|saved| saved.flag == option.flag);
        Ok::<_, Diagnostic>(
            inputs
                .text(option)?
                .or(saved.map(|saved| saved.text.as_str())),
        )
    };
    let takes = |flag: &str| parameters.iter().any(|parameter| parameter.flag == flag);
    let is_asked_for = inputs.get(&TOOL).is_some() || inputs.get(&TOOLS).is_some();
    match (option(&TOOLS)?, option(&TOOL)?) {
        // A machine's setup may name its library, for the commands that choose a tool from it.
        (Some(_), None) if !is_asked_for => {}
        (Some(path), name) => {
            let tool = library::find(Path::new(path), name, inputs)?;
            let values = tool.values_for(&takes)?;
            (request.listener)(tool.note(&values));
            add(&mut all, values);
            let has_helix = inputs.values().any(|(flag, _)| flag == "helix")
                || all.iter().any(|saved| saved.flag == "helix");
            if let Some((helix, note)) = tool.assumed_helix().filter(|_| !has_helix) {
                (request.listener)(note);
                all.push(helix);
            }
        }
        (None, Some(_)) => {
            let message = "--tool needs --tools FILE, the library that holds it";
            return Err(Diagnostic::usage("missing-input", message).about(TOOLS.flag));
        }
        (None, None) => {}
    }

    let is_replaced = |saved: &Saved| {
        let mut flags = inputs
            .values()
            .filter(|(_, given)| **given != Given::Switch(false));
        flags.any(|(flag, _)| flag == saved.flag || is_alternative(flag, &saved.flag))
    };
    all.retain(|saved| takes(&saved.flag) && !is_replaced(saved));
    Ok(all)
}

fn unreadable(path: &Path, cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::usage("unreadable-file", cause).at(path.display())
}

/// All of this source, unless it is past the limit.
fn read_limited(source: impl Read, path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    (source.take((MAX_MEGABYTES << 20) + 1))
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, error))?;
    if bytes.len() as u64 > MAX_MEGABYTES << 20 {
        let cause = format!("the file is past the limit of {MAX_MEGABYTES} MB");
        return Err(Diagnostic::usage("past-limit", cause).at(path.display()));
    }
    Ok(bytes)
}

fn read_bytes(path: &Path, inputs: &Inputs) -> Result<Vec<u8>, Diagnostic> {
    match inputs.content(path) {
        Some(bytes) => Ok(bytes.to_vec()),
        None => read_limited(
            inputs
                .files_read()
                .open(path)
                .map_err(|error| unreadable(path, error))?,
            path,
        ),
    }
}

/// The text of a file in whichever encoding it was saved.
fn decode(bytes: Vec<u8>, path: &Path) -> Result<String, Diagnostic> {
    let text =
        Text::open(std::io::Cursor::new(bytes), None).map_err(|error| unreadable(path, error))?;
    Ok(String::from_utf8_lossy(&read_limited(text, path)?).into_owned())
}
