//! The chosen cut, and what holds it there.

use std::fmt;

use shearplane_forces::machine::{Load, Machine};
use shearplane_units::{Coded, RemovalRate};

use super::binding::Binding;
use super::ranges::Ranges;
use super::settings::{Conditions, Setting};

/// The cut that removes most metal and keeps every limit. `C` is that cut, solved.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Advice<C> {
    /// What to set on the machine.
    pub conditions: Conditions,
    /// The volume removed in unit time.
    pub removal_rate: RemovalRate,
    /// The forces at those conditions, with the warnings of their model.
    pub cut: C,
    /// The limits that were kept: the machine's, and those that the job adds.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub limits: Machine,
    /// The load on each of them.
    pub loads: Vec<Load>,
    /// The limits and the ends of ranges that hold the choice.
    pub binding: Vec<Binding>,
    /// What was searched.
    pub ranges: Ranges,
    /// What can spoil the cut and was not checked, such as `tool life`.
    pub unchecked: Vec<&'static str>,
    /// Reasons to read the choice with care.
    pub warnings: Vec<AdviceWarning>,
}

impl<C> Advice<C> {
    /// The choice alone, which has one type for every operation.
    pub fn without_cut(self) -> Advice<()> {
        Advice {
            conditions: self.conditions,
            removal_rate: self.removal_rate,
            cut: (),
            limits: self.limits,
            loads: self.loads,
            binding: self.binding,
            ranges: self.ranges,
            unchecked: self.unchecked,
            warnings: self.warnings,
        }
    }
}

/// A reason to read a choice with care.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum AdviceWarning {
    /// Every setting is fixed, so the cut was only checked.
    NothingFree,
    /// The search broke off before it settled.
    NotConverged,
    /// The limits leave only a value of this setting that is below the handbook's range.
    BelowHandbook(Setting),
}

impl fmt::Display for AdviceWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NothingFree => {
                "every value is given, so nothing was chosen; leave out the speed or the feed, or \
                 give a range as LOW..HIGH"
            }
            Self::BelowHandbook(Setting::Speed) => {
                "the limits hold the speed far below the handbook's, so the finish may be poor"
            }
            Self::BelowHandbook(Setting::Depth | Setting::RadialDepth) => {
                "the limits leave a thinner cut than is usual, so the edge may rub and the chip may \
                 not break; ease the limit that binds, as by a shorter overhang"
            }
            Self::BelowHandbook(Setting::FeedPerTooth) => {
                "the limits hold the feed per tooth below the handbook's, so the teeth may rub; a \
                 shallower or narrower cut, or fewer teeth, would allow more"
            }
            Self::BelowHandbook(_) => {
                "the limits hold the feed below the handbook's for this tool, so the chip may not break"
            }
            Self::NotConverged => {
                "the search did not converge; this cut keeps every limit, but another may remove \
                 more. Narrower ranges help"
            }
        })
    }
}

impl Coded for AdviceWarning {
    fn code(&self) -> &'static str {
        match self {
            Self::NothingFree => "nothing-free",
            Self::NotConverged => "search-not-converged",
            Self::BelowHandbook(_) => "below-handbook",
        }
    }
}
