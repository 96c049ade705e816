//! Search ranges from the handbook, for the speeds and feeds that the user omits. Their upper
//! bounds depend on the size of the cut, and their lower bounds are relaxed if no cut is feasible.

use std::ops::RangeInclusive;

use shearplane_forces::CutError;
use shearplane_forces::machine::{Limit, Load, Machine};
use shearplane_materials::CutSize;
use shearplane_units::{Length, Quantity, Speed, round_to_digits};

use super::error::AdviceError;
use super::ranges::{RangeOrigin, Ranges};
use super::result::AdviceWarning;
use super::settings::{Conditions, Setting, Settings, Span};

/// Largest lower bound of a handbook range, as a fraction of the highest value that the heaviest
/// cut or the spindle allows. It leaves the search room to meet the other limits. A rule of thumb,
/// with no source.
const MAX_LOWER_BOUND_FRACTION: f64 = 0.7;

/// Factors on the lower bounds of the ranges that the user did not give, applied while no cut
/// satisfies the limits. The first stage lowers the feed and the depths, and the second the speed
/// too. Rules of thumb, with no source.
pub(super) const WIDENINGS: &[&[(Setting, f64)]] = &[
    &[
        (Setting::Feed, 0.25),
        (Setting::FeedPerTooth, 0.35),
        (Setting::Depth, 0.1),
        (Setting::RadialDepth, 0.2),
    ],
    &[(Setting::Speed, 0.2)],
];

/// A speed gets a warning only below this fraction of the handbook's lowest speed, since a somewhat
/// lower speed only lengthens the tool's life.
const SLOW_SPEED_FRACTION: f64 = 0.5;

/// The search range from the handbook's lower bound to `top`. The lower bound is reduced, if need
/// be, to leave room below `for_heaviest`, the highest value allowed in the heaviest cut.
fn span<Q: Quantity>(usual: &RangeInclusive<Q>, top: Q, for_heaviest: Q) -> Span<Q> {
    let low = usual
        .start()
        .in_workshop_unit()
        .min(MAX_LOWER_BOUND_FRACTION * for_heaviest.in_workshop_unit());
    Span::Between(Q::from_workshop_unit(round_to_digits(low, 3)), top)
}

impl Ranges {
    /// Adds the feed and the speed as the user gave them, or else with the handbook's ranges. The
    /// depths must have been added already.
    pub(super) fn add_feed_and_speed(
        &mut self,
        settings: &Settings,
        feed: Setting,
        machine: &Machine,
    ) -> Result<(), AdviceError> {
        // The speed's range depends on the feed's, so the feed is added first. If both fail, the
        // speed's error is the one reported.
        let feeds = match (settings.feed, self.handbook_feeds()) {
            (Some(given), _) => self.add(feed, given, RangeOrigin::Given),
            (None, Some(usual)) => self.add(feed, usual, RangeOrigin::Handbook),
            (None, None) => Err(AdviceError::NoHandbookRange(feed)),
        };
        match (settings.rotation, settings.speed) {
            (Some(_), _) if self.diameter.is_none() => {
                Err(CutError::MissingInput("diameter").into())
            }
            (Some(rotation), _) => self.add(Setting::Rpm, rotation, RangeOrigin::Given),
            (None, Some(speed)) => self.add(Setting::Speed, speed, RangeOrigin::Given),
            (None, None) => self.add_handbook_speeds(machine),
        }
        .and(feeds)
    }

    fn size_of(&self, conditions: &Conditions) -> CutSize {
        CutSize::new(conditions.feed, conditions.depth.or(self.hole_depth))
            .radial_depth(conditions.radial_depth)
    }

    fn handbook_feeds(&self) -> Option<Span<Length>> {
        let row = self.row.as_ref()?;
        // The lower bound leaves room for the widest cut, but not for the deepest: the search would
        // trade feed for depth until the teeth only rub.
        let lightest = self.conditions(&self.lightest());
        let widest = Conditions {
            depth: lightest.depth,
            ..self.conditions(&self.heaviest())
        };
        let top = |cut: &Conditions| row.highest_feed(&self.size_of(cut));
        Some(span(row.feed.as_ref()?, top(&lightest)?, top(&widest)?))
    }

    fn add_handbook_speeds(&mut self, machine: &Machine) -> Result<(), AdviceError> {
        let heaviest = self.size_of(&self.conditions(&self.heaviest()));
        let (usual, for_heaviest) = (self.row.as_ref())
            .and_then(|row| row.speed.clone().zip(row.highest_speed(&heaviest)))
            .ok_or(AdviceError::NoHandbookRange(Setting::Speed))?;
        let of_spindle = (self.diameter.zip(machine.top_rotation()))
            .map(|(diameter, rotation)| Speed::at_surface(diameter, rotation));
        let reachable = of_spindle.map_or(for_heaviest, |speed| speed.min(for_heaviest));

        self.add(
            Setting::Speed,
            span(&usual, *usual.end(), reachable),
            RangeOrigin::Handbook,
        )?;
        // `free` is sorted with the speed first.
        self.free[0].usual_low = SLOW_SPEED_FRACTION * usual.start().m_per_min();
        Ok(())
    }

    /// A cut's speed and feed per tooth, each divided by the handbook's highest value for a cut of
    /// that size. Only settings whose range came from the handbook have such a load. The search
    /// keeps these loads at or below 1, as it does the machine's.
    pub fn handbook_loads(&self, conditions: &Conditions) -> impl Iterator<Item = Load> + use<> {
        let size = self.size_of(conditions);
        let row = |setting| {
            (self.row.as_ref()).filter(|_| self.origin(setting) == Some(RangeOrigin::Handbook))
        };
        let speed = row(Setting::Speed).and_then(|row| row.highest_speed(&size));
        let feed = row(Setting::FeedPerTooth).and_then(|row| row.highest_feed(&size));
        let loads = [
            speed.map(|most| Load::new(Limit::HandbookSpeed, conditions.speed / most)),
            feed.map(|most| Load::new(Limit::HandbookFeed, conditions.feed / most)),
        ];
        loads.into_iter().flatten()
    }

    /// Multiplies the lower bound of each listed setting by its factor, unless the user gave the
    /// range. Returns whether any range changed.
    pub(super) fn widen(&mut self, factors: &[(Setting, f64)]) -> bool {
        let mut has_changed = false;
        for free in self
            .free
            .iter_mut()
            .filter(|free| free.origin != RangeOrigin::Given)
        {
            if let Some((_, factor)) = factors.iter().find(|(setting, _)| *setting == free.setting)
            {
                free.range = round_to_digits(factor * free.range.start(), 3)..=*free.range.end();
                has_changed = true;
            }
        }
        has_changed
    }

    /// A warning for each chosen value that a limit has pushed below the handbook's range.
    pub(super) fn below_handbook(&self, values: &[f64]) -> impl Iterator<Item = AdviceWarning> {
        (self.free.iter().zip(values))
            .filter(|(free, value)| {
                free.origin != RangeOrigin::Given && **value < 0.99 * free.usual_low
            })
            .map(|(free, _)| AdviceWarning::BelowHandbook(free.setting))
    }
}
