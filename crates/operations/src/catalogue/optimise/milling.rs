//! `optimise mill`: the milling cut with the highest removal rate.

use shearplane_forces::machine::{Demand, Machine};
use shearplane_geometry::{Direction, Tool};
use shearplane_optimisation::{Advice, MillingJob, Settings, best_milling};

use super::answer::ANSWER;
use super::ranges::span;
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::bending;
use crate::catalogue::chatter::dynamics;
use crate::catalogue::chatter::verdict::{
    CHATTER_FREQUENCY, INSTABILITY, LIMIT_DEPTH, LIMIT_HIGH, LIMIT_LOW, MULTIPLIER, Setup, VERDICT,
    set_limit, set_verdict,
};

use crate::catalogue::mill::{self, AXIAL_DEPTH, DIRECTION, ForceSource, RADIAL_DEPTH, TABLE_FEED};
use crate::catalogue::shared::{
    CUTTER_DIAMETER, FEED_PER_TOOTH, HARDNESS, MATERIAL, POWER, REMOVAL_RATE, RPM, SPEED,
    TOOL_MATERIAL, with_tool_kind, work_material,
};
use crate::declaration::{Outcome, Rule};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::operation::{Method, Operation};
use crate::value::Value;

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise mill",
    about: "Speed, feed and depths of cut for the highest removal rate in milling, within the \
            limits",
    example: "--material c45 --diameter 12 --teeth 4 --helix 38 --depth 1..18 --radial-depth 4 \\\n    --max-power 3kW --max-force 1500",
    method: Method::Calculation(&CALCULATION),
};

static STABILITY: &[&Outcome] = &[
    &LIMIT_DEPTH,
    &CHATTER_FREQUENCY,
    &INSTABILITY,
    &LIMIT_LOW,
    &LIMIT_HIGH,
    &MULTIPLIER,
    &VERDICT,
];

static CALCULATION: Calculation = Calculation {
    parameters: &[&mill::CALCULATION.parameters, &dynamics::PARAMETERS],
    rules: &[
        Rule::Required(&[&CUTTER_DIAMETER, &mill::TEETH]),
        mill::MATERIAL_OR_COEFFICIENTS,
        mill::NOT_BOTH,
        Rule::Ranges(&[&SPEED, &RPM, &FEED_PER_TOOTH, &AXIAL_DEPTH, &RADIAL_DEPTH]),
        dynamics::ONE_SOURCE_OF_MODES,
        dynamics::WHOLE_MODE,
        mill::ENTERING_ANGLE_BOUNDS,
    ],
    outcomes: &[&mill::OUTCOMES, &CHOICE, &dynamics::FIT_ERRORS, &STABILITY],
    headline: &[&REMOVAL_RATE, &mill::PEAK_FORCE, &POWER, &BINDING_LIMITS],
    answer: ANSWER,
    digest: None,
    plotted: &[&REMOVAL_RATE],
    solve,
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..mill::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED_PER_TOOTH,
    depth: Some(&AXIAL_DEPTH),
    advise,
    demand,
};

fn advise(
    case: &mut Case<'_>,
    machine: &Machine,
    mut settings: Settings,
) -> Result<Advice<()>, Diagnostic> {
    if case.has(&TABLE_FEED) {
        let message = format!(
            "the table feed follows from the speed that is chosen; give {INPUT}feed-per-tooth \
             instead"
        );
        return Err(Diagnostic::error("not-free", message).about(TABLE_FEED.flag));
    }
    let source = ForceSource::read(case)?;
    let cutter = mill::cutter(case)?;
    let calibrated;
    let mut job = match &source {
        ForceSource::Material(material, tool) => MillingJob::new(material, cutter, *tool),
        // A material with measured coefficients still has handbook ranges of speed and feed.
        ForceSource::Coefficients(_)
            if matches!(case.given(&MATERIAL), Some(Value::Material(_))) =>
        {
            calibrated = work_material(case)?;
            MillingJob::new(&calibrated, cutter, with_tool_kind(case, Tool::DEFAULT)?)
        }
        ForceSource::Coefficients(coefficients) => {
            MillingJob::with_coefficients(*coefficients, cutter)
        }
    };

    job = job.mounting(bending::milling::mounting(case)?);
    let radial_depth = span(case, &RADIAL_DEPTH);
    job = match (case.word(&DIRECTION)?, radial_depth) {
        ("slot", None) => job.slot(),
        ("centred", None) => return Err(case.missing(&[&[&RADIAL_DEPTH]])),
        ("centred", _) => job.centred(),
        ("up", _) => job.direction(Direction::Up),
        _ => job.direction(Direction::Down),
    };
    if let Some(radial_depth) = radial_depth {
        settings = settings.radial_depth(radial_depth);
    }
    let modes = dynamics::is_given(case)
        .then(|| dynamics::read(case))
        .transpose()?;
    if let Some(modes) = &modes {
        job = job.dynamics(modes);
    }
    Ok(best_milling(&job, machine, &settings)?.without_cut())
}

/// The demand of `mill`, with the worst Floquet multiplier if the case gives modes of vibration.
fn demand(case: &mut Case<'_>) -> Result<Demand, Diagnostic> {
    let mut demand = mill::demand(case)?;
    if dynamics::is_given(case) {
        demand.multiplier = Some(Setup::read(case)?.solve()?.worst_multiplier()?);
    }
    Ok(demand)
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    if !(case.has(&FEED_PER_TOOTH) && (case.has(&SPEED) || case.has(&RPM))) {
        // The handbook ranges depend on these inputs, even where the forces come from measured
        // coefficients.
        case.keep(&[&HARDNESS, &TOOL_MATERIAL]);
    }
    SEARCH.solve(case, mill::demand)?;
    if dynamics::is_given(case) {
        let setup = Setup::read(&mut case.clone())?;
        dynamics::read(case)?;
        let cut = setup.solve()?;
        set_limit(case, &cut, &cut.limit()?);
        set_verdict(case, &cut)?;
    }
    Ok(())
}
