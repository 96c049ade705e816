//! Notes and warnings about how a tap test was read.

use std::fmt;

use shearplane_units::{Coded, Frequency, Time};

use super::{Axis, TapRole};
use crate::Warning;

const MAX_LISTED: usize = 6;

/// Something that was assumed or left out in reading a tap test.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum TapNote {
    /// A note about the file's encoding or headings.
    Layout(String),
    /// Columns without headings were given these roles, in their order.
    RolesAssumed(Vec<TapRole>),
    /// A frequency or a phase has no unit, and was read in this one.
    UnitAssumed(TapRole, &'static str),
    /// The response has no unit, and has the magnitude of a receptance in m/N.
    ReceptanceAssumed,
    /// The user's unit replaced this unit, which the file states.
    UnitReplaced(String),
    /// These columns hold numbers and were not read.
    ColumnsNotRead(Vec<String>),
    /// Some points have no value. The text says where the first is, and how many there are.
    PointsLeftOut(String),
    /// This response was chosen among several.
    Chosen {
        /// The response.
        name: String,
        /// The direction that it was chosen for.
        axis: Axis,
    },
    /// The file's only response is named for the other direction.
    OtherDirection {
        /// The direction in its name.
        own: Axis,
        /// The direction that was asked for.
        used_as: Axis,
    },
    /// The file's only response has this name, which is that of a cross response.
    CrossResponse(String),
    /// The hits of a hammer test were averaged.
    Hits {
        /// The number of hits.
        count: usize,
        /// The highest frequency that they excite.
        top: Frequency,
    },
    /// Hits that were not used, each with its time and the cause.
    HitsLeftOut(Vec<(Time, &'static str)>),
    /// The response has not decayed by the end of a record of this length.
    StillRinging(Time),
    /// A warning or a note about the recording of a hammer test.
    Recording(Warning),
}

impl TapNote {
    /// Whether the note is a reason to doubt the result, and not only an account of the reading.
    pub fn is_warning(&self) -> bool {
        matches!(
            self,
            Self::UnitReplaced(_)
                | Self::PointsLeftOut(_)
                | Self::CrossResponse(_)
                | Self::StillRinging(_)
        ) || matches!(self, Self::Recording(warning) if !warning.is_note())
    }
}

pub(super) fn listed_hits(hits: &[(Time, &str)]) -> String {
    let shown = hits
        .iter()
        .take(MAX_LISTED)
        .map(|(time, cause)| format!("the hit at {time:.3} is {cause}"));
    let more = hits.len().checked_sub(MAX_LISTED).filter(|more| *more > 0);
    Vec::from_iter(shown.chain(more.map(|more| format!("and {more} more")))).join(", ")
}

impl fmt::Display for TapNote {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Layout(text) => f.write_str(text),
            Self::RolesAssumed(roles) => {
                let names: Vec<&str> = roles.iter().map(|role| role.name()).collect();
                write!(
                    f,
                    "the columns without headings are read as {}",
                    names.join(", ")
                )
            }
            Self::UnitAssumed(role, unit) => {
                write!(f, "the {} is assumed to be in {unit}", role.name())
            }
            Self::ReceptanceAssumed => f.write_str(
                "the response is assumed to be a receptance in m/N, as its magnitude suggests",
            ),
            Self::UnitReplaced(stated) => write!(
                f,
                "the given unit replaces the file's own, which is {stated}"
            ),
            Self::ColumnsNotRead(names) => {
                write!(
                    f,
                    "not read: {}",
                    names[..names.len().min(2 * MAX_LISTED)].join(", ")
                )
            }
            Self::PointsLeftOut(cause) => write!(f, "{cause}; those points are left out"),
            Self::Chosen { name, axis } => write!(f, "`{name}` is read for {}", axis.name()),
            Self::OtherDirection { own, used_as } => {
                write!(
                    f,
                    "its only response is labelled {}, and is used for {}",
                    own.name(),
                    used_as.name()
                )
            }
            Self::CrossResponse(name) => write!(
                f,
                "`{name}` is labelled as a cross response, but chatter needs the force and the motion in one direction"
            ),
            Self::Hits { count: 1, top } => write!(
                f,
                "one hit is used, which gives no coherence; it excites up to {top:.2}"
            ),
            Self::Hits { count, top } => {
                write!(f, "{count} hits are averaged; they excite up to {top:.2}")
            }
            Self::HitsLeftOut(hits) => write!(f, "left out: {}", listed_hits(hits)),
            Self::StillRinging(time) => write!(
                f,
                "the response still rings after {time:.2}, where its record ends, so the damping and the \
                 stable depth of cut are overestimated; record longer, or wait longer between hits"
            ),
            Self::Recording(warning) => warning.fmt(f),
        }
    }
}

impl Coded for TapNote {
    fn code(&self) -> &'static str {
        match self {
            Self::RolesAssumed(_) | Self::UnitAssumed(..) | Self::ReceptanceAssumed => {
                "unit-assumed"
            }
            Self::UnitReplaced(_) => "unit-replaced",
            Self::ColumnsNotRead(_) => "column-not-read",
            Self::PointsLeftOut(_) => "rows-left-out",
            Self::CrossResponse(_) => "cross-response",
            Self::HitsLeftOut(_) => "hits-left-out",
            Self::StillRinging(_) => "still-ringing",
            Self::Recording(warning) => warning.code(),
            Self::Layout(_)
            | Self::Chosen { .. }
            | Self::OtherDirection { .. }
            | Self::Hits { .. } => "file-read",
        }
    }
}
