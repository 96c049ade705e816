//! `optimise drill`.

use shearplane_materials::Process;

use super::ranges::Ranges;
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::catalogue::drill;
use crate::catalogue::shared::*;
use crate::declaration::Rule;
use crate::operation::{Method, Operation};

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise drill",
    about: "The speed and feed of drilling that remove most within the limits",
    example: "--material c45 --diameter 20 --speed 15..30 --feed 0.1..0.4 \\\n    --max-power 1.5kW --max-force 8000",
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
