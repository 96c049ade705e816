//! `optimise turn`.

use shearplane_materials::Process;
use shearplane_units::Length;

use super::ranges::{Free, Ranges};
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::shared::*;
use crate::catalogue::{machine, turn};
use crate::declaration::Rule;
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};
use crate::value::Value;

/// The feed that a nose takes, over its radius: a rule of thumb, taken as assumed.
const MOST_FEED: f64 = 2.0 / 3.0;
/// A depth that is left out starts at this share of the most that the insert takes. Chosen.
const LEAST_DEPTH: f64 = 0.05;
/// And it ends at this share of a thin bar's diameter. Chosen.
const MOST_DEPTH: f64 = 0.2;

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise turn",
    about: "The speed, feed and depth of turning that remove most within the limits",
    example: "--material c45 --insert CNMG120408 --diameter 80 --max-power 11kW --max-roughness 3.2",
    method: Method::Calculation(&CALCULATION),
};

static CALCULATION: Calculation = Calculation {
    rules: &[
        Rule::Required(&[&MATERIAL]),
        Rule::Either(&[&[&DEPTH], &[&INSERT]]),
        Rule::Ranges(&[&SPEED, &RPM, &FEED, &DEPTH]),
        Rule::Needs(&RPM, &[&DIAMETER]),
        machine::TORQUE_NEEDS_DIAMETER,
        machine::RPM_NEEDS_DIAMETER,
    ],
    outcomes: &[&turn::OUTCOMES, &CHOICE],
    headline: &[
        &REMOVAL_RATE,
        &CUTTING_FORCE,
        &POWER,
        &turn::ROUGHNESS,
        &BINDING_LIMITS,
    ],
    plotted: &[&REMOVAL_RATE],
    solve: |case| SEARCH.solve(case),
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..turn::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED,
    depth: Some(&DEPTH),
    ranges,
    duty: turn::duty,
};

fn ranges(case: &mut Case<'_>) -> Result<Ranges, Diagnostic> {
    let is_feed_left_out = !case.has(&FEED);
    let mut ranges = Ranges::of_speed_and_feed(case, Process::Turning, &FEED)?;
    ranges.free.extend(Free::given(case, &DEPTH));

    // On a copy, since solving the case fills in the tool again, with its warnings.
    let mut with_tool = case.clone();
    apply_codes(&mut with_tool, &ORTHOGONAL_RAKE)?;
    let tip = insert(&mut with_tool)?;
    let code = match case.given(&INSERT) {
        Some(Value::Insert(insert)) => Some(insert.content),
        _ => None,
    };

    if (code.is_some() || is_feed_left_out) && tip.nose_radius > Length::ZERO {
        ranges.cap(case, &FEED, MOST_FEED * tip.nose_radius.mm())?;
    }
    match code.map(|code| code.max_depth(tip.entering_angle)) {
        Some(most) => {
            if !case.has(&DEPTH) {
                let of_work = case
                    .optional::<Length>(&DIAMETER)
                    .map(|diameter| diameter * MOST_DEPTH);
                let (top, origin) =
                    match of_work.filter(|depth| *depth > Length::ZERO && *depth < most) {
                        Some(depth) => (depth, "up to a fifth of the diameter"),
                        None => (most, "the insert's"),
                    };
                ranges
                    .free
                    .push(Free::new(&DEPTH, top * LEAST_DEPTH..=top, origin));
            }
            ranges.cap(case, &DEPTH, most.mm())?;
        }
        None if !case.has(&DEPTH) => return Err(case.missing(&[&[&DEPTH], &[&INSERT]])),
        None => {}
    }
    Ok(ranges)
}
