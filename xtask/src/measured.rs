//! The measured tables of turning and orthogonal cuts, read as `calibrate` reads them.
//!
//! `fixtures/measured/workshops.csv` adds what only each table's paper states: the laboratory, the
//! hardness and the insert.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;
use shearplane_forces::materials::Material;
use shearplane_operations::{Inputs, Materials, measured_cuts};
use shearplane_optimisation::{Dataset, Trial};

use crate::workspace::root;

/// One row of `workshops.csv`.
#[derive(Deserialize)]
struct Entry {
    table: String,
    part: String,
    first_row: Option<usize>,
    last_row: Option<usize>,
    laboratory: String,
    material: String,
    hardness: Option<String>,
    tool_material: String,
    chip_breaker: String,
    is_doubtful: bool,
}

/// The cuts of one tool in one workpiece: a measured table, or a part of one.
#[derive(Clone)]
pub(crate) struct Workshop {
    pub(crate) name: String,
    /// The cross-validation group. Tables that share a laboratory or an author are left out
    /// together.
    pub(crate) laboratory: String,
    /// The built-in material, at the hardness of the workpiece.
    pub(crate) material: Material,
    pub(crate) trials: Vec<Trial>,
    /// Whether the tool's angles or edge radius are unknown. The fit then lets this workshop
    /// deviate further from its material family.
    pub(crate) is_doubtful: bool,
    /// Whether the table is in the repository, so that its rows may be plotted.
    pub(crate) is_fixture: bool,
}

impl Workshop {
    pub(crate) fn dataset(&self) -> Dataset {
        Dataset::new(&self.laboratory, self.material.clone())
            .with_trials(self.trials.iter().cloned())
            .with_doubtful_tool(self.is_doubtful)
    }
}

/// The workshops whose tables were found.
pub(crate) struct Measured {
    pub(crate) workshops: Vec<Workshop>,
    /// The names of the listed tables that were not found.
    pub(crate) missing: Vec<String>,
}

/// A table's file, among the fixtures or else in `folder`.
pub(crate) fn find(table: &str, folder: Option<&Path>) -> Option<PathBuf> {
    let fixtures = root().join("fixtures/measured");
    let folders = [Some(fixtures.as_path()), folder].into_iter().flatten();
    folders
        .map(|folder| folder.join(format!("{table}.csv")))
        .find(|file| file.exists())
}

pub(crate) fn read(folder: Option<&Path>) -> Result<Measured> {
    let mut measured = Measured {
        workshops: Vec::new(),
        missing: Vec::new(),
    };
    let list = root().join("fixtures/measured/workshops.csv");
    for entry in csv::Reader::from_path(list)?.deserialize() {
        let entry: Entry = entry?;
        match find(&entry.table, folder) {
            Some(file) => measured.workshops.push(workshop(entry, &file)?),
            None => measured.missing.push(entry.table),
        }
    }
    Ok(measured)
}

fn workshop(entry: Entry, file: &Path) -> Result<Workshop> {
    let mut inputs = Inputs::new()
        .with_table(file)
        .with("material", entry.material)
        .with("tool-material", entry.tool_material)
        .with("chip-breaker", entry.chip_breaker);
    if let Some(hardness) = entry.hardness {
        inputs = inputs.with("hardness", hardness);
    }

    let cuts = measured_cuts(&inputs, &Materials::new())?;
    let rows = entry.first_row.unwrap_or(1) - 1..entry.last_row.unwrap_or(cuts.len());
    let cuts = cuts
        .get(rows)
        .with_context(|| format!("{} is too short", entry.table))?;

    Ok(Workshop {
        is_fixture: find(&entry.table, None).is_some(),
        name: match entry.part.as_str() {
            "" => entry.table,
            part => format!("{}, {part}", entry.table),
        },
        laboratory: entry.laboratory,
        material: (*cuts.first().context("a table has no rows")?.material).clone(),
        trials: cuts.iter().map(|cut| cut.trial.clone()).collect(),
        is_doubtful: entry.is_doubtful,
    })
}
