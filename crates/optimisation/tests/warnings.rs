//! The warnings that travel with a calibration, on synthetic measurements.

use std::error::Error;

use shearplane_forces::geometry::{Cutter, Direction, MillEngagement, Tool};
use shearplane_forces::{Model, OrthogonalCut};
use shearplane_materials::Material;
use shearplane_optimisation::{
    CalibrationWarning, Cut, MillTrial, Trial, calibrate, identify_milling,
};
use shearplane_units::{Angle, Force, Length, Speed};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn slots(normal_sign: f64) -> Outcome<Vec<MillTrial>> {
    let diameter = Length::from_mm(16.0);
    let depth = Length::from_mm(3.0);
    let cutter = Cutter::new(diameter, 2, Angle::from_degrees(30.0))?;

    let mut trials = Vec::new();
    for feed in [0.05, 0.1, 0.2] {
        let cut = MillEngagement::new(
            cutter,
            Length::from_mm(feed),
            depth,
            diameter,
            Direction::Up,
        )?;
        let along = Force::from_newtons(50.0 + 600.0 * feed);
        let normal = Force::from_newtons(normal_sign * (50.0 + 1400.0 * feed));
        trials.push(MillTrial::new(cut, along, normal, None)?);
    }
    Ok(trials)
}

#[test]
fn a_reversed_axis_is_warned_of() -> Outcome<()> {
    assert_eq!(identify_milling(&slots(1.0)?)?.warnings, []);
    assert_eq!(
        identify_milling(&slots(-1.0)?)?.warnings,
        [CalibrationWarning::NegativeCoefficient]
    );
    Ok(())
}

#[test]
fn only_the_wrong_row_is_warned_of() -> Outcome<()> {
    const WRONG_ROW: u32 = 3;
    let steel = Material::built_in("aisi4340")?;
    let speed = Speed::from_m_per_min(200.0);

    let mut trials = Vec::new();
    for row in 0..8 {
        let thickness = Length::from_mm(0.05 + 0.04 * f64::from(row));
        let cut = OrthogonalCut::new(Tool::DEFAULT, speed, thickness, Length::from_mm(2.0))?;
        let slip = if row == WRONG_ROW { 10.0 } else { 1.0 };
        let forces = cut.predict(steel, Model::Auto)?.total() * slip;
        trials.push(Trial::new(
            Cut::Straight(cut),
            forces.cutting,
            Some(forces.feed),
            None,
        )?);
    }

    let calibration = calibrate(steel, &trials, "synthetic")?;
    for (row, report) in (0..).zip(&calibration.trials) {
        let expected = (row == WRONG_ROW).then_some(CalibrationWarning::SuspectTrial);
        assert_eq!(report.warning(), expected, "row {row}");
    }
    Ok(())
}
