//! The map from the vibration in one tooth period to that in the next.
//!
//! The time in the cut is split into cells, and each cell's force acts as one impulse at its middle.
//! Between impulses, and between teeth, each mode vibrates freely in closed form. An impulse moves
//! nothing at once, so each step is explicit, and the map needs no matrix.

use std::f64::consts::TAU;

use nalgebra::{Complex, Matrix2, Vector2};

use crate::factors::Teeth;
use crate::modes::response;
use crate::{Dynamics, Mode};

/// The cells: so many at least, and so many more for each vibration in the cut.
const LEAST_CELLS: f64 = 20.0;
const CELLS_PER_VIBRATION: f64 = 14.0;

/// A mode's state is one complex number, whose imaginary part is its displacement in mm.
struct Oscillator {
    direction: usize,
    /// What an impulse of 1 N·s adds to the real part.
    gain: f64,
    /// The factors of free vibration over one cell, and from the last cell to the next tooth's first.
    over_cell: Complex<f64>,
    over_gap: Complex<f64>,
}

impl Oscillator {
    fn new(direction: usize, mode: &Mode, cell: f64, gap: f64) -> Self {
        let natural = TAU * mode.frequency().hertz();
        let damped = natural * (1.0 - mode.damping().powi(2)).sqrt();
        let over = |seconds: f64| {
            let (sin, cos) = (damped * seconds).sin_cos();
            Complex::new(cos, sin) * (-mode.damping() * natural * seconds).exp()
        };
        Self {
            direction,
            gain: 1e3 * natural * natural / (mode.stiffness().n_per_m() * damped),
            over_cell: over(cell),
            over_gap: over(gap),
        }
    }
}

/// It acts on each mode's state at the first cell, followed by x and y in each cell.
pub(crate) struct PeriodMap {
    oscillators: Vec<Oscillator>,
    /// Each cell's impulse for each millimetre of regenerated displacement.
    cells: Vec<Matrix2<f64>>,
    /// In seconds.
    cell_time: f64,
    period: f64,
}

impl PeriodMap {
    /// `angular_speed` is in rad/s, and `period` is a tooth's, in seconds.
    pub(crate) fn new(teeth: &Teeth, dynamics: &Dynamics, angular_speed: f64, period: f64) -> Self {
        let cutting_time = teeth.cutting_angle() / angular_speed;
        let vibrations = cutting_time * dynamics.highest_frequency().hertz();
        let count = (LEAST_CELLS + CELLS_PER_VIBRATION * vibrations).ceil();
        let cell_time = cutting_time / count;

        let mut cells = teeth.cells(count as usize);
        cells.iter_mut().for_each(|cell| *cell /= -angular_speed);
        let of_direction = |(direction, modes): (usize, &[Mode])| -> Vec<Oscillator> {
            let oscillator =
                |mode| Oscillator::new(direction, mode, cell_time, period - cutting_time);
            modes.iter().map(oscillator).collect()
        };
        Self {
            oscillators: dynamics
                .modes()
                .into_iter()
                .enumerate()
                .flat_map(of_direction)
                .collect(),
            cells,
            cell_time,
            period,
        }
    }

    /// How many numbers the modes' states take.
    pub(crate) fn state_size(&self) -> usize {
        2 * self.oscillators.len()
    }

    pub(crate) fn size(&self) -> usize {
        self.state_size() + 2 * self.cells.len()
    }

    /// Fills `next` from `last`, and hands each cell's impulse to `each`.
    #[inline]
    pub(crate) fn apply(&self, last: &[f64], next: &mut [f64], mut each: impl FnMut(Vector2<f64>)) {
        let (first_states, delayed) = last.split_at(self.state_size());
        let (states, displacements) = next.split_at_mut(self.state_size());
        states.copy_from_slice(first_states);
        let states = states.as_chunks_mut::<2>().0;

        let history = delayed
            .as_chunks::<2>()
            .0
            .iter()
            .zip(displacements.as_chunks_mut::<2>().0);
        for (cell, (delayed, now)) in self.cells.iter().zip(history) {
            let mut x = 0.0;
            let mut y = 0.0;
            for (oscillator, [_, displacement]) in self.oscillators.iter().zip(&*states) {
                if oscillator.direction == 0 {
                    x += displacement;
                } else {
                    y += displacement;
                }
            }
            *now = [x, y];

            let impulse = cell * Vector2::new(x - delayed[0], y - delayed[1]);
            each(impulse);
            for (oscillator, state) in self.oscillators.iter().zip(&mut *states) {
                let own = if oscillator.direction == 0 {
                    impulse.x
                } else {
                    impulse.y
                };
                let moved =
                    Complex::new(state[0] + oscillator.gain * own, state[1]) * oscillator.over_cell;
                *state = [moved.re, moved.im];
            }
        }

        for (oscillator, state) in self.oscillators.iter().zip(states) {
            let moved = Complex::new(state[0], state[1]) * oscillator.over_gap;
            *state = [moved.re, moved.im];
        }
    }

    /// A multiplier stands for a frequency and all those a whole number of tooth frequencies from it.
    /// This is the strongest of them in the motion whose real and imaginary parts are given, in Hz.
    pub(crate) fn strongest_frequency(
        &self,
        dynamics: &Dynamics,
        multiplier: Complex<f64>,
        motion: &[Vec<f64>; 2],
    ) -> f64 {
        let [real, imaginary] = motion.each_ref().map(|part| {
            let mut impulses = Vec::with_capacity(self.cells.len());
            self.apply(part, &mut vec![0.0; self.size()], |impulse| {
                impulses.push(impulse)
            });
            impulses
        });
        let strength = |hertz: f64| {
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

        // Only those near a mode can be strong.
        const NEAR: i32 = 12;
        let turn = multiplier.im.atan2(multiplier.re) / TAU;
        let natural = dynamics
            .modes()
            .into_iter()
            .flatten()
            .map(|mode| mode.frequency().hertz());
        let nearest = natural
            .flat_map(|hertz| [hertz, -hertz])
            .map(|hertz| (hertz * self.period - turn).round() as i32);
        let mut harmonics: Vec<i32> = nearest
            .flat_map(|harmonic| harmonic - NEAR..=harmonic + NEAR)
            .collect();
        harmonics.sort_unstable();
        harmonics.dedup();

        let candidates = harmonics
            .into_iter()
            .map(|harmonic| (turn + f64::from(harmonic)) / self.period);
        let strongest = candidates
            .map(|hertz| (hertz, strength(hertz)))
            .max_by(|one, other| one.1.total_cmp(&other.1));
        strongest.map_or(0.0, |(hertz, _)| hertz.abs())
    }
}
