//! Calibrates a material to straight cuts, turning cuts or drilled holes.

use shearplane_forces::Model;
use shearplane_optimisation::{CalibrationError, Trial};
use shearplane_units::Coded;

use super::drilling;
use super::material_summary::{figure, summary};
use super::rows::{Rows, same_material};
use super::trials::{cut, trial};
use crate::case::Case;
use crate::catalogue::cut_kind::Fit;
use crate::catalogue::shared::{
    CUTTING_FORCE, MATERIAL, STATE, TOTAL_FORCES, set_forces, work_material,
};
use crate::declaration::{Components, Outcome, outcomes};
use crate::diagnostic::{Diagnostic, Severity};
use crate::input::Request;
use crate::report::{Calibrated, Product, Report};

outcomes! {
    "Before calibration" {
        /// Cutting force predicted before the calibration
        CUTTING_BEFORE: "cutting_force_before", Force;
        /// Feed force predicted before the calibration
        FEED_BEFORE: "feed_force_before", Force;
        /// Passive force predicted before the calibration
        PASSIVE_BEFORE: "passive_force_before", Force;
    }
    "Leave-one-out prediction" {
        /// Cutting force predicted by a calibration without this row
        CUTTING_LEFT_OUT: "cutting_force_left_out", Force;
        /// Feed force predicted by a calibration without this row
        FEED_LEFT_OUT: "feed_force_left_out", Force;
        /// Passive force predicted by a calibration without this row
        PASSIVE_LEFT_OUT: "passive_force_left_out", Force;
    }
    "Kienzle" {
        /// Kienzle's specific cutting force, for an uncut chip of 1 mm by 1 mm
        KC11: "kc11", Stress;
        /// Kienzle's exponent of the uncut chip thickness for the cutting force
        MC: "mc", Ratio;
        /// Kienzle's specific feed force, for an uncut chip of 1 mm by 1 mm
        KF11: "kf11", Stress;
        /// Kienzle's exponent of the uncut chip thickness for the feed force
        MF: "mf", Ratio;
        /// Kienzle's specific passive force, for an uncut chip of 1 mm by 1 mm
        KP11: "kp11", Stress;
        /// Kienzle's exponent of the uncut chip thickness for the passive force
        MP: "mp", Ratio;
    }
}
static BEFORE: Components = [&CUTTING_BEFORE, &FEED_BEFORE, &PASSIVE_BEFORE];
static LEFT_OUT: Components = [&CUTTING_LEFT_OUT, &FEED_LEFT_OUT, &PASSIVE_LEFT_OUT];
static KIENZLE: [[&Outcome; 2]; 3] = [[&KC11, &MC], [&KF11, &MF], [&KP11, &MP]];

pub(super) fn outcomes() -> Vec<&'static Outcome> {
    [
        &TOTAL_FORCES[..],
        &BEFORE,
        &LEFT_OUT,
        KIENZLE.as_flattened(),
        &[&STATE],
    ]
    .concat()
}

pub(super) fn calibrate(rows: Rows<'_>, request: Request<'_>) -> Result<Report, Diagnostic> {
    let is_drilling = matches!(rows.kind.fit, Fit::ThrustAndTorque(_));
    if !is_drilling && rows.source.column_measuring(&CUTTING_FORCE).is_none() {
        let cause = "no column holds the measured cutting force; \
                     name one `measured_cutting_force_n`, `Fc` or `Pz`";
        return Err(Diagnostic::usage("missing-input", cause)
            .about("measured-cutting-force")
            .at(rows.table_name()));
    }

    let unmeasured = drilling::COMPONENTS
        .iter()
        .find(|outcome| rows.source.column_measuring(outcome).is_none());
    if let Some(outcome) = unmeasured.filter(|_| is_drilling) {
        let message = format!("no column holds the {}, so it is not fitted", outcome.stem);
        (request.listener)(
            rows.source
                .with_ignored_columns(Diagnostic::warning("missing-input", message)),
        );
    }

    let kind = rows.kind;
    let mut grade = rows.commonest_material();
    let mut start = None;
    let read = rows.read(|case, job| {
        let material = work_material(case)?;
        let cut = cut(kind, case)?;
        // Rows that differ only in hardness are of one material.
        same_material(&mut grade, &case.material(&MATERIAL)?)?;
        start.get_or_insert_with(|| material.clone());
        cut.predict(&material, Model::Auto)?;
        Ok(trial(&rows.source, job, cut)?.with_hardness(material.hardness()))
    })?;
    let trials: Vec<Trial> = read.iter().flatten().cloned().collect();
    let give_up = |cause| rows.give_up(&read, cause, request.listener);
    let start = start.ok_or_else(|| give_up(Diagnostic::error("no-rows", "no row can be used")))?;

    let origin = format!(
        "{}, starting from {}",
        rows.origin(trials.len()),
        start.name()
    );
    let calibration = shearplane_optimisation::calibrate(&start, &trials, &origin).map_err(
        |error| match error {
            CalibrationError::OutOfReach if is_drilling => give_up(Diagnostic::error(
                error.code(),
                "the torques are far from any that this material could give; check their unit, \
                 as in `torque [Ncm]`",
            )),
            _ => give_up(error.into()),
        },
    )?;
    for warning in &calibration.warnings {
        (request.listener)(Diagnostic::of(Severity::Warning, warning));
    }
    let good_jobs = rows.jobs.iter().zip(&read).filter(|(_, row)| row.is_ok());
    for ((job, _), report) in good_jobs.zip(&calibration.trials) {
        if let Some(warning) = report.warning() {
            (request.listener)(
                Diagnostic::of(Severity::Warning, &warning).after(&rows.source.origin_of(job)),
            );
        }
    }

    let fill = |case: &mut Case<'_>, index: usize| {
        let report = calibration.trials[index];
        work_material(case)?;
        cut(kind, case)?;
        if is_drilling {
            drilling::fill(case, &trials[index], &report);
        } else {
            set_forces(case, &TOTAL_FORCES, report.after);
            set_forces(case, &BEFORE, report.before);
            set_forces(case, &LEFT_OUT, report.left_out);
        }
        for ([stress, exponent], law) in KIENZLE.iter().zip(calibration.kienzle) {
            case.set_some(stress, law.map(|law| law.specific_force));
            case.set_some(exponent, law.map(|law| law.exponent));
        }
        case.warn_all(&calibration.warnings);
        case.warn_all(&report.warning());
        Ok(())
    };
    let (components, outcomes) = match is_drilling {
        true => (drilling::COMPONENTS, drilling::outcomes()),
        false => (&TOTAL_FORCES[..], outcomes()),
    };
    let summary = summary(&origin, components, &trials, &calibration);
    let description = summary.title.clone();

    let mut report = rows.report(&read, "auto", &outcomes, summary, fill);
    report.figure = request
        .inputs
        .wants_figure
        .then(|| figure(components, &trials, &calibration));
    report.calibrated = Some(Calibrated(Product::Material {
        material: Box::new(calibration.material),
        description,
    }));
    Ok(report)
}
