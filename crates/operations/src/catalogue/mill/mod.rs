//! `mill`: the forces on a milling cutter over a revolution.

mod coefficients;
mod engagement;

pub(crate) use coefficients::*;
pub(crate) use engagement::{
    AXIAL_DEPTH, CORNER_RADIUS, DIRECTION, RADIAL_DEPTH, RUNOUT, TABLE_FEED, TEETH, cutter, engage,
    engagement, feed_per_tooth,
};
use shearplane_figures::{self as figures, Figure};
use shearplane_forces::machine::Demand;
use shearplane_forces::milling::{self, Revolution};
use shearplane_geometry::{MillEngagement, Tool};
use shearplane_units::Speed;

use super::bounds::POWER_HIGH;
use super::cut::{ASSESSMENT, set_assessment};
use super::machine::{self, Duty, set_loads};
use super::shared::*;
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Outcome, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};

outcomes! {
    "Forces" {
        MEAN_FEED_FORCE: "mean_feed_force", Force;
        MEAN_NORMAL_FORCE: "mean_normal_force", Force;
        MEAN_AXIAL_FORCE: "mean_axial_force", Force;
        PEAK_FORCE: "peak_force", Force;
        PEAK_FEED_FORCE: "peak_feed_force", Force;
        PEAK_NORMAL_FORCE: "peak_normal_force", Force;
        PEAK_AXIAL_FORCE: "peak_axial_force", Force;
        MEAN_TORQUE: "mean_torque", Torque;
        PEAK_TORQUE: "peak_torque", Torque;
        PEAK_POWER: "peak_power", Power;
    }
    "Section" {
        ENTRY_ANGLE: "entry_angle", Angle;
        EXIT_ANGLE: "exit_angle", Angle;
        EFFECTIVE_DIAMETER: "effective_diameter", Length;
        EFFECTIVE_SPEED: "effective_speed", Speed;
        THINNING_FEED: "feed_against_thinning", Length;
    }
}
static PLOUGHING_ARC: Outcome = Outcome::percent("ploughing_arc", "Ploughing");
static PLOUGHING_ENERGY: Outcome = Outcome::percent("ploughing_energy", "Ploughing");
static EDGE_ENERGY: Outcome = Outcome::percent("edge_energy", "Ploughing");
pub(crate) static MEAN_FORCES: [&Outcome; 3] =
    [&MEAN_FEED_FORCE, &MEAN_NORMAL_FORCE, &MEAN_AXIAL_FORCE];

static PEAK_FORCES: [&Outcome; 3] = [&PEAK_FEED_FORCE, &PEAK_NORMAL_FORCE, &PEAK_AXIAL_FORCE];

pub(super) static OUTCOME_GROUPS: [&[&Outcome]; 9] = [
    &MEAN_FORCES,
    &[
        &PEAK_FORCE,
        &MEAN_TORQUE,
        &PEAK_TORQUE,
        &POWER,
        &PEAK_POWER,
        &ENTRY_ANGLE,
        &EXIT_ANGLE,
        &MEAN_THICKNESS,
        &MAX_THICKNESS,
    ],
    &[
        &THINNING_FEED,
        &REMOVAL_RATE,
        &PLOUGHING_ARC,
        &PLOUGHING_ENERGY,
        &EDGE_ENERGY,
    ],
    &[&STATE],
    &ASSESSMENT,
    &[&POWER_HIGH],
    &machine::LOADS,
    &PEAK_FORCES,
    &[&EFFECTIVE_DIAMETER, &EFFECTIVE_SPEED],
];

pub(crate) static OPERATION: Operation = Operation {
    name: "mill",
    about: "Forces, torque and power of an end mill or a face mill over a revolution",
    example: "--material c45 --diameter 12 --teeth 4 --helix 30 --speed 200 \\\n    --feed-per-tooth 0.08 --depth 6 --radial-depth 3",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "auto",
    parameters: &[
        &[
            &MATERIAL,
            &CUTTER_DIAMETER,
            &TEETH,
            &HELIX,
            &SPEED,
            &RPM,
            &FEED_PER_TOOTH,
            &AXIAL_DEPTH,
            &RADIAL_DEPTH,
            &DIRECTION,
        ],
        &[&NORMAL_RAKE, &CLEARANCE, &EDGE_RADIUS, &WEAR, &RUNOUT],
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
        &COEFFICIENTS,
        &[&CORNER_RADIUS, &ENTERING_ANGLE, &TABLE_FEED],
        &machine::LIMITS,
    ],
    outcomes: &OUTCOME_GROUPS,
    headline: &[
        &MEAN_FEED_FORCE,
        &MEAN_NORMAL_FORCE,
        &MEAN_AXIAL_FORCE,
        &PEAK_FORCE,
        &MEAN_TORQUE,
        &POWER,
        &MAX_THICKNESS,
        &machine::POWER_LOAD,
        &machine::TORQUE_LOAD,
        &machine::RPM_LOAD,
        &machine::FORCE_LOAD,
    ],
    plotted: &[
        &MEAN_FEED_FORCE,
        &MEAN_NORMAL_FORCE,
        &MEAN_AXIAL_FORCE,
        &PEAK_FORCE,
    ],
    solve,
    details,
    figure,
    overview: None,
};

