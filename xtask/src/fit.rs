//! `cargo xtask fit`: the built-in constants, by the same fit that `calibrate` makes.
//!
//! Each class is fitted from the shared constants to all of its tables. Each measured material is then
//! fitted from its class to its own tables.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use shearplane_forces::materials::{CuttingConstants, Fit, Material, MaterialClass};
use shearplane_optimisation::{JointFit, TrialSet, fit_jointly};

use crate::measured::{Table, tables};
use crate::workspace::Generated;

/// The cuts of one table share a tool, a bar and a dynamometer, and so their errors. However long it
/// is, a table counts as this many independent cuts: for its class, and for its own material.
const WORTH: (f64, f64) = (2.0, 4.0);
/// The errors to expect on another laboratory's tool and bar, in cutting force and thrust: round
/// values from leaving whole tables out. For a material with no table, then for one with tables.
const ERRORS: [(f64, f64); 2] = [(0.20, 0.35), (0.15, 0.30)];

fn fit(start: CuttingConstants, tables: &[&Table], worth: f64) -> Result<JointFit> {
    let sets = tables.iter().filter_map(|table| {
        Some(TrialSet {
            material: table.material?,
            trials: &table.trials,
            weight: (worth / table.trials.len() as f64).min(1.0),
        })
    });
    Ok(fit_jointly(start, &sets.collect::<Vec<_>>())?)
}

fn of_class(tables: &[Table], class: MaterialClass) -> Vec<&Table> {
    tables
        .iter()
        .filter(|table| {
            table.is_fitted
                && table
                    .material
                    .is_some_and(|material| material.class() == class)
        })
        .collect()
}

fn of_material<'a>(tables: &'a [Table], material: &Material) -> Vec<&'a Table> {
    tables
        .iter()
        .filter(|table| {
            table.is_fitted
                && table
                    .material
                    .is_some_and(|own| own.name() == material.name())
        })
        .collect()
}

/// The constants that a material gets from these tables.
pub(crate) fn constants(tables: &[Table], material: &Material) -> Result<JointFit> {
    let class = fit(
        CuttingConstants::shared(),
        &of_class(tables, material.class()),
        WORTH.0,
    )?;
    fit(class.constants, &of_material(tables, material), WORTH.1)
}

fn as_toml(mut fitted: JointFit, tables: &[&Table], errors: (f64, f64)) -> String {
    (fitted.backing.cutting_error, fitted.backing.thrust_error) = errors;
    let names: Vec<&str> = tables.iter().map(|table| table.name.as_str()).collect();
    Fit::new(
        fitted.constants,
        &fitted.backing,
        &format!("the measured tables {}", names.join(", ")),
        &fitted.held,
    )
    .to_toml()
}

pub(crate) fn run(folder: Option<&Path>) -> Result<()> {
    let tables = tables(folder)?;
    let data = PathBuf::from("crates/materials/data");
    for material in Material::library().filter(|material| material.backing().cuts > 0) {
        ensure!(
            !of_material(&tables, material).is_empty(),
            "{} was fitted to tables that are not here; name their folder",
            material.name()
        );
    }
    let mut generated = Generated::new(false);
    let mut classes = String::from("# Written by `cargo xtask fit`.\n");
    for class in tables
        .iter()
        .filter_map(|table| Some(table.material?.class()))
        .collect::<BTreeSet<_>>()
    {
        let own = of_class(&tables, class);
        classes += &format!(
            "\n[{class}]\n{}",
            as_toml(
                fit(CuttingConstants::shared(), &own, WORTH.0)?,
                &own,
                ERRORS[0]
            )
        );
    }
    generated.update(&data.join("classes/fitted.toml"), &classes)?;
    for material in Material::library() {
        let own = of_material(&tables, material);
        let file = data.join(format!("{}.toml", material.name()));
        if !own.is_empty() {
            let text = fs::read_to_string(&file)?;
            let published = text.split("\n[fitted]").next().unwrap_or(&text);
            generated.update(
                &file,
                &format!(
                    "{published}\n[fitted]\n{}",
                    as_toml(constants(&tables, material)?, &own, ERRORS[1])
                ),
            )?;
        }
    }
    Ok(())
}
