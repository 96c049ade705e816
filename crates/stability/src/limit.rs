//! The search for the limiting depth: the smallest axial depth of cut that chatters.
//!
//! The modulus of the dominant Floquet multiplier can exceed 1 and fall back, across an unstable
//! island. The search therefore steps up from a depth that is guaranteed stable, in steps that
//! shorten as the modulus nears 1.

use std::fmt;

use shearplane_units::{Frequency, Length};

use crate::arnoldi::Precision;
use crate::{MillingProcess, ProcessAtSpeed, StabilityError, StabilityWarning};

/// The largest depth searched, in cutter diameters.
const MAX_DEPTH_IN_DIAMETERS: f64 = 10.0;
/// The smallest and the largest ratio of one trial depth to the previous one.
const MIN_STEP_RATIO: f64 = 1.04;
const MAX_STEP_RATIO: f64 = 1.35;
/// Number of multipliers that the search tracks when there are many modes. The largest often
/// belongs to a lightly damped mode that the cut hardly excites, and hides others that are rising.
const TRACKED_MULTIPLIERS: usize = 10;
/// The fraction of its distance from 1 that a modulus may cover in one step, at its latest rate of
/// change.
const MARGIN_FRACTION: f64 = 0.25;
/// A local maximum of the modulus above this value may hide an unstable island between two trials.
const ISLAND_THRESHOLD: f64 = 0.9;
/// Number of trials spent on such a local maximum.
const PEAK_STEPS: usize = 6;
/// Relative tolerance on the limiting depth.
const TOLERANCE: f64 = 1e-4;
const MAX_ROOT_STEPS: usize = 40;
/// Number of vibration cycles per tooth period above which process damping matters. A rule of
/// thumb.
const PROCESS_DAMPING_CYCLES: f64 = 10.0;
/// A multiplier counts as real if the magnitude of its imaginary part is at most this.
const IMAGINARY_TOLERANCE: f64 = 1e-6;
/// Most reductions of the starting depth, for cutting coefficients that vary with the depth.
const MAX_START_STEPS: usize = 12;

/// How the cut loses its stability.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Instability {
    /// A secondary Hopf bifurcation, the usual chatter at a frequency of its own: a pair of complex
    /// multipliers.
    Hopf,
    /// Period doubling, in which every second tooth cuts alike: a multiplier of −1.
    Flip,
    /// A fold bifurcation, with vibration at a harmonic of the tooth-passing frequency: a
    /// multiplier of +1.
    Fold,
}

impl Instability {
    /// The instability's name, in lower case.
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
    /// The dominant chatter frequency.
    pub frequency: Frequency,
    /// The kind of instability.
    pub instability: Instability,
}

/// The limit of stability at one speed.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Limit {
    /// The smallest axial depth that chatters, or ten cutter diameters if none does.
    pub depth: Length,
    /// The chatter at that depth, or `None` if the cut is stable throughout.
    pub vibration: Option<Vibration>,
    /// Reasons to read the result with care.
    pub warnings: Vec<StabilityWarning>,
}

/// A trial depth in mm, and the modulus of its dominant multiplier.
#[derive(Clone, Copy, Default)]
struct Trial {
    depth: f64,
    modulus: f64,
    /// The moduli of the largest multipliers, in falling order.
    moduli: [f64; TRACKED_MULTIPLIERS],
}

impl Trial {
    /// The ratio of the next trial depth to this one. A modulus proportional to the depth would
    /// reach 1 there, unless the ratio is clamped.
    fn step(self) -> f64 {
        self.modulus.recip().clamp(MIN_STEP_RATIO, MAX_STEP_RATIO)
    }

    /// The step ratio when there are many modes: the smallest that any tracked multiplier allows.
    /// One that has hardly moved since the trial `before` allows a long step. One that has moved
    /// allows the square root of the ratio in [`Self::step`], since two multipliers that meet can
    /// rise steeply.
    fn step_among_many(self, before: Self) -> f64 {
        let last_step = (self.depth / before.depth).ln();
        let allowed = |(modulus, earlier): (f64, f64)| {
            let rate = (modulus - earlier).abs() / last_step;
            modulus
                .recip()
                .sqrt()
                .max(1.0 + MARGIN_FRACTION * (1.0 - modulus) / rate)
        };
        let ranks = self.moduli.into_iter().zip(before.moduli);
        ranks
            .map(allowed)
            .fold(MAX_STEP_RATIO, f64::min)
            .max(MIN_STEP_RATIO)
    }

    /// Whether this local maximum of the modulus is too flat to reach 1 between its neighbours.
    fn is_flat_peak(self, neighbours: [Self; 2]) -> bool {
        let rise = self.modulus - neighbours[0].modulus.min(neighbours[1].modulus);
        rise < MARGIN_FRACTION * (1.0 - self.modulus)
    }
}

struct Search<'a, E> {
    process_at: &'a dyn Fn(Length) -> Result<ProcessAtSpeed, E>,
    /// The size of the Krylov basis that the previous trial needed.
    basis_size: usize,
    has_many_modes: bool,
}

