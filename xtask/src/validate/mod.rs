//! `cargo xtask validate`: the models' errors on measured cuts, by leave-one-laboratory-out
//! cross-validation.

mod chatter;
mod cutters;
mod errors;
mod figure;
mod never_fitted;
mod roughness;
mod tables;
mod verdict;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use rayon::prelude::*;
use shearplane_optimisation::LayeredFit;
use tables::Rows;
use verdict::Verdict;

use crate::fit::layered_fit;
use crate::measured::{self, Workshop};
use crate::rotating::{self, RotatingSet};
use crate::workspace::Generated;

const PAGE: &str = "docs/validation.md";
const FIGURE: &str = "docs/figures/left-out.svg";

pub(crate) fn run(folder: Option<&Path>) -> Result<()> {
    let measured = measured::read(folder)?;
    let rotating = rotating::read()?;
    let full_fit = layered_fit(&measured.workshops, &rotating)?;
    let fits = left_out_fits(&full_fit, &measured.workshops, &rotating)?;
    let verdicts = measured
        .workshops
        .par_iter()
        .map(|workshop| {
            let left_out_material = fits[&workshop.laboratory].material(&workshop.material)?;
            Verdict::new(workshop, left_out_material).with_context(|| workshop.name.clone())
        })
        .collect::<Result<Vec<_>>>()?;
    let left_out_material = |set: &RotatingSet| Ok(fits[&set.laboratory].material(&set.material)?);

    let mut page = fs::read_to_string(PAGE)?;
    for (marker, rows) in [
        ("summary", tables::summary(&verdicts)),
        ("interval", tables::interval(&verdicts)),
        ("forces", tables::forces(&verdicts)),
        ("chips", tables::chips_and_temperatures(&verdicts)),
        ("never fitted", never_fitted::rows(folder)?),
        ("cutters", cutters::rows(&rotating, left_out_material)?),
        ("chatter", chatter::rows()?),
        ("roughness", roughness::rows(folder)?),
        ("calibrated", tables::calibrated(&verdicts)),
        ("offsets", tables::offsets(&full_fit, &verdicts)),
    ] {
        page = with_rows(&page, marker, &rows)?;
        println!("{}", table_at(&page, marker)?.1);
    }

    if !measured.missing.is_empty() {
        println!(
            "Those figures come from the tables of the repository alone. They change only the \
             table of {PAGE} that anyone can reproduce."
        );
        let page = with_rows(
            &fs::read_to_string(PAGE)?,
            "reproducible",
            &tables::reproducible(&verdicts),
        )?;
        return Generated::new(false).update(Path::new(PAGE), &page);
    }

    let mut generated = Generated::new(false);
    generated.update(Path::new(PAGE), &page)?;
    generated.update(Path::new(FIGURE), &figure::left_out(&verdicts)?)
}

/// For each laboratory, the fit to the data of all the others.
fn left_out_fits<'a>(
    full_fit: &LayeredFit,
    workshops: &'a [Workshop],
    rotating: &'a [RotatingSet],
) -> Result<BTreeMap<&'a String, LayeredFit>> {
    let laboratories: BTreeSet<&String> = workshops
        .iter()
        .map(|workshop| &workshop.laboratory)
        .chain(rotating.iter().map(|set| &set.laboratory))
        .collect();
    laboratories
        .into_par_iter()
        .map(|laboratory| Ok((laboratory, full_fit.without(laboratory)?)))
        .collect()
}

/// The byte offset and the text of the table that follows a `<!-- marker -->` comment.
fn table_at<'a>(page: &'a str, marker: &str) -> Result<(usize, &'a str)> {
    let comment = format!("<!-- {marker} -->\n\n");
    let start = page
        .find(&comment)
        .with_context(|| format!("no page has {comment}"))?
        + comment.len();
    let lines = page[start..]
        .split_inclusive('\n')
        .take_while(|line| line.starts_with('|'));
    Ok((
        start,
        &page[start..start + lines.map(str::len).sum::<usize>()],
    ))
}

