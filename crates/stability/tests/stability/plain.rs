//! Two reference methods that share no code with the crate: a time-domain simulation, and the
//! semi-discretisation of Insperger and Stépán. Units are SI.

use std::f64::consts::{PI, TAU};

use nalgebra::{DMatrix, Matrix2, Vector2};

/// A cut with a square end mill. Each mode is a direction, a frequency in Hz, a damping ratio and a
/// stiffness.
#[derive(Debug, Clone)]
pub(crate) struct PlainCut {
    pub(crate) modes: Vec<(usize, f64, f64, f64)>,
    pub(crate) teeth: usize,
    pub(crate) diameter: f64,
    pub(crate) helix: f64,
    pub(crate) immersion: f64,
    pub(crate) is_up: bool,
    pub(crate) ktc: f64,
    pub(crate) krc: f64,
    pub(crate) rpm: f64,
}

impl PlainCut {
    /// The directional factors times the depth, averaged over step `step` of the `steps` in a tooth
    /// period.
    fn factors(&self, depth: f64, step: usize, steps: usize) -> Matrix2<f64> {
        const SAMPLES: usize = 40;
        let arc = (1.0 - 2.0 * self.immersion).acos();
        let engaged = if self.is_up { 0.0..arc } else { PI - arc..PI };
        let pitch = TAU / self.teeth as f64;

        let mut sum = Matrix2::zeros();
        for sample in 0..SAMPLES {
            let fraction = (sample as f64 + 0.5) / SAMPLES as f64;
            let height = depth * ((sample * 17 % SAMPLES) as f64 + 0.5) / SAMPLES as f64;
            let lag = 2.0 * height * self.helix.tan() / self.diameter;
            for tooth in 0..self.teeth {
                let angle = (pitch * (tooth as f64 + (step as f64 + fraction) / steps as f64)
                    - lag)
                    .rem_euclid(TAU);
                if engaged.contains(&angle) {
                    let (sin, cos) = angle.sin_cos();
                    let force = Vector2::new(
                        self.ktc * cos + self.krc * sin,
                        self.krc * cos - self.ktc * sin,
                    );
                    sum += force * Vector2::new(sin, cos).transpose();
                }
            }
        }
        sum * (depth / SAMPLES as f64)
    }

    fn step_time(&self, steps: usize) -> f64 {
        60.0 / (self.rpm * (self.teeth * steps) as f64)
    }

    /// The displacement along and across the feed after an impulse, at `steps` steps per tooth
    /// period.
    pub(crate) fn simulate(&self, depth: f64, steps: usize, periods: usize) -> Vec<Vector2<f64>> {
        let dt = self.step_time(steps);
        let factors: Vec<_> = (0..steps)
            .map(|step| self.factors(depth, step, steps))
            .collect();
        let mut states = vec![(0.0, 1.0); self.modes.len()];
        let mut history = vec![Vector2::zeros(); steps];
        for step in 0..steps * periods {
            let mut now = Vector2::zeros();
            for ((direction, ..), (displacement, _)) in self.modes.iter().zip(&states) {
                now[*direction] += displacement;
            }
            let force = -factors[step % steps] * (now - history[step]);
            history.push(now);
            for (&(direction, hertz, damping, stiffness), (displacement, velocity)) in
                self.modes.iter().zip(&mut states)
            {
                let natural = TAU * hertz;
                let drag = damping * natural * dt;
                *velocity = (*velocity * (1.0 - drag)
                    + dt * natural * natural * (force[direction] / stiffness - *displacement))
                    / (1.0 + drag);
                *displacement += dt * *velocity;
            }
        }
        history
    }

    /// The modulus of the dominant multiplier, with `steps` steps per tooth period.
    pub(crate) fn semi_discretised(&self, depth: f64, steps: usize) -> f64 {
        let count = self.modes.len();
        let size = 2 * count + 2 * steps;
        let mut monodromy = DMatrix::<f64>::identity(size, size);
        for step in 0..steps {
            let factors = self.factors(depth, step, steps);
            // The last two columns take the delayed displacement, which is held through the step.
            let mut system = DMatrix::zeros(2 * count + 2, 2 * count + 2);
            for (row, &(direction, hertz, damping, stiffness)) in self.modes.iter().enumerate() {
                let natural = TAU * hertz;
                system[(row, count + row)] = natural;
                system[(count + row, row)] = -natural;
                system[(count + row, count + row)] = -2.0 * damping * natural;
                for (column, (other, ..)) in self.modes.iter().enumerate() {
                    system[(count + row, column)] -=
                        natural * factors[(direction, *other)] / stiffness;
                }
                for other in 0..2 {
                    system[(count + row, 2 * count + other)] =
                        natural * factors[(direction, other)] / stiffness;
                }
            }
            let over_step = (system * self.step_time(steps)).exp();

            let delayed = (monodromy.rows(size - 2, 2) + monodromy.rows(size - 4, 2)) * 0.5;
            let mut next = DMatrix::zeros(size, size);
            let states = over_step.view((0, 0), (2 * count, 2 * count))
                * monodromy.rows(0, 2 * count)
                + over_step.view((0, 2 * count), (2 * count, 2)) * delayed;
            next.rows_mut(0, 2 * count).copy_from(&states);
            for (row, (direction, ..)) in self.modes.iter().enumerate() {
                let sum = next.row(2 * count + direction) + monodromy.row(row);
                next.set_row(2 * count + direction, &sum);
            }
            next.rows_mut(2 * count + 2, 2 * steps - 2)
                .copy_from(&monodromy.rows(2 * count, 2 * steps - 2));
            monodromy = next;
        }

        // The spectral radius follows from the norms of repeated squares (Gelfand's formula).
        let mut growth = 0.0;
        for squaring in 0..14 {
            let norm = monodromy.norm();
            growth += norm.ln() / f64::from(1 << squaring);
            monodromy /= norm;
            monodromy = &monodromy * &monodromy;
        }
        growth.exp()
    }
}
