//! `groove`: grooving and parting.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::grooving::{Grooving, GroovingCut};
use shearplane_forces::machine::Demand;
use shearplane_geometry::Tool;
use shearplane_materials::Process;
use shearplane_units::Dimension;

use super::bending::turning as bending;
use super::bounds::{BOUNDS, set_bounds};
use super::cut::{self, ASSESSMENT, EDGE, set_prediction};
use super::handbook::check_against_handbook;
use super::machine::{self, set_loads};
use super::orthogonal::{self, FORCES, THRUST_FORCE};
use super::shared::{
    self, CHIP_BREAKER, CLEARANCE, CUTTING_FORCE, DIAMETER, FEED, HARDNESS, MATERIAL, NORMAL_RAKE,
    POWER, REMOVAL_RATE, RPM, SPEED, SPEED_OR_RPM, STATE, TOOL_MATERIAL, work_material,
};
use super::turn::TORQUE;
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Bounds, Group, List, Outcome, Parameter, Rule};
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};
use crate::value::WorkMaterial;

pub(super) static BLADE_WIDTH: Parameter = Parameter::quantity(
    "width",
    Dimension::Length,
    "Width of the grooving or parting blade",
)
.aliases(&["blade width", "groove width"])
.never_zero()
.group(Group::Tool)
.within(1e-3..=10_000.0);

pub(super) const FEED_BOUNDS: Rule = Rule::Within(
    &FEED,
    Bounds::narrowed(1e-3..=5.0, "at most a quarter of the diameter"),
);

pub(super) static OUTCOMES: List<Outcome> = &[
    &FORCES,
    &cut::PREDICTION,
    &[&TORQUE, &REMOVAL_RATE, &STATE],
    &ASSESSMENT,
    &BOUNDS,
    &machine::LOADS,
    &bending::OUTCOMES,
    &machine::BENDING_LOADS,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "groove",
    about: "Forces, torque and power in grooving or parting, as the blade enters the workpiece; \
            the blade's strength is not checked",
    example: "--material c45 --diameter 40 --width 3 --speed 130 --feed 0.12 --length 30",
    method: Method::Calculation(&CALCULATION),
};

pub(super) static CALCULATION: Calculation = Calculation {
    model: "auto",
    parameters: &[
        &[&MATERIAL, &DIAMETER, &BLADE_WIDTH, &SPEED, &RPM, &FEED],
        &[&NORMAL_RAKE, &CLEARANCE],
        &EDGE,
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER],
        &machine::LIMITS,
        &bending::HOLDING,
        &machine::BENDING_LIMITS,
    ],
    rules: &[
        Rule::Required(&[&MATERIAL, &DIAMETER, &BLADE_WIDTH, &FEED]),
        SPEED_OR_RPM,
        FEED_BOUNDS,
    ],
    outcomes: OUTCOMES,
    headline: &[
        &CUTTING_FORCE,
        &THRUST_FORCE,
        &TORQUE,
        &POWER,
        &REMOVAL_RATE,
        &machine::POWER_LOAD,
        &machine::TORQUE_LOAD,
        &machine::RPM_LOAD,
        &machine::STRENGTH_LOAD,
    ],
    plotted: &[&CUTTING_FORCE, &THRUST_FORCE],
    solve: |case| demand(case).and_then(|demand| set_loads(case, &demand)),
    details: |case| Ok(orthogonal::chip_details(&predict(case)?.1.prediction)),
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

pub(super) fn tool(case: &mut Case<'_>) -> Result<Tool, Diagnostic> {
    let tool = Tool::new(case.get(&NORMAL_RAKE)?, case.get(&CLEARANCE)?)?;
    cut::with_edge(case, tool)
}

fn predict(case: &mut Case<'_>) -> Result<(GroovingCut, Grooving, WorkMaterial), Diagnostic> {
    let material = work_material(case)?;
    let (diameter, width) = (case.get(&DIAMETER)?, case.get(&BLADE_WIDTH)?);
    let speed = shared::speed(case, &DIAMETER)?;
    let cut = GroovingCut::new(tool(case)?, diameter, width, speed, case.get(&FEED)?)?;
    Ok((cut, cut.predict(&material)?, material))
}

/// Records every result except the loads, and returns the cut's demand on the machine.
pub(super) fn demand(case: &mut Case<'_>) -> Result<Demand, Diagnostic> {
    let (cut, grooving, material) = predict(case)?;
    let edge = cut.edge();
    let (feed, width) = edge.nominal_section();

    set_prediction(case, &FORCES, &grooving.prediction);
    set_bounds(case, &grooving.prediction, feed * width, || {
        edge.catalogue_force(&material)
    });
    case.set(&TORQUE, grooving.torque);
    case.set(&REMOVAL_RATE, grooving.removal_rate);
    check_against_handbook(
        case,
        &material,
        Process::Grooving(width),
        edge.speed(),
        feed,
    )?;

    let mut demand = Demand::of_grooving(&grooving, edge.speed(), case.get(&DIAMETER)?);
    demand.rotation = Some(case.get(&RPM)?);
    let bent = bending::solve(case, &material, grooving.forces_on_work())?;
    demand.bending = bent.map(|bent| bent.bending);
    Ok(demand.at_feed(feed))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (cut, grooving, _) = predict(case)?;
    Ok(figures::cut::straight(
        &cut::subject(case)?,
        cut.edge().tool(),
        &grooving.prediction,
    ))
}
