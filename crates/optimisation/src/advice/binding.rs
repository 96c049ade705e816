//! What keeps the best cut from removing more.

use std::fmt;

use shearplane_forces::machine::Limit;

use super::settings::Setting;

/// Something that keeps the removal rate from rising further.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Binding {
    /// A limit is fully loaded.
    Limit(Limit),
    /// A setting is at the bottom of its range.
    Lowest(Setting),
    /// A setting is at the top of its range.
    Highest(Setting),
    /// A setting is at the most that the insert takes.
    Insert(Setting),
    /// The depth is at the most that the flutes or the stick-out reach.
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
            Self::Reach => return f.write_str("the tool's reach"),
            Self::Lowest(setting) => ("lowest", setting),
            Self::Highest(setting) => ("highest", setting),
            Self::Insert(setting) => ("the insert's", setting),
        };
        write!(f, "{end} {}", setting.name().replace('-', " "))
    }
}
