//! The roughness of a turned surface. Lengths are in mm.

use std::f64::consts::FRAC_PI_2;

use shearplane_units::{Angle, Length, Roughness};

use crate::Insert;

/// What even the finest feed leaves, by side flow, tearing and vibration: a round value near the
/// best fit to eight studies. docs/validation.md has their errors.
const FLOOR: Roughness = Roughness::from_um(0.54);
/// The high end has this multiple of the ideal roughness, and this floor. Chosen, so that most
/// surfaces in those studies are smoother.
const HIGH_FACTOR: f64 = 1.25;
const HIGH_FLOOR: Roughness = Roughness::from_um(1.1);
/// Points along one groove.
const POINTS: usize = 96;

/// The arithmetic mean roughness Ra of a turned surface with no built-up edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Finish {
    /// That of the grooves which the tool's outline leaves.
    pub ideal: Roughness,
    /// What to expect.
    pub expected: Roughness,
    /// About six of seven surfaces are smoother than this.
    pub high: Roughness,
}

impl Finish {
    pub(crate) fn new(insert: Insert, feed: Length, cusp_height: Length) -> Self {
        let ideal = Roughness::from_um(1e3 * ideal_ra(insert, feed.mm(), cusp_height.mm()));
        let above = |ra: Roughness, floor: Roughness| Roughness::from_um(ra.um().hypot(floor.um()));
        Self {
            ideal,
            expected: above(ideal, FLOOR),
            high: above(ideal * HIGH_FACTOR, HIGH_FLOOR),
        }
    }
}

/// The mean distance of one groove's profile from its mean line.
fn ideal_ra(insert: Insert, feed: f64, cusp_height: f64) -> f64 {
    let main = Side::new(insert.nose_radius, insert.entering_angle);
    let minor = Side::new(insert.nose_radius, insert.minor_angle);
    let cusp = main.offset_at(cusp_height);

    let heights: [f64; POINTS] = std::array::from_fn(|index| {
        let offset = cusp - feed * (index as f64 + 0.5) / POINTS as f64;
        let side = if offset > 0.0 { &main } else { &minor };
        side.height_at(offset.abs()).min(cusp_height)
    });
    let mean = heights.iter().sum::<f64>() / POINTS as f64;
    heights
        .iter()
        .map(|height| (height - mean).abs())
        .sum::<f64>()
        / POINTS as f64
}

/// The tool's outline on one side of its deepest point: an arc, and then a straight edge.
struct Side {
    radius: f64,
    /// Where the arc ends.
    offset: f64,
    height: f64,
    slope: f64,
}

impl Side {
    fn new(radius: Length, edge_angle: Angle) -> Self {
        let radius = radius.mm();
        let (sin, cos) = edge_angle.radians().min(FRAC_PI_2).sin_cos();
        Self {
            radius,
            offset: radius * sin,
            height: radius * (1.0 - cos),
            slope: sin / cos,
        }
    }

    fn height_at(&self, offset: f64) -> f64 {
        if offset < self.offset {
            self.radius - (self.radius * self.radius - offset * offset).sqrt()
        } else {
            self.height + (offset - self.offset) * self.slope
        }
    }

    fn offset_at(&self, height: f64) -> f64 {
        if height <= self.height {
            (height * (2.0 * self.radius - height)).sqrt()
        } else {
            self.offset + (height - self.height) / self.slope
        }
    }
}
