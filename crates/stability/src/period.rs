//! The period map (monodromy operator), which takes the vibration in one tooth period to that in
//! the next.
//!
//! The time in the cut is split into cells, and each cell's force acts as one impulse at its
//! middle. Between impulses, and between teeth, each mode vibrates freely in closed form. An
//! impulse causes no immediate displacement, but the force that it replaces would already have
//! moved the tip by F·Δt²/12m (the first term of the Euler-Maclaurin formula). With that
//! correction, a few cells per vibration cycle are enough, and the map is applied without forming a
//! matrix.

use std::f64::consts::TAU;

use nalgebra::{Complex, Matrix2, Vector2};

use crate::factors::Teeth;
use crate::modes::response;
use crate::{Dynamics, Mode};

/// The number of cells is this base number, plus `CELLS_PER_CYCLE` for each cycle of the highest
/// mode during the time in the cut.
const BASE_CELLS: f64 = 20.0;
const CELLS_PER_CYCLE: f64 = 6.0;

/// With more modes than this in a direction, the largest multipliers lie close together.
const FEW_MODES: usize = 4;

/// One value for x and one for y, which the compiler can process in one SIMD instruction.
type Pair = Vector2<f64>;

/// A mode along the feed, paired with one across it. Where a direction has run out of modes, its
/// entries are zero. A mode's state is one complex number, whose imaginary part is its displacement
/// in mm.
#[derive(Clone, Default)]
struct Oscillators {
    /// The change in the real part of the state per N·s of impulse.
    gain: Pair,
    /// The complex factors of free vibration over one cell, and over the gap between one tooth's
    /// last cell and the next tooth's first.
    over_cell: [Pair; 2],
    over_gap: [Pair; 2],
}

impl Oscillators {
    fn set(&mut self, direction: usize, mode: &Mode, cell: f64, gap: f64) {
        let natural = TAU * mode.frequency().hertz();
        let damped = natural * (1.0 - mode.damping().powi(2)).sqrt();
        self.gain[direction] = 1e3 * natural * natural / (mode.stiffness().n_per_m() * damped);
        for (factor, seconds) in [(&mut self.over_cell, cell), (&mut self.over_gap, gap)] {
            let (sin, cos) = (damped * seconds).sin_cos();
            let decay = (-mode.damping() * natural * seconds).exp();
            factor[0][direction] = cos * decay;
            factor[1][direction] = sin * decay;
        }
    }
}

/// Multiplies the states of a pair of modes by their complex factors. A state array holds the real
/// parts in x and y, and then the imaginary parts.
#[inline]
fn complex_product([a, b, c, d]: [f64; 4], [real, imaginary]: &[Pair; 2]) -> [f64; 4] {
    [
        a * real.x - c * imaginary.x,
        b * real.y - d * imaginary.y,
        a * imaginary.x + c * real.x,
        b * imaginary.y + d * real.y,
    ]
}

/// Gives all modes an impulse and one cell of free vibration, and returns their displacement.
/// Nearly all the time is spent here, and inlining it spoils its vectorisation.
#[inline(never)]
fn advance(oscillators: &[Oscillators], states: &mut [[f64; 4]], impulse: [f64; 2]) -> [f64; 2] {
    // Two accumulators alternate, so that an addition need not wait for the previous one.
    let [mut sum, mut other_sum] = [[0.0; 2]; 2];
    for (pair, state) in oscillators.iter().zip(states) {
        let [a, b, c, d] = *state;
        let struck = [
            a + pair.gain.x * impulse[0],
            b + pair.gain.y * impulse[1],
            c,
            d,
        ];
        let moved = complex_product(struck, &pair.over_cell);
        *state = moved;
        [sum, other_sum] = [other_sum, [sum[0] + moved[2], sum[1] + moved[3]]];
    }
    [sum[0] + other_sum[0], sum[1] + other_sum[1]]
}

/// The linear map over one tooth period. Its vector holds each mode's state at the first cell,
/// followed by the x and y displacement in each cell.
pub(crate) struct PeriodMap {
    oscillators: Vec<Oscillators>,
    /// Each cell's impulse per millimetre of regenerative displacement before that impulse.
    cells: Vec<Matrix2<f64>>,
    /// The displacement within a cell per unit of the cell's impulse, in mm/(N·s).
    cell_compliance: Pair,
    /// The duration of one cell, in seconds.
    cell_time: f64,
    /// The tooth period, in seconds.
    period: f64,
}

