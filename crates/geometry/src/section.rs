//! The uncut chip's section in turning (Petrushin and Gubaidulina).

use std::f64::consts::PI;

use nalgebra::{Point2, Vector2};
use roots::{SimpleConvergency, find_root_brent};
use shearplane_units::{Angle, Area, Length, check};

use crate::quadrature::gauss;
use crate::segment::{Segment, Wall, direction, left_of};
use crate::{Edge, GeometryError, PlanPoint, RakePlane};

/// The uncut chip's cross-section in turning, in plan: the region between the edge, the same edge
/// one feed earlier, and the uncut surface.
#[derive(Debug, Clone, PartialEq)]
pub struct ChipSection {
    /// The outline, anticlockwise: the working edge from the cusp B to the surface at A, the uncut
    /// surface from A to C, and the previous pass from C back to B.
    outline: Vec<Segment>,
    /// How many segments of the outline are the working edge.
    working: usize,
    /// The outline's segments, prepared for ray casting.
    walls: Vec<Wall>,
    elements: Vec<EdgeElement>,
    area: Area,
    cusp: Point2<f64>,
    top: Point2<f64>,
    normal_angle: Angle,
}

/// A short piece of the working edge, with the metal in front of it.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EdgeElement {
    /// The element's distance along the edge from the cusp, in plan.
    pub position: Length,
    /// The element's length in plan.
    pub length: Length,
    /// The direction of the element's normal, as a flow angle.
    pub normal_angle: Angle,
    /// The uncut chip thickness along the element's normal.
    pub thickness: Length,
    /// The uncut area in front of the element. The elements' areas add up to the section's.
    pub area: Area,
}

impl ChipSection {
    /// The section that `edge` cuts at this feed per revolution and depth.
    ///
    /// # Errors
    ///
    /// If the feed or the depth is out of range, or the feed is so high that the edge would leave a
    /// thread.
    pub fn new(edge: &Edge, feed: Length, depth: Length) -> Result<Self, GeometryError> {
        let step = check("feed", feed, 1e-4..=50.0)?.mm();
        let height = check("depth", depth, 1e-4..=1000.0)?.mm();
        let to_cusp = distance_to_cusp(edge, feed, depth)?;
        let to_top = edge.main.distance_at_height(height);
        let trailing = edge.minor.point_at(to_cusp.max(0.0));
        let (cusp, rejoin) = if to_cusp > 0.0 {
            (
                Point2::new(-trailing.x, trailing.y),
                edge.main.distance_at_height(trailing.y),
            )
        } else {
            (
                Point2::new(-to_cusp, 0.0),
                edge.main.distance_at_height(0.0),
            )
        };
        let top = edge.main.point_at(to_top);

        let mut outline = Vec::with_capacity(8);
        outline.extend(
            edge.minor
                .between(0.0, to_cusp)
                .map(|piece| piece.mirrored().reversed()),
        );
        outline.reverse();
        outline.extend(edge.main.between((-to_cusp).max(0.0), to_top));
        let working = outline.len();
        outline.push(Segment::line(top, PI, step));
        outline.extend(
            edge.main
                .between(rejoin, to_top)
                .map(|part| part.shifted(-step).reversed()),
        );
        outline[working + 1..].reverse();

        let mut section = Self {
            walls: outline.iter().map(Wall::new).collect(),
            area: Area::from_mm2(outline.iter().map(Segment::swept_area).sum()),
            outline,
            working,
            elements: Vec::new(),
            cusp,
            top,
            normal_angle: Angle::ZERO,
        };
        section.divide();
        Ok(section)
    }

    /// Divides the working edge into elements at Gauss points, and finds their mean normal.
    fn divide(&mut self) {
        let mut elements = Vec::with_capacity(6 * self.working);
        let mut passed = 0.0;
        let mut mean_normal = Vector2::zeros();
        for segment in self.working_edge() {
            for (distance, length) in gauss(0.0, segment.length, 1) {
                let heading = segment.heading_at(distance);
                let normal = left_of(direction(heading));
                let thickness = self.ray(segment.point_at(distance), normal);
                // The normals of a nose meet at its centre, so its elements are sectors.
                let sector_depth = thickness.min(1.0 / segment.curvature.max(0.0).abs());
                let area = length * sector_depth * (1.0 - 0.5 * segment.curvature * sector_depth);
                mean_normal += area * normal;
                elements.push(EdgeElement {
                    position: Length::from_mm(passed + distance),
                    length: Length::from_mm(length),
                    normal_angle: Angle::from_radians(0.5 * PI - heading),
                    thickness: Length::from_mm(thickness),
                    area: Area::from_mm2(area),
                });
            }
            passed += segment.length;
        }
        // Normals overlap at a corner and miss a sliver at the surface, so the areas are rescaled
        // to add up to the section's.
        let covered: Area = elements.iter().map(|element| element.area).sum();
        for element in &mut elements {
            element.area = self.area * (element.area / covered);
        }
        self.elements = elements;
        self.normal_angle = Angle::from_radians(mean_normal.y.atan2(-mean_normal.x));
    }

