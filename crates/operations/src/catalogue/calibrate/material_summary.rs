//! The results of a material's calibration, as tables and as a parity plot.

use shearplane_figures::{Figure, parity};
use shearplane_forces::Forces;
use shearplane_optimisation::{Calibration, Trial, TrialReport, mean_errors};
use shearplane_tables::{Cell, Column};
use shearplane_units::{Dimension, Force, round_to_digits};

use crate::declaration::Outcome;
use crate::listing::{Listing, named_columns, text};
use crate::report::Summary;

/// One of the three predictions of each trial: before the fit, after it, or leave-one-out.
struct Stage {
    name: &'static str,
    forces: fn(&TrialReport) -> Forces,
}

const STAGES: [Stage; 3] = [
    Stage {
        name: "before",
        forces: |trial| trial.before,
    },
    Stage {
        name: "after",
        forces: |trial| trial.after,
    },
    Stage {
        name: "left-out",
        forces: |trial| trial.left_out,
    },
];

/// The summary tables of a calibration. `components` are the results that a trial's forces stand
/// for.
pub(super) fn summary(
    origin: &str,
    components: &[&Outcome],
    trials: &[Trial],
    calibration: &Calibration,
) -> Summary {
    let mut tables = vec![
        errors(components, trials, calibration),
        constants(calibration),
    ];
    if calibration.kienzle.iter().any(Option::is_some) {
        tables.push(kienzle(calibration));
    }
    Summary {
        title: format!("Calibrated to {origin}"),
        tables,
        ..Summary::default()
    }
}

fn rounded(value: f64) -> Cell {
    Cell::Number(round_to_digits(value, 4))
}

fn errors(components: &[&Outcome], trials: &[Trial], calibration: &Calibration) -> Listing {
    let means = STAGES.map(|stage| {
        let pairs = trials.iter().zip(&calibration.trials);
        mean_errors(pairs.map(move |(trial, report)| trial.errors((stage.forces)(report))))
    });
    let row = |axis: usize| {
        let percents = means
            .iter()
            .map(|stage| Some(Cell::Number(100.0 * stage[axis]?)));
        [Some(text(components[axis].column().label))]
            .into_iter()
            .chain(percents)
            .collect()
    };

    let mut columns = named_columns(&["mean absolute error"]);
    columns.extend(STAGES.map(|stage| Column::percent(stage.name, "")));
    Listing::new(columns, (0..components.len()).filter_map(row))
}

fn constants(calibration: &Calibration) -> Listing {
    let rows = calibration.constants.iter().map(|constant| {
        vec![
            text(constant.key),
            rounded(constant.before),
            constant.after.map_or(text("held"), rounded),
            constant.uncertainty.map_or(Cell::Empty, |spread| {
                Cell::Number(round_to_digits(spread, 2))
            }),
        ]
    });
    Listing::new(
        named_columns(&["constant", "before", "after", "uncertainty"]),
        rows,
    )
}

fn kienzle(calibration: &Calibration) -> Listing {
    let names = [
        "cutting force: kc1.1, mc",
        "feed force: kf1.1, mf",
        "passive force: kp1.1, mp",
    ];
    let rows = names
        .into_iter()
        .zip(calibration.kienzle)
        .filter_map(|(name, law)| {
            let exponent = (law?.exponent * 1e3).round() / 1e3;
            Some(vec![
                text(name),
                rounded(law?.specific_force.mpa()),
                Cell::Number(exponent),
            ])
        });
    let columns = [
        Column::named("Kienzle", ""),
        Column::quantity("k1.1", Dimension::Stress, ""),
        Column::named("m", ""),
    ];
    Listing::new(columns, rows)
}

pub(super) fn figure(
    components: &[&Outcome],
    trials: &[Trial],
    calibration: &Calibration,
) -> Figure {
    let series = |axis: usize, stage: Stage| {
        let points = trials
            .iter()
            .zip(&calibration.trials)
            .filter_map(|(trial, report)| {
                let predicted = (stage.forces)(report).components()[axis];
                // A drill's first component is its torque: the cutting force times the lever arm.
                let shown = |force: Force| match trial.cut().lever().filter(|_| axis == 0) {
                    Some(lever) => (force * lever).newton_metres(),
                    None => force.newtons(),
                };
                Some((shown(trial.measured()[axis]?), shown(predicted)))
            });
        (stage.name.to_owned(), points.collect())
    };
    let is_measured = |axis: &usize| trials.iter().any(|trial| trial.measured()[*axis].is_some());

    parity::figure((0..components.len()).filter(is_measured).map(|axis| {
        (
            components[axis].column(),
            STAGES.map(|stage| series(axis, stage)).to_vec(),
        )
    }))
}
