//! The milling cutter, and its engagement with the workpiece.

use shearplane_geometry::{Cutter, Direction, MillEngagement};
use shearplane_units::{Dimension, Length, RotationalSpeed, Speed, TableFeed, check};

use crate::case::Case;
use crate::catalogue::headings;
use crate::catalogue::shared::{
    self, CUTTER_DIAMETER, ENTERING_ANGLE, FEED_PER_TOOTH, HELIX, INSERT, RPM,
};
use crate::declaration::{Bounds, Group, Parameter, Purpose, Rule};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::value::Value;

/// Largest relative difference allowed between a feed per tooth and the one that the table feed
/// implies. Tables often carry both, one of them rounded. A rule of thumb.
const FEED_TOLERANCE: f64 = 0.02;

pub(crate) static TEETH: Parameter =
    Parameter::quantity("teeth", Dimension::Ratio, "Number of teeth")
        .symbols(&["z"])
        .other_flags(&["flutes"])
        .aliases(&["flutes", "number of teeth", "число зубьев"])
        .group(Group::Tool)
        .within(1.0..=200.0)
        .headings(&headings::TEETH)
        .whole()
        .purpose(Purpose::Teeth);
pub(crate) static AXIAL_DEPTH: Parameter =
    Parameter::quantity("depth", Dimension::Length, "Axial depth of cut")
        .symbols(&["ap"])
        .aliases(&["axial depth", "depth of cut", "doc"])
        .never_zero()
        .within(1e-3..=2000.0)
        .headings(&headings::AXIAL_DEPTH);
pub(crate) static RADIAL_DEPTH: Parameter = Parameter::quantity(
    "radial-depth",
    Dimension::Length,
    "Radial depth of cut, as a length or a percentage of the diameter (25%); not needed for a slot",
)
.symbols(&["ae"])
.aliases(&["width of cut", "stepover"])
.or_share_of_diameter()
.never_zero()
.headings(&headings::RADIAL_DEPTH)
.narrowed(0.0..=5e4, "above 0, and at most the width of a slot");
pub(crate) static DIRECTION: Parameter = Parameter::choice(
    "direction",
    &["down", "up", "slot", "centred"],
    "Milling direction (down is climb milling, up is conventional, and centred follows the \
     middle of a workpiece as wide as the radial depth)",
)
.spellings(&[
    ("climb", "down"),
    ("climb milling", "down"),
    ("down milling", "down"),
    ("gleichlauf", "down"),
    ("попутное", "down"),
    ("conventional", "up"),
    ("conventional milling", "up"),
    ("up milling", "up"),
    ("gegenlauf", "up"),
    ("встречное", "up"),
    ("slotting", "slot"),
    ("slot milling", "slot"),
    ("full slot", "slot"),
    ("centered", "centred"),
])
.headings(&headings::DIRECTION);
pub(crate) static RUNOUT: Parameter = Parameter::quantity(
    "runout",
    Dimension::Length,
    "Radial runout of the cutter, as a total indicator reading",
)
.aliases(&["tir"])
.default(0.0)
.group(Group::Tool)
.headings(&headings::OF_TOOL)
.narrowed(0.0..=1.0, "at most a tenth of the diameter");

pub(crate) static CORNER_RADIUS: Parameter = Parameter::quantity(
    "corner-radius",
    Dimension::Length,
    "Corner radius of the cutter, or radius of a round insert; half the diameter is a ball end \
     mill",
)
.symbols(&["rε"])
.aliases(&["re", "nose radius", "eckenradius"])
.default(0.0)
.group(Group::Tool)
.narrowed(0.0..=2500.0, "at most half the diameter");
pub(crate) static TABLE_FEED: Parameter = Parameter::quantity(
    "table-feed",
    Dimension::TableFeed,
    "Feed per minute; an alternative to the feed per tooth",
)
.other_flags(&["vf"])
.never_zero()
.within(1e-3..=1e6);

pub(crate) const RADIAL_DEPTH_OR_SLOT: Rule =
    Rule::RequiredUnless(&RADIAL_DEPTH, &DIRECTION, "slot");
pub(crate) const ENTERING_ANGLE_BOUNDS: Rule =
    Rule::Within(&ENTERING_ANGLE, Bounds::new(5.0..=90.0));