    /// The section's area: feed times depth, less the cusp.
    pub fn area(&self) -> Area {
        self.area
    }

    /// The length of the working edge, in plan.
    pub fn edge_length(&self) -> Length {
        Length::from_mm(
            self.working_edge()
                .iter()
                .map(|segment| segment.length)
                .sum(),
        )
    }

    /// The height of the ridge that is left between two passes.
    pub fn cusp_height(&self) -> Length {
        Length::from_mm(self.cusp.y)
    }

    /// The straight distance between the working edge's ends.
    pub fn chord(&self) -> Length {
        Length::from_mm((self.top - self.cusp).norm())
    }

    /// The working edge in short pieces, from the cusp to the uncut surface.
    pub fn elements(&self) -> &[EdgeElement] {
        &self.elements
    }

    /// The mean of the edge's normals, weighted by the area they cut: the flow angle on a rake
    /// face with no inclination.
    pub fn normal_angle(&self) -> Angle {
        self.normal_angle
    }

    /// The predicted chip flow angle η, in plan from the feed axis: the mean normal, corrected for
    /// inclination by Stabler's rule. The chip leaves along (−cos η, sin η).
    pub fn flow_angle(&self, rake_plane: RakePlane) -> Angle {
        rake_plane.flow_from(self.normal_angle)
    }

    /// Colwell's chip flow angle, normal to the chord between the working edge's ends.
    pub fn colwell_flow_angle(&self) -> Angle {
        let chord = self.top - self.cusp;
        Angle::from_radians(chord.x.atan2(chord.y))
    }

    /// Points around the section, anticlockwise from the cusp, for drawing.
    pub fn outline(&self) -> Vec<PlanPoint> {
        let points = self.outline.iter().flat_map(|segment| {
            let steps = if segment.curvature == 0.0 { 1 } else { 24 };
            (0..steps)
                .map(move |step| segment.point_at(segment.length * step as f64 / steps as f64))
        });
        points.map(PlanPoint::from_mm).collect()
    }

    pub(crate) fn working_edge(&self) -> &[Segment] {
        &self.outline[..self.working]
    }

    pub(crate) fn corners(&self) -> impl Iterator<Item = Point2<f64>> {
        self.outline.iter().map(|segment| segment.start)
    }

    /// The distance in mm that a ray from the working edge travels inside the section.
    pub(crate) fn ray(&self, from: Point2<f64>, along: Vector2<f64>) -> f64 {
        let exits = self.walls.iter().filter_map(|wall| wall.exit(from, along));
        exits.reduce(f64::min).unwrap_or(0.0)
    }
}

/// The distance in mm along the minor side to the cusp, where the previous pass crosses it. The
/// distance is negative when the crossing lies on a flat that leads the tip.
fn distance_to_cusp(edge: &Edge, feed: Length, depth: Length) -> Result<f64, GeometryError> {
    // The cusp lies where the tool's width equals the feed, so that successive passes just overlap.
    let overlap = |distance: f64| {
        let trailing = edge.minor.point_at(distance);
        trailing.x + edge.main.x_at_height(trailing.y) - feed.mm()
    };
    let too_narrow = |overlap: f64| GeometryError::FeedExceedsEdge {
        feed,
        depth,
        limit: Length::from_mm((overlap + feed.mm()).max(0.0)),
    };
    let to_surface = edge.minor.distance_at_height(depth.mm());
    let trailing = edge.minor.point_at(to_surface).x;
    let at_surface = trailing + edge.main.x_at_height(depth.mm()) - feed.mm();
    if at_surface <= 0.0 {
        return Err(too_narrow(at_surface));
    }
    let at_tip = overlap(0.0);
    if at_tip >= 0.0 {
        return Ok(-at_tip);
    }
    // The cusp is usually within a feed of the tip; a tight bracket keeps the root's digits.
    let mut far = feed.mm().min(to_surface);
    while overlap(far) < 0.0 && far < to_surface {
        far = (2.0 * far).min(to_surface);
    }
    let mut convergency = SimpleConvergency {
        eps: 1e-13 * feed.mm(),
        max_iter: 200,
    };
    let to_cusp = find_root_brent(0.0, far, &overlap, &mut convergency);
    let to_cusp = to_cusp.map_err(|_| too_narrow(overlap(far)))?;

    // An edge with a waist can overlap its last pass at the tip and still miss it higher up.
    let cusp_height = edge.minor.point_at(to_cusp).y;
    let joints = edge
        .main
        .segments
        .iter()
        .chain(&edge.minor.segments)
        .map(|piece| piece.start.y);
    for height in joints.filter(|height| (cusp_height + 1e-9..depth.mm()).contains(height)) {
        let overlap = edge.minor.x_at_height(height) + edge.main.x_at_height(height) - feed.mm();
        if overlap < -1e-9 {
            return Err(too_narrow(overlap));
        }
    }
    Ok(to_cusp)
}
