//! The claims of docs/papers/shaturov.md.

use std::collections::HashMap;

use anyhow::{Context, Result};
use shearplane_forces::Forces;
use shearplane_forces::geometry::Tool;
use shearplane_forces::shaturov::{Split, split};
use shearplane_forces::units::Angle;
use shearplane_operations::{Inputs, Materials, find};

use super::table::Claims;

/// Each insert has this many tests; the first five vary the speed.
const TESTS_PER_INSERT: usize = 15;
const SPEEDS: usize = 5;
const ROW_AT_41_M_MIN: usize = 2;
const ROW_AT_64_M_MIN: usize = 3;

struct Row(HashMap<String, String>);

impl Row {
    fn number(&self, column: &str) -> Result<f64> {
        Ok(self
            .0
            .get(column)
            .with_context(|| format!("no column {column}"))?
            .parse()?)
    }

    fn forces(&self, prefix: &str) -> Result<Forces> {
        let along = |axis| self.number(&format!("{prefix}{axis}_force_n"));
        Ok(Forces::from_newtons(
            along("cutting")?,
            along("feed")?,
            along("passive")?,
        ))
    }

    fn tool(&self) -> Result<Tool> {
        let angle = |column| self.number(column).map(Angle::from_degrees);
        Ok(Tool::new(angle("rake_deg")?, angle("clearance_deg")?)?)
    }

    fn split(&self, tool: &Tool) -> Result<Split> {
        Ok(split(tool, self.forces("")?, self.forces("flank_")?)?)
    }
}

fn fixture(name: &str) -> Result<Vec<Row>> {
    let mut table = csv::Reader::from_path(format!("fixtures/{name}.csv"))?;
    table.deserialize().map(|cells| Ok(Row(cells?))).collect()
}

pub(super) fn claims() -> Result<Claims> {
    let rows = fixture("measured/split-c45-shaturov-2020")?;
    let (flat, grooved) = rows.split_at(TESTS_PER_INSERT);
    let stated = flat[0].tool()?;
    let fitted = grooved[0].tool()?;

    let mut claims = Claims::default();
    for (claim, rows, tool) in [
        ("The 120 derived cells of Table 2", flat, &stated),
        (
            "The 120 derived cells of Table 3, at the stated angles",
            grooved,
            &stated,
        ),
        (
            "The cells of Table 3, at our fitted angles",
            grooved,
            &fitted,
        ),
    ] {
        claims.add(claim, [largest_deviations(rows, tool)?]);
    }
    claims.add(
        "The totals of Table 1 less the flank forces are the rake face's forces",
        [rake_forces(&rows)?],
    );
    conclusions(&mut claims, flat, grooved)?;
    feed_stop(&mut claims)?;
    Ok(claims)
}

/// The largest deviations of the computed forces and friction coefficients from the printed ones.
fn largest_deviations(rows: &[Row], tool: &Tool) -> Result<String> {
    let mut force_gap: f64 = 0.0;
    let mut friction_gap: f64 = 0.0;
    for row in rows {
        let split = row.split(tool)?;
        for (face, load) in [("flank", split.flank), ("rake", split.rake)] {
            let printed = |name| row.number(&format!("printed_{face}_{name}"));
            for (name, force) in [
                ("thrust_n", load.forces.thrust()),
                ("friction_force_n", load.friction_force),
                ("normal_force_n", load.normal_force),
            ] {
                force_gap = force_gap.max((force.newtons() - printed(name)?).abs());
            }
            friction_gap = friction_gap.max((load.friction() - printed("friction")?).abs());
        }
    }
    Ok(format!(
        "Within {force_gap:.1} N, and {friction_gap:.3} in μ"
    ))
}

