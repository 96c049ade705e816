//! Validates milling and drilling, predicted from the material alone, against measured tables and
//! handbooks.

use anyhow::{Context, Result};
use shearplane_forces::materials::Material;
use shearplane_operations::Record;

use super::errors::{mean_absolute, percent_cell};
use super::tables::Rows;
use crate::rotating::{RotatingSet, quantity, records};

const TUNGALOY: &str = "handbook/drill-constants-tungaloy";

/// The relative errors of one result in one table.
struct Errors {
    table: &'static str,
    result: &'static str,
    left_out: Vec<f64>,
    built_in: Vec<f64>,
}

/// The errors of every result of every table. `left_out_material` gives a set's material from a fit
/// without its laboratory.
fn errors(
    sets: &[RotatingSet],
    left_out_material: impl Fn(&RotatingSet) -> Result<Material>,
) -> Result<Vec<Errors>> {
    let mut all: Vec<Errors> = Vec::new();
    for set in sets {
        let pairs = set
            .errors(&left_out_material(set)?)?
            .into_iter()
            .zip(set.errors(&set.material)?);
        for ((result, left_out), (_, built_in)) in pairs {
            match all
                .iter_mut()
                .find(|known| known.table == set.table && known.result == result)
            {
                Some(known) => {
                    known.left_out.push(left_out);
                    known.built_in.push(built_in);
                }
                None => all.push(Errors {
                    table: set.table,
                    result,
                    left_out: vec![left_out],
                    built_in: vec![built_in],
                }),
            }
        }
    }
    Ok(all)
}

/// The errors in torque and thrust against Tungaloy's catalogue formulas, which are in no fit.
fn against_catalogue() -> Result<[Errors; 2]> {
    let of_record = |record: &Record| {
        let [factor, diameter, feed, torque, thrust] =
            ["factor", "diameter_mm", "feed_mm", "torque_nm", "thrust_n"]
                .map(|column| quantity::<f64>(record, column));
        let (size, feed) = (factor? * diameter?, feed?);
        Some((
            torque? / (size * diameter? * (0.630 + 16.84 * feed) / 100.0) - 1.0,
            thrust? / (size * 570.0 * feed.powf(0.85)) - 1.0,
        ))
    };
    let assumed = [("diameter", "10,20"), ("feed", "0.1,0.25"), ("speed", "20")];
    let (torques, thrusts): (Vec<f64>, Vec<f64>) = records("drill", TUNGALOY, &assumed)?
        .iter()
        .map(of_record)
        .collect::<Option<_>>()
        .context("a drill's record lacks a column")?;
    Ok(
        [("Torque", torques), ("Thrust", thrusts)].map(|(result, errors)| Errors {
            table: TUNGALOY,
            result,
            left_out: errors.clone(),
            built_in: errors,
        }),
    )
}

pub(super) fn rows(
    sets: &[RotatingSet],
    left_out_material: impl Fn(&RotatingSet) -> Result<Material>,
) -> Result<Rows> {
    let row = |errors: Errors| {
        let count = errors.left_out.len();
        vec![
            format!("`{}`", errors.table.trim_start_matches("measured/")),
            errors.result.to_owned(),
            count.to_string(),
            percent_cell([mean_absolute(errors.left_out.iter().copied())]),
            percent_cell([Some(errors.left_out.iter().sum::<f64>() / count as f64)]),
            percent_cell([mean_absolute(errors.built_in)]),
        ]
    };
    Ok(errors(sets, left_out_material)?
        .into_iter()
        .chain(against_catalogue()?)
        .map(row)
        .collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn built_in() -> Vec<Errors> {
        let sets = crate::rotating::read().unwrap();
        let mut all = errors(&sets, |set| Ok(set.material.clone())).unwrap();
        all.extend(against_catalogue().unwrap());
        all
    }

    fn of<'a>(all: &'a [Errors], table: &str, result: &str) -> &'a [f64] {
        let is_match = |errors: &&Errors| errors.table.contains(table) && errors.result == result;
        &all.iter().find(is_match).unwrap().built_in
    }

    #[test]
    fn mills_and_drills_stay_near_their_measurements() {
        let all = built_in();
        for (table, result, bound) in [
            ("wang", "Mean normal force", 0.2),
            ("plodzien", "Peak normal force", 0.2),
            ("milling-coefficients", "ktc", 0.3),
            ("craciun", "Torque", 0.2),
            ("tungaloy", "Torque", 0.2),
        ] {
            let error = mean_absolute(of(&all, table, result).iter().copied()).unwrap();
            assert!(error < bound, "{table}: {error}");
        }
    }

    #[test]
    fn an_end_mill_of_unknown_edge_meets_budaks_laws_at_each_feed() {
        let all = built_in();
        for (result, bound) in [("Kt", 0.2), ("Kr", 0.3)] {
            let errors = of(&all, "budak", result);
            assert!(
                errors.len() == 4 && errors.iter().all(|error| error.abs() < bound),
                "{result}: {errors:?}"
            );
        }
    }
}
