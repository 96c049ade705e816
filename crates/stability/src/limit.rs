//! The lowest depth that chatters.
//!
//! The multiplier may pass 1 and fall back, around an island. So the search climbs from a depth that
//! is surely stable, in steps that shorten as the multiplier nears 1.

use std::fmt;

use shearplane_units::{Frequency, Length};

use crate::arnoldi::Precision;
use crate::{MillingProcess, ProcessAtSpeed, StabilityError, StabilityWarning};

/// The search ends this many diameters deep.
const DEEPEST: f64 = 10.0;
/// The ratio of one depth to the last lies between these.
const SHORTEST_STEP: f64 = 1.04;
const LONGEST_STEP: f64 = 1.35;
/// Among many modes, the largest multiplier is often that of a lightly damped one which the cut
/// hardly drives. The search then watches so many, to see those that rise behind it.
const WATCHED: usize = 10;
/// At its last rate of change, a multiplier may close this share of its gap to 1 in a step.
const SHARE_OF_GAP: f64 = 0.25;
/// A peak of the multiplier above this may hide an island between two steps.
const NEAR_ISLAND: f64 = 0.9;
const PEAK_STEPS: usize = 6;
/// The share of the depth to which the limit is found.
const TOLERANCE: f64 = 1e-4;
const MAX_ROOT_STEPS: usize = 40;
/// With more waves than this between two teeth, process damping matters. A rule of thumb.
const MANY_WAVES: f64 = 10.0;
/// A multiplier is real if its imaginary part is below this.
const REAL: f64 = 1e-6;
/// Where the coefficients change with the depth, the first depth is lowered at most so many times.
const MAX_START_STEPS: usize = 12;

/// How the cut loses its stability.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Instability {
    /// The usual chatter, at a frequency of its own: a pair of complex multipliers.
    Hopf,
    /// Period doubling, in which every second tooth cuts alike: a multiplier of −1.
    Flip,
    /// In step with the teeth: a multiplier of +1.
    Fold,
}

impl Instability {
    /// Its name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Hopf => "hopf",
            Self::Flip => "flip",
            Self::Fold => "fold",
        }
    }
}

impl fmt::Display for Instability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The vibration that grows at the limit.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Vibration {
    /// Its strongest frequency.
    pub frequency: Frequency,
    /// Its kind.
    pub instability: Instability,
}

/// The limit of stability at one speed.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Limit {
    /// The lowest depth that chatters, or ten diameters if none does.
    pub depth: Length,
    /// The chatter there, if there is any.
    pub vibration: Option<Vibration>,
    /// Reasons to read the result with care.
    pub warnings: Vec<StabilityWarning>,
}

/// A depth in mm, and the size of its multiplier.
#[derive(Clone, Copy, Default)]
struct Trial {
    depth: f64,
    size: f64,
    /// The sizes of the largest multipliers, in falling order.
    watched: [f64; WATCHED],
}

impl Trial {
    /// The ratio to the next depth, at which a multiplier in proportion to the depth would reach 1.
    fn step(self) -> f64 {
        self.size.recip().clamp(SHORTEST_STEP, LONGEST_STEP)
    }

    /// The ratio that the largest multiplier allows among those that have moved since the trial
    /// before. It is half of that one's own step, since two that meet can rise steeply.
    fn step_among_many(self, before: Self) -> f64 {
        let last_step = (self.depth / before.depth).ln();
        let allowed = |(size, earlier): (f64, f64)| {
            let rate = (size - earlier).abs() / last_step;
            size.recip()
                .sqrt()
                .max(1.0 + SHARE_OF_GAP * (1.0 - size) / rate)
        };
        let ranks = self.watched.into_iter().zip(before.watched);
        ranks
            .map(allowed)
            .fold(LONGEST_STEP, f64::min)
            .max(SHORTEST_STEP)
    }

    /// Whether this peak is too flat to reach 1 between its neighbours.
    fn is_flat_peak(self, neighbours: [Self; 2]) -> bool {
        let rise = self.size - neighbours[0].size.min(neighbours[1].size);
        rise < SHARE_OF_GAP * (1.0 - self.size)
    }
}

struct Search<'a, E> {
    process_at: &'a dyn Fn(Length) -> Result<ProcessAtSpeed, E>,
    steps: usize,
    has_many_modes: bool,
}

