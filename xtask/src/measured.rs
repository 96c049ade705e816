//! Measured tables, in the clean form of those in `fixtures/measured`.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result};
use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::units::Quantity;
use shearplane_forces::{Insert, OrthogonalCut, TurningCut};
use shearplane_optimisation::{Cut, Trial};

use crate::workspace::{files, root};

/// Tables whose tools are not described well enough to fit to. Shaturov's two inserts differ in
/// force by a third, through a groove that the table has no column for.
const NOT_FITTED: [&str; 1] = ["turn-c45-shaturov-2020"];

#[derive(Clone)]
pub(crate) struct Table {
    pub(crate) name: String,
    /// `None` where no built-in material is meant.
    pub(crate) material: Option<&'static Material>,
    pub(crate) trials: Vec<Trial>,
    /// The insert of each trial, where the table names one.
    pub(crate) inserts: Vec<String>,
    /// Whether it is in the repository, so that its rows may be plotted.
    pub(crate) is_fixture: bool,
    /// Whether the built-in constants may be fitted to it.
    pub(crate) is_fitted: bool,
}

/// The `orthogonal-…` and `turn-…` tables of the fixtures, then the further ones in `folder`.
pub(crate) fn tables(folder: Option<&Path>) -> Result<Vec<Table>> {
    let fixtures = root().join("fixtures/measured");
    let mut tables: Vec<Table> = Vec::new();
    for folder in [Some(fixtures.as_path()), folder].into_iter().flatten() {
        for file in files(folder)?
            .iter()
            .filter(|file| file.extension().is_some_and(|ending| ending == "csv"))
        {
            let name = file
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned();
            if (name.starts_with("orthogonal-") || name.starts_with("turn-"))
                && tables.iter().all(|known| known.name != name)
            {
                tables.push(
                    read(file, name, folder == fixtures)
                        .with_context(|| file.display().to_string())?,
                );
            }
        }
    }
    Ok(tables)
}

fn read(file: &Path, name: String, is_fixture: bool) -> Result<Table> {
    let rows = csv::Reader::from_path(file)?
        .deserialize()
        .map(|row| row.map(Row))
        .collect::<Result<Vec<_>, _>>()?;
    let material = rows
        .first()
        .and_then(|row| row.0.get("material"))
        .and_then(|name| Material::built_in(name).ok());
    let trials = rows
        .iter()
        .enumerate()
        .map(|(index, row)| row.trial().with_context(|| format!("row {}", index + 1)));
    let inserts = rows
        .iter()
        .filter_map(|row| row.0.get("insert").cloned())
        .collect();
    Ok(Table {
        is_fitted: !NOT_FITTED.contains(&name.as_str()),
        name,
        material,
        trials: trials.collect::<Result<_>>()?,
        inserts,
        is_fixture,
    })
}

struct Row(HashMap<String, String>);

impl Row {
    fn optional<Q: Quantity>(&self, column: &str) -> Result<Option<Q>> {
        let cell = self.0.get(column).filter(|cell| !cell.is_empty());
        cell.map(|cell| {
            cell.parse()
                .map(Q::from_workshop_unit)
                .with_context(|| column.to_owned())
        })
        .transpose()
    }

    fn get<Q: Quantity>(&self, column: &str) -> Result<Q> {
        self.optional(column)?
            .with_context(|| format!("{column} is missing"))
    }

    fn or<Q: Quantity>(&self, column: &str, default: Q) -> Result<Q> {
        Ok(self.optional(column)?.unwrap_or(default))
    }

    fn trial(&self) -> Result<Trial> {
        let (usual, tip) = (Tool::DEFAULT, Insert::DEFAULT);
        let in_micrometres = self
            .optional::<f64>("edge_radius_um")?
            .map(|radius| Quantity::from_workshop_unit(radius / 1000.0));
        let tool = Tool::new(
            self.or("rake_deg", usual.rake())?,
            self.or("clearance_deg", usual.clearance())?,
        )?
        .with_inclination(self.or("inclination_deg", usual.inclination())?)?
        .with_edge_radius(self.or(
            "edge_radius_mm",
            in_micrometres.unwrap_or(usual.edge_radius()),
        )?)?
        .with_chamfer(
            self.or("chamfer_width_mm", usual.chamfer_width())?,
            self.or("chamfer_angle_deg", usual.chamfer_angle())?,
        )?
        .with_wear(self.or("wear_mm", usual.wear())?)?;
        let speed = self.get("speed_m_min")?;
        let cut = match self.optional("thickness_mm")? {
            Some(thickness) => Cut::Straight(OrthogonalCut::new(
                tool,
                speed,
                thickness,
                self.get("width_mm")?,
            )?),
            None => {
                let insert = Insert {
                    entering_angle: self.or("entering_angle_deg", tip.entering_angle)?,
                    minor_angle: self.or("minor_angle_deg", tip.minor_angle)?,
                    nose_radius: self.or("nose_radius_mm", tip.nose_radius)?,
                };
                Cut::Turning(TurningCut::new(
                    tool,
                    insert,
                    speed,
                    self.get("feed_mm")?,
                    self.get("depth_mm")?,
                )?)
            }
        };
        let (feed, passive) = (
            self.optional("measured_feed_force_n")?,
            self.optional("measured_passive_force_n")?,
        );
        let trial = Trial::new(cut, self.get("measured_cutting_force_n")?, feed, passive)?;
        Ok(self
            .optional("measured_chip_thickness_mm")?
            .map_or(Ok(trial.clone()), |thickness| {
                trial.with_chip_thickness(thickness)
            })?)
    }
}
