//! `chatter`: the depth at which a milling cut starts to chatter.

mod best_speeds;
pub(super) mod dynamics;
mod lobes;
mod mode_table;
pub(crate) mod tap_tests;
pub(super) mod verdict;

use super::handbook::check_against_handbook;
use super::machine::{MAX_RPM, MIN_RPM, machine};
use super::mill::{
    self, AXIAL_DEPTH, CORNER_RADIUS, DIRECTION, ENTERING_ANGLE_BOUNDS, KRC, KTC,
    MATERIAL_OR_COEFFICIENTS, RADIAL_DEPTH, RADIAL_DEPTH_OR_SLOT, TABLE_FEED, TEETH,
};
use super::shared::{
    CHIP_BREAKER, CLEARANCE, CUTTER_DIAMETER, EDGE_RADIUS, ENTERING_ANGLE, FEED_PER_TOOTH,
    HARDNESS, HELIX, INSERT, MATERIAL, NORMAL_RAKE, RPM, SPEED, STATE, TOOL_MATERIAL, WEAR,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Bounds, Rule};
use crate::diagnostic::Diagnostic;
use crate::layout::{Picks, Section};
use crate::listing::{Listing, named_columns, text};
use crate::operation::{Method, Operation};
use verdict::{
    CHATTER_FREQUENCY, INSTABILITY, LIMIT, LIMIT_DEPTH, LIMIT_HIGH, LIMIT_LOW, MULTIPLIER, Setup,
    VERDICT, set_limit, set_verdict,
};

pub(crate) static OPERATION: Operation = Operation {
    name: "chatter",
    about: "Depth of cut at which milling chatters; without a speed, the stability lobes and the \
            best spindle speeds",
    example: "--material 7075 --diameter 12 --teeth 3 --helix 30 --radial-depth 50% --feed-per-tooth 0.1 \\\n    \
              --natural-frequency 900 --damping 3% --stiffness 8N/um --max-rpm 20000",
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
        &[&MIN_RPM, &MAX_RPM],
    ],
    rules: &[
        Rule::Required(&[&CUTTER_DIAMETER, &TEETH]),
        MATERIAL_OR_COEFFICIENTS,
        Rule::Exclusive(&[&[&MATERIAL], &[&KTC, &KRC]]),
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
        &best_speeds::SAFE_DEPTHS,
        &best_speeds::RANGE,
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
    answer: ANSWER,
    digest: Some(best_speeds::digest),
};

static ANSWER: &[Section] = &[
    Section {
        title: "Best speeds (a safe depth allows for a 2 % shift in natural frequency, and for \
                predicted forces at their upper bound)",
        picks: Picks::Labelled(&[
            "best speed",
            "best speed safe depth",
            "best speed limit",
            "second best speed",
            "second best speed safe depth",
            "second best speed limit",
            "third best speed",
            "third best speed safe depth",
            "third best speed limit",
            "any speed safe depth",
            "searched from",
            "searched to",
        ]),
    },
    Section {
        title: "Stability limit",
        picks: Picks::Labelled(&[
            "rpm",
            "limit depth",
            "limit depth low",
            "limit depth high",
            "chatter frequency",
            "instability",
        ]),
    },
    Section {
        title: "At the given depth",
        picks: Picks::Labelled(&["depth", "multiplier", "verdict"]),
    },
    Section {
        title: "Tap test",
        picks: Picks::Labelled(&["fit error x", "fit error y"]),
    },
    Section {
        title: "Material",
        picks: Picks::Labelled(&["state"]),
    },
];

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let curve = best_speeds::choose(case)?;
    if let Some(curve) = &curve {
        best_speeds::show(case, curve);
    }
    let setup = Setup::read(case)?;
    let mut cut = setup.solve()?;
    let limit = cut.limit()?;
    if case.has(&AXIAL_DEPTH) {
        set_verdict(case, &cut)?;
    } else if !setup.cut.cutter().is_square() {
        // Unless the cutter is square, its coefficients change with the depth. Those at the
        // limiting depth are reported, because they set the limit.
        cut = cut.at_depth(limit.depth)?;
    }
    mill::show_coefficients(case, cut.revolution().coefficients);
    if cut.revolution().assessment.is_some() {
        case.warn_all(&cut.revolution().warnings);
    } else if curve.is_some() {
        let message = "given or calibrated coefficients have no prediction interval, so the safe \
                       depths allow only for a shift in natural frequency; leave a margin for \
                       tool wear, which raises the forces";
        case.warn(Diagnostic::warning("no-interval", message));
    }
    if let Some(material) = setup.material() {
        let speed = case.get(&SPEED)?;
        let feed = setup.cut.feed_per_tooth() * setup.cut.thinning();
        check_against_handbook(case, material, cut.process(), speed, feed)?;
    }
    set_limit(case, &cut, &limit);
    let overloads = cut.spindle_overloads(&machine(case)?);
    case.warn_all(&overloads);
    Ok(())
}

/// Lists the stability lobes for a range of speeds. For one speed, lists the modes in the form that
/// `--modes` reads.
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
