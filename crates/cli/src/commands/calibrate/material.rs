//! Calibrates a material to straight or turning cuts, and reports it.

use std::io::{self, Write};

use clap::ArgMatches;
use shearplane_forces::{Forces, Model};
use shearplane_materials::Material;
use shearplane_optimisation::{Calibration, Cut, Trial, TrialReport, mean_errors};
use shearplane_plot::Figure;
use shearplane_tables::{Cell, Column, Grid};
use shearplane_units::{Dimension, Force, round_to_digits};

use super::{deliver, give_up, measured, origin, read_rows, stem_of};
use crate::arguments::path;
use crate::case::Case;
use crate::command::Command;
use crate::commands::cut::CHIP_THICKNESS;
use crate::commands::shared::*;
use crate::commands::{orthogonal, turn};
use crate::failure::{CaseError, Failure, Status, say};
use crate::input::{Job, Source};
use crate::parameter::{Outcome, outcomes};
use crate::plots::{self, chart::against_measured};
use crate::report::write_file;

outcomes! {
    "Before" {
        CUTTING_BEFORE: "cutting_force_before", Force;
        FEED_BEFORE: "feed_force_before", Force;
        PASSIVE_BEFORE: "passive_force_before", Force;
    }
    "Left out" {
        CUTTING_LEFT_OUT: "cutting_force_left_out", Force;
        FEED_LEFT_OUT: "feed_force_left_out", Force;
        PASSIVE_LEFT_OUT: "passive_force_left_out", Force;
    }
    "Kienzle" {
        KC11: "kc11", Stress;
        MC: "mc", Ratio;
        KF11: "kf11", Stress;
        MF: "mf", Ratio;
        KP11: "kp11", Stress;
        MP: "mp", Ratio;
    }
}
static BEFORE: [&Outcome; 3] = [&CUTTING_BEFORE, &FEED_BEFORE, &PASSIVE_BEFORE];
static LEFT_OUT: [&Outcome; 3] = [&CUTTING_LEFT_OUT, &FEED_LEFT_OUT, &PASSIVE_LEFT_OUT];
static KIENZLE: [[&Outcome; 2]; 3] = [[&KC11, &MC], [&KF11, &MF], [&KP11, &MP]];

