//! `cargo xtask fit`: fits the built-in cutting constants to all measured tables at once.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use anyhow::{Result, ensure};
use shearplane_forces::materials::{Fit, MaterialClass};
use shearplane_optimisation::LayeredFit;

use crate::measured::{self, Workshop};
use crate::rotating::{self, RotatingSet};
use crate::workspace::Generated;

const FILE: &str = "crates/materials/data/fitted.toml";

pub(crate) fn run(folder: Option<&Path>) -> Result<()> {
    let measured = measured::read(folder)?;
    ensure!(
        measured.missing.is_empty(),
        "the fit needs {}; name their folder",
        measured.missing.join(", ")
    );

    let workshops = &measured.workshops;
    let layered = layered_fit(workshops, &rotating::read()?)?;
    Generated::new(false).update(Path::new(FILE), &as_toml(&layered, workshops)?)
}

pub(crate) fn layered_fit<'a>(
    workshops: impl IntoIterator<Item = &'a Workshop>,
    rotating: impl IntoIterator<Item = &'a RotatingSet>,
) -> Result<LayeredFit> {
    let datasets: Vec<_> = workshops
        .into_iter()
        .map(Workshop::dataset)
        .chain(rotating.into_iter().map(RotatingSet::dataset))
        .collect();
    Ok(LayeredFit::new(&datasets)?)
}

fn as_toml(layered: &LayeredFit, workshops: &[Workshop]) -> Result<String> {
    let mut text =
        String::from("# Written by `cargo xtask fit`. docs/model.md explains the constants.\n");
    let shared = Fit::new(
        layered.shared().constants,
        &layered.shared().backing,
        "all measured tables",
        &[],
    );
    write!(text, "\n[shared]\n{}", shared.to_toml())?;

    for &class in MaterialClass::ALL {
        let family = layered.family(class);
        let backing = &family.backing;
        let source = match backing.laboratories {
            0 => "the other families, since this one has no measured cuts".to_owned(),
            1 => format!(
                "{} steady cuts of one laboratory, any mills and drills, and the other families",
                backing.cuts
            ),
            count => format!(
                "{} steady cuts of {count} laboratories, any mills and drills, and the other families",
                backing.cuts
            ),
        };
        let fit = Fit::new(family.constants, backing, &source, &[]);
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

/// The number of measured steady cuts of each grade, by material class.
fn cuts_by_grade(workshops: &[Workshop]) -> BTreeMap<MaterialClass, BTreeMap<&str, usize>> {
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
