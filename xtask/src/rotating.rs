//! The measured tables of milling and drilling, and the published milling coefficients.
//!
//! Each row is run through `mill` or `drill`, so that missing inputs take the same defaults as they
//! do for a user. The cut is then rebuilt from the resulting record.

use anyhow::{Context, Result};
use shearplane_forces::drilling::DrillingCut;
use shearplane_forces::geometry::{Cutter, Direction, MillEngagement, Tool, TwistDrill};
use shearplane_forces::materials::Material;
use shearplane_forces::milling::MillForces;
use shearplane_forces::units::{Angle, Force, Hardness, Length, Quantity, Speed, Stress};
use shearplane_operations::{Inputs, Materials, Record, find};
use shearplane_optimisation::{Dataset, MillObservation, MillReading, Trial};

use crate::workspace::root;

/// One table, and what its columns hold.
struct Table {
    /// The path under `fixtures`, without the extension.
    path: &'static str,
    /// The laboratory, unless the table has a column `laboratory`.
    laboratory: &'static str,
    /// Flags and values for the inputs that the table does not state.
    assumed: &'static [(&'static str, &'static str)],
    /// Whether the tool is poorly documented, or has a feature that is not modelled.
    is_doubtful: bool,
    /// Extracts the milling measurements from a record. `None` marks a drilling table.
    readings: Option<ReadingsOf>,
}

type ReadingsOf = fn(&Record) -> Option<Vec<MillReading>>;

const DEFAULTS: Table = Table {
    path: "",
    laboratory: "",
    assumed: &[],
    is_doubtful: false,
    readings: None,
};

const TABLES: &[Table] = &[
    Table {
        path: "measured/mill-ss304-wang-2025",
        laboratory: "Wang",
        readings: Some(|row| {
            let columns =
                ["feed", "normal", "axial"].map(|axis| format!("measured_mean_{axis}_force_n"));
            Some(vec![MillReading::MeanForce(forces(row, columns)?)])
        }),
        ..DEFAULTS
    },
    Table {
        path: "measured/mill-42crmo4-plodzien-2023",
        laboratory: "Płodzień",
        is_doubtful: true,
        readings: Some(|row| {
            let columns =
                ["feed", "normal", "axial"].map(|axis| format!("reported_{axis}_force_n"));
            Some(vec![MillReading::PeakForce(forces(row, columns)?)])
        }),
        ..DEFAULTS
    },
    Table {
        path: "measured/mill-ss321-reznicek-2023",
        laboratory: "Reznicek",
        assumed: &[("entering-angle", "15")],
        is_doubtful: true,
        readings: Some(|row| {
            let columns = ["x", "y", "z"].map(|axis| format!("max_f{axis}_n"));
            Some(vec![MillReading::PeakResultant(
                forces(row, columns)?.resultant(),
            )])
        }),
    },
    Table {
        path: "measured/mill-al7075-zylka-2023",
        laboratory: "Żyłka",
        // A cylindrical margin has no clearance angle, so it is modelled as a flank wear land.
        assumed: &[("column", "margin_width_um=wear")],
        is_doubtful: true,
        readings: Some(|row| {
            Some(vec![MillReading::MeanRadialResultant(quantity(
                row,
                "mean_resultant_xy_n",
            )?)])
        }),
    },
    Table {
        path: "handbook/milling-coefficients",
        assumed: &[("feed-per-tooth", "0.1"), ("depth", "2")],
        is_doubtful: true,
        readings: Some(|row| {
            let cutting = ["found_ktc", "found_krc", "found_kac"]
                .map(|column| quantity::<Stress>(row, column));
            Some(vec![MillReading::CuttingCoefficients(cutting)])
        }),
        ..DEFAULTS
    },
    Table {
        path: "handbook/milling-specific-force-budak-1994",
        laboratory: "Budak",
        readings: Some(|row| {
            Some(vec![MillReading::SpecificForce(
                quantity(row, "found_kt")?,
                quantity(row, "found_kr")?,
            )])
        }),
        ..DEFAULTS
    },
    Table {
        path: "measured/drill-42crmo4-krivokapic-2020",
        laboratory: "Krivokapić",
        is_doubtful: true,
        ..DEFAULTS
    },
    Table {
        path: "measured/drill-al2024-craciun-2024",
        laboratory: "Crăciun",
        ..DEFAULTS
    },
    Table {
        path: "measured/drill-aisi1040-gok-2013",
        laboratory: "Gök",
        is_doubtful: true,
        ..DEFAULTS
    },
];

/// The cuts of one mill or drill in one material.
#[derive(Clone)]
pub(crate) struct RotatingSet {
    pub(crate) table: &'static str,
    pub(crate) laboratory: String,
    pub(crate) material: Material,
    is_doubtful: bool,
    holes: Vec<Trial>,
    milling: Vec<MillObservation>,
}

impl RotatingSet {
    pub(crate) fn dataset(&self) -> Dataset {
        Dataset::new(&self.laboratory, self.material.clone())
            .with_trials(self.holes.iter().cloned())
            .with_milling(self.milling.iter().cloned())
            .with_doubtful_tool(self.is_doubtful)
    }

