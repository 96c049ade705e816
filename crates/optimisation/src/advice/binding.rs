//! The binding constraints of an optimised cut.

use std::fmt;

use shearplane_forces::machine::Limit;

use super::settings::Setting;

/// A binding (active) constraint: a limit or a bound that keeps the removal rate from rising.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Binding {
    /// A limit whose load has reached the allowed value.
    Limit(Limit),
    /// A setting is at the lower bound of its range.
    Lowest(Setting),
    /// A setting is at the upper bound of its range.
    Highest(Setting),
    /// A setting is at the largest value that the insert allows.
    Insert(Setting),
    /// The depth of cut is at the tool's flute length or stick-out.
    Reach,
}

impl fmt::Display for Binding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (end, setting) = match self {
            Self::Limit(Limit::HandbookSpeed) => return f.write_str("highest speed for this cut"),
            Self::Limit(Limit::HandbookFeed) => {
                return f.write_str("highest feed per tooth for this cut");
            }
            Self::Limit(limit) => return f.write_str(limit.name()),
            Self::Reach => return f.write_str("the tool's flute length or stick-out"),
            Self::Lowest(setting) => ("lowest", setting),
            Self::Highest(setting) => ("highest", setting),
            Self::Insert(setting) => ("the insert's", setting),
        };
        write!(f, "{end} {}", setting.name().replace('-', " "))
    }
}
