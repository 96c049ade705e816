//! One slice of one tooth, through the engaged arc.
//!
//! A helical tooth at one instant covers a range of angles, so its force is an integral over that
//! range. Running sums make each such integral two look-ups.

use std::f64::consts::TAU;

use nalgebra::{Vector2, Vector4};

use super::law::Law;
use super::tooth::Slice;

const STEPS: usize = 240;

/// The feed, normal and axial force on the slice, and its torque over the cutter's radius.
pub(super) type Forces = Vector4<f64>;

pub(super) struct Pass {
    pub(super) entry: f64,
    pub(super) exit: f64,
    /// How far ahead of the first tooth's tip the slice starts, and how far its end trails that.
    pub(super) lead: f64,
    pub(super) span: f64,
    /// The height of the slice's start above the tip, and its extent along the axis.
    pub(super) bottom: f64,
    pub(super) rise: f64,
    step: f64,
    /// At each node: the forces, and their integral from the entry.
    nodes: Vec<(Forces, Forces)>,
    pub(super) thickest: f64,
    /// The area that the slice sweeps where it touches the work, and where it only ploughs.
    pub(super) touching: f64,
    pub(super) ploughing: f64,
    /// The integral of the tangential force while it only ploughs, and of the edge's part throughout.
    pub(super) ploughing_work: f64,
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

    /// `pitch` is how far its tooth leads the first. `advance` takes the sine of the angle, and gives
    /// how far the tooth has moved into the work, across the axis.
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

        let thinnest_chip = law.thinnest_chip().unwrap_or(0.0);
        let mut before = Node::default();
        for &(sin, cos) in angles {
            let thickness = advance(sin) * slice.sin_lead;
            let (load, on_edge) = law.at(thickness, slice.chip_ratio);
            let load = slice.resolve(load * slice.width);
            let on_edge = on_edge * slice.width * slice.lever;
            let forces = Forces::new(
                load.x * cos + load.y * sin,
                load.x * sin - load.y * cos,
                load.z,
                load.x * slice.lever,
            );

            let mut integral = Forces::zeros();
            if let Some((last, sum)) = pass.nodes.last() {
                integral = sum + (last + forces) * (0.5 * step);
                // The share of this step in which the thickness is below a level.
                let low = thickness.min(before.thickness);
                let high = thickness.max(before.thickness);
                let below = |level: f64| ((level - low) / (high - low).max(1e-300)).clamp(0.0, 1.0);
                let ploughing = below(thinnest_chip) - below(0.0);
                pass.touching += (1.0 - below(0.0)) * step * slice.width;
                pass.ploughing += ploughing * step * slice.width;
                pass.ploughing_work += ploughing * 0.5 * step * (before.tangential + forces.w);
                pass.edge_work += 0.5 * step * (before.on_edge + on_edge);
            }

            pass.nodes.push((forces, integral));
            pass.thickest = pass.thickest.max(thickness);
            before = Node {
                thickness,
                tangential: forces.w,
                on_edge,
            };
        }
        pass
    }

    /// The integral over the whole arc.
    pub(super) fn total(&self) -> Forces {
        self.nodes.last().map_or_else(Forces::zeros, |node| node.1)
    }

    /// The forces at this angle, and their integral from the entry, over any number of turns.
    #[inline]
    fn at(&self, angle: f64) -> (Forces, Forces) {
        // An angle a rounding error short of the entry is at the entry.
        let turns = whole_turns((angle - self.entry) / TAU + 1e-12);
        let place = ((angle - self.entry - turns * TAU) / self.step).max(0.0);
        if place > STEPS as f64 + 1e-6 {
            return (Forces::zeros(), self.total() * (turns + 1.0));
        }

        let index = (place as usize).min(STEPS - 1);
        let (forces, integral) = self.nodes[index];
        let share = place - index as f64;
        let here = forces.lerp(&self.nodes[index + 1].0, share);
        (
            here,
            self.total() * turns + integral + (forces + here) * (0.5 * share * self.step),
        )
    }

    /// The forces when the first tooth's tip is at this angle: their mean over the slice's span.
    #[inline]
    pub(super) fn when(&self, tip: f64) -> Forces {
        let start = tip + self.lead;
        if self.span < 1e-7 {
            return self.at(start).0;
        }

        if self.is_clear(start) {
            return Forces::zeros();
        }
        (self.at(start).1 - self.at(start - self.span).1) / self.span
    }

    /// Whether the whole slice is out of the work when its start is at this angle.
    #[inline]
    fn is_clear(&self, start: f64) -> bool {
        let past_entry = start - self.entry;
        past_entry - TAU * whole_turns(past_entry / TAU) > self.exit - self.entry + self.span
    }

    /// As [`Self::when`], for equal bands of the slice from its start upwards, and only across the axis.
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
