//! Mills and drills from the material alone, against measured tables and handbooks.

use anyhow::{Context, Result};
use shearplane_operations::{Inputs, Materials, Record, find};

use super::errors::{cell, mean_size};
use super::tables::Rows;
use crate::workspace::root;

/// One result of one table, set against what was measured.
struct Check {
    /// In `fixtures`.
    table: &'static str,
    operation: &'static str,
    /// What the table does not state.
    assumed: &'static [(&'static str, &'static str)],
    result: &'static str,
    /// The columns of the components of the prediction, and of the measurement.
    predicted: &'static [&'static str],
    measured: Measured,
}

enum Measured {
    /// The error is the length of the difference.
    Vector(&'static [&'static str]),
    /// The error is the difference of the lengths.
    Size(&'static [&'static str]),
    Formula(fn(&Record) -> Option<f64>),
}

const MEANS: [&str; 3] = [
    "mean_feed_force_n",
    "mean_normal_force_n",
    "mean_axial_force_n",
];
const MEASURED_MEANS: [&str; 3] = [
    "measured_mean_feed_force_n",
    "measured_mean_normal_force_n",
    "measured_mean_axial_force_n",
];
const PEAKS: [&str; 3] = [
    "peak_feed_force_n",
    "peak_normal_force_n",
    "peak_axial_force_n",
];

const WANG: Check = Check {
    table: "measured/mill-ss304-wang-2025",
    operation: "mill",
    assumed: &[],
    result: "Mean force, its size",
    predicted: &MEANS,
    measured: Measured::Size(&MEASURED_MEANS),
};
const PLODZIEN: Check = Check {
    table: "measured/mill-42crmo4-plodzien-2023",
    result: "Peak force",
    predicted: &PEAKS,
    measured: Measured::Size(&[
        "reported_feed_force_n",
        "reported_normal_force_n",
        "reported_axial_force_n",
    ]),
    ..WANG
};
const ZYLKA: Check = Check {
    table: "measured/mill-al7075-zylka-2023",
    predicted: &["mean_feed_force_n", "mean_normal_force_n"],
    measured: Measured::Size(&["mean_resultant_xy_n"]),
    ..WANG
};
const TORQUE: Check = Check {
    table: "measured/drill-al2024-craciun-2024",
    operation: "drill",
    assumed: &[],
    result: "Torque",
    predicted: &["torque_nm"],
    measured: Measured::Size(&["measured_torque_nm"]),
};
const THRUST: Check = Check {
    result: "Thrust",
    predicted: &["thrust_n"],
    measured: Measured::Size(&["measured_thrust_n"]),
    ..TORQUE
};
const TUNGALOY: Check = Check {
    table: "handbook/drill-constants-tungaloy",
    assumed: &[("diameter", "10,20"), ("feed", "0.1,0.25"), ("speed", "20")],
    measured: Measured::Formula(catalogue_torque),
    ..TORQUE
};
const KTC: Check = Check {
    table: "handbook/milling-coefficients",
    assumed: &[("feed-per-tooth", "0.1"), ("depth", "2"), ("rake", "10")],
    result: "ktc",
    predicted: &["ktc_mpa"],
    measured: Measured::Size(&["found_ktc"]),
    ..WANG
};