/// The page, with the body of the marker's table replaced by these rows.
fn with_rows(page: &str, marker: &str, rows: &Rows) -> Result<String> {
    let (start, table) = table_at(page, marker)?;
    let heading: String = table.split_inclusive('\n').take(2).collect();
    let body: String = rows
        .iter()
        .map(|row| format!("| {} |\n", row.join(" | ")))
        .collect();
    Ok([
        &page[..start],
        &heading,
        &body,
        &page[start + table.len()..],
    ]
    .concat())
}

#[cfg(test)]
mod tests {
    use shearplane_forces::Model;

    use super::errors::{Errors, mean_absolute};
    use super::verdict::{chip_error, leave_one_out_errors, temperature_error};
    use super::*;

    fn fixtures() -> Vec<Workshop> {
        measured::read(None).unwrap().workshops
    }

    #[test]
    fn built_in_materials_match_the_measured_forces_chips_and_temperatures() {
        let workshops = fixtures();
        let means = |workshop: &Workshop| {
            Errors::of(&workshop.trials, &workshop.material, Model::Auto).means()
        };
        let [cutting, feed, _] = Errors(workshops.iter().map(means).collect()).medians();
        assert!(
            cutting.unwrap() < 0.13 && feed.unwrap() < 0.33,
            "{cutting:?} {feed:?}"
        );

        for (error, bound) in [
            (chip_error as fn(&_, &_) -> _, 0.20),
            (temperature_error, 0.15),
        ] {
            let mean =
                |workshop: &Workshop| {
                    let trials = workshop.trials.iter();
                    mean_absolute(trials.filter_map(|trial| {
                        error(trial, &trial.predict(&workshop.material).unwrap())
                    }))
                };
            let mean = mean_absolute(workshops.iter().filter_map(mean)).unwrap();
            assert!(mean < bound, "{mean}");
        }
    }

    #[test]
    fn leave_one_out_errors_on_klippels_cuts_are_small() {
        let workshops: Vec<Workshop> = fixtures()
            .into_iter()
            .filter(|workshop| workshop.laboratory == "Klippel")
            .collect();
        assert_eq!(workshops.len(), 2);
        for Workshop {
            trials,
            material,
            name,
            ..
        } in &workshops
        {
            let [cutting, feed, _] = leave_one_out_errors(trials, material).unwrap().means();
            assert!(
                cutting.unwrap() < 0.06 && feed.unwrap() < 0.10,
                "{name}: {cutting:?} {feed:?}"
            );
        }
    }

    /// Two synthetic workshops make the same cuts. One measures forces 10 % above the family's
    /// prediction, and the other about 10 % below. The fitted family must lie between them.
    #[test]
    fn the_fit_separates_each_workshops_offset_from_the_family() {
        let real = fixtures().swap_remove(0);
        let predicted = |material: &_, trial: &shearplane_optimisation::Trial| {
            trial.predict(material).unwrap().total()
        };
        let scaled = |factor: f64| {
            let trials = real.trials.iter().step_by(3).map(|trial| {
                let forces = predicted(&real.material, trial) * factor;
                shearplane_optimisation::Trial::new(
                    trial.cut().clone(),
                    forces.cutting,
                    Some(forces.feed),
                    None,
                )
                .unwrap()
            });
            Workshop {
                trials: trials.collect(),
                ..real.clone()
            }
        };
        let workshops = [scaled(1.1), scaled(1.0 / 1.1)];

        let layered = layered_fit(&workshops, []).unwrap();
        let fitted = layered.material(&real.material).unwrap();
        let error = Errors::of(&scaled(1.0).trials, &fitted, Model::Auto).means()[0].unwrap();
        assert!(error < 0.05, "{error}");
        let [above, below] = [0, 1].map(|index| layered.offset(index, "strength").unwrap());
        assert!(above > below + 1.0);
    }
}
