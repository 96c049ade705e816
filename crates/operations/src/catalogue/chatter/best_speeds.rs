//! `chatter` over a range of speeds: the speed with the largest limiting depth, and the peaks of
//! the stability lobes.

use shearplane_stability::{LobeCurve, LobePoint};
use shearplane_tables::{Cell, Column};
use shearplane_units::{Dimension, Length, RotationalSpeed, Speed};

use super::dynamics::TapTests;
use super::verdict::Setup;
use crate::case::{Case, Input};
use crate::catalogue::machine::{MAX_RPM, MIN_RPM, machine};
use crate::catalogue::mill::TABLE_FEED;
use crate::catalogue::shared::{CUTTER_DIAMETER, RPM, SPEED};
use crate::declaration::Outcome;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::layout::Digest;
use crate::listing::Listing;
use crate::record::Record;
use crate::value::Value;

/// The cutting speed, in m/min, at which the cut is first built. Any material can be solved at it.
const TRIAL_SPEED: f64 = 100.0;
/// Fewest speeds in a sweep for which the table for people shows only the peaks.
const LONG_SWEEP: usize = 50;
/// Most peaks that the table for people shows of a long sweep.
const PEAKS_SHOWN: usize = 8;

const fn peak(stem: &'static str, dimension: Dimension) -> Outcome {
    Outcome::new(stem, dimension, "Peaks of the stability lobes").unmeasurable()
}

/// The spindle speed and the limiting depth of each peak, the deepest first.
pub(super) static OUTCOMES: &[&Outcome] = &[
    &peak("best_speed", Dimension::RotationalSpeed)
        .means("Spindle speed at the peak of the highest stability lobe in the range searched"),
    &peak("best_speed_limit", Dimension::Length).means("Limiting depth at the best speed"),
    &peak("second_best_speed", Dimension::RotationalSpeed)
        .means("Spindle speed at the peak of the second highest stability lobe"),
    &peak("second_best_speed_limit", Dimension::Length)
        .means("Limiting depth at the second best speed"),
    &peak("third_best_speed", Dimension::RotationalSpeed)
        .means("Spindle speed at the peak of the third highest stability lobe"),
    &peak("third_best_speed_limit", Dimension::Length)
        .means("Limiting depth at the third best speed"),
];

/// The recommended depth of cut at each of the three peaks, and then at any speed.
pub(super) static SAFE_DEPTHS: &[&Outcome] = &[
    &peak("best_speed_safe_depth", Dimension::Length).means(
        "Recommended depth at the best speed: 90 % of the lowest limiting depth within 2 % of \
         that speed, at its lower prediction bound",
    ),
    &peak("second_best_speed_safe_depth", Dimension::Length).means(
        "Recommended depth at the second best speed, with margins for frequency shift and force",
    ),
    &peak("third_best_speed_safe_depth", Dimension::Length).means(
        "Recommended depth at the third best speed, with margins for frequency shift and force",
    ),
    &peak("any_speed_safe_depth", Dimension::Length).means(
        "Recommended depth at any speed searched: 90 % of the lowest limiting depth, at its \
         lower prediction bound",
    ),
];
/// The ends of the range that was searched.
pub(super) static RANGE: &[&Outcome] = &[
    &peak("searched_from", Dimension::RotationalSpeed)
        .means("Lowest spindle speed that was searched"),
    &peak("searched_to", Dimension::RotationalSpeed)
        .means("Highest spindle speed that was searched"),
];

/// Whether the speed is to be chosen: it is given as a range, or not at all.
pub(super) fn has_range(case: &Case<'_>) -> bool {
    case.is_range(&RPM) || case.is_range(&SPEED) || (case.is_absent(&RPM) && case.is_absent(&SPEED))
}

/// The machine's lowest and highest spindle speed, where they are given.
pub(super) fn spindle_range(case: &mut Case<'_>) -> [Option<RotationalSpeed>; 2] {
    [&MIN_RPM, &MAX_RPM].map(|limit| case.optional(limit))
}

fn set_rotation(case: &mut Case<'_>, rotation: RotationalSpeed) {
    case.replace(&SPEED, Input::Absent);
    case.replace(&RPM, Input::Flag(Value::Number(rotation.rpm())));
}