const CHECKS: [Check; 15] = [
    WANG,
    Check {
        result: "Mean force, as a vector",
        measured: Measured::Vector(&MEASURED_MEANS),
        ..WANG
    },
    PLODZIEN,
    Check {
        table: "measured/mill-ss321-reznicek-2023",
        assumed: &[("entering-angle", "15")],
        measured: Measured::Size(&["max_fx_n", "max_fy_n", "max_fz_n"]),
        ..PLODZIEN
    },
    ZYLKA,
    Check {
        result: "Peak force",
        predicted: &["peak_force_n"],
        measured: Measured::Size(&["filtered_peak_resultant_xy_n"]),
        ..ZYLKA
    },
    KTC,
    Check {
        result: "krc",
        predicted: &["krc_mpa"],
        measured: Measured::Size(&["found_krc"]),
        ..KTC
    },
    Check {
        result: "kac",
        predicted: &["kac_mpa"],
        measured: Measured::Size(&["found_kac"]),
        ..KTC
    },
    Check {
        table: "measured/drill-42crmo4-krivokapic-2020",
        ..TORQUE
    },
    TORQUE,
    THRUST,
    Check {
        table: "measured/drill-aisi1040-gok-2013",
        ..THRUST
    },
    TUNGALOY,
    Check {
        result: "Thrust",
        predicted: &["thrust_n"],
        measured: Measured::Formula(catalogue_thrust),
        ..TUNGALOY
    },
];

fn number(record: &Record, column: &str) -> Option<f64> {
    record
        .number(column)
        .or_else(|| record.text(column)?.parse().ok())
}

fn catalogue_torque(record: &Record) -> Option<f64> {
    let per_square = (0.630 + 16.84 * number(record, "feed_mm")?) / 100.0;
    Some(number(record, "factor")? * number(record, "diameter_mm")?.powi(2) * per_square)
}

fn catalogue_thrust(record: &Record) -> Option<f64> {
    let per_diameter = 570.0 * number(record, "feed_mm")?.powf(0.85);
    Some(number(record, "factor")? * number(record, "diameter_mm")? * per_diameter)
}

fn length(components: impl IntoIterator<Item = f64>) -> f64 {
    components.into_iter().fold(0.0, f64::hypot)
}

impl Check {
    fn error(&self, record: &Record) -> Option<f64> {
        let numbers = |columns: &[&str]| {
            columns
                .iter()
                .map(|column| number(record, column))
                .collect::<Option<Vec<f64>>>()
        };
        let predicted = numbers(self.predicted)?;
        Some(match self.measured {
            Measured::Size(columns) => length(predicted) / length(numbers(columns)?) - 1.0,
            Measured::Formula(formula) => length(predicted) / formula(record)? - 1.0,
            Measured::Vector(columns) => {
                let measured = numbers(columns)?;
                length(
                    predicted
                        .iter()
                        .zip(&measured)
                        .map(|(ours, theirs)| ours - theirs),
                ) / length(measured)
            }
        })
    }

    fn errors(&self) -> Result<Vec<f64>> {
        let table = Inputs::new().with_table(root().join(format!("fixtures/{}.csv", self.table)));
        let inputs =
            (self.assumed.iter()).fold(table, |inputs, (flag, value)| inputs.with(flag, *value));
        let records = find(self.operation)?
            .run(&inputs, &Materials::new())?
            .records;
        if let Some(error) = records.iter().find_map(Record::error) {
            return Err(error.clone()).context(self.table);
        }
        Ok(records
            .iter()
            .filter_map(|record| self.error(record))
            .collect())
    }
}

pub(super) fn rows() -> Result<Rows> {
    let row = |check: &Check| {
        let errors = check.errors()?;
        let bias = errors.iter().sum::<f64>() / errors.len() as f64;
        Ok(vec![
            format!("`{}`", check.table.trim_start_matches("measured/")),
            check.result.to_owned(),
            errors.len().to_string(),
            cell([mean_size(errors)]),
            cell([(!matches!(check.measured, Measured::Vector(_))).then_some(bias)]),
        ])
    };
    CHECKS.iter().map(row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mills_and_drills_stay_near_their_measurements() {
        for (check, bound) in [
            (WANG, 0.2),
            (PLODZIEN, 0.2),
            (KTC, 0.3),
            (TORQUE, 0.2),
            (TUNGALOY, 0.2),
        ] {
            let error = mean_size(check.errors().unwrap()).unwrap();
            assert!(error < bound, "{}: {error}", check.table);
        }
    }
}
