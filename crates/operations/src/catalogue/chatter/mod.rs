//! `chatter`: the depth at which a milling cut starts to chatter.

mod best_speeds;
pub(super) mod dynamics;
mod files;
mod lobes;
pub(super) mod verdict;

use super::mill::{self, *};
use super::shared::*;
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Bounds, Rule};
use crate::diagnostic::Diagnostic;
use crate::listing::{Listing, named_columns, text};
use crate::operation::{Method, Operation};
use verdict::*;

pub(crate) static OPERATION: Operation = Operation {
    name: "chatter",
    about: "The depth at which milling chatters; a sweep of rpm draws the stability lobes",
    example: "--material 7075 --diameter 12 --teeth 3 --helix 30 --radial-depth 50% --feed-per-tooth 0.1 \\\n    \
              --natural-frequency 900 --damping 3% --stiffness 8N/um --rpm 6000:20000:1000",
    method: Method::Calculation(&CALCULATION),
};

static CALCULATION: Calculation = Calculation {
    model: "floquet",
    parameters: &[
        &[
            &MATERIAL,
            &CUTTER_DIAMETER,
            &TEETH,
            &HELIX,
            &CORNER_RADIUS,
            &ENTERING_ANGLE,
            &SPEED,
            &RPM,
        ],
        &[
            &FEED_PER_TOOTH,
            &TABLE_FEED,
            &AXIAL_DEPTH,
            &RADIAL_DEPTH,
            &DIRECTION,
        ],
        &dynamics::PARAMETERS,
        &[&NORMAL_RAKE, &CLEARANCE, &EDGE_RADIUS, &WEAR],
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT],
        &[&mill::KTC, &mill::KRC],
    ],
    rules: &[
        Rule::Required(&[&CUTTER_DIAMETER, &TEETH]),
        MATERIAL_OR_COEFFICIENTS,
        Rule::Exclusive(&[&[&MATERIAL], &[&KTC, &KRC]]),
        SPEED_OR_RPM,
        RADIAL_DEPTH_OR_SLOT,
        dynamics::SOME_MODES,
        dynamics::ONE_SOURCE_OF_MODES,
        ENTERING_ANGLE_BOUNDS,
        Rule::Ranges(&[&SPEED, &RPM]),
        Rule::Within(&KTC, Bounds::new(1.0..=1e5)),
        Rule::Within(&KRC, Bounds::new(-1e5..=1e5)),
    ],
    outcomes: &[
        &LIMIT,
        &[&MULTIPLIER, &VERDICT],
        &[&LIMIT_LOW, &LIMIT_HIGH],
        &dynamics::FIT_ERRORS,
        &[&STATE],
        &best_speeds::OUTCOMES,
    ],
    headline: &[
        &LIMIT_DEPTH,
        &CHATTER_FREQUENCY,
        &INSTABILITY,
        &MULTIPLIER,
        &VERDICT,
    ],
    plotted: &[&LIMIT_DEPTH],
    solve,
    details,
    figure: lobes::of_case,
    overview: Some(lobes::of_cases),
    answer: &[],
};

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    if let Some(curve) = best_speeds::choose(case)? {
        best_speeds::show(case, &curve);
    }
    let setup = Setup::read(case)?;
    let mut cut = setup.solve()?;
    let limit = cut.limit()?;
    if case.has(&AXIAL_DEPTH) {
        set_verdict(case, &cut)?;
    } else if !setup.cut.cutter().is_square() {
        // A shaped cutter's coefficients change with the depth, and those at the limit set it.
        cut = cut.at_depth(limit.depth)?;
    }
    mill::show_coefficients(case, cut.revolution().coefficients);
    if cut.revolution().assessment.is_some() {
        case.warn_all(&cut.revolution().warnings);
    }
    set_limit(case, &cut, &limit);
    Ok(())
}

/// The lobes over a range of speeds. At one speed, the modes as `--modes` reads them.
fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    if let Some(curve) = best_speeds::choose(case)? {
        return Ok(best_speeds::listing(&curve));
    }
    let dynamics = dynamics::read(case)?;
    let by_direction = ["x", "y"].into_iter().zip(dynamics.modes());
    let modes =
        by_direction.flat_map(|(direction, modes)| modes.iter().map(move |mode| (direction, mode)));

    Ok(Listing::new(
        named_columns(&["direction"]),
        modes.clone().map(|(direction, _)| vec![text(direction)]),
    )
    .with("frequency", modes.clone().map(|(_, mode)| mode.frequency()))
    .with(
        "damping_ratio",
        modes.clone().map(|(_, mode)| mode.damping()),
    )
    .with("stiffness", modes.map(|(_, mode)| mode.stiffness())))
}
