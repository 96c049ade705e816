//! Two tables that only check the built-in materials, because they have no absolute force
//! components to fit to.

use std::path::Path;

use anyhow::{Context, Result};
use shearplane_operations::{Inputs, Materials, Record};

use super::errors::{mean_absolute, percent_cell};
use super::tables::Rows;
use crate::measured;

const RESULTANTS: &str = "turn-s45c-lee-2000";
const RATIOS: &str = "ratios-c45-breakers-pereira-2013";
/// The depth of cut for Pereira's table, in mm. Assumed: the true depth is unknown, and only ratios
/// of forces are compared.
const ASSUMED_DEPTH: f64 = 2.0;

pub(super) fn rows(folder: Option<&Path>) -> Result<Rows> {
    let mut rows = Rows::new();
    if let Some(file) = measured::find(RESULTANTS, folder) {
        let errors = turn(Inputs::new().with_table(file))?
            .iter()
            .map(resultant_error)
            .collect::<Option<Vec<_>>>();
        let error = mean_absolute(errors.context("a resultant is missing")?);
        rows.push(vec![
            format!("`{RESULTANTS}`"),
            "The resultant force".to_owned(),
            percent_cell([error]),
        ]);
    }
    if let Some(file) = measured::find(RATIOS, folder) {
        let inputs = Inputs::new()
            .with_table(file)
            .with("depth", ASSUMED_DEPTH)
            .with("chip-breaker", "medium");
        let ratios = turn(inputs)?
            .iter()
            .map(cutting_ratio)
            .collect::<Option<Vec<_>>>();
        let ratios = ratios.context("a cutting force is missing")?;
        let mean_ratio = mean_absolute(ratios.iter().copied()).context("the table is empty")?;
        let error = mean_absolute(ratios.iter().map(|ratio| ratio / mean_ratio - 1.0));
        rows.push(vec![
            format!("`{RATIOS}`"),
            "The cutting force, over its mean".to_owned(),
            percent_cell([error]),
        ]);
    }
    Ok(rows)
}

fn turn(inputs: Inputs) -> Result<Vec<Record>> {
    Ok(shearplane_operations::find("turn")?
        .run(&inputs, &Materials::new())?
        .records)
}

fn resultant_error(record: &Record) -> Option<f64> {
    let measured: f64 = record.text("measured_resultant_force_n")?.parse().ok()?;
    let thrust = record
        .number("feed_force_n")?
        .hypot(record.number("passive_force_n")?);
    Some(thrust.hypot(record.number("cutting_force_n")?) / measured - 1.0)
}

fn cutting_ratio(record: &Record) -> Option<f64> {
    Some(record.number("cutting_force_n")? / record.number("measured_cutting_force_n")?)
}
