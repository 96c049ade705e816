//! The search range of each setting, from the user, the handbook or the insert.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_materials::HandbookRange;
use shearplane_units::{Length, Quantity, RotationalSpeed, Speed};

use super::binding::Binding;
use super::error::AdviceError;
use super::settings::{Conditions, Setting, Span};

/// Relative tolerance within which a value counts as lying at a bound of its range.
const BOUND_TOLERANCE: f64 = 1e-3;

/// Where a setting's search range comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum RangeOrigin {
    /// The user gave the range.
    Given,
    /// A handbook gives the range for the work material and the tool.
    Handbook,
    /// The range ends at the largest value that the insert allows.
    Insert,
    /// The range ends at a fifth of the workpiece's diameter.
    WorkDiameter,
    /// The range is usual for a cutter of this diameter, by a rule of thumb.
    CutterDiameter,
}

impl fmt::Display for RangeOrigin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Given => "given",
            Self::Handbook => "handbook range",
            Self::Insert => "limited by the insert",
            Self::WorkDiameter => "up to a fifth of the diameter",
            Self::CutterDiameter => "usual for the diameter",
        })
    }
}

/// A free setting: one whose value the search chooses. Its range is in m/min, rpm or mm.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub(super) struct Free {
    pub(super) setting: Setting,
    pub(super) range: RangeInclusive<f64>,
    pub(super) origin: RangeOrigin,
    /// The lower bound before any widening. A chosen value below it gets a warning.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) usual_low: f64,
    /// The limit of the tool that sets the upper bound, if one does.
    cap: Option<Binding>,
}

impl Free {
    /// The bound of the range at which `value` lies, if it lies at one.
    pub(super) fn bound_at(&self, value: f64) -> Option<Binding> {
        let is_at = |end: &f64| (value / end - 1.0).abs() < BOUND_TOLERANCE;
        match is_at(self.range.end()) {
            true => Some(self.cap.unwrap_or(Binding::Highest(self.setting))),
            false => is_at(self.range.start()).then_some(Binding::Lowest(self.setting)),
        }
    }
}

/// The ranges that were searched. `Display` prints the source of each range.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Ranges {
    /// The free settings, with the speed first, as the search requires.
    pub(super) free: Vec<Free>,
    #[cfg_attr(feature = "serde", serde(skip))]
    fixed: Conditions,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) diameter: Option<Length>,
    /// The citation of the handbook's row, if a range came from it.
    handbook: Option<String>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) row: Option<HandbookRange>,
    /// A drilled hole's depth. It is not a setting, but it lowers the handbook's speed and feed.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) hole_depth: Option<Length>,
}

impl Ranges {
    /// The free settings: those whose values the search chose.
    pub fn free_settings(&self) -> impl Iterator<Item = Setting> {
        self.free.iter().map(|free| free.setting)
    }

    /// Where a setting's range comes from, if the setting was free.
    pub fn origin(&self, setting: Setting) -> Option<RangeOrigin> {
        self.find(setting).map(|free| free.origin)
    }

    /// The range of the cutting speed, if the search chose it.
    pub fn speed(&self) -> Option<RangeInclusive<Speed>> {
        self.typed(Setting::Speed)
    }

    /// The range of the spindle speed, if the search chose it, or chose the cutting speed at a
    /// known diameter.
    pub fn rotation(&self) -> Option<RangeInclusive<RotationalSpeed>> {
        self.typed(Setting::Rpm).or_else(|| {
            let (speed, diameter) = self.speed().zip(self.diameter)?;
            Some(speed.start().rotation(diameter)..=speed.end().rotation(diameter))
        })
    }

    /// The range of the feed per revolution or per tooth, if the search chose it.
    pub fn feed(&self) -> Option<RangeInclusive<Length>> {
        self.typed(Setting::Feed)
            .or_else(|| self.typed(Setting::FeedPerTooth))
    }

    /// The range of the depth of cut, if the search chose it.
    pub fn depth(&self) -> Option<RangeInclusive<Length>> {
        self.typed(Setting::Depth)
    }

    /// The range of the radial depth, if the search chose it.
    pub fn radial_depth(&self) -> Option<RangeInclusive<Length>> {
        self.typed(Setting::RadialDepth)
    }

    fn find(&self, setting: Setting) -> Option<&Free> {
        self.free.iter().find(|free| free.setting == setting)
    }

