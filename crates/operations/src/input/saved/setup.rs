//! A setup file: TOML, with flags as keys. It is stored data, so every later release must read it.

use std::collections::BTreeMap;
use std::path::Path;

use shearplane_tables::shortened;
use toml::{Spanned, Table, Value};

use super::entry::{OPTIONS, SETUP, Saved, TOOLS};
use super::files::{decode, read_bytes};
use crate::declaration::{Kind, Parameter};
use crate::diagnostic::Diagnostic;
use crate::input::names::beside;
use crate::inputs::{Given, Inputs};

/// The format that is written. A file that states none has this one too.
const FORMAT: i64 = 1;
const FORMAT_KEY: &str = "format";

/// What a setup may hold: the parameters of every operation, and the choice of a tool.
fn known() -> Vec<&'static Parameter> {
    let operations = crate::all();
    let options = OPTIONS
        .iter()
        .copied()
        .filter(|option| option.flag != SETUP.flag);
    operations
        .flat_map(crate::Operation::parameters)
        .chain(options)
        .collect()
}

fn names_file(parameter: &Parameter) -> bool {
    matches!(parameter.kind, Kind::Material | Kind::File) || parameter.flag == TOOLS.flag
}

pub(super) fn read(path: &Path, inputs: &Inputs) -> Result<Vec<Saved>, Diagnostic> {
    let text = decode(read_bytes(path, inputs)?, path)?;
    let place = |offset: usize| {
        let line = text
            .bytes()
            .take(offset)
            .filter(|byte| *byte == b'\n')
            .count()
            + 1;
        format!("{}, line {line}", path.display())
    };
    let entries: BTreeMap<Spanned<String>, Value> = toml::from_str(&text).map_err(|error| {
        let cause = format!(
            "{}; write each line as in max-power = \"11kW\"",
            error.message().trim()
        );
        Diagnostic::usage("bad-setup", cause).at(place(error.span().map_or(0, |span| span.start)))
    })?;
    // A file that a failed save left empty would silently lift every limit.
    if entries.is_empty() {
        return Err(Diagnostic::usage("bad-setup", "the setup is empty").at(path.display()));
    }
    let mut entries = Vec::from_iter(entries);
    entries.sort_by_key(|(key, _)| (key.get_ref() != FORMAT_KEY, key.span().start));

    let known = known();
    let mut saved: Vec<Saved> = Vec::new();
    for (key, value) in entries {
        let flag = key.get_ref().replace('_', "-");
        let place = place(key.span().start);
        let refuse = |cause: String| {
            Diagnostic::usage("bad-setup", cause)
                .about(&flag)
                .at(&place)
        };
        if flag == FORMAT_KEY {
            if value.to_string().trim_matches('"') != FORMAT.to_string() {
                return Err(refuse(format!(
                    "this release reads setups of format {FORMAT}, not {value}"
                )));
            }
            continue;
        }
        let Some(parameter) = known.iter().find(|parameter| parameter.flag == flag) else {
            return Err(refuse(unknown_key(&flag, &value, &known)));
        };
        if saved.iter().any(|earlier| earlier.flag == flag) {
            return Err(refuse(format!("{flag} is given twice")));
        }
        let mut text = match value {
            Value::String(text) => text,
            Value::Integer(number) => number.to_string(),
            Value::Float(number) => number.to_string(),
            _ => {
                return Err(refuse(format!(
                    "{flag} takes a number, or a text in quotes"
                )));
            }
        };
        if names_file(parameter) {
            text = beside(inputs, Some(path), &text)
                .to_string_lossy()
                .into_owned();
        }
        saved.push(Saved { flag, text, place });
    }
    Ok(saved)
}

fn unknown_key(flag: &str, value: &Value, known: &[&Parameter]) -> String {
    let shown = shortened(flag);
    if value.is_table() {
        return format!(
            "a setup has no sections; remove [{shown}], and keep each machine or tool in a file of its own"
        );
    }
    let nearest = (known.iter().map(|parameter| parameter.flag))
        .min_by_key(|known| strsim::levenshtein(known, &shown.to_lowercase()))
        .unwrap_or_default();
    format!("no command has an input `{shown}`; the nearest is `{nearest}`")
}

/// The file that gives these saved inputs and these flags again, when it is written to `target`.
pub(crate) fn to_toml(
    parameters: &[&Parameter],
    saved: Vec<Saved>,
    inputs: &Inputs,
    target: &Path,
) -> Result<String, Diagnostic> {
    let saved: Vec<(String, Given)> = (saved.into_iter())
        .map(|one| (one.flag, Given::Text(one.text)))
        .collect();
    let saved = saved.iter().map(|(flag, given)| (flag.as_str(), given));
    let is_elsewhere = target
        .parent()
        .is_some_and(|folder| folder != Path::new(""));

    let mut table = Table::new();
    table.insert(FORMAT_KEY.to_owned(), FORMAT.into());
    for (flag, given) in saved.chain(inputs.values()) {
        let Some(parameter) = parameters.iter().find(|parameter| parameter.flag == flag) else {
            continue;
        };
        let value = match given {
            // A path in a setup starts from the setup's own folder.
            Given::Text(text)
                if is_elsewhere && names_file(parameter) && inputs.has_file(Path::new(text)) =>
            {
                let path = std::path::absolute(text).unwrap_or_else(|_| text.into());
                path.to_string_lossy().into_owned().into()
            }
            Given::Text(text) => text.clone().into(),
            Given::Number(number) => (*number).into(),
            Given::Quantity(number, dimension) => format!("{number}{}", dimension.symbol()).into(),
            _ => {
                let message = format!("{flag} has a value for each case, and a setup holds one");
                return Err(Diagnostic::usage("wrong-kind", message).about(flag));
            }
        };
        table.insert(flag.to_owned(), value);
    }
    Ok(format!(
        "# A setup for shearplane. A bare number is in the unit that --help shows for its flag.\n{table}"
    ))
}
