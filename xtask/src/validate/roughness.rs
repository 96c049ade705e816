//! Cross-validates the roughness of turned surfaces. The roughness floor, which is added in
//! quadrature to the kinematic Ra, is fitted with each study left out in turn.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use shearplane_forces::geometry::Tool;
use shearplane_forces::units::{Length, Speed};
use shearplane_forces::{Finish, Insert, TurningCut};

use super::errors::percent_cell;
use super::tables::Rows;
use crate::measured;

const TABLE: &str = "roughness-turning";

struct Surface {
    finish: Finish,
    measured_um: f64,
}

pub(super) fn rows(folder: Option<&Path>) -> Result<Rows> {
    let Some(file) = measured::find(TABLE, folder) else {
        return Ok(Rows::new());
    };
    let studies = read(&file)?;

    let row = |(name, surfaces): (&String, &Vec<Surface>)| {
        let others = || studies.iter().filter(|(other, _)| *other != name);
        let cost = |floor: &f64| {
            others()
                .map(|(_, other)| mean_log_error(other, *floor))
                .sum::<f64>()
        };
        // A grid search over floors from 0.10 to 1.49 µm.
        let floors = (10..150).map(|hundredths| f64::from(hundredths) / 100.0);
        let floor = floors
            .min_by(|one, other| cost(one).total_cmp(&cost(other)))
            .unwrap_or(0.0);

        let is_smoother = |surface: &&Surface| surface.measured_um <= surface.finish.high.um();
        let smoother = surfaces.iter().filter(is_smoother).count() as f64 / surfaces.len() as f64;
        let factor = |floor| format!("{:.2}", mean_log_error(surfaces, floor).exp());
        vec![
            name.clone(),
            surfaces.len().to_string(),
            factor(floor),
            factor(0.0),
            percent_cell([Some(smoother)]),
        ]
    };
    Ok(studies.iter().map(row).collect())
}

/// The mean of |ln(predicted Ra / measured Ra)|, for a roughness floor in µm.
fn mean_log_error(surfaces: &[Surface], floor: f64) -> f64 {
    let log_error = |surface: &Surface| {
        (surface.finish.ideal.um().hypot(floor) / surface.measured_um)
            .ln()
            .abs()
    };
    surfaces.iter().map(log_error).sum::<f64>() / surfaces.len() as f64
}

fn read(file: &Path) -> Result<BTreeMap<String, Vec<Surface>>> {
    let mut studies: BTreeMap<String, Vec<Surface>> = BTreeMap::new();
    for row in csv::Reader::from_path(file)?.deserialize() {
        let row: BTreeMap<String, String> = row?;
        let text = |column: &str| {
            row.get(column)
                .with_context(|| format!("{TABLE} has no {column}"))
        };
        let number = |column: &str| -> Result<f64> { Ok(text(column)?.parse()?) };

        // The predicted roughness depends on neither speed nor depth of cut, so both are arbitrary.
        let insert = Insert {
            nose_radius: Length::from_mm(number("nose_radius_mm")?),
            ..Insert::DEFAULT
        };
        let feed = Length::from_mm(number("feed_mm")?);
        let cut = TurningCut::new(
            Tool::DEFAULT,
            insert,
            Speed::from_m_per_min(100.0),
            feed,
            Length::from_mm(1.0),
        )?;

        let surface = Surface {
            finish: cut.finish(),
            measured_um: number("measured_ra_um")?,
        };
        studies
            .entry(text("study")?.clone())
            .or_default()
            .push(surface);
    }
    Ok(studies)
}
