//! Manovitsky's classes of material, which both his model and a warning name.

use std::fmt;

/// Manovitsky's classes of material, by the ratio of yield to tensile strength.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Plasticity {
    /// A ratio below 0.55. The paper starts this class at 0.45.
    HighlyPlastic,
    /// A ratio from 0.55 to 0.70.
    Plastic,
    /// A ratio from 0.70 to 0.90, and every hardened steel. The model is meant for this class.
    LowPlasticity,
    /// A ratio above 0.90.
    Brittle,
}

impl fmt::Display for Plasticity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::HighlyPlastic => "highly plastic",
            Self::Plastic => "plastic",
            Self::LowPlasticity => "low-plasticity",
            Self::Brittle => "brittle",
        })
    }
}
