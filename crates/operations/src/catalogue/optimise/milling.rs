//! `optimise mill`.

use shearplane_materials::Process;

use super::ranges::{Free, Ranges};
use super::search::{BINDING_LIMITS, Search, with_choice};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::mill::{self, AXIAL_DEPTH, RADIAL_DEPTH, TABLE_FEED};
use crate::catalogue::shared::*;
use crate::declaration::Outcome;
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise mill",
    about: "The speed, feed and depths of milling that remove most within the limits",
    example: "--material c45 --diameter 12 --teeth 4 --depth 1..18 --radial-depth 4 \\\n    --max-power 3kW --max-force 1500",
    method: Method::Calculation(&CALCULATION),
};

static OUTCOME_GROUPS: [&[&Outcome]; 10] = with_choice(&mill::OUTCOME_GROUPS);

static CALCULATION: Calculation = Calculation {
    outcomes: &OUTCOME_GROUPS,
    headline: &[&REMOVAL_RATE, &mill::PEAK_FORCE, &POWER, &BINDING_LIMITS],
    plotted: &[&REMOVAL_RATE],
    solve: |case| SEARCH.solve(case),
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..mill::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED_PER_TOOTH,
    depth: Some(&AXIAL_DEPTH),
    ranges,
    duty: mill::duty,
};

fn ranges(case: &mut Case<'_>) -> Result<Ranges, Diagnostic> {
    if case.has(&TABLE_FEED) {
        let message =
            "the table feed follows from the speed that is chosen; give --feed-per-tooth instead";
        return Err(Diagnostic::error("not-free", message).about(TABLE_FEED.flag));
    }

    let process = Process::Milling(case.get(&CUTTER_DIAMETER)?);
    let mut ranges = Ranges::of_speed_and_feed(case, process, &FEED_PER_TOOTH)?;
    ranges.free.extend(Free::given(case, &AXIAL_DEPTH));
    ranges.free.extend(Free::given(case, &RADIAL_DEPTH));
    Ok(ranges)
}
