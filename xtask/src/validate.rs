//! `cargo xtask validate`: the models' errors on measured cuts, fitted and left out.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;
use shearplane_forces::materials::{CuttingConstants, Material};
use shearplane_forces::units::Force;
use shearplane_forces::{Forces, Model};
use shearplane_optimisation::{Cut, Trial, TrialSet, fit_jointly, mean_errors};
use shearplane_plot::{Figure, Panel};

use crate::fit;
use crate::measured::{STAND_IN, Table, tables};
use crate::workspace::Generated;

const PAGE: &str = "docs/validation.md";
const FOLDS: usize = 5;
const DRAWS: usize = 40;

/// For each trial, the errors of its three forces.
type Errors = Vec<[Option<f64>; 3]>;

fn errors<'a>(
    trials: impl IntoIterator<Item = &'a Trial>,
    material: &Material,
    model: Model,
) -> Errors {
    trials
        .into_iter()
        .filter_map(|trial| Some(trial.errors(trial.cut().predict(material, model).ok()?.total())))
        .collect()
}

fn kienzle_forces(trial: &Trial, material: &Material) -> Option<[Option<Force>; 3]> {
    let forces = match trial.cut() {
        Cut::Straight(cut) => cut.kienzle(material).ok()?,
        Cut::Turning(cut) => cut.kienzle(material).ok()?,
        _ => return None,
    };
    Some([Some(forces.cutting), forces.feed, forces.passive])
}

fn kienzle(trials: &[Trial], material: &Material) -> Errors {
    let of_trial = |trial: &Trial| {
        let known = kienzle_forces(trial, material)?;
        let [cutting, feed, passive] = known.map(Option::unwrap_or_default);
        let errors = trial.errors(Forces {
            cutting,
            feed,
            passive,
        });
        Some([0, 1, 2].map(|axis| known[axis].and(errors[axis])))
    };
    trials.iter().filter_map(of_trial).collect()
}

/// The table's material, with the constants that the built-in fit makes of these tables.
fn refitted(tables: &[Table], material: &Material) -> Result<Material> {
    Ok(material.with_cutting_constants(fit::constants(tables, material)?.constants)?)
}

/// Every fifth row is left out in turn, and the class and the material are fitted again without it.
fn cross_validated(all: &[Table], index: usize, material: &Material) -> Result<Errors> {
    let mut found = Vec::new();
    for fold in 0..FOLDS {
        let rows = |kept: bool| {
            all[index]
                .trials
                .iter()
                .enumerate()
                .filter(move |(row, _)| (row % FOLDS != fold) == kept)
                .map(|(_, trial)| trial)
        };
        let mut rest = all.to_vec();
        rest[index].trials = rows(true).cloned().collect();
        found.extend(errors(
            rows(false),
            &refitted(&rest, material)?,
            Model::Auto,
        ));
    }
    Ok(found)
}

/// Calibrates on six random rows, many times over, and judges each time on the other rows.
fn after_six(trials: &[Trial], material: &Material, start: CuttingConstants) -> Result<Errors> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut shuffled = trials.to_vec();
    let mut found = Vec::new();
    for _ in 0..DRAWS {
        shuffled.shuffle(&mut random);
        let (six, others) = shuffled.split_at(6);
        let fitted = fit_jointly(
            start,
            &[TrialSet {
                material,
                trials: six,
                weight: 1.0,
            }],
        )?;
        found.extend(errors(
            others,
            &material.with_cutting_constants(fitted.constants)?,
            Model::Auto,
        ));
    }
    Ok(found)
}

fn cell(errors: &Errors) -> String {
    let means: Vec<String> = mean_errors(errors.iter().copied())
        .into_iter()
        .flatten()
        .map(|error| format!("{:.1}", 100.0 * error))
        .collect();
    if means.is_empty() {
        "–".to_owned()
    } else {
        means.join(" / ")
    }
}

fn built_in_row(all: &[Table], index: usize) -> Result<Vec<String>> {
    let table = &all[index];
    let Some(material) = table.material else {
        return Ok(Vec::new());
    };
    let others: Vec<Table> = all
        .iter()
        .filter(|other| other.name != table.name)
        .cloned()
        .collect();
    let trials = &table.trials;
    let oxley = errors(&table.trials, material, Model::Oxley);
    let unsolved = if oxley.len() < trials.len() {
        format!(" ({} unsolved)", trials.len() - oxley.len())
    } else {
        String::new()
    };
    let auto = [
        errors(trials, material, Model::Auto),
        cross_validated(all, index, material)?,
        errors(trials, &refitted(&others, material)?, Model::Auto),
    ];
    let auto = auto.each_ref().map(cell).join(" | ");
    Ok(vec![format!(
        "| `{}` | {} | {auto} | {}{unsolved} | {} |\n",
        table.name,
        trials.len(),
        cell(&oxley),
        cell(&kienzle(trials, material))
    )])
}

