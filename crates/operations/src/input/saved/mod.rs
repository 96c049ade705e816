//! Inputs that were saved: a machine or a tool in a setup file, and a cutter in a CAM library.
//!
//! A saved input applies only where neither a flag nor a column gives the parameter. A later setup
//! file overrides an earlier one, and a library's tool overrides both.

mod entry;
mod files;
mod freecad;
mod fusion;
mod library;
mod setup;
mod tool;

use std::path::Path;

pub(crate) use entry::{OPTIONS, Saved};
use entry::{SETUP, TOOL, TOOLS};
pub(crate) use setup::to_toml;

use super::request::Request;
use crate::declaration::Parameter;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::Given;

/// Pairs of inputs that specify the same quantity. Giving either one overrides a saved value of the
/// other.
const ALTERNATIVES: &[[&str; 2]] = &[["speed", "rpm"], ["feed-per-tooth", "table-feed"]];

/// Whether the two flags are alternative ways to specify the same quantity.
pub(super) fn is_alternative(one: &str, other: &str) -> bool {
    ALTERNATIVES.contains(&[one, other]) || ALTERNATIVES.contains(&[other, one])
}

/// Appends `later` to the saved inputs, removing the earlier ones that it overrides.
fn add(all: &mut Vec<Saved>, later: Vec<Saved>) {
    let is_overridden = |old: &Saved| {
        (later.iter()).any(|new| new.flag == old.flag || is_alternative(&new.flag, &old.flag))
    };
    all.retain(|old| !is_overridden(old));
    all.extend(later);
}

/// The saved inputs that are among these parameters and that no flag overrides.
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
            let message = format!(
                "{INPUT}tool names a cutter in a tool library; \
                 give the library's file as {INPUT}tools"
            );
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