impl PeriodMap {
    /// Builds the map. `angular_speed` is the spindle's, in rad/s, and `period` is the tooth
    /// period, in seconds.
    pub(crate) fn new(teeth: &Teeth, dynamics: &Dynamics, angular_speed: f64, period: f64) -> Self {
        let cutting_time = teeth.cutting_angle() / angular_speed;
        let cycles = cutting_time * dynamics.highest_frequency().hertz();
        let count = (BASE_CELLS + CELLS_PER_CYCLE * cycles).ceil();
        let cell_time = cutting_time / count;

        let cell_compliance = Pair::from(dynamics.modes().map(|modes| {
            let inverse_mass =
                |mode: &Mode| (TAU * mode.frequency().hertz()).powi(2) / mode.stiffness().n_per_m();
            1e3 * cell_time / 12.0 * modes.iter().map(inverse_mass).sum::<f64>()
        }));
        let mut cells = teeth.cells(count as usize);
        for cell in &mut cells {
            *cell /= -angular_speed;
            // The displacement within the cell changes the cell's own force. Solving that feedback
            // here keeps `apply` explicit.
            let feedback = Matrix2::identity() - *cell * Matrix2::from_diagonal(&cell_compliance);
            *cell = feedback
                .try_inverse()
                .map_or(*cell, |inverse| inverse * *cell);
        }

        let [x, y] = dynamics.modes();
        let mut oscillators = vec![Oscillators::default(); x.len().max(y.len())];
        for (direction, modes) in [x, y].into_iter().enumerate() {
            for (pair, mode) in oscillators.iter_mut().zip(modes) {
                pair.set(direction, mode, cell_time, period - cutting_time);
            }
        }
        Self {
            oscillators,
            cells,
            cell_compliance,
            cell_time,
            period,
        }
    }

    /// The number of vector components that hold the modes' states.
    pub(crate) fn state_size(&self) -> usize {
        4 * self.oscillators.len()
    }

    pub(crate) fn has_many_modes(&self) -> bool {
        self.oscillators.len() > FEW_MODES
    }

    pub(crate) fn size(&self) -> usize {
        self.state_size() + 2 * self.cells.len()
    }

    /// Applies the map to `last`, writes the result to `next`, and passes each cell's impulse to
    /// `on_impulse`.
    #[inline]
    pub(crate) fn apply(
        &self,
        last: &[f64],
        next: &mut [f64],
        mut on_impulse: impl FnMut(Vector2<f64>),
    ) {
        let (first_states, delayed) = last.split_at(self.state_size());
        let (states, displacements) = next.split_at_mut(self.state_size());
        states.copy_from_slice(first_states);
        let states = states.as_chunks_mut::<4>().0;

        let history = delayed
            .as_chunks::<2>()
            .0
            .iter()
            .zip(displacements.as_chunks_mut::<2>().0);
        let [mut x, mut y] = [2, 3].map(|part| states.iter().map(|state| state[part]).sum::<f64>());
        for (cell, (delayed, now)) in self.cells.iter().zip(history) {
            let impulse = cell * Vector2::new(x - delayed[0], y - delayed[1]);
            *now = [
                x + self.cell_compliance.x * impulse.x,
                y + self.cell_compliance.y * impulse.y,
            ];
            on_impulse(impulse);

            [x, y] = advance(&self.oscillators, states, [impulse.x, impulse.y]);
        }
        for (pair, state) in self.oscillators.iter().zip(states) {
            *state = complex_product(*state, &pair.over_gap);
        }
    }

    /// The dominant chatter frequency, in Hz. A multiplier fixes the frequency only up to a
    /// multiple of the tooth-passing frequency, so this picks the harmonic with the most power in
    /// `eigenvector`, which is given as its real and imaginary parts.
    pub(crate) fn strongest_frequency(
        &self,
        dynamics: &Dynamics,
        multiplier: Complex<f64>,
        eigenvector: &[Vec<f64>; 2],
    ) -> f64 {
        let [real, imaginary] = eigenvector.each_ref().map(|part| {
            let mut impulses = Vec::with_capacity(self.cells.len());
            self.apply(part, &mut vec![0.0; self.size()], |impulse| {
                impulses.push(impulse)
            });
            impulses
        });
        let power = |hertz: f64| {
            let (sin, cos) = (TAU * hertz * self.cell_time).sin_cos();
            let of_direction = |(direction, modes): (usize, &[Mode])| {
                let impulses = real
                    .iter()
                    .zip(&imaginary)
                    .map(|(re, im)| Complex::new(re[direction], im[direction]));
                let sum = impulses.fold(Complex::new(0.0, 0.0), |sum, impulse| {
                    sum * Complex::new(cos, sin) + impulse
                });
                (sum * response(modes, hertz)).norm_sqr()
            };
            dynamics
                .modes()
                .into_iter()
                .enumerate()
                .map(of_direction)
                .sum::<f64>()
        };

        // Only harmonics near a natural frequency can be strong.
        const HARMONICS_PER_SIDE: i32 = 12;
        let phase_in_turns = multiplier.im.atan2(multiplier.re) / TAU;
        let natural = dynamics
            .modes()
            .into_iter()
            .flatten()
            .map(|mode| mode.frequency().hertz());
        let nearest = natural
            .flat_map(|hertz| [hertz, -hertz])
            .map(|hertz| (hertz * self.period - phase_in_turns).round() as i32);
        let mut harmonics: Vec<i32> = nearest
            .flat_map(|harmonic| harmonic - HARMONICS_PER_SIDE..=harmonic + HARMONICS_PER_SIDE)
            .collect();
        harmonics.sort_unstable();
        harmonics.dedup();

        let candidates = harmonics
            .into_iter()
            .map(|harmonic| (phase_in_turns + f64::from(harmonic)) / self.period);
        let strongest = candidates
            .map(|hertz| (hertz, power(hertz)))
            .max_by(|one, other| one.1.total_cmp(&other.1));
        strongest.map_or(0.0, |(hertz, _)| hertz.abs())
    }
}
