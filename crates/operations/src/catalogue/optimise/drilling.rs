//! `optimise drill`: the drilling cut with the highest removal rate.

use shearplane_forces::machine::Machine;
use shearplane_optimisation::{Advice, DrillingJob, Settings, best_drilling};

use super::answer::ANSWER;
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::shared::{
    CUTTER_DIAMETER, FEED, MATERIAL, POWER, REMOVAL_RATE, RPM, SPEED, work_material,
};
use crate::catalogue::{bending, drill};
use crate::declaration::Rule;
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise drill",
    about: "Speed and feed for the highest removal rate in drilling, within the limits",
    example: "--material c45 --diameter 20 --tool-material hss --hole-depth 60 \\\n    --max-power 1.5kW --max-force 8000",
    method: Method::Calculation(&CALCULATION),
};

static CALCULATION: Calculation = Calculation {
    rules: &[
        Rule::Required(&[&MATERIAL, &CUTTER_DIAMETER]),
        Rule::Ranges(&[&SPEED, &RPM, &FEED]),
        drill::DIAMETER_BOUNDS,
        drill::FEED_BOUNDS,
    ],
    outcomes: &[&drill::OUTCOMES, &CHOICE],
    headline: &[
        &REMOVAL_RATE,
        &drill::THRUST,
        &drill::DRILL_TORQUE,
        &POWER,
        &BINDING_LIMITS,
    ],
    answer: ANSWER,
    digest: None,
    plotted: &[&REMOVAL_RATE],
    solve: |case| SEARCH.solve(case, drill::demand),
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..drill::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED,
    depth: None,
    advise,
    demand: drill::demand,
};

fn advise(
    case: &mut Case<'_>,
    machine: &Machine,
    settings: Settings,
) -> Result<Advice<()>, Diagnostic> {
    let material = work_material(case)?;
    let (drill, tool) = drill::drill(case)?;
    let job = DrillingJob::new(&material, drill, tool).mounting(bending::drilling::mounting(case));
    Ok(best_drilling(&job, machine, &settings)?.without_cut())
}
