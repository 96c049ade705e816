//! `cargo xtask fit`: the built-in constants, from all measured tables at once.

mod backing;
mod layers;
mod priors;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use anyhow::{Result, ensure};
pub(crate) use backing::Library;
pub(crate) use layers::{CLASSES, Layers};
use shearplane_forces::materials::{Fit, MaterialClass};

use crate::measured::{self, Workshop};
use crate::workspace::Generated;

const FILE: &str = "crates/materials/data/fitted.toml";

pub(crate) fn run(folder: Option<&Path>) -> Result<()> {
    let measured = measured::read(folder)?;
    ensure!(
        measured.missing.is_empty(),
        "the fit needs {}; name their folder",
        measured.missing.join(", ")
    );

    let workshops: Vec<&Workshop> = measured.workshops.iter().collect();
    let library = Library::new(Layers::fit(&workshops)?, &workshops)?;
    Generated::new(false).update(Path::new(FILE), &as_toml(&library, &workshops)?)
}

fn as_toml(library: &Library, workshops: &[&Workshop]) -> Result<String> {
    let mut text =
        String::from("# Written by `cargo xtask fit`. docs/model.md explains the constants.\n");
    let shared = Fit::new(
        library.layers.shared(),
        &library.unmeasured,
        "all measured tables",
        &[],
    );
    write!(text, "\n[shared]\n{}", shared.to_toml())?;

    for class in CLASSES {
        let backing = library.backing(class);
        let source = match backing.laboratories {
            0 => "the other families, since this one has no measured cuts".to_owned(),
            1 => format!(
                "{} cuts of one laboratory, and the other families",
                backing.cuts
            ),
            count => format!(
                "{} cuts of {count} laboratories, and the other families",
                backing.cuts
            ),
        };
        let fit = Fit::new(library.layers.family(class), backing, &source, &[]);
        write!(text, "\n[family.{class}]\n{}", fit.to_toml())?;
    }

    for (class, grades) in cuts_by_grade(workshops) {
        writeln!(text, "\n[cuts.{class}]")?;
        for (grade, cuts) in grades {
            writeln!(text, "{grade:?} = {cuts}")?;
        }
    }
    Ok(text)
}

fn cuts_by_grade<'a>(
    workshops: &[&'a Workshop],
) -> BTreeMap<MaterialClass, BTreeMap<&'a str, usize>> {
    let mut cuts: BTreeMap<_, BTreeMap<_, usize>> = BTreeMap::new();
    for Workshop {
        material, trials, ..
    } in workshops
    {
        *cuts
            .entry(material.class())
            .or_default()
            .entry(material.name())
            .or_default() += trials.len();
    }
    cuts
}