impl<E: From<StabilityError>> Search<'_, E> {
    fn at(&mut self, depth: f64) -> Result<Trial, E> {
        let length = Length::from_mm(depth);
        let (map, dominant) =
            (self.process_at)(length)?.solve(length, Precision::Search(self.steps))?;
        self.steps = dominant.steps();
        self.has_many_modes = map.is_crowded();
        Ok(Trial {
            depth,
            size: dominant.size(),
            watched: dominant.sizes(),
        })
    }

    /// The last stable trial, and the first that is not.
    fn bracket(&mut self, start: f64, deepest: f64) -> Result<Option<[Trial; 2]>, E> {
        let mut last = Trial::default();
        let mut before = last;
        let mut depth = start.min(deepest);
        loop {
            let next = self.at(depth)?;
            if next.size >= 1.0 {
                return Ok(Some([last, next]));
            }
            let is_peak =
                before.depth > 0.0 && last.size > before.size.max(next.size).max(NEAR_ISLAND);
            let is_flat = self.has_many_modes && last.is_flat_peak([before, next]);
            if is_peak
                && !is_flat
                && let Some(island) = self.climb([before, last, next])?
            {
                return Ok(Some([before, island]));
            }
            if depth >= deepest {
                return Ok(None);
            }
            [before, last] = [last, next];
            let step = match self.has_many_modes && before.depth > 0.0 {
                true => last.step_among_many(before).max(last.step()),
                false => last.step(),
            };
            depth = (depth * step).min(deepest);
        }
    }

    /// An unstable depth at the peak within these three trials, if there is one.
    fn climb(&mut self, [mut low, mut top, mut high]: [Trial; 3]) -> Result<Option<Trial>, E> {
        for _ in 0..PEAK_STEPS {
            let is_above = high.depth - top.depth > top.depth - low.depth;
            let far = if is_above { high } else { low };
            let next = self.at(top.depth.midpoint(far.depth))?;
            match (next.size > top.size, is_above) {
                _ if next.size >= 1.0 => return Ok(Some(next)),
                (true, true) => [low, top] = [top, next],
                (true, false) => [top, high] = [next, top],
                (false, true) => high = next,
                (false, false) => low = next,
            }
        }
        Ok(None)
    }

    /// By false position, with the Illinois rule.
    fn crossing(&mut self, [stable, unstable]: [Trial; 2]) -> Result<f64, E> {
        let mut old = Trial {
            size: stable.size - 1.0,
            ..stable
        };
        let mut new = Trial {
            size: unstable.size - 1.0,
            ..unstable
        };
        for _ in 0..MAX_ROOT_STEPS {
            let depth = new.depth - new.size * (new.depth - old.depth) / (new.size - old.size);
            if (depth - new.depth).abs() < TOLERANCE * depth {
                return Ok(depth);
            }
            let next = self.at(depth)?;
            if (next.size < 1.0) == (new.size < 0.0) {
                old.size /= 2.0;
            } else {
                old = new;
            }
            new = Trial {
                size: next.size - 1.0,
                ..next
            };
        }
        Err(StabilityError::NotConverged(Length::from_mm(new.depth)).into())
    }
}

impl ProcessAtSpeed {
    /// The lowest depth that chatters, and how it does.
    ///
    /// # Errors
    ///
    /// If a multiplier does not converge.
    pub fn limit(&self) -> Result<Limit, StabilityError> {
        self.limit_with(|_| Ok(*self.process()))
    }

    /// The lowest depth that chatters, where the cutting coefficients or the engagement change
    /// with the depth, as those of a ball do. `process_at` gives the process at each depth that is
    /// tried, and this process only sets where the search starts.
    ///
    /// # Errors
    ///
    /// If `process_at` fails, or a multiplier does not converge.
    pub fn limit_with<E: From<StabilityError>>(
        &self,
        process_at: impl Fn(Length) -> Result<MillingProcess, E>,
    ) -> Result<Limit, E> {
        let process_at = |depth| Ok::<_, E>(self.with_process(process_at(depth)?));
        let mut search = Search {
            process_at: &process_at,
            steps: 0,
            has_many_modes: false,
        };
        let deepest = self.diameter() * DEEPEST;

        // A shallower cut has a thinner chip and higher coefficients, so the first depth must be
        // surely stable with its own.
        let mut start = self.surely_stable_depth().min(deepest);
        for _ in 0..MAX_START_STEPS {
            let surely_stable = process_at(start)?.surely_stable_depth();
            if surely_stable >= start {
                break;
            }
            start = surely_stable / LONGEST_STEP;
        }

        let Some(bracket) = search.bracket(start.mm(), deepest.mm())? else {
            return Ok(Limit {
                depth: deepest,
                vibration: None,
                warnings: self
                    .warning()
                    .into_iter()
                    .chain([StabilityWarning::StableThroughout])
                    .collect(),
            });
        };

        let depth = Length::from_mm(search.crossing(bracket)?);
        let (map, dominant) = process_at(depth)?.solve(depth, Precision::Full)?;
        let hertz =
            map.strongest_frequency(&self.dynamics, dominant.multiplier, &dominant.motion());
        let instability = match dominant.multiplier {
            complex if complex.im.abs() > REAL => Instability::Hopf,
            negative if negative.re < 0.0 => Instability::Flip,
            _ => Instability::Fold,
        };

        let is_damped = hertz * self.tooth_period() > MANY_WAVES;
        Ok(Limit {
            depth,
            vibration: Some(Vibration {
                frequency: Frequency::from_hertz(hertz),
                instability,
            }),
            warnings: self
                .warning()
                .into_iter()
                .chain(is_damped.then_some(StabilityWarning::ProcessDamping))
                .collect(),
        })
    }
}
