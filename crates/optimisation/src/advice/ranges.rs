//! What each setting may range over: the user's range, the handbook's, and the insert's.

use std::fmt;
use std::ops::RangeInclusive;

use shearplane_materials::HandbookRange;
use shearplane_units::{Length, Quantity, RotationalSpeed, Speed};

use super::binding::Binding;
use super::error::AdviceError;
use super::settings::{Conditions, Setting, Span};

/// A value within this fraction of an end of its range has reached that end.
const REACHED: f64 = 1e-3;

/// Where a range comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum RangeOrigin {
    /// The user gave it.
    Given,
    /// A handbook gives it for the material and the tool.
    Handbook,
    /// It ends at the most that the insert takes.
    Insert,
    /// It ends at a fifth of the work's diameter.
    WorkDiameter,
    /// It is usual for a cutter of this diameter, by a rule of thumb.
    CutterDiameter,
}

impl fmt::Display for RangeOrigin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Given => "given",
            Self::Handbook => "the handbook's",
            Self::Insert => "the insert's",
            Self::WorkDiameter => "up to a fifth of the diameter",
            Self::CutterDiameter => "usual for the diameter",
        })
    }
}

/// A setting that is chosen. Its range is in the workshop unit.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub(super) struct Free {
    pub(super) setting: Setting,
    pub(super) range: RangeInclusive<f64>,
    pub(super) origin: RangeOrigin,
    /// The bottom of the range before it was widened.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) usual_low: f64,
    /// What sets its top, if the tool does.
    cap: Option<Binding>,
}

impl Free {
    /// The end of the range that this value has reached, if it has reached one.
    pub(super) fn end_at(&self, value: f64) -> Option<Binding> {
        let is_at = |end: &f64| (value / end - 1.0).abs() < REACHED;
        match is_at(self.range.end()) {
            true => Some(self.cap.unwrap_or(Binding::Highest(self.setting))),
            false => is_at(self.range.start()).then_some(Binding::Lowest(self.setting)),
        }
    }
}

/// The ranges that were searched. It displays as the source of each.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Ranges {
    /// The speed comes first, as the search needs it.
    pub(super) free: Vec<Free>,
    #[cfg_attr(feature = "serde", serde(skip))]
    fixed: Conditions,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) diameter: Option<Length>,
    /// The handbook's row, if it was used.
    handbook: Option<String>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) row: Option<HandbookRange>,
    /// A drilled hole's depth is no setting, but it lowers the handbook's speed and feed.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) hole_depth: Option<Length>,
}

impl Ranges {
    /// The settings that were chosen.
    pub fn free_settings(&self) -> impl Iterator<Item = Setting> {
        self.free.iter().map(|free| free.setting)
    }

    /// Where a setting's range comes from, if the setting was free.
    pub fn origin(&self, setting: Setting) -> Option<RangeOrigin> {
        self.find(setting).map(|free| free.origin)
    }

    /// The range of the cutting speed, if that was free.
    pub fn speed(&self) -> Option<RangeInclusive<Speed>> {
        self.typed(Setting::Speed)
    }

    /// The range of the spindle speed, if either speed was free and the diameter is known.
    pub fn rotation(&self) -> Option<RangeInclusive<RotationalSpeed>> {
        self.typed(Setting::Rpm).or_else(|| {
            let (speed, diameter) = self.speed().zip(self.diameter)?;
            Some(speed.start().rotation(diameter)..=speed.end().rotation(diameter))
        })
    }

    /// The range of the feed per revolution or per tooth, if that was free.
    pub fn feed(&self) -> Option<RangeInclusive<Length>> {
        self.typed(Setting::Feed)
            .or_else(|| self.typed(Setting::FeedPerTooth))
    }

    /// The range of the depth, if that was free.
    pub fn depth(&self) -> Option<RangeInclusive<Length>> {
        self.typed(Setting::Depth)
    }

    /// The range of the radial depth, if that was free.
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

    /// No settings yet, for work or a cutter of this diameter, and with this row of the handbook.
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

    /// Holds the feed or the depth, free or fixed, within what the insert takes.
    pub(super) fn cap(&mut self, setting: Setting, most: Length) -> Result<(), AdviceError> {
        self.cap_by(Binding::Insert(setting), setting, most)
            .map_err(|least| AdviceError::PastTheInsert {
                setting,
                least,
                most,
            })
    }

    /// Holds the depth, free or fixed, within the flutes or the stick-out.
    pub(super) fn cap_by_reach(&mut self, most: Length) -> Result<(), AdviceError> {
        self.cap_by(Binding::Reach, Setting::Depth, most)
            .map_err(|least| AdviceError::BeyondReach { least, most })
    }

    /// The error is the setting's lowest value, if even that is too high.
    fn cap_by(&mut self, cause: Binding, setting: Setting, most: Length) -> Result<(), Length> {
        // A range that the user did not give makes room for a small tool.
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

    /// The bottom of each range.
    pub(super) fn lightest(&self) -> Vec<f64> {
        self.free.iter().map(|free| *free.range.start()).collect()
    }

    /// The top of each range.
    pub(super) fn heaviest(&self) -> Vec<f64> {
        self.free.iter().map(|free| *free.range.end()).collect()
    }

    /// The fixed settings, with these values of the free ones.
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
