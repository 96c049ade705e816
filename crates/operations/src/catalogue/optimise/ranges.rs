//! Reads a case's search ranges from its inputs, and records the ranges that were searched.

use std::ops::RangeInclusive;

use shearplane_optimisation::{Ranges, Settings, Span};
use shearplane_tables::Cell;
use shearplane_units::{Dimension, Quantity};

use crate::case::Case;
use crate::catalogue::shared::{RPM, SPEED};
use crate::declaration::{Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

/// Declares one end of a search range. The command line selects these results by their group title.
const fn range_end(stem: &'static str, dimension: Dimension) -> Outcome {
    Outcome::new(stem, dimension, "Ranges").unmeasurable()
}

pub(super) static SPEED_LOW: Outcome =
    range_end("speed_low", Dimension::Speed).means("Lowest cutting speed that was searched");
pub(super) static SPEED_HIGH: Outcome =
    range_end("speed_high", Dimension::Speed).means("Highest cutting speed that was searched");
pub(super) static FEED_LOW: Outcome =
    range_end("feed_low", Dimension::Length).means("Lowest feed that was searched");
pub(super) static FEED_HIGH: Outcome =
    range_end("feed_high", Dimension::Length).means("Highest feed that was searched");
pub(super) static DEPTH_LOW: Outcome =
    range_end("depth_low", Dimension::Length).means("Lowest depth of cut that was searched");
pub(super) static DEPTH_HIGH: Outcome =
    range_end("depth_high", Dimension::Length).means("Highest depth of cut that was searched");
pub(super) static RPM_LOW: Outcome = range_end("rpm_low", Dimension::RotationalSpeed)
    .means("Lowest spindle speed that was searched");
pub(super) static RPM_HIGH: Outcome = range_end("rpm_high", Dimension::RotationalSpeed)
    .means("Highest spindle speed that was searched");
pub(super) static RADIAL_DEPTH_LOW: Outcome = range_end("radial_depth_low", Dimension::Length)
    .means("Lowest radial depth of cut that was searched");
pub(super) static RADIAL_DEPTH_HIGH: Outcome = range_end("radial_depth_high", Dimension::Length)
    .means("Highest radial depth of cut that was searched");
pub(super) static RANGE_SOURCE: Outcome =
    Outcome::text("range_source", "Ranges").means("Source of each search range");

/// The fixed value or the range that the user gave for this parameter, if any.
pub(crate) fn span<Q: Quantity>(case: &mut Case<'_>, parameter: &Parameter) -> Option<Span<Q>> {
    match case.given(parameter)? {
        Value::Number(value) => Some(Span::Fixed(Q::from_workshop_unit(value))),
        Value::Free(low, high) => Some(Span::Between(
            Q::from_workshop_unit(low),
            Q::from_workshop_unit(high),
        )),
        _ => None,
    }
}

/// The search settings for whichever of the speed, the feed and the depth the user gave.
pub(super) fn settings(
    case: &mut Case<'_>,
    feed: &Parameter,
    depth: Option<&Parameter>,
) -> Result<Settings, Diagnostic> {
    let mut settings = match (span(case, &SPEED), span(case, &RPM)) {
        // Whether two fixed values agree is checked when the chosen cut is solved.
        (Some(speed @ Span::Fixed(_)), Some(Span::Fixed(_))) | (Some(speed), None) => {
            Settings::default().speed(speed)
        }
        (_, Some(rotation)) => {
            case.either(&[&SPEED], &[&RPM])?;
            Settings::default().rotation(rotation)
        }
        (None, None) => Settings::default(),
    };
    if let Some(feed) = span(case, feed) {
        settings = settings.feed(feed);
    }
    if let Some(depth) = depth.and_then(|depth| span(case, depth)) {
        settings = settings.depth(depth);
    }
    Ok(settings)
}

/// Records the search ranges and their sources.
pub(super) fn show(case: &mut Case<'_>, ranges: &Ranges) {
    show_ends(case, [&SPEED_LOW, &SPEED_HIGH], ranges.speed());
    show_ends(case, [&FEED_LOW, &FEED_HIGH], ranges.feed());
    show_ends(case, [&DEPTH_LOW, &DEPTH_HIGH], ranges.depth());
    show_ends(case, [&RPM_LOW, &RPM_HIGH], ranges.rotation());
    show_ends(
        case,
        [&RADIAL_DEPTH_LOW, &RADIAL_DEPTH_HIGH],
        ranges.radial_depth(),
    );
    case.set_cell(&RANGE_SOURCE, Cell::Text(ranges.to_string().into()));
}

fn show_ends<Q: Quantity>(
    case: &mut Case<'_>,
    [low, high]: [&Outcome; 2],
    range: Option<RangeInclusive<Q>>,
) {
    if let Some(range) = range {
        case.set(low, *range.start());
        case.set(high, *range.end());
    }
}
