//! Builds the validation tables of the docs, as rows of cells.

use shearplane_forces::materials::{CuttingConstants, Evidence, Spread};
use shearplane_optimisation::LayeredFit;

use super::errors::{Errors, percent_cell};
use super::verdict::{Verdict, chip_error, temperature_error};

pub(super) type Rows = Vec<Vec<String>>;

/// The smallest offset that counts as identified by a table's cuts, in prior standard deviations. A
/// rule of thumb, with no source.
const MIN_IDENTIFIED_OFFSET: f64 = 0.05;

fn name(verdict: &Verdict<'_>) -> String {
    format!("`{}`", verdict.workshop.name)
}

/// One row for each method of prediction: the median absolute error over all cuts, and the median
/// and the mean of the tables' mean absolute errors.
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
            percent_cell(cuts.medians()),
            percent_cell(tables.medians()),
            percent_cell(tables.means()),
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

/// The single row that the repository's tables alone give: the number of cuts, the cross-validated
/// errors, and the coverage of the prediction interval.
pub(super) fn reproducible(verdicts: &[Verdict<'_>]) -> Rows {
    let pairs = interval(verdicts).into_iter().zip(summary(verdicts));
    pairs
        .map(|(interval, left_out)| [&interval[..1], &left_out[1..], &interval[1..2]].concat())
        .collect()
}

/// The number of cuts, and the coverage of the prediction interval over all cuts and averaged over
/// the tables.
pub(super) fn interval(verdicts: &[Verdict<'_>]) -> Rows {
    let cuts: usize = verdicts
        .iter()
        .map(|verdict| verdict.workshop.trials.len())
        .sum();
    let covered: usize = verdicts.iter().map(|verdict| verdict.covered).sum();
    let by_table = verdicts.iter().map(coverage).sum::<f64>() / verdicts.len() as f64;
    vec![vec![
        cuts.to_string(),
        percent_cell([Some(covered as f64 / cuts as f64)]),
        percent_cell([Some(by_table)]),
    ]]
}

fn coverage(verdict: &Verdict<'_>) -> f64 {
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
            percent_cell(verdict.left_out.means()),
            format!("{:.0}", 100.0 * coverage(verdict)),
            percent_cell(verdict.built_in.means()),
            percent_cell(verdict.oxley.means()) + &unsolved,
            percent_cell(verdict.catalogue.means()),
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
            percent_cell(verdict.after_six.means()),
            percent_cell(verdict.leave_one_out.means()),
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
                    percent_cell([left_out]),
                    percent_cell([built_in]),
                ]);
            }
        }
    }
    rows
}

/// Each constant's prior standard deviation, beside the root mean square of the workshops' fitted
/// offsets. Workshops with a doubtful tool are excluded.
pub(super) fn offsets(layered: &LayeredFit, verdicts: &[Verdict<'_>]) -> Rows {
    let reliable = || (0..verdicts.len()).filter(|index| !verdicts[*index].workshop.is_doubtful);
    let mut rows = Rows::new();
    for constant in CuttingConstants::ALL {
        let (Spread::Linear(prior) | Spread::Logarithmic(prior)) = constant.spread else {
            continue;
        };
        let identified: Vec<f64> = reliable()
            .filter_map(|index| layered.offset(index, constant.key))
            .filter(|offset| offset.abs() > MIN_IDENTIFIED_OFFSET)
            .collect();
        if constant.evidence != Evidence::ManyWorkshops && !identified.is_empty() {
            let rms = (identified.iter().map(|offset| offset * offset).sum::<f64>()
                / identified.len() as f64)
                .sqrt();
            let rms = shearplane_forces::units::significant(rms * prior, 2);
            rows.push(vec![
                format!("`{}`", constant.key),
                prior.to_string(),
                rms,
                identified.len().to_string(),
            ]);
        }
    }
    rows
}
