//! `optimise drill`.

use shearplane_materials::Process;

use super::ranges::Ranges;
use super::search::{BINDING_LIMITS, Search, with_choice};
use crate::calculation::Calculation;
use crate::catalogue::drill;
use crate::catalogue::shared::*;
use crate::declaration::Outcome;
use crate::operation::{Method, Operation};

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise drill",
    about: "The speed and feed of drilling that remove most within the limits",
    example: "--material c45 --diameter 20 --speed 15..30 --feed 0.1..0.4 \\\n    --max-power 1.5kW --max-force 8000",
    method: Method::Calculation(&CALCULATION),
};

static OUTCOME_GROUPS: [&[&Outcome]; 7] = with_choice(&drill::OUTCOME_GROUPS);

static CALCULATION: Calculation = Calculation {
    outcomes: &OUTCOME_GROUPS,
    headline: &[
        &REMOVAL_RATE,
        &drill::THRUST,
        &drill::DRILL_TORQUE,
        &POWER,
        &BINDING_LIMITS,
    ],
    plotted: &[&REMOVAL_RATE],
    solve: |case| SEARCH.solve(case),
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..drill::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED,
    depth: None,
    ranges: |case| {
        let process = Process::Drilling(case.get(&CUTTER_DIAMETER)?);
        Ranges::of_speed_and_feed(case, process, &FEED)
    },
    duty: drill::duty,
};
