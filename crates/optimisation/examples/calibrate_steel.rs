//! Calibrates a steel to five measured cuts, and prints which constants moved.

use std::error::Error;

use shearplane_optimisation::forces::OrthogonalCut;
use shearplane_optimisation::forces::geometry::Tool;
use shearplane_optimisation::forces::materials::Material;
use shearplane_optimisation::forces::units::{Force, Length, Speed};
use shearplane_optimisation::{Cut, Trial, calibrate};

/// Synthetic measurements: cutting speed in m/min, uncut chip thickness in mm, and the cutting and
/// feed forces in N.
const MEASURED: [[f64; 4]; 5] = [
    [150.0, 0.05, 330.0, 240.0],
    [150.0, 0.10, 550.0, 330.0],
    [150.0, 0.20, 950.0, 460.0],
    [250.0, 0.10, 510.0, 280.0],
    [250.0, 0.30, 1250.0, 480.0],
];

fn main() -> Result<(), Box<dyn Error>> {
    let width = Length::from_mm(2.0);

    let mut trials = Vec::new();
    for [speed, thickness, cutting, feed] in MEASURED {
        let speed = Speed::from_m_per_min(speed);
        let cut = OrthogonalCut::new(Tool::DEFAULT, speed, Length::from_mm(thickness), width)?;

        let cutting = Force::from_newtons(cutting);
        let feed = Force::from_newtons(feed);
        trials.push(Trial::new(Cut::Straight(cut), cutting, Some(feed), None)?);
    }

    let calibration = calibrate(Material::built_in("c45")?, &trials, "five synthetic cuts")?;

    for constant in &calibration.constants {
        match constant.after {
            Some(after) => println!("{:<24}{} to {after}", constant.key, constant.before),
            None => println!("{:<24}held at {}", constant.key, constant.before),
        }
    }
    for warning in &calibration.warnings {
        println!("warning: {warning}");
    }
    Ok(())
}
