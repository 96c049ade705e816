//! The parameters of `trace`, and the settings for the analysis that they give.

use shearplane_dynamometer::Search;
use shearplane_units as units;
use shearplane_units::Dimension::{Frequency, RotationalSpeed, Time};

use super::axes::Axes;
use crate::case::Case;
use crate::catalogue::headings;
use crate::catalogue::shared::{CLEARANCE, ENTERING_ANGLE, FEED, NORMAL_RAKE};
use crate::declaration::{Group, Kind, Parameter, Purpose, Rule};
use crate::diagnostic::{Diagnostic, INPUT};

pub(crate) static FILE: Parameter = Parameter::new("file", Kind::Text, "")
    .aliases(&["recording", "filename"])
    .group(Group::Recording)
    .purpose(Purpose::Recording);
pub(super) static AXES: Parameter = Parameter::new(
    "axes",
    Kind::Text,
    "Channel of each force, with sign and gain, such as cutting=Fz,feed=Fx,passive=-2.5*Fy. \
     For milling: feed, normal, axial. For drilling: thrust, torque",
)
.group(Group::Recording);
static FROM: Parameter = Parameter::quantity(
    "from",
    Time,
    "Time at which the steady part of the cut starts",
)
.computed_default("detected")
.group(Group::Recording);
static TO: Parameter =
    Parameter::quantity("to", Time, "Time at which the steady part of the cut ends")
        .computed_default("detected")
        .group(Group::Recording);
static SPINDLE_SPEED: Parameter = Parameter::quantity(
    "rpm",
    RotationalSpeed,
    "Spindle speed; if given, forces are averaged over whole revolutions",
)
.aliases(&["spindle speed", "n"])
.never_zero()
.within(0.1..=1e6)
.headings(&headings::RPM)
.purpose(Purpose::SpindleSpeed);
pub(crate) static SAMPLE_RATE: Parameter = Parameter::quantity(
    "sample-rate",
    Frequency,
    "Sample rate of a recording that has no time column",
)
.never_zero()
.group(Group::Recording)
.within(1e-3..=1e12);
static LOW_PASS: Parameter = Parameter::quantity(
    "low-pass",
    Frequency,
    "Cutoff frequency of a zero-phase low-pass filter",
)
.never_zero()
.computed_default("none")
.group(Group::Recording)
.narrowed(0.0..=5e11, "from 0.00001 to 0.49 of the sample rate");

pub(super) static FLAGS: &[&Parameter] = &[
    &AXES,
    &FROM,
    &TO,
    &SPINDLE_SPEED,
    &SAMPLE_RATE,
    &LOW_PASS,
    &NORMAL_RAKE,
    &CLEARANCE,
    &FEED,
    &ENTERING_ANGLE,
];

pub(super) static FEED_STOP: Parameter = Parameter::new(
    "feed-stop",
    Kind::Switch,
    "Find the flank forces from a feed stop in the recording; needs the axes and the spindle speed",
)
.group(Group::Recording);

pub(super) static RULES: &[Rule] = &[Rule::Needs(&FEED_STOP, &[&AXES, &SPINDLE_SPEED])];

pub(super) struct Settings {
    pub(super) axes: Option<Axes>,
    pub(super) search: Search,
    pub(super) sample_rate: Option<units::Frequency>,
    pub(super) low_pass: Option<units::Frequency>,
    pub(super) feed_stop: bool,
}

impl Settings {
    pub(super) fn read(
        case: &mut Case<'_>,
        feed_stop: bool,
        implied_axes: Option<&str>,
    ) -> Result<Self, Diagnostic> {
        let bad_axes = |cause| Diagnostic::usage("bad-axes", cause).about(AXES.flag);
        let axes = case
            .optional_text(&AXES)
            .as_deref()
            .or(implied_axes)
            .map(Axes::parse)
            .transpose()
            .map_err(bad_axes)?;

        let mut search = Search::default();
        search.from = case.optional(&FROM);
        search.to = case.optional(&TO);
        search.rotation = if feed_stop {
            Some(case.get(&SPINDLE_SPEED)?)
        } else {
            case.optional(&SPINDLE_SPEED)
        };

        let maps_cutting_and_feed = |axes: &Axes| {
            axes.index_of("cutting")
                .and(axes.index_of("feed"))
                .is_some()
        };
        if feed_stop && !axes.as_ref().is_some_and(maps_cutting_and_feed) {
            let cause = format!(
                "{INPUT}feed-stop needs the channels of the cutting and feed forces, as in \
                 {INPUT}axes cutting=Fz,feed=Fx,passive=Fy"
            );
            return Err(bad_axes(cause.to_owned()));
        }

        Ok(Self {
            axes,
            search,
            sample_rate: case.optional(&SAMPLE_RATE),
            low_pass: case.optional(&LOW_PASS),
            feed_stop,
        })
    }
}
