//! Measured tables, read as `calibrate` reads them.

use std::path::Path;

use anyhow::{Context, Result};
use shearplane_forces::materials::Material;
use shearplane_operations::{Inputs, Materials, measured_cuts};
use shearplane_optimisation::Trial;

use crate::workspace::{files, root};

/// Tables whose tools are not described well enough to fit to. Shaturov's two inserts differ in
/// force by a third, through a groove that the table has no column for.
const NOT_FITTED: [&str; 1] = ["turn-c45-shaturov-2020"];

/// A table with no built-in material is read and calibrated as this one.
pub(crate) const STAND_IN: &str = "c45";

#[derive(Clone)]
pub(crate) struct Table {
    pub(crate) name: String,
    /// `None` where no built-in material is meant.
    pub(crate) material: Option<&'static Material>,
    pub(crate) trials: Vec<Trial>,
    /// The insert of each trial, where the table names one.
    pub(crate) inserts: Vec<String>,
    /// Whether it is in the repository, so that its rows may be plotted.
    pub(crate) is_fixture: bool,
    /// Whether the built-in constants may be fitted to it.
    pub(crate) is_fitted: bool,
}

/// The `orthogonal-…` and `turn-…` tables of the fixtures, then the further ones in `folder`.
pub(crate) fn tables(folder: Option<&Path>) -> Result<Vec<Table>> {
    let fixtures = root().join("fixtures/measured");
    let mut tables: Vec<Table> = Vec::new();
    for folder in [Some(fixtures.as_path()), folder].into_iter().flatten() {
        for file in files(folder)?
            .iter()
            .filter(|file| file.extension().is_some_and(|ending| ending == "csv"))
        {
            let name = file
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned();
            if (name.starts_with("orthogonal-") || name.starts_with("turn-"))
                && tables.iter().all(|known| known.name != name)
            {
                tables.push(
                    read(file, name, folder == fixtures)
                        .with_context(|| file.display().to_string())?,
                );
            }
        }
    }
    Ok(tables)
}

fn read(file: &Path, name: String, is_fixture: bool) -> Result<Table> {
    let inputs = Inputs::new().with_table(file);
    let materials = Materials::new();
    let (cuts, is_known) = match measured_cuts(&inputs, &materials) {
        Err(error) if error.parameter.as_deref() == Some("material") => (
            measured_cuts(&inputs.with("material", STAND_IN), &materials)?,
            false,
        ),
        cuts => (cuts?, true),
    };

    let labels = cuts.iter().flat_map(|cut| &cut.labels);
    let first = cuts.first().filter(|_| is_known);
    Ok(Table {
        is_fitted: !NOT_FITTED.contains(&name.as_str()),
        name,
        material: first
            .map(|cut| Material::built_in(cut.material.name()))
            .transpose()?,
        inserts: labels
            .filter(|(heading, _)| heading == "insert")
            .map(|(_, cell)| cell.clone())
            .collect(),
        trials: cuts.into_iter().map(|cut| cut.trial).collect(),
        is_fixture,
    })
}