type Stage = (&'static str, fn(&TrialReport) -> Forces);
const STAGES: [Stage; 3] = [
    ("before", |trial| trial.before),
    ("after", |trial| trial.after),
    ("left-out", |trial| trial.left_out),
];

fn cut(command: &Command, case: &mut Case<'_>) -> Result<Cut, CaseError> {
    Ok(if command.name == turn::COMMAND.name {
        Cut::Turning(turn::read(case)?)
    } else {
        Cut::Straight(orthogonal::read(case)?)
    })
}

fn trial(source: &Source, job: &Job, cut: Cut) -> Result<Trial, CaseError> {
    let [cutting, feed, passive] = TOTAL_FORCES.map(|outcome| measured(source, job, outcome));
    let cutting = cutting?
        .ok_or_else(|| CaseError::Values("the cutting force was not measured".to_owned()))?;
    let [flank_cutting, flank_feed, flank_passive] =
        FLANK_FORCES.map(|outcome| measured(source, job, outcome));
    let trial = Trial::new(cut, cutting, feed?, passive?)?.with_flank([
        flank_cutting?,
        flank_feed?,
        flank_passive?,
    ])?;
    Ok(match measured(source, job, &CHIP_THICKNESS)? {
        Some(thickness) => trial.with_chip_thickness(thickness)?,
        None => trial,
    })
}

pub(super) fn calibrate(
    matches: &ArgMatches,
    command: &Command,
    mut source: Source,
    jobs: &[Job],
) -> Result<Status, Failure> {
    let (output, plot, table) = (
        path(matches, "output"),
        plots::target(matches)?,
        source.table.clone().unwrap_or_default(),
    );
    if source
        .binding
        .measurements
        .iter()
        .all(|bound| source.schema.outcomes[bound.place].stem != CUTTING_FORCE.stem)
    {
        return Err(Failure::at(
            table,
            "no column holds the measured cutting force; name one `measured_cutting_force_n`, `Fc` or `Pz`",
        ));
    }
    let mut start: Option<&Material> = None;
    let rows = read_rows(&source, jobs, |case, job| {
        let (material, cut) = (case.material(&MATERIAL)?, cut(command, case)?);
        let first = *start.get_or_insert(material);
        if first != material {
            return Err(CaseError::Values(format!(
                "material is {}, but this calibration is of {}",
                material.name(),
                first.name()
            )));
        }
        cut.predict(material, Model::Auto)?;
        trial(&source, job, cut)
    })?;
    let trials: Vec<Trial> = rows.iter().flatten().cloned().collect();
    let start = start.ok_or_else(|| give_up(&source, jobs, &rows, "no row can be used"))?;
    let origin = format!(
        "{}, starting from {}",
        origin(&source, trials.len()),
        start.name()
    );
    let calibration = shearplane_optimisation::calibrate(start, &trials, &origin)
        .map_err(|error| give_up(&source, jobs, &rows, error))?;

    if let Some(file) = plot {
        plots::write(file, &figure(&trials, &calibration))?;
    }
    if let Some(file) = output {
        let material = calibration
            .material
            .clone()
            .renamed(&stem_of(file), &format!("Calibrated to {origin}"));
        write_file(file, material.to_toml().as_bytes())?;
    }

    let mut summary = Vec::new();
    write_summary(&mut summary, &origin, &trials, &calibration)?;
    calibration
        .warnings
        .iter()
        .for_each(|warning| say("warning", warning));
    let totals = [0, 1, 2].map(|axis| source.schema.outcomes[axis]);
    source.schema.outcomes = [&totals[..], &BEFORE, &LEFT_OUT, KIENZLE.as_flattened()].concat();
    deliver(
        matches,
        source,
        "auto",
        (jobs, &rows),
        &summary,
        |case, index, place| {
            const WRONG: &str =
                "this row looks wrong: the other rows predict quite different forces for it";
            let report = calibration.trials[index];
            cut(command, case)?;
            for (outcomes, forces) in [
                (&totals, report.after),
                (&BEFORE, report.before),
                (&LEFT_OUT, report.left_out),
            ] {
                set_forces(case, outcomes, forces);
            }
            for ([stress, exponent], law) in KIENZLE.iter().zip(calibration.kienzle) {
                case.set_some(stress, law.map(|law| law.specific_force));
                case.set_some(exponent, law.map(|law| law.exponent));
            }
            case.warn_all(&calibration.warnings);
            if report.suspect {
                say("warning", format!("{place}{WRONG}"));
                case.warn(WRONG);
            }
            Ok(())
        },
    )
}

fn write_grid(out: &mut dyn Write, columns: &[Column], rows: &[Vec<Cell>]) -> io::Result<()> {
    let grid = Grid::new(columns, rows);
    writeln!(out)?;
    grid.write_heading(out)?;
    rows.iter().try_for_each(|row| grid.write_row(out, row))
}

fn write_summary(
    out: &mut dyn Write,
    origin: &str,
    trials: &[Trial],
    calibration: &Calibration,
) -> io::Result<()> {
    let text = |text: &'static str| Cell::Text(text.into());
    let number = |value: f64| Cell::Number(round_to_digits(value, 4));
    let forces = TOTAL_FORCES.map(|outcome| Cell::Text(outcome.column().label.into()));
    writeln!(
        out,
        "Calibrated to {}",
        shearplane_tables::printable(origin)
    )?;

    let means = STAGES.map(|(_, forces)| {
        mean_errors(
            trials
                .iter()
                .zip(&calibration.trials)
                .map(move |(trial, report)| trial.errors(forces(report))),
        )
    });
    let errors = (0..3).filter_map(|axis| {
        let percents = means
            .iter()
            .map(|stage| Some(Cell::Number(100.0 * stage[axis]?)));
        [Some(forces[axis].clone())]
            .into_iter()
            .chain(percents)
            .collect()
    });
    let columns = [
        vec![Column::named("mean absolute error", "")],
        STAGES.map(|(stage, _)| Column::percent(stage, "")).to_vec(),
    ]
    .concat();
    write_grid(out, &columns, &errors.collect::<Vec<_>>())?;

    let constants = calibration.constants.iter().map(|constant| {
        vec![
            text(constant.key),
            number(constant.before),
            constant.after.map_or(text("held"), number),
        ]
    });
    write_grid(
        out,
        &["constant", "before", "after"].map(|name| Column::named(name, "")),
        &constants.collect::<Vec<_>>(),
    )?;

    let laws = [
        "cutting force: kc1.1, mc",
        "feed force: kf1.1, mf",
        "passive force: kp1.1, mp",
    ]
    .into_iter()
    .zip(calibration.kienzle);
    let laws = laws.filter_map(|(name, law)| {
        Some(vec![
            text(name),
            number(law?.specific_force.mpa()),
            Cell::Number((law?.exponent * 1e3).round() / 1e3),
        ])
    });
    let columns = [
        Column::named("Kienzle", ""),
        Column::quantity("k1.1", Dimension::Stress, ""),
        Column::named("m", ""),
    ];
    write_grid(out, &columns, &laws.collect::<Vec<_>>())
}

fn figure(trials: &[Trial], calibration: &Calibration) -> Figure {
    let panel = |axis: usize| {
        let points = |(stage, forces): Stage| {
            let pairs = trials.iter().zip(&calibration.trials);
            let pairs = pairs.filter_map(|(trial, report)| {
                Some(
                    [trial.measured()[axis]?, forces(report).components()[axis]]
                        .map(Force::newtons)
                        .into(),
                )
            });
            (stage.to_owned(), pairs.collect())
        };
        against_measured(&TOTAL_FORCES[axis].column(), STAGES.map(points).to_vec())
    };
    (0..3)
        .filter(|axis| trials.iter().any(|trial| trial.measured()[*axis].is_some()))
        .map(panel)
        .fold(Figure::new(""), Figure::panel)
}