/// Computes the lobes over the case's range of speeds, if it has one, and sets the case to the
/// speed with the largest limiting depth.
pub(super) fn choose(case: &mut Case<'_>) -> Result<Option<LobeCurve>, Diagnostic> {
    if !has_range(case) {
        return Ok(None);
    }
    case.either(&[&SPEED], &[&RPM])?;
    if case.has(&TABLE_FEED) {
        let message = format!(
            "the table feed follows from the speed that is chosen; give {INPUT}feed-per-tooth \
             instead"
        );
        return Err(Diagnostic::error("not-free", message).about(TABLE_FEED.flag));
    }
    let diameter: Length = case.get(&CUTTER_DIAMETER)?;
    let requested = match (case.given(&RPM), case.given(&SPEED)) {
        (Some(Value::Free(low, high)), _) => Some([low, high].map(RotationalSpeed::from_rpm)),
        (_, Some(Value::Free(low, high))) => {
            Some([low, high].map(|end| Speed::from_m_per_min(end).rotation(diameter)))
        }
        _ => None,
    };
    let machine = machine(case)?;

    // Building the cut needs some speed. The lobe calculation then varies that speed.
    set_rotation(
        case,
        requested.map_or(
            Speed::from_m_per_min(TRIAL_SPEED).rotation(diameter),
            |[_, high]| high,
        ),
    );
    let setup = Setup::read(&mut case.clone())?;
    let cut = setup.solve()?;
    let range = cut.speeds_to_search(requested.map(|[low, high]| low..=high), &machine)?;
    case.warn_all(&range.warning);
    // If no speed has a limit, the case stays at the highest speed, and solving it reports why.
    set_rotation(case, *range.speeds.end());
    let curve = cut.lobes(range.speeds);
    if let Some(deepest) = curve.deepest() {
        set_rotation(case, deepest.rotation);
    }
    Ok(Some(curve))
}

pub(super) fn show(case: &mut Case<'_>, curve: &LobeCurve) {
    let has_safe_depths = !TapTests::of(case).may_lack_mode();
    for ((outcomes, safe), peak) in OUTCOMES.chunks(2).zip(SAFE_DEPTHS).zip(curve.best_speeds()) {
        case.set(outcomes[0], peak.rotation);
        case.set(outcomes[1], peak.depth);
        case.set_some(
            safe,
            curve
                .safe_depth_at(peak.rotation)
                .filter(|_| has_safe_depths),
        );
    }
    case.set_some(
        SAFE_DEPTHS[3],
        curve.safe_depth().filter(|_| has_safe_depths),
    );
    for (outcome, end) in RANGE
        .iter()
        .zip([curve.points().first(), curve.points().last()])
    {
        case.set_some(outcome, end.map(|point| point.rotation));
    }
}

/// Selects the records at the peaks and at the lowest limit of a long sweep of speeds, if nothing
/// else is swept.
pub(super) fn digest(records: &[Record], varying: &[&str]) -> Option<Digest> {
    let is_sweep_of_speed =
        matches!(varying, ["rpm" | "speed_m_min"]) && records.len() >= LONG_SWEEP;
    let point = |record: &Record| {
        let rotation = RotationalSpeed::from_rpm(record.number("rpm")?);
        Some(LobePoint::new(
            rotation,
            Length::from_mm(record.number("limit_depth_mm")?),
            None,
        ))
    };
    let curve: LobeCurve = records
        .iter()
        .filter(|_| is_sweep_of_speed)
        .filter_map(point)
        .collect();
    let lowest =
        (curve.points().iter()).min_by(|one, other| one.depth.mm().total_cmp(&other.depth.mm()))?;
    let mut shown = curve.best_speeds();
    shown.truncate(PEAKS_SHOWN);
    shown.extend(curve.deepest().into_iter().chain([lowest]));
    let is_shown = |index: &usize| point(&records[*index]).is_some_and(|own| shown.contains(&&own));
    Some(Digest {
        rows: (0..records.len()).filter(is_shown).collect(),
        caption: format!(
            "Of {} speeds, these are the best ones and the worst. CSV output has every speed, \
             and the plot shows the lobes.",
            records.len()
        ),
    })
}

/// Lists the lobe curve, with each peak's rank by depth.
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
