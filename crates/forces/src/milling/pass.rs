//! The pass of one slice of one tooth through the arc of engagement.
//!
//! A helical tooth at one instant covers a range of angles, so its force is an integral over that
//! range. A cumulative integral reduces each such integral to two look-ups.

use std::f64::consts::TAU;

use nalgebra::{Vector2, Vector4};

use super::law::Law;
use super::tooth::Slice;

/// The number of trapezoidal-rule steps over the arc of engagement.
const STEPS: usize = 240;

/// The feed, normal and axial force on the slice, and its torque divided by the cutter's radius.
pub(super) type Forces = Vector4<f64>;

/// The forces on one slice, tabulated over its arc of engagement. Angles are in radians.
pub(super) struct Pass {
    pub(super) entry: f64,
    pub(super) exit: f64,
    /// The angle by which the slice's start leads the first tooth's tip.
    pub(super) lead: f64,
    /// The angle by which the slice's end lags its start.
    pub(super) span: f64,
    /// The height of the slice's start above the tip, in mm.
    pub(super) bottom: f64,
    /// The slice's extent along the axis, in mm.
    pub(super) rise: f64,
    step: f64,
    /// At each node: the forces, and their integral from the entry.
    nodes: Vec<(Forces, Forces)>,
    pub(super) thickest: f64,
    /// The slice's width times the angle over which it touches the workpiece.
    pub(super) touching: f64,
    /// The slice's width times the angle over which it only ploughs.
    pub(super) ploughing: f64,
    /// The integral of the tangential force over the angles at which the slice only ploughs.
    pub(super) ploughing_work: f64,
    /// The integral of the edge's part of the tangential force over the whole arc.
    pub(super) edge_work: f64,
}

/// The slice at one node, in mm and N.
#[derive(Default)]
struct Node {
    thickness: f64,
    tangential: f64,
    /// The edge's part of the tangential force.
    on_edge: f64,
}

/// Rounds down. `f64::floor` is a call into the C library unless the build assumes SSE 4.1.
#[inline]
fn whole_turns(turns: f64) -> f64 {
    let towards_zero = turns as i64 as f64;
    towards_zero - f64::from(towards_zero > turns)
}

impl Pass {
    /// The sine and the cosine at each node of the slice's arc.
    pub(super) fn angles(slice: &Slice) -> Vec<(f64, f64)> {
        let step = (slice.exit - slice.entry) / STEPS as f64;
        (0..=STEPS)
            .map(|node| (slice.entry + step * node as f64).sin_cos())
            .collect()
    }

    /// Tabulates the forces on a slice. `pitch` is the angle by which its tooth leads the first.
    /// `advance` maps the sine of the immersion angle to the tooth's radial penetration, in mm.
    pub(super) fn new(
        slice: &Slice,
        angles: &[(f64, f64)],
        pitch: f64,
        law: &Law,
        advance: impl Fn(f64) -> f64,
    ) -> Self {
        let step = (slice.exit - slice.entry) / STEPS as f64;
        let mut pass = Self {
            entry: slice.entry,
            exit: slice.exit,
            lead: pitch - slice.lag,
            span: slice.span,
            bottom: slice.height.mm() - 0.5 * slice.rise,
            rise: slice.rise,
            step,
            nodes: Vec::with_capacity(STEPS + 1),
            thickest: 0.0,
            touching: 0.0,
            ploughing: 0.0,
            ploughing_work: 0.0,
            edge_work: 0.0,
        };

        let min_chip_thickness = law.min_chip_thickness().unwrap_or(0.0);
        let mut previous = Node::default();
        for &(sin, cos) in angles {
            let thickness = advance(sin) * slice.sin_lead;
            let (load, on_edge) = law.at(thickness, slice.thickness_ratio);
            let load = slice.resolve(load * slice.width);
            let on_edge = on_edge * slice.width * slice.relative_radius;
            let forces = Forces::new(
                load.x * cos + load.y * sin,
                load.x * sin - load.y * cos,
                load.z,
                load.x * slice.relative_radius,
            );

            let mut integral = Forces::zeros();
            if let Some((last, sum)) = pass.nodes.last() {
                integral = sum + (last + forces) * (0.5 * step);
                // `below` gives the fraction of this step in which the thickness is below a level.
                let low = thickness.min(previous.thickness);
                let high = thickness.max(previous.thickness);
                let below = |level: f64| ((level - low) / (high - low).max(1e-300)).clamp(0.0, 1.0);
                let ploughing = below(min_chip_thickness) - below(0.0);
                pass.touching += (1.0 - below(0.0)) * step * slice.width;
                pass.ploughing += ploughing * step * slice.width;
                pass.ploughing_work += ploughing * 0.5 * step * (previous.tangential + forces.w);
                pass.edge_work += 0.5 * step * (previous.on_edge + on_edge);
            }

            pass.nodes.push((forces, integral));
            pass.thickest = pass.thickest.max(thickness);
            previous = Node {
                thickness,
                tangential: forces.w,
                on_edge,
            };
        }
        pass
    }

    /// The integral of the forces over the whole arc.
    pub(super) fn total(&self) -> Forces {
        self.nodes.last().map_or_else(Forces::zeros, |node| node.1)
    }

    /// The forces at this angle, and their integral from the entry, over any number of turns.
    #[inline]
    fn at(&self, angle: f64) -> (Forces, Forces) {
        // An angle a rounding error short of the entry is at the entry.
        let turns = whole_turns((angle - self.entry) / TAU + 1e-12);
        let fractional_index = ((angle - self.entry - turns * TAU) / self.step).max(0.0);
        if fractional_index > STEPS as f64 + 1e-6 {
            return (Forces::zeros(), self.total() * (turns + 1.0));
        }

        let index = (fractional_index as usize).min(STEPS - 1);
        let (forces, integral) = self.nodes[index];
        let share = fractional_index - index as f64;
        let here = forces.lerp(&self.nodes[index + 1].0, share);
        (
            here,
            self.total() * turns + integral + (forces + here) * (0.5 * share * self.step),
        )
    }

    /// The forces when the first tooth's tip is at this angle, averaged over the slice's angular
    /// span.
    #[inline]
    pub(super) fn forces_at_tip_angle(&self, tip: f64) -> Forces {
        let start = tip + self.lead;
        // A straight tooth has no span to average over.
        if self.span < 1e-7 {
            return self.at(start).0;
        }

        if self.is_clear(start) {
            return Forces::zeros();
        }
        (self.at(start).1 - self.at(start - self.span).1) / self.span
    }

    /// Whether the whole slice is out of the workpiece when its start is at this angle.
    #[inline]
    fn is_clear(&self, start: f64) -> bool {
        let past_entry = start - self.entry;
        past_entry - TAU * whole_turns(past_entry / TAU) > self.exit - self.entry + self.span
    }

    /// As [`Self::forces_at_tip_angle`], but adds the feed and normal force to equal bands of the
    /// slice, from its start upwards.
    #[inline]
    pub(super) fn add_to_bands(&self, tip: f64, bands: &mut [Vector2<f64>]) {
        let start = tip + self.lead;
        let count = bands.len() as f64;
        if self.span < 1e-7 {
            let share = self.at(start).0.xy() / count;
            bands.iter_mut().for_each(|band| *band += share);
        } else if !self.is_clear(start) {
            let mut below = self.at(start).1.xy();
            for (band, index) in bands.iter_mut().zip(1..) {
                let above = self.at(start - self.span * f64::from(index) / count).1.xy();
                *band += (below - above) / self.span;
                below = above;
            }
        }
    }
}
