//! Errors of the search for the best cutting conditions.

use std::fmt;

use shearplane_forces::CutError;
use shearplane_forces::machine::{Limit, Load};
use shearplane_units::{Coded, Length, significant};

use super::binding::Binding;
use super::settings::{Conditions, Setting};

/// Why the search for the best cutting conditions found no cut.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AdviceError {
    /// The job lacks an input, or even its lightest cut cannot be made.
    #[error(transparent)]
    Cut(#[from] CutError),
    /// A setting's range is empty, is not finite, or does not start above zero.
    #[error("the range of {} must start above 0, and its upper bound must not be below its lower bound", .0.name())]
    BadRange(Setting),
    /// A setting was omitted, and no handbook has a range for it.
    #[error(
        "the handbooks here have no {name} for this material, hardness and tool; give the tool \
         maker's range, as in --{name} LOW..HIGH",
        name = .0.name()
    )]
    NoHandbookRange(Setting),
    /// Even the lowest feed or depth of cut exceeds what the insert allows.
    #[error(
        "the insert takes a {name} of at most {most:.3}, and the least here is {least:.3}; give a \
         lower --{name}",
        name = .setting.name()
    )]
    #[non_exhaustive]
    PastTheInsert {
        /// The setting that is too large: the feed or the depth of cut.
        setting: Setting,
        /// The lowest value in the setting's range.
        least: Length,
        /// The largest value that the insert allows.
        most: Length,
    },
    /// Even the lowest depth of cut exceeds the tool's flute length or stick-out.
    #[error(
        "the flutes or the stick-out reach {most:.3} deep, and the least depth here is {least:.3}; give a smaller depth, or a longer tool"
    )]
    #[non_exhaustive]
    BeyondReach {
        /// The lowest depth of cut in the range.
        least: Length,
        /// The tool's flute length or stick-out.
        most: Length,
    },
    /// No cut in the ranges has a finite result.
    #[error("the model has no finite result for any cut within the search ranges")]
    NoCut,
    /// Every cut in the ranges exceeds at least one limit.
    #[error("{0}")]
    LimitsNotKept(Box<Refusal>),
}

impl Coded for AdviceError {
    fn code(&self) -> &'static str {
        match self {
            Self::Cut(error) => error.code(),
            Self::BadRange(_) => "bad-range",
            Self::NoHandbookRange(_) => "no-handbook-range",
            Self::PastTheInsert { .. } => "past-the-insert",
            Self::BeyondReach { .. } => "deeper-than-flutes",
            Self::NoCut => "no-cut",
            Self::LimitsNotKept(_) => "no-cut-keeps-the-limits",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::Cut(error) => error.parameter(),
            Self::BadRange(setting)
            | Self::NoHandbookRange(setting)
            | Self::PastTheInsert { setting, .. } => Some(setting.name()),
            Self::BeyondReach { .. } => Some("depth"),
            Self::NoCut | Self::LimitsNotKept(_) => None,
        }
    }
}

/// The cut that exceeds the limits least, reported when no cut satisfies them all.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Refusal {
    /// The conditions of the cut that exceeds the limits least.
    pub nearest: Conditions,
    /// The loads of that nearest cut which exceed their limits.
    pub overloads: Vec<Load>,
    /// The bounds of the search ranges at which the nearest cut lies.
    pub reached: Vec<Binding>,
    /// The settings that were searched, each with its value in m/min, rpm or mm.
    pub(super) chosen: Vec<(Setting, f64)>,
}

/// Describes one exceeded limit, as the predicate of a sentence whose subject is the cut.
fn describe(overload: &Load) -> String {
    match overload.limit {
        Limit::BuiltUpEdge => "has a built-up edge, which spoils the finish".to_owned(),
        Limit::Chatter => "chatters".to_owned(),
        Limit::LowestRpm => "is slower than min-rpm".to_owned(),
        Limit::HandbookSpeed => "is faster than the handbook's speed".to_owned(),
        Limit::HandbookFeed => "is above the handbook's feed".to_owned(),
        Limit::Buckling => "may buckle the drill".to_owned(),
        limit => format!(
            "takes {} % of {}",
            significant((100.0 * overload.share).ceil(), 4),
            limit.parameter()
        ),
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values: Vec<String> = self
            .chosen
            .iter()
            .map(|(setting, value)| {
                format!("{} {}", setting.name(), setting.dimension().show(*value, 3))
            })
            .collect();
        let nearest = match &values[..] {
            [] => "the given cut".to_owned(),
            _ => format!(
                "the nearest cut in the search ranges, at {},",
                values.join(", ")
            ),
        };
        let overloads: Vec<String> = self.overloads.iter().map(describe).collect();
        let is_of_bending = |load: &Load| {
            matches!(
                load.limit,
                Limit::Strength | Limit::Deflection | Limit::Buckling
            )
        };
        let remedy = if self.overloads.iter().any(is_of_bending) {
            "Shorten the overhang, support the work, or allow a lighter cut as LOW..HIGH"
        } else if self
            .overloads
            .iter()
            .any(|load| load.limit == Limit::LowestRpm)
        {
            "The spindle is too fast for this diameter and material"
        } else if self
            .overloads
            .iter()
            .any(|load| load.limit == Limit::Roughness)
        {
            "Ra is taken at the upper end of its prediction interval, which is never below 1.1 µm, \
             though some cuts are finer. Raise the roughness limit, or give a lower feed as \
             LOW..HIGH"
        } else {
            "Loads are taken at the upper end of the prediction interval. Relax the exceeded \
             limit, or give a wider range as LOW..HIGH"
        };
        write!(
            f,
            "no cut keeps the limits: {nearest} {}. {remedy}",
            overloads.join(" and ")
        )?;

        let reached: Vec<String> = self.reached.iter().map(Binding::to_string).collect();
        if !reached.is_empty() {
            write!(f, " (bounds reached: {})", reached.join(", "))?;
        }
        Ok(())
    }
}
