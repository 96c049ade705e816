//! Reads a row of a table as a straight, turning or drilling cut with its measurements.

use shearplane_optimisation::{Cut, Trial};

use super::drilling;
use super::rows::Rows;
use crate::case::Case;
use crate::catalogue::cut::{CHIP_THICKNESS, INTERFACE_TEMPERATURE};
use crate::catalogue::cut_kind::{CutKind, Fit};
use crate::catalogue::shared::{FLANK_FORCES, TOTAL_FORCES, work_material};
use crate::diagnostic::Diagnostic;
use crate::input::{Inputs, Job, Request, Source};
use crate::materials::Materials;
use crate::value::WorkMaterial;

/// A row of a table of straight, turning or drilling cuts.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct MeasuredCut {
    /// The workpiece material, at the row's hardness.
    pub material: WorkMaterial,
    /// The cut, and what was measured in it.
    pub trial: Trial,
    /// The heading and the cell of each column that is not read.
    pub labels: Vec<(String, String)>,
}

/// The rows of a table as `calibrate` reads them, for a fit of the caller's own.
///
/// # Errors
///
/// If the table is unusable, holds milling cuts, or has a row that cannot be read.
pub fn measured_cuts(
    inputs: &Inputs,
    materials: &Materials,
) -> Result<Vec<MeasuredCut>, Diagnostic> {
    let rows = Rows::open(Request {
        inputs,
        materials,
        listener: &|_| {},
    })?;
    let labels = |case: &Case<'_>, job: &Job| {
        let cell = |column| job.line.as_ref().map_or("", |line| line.row.cell(column));
        let passed = rows.source.binding.passed.iter();
        let unread = rows
            .source
            .schema
            .parameters
            .iter()
            .filter_map(|parameter| {
                Some((parameter.column().name, case.label(parameter)?.to_owned()))
            });
        passed
            .map(|(column, heading)| (heading.clone(), cell(*column).to_owned()))
            .chain(unread)
            .collect()
    };

    let read = rows.read(|case, job| {
        Ok(MeasuredCut {
            material: work_material(case)?,
            trial: trial(&rows.source, job, cut(rows.kind, case)?)?,
            labels: labels(case, job),
        })
    })?;
    (rows.jobs.iter().zip(read))
        .map(|(job, row)| row.map_err(|error| error.after(&rows.source.origin_of(job))))
        .collect()
}

pub(super) fn cut(kind: &CutKind, case: &mut Case<'_>) -> Result<Cut, Diagnostic> {
    match kind.fit {
        Fit::Forces(read) | Fit::ThrustAndTorque(read) => read(case),
        Fit::Coefficients => Err(Diagnostic::usage("wrong-kind", "these are milling cuts")),
    }
}

pub(super) fn trial(source: &Source<'_>, job: &Job, cut: Cut) -> Result<Trial, Diagnostic> {
    if let Cut::Drilling(cut) = cut {
        return drilling::trial(source, job, cut);
    }

    let [cutting, feed, passive] = TOTAL_FORCES.map(|outcome| source.measured(job, outcome));
    let cutting = cutting?.ok_or_else(|| {
        Diagnostic::error("blank-cell", "the cutting force was not measured")
            .about("measured-cutting-force")
    })?;
    let trial = Trial::new(cut, cutting, feed?, passive?)?;

    let [cutting, feed, passive] = FLANK_FORCES.map(|outcome| source.measured(job, outcome));
    let mut trial = trial.with_flank([cutting?, feed?, passive?])?;

    if let Some(thickness) = source.measured(job, &CHIP_THICKNESS)? {
        trial = trial.with_chip_thickness(thickness)?;
    }
    if let Some(temperature) = source.measured(job, &INTERFACE_TEMPERATURE)? {
        trial = trial.with_interface_temperature(temperature)?;
    }
    Ok(trial)
}
