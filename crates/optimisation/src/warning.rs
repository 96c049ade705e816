//! What a user should know about a calibration.

use std::fmt;

use shearplane_units::Coded;

/// A reason to read a calibration with care.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum CalibrationWarning {
    /// The cuts cannot tell these two constants apart.
    Confounded(&'static str, &'static str),
    /// This constant has moved very far.
    FarFromStart(&'static str),
    /// The fit misses this component in most cuts.
    Unmet(&'static str),
    /// The thickness varies too little to give Kienzle's exponents.
    KienzleExponentsAssumed,
    /// The other trials predict quite different forces for this one.
    SuspectTrial,
    /// ktc or krc is negative, as when a measured force has the wrong sign.
    NegativeCoefficient,
    /// Each of these two measured forces is near what the other should be.
    SwappedAxes([&'static str; 2]),
}

impl fmt::Display for CalibrationWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Confounded(one, other) => write!(
                f,
                "these cuts cannot tell {one} from {other}, so the starting values settle it; it \
                 takes widely varied feeds or thicknesses, with the feed force measured"
            ),
            Self::FarFromStart(key) => write!(
                f,
                "{key} has moved very far from its start; check the units, the tool and the \
                 starting material"
            ),
            Self::Unmet(component) => write!(
                f,
                "the {component} force is still missed widely in most cuts; check its sign, its \
                 unit and the tool's angles"
            ),
            Self::SwappedAxes([one, other]) => write!(
                f,
                "the {one} and the {other} force look swapped: their ratio is the inverse of the \
                 usual one. Check the columns and the tool's angles before you use this material"
            ),
            Self::KienzleExponentsAssumed => f.write_str(
                "the thickness hardly varies, so Kienzle's exponents are mostly assumed, not \
                 fitted",
            ),
            Self::SuspectTrial => f.write_str(
                "this row looks wrong: the other rows predict quite different forces for it",
            ),
            Self::NegativeCoefficient => f.write_str(
                "ktc or krc is negative; check the signs of the measured forces, or the axes given to \
                 `trace`: in a slot, both the feed and the normal force are positive",
            ),
        }
    }
}

impl Coded for CalibrationWarning {
    fn code(&self) -> &'static str {
        match self {
            Self::Confounded(..) => "constants-confounded",
            Self::FarFromStart(_) => "far-from-start",
            Self::Unmet(_) => "force-unmet",
            Self::SwappedAxes(_) => "swapped-axes",
            Self::KienzleExponentsAssumed => "kienzle-exponents-assumed",
            Self::SuspectTrial => "suspect-trial",
            Self::NegativeCoefficient => "negative-coefficient",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::NegativeCoefficient => Some("axes"),
            _ => None,
        }
    }
}