pub(crate) fn cutter(case: &mut Case<'_>) -> Result<Cutter, Diagnostic> {
    let diameter = case.get(&CUTTER_DIAMETER)?;
    let teeth: f64 = case.get(&TEETH)?;
    if check("teeth", teeth, 1.0..=200.0)?.fract() != 0.0 {
        let message = format!("teeth is {teeth}; it must be a whole number");
        return Err(Diagnostic::error("not-whole", message).about(TEETH.flag));
    }

    if let Some(Value::Insert(insert)) = case.given(&INSERT) {
        if let Some(radius) = insert.content.nose_radius() {
            case.derive(&CORNER_RADIUS, radius);
        }
        if let Some(angle) = insert.content.entering_angle() {
            case.derive(&ENTERING_ANGLE, angle);
        }
    }
    Ok(Cutter::new(diameter, teeth as usize, case.get(&HELIX)?)?
        .with_runout(case.get(&RUNOUT)?)?
        .with_corner_radius(case.get(&CORNER_RADIUS)?)?
        .with_entering_angle(case.get(&ENTERING_ANGLE)?)?)
}

/// The feed per tooth, given or derived from the table feed. Both may be given if they agree.
pub(crate) fn feed_per_tooth(case: &mut Case<'_>, cutter: &Cutter) -> Result<Length, Diagnostic> {
    if !case.has(&TABLE_FEED) {
        return case.get(&FEED_PER_TOOTH);
    }
    shared::speed(case, &CUTTER_DIAMETER)?;
    let rotation: RotationalSpeed = case.get(&RPM)?;
    let table_feed: TableFeed = check("table feed", case.get(&TABLE_FEED)?, 1e-3..=1e6)?;
    let per_tooth =
        Length::from_mm(table_feed.mm_per_min() / (rotation.rpm() * cutter.teeth() as f64));

    case.derive(&FEED_PER_TOOTH, per_tooth);
    let feed: Length = case.get(&FEED_PER_TOOTH)?;
    if (feed / per_tooth - 1.0).abs() > FEED_TOLERANCE {
        let why = format!(", since they disagree: that table feed gives {per_tooth:.4} per tooth");
        case.either(&[&FEED_PER_TOOTH], &[&TABLE_FEED])
            .map_err(|error| error.and(&why))?;
    }
    Ok(feed)
}

/// Returns the cutting speed, and records the spindle speed and the table feed.
pub(crate) fn speed(case: &mut Case<'_>, cut: &MillEngagement) -> Result<Speed, Diagnostic> {
    let speed = shared::speed(case, &CUTTER_DIAMETER)?;
    let rotation: RotationalSpeed = case.get(&RPM)?;
    let per_minute = cut.feed_per_tooth().mm() * cut.cutter().teeth() as f64 * rotation.rpm();
    case.derive(&TABLE_FEED, TableFeed::from_mm_per_min(per_minute));
    Ok(speed)
}

pub(crate) fn engagement(case: &mut Case<'_>) -> Result<MillEngagement, Diagnostic> {
    let cutter = cutter(case)?;
    let feed = feed_per_tooth(case, &cutter)?;
    let depth = case.get(&AXIAL_DEPTH)?;
    engage(case, cutter, feed, depth)
}

fn missing_radial_depth(case: &Case<'_>) -> Diagnostic {
    let error = case.missing(&[&[&RADIAL_DEPTH]]);
    if error.is_usage() {
        error.and(&format!(", or {INPUT}direction slot"))
    } else {
        error
    }
}

/// The engagement of this cutter at this feed and axial depth, with the case's radial depth and
/// direction. A cut of the full width is recorded as a slot.
pub(crate) fn engage(
    case: &mut Case<'_>,
    cutter: Cutter,
    feed: Length,
    depth: Length,
) -> Result<MillEngagement, Diagnostic> {
    let slot_width = cutter.slot_width(depth);

    let direction = case.word(&DIRECTION)?;
    if direction == "slot" {
        case.derive(&RADIAL_DEPTH, slot_width);
    }
    if direction != "slot" && !case.has(&RADIAL_DEPTH) {
        return Err(missing_radial_depth(case));
    }
    let radial_depth = case.get(&RADIAL_DEPTH)?;

    let cut = match direction {
        "centred" => MillEngagement::centred(cutter, feed, depth, radial_depth)?,
        "up" => MillEngagement::new(cutter, feed, depth, radial_depth, Direction::Up)?,
        _ => MillEngagement::new(cutter, feed, depth, radial_depth, Direction::Down)?,
    };
    if radial_depth == slot_width {
        case.derive_value(&DIRECTION, Value::Word("slot"));
    } else if direction == "slot" {
        let message = format!(
            "radial depth is {radial_depth}, but a slot is the whole diameter, {slot_width}; \
             choose direction up or down"
        );
        return Err(Diagnostic::error("conflicting-inputs", message).about(DIRECTION.flag));
    }
    Ok(cut)
}
