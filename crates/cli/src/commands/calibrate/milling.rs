//! Identifies the six milling coefficients from mean forces, and reports them.

use std::io::{self, Write};

use clap::ArgMatches;
use shearplane_materials::Material;
use shearplane_optimisation::{Identification, MillTrial, identify_milling};
use shearplane_plot::Figure;
use shearplane_tables::{Cell, Column, write_card};
use shearplane_units::Force;

use super::{deliver, give_up, measured, origin, read_rows, stem_of};
use crate::arguments::path;
use crate::commands::mill::{self, COEFFICIENTS, MEAN_FORCES};
use crate::commands::shared::MATERIAL;
use crate::failure::{CaseError, Failure, Status, say};
use crate::input::{Job, Source};
use crate::parameter::Outcome;
use crate::plots::{self, chart::against_measured};
use crate::report::write_file;

static FITTED_ERROR: Outcome = Outcome::percent("fitted_miss", "Error of the force vector");
static LEFT_OUT_ERROR: Outcome = Outcome::percent("left_out_miss", "Error of the force vector");

pub(super) fn calibrate(
    matches: &ArgMatches,
    mut source: Source,
    jobs: &[Job],
) -> Result<Status, Failure> {
    let (plot, mut material) = (plots::target(matches)?, None::<&Material>);
    let rows = read_rows(&source, jobs, |case, job| {
        material = material.or(case
            .has(&MATERIAL)
            .then(|| case.material(&MATERIAL))
            .transpose()?);
        let [feed, normal, axial] = MEAN_FORCES.map(|outcome| measured(&source, job, outcome));
        let both = feed?.zip(normal?).ok_or_else(|| {
            CaseError::Values(
                "mean_feed_force_n and mean_normal_force_n must both be measured".to_owned(),
            )
        })?;
        Ok(MillTrial::new(
            mill::engagement(case)?,
            both.0,
            both.1,
            axial?,
        )?)
    })?;
    let trials: Vec<MillTrial> = rows.iter().flatten().copied().collect();
    let found = identify_milling(&trials).map_err(|error| give_up(&source, jobs, &rows, error))?;
    let origin = origin(&source, trials.len());
    if found.coefficients.cutting()[..2]
        .iter()
        .any(|coefficient| coefficient.mpa() < 0.0)
    {
        say(
            "warning",
            "ktc or krc is negative; check the signs in --axes: in a slot, both the feed and the normal force are positive",
        );
    }

    if let Some(file) = plot {
        let panel = |axis: usize| {
            let points = trials
                .iter()
                .zip(&found.fitted)
                .filter_map(|(trial, fitted)| {
                    Some(
                        [trial.measured()[axis]?, fitted.components()[axis]]
                            .map(Force::newtons)
                            .into(),
                    )
                });
            against_measured(
                &MEAN_FORCES[axis].column(),
                vec![("fitted".to_owned(), points.collect())],
            )
        };
        plots::write(
            file,
            &(0..3).map(panel).fold(Figure::new(""), Figure::panel),
        )?;
    }
    if let Some(file) = path(matches, "output") {
        let with_material = |material: &Material| {
            let description = format!(
                "{}, with milling coefficients from {origin}",
                material.name()
            );
            material
                .clone()
                .with_milling_coefficients(found.coefficients, &origin)
                .renamed(&stem_of(file), &description)
                .to_toml()
        };
        write_file(
            file,
            material
                .map_or_else(|| found.coefficients.to_toml(&origin), with_material)
                .as_bytes(),
        )?;
    }

    let mut summary = Vec::new();
    write_summary(&mut summary, &origin, &found)?;
    source.schema.outcomes = [&MEAN_FORCES[..], &[&FITTED_ERROR, &LEFT_OUT_ERROR]].concat();
    deliver(
        matches,
        source,
        "linear",
        (jobs, &rows),
        &summary,
        |case, index, _| {
            mill::engagement(case)?;
            mill::show_coefficients(case, found.coefficients);
            MEAN_FORCES
                .iter()
                .zip(found.fitted[index].components())
                .for_each(|(outcome, force)| case.set(outcome, force));
            case.set(
                &FITTED_ERROR,
                100.0 * trials[index].error(found.fitted[index]),
            );
            case.set_some(
                &LEFT_OUT_ERROR,
                found.left_out[index].map(|forces| 100.0 * trials[index].error(forces)),
            );
            Ok(())
        },
    )
}

fn write_summary(out: &mut dyn Write, origin: &str, found: &Identification) -> io::Result<()> {
    writeln!(
        out,
        "Identified from {}",
        shearplane_tables::printable(origin)
    )?;
    let values = found
        .coefficients
        .cutting()
        .map(|stress| stress.mpa())
        .into_iter()
        .chain(found.coefficients.edge().map(|load| load.n_per_mm()));
    let columns = COEFFICIENTS
        .map(|parameter| Column::quantity(parameter.flag, parameter.dimension(), "Coefficients"));
    let mut entries: Vec<(Column, Cell)> =
        columns.into_iter().zip(values.map(Cell::Number)).collect();
    for (stage, error) in [
        ("fitted", Some(found.fitted_error)),
        ("left-out", found.left_out_error),
    ] {
        let percent = error.map_or(Cell::Empty, |error| Cell::Number(100.0 * error));
        entries.push((
            Column::percent(stage, "Mean error of the force vector"),
            percent,
        ));
    }
    write_card(out, entries.iter().map(|(column, cell)| (column, cell)))
}
