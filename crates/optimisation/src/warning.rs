//! Warnings about a calibration.

use std::fmt;

use shearplane_units::Coded;

/// A warning about a calibration or an identification of milling coefficients.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum CalibrationWarning {
    /// The two constants with these keys are confounded: the cuts cannot tell them apart.
    Confounded(&'static str, &'static str),
    /// The constant with this key has moved very far from its starting value.
    FarFromStart(&'static str),
    /// The fitted model is far from this force component in most cuts.
    Unmet(&'static str),
    /// The uncut chip thickness varies too little to fit Kienzle's exponents.
    KienzleExponentsAssumed,
    /// The other trials predict quite different forces for this trial.
    SuspectTrial,
    /// ktc or krc is negative, as when a measured force has the wrong sign.
    NegativeCoefficient,
    /// These two force components look swapped: each is near what the other should be.
    SwappedAxes([&'static str; 2]),
}

impl fmt::Display for CalibrationWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Confounded(one, other) => write!(
                f,
                "these cuts cannot separate the constants {one} and {other}, so their starting \
                 values decide between them; add cuts at widely varied feeds or chip thicknesses, \
                 with the feed force measured"
            ),
            Self::FarFromStart(key) => write!(
                f,
                "the fitted constant {key} is very far from its starting value; check the units, \
                 the tool and the starting material"
            ),
            Self::Unmet(component) => write!(
                f,
                "the fitted {component} force is far from the measured one in most cuts; check \
                 the measured force's sign and unit, and the tool's angles"
            ),
            Self::SwappedAxes([one, other]) => write!(
                f,
                "the {one} and the {other} force look swapped: their ratio is the inverse of the \
                 usual one. Check the columns and the tool's angles before you use this material"
            ),
            Self::KienzleExponentsAssumed => f.write_str(
                "the uncut chip thickness hardly varies, so Kienzle's exponents are mostly \
                 assumed, not fitted",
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
