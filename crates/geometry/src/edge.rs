//! The profile of a cutting edge in plan, as lines and arcs.

use std::f64::consts::PI;

use nalgebra::Point2;
use shearplane_units::{Angle, Length, check};

use crate::GeometryError;
use crate::segment::Segment;

/// Length in mm of the straight line that ends each side of an edge. It is longer than any cut.
const END_LINE_LENGTH: f64 = 1e5;

/// A cutting edge in plan: two chains of lines and arcs that rise from the tip.
///
/// The main side leads into the feed; the minor side trails it.
#[derive(Debug, Clone, PartialEq)]
pub struct Edge {
    pub(crate) main: Side,
    /// The minor side, mirrored in the y axis so that both sides have headings between 0 and π.
    pub(crate) minor: Side,
}

/// One side of an edge, drawn outwards from the tip.
///
/// Headings are measured from the machined surface, as the entering and minor angles are.
/// The side starts level, and runs on straight past its last piece.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct EdgeBuilder {
    pieces: Vec<Piece>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Piece {
    Line(Length),
    Arc(Length, Angle),
}

impl EdgeBuilder {
    /// Adds a straight line of this length, at the current heading.
    #[must_use]
    pub fn line(mut self, length: Length) -> Self {
        self.pieces.push(Piece::Line(length));
        self
    }

    /// Adds an arc that turns to this heading. A lower heading than the current one makes it
    /// concave.
    #[must_use]
    pub fn arc_to(mut self, radius: Length, heading: Angle) -> Self {
        self.pieces.push(Piece::Arc(radius, heading));
        self
    }

    /// Adds a sharp corner that turns to this heading.
    #[must_use]
    pub fn corner_to(self, heading: Angle) -> Self {
        self.arc_to(Length::ZERO, heading)
    }

    fn build(&self) -> Result<Side, GeometryError> {
        let mut segments = Vec::with_capacity(self.pieces.len() + 1);
        let mut start = Point2::origin();
        let mut heading = 0.0;
        for piece in &self.pieces {
            let segment = match *piece {
                Piece::Line(length) => Segment::line(
                    start,
                    heading,
                    check("line length", length, 0.0..=1e3)?.mm(),
                ),
                Piece::Arc(radius, to) => {
                    let radius = check("arc radius", radius, 0.0..=1e3)?.mm();
                    if !(0.0..180.0).contains(&to.degrees()) {
                        return Err(GeometryError::EdgeTurnsBack(to));
                    }
                    let turn = to.radians() - heading;
                    let curvature = turn.signum() / radius;
                    let arc = Segment {
                        start,
                        heading,
                        curvature,
                        length: radius * turn.abs(),
                    };
                    heading = to.radians();
                    arc
                }
            };
            // A piece far below any chip's size is a corner.
            if segment.length > 1e-9 {
                start = segment.end();
                segments.push(segment);
            }
        }
        segments.push(Segment::line(start, heading, END_LINE_LENGTH));
        Ok(Side { segments })
    }
}

impl Edge {
    /// An insert's tip: a main edge at the entering angle κ, a nose arc, and a minor edge at κ′.
    /// A nose radius of zero is a sharp tip, and a minor angle of zero a wiper.
    ///
    /// # Errors
    ///
    /// If an angle or the radius is out of range, or the two angles leave no tip.
    pub fn insert(
        entering: Angle,
        minor: Angle,
        nose_radius: Length,
    ) -> Result<Self, GeometryError> {
        check("entering angle", entering, 1.0..=179.0)?;
        check("minor angle", minor, 0.0..=90.0)?;
        check("nose radius", nose_radius, 0.0..=100.0)?;
        // Parallel sides around a nose are a round insert.
        let sum = (entering + minor).degrees();
        if sum > 180.0 || (sum == 180.0 && nose_radius == Length::ZERO) {
            return Err(GeometryError::NoTip { entering, minor });
        }
        let side = |heading| Self::side().arc_to(nose_radius, heading);
        Self::from_sides(&side(entering), &side(minor))
    }

    /// A round insert.
    ///
    /// # Errors
    ///
    /// If the radius is out of range.
    pub fn round(radius: Length) -> Result<Self, GeometryError> {
        let upright = Angle::from_degrees(90.0);
        Self::insert(upright, upright, radius)
    }

    /// Starts one side of an edge of any shape, for [`Edge::from_sides`].
    pub fn side() -> EdgeBuilder {
        EdgeBuilder::default()
    }

    /// An edge of any lines and arcs.
    ///
    /// ```
    /// use shearplane_geometry::Edge;
    /// use shearplane_geometry::units::{Angle, Length};
    ///
    /// let mm = Length::from_mm;
    /// let degrees = Angle::from_degrees;
    /// // A 45° corner chamfer on the main side, and a wiper flat behind the tip.
    /// let main = Edge::side().corner_to(degrees(45.0)).line(mm(0.5)).corner_to(degrees(90.0));
    /// let minor = Edge::side().line(mm(0.4)).arc_to(mm(0.2), degrees(15.0));
    /// Edge::from_sides(&main, &minor)?;
    /// # Ok::<(), shearplane_geometry::GeometryError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a length or a radius is out of range, or a side does not rise from the tip.
    pub fn from_sides(main: &EdgeBuilder, minor: &EdgeBuilder) -> Result<Self, GeometryError> {
        let main = main.build()?;
        let minor = minor.build()?;
        let last = main.segments.last().map_or(0.0, |line| line.heading);
        if last.min(PI - last) < 0.5f64.to_radians() {
            return Err(GeometryError::EdgeTurnsBack(Angle::from_radians(last)));
        }
        Ok(Self { main, minor })
    }
}

/// One side of an edge: a chain of segments whose height never falls. Lengths are in mm.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Side {
    pub(crate) segments: Vec<Segment>,
}

impl Side {
    /// The distance along the side from the tip to its last point at the height `y`.
    pub(crate) fn distance_at_height(&self, y: f64) -> f64 {
        let mut passed = 0.0;
        for (index, segment) in self.segments.iter().enumerate() {
            let top = self
                .segments
                .get(index + 1)
                .map_or(f64::INFINITY, |next| next.start.y);
            if y < top {
                let level = segment.heading == 0.0 && segment.curvature == 0.0;
                return passed
                    + if level {
                        segment.length
                    } else {
                        segment.distance_at_height(y)
                    };
            }
            passed += segment.length;
        }
        passed
    }

    pub(crate) fn point_at(&self, distance: f64) -> Point2<f64> {
        let mut left = distance;
        for segment in &self.segments {
            if left <= segment.length {
                return segment.point_at(left);
            }
            left -= segment.length;
        }
        self.segments.last().map_or(Point2::origin(), Segment::end)
    }

    pub(crate) fn x_at_height(&self, y: f64) -> f64 {
        self.point_at(self.distance_at_height(y)).x
    }

    /// The segments between two distances from the tip.
    pub(crate) fn between(&self, from: f64, to: f64) -> impl Iterator<Item = Segment> {
        let mut passed = 0.0;
        self.segments.iter().filter_map(move |segment| {
            let low = (from - passed).max(0.0);
            let high = (to - passed).min(segment.length);
            passed += segment.length;
            (high - low > 1e-12).then(|| segment.part(low, high))
        })
    }
}