fn rake_forces(rows: &[Row]) -> Result<String> {
    let totals = fixture("measured/turn-c45-shaturov-2020")?;
    let printed = fixture("papers/shaturov/rake-face")?;
    let mut equal = 0;
    for ((row, total), printed) in rows.iter().zip(&totals).zip(&printed) {
        let split = split(
            &row.tool()?,
            total.forces("measured_")?,
            row.forces("flank_")?,
        )?;
        equal += usize::from(split.rake.forces == printed.forces("printed_rake_")?);
    }
    Ok(format!("In {equal} of {} tests", rows.len()))
}

fn conclusions(claims: &mut Claims, flat: &[Row], grooved: &[Row]) -> Result<()> {
    let rake = |row: &Row| -> Result<f64> { Ok(row.split(&row.tool()?)?.rake.friction()) };
    let flank = |row: &Row| -> Result<f64> { Ok(row.split(&row.tool()?)?.flank.friction()) };
    for (claim, ratio) in [
        (
            "Flat insert at 41 m/min: flank friction is 1.25 times the rake face's",
            flank(&flat[ROW_AT_41_M_MIN])? / rake(&flat[ROW_AT_41_M_MIN])?,
        ),
        (
            "The groove lowers the flank's friction 1.27 times",
            flank(&flat[ROW_AT_41_M_MIN])? / flank(&grooved[ROW_AT_41_M_MIN])?,
        ),
        (
            "The groove lowers the rake face's friction 2.25 times",
            rake(&flat[ROW_AT_41_M_MIN])? / rake(&grooved[ROW_AT_41_M_MIN])?,
        ),
        (
            "At 64 m/min, the groove lowers the rake face's friction 1.59 times",
            rake(&flat[ROW_AT_64_M_MIN])? / rake(&grooved[ROW_AT_64_M_MIN])?,
        ),
    ] {
        claims.add(claim, [format!("{ratio:.2}")]);
    }

    for (claim, rows) in [
        ("Flat insert: rake friction peaks at 41 m/min", flat),
        (
            "Grooved insert: rake friction is least at 41 m/min and peaks at 64",
            grooved,
        ),
    ] {
        let mut points = Vec::new();
        for row in &rows[..SPEEDS] {
            points.push(format!(
                "{:.2} at {}",
                rake(row)?,
                row.number("speed_m_min")?
            ));
        }
        claims.add(claim, [points.join(", ")]);
    }

    let before = flat[ROW_AT_41_M_MIN].forces("")?;
    let after = grooved[ROW_AT_41_M_MIN].forces("")?;
    let ratios = [
        after.cutting / before.cutting,
        after.feed / before.feed,
        after.passive / before.passive,
    ];
    let falls = ratios.map(|ratio| format!("{:.0} %", 100.0 * (1.0 - ratio)));
    claims.add(
        "The groove lowers Pz by 28 %, and Px and Py by about half",
        [falls.join(", ")],
    );
    Ok(())
}

fn feed_stop(claims: &mut Claims) -> Result<()> {
    let inputs = Inputs::new()
        .with_file(std::path::Path::new(
            "fixtures/recordings/synthetic-feed-stop.csv",
        ))
        .with("axes", "cutting=Fz,feed=Fx,passive=-Fy")
        .with("feed-stop", true)
        .with("rpm", 300)
        .with("feed", 0.2);
    let record = find("trace")?.solve(&inputs, &Materials::new())?;
    let number = |column: &str| {
        record
            .number(column)
            .with_context(|| format!("no {column}"))
    };

    for (claim, axis) in [("Pz₁", "cutting"), ("Px₁", "feed"), ("Py₁", "passive")] {
        let force = number(&format!("flank_{axis}_force_n"))?;
        let uncertainty = number(&format!("flank_{axis}_force_uncertainty_n"))?;
        claims.add(claim, [format!("{force:.1} ± {uncertainty:.1} N")]);
    }
    claims.add("The knee", [format!("{:.3} s", number("knee_s")?)]);
    claims.add(
        "a₁",
        [format!("{:.4} mm", number("elastic_deflection_mm")?)],
    );
    Ok(())
}
