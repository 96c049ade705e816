//! Reads and writes setup files: TOML with flags as keys. Users keep these files, so every later
//! release must still read them.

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
use crate::suggestion::{likely_inputs, tip};

/// The format version that is written. A file that states no version is read as this one.
const FORMAT: i64 = 1;
const FORMAT_KEY: &str = "format";

/// The keys that a setup file may hold: the parameters of every operation, and the options that
/// choose a tool.
fn allowed_parameters() -> Vec<&'static Parameter> {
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
    let location = |offset: usize| {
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
        Diagnostic::usage("bad-setup", cause)
            .at(location(error.span().map_or(0, |span| span.start)))
    })?;
    // An empty file, such as one left by a failed save, would silently remove every machine limit.
    if entries.is_empty() {
        return Err(Diagnostic::usage("bad-setup", "the setup file is empty").at(path.display()));
    }
    let mut entries = Vec::from_iter(entries);
    // The format version is checked first, and then the other keys in file order.
    entries.sort_by_key(|(key, _)| (key.get_ref() != FORMAT_KEY, key.span().start));

    let known = allowed_parameters();
    let mut saved: Vec<Saved> = Vec::new();
    for (key, value) in entries {
        let flag = key.get_ref().replace('_', "-");
        let location = location(key.span().start);
        let refuse = |cause: String| {
            Diagnostic::usage("bad-setup", cause)
                .about(&flag)
                .at(&location)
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
                return Err(refuse(format!("{flag} takes a number, or text in quotes")));
            }
        };
        if names_file(parameter) {
            text = beside(inputs, Some(path), &text)
                .to_string_lossy()
                .into_owned();
        }
        saved.push(Saved {
            flag,
            text,
            location,
        });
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
    let tip = tip(&likely_inputs(flag, known, &[]));
    format!("no operation has an input `{shown}`{tip}")
}

/// The text of a setup file that reproduces these saved inputs and flags when it is written to
/// `target`.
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
            // A relative path would be resolved from the setup file's folder, so it is made
            // absolute.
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
                let message = format!(
                    "{flag} has one value per case, but a setup file cannot hold such an array"
                );
                return Err(Diagnostic::usage("wrong-kind", message).about(flag));
            }
        };
        table.insert(flag.to_owned(), value);
    }
    Ok(format!(
        "# A setup for shearplane. A number without a unit is in the unit that the help shows \
         for its input.\n{table}"
    ))
}
