//! `optimise mill`.

use shearplane_materials::Process;
use shearplane_units::{RotationalSpeed, Speed};

use super::ranges::{Free, Ranges};
use super::search::{BINDING_LIMITS, CHOICE, Search};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::catalogue::chatter::dynamics;
use crate::catalogue::chatter::verdict::*;
use crate::catalogue::machine::Duty;
use crate::catalogue::mill::{self, AXIAL_DEPTH, RADIAL_DEPTH, TABLE_FEED};
use crate::catalogue::shared::*;
use crate::declaration::{Outcome, Rule};
use crate::diagnostic::Diagnostic;
use crate::operation::{Method, Operation};

pub(crate) static OPERATION: Operation = Operation {
    name: "optimise mill",
    about: "The speed, feed and depths of milling that remove most within the limits",
    example: "--material c45 --diameter 12 --teeth 4 --depth 1..18 --radial-depth 4 \\\n    --max-power 3kW --max-force 1500",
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
        Rule::Required(&[&CUTTER_DIAMETER, &mill::TEETH, &AXIAL_DEPTH]),
        mill::MATERIAL_OR_COEFFICIENTS,
        mill::NOT_BOTH,
        mill::RADIAL_DEPTH_OR_SLOT,
        Rule::Ranges(&[&SPEED, &RPM, &FEED_PER_TOOTH, &AXIAL_DEPTH, &RADIAL_DEPTH]),
        dynamics::ONE_SOURCE_OF_MODES,
        dynamics::WHOLE_MODE,
        mill::ENTERING_ANGLE_BOUNDS,
    ],
    outcomes: &[&mill::OUTCOMES, &CHOICE, &dynamics::FIT_ERRORS, &STABILITY],
    headline: &[&REMOVAL_RATE, &mill::PEAK_FORCE, &POWER, &BINDING_LIMITS],
    plotted: &[&REMOVAL_RATE],
    solve,
    details: |case| SEARCH.details(case),
    figure: |case| SEARCH.figure(case),
    ..mill::CALCULATION
};

static SEARCH: Search = Search {
    feed: &FEED_PER_TOOTH,
    depth: Some(&AXIAL_DEPTH),
    ranges,
    duty: |case| duty(case).map(|(duty, _)| duty),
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
    ranges.lobes = lobes(case, &ranges)?;
    Ok(ranges)
}

/// A lobe for each more wave that fits between two teeth, from the fastest speed to the slowest.
fn lobes(case: &Case<'_>, ranges: &Ranges) -> Result<usize, Diagnostic> {
    if !dynamics::is_given(case) {
        return Ok(0);
    }
    // On a copy, since solving the case reads the modes again, with their warnings.
    let mut case = case.clone();
    let hertz = dynamics::read(&mut case)?.highest_frequency().hertz();
    let cutter = mill::cutter(&mut case)?;

    let ends = |free: &Free| [*free.range.start(), *free.range.end()];
    let rotations = match (ranges.of(&SPEED), ranges.of(&RPM)) {
        (Some(speed), _) => {
            ends(speed).map(|end| Speed::from_m_per_min(end).rotation(cutter.diameter()))
        }
        (_, Some(rpm)) => ends(rpm).map(RotationalSpeed::from_rpm),
        _ => return Ok(0),
    };
    let [most, fewest] =
        rotations.map(|rotation| hertz * rotation.period().seconds() / cutter.teeth() as f64);
    // The slices are even in the speed's logarithm, and the slowest lobes are the narrowest.
    Ok((most * (most / fewest).ln()).ceil() as usize + 1)
}

/// Given modes, the cut must be stable with the predicted coefficients and at their high end.
fn duty(case: &mut Case<'_>) -> Result<(Duty, Option<Setup>), Diagnostic> {
    let (cut, revolution) = mill::read(case)?;
    let mut duty = mill::duty_of(case, &cut, &revolution)?;
    if !dynamics::is_given(case) {
        return Ok((duty, None));
    }

    let setup = Setup {
        cut,
        coefficients: revolution.coefficients,
        assessment: revolution.assessment,
        dynamics: dynamics::read(case)?,
        rotation: case.get(&RPM)?,
    };
    let high = revolution
        .assessment
        .map(|trust| *trust.interval(1.0).end());
    for factor in high.into_iter().chain([1.0]) {
        let multiplier = setup.process(factor)?.multiplier(cut.depth())?;
        duty.multiplier = Some(multiplier.max(duty.multiplier.unwrap_or(0.0)));
    }
    Ok((duty, Some(setup)))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    SEARCH.solve(case)?;
    if dynamics::is_given(case)
        && let (_, Some(setup)) = duty(&mut case.clone())?
    {
        setup.set_limit(case)?;
        setup.set_verdict(case, setup.cut.depth())?;
    }
    Ok(())
}
