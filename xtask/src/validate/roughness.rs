//! The roughness of turned surfaces, with each study left out of the floor's fit.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use shearplane_forces::geometry::Tool;
use shearplane_forces::units::{Length, Speed};
use shearplane_forces::{Finish, Insert, TurningCut};

use super::errors::cell;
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
                .map(|(_, other)| mean_miss(other, *floor))
                .sum::<f64>()
        };
        let floors = (10..150).map(|hundredths| f64::from(hundredths) / 100.0);
        let floor = floors
            .min_by(|one, other| cost(one).total_cmp(&cost(other)))
            .unwrap_or(0.0);

        let is_smoother = |surface: &&Surface| surface.measured_um <= surface.finish.high.um();
        let smoother = surfaces.iter().filter(is_smoother).count() as f64 / surfaces.len() as f64;
        let factor = |floor| format!("{:.2}", mean_miss(surfaces, floor).exp());
        vec![
            name.clone(),
            surfaces.len().to_string(),
            factor(floor),
            factor(0.0),
            cell([Some(smoother)]),
        ]
    };
    Ok(studies.iter().map(row).collect())
}

/// The mean size of the logarithm of predicted over measured, with this floor in µm.
fn mean_miss(surfaces: &[Surface], floor: f64) -> f64 {
    let miss = |surface: &Surface| {
        (surface.finish.ideal.um().hypot(floor) / surface.measured_um)
            .ln()
            .abs()
    };
    surfaces.iter().map(miss).sum::<f64>() / surfaces.len() as f64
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

        // Neither the speed nor the depth changes the finish.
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
