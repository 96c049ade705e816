//! A cutter from a CAM system's tool library, as saved inputs.

use std::path::Path;

use shearplane_tables::shortened;

use super::entry::{Saved, TOOL};
use super::files::{parse_json, read_bytes, unreadable};
use super::tool::{LibraryTool, Shape};
use super::{freecad, fusion};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::Inputs;

/// Libraries state no helix, and with none a cutter would be taken to have straight teeth.
const USUAL_HELIX: &str = "30";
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
            "this is no tool library of Fusion or FreeCAD",
        ))
    }
}

/// A tool that was chosen from a library.
pub(super) struct Chosen {
    tool: LibraryTool,
    place: String,
}

/// The one tool that has this number, this name, or else these words in its name. A library of one
/// tool needs no name.
pub(super) fn find(path: &Path, name: Option<&str>, inputs: &Inputs) -> Result<Chosen, Diagnostic> {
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
            return Ok(Chosen {
                place: format!("{}, tool `{}`", path.display(), shortened(&tool.name)),
                tool: tool.clone(),
            });
        }
        [] if tools.is_empty() => "the library holds no tool".to_owned(),
        [] => format!(
            "no tool is called `{wanted}`; it holds {}",
            list(tools.iter())
        ),
        _ if name.is_none() => format!("choose one with {INPUT}tool: {}", list(found.into_iter())),
        _ => format!(
            "`{wanted}` fits several tools; name one of {}",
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

impl Chosen {
    fn saved(&self, flag: &str, text: &str) -> Saved {
        Saved {
            flag: flag.to_owned(),
            text: text.to_owned(),
            place: self.place.clone(),
        }
    }

    /// The tool's sizes, for an operation that takes these flags. A drill's diameter must never
    /// pass for that of a mill or of the work.
    pub(super) fn values_for(
        &self,
        takes: &dyn Fn(&str) -> bool,
    ) -> Result<Vec<Saved>, Diagnostic> {
        let refuse = |cause: String| {
            Diagnostic::usage("wrong-tool", cause)
                .about(TOOL.flag)
                .at(&self.place)
        };
        let values = self
            .tool
            .values
            .as_ref()
            .map_err(|cause| refuse(cause.clone()))?;
        match &self.tool.shape {
            Shape::EndMill | Shape::FaceMill if !takes("teeth") => Err(refuse(
                "it is a milling cutter, for `mill` and `chatter`".to_owned(),
            )),
            Shape::Drill if !takes("point-angle") => {
                Err(refuse("it is a drill, for `drill`".to_owned()))
            }
            Shape::Other(word) => Err(refuse(format!(
                "it is a `{}`, and only end mills, face mills and twist drills are modelled",
                shortened(word)
            ))),
            _ => Ok(values
                .iter()
                .map(|(flag, text)| self.saved(flag, text))
                .collect()),
        }
    }

    /// The note that tells what the library gave, since a library's defaults are often left unchanged.
    pub(super) fn note(&self, values: &[Saved]) -> Diagnostic {
        let values: Vec<String> = (values.iter())
            .map(|saved| format!("{} {}", saved.flag, shortened(&saved.text)))
            .collect();
        Diagnostic::note("library-tool", values.join(", "))
            .about(TOOL.flag)
            .at(&self.place)
    }

    /// An end mill's usual helix, with the note that says so.
    pub(super) fn assumed_helix(&self) -> Option<(Saved, Diagnostic)> {
        let note = format!(
            "the library states no helix, so {USUAL_HELIX}° is assumed; {INPUT}helix gives another"
        );
        (self.tool.shape == Shape::EndMill).then(|| {
            let note = Diagnostic::note("helix-assumed", note).about("helix");
            (self.saved("helix", USUAL_HELIX), note)
        })
    }
}
