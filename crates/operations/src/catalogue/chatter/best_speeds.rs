//! `chatter` over a range of speeds: the speed with the deepest limit, and the peaks of the lobes.

use shearplane_stability::{LobeCurve, LobePoint};
use shearplane_tables::{Cell, Column};
use shearplane_units::{Dimension, Length, RotationalSpeed, Speed};

use super::verdict::Setup;
use crate::case::{Case, Input};
use crate::catalogue::mill::TABLE_FEED;
use crate::catalogue::shared::{CUTTER_DIAMETER, RPM, SPEED};
use crate::declaration::Outcome;
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::value::Value;

const fn peak(stem: &'static str, dimension: Dimension) -> Outcome {
    Outcome::new(stem, dimension, "Peaks of the lobes").unmeasurable()
}

/// The spindle speed and the limiting depth of each peak, the deepest first.
pub(super) static OUTCOMES: &[&Outcome] = &[
    &peak("best_speed", Dimension::RotationalSpeed)
        .means("Spindle speed of the highest lobe in a range of speeds"),
    &peak("best_speed_limit", Dimension::Length).means("Limiting depth at the best speed"),
    &peak("second_best_speed", Dimension::RotationalSpeed)
        .means("Spindle speed of the second highest lobe"),
    &peak("second_best_speed_limit", Dimension::Length)
        .means("Limiting depth at the second best speed"),
    &peak("third_best_speed", Dimension::RotationalSpeed)
        .means("Spindle speed of the third highest lobe"),
    &peak("third_best_speed_limit", Dimension::Length)
        .means("Limiting depth at the third best speed"),
];

/// Whether the cutting speed or the spindle speed is given as a range.
pub(super) fn has_range(case: &Case<'_>) -> bool {
    case.is_range(&RPM) || case.is_range(&SPEED)
}

fn set_rotation(case: &mut Case<'_>, rotation: RotationalSpeed) {
    case.replace(&SPEED, Input::Absent);
    case.replace(&RPM, Input::Flag(Value::Number(rotation.rpm())));
}

/// The lobes over the case's range of speeds, if it has one. The case is left at the speed with the
/// deepest limit.
pub(super) fn choose(case: &mut Case<'_>) -> Result<Option<LobeCurve>, Diagnostic> {
    if !has_range(case) {
        return Ok(None);
    }
    case.either(&[&SPEED], &[&RPM])?;
    if case.has(&TABLE_FEED) {
        let message =
            "the table feed follows from the speed that is chosen; give --feed-per-tooth instead";
        return Err(Diagnostic::error("not-free", message).about(TABLE_FEED.flag));
    }
    let diameter: Length = case.get(&CUTTER_DIAMETER)?;
    let [slowest, fastest] = match (case.given(&RPM), case.given(&SPEED)) {
        (Some(Value::Free(low, high)), _) => [low, high].map(RotationalSpeed::from_rpm),
        (_, Some(Value::Free(low, high))) => {
            [low, high].map(|end| Speed::from_m_per_min(end).rotation(diameter))
        }
        _ => return Ok(None),
    };

    // If no speed has a limit, the case stays at the fastest, and solving it says why.
    set_rotation(case, fastest);
    let curve = Setup::read(&mut case.clone())?
        .solve()?
        .lobes(slowest..=fastest);
    if let Some(deepest) = curve.deepest() {
        set_rotation(case, deepest.rotation);
    }
    Ok(Some(curve))
}

pub(super) fn show(case: &mut Case<'_>, curve: &LobeCurve) {
    for (outcomes, peak) in OUTCOMES.chunks(2).zip(curve.best_speeds()) {
        case.set(outcomes[0], peak.rotation);
        case.set(outcomes[1], peak.depth);
    }
}

/// The curve, with each peak's rank by depth.
pub(super) fn listing(curve: &LobeCurve) -> Listing {
    let points = || curve.points().iter();
    let peaks = curve.best_speeds();
    let rank = |point: &LobePoint| {
        let index = peaks
            .iter()
            .position(|peak| peak.rotation == point.rotation);
        index.map_or(Cell::Empty, |index| Cell::Number(index as f64 + 1.0))
    };
    let intervals = || points().filter_map(|point| point.interval.clone());

    let mut listing = Listing::default()
        .with_cells(
            RPM.column(),
            points().map(|point| Cell::Number(point.rotation.rpm())),
        )
        .with("limit_depth", points().map(|point| point.depth));
    if intervals().next().is_some() {
        listing = listing
            .with(
                "limit_depth_low",
                intervals().map(|interval| *interval.start()),
            )
            .with(
                "limit_depth_high",
                intervals().map(|interval| *interval.end()),
            );
    }
    listing.with_cells(Column::named("peak_rank", ""), points().map(rank))
}
