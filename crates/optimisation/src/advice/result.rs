//! The result of the search for the best cutting conditions, and its warnings.

use std::fmt;

use shearplane_forces::machine::{Load, Machine};
use shearplane_units::{Coded, RemovalRate};

use super::binding::Binding;
use super::ranges::Ranges;
use super::settings::{Conditions, Setting};

/// The cut with the highest removal rate that satisfies every limit. `C` is the type of the solved
/// cut, which depends on the operation.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Advice<C> {
    /// The speed, feed and depths to set on the machine.
    pub conditions: Conditions,
    /// The volume removed in unit time.
    pub removal_rate: RemovalRate,
    /// The solved cut: its forces, and the force model's warnings.
    pub cut: C,
    /// The limits that the cut satisfies: the machine's, and those that the job adds.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub limits: Machine,
    /// The cut's load on each limit.
    pub loads: Vec<Load>,
    /// The binding constraints: the limits and range bounds that keep the removal rate from rising.
    pub binding: Vec<Binding>,
    /// The ranges that were searched.
    pub ranges: Ranges,
    /// The risks that the search did not check, such as `tool life`.
    pub unchecked: Vec<&'static str>,
    /// Warnings about the chosen conditions.
    pub warnings: Vec<AdviceWarning>,
}

impl<C> Advice<C> {
    /// The advice without its solved cut, so that it has one type for every operation.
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

/// A warning about the cutting conditions that the search chose.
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
    /// The search stopped before it converged.
    NotConverged,
    /// The limits force this setting below the handbook's range.
    BelowHandbook(Setting),
}

impl fmt::Display for AdviceWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NothingFree => {
                "every setting is fixed, so nothing was optimised; leave out the speed or the \
                 feed, or give a range as LOW..HIGH"
            }
            Self::BelowHandbook(Setting::Speed) => {
                "the limits force the cutting speed far below the handbook's range, so the \
                 surface finish may be poor"
            }
            Self::BelowHandbook(Setting::Depth | Setting::RadialDepth) => {
                "the limits force a smaller depth of cut than is usual, so the edge may rub and \
                 the chip may not break; relax the binding limit, for example with a shorter \
                 overhang"
            }
            Self::BelowHandbook(Setting::FeedPerTooth) => {
                "the limits force the feed per tooth below the handbook's range, so the teeth may \
                 rub; a shallower or narrower cut, or fewer teeth, would allow a higher feed"
            }
            Self::BelowHandbook(_) => {
                "the limits force the feed below the handbook's range for this tool, so the chip \
                 may not break"
            }
            Self::NotConverged => {
                "the search did not converge; this cut satisfies every limit, but another may \
                 have a higher removal rate. Narrower ranges help"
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
