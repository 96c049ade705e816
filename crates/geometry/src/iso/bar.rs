//! The shank of a boring bar, by ISO 6261 or its inch form: the `A25T` of `A25T-SCLCR09`.

use shearplane_units::Length;

use super::error::CodeError;
use super::reading::{leading_number, take, take_letter};

/// A sixteenth of an inch, in mm.
const MM_PER_SIXTEENTH: f64 = 25.4 / 16.0;

/// What a boring bar is made of.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum BarMaterial {
    /// Solid steel.
    #[default]
    Steel,
    /// Cemented carbide, with a steel head.
    Carbide,
    /// Steel, with a tuned damper inside.
    Damped,
}

impl BarMaterial {
    /// Every bar material, the default first.
    pub const ALL: &[Self] = &[Self::Steel, Self::Carbide, Self::Damped];

    /// The material's name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Steel => "steel",
            Self::Carbide => "carbide",
            Self::Damped => "damped",
        }
    }
}

/// The bar material for each first letter of a code; unverified. Heavy metal, H and J, is taken as
/// steel, which is softer.
const KINDS: &[(char, BarMaterial)] = &[
    ('A', BarMaterial::Steel),
    ('B', BarMaterial::Damped),
    ('C', BarMaterial::Carbide),
    ('D', BarMaterial::Damped),
    ('E', BarMaterial::Carbide),
    ('F', BarMaterial::Damped),
    ('G', BarMaterial::Damped),
    ('H', BarMaterial::Steel),
    ('J', BarMaterial::Steel),
    ('S', BarMaterial::Steel),
];

/// What a boring bar's code says of its shank.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct BarShank {
    /// The shank's diameter.
    pub diameter: Length,
    /// The shank's material.
    pub material: BarMaterial,
}

/// Consumes a boring bar's first three symbols, if the text starts with them. Returns the material
/// and the number for the diameter, whose unit only the insert's size code tells.
pub(super) fn take_shank(text: &mut &str) -> Result<Option<(BarMaterial, f64)>, CodeError> {
    if !text
        .trim_start()
        .chars()
        .nth(1)
        .is_some_and(|second| second.is_ascii_digit())
    {
        return Ok(None);
    }
    let (_, material) = take_letter(text, "the bar's first letter", KINDS, |kind| kind.0)?;
    let digits = take(text, leading_number(text).len());
    let figure = digits
        .parse::<u8>()
        .ok()
        .filter(|figure| digits.len() == 2 && *figure > 0);
    let figure = figure.ok_or_else(|| {
        CodeError::unreadable("the bar's diameter", digits, "two digits, as in A25T")
    })?;

    // One letter gives the bar's whole length, and some makers leave it out.
    if !text.starts_with([' ', '-']) {
        take(text, 1);
    }
    *text = text.trim_start_matches([' ', '-']);
    Ok(Some((material, f64::from(figure))))
}

impl BarShank {
    /// The shank for a code's material and diameter, which is in mm, or in sixteenths in an inch
    /// code.
    pub(super) fn new((material, figure): (BarMaterial, f64), is_inch: bool) -> Self {
        let diameter = Length::from_mm(if is_inch {
            figure * MM_PER_SIXTEENTH
        } else {
            figure
        });
        Self { diameter, material }
    }
}