    /// The name and the relative error of each measured value, when it is predicted from
    /// `material`.
    pub(crate) fn errors(&self, material: &Material) -> Result<Vec<(&'static str, f64)>> {
        let mut errors = Vec::new();
        for observation in &self.milling {
            errors.extend(
                observation
                    .compare(material)?
                    .iter()
                    .map(|pair| (pair.name(), pair.error())),
            );
        }
        for hole in &self.holes {
            let [torque, thrust, _] = hole.errors(hole.predict(material)?.total());
            errors.extend(torque.map(|error| ("Torque", error)));
            errors.extend(thrust.map(|error| ("Thrust", error)));
        }
        Ok(errors)
    }
}

/// A quantity from a column of the record, which may have been copied from the table as text. The
/// number is taken in the quantity's workshop unit, such as mm or N.
pub(crate) fn quantity<Q: Quantity>(row: &Record, column: &str) -> Option<Q> {
    let number = row
        .number(column)
        .or_else(|| row.text(column)?.parse().ok());
    number.map(Q::from_workshop_unit)
}

fn forces(row: &Record, columns: [String; 3]) -> Option<MillForces> {
    let [feed, normal, axial] = columns.map(|column| quantity::<Force>(row, &column));
    Some(MillForces {
        feed: feed?,
        normal: normal?,
        axial: axial?,
    })
}

/// Runs an operation on a table in `fixtures`, and returns its records. A failed row is an error.
pub(crate) fn records(
    operation: &str,
    path: &str,
    assumed: &[(&str, &str)],
) -> Result<Vec<Record>> {
    let table = Inputs::new().with_table(root().join(format!("fixtures/{path}.csv")));
    let inputs = assumed
        .iter()
        .fold(table, |inputs, (flag, value)| inputs.with(flag, *value));
    let records = find(operation)?.run(&inputs, &Materials::new())?.records;
    if let Some(error) = records.iter().find_map(Record::error) {
        return Err(error.clone()).context(path.to_owned());
    }
    Ok(records)
}

pub(crate) fn read() -> Result<Vec<RotatingSet>> {
    let mut sets: Vec<RotatingSet> = Vec::new();
    for table in TABLES {
        let operation = if table.readings.is_some() {
            "mill"
        } else {
            "drill"
        };
        for row in records(operation, table.path, table.assumed)? {
            let laboratory = row.text("laboratory").unwrap_or(table.laboratory);
            let is_new =
                |set: &RotatingSet| set.table != table.path || set.laboratory != laboratory;
            if sets.last().is_none_or(is_new) {
                sets.push(RotatingSet {
                    table: table.path,
                    laboratory: laboratory.to_owned(),
                    material: material(&row)?,
                    is_doubtful: table.is_doubtful,
                    holes: Vec::new(),
                    milling: Vec::new(),
                });
            }
            let set = sets.last_mut().context("a row has no set")?;
            match table.readings {
                Some(readings) => {
                    let readings = readings(&row)
                        .with_context(|| format!("{} lacks a measurement", table.path))?;
                    set.milling.push(milling_cut(&row, readings)?);
                }
                None => set.holes.push(hole(&row)?),
            }
        }
    }
    Ok(sets)
}

fn input<Q: Quantity>(row: &Record, column: &str) -> Result<Q> {
    quantity(row, column).with_context(|| format!("a record has no {column}"))
}

fn material(row: &Record) -> Result<Material> {
    let grade = Material::built_in(row.text("material").context("a row has no material")?)?;
    let hardness: Hardness = input(row, "hardness_hv")?;
    Ok(if hardness == grade.hardness() {
        grade.clone()
    } else {
        grade.with_hardness(hardness)?
    })
}

fn with_edge(tool: Tool, row: &Record) -> Result<Tool> {
    Ok(tool
        .with_edge_radius(input(row, "edge_radius_mm")?)?
        .with_wear(input(row, "wear_mm")?)?)
}

fn milling_cut(row: &Record, readings: Vec<MillReading>) -> Result<MillObservation> {
    let teeth: f64 = input(row, "teeth")?;
    let cutter = Cutter::new(
        input(row, "diameter_mm")?,
        teeth as usize,
        input(row, "helix_deg")?,
    )?
    .with_corner_radius(input(row, "corner_radius_mm")?)?
    .with_entering_angle(input(row, "entering_angle_deg")?)?;
    let direction = if row.text("direction") == Some("up") {
        Direction::Up
    } else {
        Direction::Down
    };
    let cut = MillEngagement::new(
        cutter,
        input(row, "feed_per_tooth_mm")?,
        input(row, "depth_mm")?,
        input(row, "radial_depth_mm")?,
        direction,
    )?;
    let tool = with_edge(
        Tool::new(input(row, "rake_deg")?, input(row, "clearance_deg")?)?,
        row,
    )?;
    Ok(MillObservation::new(
        cut,
        input(row, "speed_m_min")?,
        tool,
        readings,
    ))
}

fn hole(row: &Record) -> Result<Trial> {
    let drill = TwistDrill::builder(input(row, "diameter_mm")?)
        .point_angle(input::<Angle>(row, "point_angle_deg")?)
        .helix(input(row, "helix_deg")?)
        .web_thickness(input::<Length>(row, "web_thickness_mm")?)
        .build()?;
    let speed: Speed = input(row, "speed_m_min")?;
    let cut = DrillingCut::new(
        drill,
        with_edge(Tool::DEFAULT, row)?,
        speed,
        input(row, "feed_mm")?,
    )?;
    Ok(Trial::drilling(
        cut,
        quantity(row, "measured_thrust_n"),
        quantity(row, "measured_torque_nm"),
    )?)
}
