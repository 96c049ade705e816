//! The tables of the docs, as rows of cells.

use shearplane_forces::materials::{CuttingConstants, Evidence, Spread};
use shearplane_optimisation::LayeredFit;

use super::errors::{Errors, cell};
use super::verdict::{Verdict, chip_error, temperature_error};

pub(super) type Rows = Vec<Vec<String>>;

/// An offset smaller than this many spreads was not told by the table's cuts.
const UNTOLD: f64 = 0.05;

fn name(verdict: &Verdict<'_>) -> String {
    format!("`{}`", verdict.workshop.name)
}

/// Each way of predicting, over all cuts and over all tables.
pub(super) fn summary(verdicts: &[Verdict<'_>]) -> Rows {
    let row = |label: &str, errors: for<'a> fn(&'a Verdict<'_>) -> &'a Errors| {
        let cuts = Errors(
            verdicts
                .iter()
                .flat_map(|verdict| errors(verdict).0.clone())
                .collect(),
        );
        let tables = Errors(
            verdicts
                .iter()
                .map(|verdict| errors(verdict).means())
                .collect(),
        );
        vec![
            label.to_owned(),
            cell(cuts.medians()),
            cell(tables.medians()),
            cell(tables.means()),
        ]
    };
    vec![
        row(
            "**`auto`, in a laboratory that the fit has not seen**",
            |verdict| &verdict.left_out,
        ),
        row("The same, after calibration on six cuts", |verdict| {
            &verdict.after_six
        }),
        row(
            "`auto` as built in, on the cuts that it was fitted to",
            |verdict| &verdict.built_in,
        ),
        row("Oxley's theory, where it has a solution", |verdict| {
            &verdict.oxley
        }),
        row("The catalogue's formula", |verdict| &verdict.catalogue),
    ]
}

/// The number of cuts, the summary's figures with a laboratory left out, and the interval's coverage.
pub(super) fn reproducible(verdicts: &[Verdict<'_>]) -> Rows {
    let pairs = interval(verdicts).into_iter().zip(summary(verdicts));
    pairs
        .map(|(interval, left_out)| [&interval[..1], &left_out[1..], &interval[1..2]].concat())
        .collect()
}

pub(super) fn interval(verdicts: &[Verdict<'_>]) -> Rows {
    let cuts: usize = verdicts
        .iter()
        .map(|verdict| verdict.workshop.trials.len())
        .sum();
    let covered: usize = verdicts.iter().map(|verdict| verdict.covered).sum();
    let by_table = verdicts.iter().map(share_covered).sum::<f64>() / verdicts.len() as f64;
    vec![vec![
        cuts.to_string(),
        cell([Some(covered as f64 / cuts as f64)]),
        cell([Some(by_table)]),
    ]]
}

fn share_covered(verdict: &Verdict<'_>) -> f64 {
    verdict.covered as f64 / verdict.workshop.trials.len() as f64
}

pub(super) fn forces(verdicts: &[Verdict<'_>]) -> Rows {
    let row = |verdict: &Verdict<'_>| {
        let cuts = verdict.workshop.trials.len();
        let unsolved = match cuts - verdict.oxley.0.len() {
            0 => String::new(),
            count => format!(" ({count} unsolved)"),
        };
        vec![
            name(verdict),
            cuts.to_string(),
            cell(verdict.left_out.means()),
            format!("{:.0}", 100.0 * share_covered(verdict)),
            cell(verdict.built_in.means()),
            cell(verdict.oxley.means()) + &unsolved,
            cell(verdict.catalogue.means()),
        ]
    };
    verdicts.iter().map(row).collect()
}

pub(super) fn calibrated(verdicts: &[Verdict<'_>]) -> Rows {
    let long = verdicts
        .iter()
        .filter(|verdict| !verdict.after_six.0.is_empty());
    long.map(|verdict| {
        vec![
            name(verdict),
            cell(verdict.after_six.means()),
            cell(verdict.after_all.means()),
        ]
    })
    .collect()
}

pub(super) fn chips_and_temperatures(verdicts: &[Verdict<'_>]) -> Rows {
    let mut rows = Rows::new();
    for (result, error) in [
        ("Chip thickness", chip_error as fn(&_, &_) -> _),
        ("Interface temperature, in °C", temperature_error),
    ] {
        for verdict in verdicts {
            let [left_out, built_in] = verdict.mean_errors(error);
            if built_in.is_some() {
                rows.push(vec![
                    name(verdict),
                    result.to_owned(),
                    cell([left_out]),
                    cell([built_in]),
                ]);
            }
        }
    }
    rows
}

/// Each prior of a calibration, beside the spread of the offsets that the fit found.
pub(super) fn offsets(layered: &LayeredFit, verdicts: &[Verdict<'_>]) -> Rows {
    let sound = || (0..verdicts.len()).filter(|place| !verdicts[*place].workshop.is_doubtful);
    let mut rows = Rows::new();
    for constant in CuttingConstants::ALL {
        let (Spread::Linear(prior) | Spread::Logarithmic(prior)) = constant.spread else {
            continue;
        };
        let told: Vec<f64> = sound()
            .filter_map(|place| layered.offset(place, constant.key))
            .filter(|offset| offset.abs() > UNTOLD)
            .collect();
        if constant.evidence != Evidence::ManyWorkshops && !told.is_empty() {
            let found =
                (told.iter().map(|offset| offset * offset).sum::<f64>() / told.len() as f64).sqrt();
            let found = shearplane_forces::units::significant(found * prior, 2);
            rows.push(vec![
                format!("`{}`", constant.key),
                prior.to_string(),
                found,
                told.len().to_string(),
            ]);
        }
    }
    rows
}
