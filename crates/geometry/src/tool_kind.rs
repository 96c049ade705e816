//! What a tool is made of, and the groove on its rake face.

use std::fmt;

use shearplane_units::Temperature;

/// What the cutting edge is made of.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum ToolMaterial {
    /// Cemented carbide, coated or not.
    #[default]
    Carbide,
    /// High-speed steel.
    Hss,
    /// Titanium carbonitride in a metal binder.
    Cermet,
    /// Alumina, silicon nitride or a mixed ceramic.
    Ceramic,
    /// Cubic boron nitride.
    Cbn,
}

impl ToolMaterial {
    /// Every tool material, the default first.
    pub const ALL: &[Self] = &[
        Self::Carbide,
        Self::Hss,
        Self::Cermet,
        Self::Ceramic,
        Self::Cbn,
    ];

    /// The tool material's name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Carbide => "carbide",
            Self::Hss => "hss",
            Self::Cermet => "cermet",
            Self::Ceramic => "ceramic",
            Self::Cbn => "cbn",
        }
    }

    /// The tool-chip interface temperature above which an edge of this material soon softens or
    /// dissolves. These are round values, assumed; grades and coatings differ by 100 K or more.
    pub const fn temperature_limit(self) -> Temperature {
        Temperature::from_celsius(match self {
            Self::Hss => 600.0,
            Self::Carbide | Self::Cermet => 1100.0,
            Self::Ceramic | Self::Cbn => 1300.0,
        })
    }
}

impl fmt::Display for ToolMaterial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The chip breaker: the groove pressed into an insert's rake face, by the kind of cut it is sold
/// for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum ChipBreaker {
    /// A flat rake face.
    #[default]
    None,
    /// A narrow groove that starts at the edge.
    Finishing,
    /// A groove behind a narrow land.
    Medium,
    /// A wide groove behind a strong land.
    Roughing,
}

impl ChipBreaker {
    /// Every kind of chip breaker, the default first.
    pub const ALL: &[Self] = &[Self::None, Self::Finishing, Self::Medium, Self::Roughing];

    /// The chip breaker's name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Finishing => "finishing",
            Self::Medium => "medium",
            Self::Roughing => "roughing",
        }
    }
}

impl fmt::Display for ChipBreaker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