    fn typed<Q: Quantity>(&self, setting: Setting) -> Option<RangeInclusive<Q>> {
        let range = &self.find(setting)?.range;
        Some(Q::from_workshop_unit(*range.start())..=Q::from_workshop_unit(*range.end()))
    }

    /// Ranges with no settings yet, for a workpiece or a cutter of this diameter, and with this row
    /// of the handbook.
    pub(super) fn new(diameter: Option<Length>, row: Option<HandbookRange>) -> Self {
        Self {
            free: Vec::new(),
            fixed: Conditions::default(),
            diameter,
            handbook: None,
            row,
            hole_depth: None,
        }
    }

    /// Adds a setting, as a fixed value or as a range to search.
    pub(super) fn add<Q: Quantity>(
        &mut self,
        setting: Setting,
        span: Span<Q>,
        origin: RangeOrigin,
    ) -> Result<(), AdviceError> {
        match span {
            Span::Fixed(value) => self
                .fixed
                .set(setting, value.in_workshop_unit(), self.diameter),
            Span::Between(low, high) => {
                let range = low.in_workshop_unit()..=high.in_workshop_unit();
                if *range.start() <= 0.0 || range.is_empty() || !range.end().is_finite() {
                    return Err(AdviceError::BadRange(setting));
                }
                if origin == RangeOrigin::Handbook {
                    self.handbook = self.row.as_ref().map(|row| row.source.clone());
                }
                self.free.push(Free {
                    setting,
                    usual_low: *range.start(),
                    range,
                    origin,
                    cap: None,
                });
                self.free.sort_by_key(|free| free.setting as u8);
            }
        }
        Ok(())
    }

    /// Limits the feed or the depth of cut, free or fixed, to the largest that the insert allows.
    pub(super) fn cap(&mut self, setting: Setting, most: Length) -> Result<(), AdviceError> {
        self.cap_by(Binding::Insert(setting), setting, most)
            .map_err(|least| AdviceError::PastTheInsert {
                setting,
                least,
                most,
            })
    }

    /// Limits the depth of cut, free or fixed, to the tool's flute length or stick-out.
    pub(super) fn cap_by_reach(&mut self, most: Length) -> Result<(), AdviceError> {
        self.cap_by(Binding::Reach, Setting::Depth, most)
            .map_err(|least| AdviceError::BeyondReach { least, most })
    }

    /// Limits a setting to `most`. If even the setting's lowest value is higher, returns that value
    /// as the error.
    fn cap_by(&mut self, cause: Binding, setting: Setting, most: Length) -> Result<(), Length> {
        // For a small tool, a default range is extended downwards, so that it does not become
        // empty.
        for free in &mut self.free {
            if free.setting == setting && free.origin != RangeOrigin::Given {
                free.usual_low = free.usual_low.min(0.5 * most.mm());
                free.range = free.usual_low..=*free.range.end();
            }
        }
        let lightest = self.conditions(&self.lightest());
        let least = match setting {
            Setting::Depth => lightest.depth.unwrap_or_default(),
            _ => lightest.feed,
        };
        if least > most {
            return Err(least);
        }
        for free in &mut self.free {
            if free.setting == setting && *free.range.end() >= most.mm() {
                free.range = least.mm()..=most.mm();
                free.cap = Some(cause);
            }
        }
        Ok(())
    }

    /// The lower bound of each free setting: the lightest cut.
    pub(super) fn lightest(&self) -> Vec<f64> {
        self.free.iter().map(|free| *free.range.start()).collect()
    }

    /// The upper bound of each free setting: the heaviest cut.
    pub(super) fn heaviest(&self) -> Vec<f64> {
        self.free.iter().map(|free| *free.range.end()).collect()
    }

    /// The cutting conditions made of the fixed settings and these values of the free ones.
    pub(super) fn conditions(&self, values: &[f64]) -> Conditions {
        let mut conditions = self.fixed;
        for (free, value) in self.free.iter().zip(values) {
            conditions.set(free.setting, *value, self.diameter);
        }
        conditions
    }
}

impl fmt::Display for Ranges {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let origins: Vec<String> = self
            .free
            .iter()
            .map(|free| format!("{}: {}", free.setting.name(), free.origin))
            .collect();
        f.write_str(&origins.join("; "))?;
        if let Some(handbook) = &self.handbook {
            write!(f, ". {handbook}")?;
        }
        if self.origin(Setting::Speed) == Some(RangeOrigin::Handbook) {
            f.write_str(". Tool life is not predicted; the handbook's speed stands in for it")?;
        }
        Ok(())
    }
}
