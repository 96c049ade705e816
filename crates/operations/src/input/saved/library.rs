//! A cutter from a CAM system's tool library, as saved inputs.

use std::path::Path;

use shearplane_tables::shortened;

use super::entry::{Saved, TOOL};
use super::files::{parse_json, read_bytes, unreadable};
use super::tool::{LibraryTool, Shape};
use super::{freecad, fusion};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::Inputs;

/// Helix angle assumed for an end mill, in degrees: a common value, with no source. Libraries state
/// no helix angle, and without one a cutter would be modelled with straight teeth.
const ASSUMED_HELIX_DEGREES: &str = "30";
/// Largest number of tools that a message lists.
const MAX_NAMES_LISTED: usize = 100;

fn read(path: &Path, inputs: &Inputs) -> Result<Vec<LibraryTool>, Diagnostic> {
    let json = parse_json(fusion::unpack(read_bytes(path, inputs)?, path)?, path)?;
    if let Some(tools) = json["data"].as_array() {
        Ok(tools.iter().map(fusion::tool).collect())
    } else if let Some(entries) = json["tools"].as_array() {
        Ok(entries
            .iter()
            .map(|entry| freecad::listed_tool(entry, path, inputs))
            .collect())
    } else if json["parameter"].is_object() {
        Ok(vec![freecad::tool(&json, None)])
    } else {
        Err(unreadable(
            path,
            "the file is not a Fusion or FreeCAD tool library",
        ))
    }
}

/// A tool that was chosen from a library.
pub(super) struct ChosenTool {
    tool: LibraryTool,
    location: String,
}

/// Finds the one tool that has this number or name, or else whose name contains this text. A
/// library with a single tool needs no name.
pub(super) fn find(
    path: &Path,
    name: Option<&str>,
    inputs: &Inputs,
) -> Result<ChosenTool, Diagnostic> {
    let tools = read(path, inputs)?;
    let wanted = name.unwrap_or_default().trim().to_lowercase();
    let number: Option<u64> = wanted.strip_prefix('t').unwrap_or(&wanted).parse().ok();
    let is_exact = |tool: &&LibraryTool| {
        (number.is_some() && tool.number == number) || tool.name.trim().to_lowercase() == wanted
    };
    let mut found: Vec<&LibraryTool> = tools
        .iter()
        .filter(|tool| name.is_some() && is_exact(tool))
        .collect();
    if found.is_empty() && number.is_none() {
        found.extend(
            tools
                .iter()
                .filter(|tool| tool.name.to_lowercase().contains(&wanted)),
        );
    }

    let wanted = shortened(name.unwrap_or_default());
    let cause = match found[..] {
        [tool] => {
            return Ok(ChosenTool {
                location: format!("{}, tool `{}`", path.display(), shortened(&tool.name)),
                tool: tool.clone(),
            });
        }
        [] if tools.is_empty() => "the library holds no tool".to_owned(),
        [] => format!(
            "no tool is called `{wanted}`; the library holds {}",
            list(tools.iter())
        ),
        _ if name.is_none() => format!(
            "the library holds several tools; set {INPUT}tool to one of {}",
            list(found.into_iter())
        ),
        _ => format!(
            "`{wanted}` matches several tools; name one of {}",
            list(found.into_iter())
        ),
    };
    Err(Diagnostic::usage("unknown-tool", cause)
        .about(TOOL.flag)
        .at(path.display()))
}

fn list<'a>(tools: impl ExactSizeIterator<Item = &'a LibraryTool>) -> String {
    let more = tools.len().saturating_sub(MAX_NAMES_LISTED);
    let entry = |tool: &LibraryTool| match tool.number {
        Some(number) => format!("`{}` ({number})", shortened(&tool.name)),
        None => format!("`{}`", shortened(&tool.name)),
    };
    let mut entries: Vec<String> = tools.take(MAX_NAMES_LISTED).map(entry).collect();
    entries.extend((more > 0).then(|| format!("and {more} more")));
    entries.join(", ")
}

impl ChosenTool {
    fn saved(&self, flag: &str, text: &str) -> Saved {
        Saved {
            flag: flag.to_owned(),
            text: text.to_owned(),
            location: self.location.clone(),
        }
    }

    /// The tool's dimensions as inputs, for an operation whose flags satisfy `takes`. A tool of the
    /// wrong kind is an error, so that a drill's diameter is never used as that of a milling cutter
    /// or of the workpiece.
    pub(super) fn values_for(
        &self,
        takes: &dyn Fn(&str) -> bool,
    ) -> Result<Vec<Saved>, Diagnostic> {
        let refuse = |cause: String| {
            Diagnostic::usage("wrong-tool", cause)
                .about(TOOL.flag)
                .at(&self.location)
        };
        let values = self
            .tool
            .values
            .as_ref()
            .map_err(|cause| refuse(cause.clone()))?;
        match &self.tool.shape {
            Shape::EndMill | Shape::FaceMill if !takes("teeth") => Err(refuse(
                "the tool is a milling cutter, which is for `mill` and `chatter`".to_owned(),
            )),
            Shape::Drill if !takes("point-angle") => Err(refuse(
                "the tool is a drill, which is for `drill`".to_owned(),
            )),
            Shape::Other(word) => Err(refuse(format!(
                "the tool is a `{}`, and only end mills, face mills and twist drills are modelled",
                shortened(word)
            ))),
            _ => Ok(values
                .iter()
                .map(|(flag, text)| self.saved(flag, text))
                .collect()),
        }
    }

    /// The note that lists the values taken from the library, since users often leave a library's
    /// defaults unchanged.
    pub(super) fn note(&self, values: &[Saved]) -> Diagnostic {
        let values: Vec<String> = (values.iter())
            .map(|saved| format!("{} {}", saved.flag, shortened(&saved.text)))
            .collect();
        Diagnostic::note("library-tool", values.join(", "))
            .about(TOOL.flag)
            .at(&self.location)
    }

    /// The assumed helix angle of an end mill, with the note that reports the assumption.
    pub(super) fn assumed_helix(&self) -> Option<(Saved, Diagnostic)> {
        let note = format!(
            "the library states no helix angle, so {ASSUMED_HELIX_DEGREES}° is assumed; \
             set {INPUT}helix to change it"
        );
        (self.tool.shape == Shape::EndMill).then(|| {
            let note = Diagnostic::note("helix-assumed", note).about("helix");
            (self.saved("helix", ASSUMED_HELIX_DEGREES), note)
        })
    }
}
