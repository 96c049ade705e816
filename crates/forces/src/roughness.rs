//! The roughness of a turned surface. Lengths are in mm.

use std::f64::consts::FRAC_PI_2;

use shearplane_units::{Angle, Length, Roughness};

use crate::Insert;

/// The roughness Ra that side flow, tearing and vibration leave at even the finest feed. It is a
/// round value near the best fit to eight studies, whose errors are in docs/validation.md.
const FLOOR: Roughness = Roughness::from_um(0.54);
/// Factor on the ideal roughness in the upper estimate. It and [`HIGH_FLOOR`] are chosen so that
/// most surfaces in the eight studies are smoother than that estimate.
const HIGH_FACTOR: f64 = 1.25;
/// The roughness Ra that takes the place of [`FLOOR`] in the upper estimate.
const HIGH_FLOOR: Roughness = Roughness::from_um(1.1);
/// The number of points at which the profile of one feed mark is sampled.
const POINTS: usize = 96;

/// The arithmetic mean roughness Ra of a turned surface with no built-up edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Finish {
    /// The kinematic roughness: that of the feed marks which the tool's outline leaves.
    pub ideal: Roughness,
    /// The expected roughness, which adds side flow, tearing and vibration in quadrature.
    pub expected: Roughness,
    /// An upper estimate: about six of seven surfaces are smoother than this.
    pub high: Roughness,
}

impl Finish {
    pub(crate) fn new(insert: Insert, feed: Length, cusp_height: Length) -> Self {
        let ideal = Roughness::from_um(1e3 * ideal_ra(insert, feed.mm(), cusp_height.mm()));
        let in_quadrature =
            |ra: Roughness, floor: Roughness| Roughness::from_um(ra.um().hypot(floor.um()));
        Self {
            ideal,
            expected: in_quadrature(ideal, FLOOR),
            high: in_quadrature(ideal * HIGH_FACTOR, HIGH_FLOOR),
        }
    }
}

/// The mean absolute deviation of one feed mark's profile from its mean line.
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
    /// The horizontal distance from the deepest point to the end of the arc.
    offset: f64,
    /// The height of the end of the arc above the deepest point.
    height: f64,
    /// The slope of the straight edge.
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