fn calibration_row(all: &[Table], index: usize) -> Result<Vec<String>> {
    let table = &all[index];
    let material = table
        .material
        .map_or_else(|| Material::built_in(STAND_IN), Ok)?;
    let others: Vec<Table> = all
        .iter()
        .filter(|other| other.name != table.name)
        .cloned()
        .collect();
    let starts = [
        material.cutting_constants(),
        fit::constants(&others, material)?.constants,
    ];
    let mut parts = vec![(table.name.clone(), table.trials.clone())];
    for insert in table.inserts.iter().collect::<BTreeSet<_>>() {
        let own = table
            .trials
            .iter()
            .zip(&table.inserts)
            .filter(|(_, own)| *own == insert);
        parts.push((
            format!("{}, {insert} insert", table.name),
            own.map(|(trial, _)| trial.clone()).collect(),
        ));
    }
    let row = |(name, trials): (String, Vec<Trial>)| {
        let [seen, unseen] =
            starts.map(|start| after_six(&trials, material, start).map(|errors| cell(&errors)));
        Ok(format!("| `{name}` | {} | {} |\n", seen?, unseen?))
    };
    parts
        .into_iter()
        .filter(|(_, trials)| trials.len() > 6)
        .map(row)
        .collect()
}

fn figure(table: &Table, material: &Material) -> Result<String> {
    let mut figure = Figure::new(&table.name);
    for (axis, title) in ["Cutting force", "Feed force", "Passive force"]
        .into_iter()
        .enumerate()
    {
        let points = |predict: &dyn Fn(&Trial) -> Option<Force>| -> Vec<_> {
            table
                .trials
                .iter()
                .filter_map(|trial| {
                    Some((trial.measured()[axis]?.newtons(), predict(trial)?.newtons()))
                })
                .collect()
        };
        let by = |model| {
            points(&|trial| {
                Some(
                    trial
                        .cut()
                        .predict(material, model)
                        .ok()?
                        .total()
                        .components()[axis],
                )
            })
        };
        let Some(most) = by(Model::Auto).iter().map(|point| point.0).reduce(f64::max) else {
            continue;
        };
        let panel = Panel::new("Measured, N", "Predicted, N")
            .titled(title)
            .guide("Predicted = measured", [(0.0, 0.0), (most, most)]);
        let panel = panel
            .markers(
                if table.is_fitted {
                    "auto (fitted)"
                } else {
                    "auto"
                },
                by(Model::Auto),
            )
            .markers("oxley", by(Model::Oxley));
        figure = figure.panel(panel.markers(
            "kienzle",
            points(&|trial| kienzle_forces(trial, material)?[axis]),
        ));
    }
    Ok(figure.to_svg()?)
}

/// Puts `rows` under the table header that follows a marker. The rows of tables that were not run stay.
fn with_rows(page: &str, marker: &str, rows: &[String]) -> Result<String> {
    let start = page
        .find(marker)
        .with_context(|| format!("{PAGE} has no {marker}"))?;
    let mut lines = page[start..].split_inclusive('\n');
    let header: String = lines.by_ref().take(4).collect();
    let old: Vec<&str> = lines
        .clone()
        .take_while(|line| line.starts_with('|'))
        .collect();
    let name = |row: &str| row.split('`').nth(1).map(str::to_owned);
    let kept = old
        .iter()
        .copied()
        .filter(|row| rows.iter().all(|new| name(new) != name(row)));
    let body: String = rows
        .iter()
        .map(String::as_str)
        .chain(kept)
        .chain(lines.skip(old.len()))
        .collect();
    Ok([&page[..start], &header, &body].concat())
}

pub(crate) fn run(folder: Option<&Path>) -> Result<()> {
    let all = tables(folder)?;
    let mut generated = Generated::new(false);
    let mut page = fs::read_to_string(PAGE)?;
    // A fixture's row may draw on the other fixtures only, so that anyone can reproduce it.
    let fixtures = all.iter().filter(|table| table.is_fixture).count();
    type Row = fn(&[Table], usize) -> Result<Vec<String>>;
    for (marker, row) in [
        ("<!-- built-in -->", built_in_row as Row),
        ("<!-- calibrated -->", calibration_row),
    ] {
        let rows = (0..all.len()).map(|index| {
            row(
                if index < fixtures {
                    &all[..fixtures]
                } else {
                    &all
                },
                index,
            )
        });
        let rows = rows.collect::<Result<Vec<_>>>()?.concat();
        println!("{}", rows.concat());
        page = with_rows(&page, marker, &rows)?;
    }
    for (table, material) in all[..fixtures]
        .iter()
        .filter_map(|table| Some((table, table.material?)))
    {
        generated.update(
            Path::new(&format!("docs/figures/{}.svg", table.name)),
            &figure(table, material)?,
        )?;
    }
    generated.update(Path::new(PAGE), &page)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_on_the_fixtures_stay_within_their_bounds() {
        let all = tables(None).unwrap();
        assert_eq!(all.len(), 3);
        for (index, table) in all.iter().enumerate() {
            let material = table.material.unwrap();
            // Shaturov's two inserts differ by a third, and the tables do not describe the groove.
            let bounds = if table.name.contains("shaturov") {
                [0.20, 0.39, 0.39]
            } else {
                [0.10, 0.18, 0.18]
            };
            for errors in [
                errors(&table.trials, material, Model::Auto),
                cross_validated(&all, index, material).unwrap(),
            ] {
                assert_eq!(errors.len(), table.trials.len());
                let means = mean_errors(errors.iter().copied());
                assert!(
                    means
                        .iter()
                        .zip(bounds)
                        .all(|(mean, bound)| *mean <= Some(bound)),
                    "{}: {means:?}",
                    table.name
                );
            }
        }
    }
}