pub(super) fn tool(case: &mut Case<'_>) -> Result<Tool, Diagnostic> {
    apply_insert(case)?;
    let tool = wedge(case)?
        .with_edge_radius(case.get(&EDGE_RADIUS)?)?
        .with_wear(case.get(&WEAR)?)?;
    with_tool_kind(case, tool)
}

pub(super) fn read(case: &mut Case<'_>) -> Result<(MillEngagement, Revolution), Diagnostic> {
    let coefficients = given_coefficients(case)?;
    let cut = engagement(case)?;
    let speed = engagement::speed(case, &cut)?;
    if let Some(coefficients) = coefficients {
        case.model = Some("linear");
        return Ok((cut, milling::linear(&cut, speed, coefficients)?));
    }

    let material = work_material(case)?;
    let tool = tool(case)?;
    Ok((cut, milling::predict(&cut, speed, &tool, &material)?))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let duty = duty(case)?;
    set_loads(case, &duty)
}

/// Sets every result but the loads.
pub(super) fn duty(case: &mut Case<'_>) -> Result<Duty, Diagnostic> {
    let (cut, revolution) = read(case)?;
    duty_of(case, &cut, &revolution)
}

pub(super) fn duty_of(
    case: &mut Case<'_>,
    cut: &MillEngagement,
    revolution: &Revolution,
) -> Result<Duty, Diagnostic> {
    if case.has(&MATERIAL) {
        show_coefficients(case, revolution.coefficients);
    }
    MEAN_FORCES
        .iter()
        .zip(revolution.mean.components())
        .for_each(|(outcome, force)| case.set(outcome, force));
    case.set(&PEAK_FORCE, revolution.peak_force);
    case.set(&MEAN_TORQUE, revolution.mean_torque);
    case.set(&PEAK_TORQUE, revolution.peak_torque);
    case.set(&POWER, revolution.power);
    case.set(&PEAK_POWER, revolution.peak_power);
    case.set(&ENTRY_ANGLE, cut.arc().0);
    case.set(&EXIT_ANGLE, cut.arc().1);
    case.set(&MEAN_THICKNESS, cut.mean_thickness());
    case.set(&MAX_THICKNESS, revolution.max_thickness);
    case.set(&THINNING_FEED, cut.feed_against_thinning());
    case.set(&REMOVAL_RATE, revolution.removal_rate);
    if let Some(share) = revolution.ploughing {
        case.set(&PLOUGHING_ARC, 100.0 * share.arc);
        case.set(&PLOUGHING_ENERGY, 100.0 * share.energy);
        case.set(&EDGE_ENERGY, 100.0 * share.edge_energy);
    }
    for (outcome, force) in PEAK_FORCES.iter().zip(revolution.peak.components()) {
        case.set(outcome, force);
    }
    let diameter = cut.effective_diameter();
    let rotation = case.get(&RPM)?;
    case.set(&EFFECTIVE_DIAMETER, diameter);
    case.set(&EFFECTIVE_SPEED, Speed::at_surface(diameter, rotation));

    set_assessment(case, revolution.assessment);
    let interval = revolution
        .assessment
        .map(|trust| trust.interval(revolution.power));
    case.set_some(&POWER_HIGH, interval.map(|power| *power.end()));
    case.warn_all(&revolution.warnings);

    Ok(Duty {
        multiplier: None,
        removal_rate: revolution.removal_rate,
        demand: Demand::of_milling(revolution, rotation),
        assessment: revolution.assessment,
    })
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, revolution) = read(case)?;
    let instants = || revolution.instants.iter();
    Ok(Listing::default()
        .with("angle", instants().map(|instant| instant.angle))
        .with("feed_force", instants().map(|instant| instant.forces.feed))
        .with(
            "normal_force",
            instants().map(|instant| instant.forces.normal),
        )
        .with(
            "axial_force",
            instants().map(|instant| instant.forces.axial),
        )
        .with(
            "resultant_force",
            instants().map(|instant| instant.forces.resultant()),
        )
        .with("torque", instants().map(|instant| instant.torque))
        .with("thickness", instants().map(|instant| instant.thickness))
        .with(
            "ploughing",
            instants().map(|instant| f64::from(instant.ploughing)),
        ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (cut, revolution) = read(case)?;
    Ok(figures::revolution::figure(&cut, &revolution))
}
