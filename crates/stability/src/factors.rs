//! The directional factors of milling: the cutting force per unit of regenerative displacement, as
//! it varies over a tooth period.
//!
//! Angles are in radians, lengths in mm and stresses in MPa.

use std::f64::consts::TAU;

use nalgebra::{Matrix2, Vector3};
use shearplane_geometry::MillEngagement;
use shearplane_units::Length;

/// A slice whose helix lag spans less than this angle, in radians, is treated as straight.
const STRAIGHT_SPAN: f64 = 1e-4;

/// The integrals of 1, sin 2φ and cos 2φ over the immersion angle φ.
type Moments = Vector3<f64>;

/// An axial slice of one tooth.
struct Slice {
    /// The immersion angles at which the slice enters and leaves the workpiece.
    entry: f64,
    exit: f64,
    /// The helix lag of the slice's lower end behind the tooth's tip.
    lag: f64,
    /// The helix lag of the slice's upper end behind its lower end.
    span: f64,
    /// The tangential and the radial force for each unit of radial displacement, in N/mm.
    tangential: f64,
    radial: f64,
    /// [`antiderivatives`] at the entry and at the exit.
    at_ends: [(Moments, Moments); 2],
}

/// The first and the second antiderivative of 1, sin 2φ and cos 2φ.
fn antiderivatives(angle: f64) -> (Moments, Moments) {
    let (sin, cos) = (2.0 * angle).sin_cos();
    (
        Moments::new(angle, -0.5 * cos, 0.5 * sin),
        Moments::new(0.5 * angle * angle, -0.25 * sin, -0.25 * cos),
    )
}

impl Slice {
    /// The moments from the entry angle to `angle`, and their integral over the same range.
    fn integrals(&self, angle: f64) -> (Moments, Moments) {
        let [(first_at_entry, second_at_entry), at_exit] = self.at_ends;
        if angle <= self.entry {
            return (Moments::zeros(), Moments::zeros());
        }
        let within = angle.min(self.exit);
        let (first, second) = if angle < self.exit {
            antiderivatives(angle)
        } else {
            at_exit
        };
        let moments = first - first_at_entry;
        let to_exit = second - second_at_entry - first_at_entry * (within - self.entry);
        (moments, to_exit + moments * (angle - within))
    }

    /// The moments that the slice has swept when the tooth's tip is at the angle `tip`, averaged
    /// along the slice.
    fn swept_moments(&self, tip: f64) -> Moments {
        let start = (tip - self.lag).min(self.exit + self.span);
        if self.span < STRAIGHT_SPAN {
            self.integrals(start).0
        } else {
            (self.integrals(start).1 - self.integrals(start - self.span).1) / self.span
        }
    }

    /// The integral of the slice's directional factors until the tooth's tip reaches the angle
    /// `tip`.
    fn accumulated(&self, tip: f64) -> Matrix2<f64> {
        let moments = self.swept_moments(tip);
        let sin_cos = 0.5 * moments.y;
        let sin_squared = 0.5 * (moments.x - moments.z);
        let cos_squared = 0.5 * (moments.x + moments.z);
        Matrix2::new(sin_cos, cos_squared, -sin_squared, -sin_cos) * self.tangential
            + Matrix2::new(sin_squared, sin_cos, sin_cos, cos_squared) * self.radial
    }
}

/// The cutter's teeth, as they are engaged at one axial depth.
pub(crate) struct Teeth {
    slices: Vec<Slice>,
    pitch: f64,
    /// The angles of a tooth's tip between which some part of the tooth cuts.
    first: f64,
    last: f64,
}

impl Teeth {
    pub(crate) fn new(cut: &MillEngagement, depth: Length, [ktc, krc]: [f64; 2]) -> Self {
        let cutter = cut.cutter();
        let slice = |edge: &shearplane_geometry::EdgeSlice| {
            let (entry, exit) = cut.arc_at(edge.radius());
            let rise = edge.rise().mm();
            Slice {
                entry: entry.radians(),
                exit: exit.radians(),
                lag: cutter.lag(edge.start.height).radians(),
                span: cutter.lag(edge.rise()).radians(),
                tangential: ktc * rise,
                radial: krc * rise * (edge.rise() / edge.width()),
                at_ends: [entry, exit].map(|end| antiderivatives(end.radians())),
            }
        };
        let slices: Vec<Slice> = cutter.slices(depth, 1).iter().map(slice).collect();

        let entries = slices.iter().map(|slice| slice.entry + slice.lag);
        let exits = slices
            .iter()
            .map(|slice| slice.exit + slice.lag + slice.span);
        Self {
            pitch: TAU / cutter.teeth() as f64,
            first: entries.fold(f64::INFINITY, f64::min),
            last: exits.fold(0.0, f64::max),
            slices,
        }
    }

    /// The part of the pitch angle during which at least one tooth cuts.
    pub(crate) fn cutting_angle(&self) -> f64 {
        (self.last - self.first).min(self.pitch)
    }

    /// The directional factors of all teeth, averaged over a tooth period, in N/mm.
    pub(crate) fn mean_factors(&self) -> Matrix2<f64> {
        self.cells(1).iter().sum::<Matrix2<f64>>() / self.pitch
    }

    /// The directional factors of all teeth, integrated over each of `count` equal parts of
    /// [`Self::cutting_angle`].
    pub(crate) fn cells(&self, count: usize) -> Vec<Matrix2<f64>> {
        let step = self.cutting_angle() / count as f64;
        let in_cut = ((self.last - self.first) / self.pitch).ceil().max(1.0) as usize;
        let accumulated = |cell: usize| -> Matrix2<f64> {
            let tips = (0..in_cut)
                .map(|tooth| self.first + step * cell as f64 + self.pitch * tooth as f64);
            tips.flat_map(|tip| self.slices.iter().map(move |slice| slice.accumulated(tip)))
                .sum()
        };

        let mut before = accumulated(0);
        let next = |cell| {
            let after = accumulated(cell);
            after - std::mem::replace(&mut before, after)
        };
        (1..=count).map(next).collect()
    }
}
