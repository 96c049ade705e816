//! The warnings about a tool's reach and stiffness.

use std::fmt;

use shearplane_units::{Coded, Length};

/// A reason to doubt that a cut can be made as it is set up.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum BendingWarning {
    /// The cut is deeper than the flutes, which are this long.
    DeeperThanFlutes(Length),
    /// The cut is deeper than the insert's largest depth of cut, which the variant holds.
    DeeperThanInsert(Length),
    /// The tooth passing frequency is more than half of the cutter's first natural frequency.
    NearResonance,
    /// The deflection is more than twice the usual limit for such a cut.
    LargeDeflection,
    /// A boring bar's overhang exceeds the tool makers' limit, which the variant holds in
    /// diameters.
    LongOverhang(f64),
    /// A boring bar leaves little room in the bore for its head and the chips.
    TightBore,
    /// A hole is so deep that its chips pack in the flutes.
    DeepHole,
    /// A turned workpiece is longer than the usual limit for its support, which the variant holds
    /// in diameters.
    SlenderWork(f64),
    /// The wall error is near zero only because the teeth are straight.
    StraightTeeth,
    /// The feed is more than the insert's nose radius, which the variant holds.
    FeedBeyondNose(Length),
}

impl BendingWarning {
    /// The warning for a feed that is more than its insert's nose radius.
    pub fn of_nose(feed: Length, nose_radius: Length) -> Option<Self> {
        (nose_radius > Length::ZERO && feed > nose_radius)
            .then_some(Self::FeedBeyondNose(nose_radius))
    }

    /// The warning for a depth of cut above `most`, the insert's largest depth of cut.
    pub fn of_insert(depth: Length, most: Length) -> Option<Self> {
        (depth > most).then_some(Self::DeeperThanInsert(most))
    }
}

impl fmt::Display for BendingWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DeeperThanFlutes(length) => write!(
                f,
                "the cut is deeper than the flutes, which are {length:.3} long, so the shank \
                 would hit the workpiece; take the cut in several passes"
            ),
            Self::DeeperThanInsert(most) => write!(
                f,
                "the cut is deeper than this insert's largest depth of cut, about {most:.2}; take \
                 the cut in several passes, or use a larger insert"
            ),
            Self::NearResonance => f.write_str(
                "the tooth passing frequency is near the cutter's first natural frequency, so the \
                 vibration will exceed this static deflection; change the spindle speed, or \
                 shorten the stick-out",
            ),
            Self::LargeDeflection => f.write_str(
                "the deflection is more than twice the usual limit for such a cut, so expect \
                 chatter and a part out of size; shorten the overhang, support the workpiece, or \
                 take a lighter cut",
            ),
            Self::LongOverhang(diameters) => write!(
                f,
                "the boring bar's overhang is more than {diameters} diameters, the makers' limit for \
                 such a bar, so it will probably chatter; shorten it, or use a thicker bar or a stiffer \
                 kind (carbide, then damped)"
            ),
            Self::TightBore => f.write_str(
                "the bore is less than 1.2 times the bar's diameter, which seldom leaves room for the \
                 bar's head and the chips; check the maker's smallest bore",
            ),
            Self::SlenderWork(diameters) => write!(
                f,
                "the workpiece's unsupported length is more than {diameters} diameters, so it may \
                 chatter or whip however light the cut; use a tailstock or a steady rest"
            ),
            Self::FeedBeyondNose(radius) => write!(
                f,
                "the feed is more than the insert's nose radius of {radius:.2}, so the corner may \
                 break; the usual maximum is two thirds of that radius"
            ),
            Self::StraightTeeth => f.write_str(
                "the wall error is small only because a straight tooth has no load as it forms \
                 the wall; give the helix, or else expect an error near the deflection",
            ),
            Self::DeepHole => f.write_str(
                "the hole is more than five diameters deep; packed chips raise the torque above this \
                 prediction, so peck, or use through-coolant",
            ),
        }
    }
}

impl Coded for BendingWarning {
    fn code(&self) -> &'static str {
        match self {
            Self::DeeperThanFlutes(_) => "deeper-than-flutes",
            Self::DeeperThanInsert(_) => "deeper-than-insert",
            Self::NearResonance => "near-resonance",
            Self::LargeDeflection => "large-deflection",
            Self::LongOverhang(_) => "long-overhang",
            Self::TightBore => "tight-bore",
            Self::DeepHole => "deep-hole",
            Self::SlenderWork(_) => "slender-work",
            Self::StraightTeeth => "straight-teeth",
            Self::FeedBeyondNose(_) => "feed-beyond-nose",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        Some(match self {
            Self::DeeperThanFlutes(_) | Self::DeeperThanInsert(_) | Self::LargeDeflection => {
                "depth"
            }
            Self::NearResonance => "rpm",
            Self::LongOverhang(_) => "stick-out",
            Self::TightBore => "bar-diameter",
            Self::DeepHole => "hole-depth",
            Self::SlenderWork(_) => "length",
            Self::StraightTeeth => "helix",
            Self::FeedBeyondNose(_) => "feed",
        })
    }
}
