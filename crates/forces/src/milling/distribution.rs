//! The force distribution along the cutter's axis, and the bending that it causes. Lengths are in
//! mm and angles in radians.

use std::f64::consts::{PI, TAU};

use nalgebra::Vector2;
use shearplane_geometry::MillEngagement;
use shearplane_units::{Length, RotationalSpeed};

use super::pass::Pass;
use super::passes::Passes;
use crate::bending::{ErrorPoint, MillBending, MillBody};

/// The approximate number of bands that the axial depth is divided into. Each band's force acts at
/// its middle.
const BANDS: f64 = 16.0;
/// The number of angles in a revolution at which peaks are sought.
const ANGLES: usize = 120;
/// The smallest number of those angles in one period of the force.
const ANGLES_PER_TOOTH: usize = 30;
/// The number of steps in height at which the wall error is evaluated.
const WALL_STEPS: u8 = 20;

/// The passes of all teeth, cut into bands along the axis.
struct Distribution<'a> {
    passes: &'a Passes<'a>,
    /// How many bands each pass has.
    counts: Vec<usize>,
    /// The height of each band's middle, pass by pass.
    heights: Vec<f64>,
}

impl<'a> Distribution<'a> {
    fn new(passes: &'a Passes<'a>, depth: Length) -> Self {
        let count = |pass: &Pass| (BANDS * pass.rise / depth.mm()).round().max(1.0) as usize;
        let counts: Vec<usize> = passes.passes.iter().map(count).collect();
        let heights = passes
            .passes
            .iter()
            .zip(&counts)
            .flat_map(|(pass, &count)| {
                (0..count)
                    .map(move |band| pass.bottom + pass.rise * (band as f64 + 0.5) / count as f64)
            });
        Self {
            passes,
            heights: heights.collect(),
            counts,
        }
    }

    /// Fills `forces` with the feed and normal force on each band, summed over all teeth, when the
    /// first tooth's tip is at this angle.
    fn fill(&self, angle: f64, forces: &mut Vec<Vector2<f64>>) {
        forces.clear();
        forces.resize(self.heights.len(), Vector2::zeros());
        let mut rest = forces.as_mut_slice();
        for (pass, &count) in self.passes.passes.iter().zip(&self.counts) {
            let (bands, others) = rest.split_at_mut(count);
            for copy in 0..self.passes.copies {
                pass.add_to_bands(angle + TAU * copy as f64 / self.passes.copies as f64, bands);
            }
            rest = others;
        }
    }

    /// The peak magnitude over a revolution of each response in [`MillBody::influences`].
    fn peaks(&self, body: &MillBody) -> [f64; 3] {
        let influences: Vec<[f64; 3]> = self
            .heights
            .iter()
            .map(|height| body.influences(*height))
            .collect();
        let steps = (ANGLES / self.passes.copies).max(ANGLES_PER_TOOTH);
        let step = TAU / (self.passes.copies * steps) as f64;

        let mut forces = Vec::new();
        let mut squares = [0.0_f64; 3];
        for angle in (0..steps)
            .map(|index| step * index as f64)
            .chain(self.passes.kink_angles())
        {
            self.fill(angle, &mut forces);
            let mut sums = [Vector2::zeros(); 3];
            for (force, influence) in forces.iter().zip(&influences) {
                for (sum, factor) in sums.iter_mut().zip(influence) {
                    *sum += force * *factor;
                }
            }
            for (square, sum) in squares.iter_mut().zip(sums) {
                *square = square.max(sum.norm_squared());
            }
        }
        squares.map(f64::sqrt)
    }

    /// The form error of the wall that the teeth generate as they pass the angle `side`: 0 on the
    /// up-milled side, and π on the down-milled side.
    ///
    /// Each height is generated at its own instant, and keeps the deflection that all teeth cause
    /// at that height and instant.
    fn wall(&self, cut: &MillEngagement, body: &MillBody, side: f64) -> Vec<ErrorPoint> {
        let cutter = cut.cutter();
        let bottom = cutter.corner_radius().min(cut.depth());
        let steps = if bottom < cut.depth() { WALL_STEPS } else { 0 };
        let mut forces = Vec::new();
        let point = |step: u8| {
            let height =
                bottom + (cut.depth() - bottom) * (f64::from(step) / f64::from(WALL_STEPS));
            let tooth = if self.passes.copies == 1 {
                outermost_tooth(cut, height)
            } else {
                0
            };
            let pitch = TAU * tooth as f64 / cutter.teeth() as f64;
            self.fill(side + cutter.lag(height).radians() - pitch, &mut forces);
            let bands = forces.iter().zip(&self.heights);
            let normal: f64 = bands
                .map(|(force, at)| force.y * body.compliance(height.mm(), *at))
                .sum();
            // A positive normal force pushes the cutter into the up-milled wall, and off the other.
            let error = -side.cos() * normal * cutter.lead_at(height).sin();
            ErrorPoint {
                position: height,
                error: Length::from_mm(error),
            }
        };
        (0..=steps).map(point).collect()
    }
}

/// The tooth with the largest radius at this height. With runout, it generates the wall there.
fn outermost_tooth(cut: &MillEngagement, height: Length) -> usize {
    let offsets = cut.cutter().offsets(height);
    (0..offsets.len())
        .max_by(|one, other| offsets[*one].mm().total_cmp(&offsets[*other].mm()))
        .unwrap_or(0)
}

/// The bending of the cutter over a revolution, and the error of the walls that it leaves.
pub(super) fn bend(
    passes: &Passes<'_>,
    cut: &MillEngagement,
    body: MillBody,
    rotation: RotationalSpeed,
) -> MillBending {
    let distribution = Distribution::new(passes, cut.depth());
    let (entry, exit) = cut.arc();
    // A wall exists only on a side where the arc of engagement reaches 0 or π.
    let sides = [
        (entry.radians() < 1e-9).then_some(0.0),
        (exit.radians() > PI - 1e-9).then_some(PI),
    ];
    let walls = sides
        .into_iter()
        .flatten()
        .map(|side| distribution.wall(cut, &body, side))
        .collect();
    body.bent(distribution.peaks(&body), walls, rotation)
}
