//! Identifies the six milling coefficients from mean forces.

use shearplane_figures::{Figure, identification, parity};
use shearplane_materials::MillingCoefficients;
use shearplane_optimisation::{Identification, MillTrial, identify_milling};
use shearplane_tables::{Cell, Column};
use shearplane_units::Dimension;

use super::rows::{Rows, same_material};
use crate::case::Case;
use crate::catalogue::mill::{self, COEFFICIENTS, MEAN_FORCES};
use crate::catalogue::shared::MATERIAL;
use crate::declaration::Outcome;
use crate::diagnostic::{Diagnostic, Severity};
use crate::input::{Job, Request, Source};
use crate::listing::Listing;
use crate::report::{Calibrated, Product, Report, Summary};

static FITTED_ERROR: Outcome = Outcome::percent("fitted_miss", "Error of the force vector")
    .labelled("fitted error")
    .means("Relative error of the mean force vector with the identified coefficients");
static LEFT_OUT_ERROR: Outcome = Outcome::percent("left_out_miss", "Error of the force vector")
    .labelled("left-out error")
    .means("Relative error of the mean force vector when this row is left out of the fit");

const fn standard_error(stem: &'static str, dimension: Dimension) -> Outcome {
    Outcome::new(stem, dimension, "Standard errors").unmeasurable()
}

static STANDARD_ERRORS: &[&Outcome] = &[
    &standard_error("ktc_standard_error", Dimension::Stress)
        .means("Standard error of the tangential cutting coefficient ktc"),
    &standard_error("krc_standard_error", Dimension::Stress)
        .means("Standard error of the radial cutting coefficient krc"),
    &standard_error("kac_standard_error", Dimension::Stress)
        .means("Standard error of the axial cutting coefficient kac"),
    &standard_error("kte_standard_error", Dimension::ForcePerLength)
        .means("Standard error of the tangential edge coefficient kte"),
    &standard_error("kre_standard_error", Dimension::ForcePerLength)
        .means("Standard error of the radial edge coefficient kre"),
    &standard_error("kae_standard_error", Dimension::ForcePerLength)
        .means("Standard error of the axial edge coefficient kae"),
];

pub(super) fn outcomes() -> Vec<&'static Outcome> {
    [
        &MEAN_FORCES[..],
        &[&FITTED_ERROR, &LEFT_OUT_ERROR],
        STANDARD_ERRORS,
    ]
    .concat()
}

pub(super) fn calibrate(rows: Rows<'_>, request: Request<'_>) -> Result<Report, Diagnostic> {
    let mut material = rows.commonest_material();
    let read = rows.read(|case, job| {
        if case.has(&MATERIAL) {
            same_material(&mut material, &case.material(&MATERIAL)?)?;
        }
        trial(&rows.source, job, case)
    })?;
    let trials: Vec<MillTrial> = read.iter().flatten().copied().collect();

    let identified = identify_milling(&trials)
        .map_err(|error| rows.give_up(&read, error.into(), request.listener))?;
    for warning in &identified.warnings {
        (request.listener)(Diagnostic::of(Severity::Warning, warning));
    }

    let fill = |case: &mut Case<'_>, index: usize| {
        mill::engagement(case)?;
        mill::show_coefficients(case, identified.coefficients);
        for (outcome, force) in MEAN_FORCES
            .iter()
            .zip(identified.fitted[index].components())
        {
            case.set(outcome, force);
        }

        let percent_error = |forces| 100.0 * trials[index].error(forces);
        case.set(&FITTED_ERROR, percent_error(identified.fitted[index]));
        case.set_some(
            &LEFT_OUT_ERROR,
            identified.left_out[index].map(percent_error),
        );
        for (outcome, error) in STANDARD_ERRORS.iter().zip(
            identified
                .standard_errors
                .into_iter()
                .flat_map(coefficient_values),
        ) {
            case.set_cell(outcome, Cell::Number(error));
        }
        Ok(())
    };
    let origin = rows.origin(trials.len());
    let mut report = rows.report(
        &read,
        "linear",
        &outcomes(),
        summary(&origin, &identified),
        fill,
    );
    report.figure = request
        .inputs
        .wants_figure
        .then(|| figure(&trials, &identified));

    report.calibrated = Some(Calibrated(match material {
        Some(material) => Product::Material {
            description: format!(
                "{}, with milling coefficients from {origin}",
                material.name()
            ),
            material: Box::new(
                (*material)
                    .clone()
                    .with_milling_coefficients(identified.coefficients, &origin),
            ),
        },
        None => Product::Coefficients {
            coefficients: identified.coefficients,
            source: origin,
        },
    }));
    Ok(report)
}

fn trial(source: &Source<'_>, job: &Job, case: &mut Case<'_>) -> Result<MillTrial, Diagnostic> {
    let [feed, normal, axial] = MEAN_FORCES.map(|outcome| source.measured(job, outcome));
    let (feed, normal) = feed?.zip(normal?).ok_or_else(|| {
        let message = "mean_feed_force_n and mean_normal_force_n must both be measured";
        Diagnostic::error("blank-cell", message).about("measured-mean-feed-force")
    })?;
    Ok(MillTrial::new(
        mill::engagement(case)?,
        feed,
        normal,
        axial?,
    )?)
}

/// The six values in their workshop units, in the order of [`COEFFICIENTS`].
fn coefficient_values(coefficients: MillingCoefficients) -> impl Iterator<Item = f64> {
    let cutting = coefficients.cutting().map(|stress| stress.mpa());
    cutting
        .into_iter()
        .chain(coefficients.edge().map(|load| load.n_per_mm()))
}

fn summary(origin: &str, identified: &Identification) -> Summary {
    let mut values = Listing::default();
    for (parameter, value) in COEFFICIENTS
        .iter()
        .zip(coefficient_values(identified.coefficients))
    {
        let column = Column::quantity(parameter.flag, parameter.dimension(), "Coefficients");
        values = values.with_cells(column, [Cell::Number(value)]);
    }
    for (outcome, error) in STANDARD_ERRORS.iter().zip(
        identified
            .standard_errors
            .into_iter()
            .flat_map(coefficient_values),
    ) {
        values = values.with_cells(outcome.column(), [Cell::Number(error)]);
    }
    for (stage, error) in [
        ("fitted", Some(identified.fitted_error)),
        ("left-out", identified.left_out_error),
    ] {
        let percent = error.map_or(Cell::Empty, |error| Cell::Number(100.0 * error));
        values = values.with_cells(
            Column::percent(stage, "Mean error of the force vector"),
            [percent],
        );
    }

    Summary {
        title: format!("Identified from {origin}"),
        values,
        ..Summary::default()
    }
}

fn figure(trials: &[MillTrial], identified: &Identification) -> Figure {
    let figure = parity::figure((0..3).map(|axis| {
        let points = trials
            .iter()
            .zip(&identified.fitted)
            .filter_map(|(trial, fitted)| {
                Some((
                    trial.measured()[axis]?.newtons(),
                    fitted.components()[axis].newtons(),
                ))
            });
        (
            MEAN_FORCES[axis].column(),
            vec![("fitted".to_owned(), points.collect())],
        )
    }));
    let measured: Vec<_> = trials
        .iter()
        .map(|trial| (trial.cut().feed_per_tooth(), trial.measured()))
        .collect();
    let line = identified.line(trials);
    figure.panel(identification::panel(
        &measured,
        line.as_ref().map_or(&[], |line| &line[..]),
    ))
}
