//! One line or arc of an edge in plan. Lengths are in millimetres, and angles in radians.

use nalgebra::{Point2, Vector2};

/// Shortest distance in mm at which a ray can hit a wall, so that it does not hit its own origin.
const RAY_CLEARANCE: f64 = 1e-10;

/// A line or an arc: a curve of constant curvature, directed from its start.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Segment {
    pub(crate) start: Point2<f64>,
    /// The direction of travel at the start, from the x axis.
    pub(crate) heading: f64,
    /// The curvature in 1/mm: positive for a left turn, and zero for a line.
    pub(crate) curvature: f64,
    pub(crate) length: f64,
}

/// The unit vector with this heading.
pub(crate) fn direction(heading: f64) -> Vector2<f64> {
    let (sin, cos) = heading.sin_cos();
    Vector2::new(cos, sin)
}

/// The vector turned a quarter turn anticlockwise.
pub(crate) fn left_of(direction: Vector2<f64>) -> Vector2<f64> {
    Vector2::new(-direction.y, direction.x)
}

impl Segment {
    pub(crate) fn line(start: Point2<f64>, heading: f64, length: f64) -> Self {
        Self {
            start,
            heading,
            curvature: 0.0,
            length,
        }
    }

    pub(crate) fn heading_at(&self, distance: f64) -> f64 {
        self.heading + self.curvature * distance
    }

    pub(crate) fn point_at(&self, distance: f64) -> Point2<f64> {
        let half_turn = 0.5 * self.curvature * distance;
        let chord = if half_turn == 0.0 {
            distance
        } else {
            distance * half_turn.sin() / half_turn
        };
        self.start + chord * direction(self.heading + half_turn)
    }

    pub(crate) fn end(&self) -> Point2<f64> {
        self.point_at(self.length)
    }

    /// The distance along the segment at which it reaches the height `y`. Its headings must lie in
    /// 0..=π.
    pub(crate) fn distance_at_height(&self, y: f64) -> f64 {
        let rise = y - self.start.y;
        let distance = if rise <= 0.0 {
            0.0
        } else if self.curvature == 0.0 {
            rise / self.heading.sin()
        } else {
            // The half-angle form avoids cancellation near a level start.
            let sin_squared = (0.5 * self.heading).sin().powi(2) + 0.5 * self.curvature * rise;
            (2.0 * sin_squared.clamp(0.0, 1.0).sqrt().asin() - self.heading) / self.curvature
        };
        distance.clamp(0.0, self.length)
    }

    /// The part between two distances from the start.
    pub(crate) fn part(&self, from: f64, to: f64) -> Self {
        Self {
            start: self.point_at(from),
            heading: self.heading_at(from),
            length: to - from,
            ..*self
        }
    }

    pub(crate) fn reversed(&self) -> Self {
        let heading = self.heading_at(self.length) - std::f64::consts::PI;
        Self {
            start: self.end(),
            heading,
            curvature: -self.curvature,
            length: self.length,
        }
    }

    /// The segment reflected in the y axis.
    pub(crate) fn mirrored(&self) -> Self {
        Self {
            start: Point2::new(-self.start.x, self.start.y),
            heading: std::f64::consts::PI - self.heading,
            curvature: -self.curvature,
            length: self.length,
        }
    }

    pub(crate) fn shifted(&self, along_x: f64) -> Self {
        Self {
            start: self.start + Vector2::new(along_x, 0.0),
            ..*self
        }
    }

    /// The segment's contribution to the area inside an anticlockwise loop, by Green's theorem.
    pub(crate) fn swept_area(&self) -> f64 {
        let triangle = 0.5 * self.start.coords.perp(&self.end().coords);
        if self.curvature == 0.0 {
            return triangle;
        }
        let turn = self.curvature * self.length;
        triangle + 0.5 * (turn - turn.sin()) / self.curvature.powi(2)
    }
}

/// A segment prepared for intersection with many rays. Arcs must span at most half a turn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Wall {
    start: Point2<f64>,
    chord: Vector2<f64>,
    normal: Vector2<f64>,
    curvature: f64,
}

impl Wall {
    pub(crate) fn new(segment: &Segment) -> Self {
        Self {
            start: segment.start,
            chord: segment.end() - segment.start,
            normal: left_of(direction(segment.heading)),
            curvature: segment.curvature,
        }
    }

    /// How far a ray of unit direction runs before it crosses the wall from left to right.
    pub(crate) fn exit(&self, from: Point2<f64>, along: Vector2<f64>) -> Option<f64> {
        // The wall is where n·p = κ|p|²/2, for p from its start: a line and an arc alike.
        let offset = from - self.start;
        let side = self.normal.dot(&offset) - 0.5 * self.curvature * offset.norm_squared();
        let slope = self.normal.dot(&along) - self.curvature * offset.dot(&along);
        let root = (slope * slope + 2.0 * self.curvature * side).sqrt();
        // Two forms of one root of the quadratic; each avoids cancellation for its sign of the
        // slope.
        let distance = if slope < 0.0 {
            2.0 * side / (root - slope)
        } else {
            (slope + root) / self.curvature
        };
        if !(RAY_CLEARANCE..f64::INFINITY).contains(&distance) {
            return None;
        }
        let hit = offset + distance * along;
        let span = self.chord.norm_squared();
        let slack = 1e-9 * span;
        let between_ends = (-slack..=span + slack).contains(&hit.dot(&self.chord));
        let on_the_bulge = self.curvature * self.chord.perp(&hit) <= self.curvature.abs() * slack;
        (between_ends && on_the_bulge).then_some(distance)
    }
}
