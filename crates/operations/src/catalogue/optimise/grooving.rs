//! `optimise groove`: the grooving or parting cut with the highest removal rate.

use shearplane_forces::machine::Machine;
use shearplane_optimisation::{Advice, GroovingJob, Settings, best_grooving};

use super::answer::ANSWER;
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::groove::{self, BLADE_WIDTH};
use crate::catalogue::shared::{
    CUTTING_FORCE, DIAMETER, FEED, MATERIAL, POWER, REMOVAL_RATE, RPM, SPEED, work_material,
};
use crate::catalogue::{bending, turn};
use crate::declaration::Rule;
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise groove",
    about: "Speed and feed for the highest removal rate in grooving or parting, within the limits",
    example: "--material 304 --diameter 40 --width 3 --length 30 --max-power 7.5kW --max-rpm 4000",
    method: Method::Calculation(&CALCULATION),
};

static CALCULATION: Calculation = Calculation {
    rules: &[
        Rule::Required(&[&MATERIAL, &DIAMETER, &BLADE_WIDTH]),
        Rule::Ranges(&[&SPEED, &RPM, &FEED]),
        groove::FEED_BOUNDS,
    ],
    outcomes: &[&groove::OUTCOMES, &CHOICE],
    headline: &[
        &REMOVAL_RATE,
        &CUTTING_FORCE,
        &turn::TORQUE,
        &POWER,
        &BINDING_LIMITS,
    ],
    answer: ANSWER,
    digest: None,
    plotted: &[&REMOVAL_RATE],
    solve: |case| SEARCH.solve(case, groove::demand),
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..groove::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED,
    depth: None,
    advise,
    demand: groove::demand,
};

fn advise(
    case: &mut Case<'_>,
    machine: &Machine,
    settings: Settings,
) -> Result<Advice<()>, Diagnostic> {
    let material = work_material(case)?;
    let (diameter, width) = (case.get(&DIAMETER)?, case.get(&BLADE_WIDTH)?);
    let job = GroovingJob::new(&material, groove::tool(case)?, diameter, width)
        .holding(bending::turning::holding(case)?);
    Ok(best_grooving(&job, machine, &settings)?.without_cut())
}
