//! `orthogonal`: a cut by one straight edge.

use shearplane_forces::OrthogonalCut;

use shearplane_plot::Figure;

use super::cut::{self, *};
use super::shared::*;
use crate::case::Case;
use crate::command::{Command, Details};
use crate::failure::CaseError;
use crate::parameter::{Outcome, outcomes};
use crate::plots;

outcomes! {
    "Forces" {
        THRUST_FORCE: "feed_force", Force, &["ff", "px", "ft", "thrust", "thrust force", "vorschubkraft"];
    }
}
static FORCES: [&Outcome; 3] = [&CUTTING_FORCE, &THRUST_FORCE, &PASSIVE_FORCE];

pub(crate) static COMMAND: Command = Command {
    name: "orthogonal",
    about: "Chip, forces and temperatures of a cut by one straight edge",
    example: "--material c45 --speed 200 --thickness 0.15 --width 1.6 --rake -7",
    model: "",
    parameters: &[
        &[
            &MATERIAL,
            &SPEED,
            &THICKNESS,
            &WIDTH,
            &NORMAL_RAKE,
            &CLEARANCE,
            &INCLINATION,
        ],
        &EDGE,
        &[&WORK_TEMPERATURE, &MODEL, &FRICTION],
    ],
    outcomes: &[&FORCES, &cut::OUTCOMES, &ASSESSMENT],
    headline: &[
        &CUTTING_FORCE,
        &THRUST_FORCE,
        &SHEAR_ANGLE,
        &CHIP_THICKNESS,
        &RAKE_FRICTION,
        &INTERFACE_TEMPERATURE,
        &POWER,
    ],
    plotted: &FORCES,
    solve,
    details,
    plot,
};

pub(crate) fn read(case: &mut Case<'_>) -> Result<OrthogonalCut, CaseError> {
    let (speed, thickness, width) = (case.get(&SPEED)?, case.get(&THICKNESS)?, case.get(&WIDTH)?);
    let cut = OrthogonalCut::new(cut::tool(case, &NORMAL_RAKE)?, speed, thickness, width)?;
    Ok(cut.with_work_temperature(case.get(&WORK_TEMPERATURE)?)?)
}

fn solve(case: &mut Case<'_>) -> Result<(), CaseError> {
    let (material, cut) = (case.material(&MATERIAL)?, read(case)?);
    match cut::model(case)? {
        Some(model) => set_prediction(case, &FORCES, &cut.predict(material, model)?),
        None => set_kienzle(case, &FORCES, &cut.kienzle(material)?),
    }
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Details, CaseError> {
    let chip = read(case)?.predict(case.material(&MATERIAL)?, chip_model(case)?)?;
    Ok(Details::default()
        .with("effective_rake", [chip.effective_rake])
        .with("shear_angle", [chip.shear_angle])
        .with("shear_strain", [chip.shear_strain])
        .with("strain_rate", [chip.strain_rate])
        .with("shear_stress", [chip.shear_stress])
        .with("shear_zone_temperature", [chip.shear_zone_temperature])
        .with("interface_temperature", [chip.interface_temperature])
        .with("residual", [chip.residual]))
}

fn plot(case: &mut Case<'_>) -> Result<Figure, CaseError> {
    let prediction = read(case)?.predict(case.material(&MATERIAL)?, chip_model(case)?)?;
    Ok(Figure::new(&title(case, &prediction)?)
        .panel(plots::cut::chip(&prediction, case.get(&CLEARANCE)?))
        .panel(plots::cut::force_circle(&prediction)))
}
