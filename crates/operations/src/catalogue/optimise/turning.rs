//! `optimise turn`: the turning cut with the highest removal rate.

use shearplane_forces::machine::Machine;
use shearplane_optimisation::{Advice, Settings, TurningJob, best_turning};

use super::answer::ANSWER;
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::shared::{
    CUTTING_FORCE, DEPTH, DIAMETER, FEED, INSERT, MATERIAL, ORTHOGONAL_RAKE, POWER, REMOVAL_RATE,
    RPM, SPEED, WORK_TEMPERATURE, apply_codes, insert, work_material,
};
use crate::catalogue::{bending, cut, machine, turn};
use crate::declaration::Rule;
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};
use crate::value::Value;

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise turn",
    about: "Speed, feed and depth of cut for the highest removal rate in turning, within the \
            limits",
    example: "--material c45 --insert CNMG120408 --diameter 80 --max-power 11kW --max-roughness 3.2",
    method: Method::Calculation(&CALCULATION),
};

static CALCULATION: Calculation = Calculation {
    rules: &[
        Rule::Required(&[&MATERIAL]),
        Rule::Ranges(&[&SPEED, &RPM, &FEED, &DEPTH]),
        Rule::Needs(&RPM, &[&DIAMETER]),
        machine::TORQUE_NEEDS_DIAMETER,
        machine::RPM_NEEDS_DIAMETER,
        machine::MIN_RPM_NEEDS_DIAMETER,
        machine::TABLE_FEED_NEEDS_DIAMETER,
    ],
    outcomes: &[&turn::OUTCOMES, &CHOICE],
    headline: &[
        &REMOVAL_RATE,
        &CUTTING_FORCE,
        &POWER,
        &turn::ROUGHNESS,
        &BINDING_LIMITS,
    ],
    answer: ANSWER,
    digest: None,
    plotted: &[&REMOVAL_RATE],
    solve: |case| SEARCH.solve(case, turn::demand),
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..turn::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED,
    depth: Some(&DEPTH),
    advise,
    demand: turn::demand,
};

fn advise(
    case: &mut Case<'_>,
    machine: &Machine,
    settings: Settings,
) -> Result<Advice<()>, Diagnostic> {
    let material = work_material(case)?;
    apply_codes(case, &ORTHOGONAL_RAKE)?;
    let mut job = TurningJob::new(&material, cut::tool(case, &ORTHOGONAL_RAKE)?, insert(case)?)
        .work_temperature(case.get(&WORK_TEMPERATURE)?)
        .setup(bending::turning::setup(case)?);
    job = match cut::model(case)? {
        Some(model) => job.model(model),
        None => job.kienzle(),
    };
    if case.has(&DIAMETER) || (case.has(&RPM) && !case.has(&SPEED)) {
        job = job.diameter(case.get(&DIAMETER)?);
    }
    if let Some(Value::Insert(insert)) = case.given(&INSERT) {
        job = job.insert_code(insert.content);
    }
    Ok(best_turning(&job, machine, &settings)?.without_cut())
}
