//! One slice of one tooth, through the engaged arc.
//!
//! A helical tooth at one instant covers a range of angles, so its force is an integral over that
//! range. Running sums make each such integral two look-ups.

use std::f64::consts::TAU;

use nalgebra::Vector4;

use super::law::Law;

pub(super) const STEPS: usize = 240;

/// The feed, normal and axial force, and the tangential force, on one millimetre of depth.
pub(super) type Forces = Vector4<f64>;

pub(super) struct Pass {
    entry: f64,
    step: f64,
    /// At each node: the forces, and their integral from the entry.
    nodes: Vec<(Forces, Forces)>,
    pub(super) thickest: f64,
    /// The nodes' weight where the slice touches the work, and where it only ploughs.
    pub(super) touching: f64,
    pub(super) ploughing: f64,
    /// The integral of the tangential force while it only ploughs, and of the edge's part throughout.
    pub(super) ploughing_work: f64,
    pub(super) edge_work: f64,
}

/// The slice at one node, in mm and N/mm.
#[derive(Default)]
struct Slice {
    thickness: f64,
    tangential: f64,
    /// The edge's part of the tangential force.
    on_edge: f64,
}

impl Pass {
    /// `angles` are the sine and cosine at each node; `thickness` takes the sine.
    pub(super) fn new(
        entry: f64,
        step: f64,
        angles: &[(f64, f64)],
        law: &Law,
        thickness: impl Fn(f64) -> f64,
    ) -> Self {
        let mut pass = Self {
            entry,
            step,
            nodes: Vec::with_capacity(angles.len()),
            thickest: 0.0,
            touching: 0.0,
            ploughing: 0.0,
            ploughing_work: 0.0,
            edge_work: 0.0,
        };

        let thinnest_chip = law.thinnest_chip().unwrap_or(0.0);
        let mut before = Slice::default();
        for &(sin, cos) in angles {
            let thickness = thickness(sin);
            let (load, on_edge) = law.at(thickness);
            let forces = Forces::new(
                load.x * cos + load.y * sin,
                load.x * sin - load.y * cos,
                load.z,
                load.x,
            );

            let mut integral = Forces::zeros();
            if let Some((last, sum)) = pass.nodes.last() {
                integral = sum + (last + forces) * (0.5 * step);
                // The share of this step in which the thickness is below a level.
                let low = thickness.min(before.thickness);
                let high = thickness.max(before.thickness);
                let below = |level: f64| ((level - low) / (high - low).max(1e-300)).clamp(0.0, 1.0);
                let ploughing = below(thinnest_chip) - below(0.0);
                pass.touching += 1.0 - below(0.0);
                pass.ploughing += ploughing;
                pass.ploughing_work += ploughing
                    * 0.5
                    * step
                    * (before.on_edge + on_edge).min(before.tangential + load.x);
                pass.edge_work += 0.5 * step * (before.on_edge + on_edge);
            }

            pass.nodes.push((forces, integral));
            pass.thickest = pass.thickest.max(thickness);
            before = Slice {
                thickness,
                tangential: load.x,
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
        let turns = ((angle - self.entry) / TAU + 1e-12).floor();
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

    /// The mean of the forces over the angles from `lead` back to `lead − span`.
    #[inline]
    pub(super) fn mean_over(&self, lead: f64, span: f64) -> Forces {
        if span < 1e-7 {
            self.at(lead).0
        } else {
            (self.at(lead).1 - self.at(lead - span).1) / span
        }
    }
}