impl<E: From<StabilityError>> Search<'_, E> {
    fn at(&mut self, depth: f64) -> Result<Trial, E> {
        let length = Length::from_mm(depth);
        let (map, dominant) =
            (self.process_at)(length)?.solve(length, Precision::Search(self.basis_size))?;
        self.basis_size = dominant.basis_size();
        self.has_many_modes = map.has_many_modes();
        Ok(Trial {
            depth,
            modulus: dominant.modulus(),
            moduli: dominant.moduli(),
        })
    }

    /// Brackets the limit between a stable and an unstable trial. Returns `None` if the cut is
    /// stable up to `deepest`. Depths are in mm.
    fn bracket(&mut self, start: f64, deepest: f64) -> Result<Option<[Trial; 2]>, E> {
        let mut last = Trial::default();
        let mut before = last;
        let mut depth = start.min(deepest);
        loop {
            let next = self.at(depth)?;
            if next.modulus >= 1.0 {
                return Ok(Some([last, next]));
            }
            let is_peak = before.depth > 0.0
                && last.modulus > before.modulus.max(next.modulus).max(ISLAND_THRESHOLD);
            let is_flat = self.has_many_modes && last.is_flat_peak([before, next]);
            if is_peak
                && !is_flat
                && let Some(island) = self.search_peak([before, last, next])?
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

    /// Narrows a local maximum of the modulus between three trials, and returns an unstable trial
    /// there if it finds one.
    fn search_peak(
        &mut self,
        [mut low, mut top, mut high]: [Trial; 3],
    ) -> Result<Option<Trial>, E> {
        for _ in 0..PEAK_STEPS {
            let is_above = high.depth - top.depth > top.depth - low.depth;
            let far = if is_above { high } else { low };
            let next = self.at(top.depth.midpoint(far.depth))?;
            match (next.modulus > top.modulus, is_above) {
                _ if next.modulus >= 1.0 => return Ok(Some(next)),
                (true, true) => [low, top] = [top, next],
                (true, false) => [top, high] = [next, top],
                (false, true) => high = next,
                (false, false) => low = next,
            }
        }
        Ok(None)
    }

    /// The depth in mm at which the modulus is 1, by false position with the Illinois rule.
    fn find_crossing(&mut self, [stable, unstable]: [Trial; 2]) -> Result<f64, E> {
        // In these two trials, `modulus` holds the modulus less 1, whose root is sought.
        let mut retained = Trial {
            modulus: stable.modulus - 1.0,
            ..stable
        };
        let mut latest = Trial {
            modulus: unstable.modulus - 1.0,
            ..unstable
        };
        for _ in 0..MAX_ROOT_STEPS {
            let depth = latest.depth
                - latest.modulus * (latest.depth - retained.depth)
                    / (latest.modulus - retained.modulus);
            if (depth - latest.depth).abs() < TOLERANCE * depth {
                return Ok(depth);
            }
            let next = self.at(depth)?;
            if (next.modulus < 1.0) == (latest.modulus < 0.0) {
                retained.modulus /= 2.0;
            } else {
                retained = latest;
            }
            latest = Trial {
                modulus: next.modulus - 1.0,
                ..next
            };
        }
        Err(StabilityError::NotConverged(Length::from_mm(latest.depth)).into())
    }
}

impl ProcessAtSpeed {
    /// The smallest axial depth that chatters, with the frequency and the kind of that chatter.
    ///
    /// # Errors
    ///
    /// If a multiplier does not converge.
    pub fn limit(&self) -> Result<Limit, StabilityError> {
        self.limit_with(|_| Ok(*self.process()))
    }

    /// The limiting depth where the cutting coefficients or the engagement vary with the depth, as
    /// those of a ball end mill do. `process_at` gives the process at each trial depth, and
    /// `self`'s own process only sets where the search starts.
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
            basis_size: 0,
            has_many_modes: false,
        };
        let deepest = self.diameter() * MAX_DEPTH_IN_DIAMETERS;

        // A shallower cut has a thinner chip and so higher cutting coefficients. The starting depth
        // is lowered until it is guaranteed stable with its own coefficients.
        let mut start = self.guaranteed_stable_depth().min(deepest);
        for _ in 0..MAX_START_STEPS {
            let stable_depth = process_at(start)?.guaranteed_stable_depth();
            if stable_depth >= start {
                break;
            }
            start = stable_depth / MAX_STEP_RATIO;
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

        let depth = Length::from_mm(search.find_crossing(bracket)?);
        let (map, dominant) = process_at(depth)?.solve(depth, Precision::Full)?;
        let hertz =
            map.strongest_frequency(&self.dynamics, dominant.multiplier, &dominant.eigenvector());
        let instability = match dominant.multiplier {
            complex if complex.im.abs() > IMAGINARY_TOLERANCE => Instability::Hopf,
            negative if negative.re < 0.0 => Instability::Flip,
            _ => Instability::Fold,
        };

        let is_damped = hertz * self.tooth_period() > PROCESS_DAMPING_CYCLES;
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
