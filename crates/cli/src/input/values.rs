//! Words and materials, from a flag or a cell.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::{PoisonError, RwLock};

use shearplane_materials::{Material, MillingCoefficients};
use shearplane_tables::Text;

use crate::parameter::{Kind, Value};

const LARGEST_MATERIAL_FILE: u64 = 1 << 20;
const MOST_REMEMBERED: usize = 10_000;

/// Reads a value of any kind but a quantity.
pub(crate) fn word(kind: Kind, text: &str) -> Result<Value, String> {
    static MATERIALS: Memory = RwLock::new(BTreeMap::new());
    static TEXTS: Memory = RwLock::new(BTreeMap::new());
    match kind {
        Kind::Choice(words) => {
            let word = words.iter().find(|word| word.eq_ignore_ascii_case(text));
            word.map(|word| Value::Text(word))
                .ok_or_else(|| format!("`{text}` is not one of {}", words.join(", ")))
        }
        Kind::Material => remembered(&MATERIALS, text, material),
        _ => remembered(&TEXTS, text, |text| Ok(Value::Text(text))),
    }
}

type Memory = RwLock<BTreeMap<&'static str, Result<Value, String>>>;

/// A million rows name few materials, so each is read once and kept.
fn remembered(
    memory: &Memory,
    text: &str,
    read: fn(&'static str) -> Result<Value, String>,
) -> Result<Value, String> {
    if let Some(known) = memory
        .read()
        .unwrap_or_else(PoisonError::into_inner)
        .get(text)
    {
        return known.clone();
    }
    let mut memory = memory.write().unwrap_or_else(PoisonError::into_inner);
    if memory.len() >= MOST_REMEMBERED {
        return Err(format!(
            "the column is past the limit of {MOST_REMEMBERED} different names"
        ));
    }
    let text: &'static str = text.to_owned().leak();
    memory.entry(text).or_insert_with(|| read(text)).clone()
}

fn material(name: &'static str) -> Result<Value, String> {
    let path = Path::new(name);
    let is_toml = path
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
    match Material::built_in(name) {
        Ok(material) if !is_toml => Ok(Value::Material(material, material.name())),
        Err(error) if !is_toml && !path.is_file() => Err(format!(
            "{error}. `shearplane materials` lists them, and a .toml file adds your own"
        )),
        _ => material_file(name).map_err(|error| format!("{name}: {error}")),
    }
}

fn material_file(name: &'static str) -> Result<Value, Box<dyn std::error::Error>> {
    let path = Path::new(name);
    let (text, mut bytes) = (Text::open(File::open(path)?, None)?, Vec::new());
    if let Some(guess) = text.guessed_encoding() {
        crate::failure::say(
            "note",
            format!("{}: not UTF-8; read as {}", path.display(), guess.name()),
        );
    }
    if text.take(LARGEST_MATERIAL_FILE).read_to_end(&mut bytes)? as u64 >= LARGEST_MATERIAL_FILE {
        return Err("the file is past the limit of 1 MB for a material".into());
    }
    let text = String::from_utf8_lossy(&bytes);
    Ok(
        if text.contains("[milling]") && !text.contains("johnson_cook") {
            Value::Coefficients(
                Box::leak(Box::new(MillingCoefficients::from_toml(&text)?)),
                name,
            )
        } else {
            Value::Material(Box::leak(Box::new(Material::from_toml(&text)?)), name)
        },
    )
}
