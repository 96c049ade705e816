//! The ruled shear surface of a non-free cut (Petrushin and Gubaidulina).

use std::f64::consts::FRAC_PI_2;

use nalgebra::{Point3, Vector2, Vector3};
use shearplane_units::{Angle, Area, Length, check};

use crate::quadrature::gauss;
use crate::segment::{Segment, Wall, direction, left_of};
use crate::{ChipSection, GeometryError, Point, RakePlane, SurfaceWarning};

/// The number of strips between rulings, and of quadrature panels, between two kinks of the
/// surface.
const STEPS: usize = 40;
/// A surface that covers less than this fraction of the section in plan has left out a corner.
const MIN_COVERAGE: f64 = 0.995;

/// The surface on which the uncut layer turns into chip.
///
/// From each point of the edge a straight ruling runs along (−sin Φ cos η, sin Φ sin η, cos Φ), eq.
/// (6), for a length a′/sin Φ. Here a′ is the length in plan of the flow ray inside the section.
///
/// Reference: Petrushin and Gubaidulina, "Схема образования стружки при несвободном резании".
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ShearSurface {
    /// The true area of the shear surface.
    pub area: Area,
    /// The area projected on the base plane. It equals the section's area, unless the flow angle is
    /// below 0° or above 180° − κ, which leaves a corner of the section in shadow.
    pub plan_area: Area,
    /// The paper's Fx: the area projected on the xz plane, hidden parts included.
    pub projection_x: Area,
    /// The paper's Fy: the area projected on the yz plane, hidden parts included.
    pub projection_y: Area,
    /// The area of the chip's cross-section.
    pub chip_area: Area,
    /// The largest uncut chip thickness a′ along the flow.
    pub max_thickness: Length,
    /// The rake angle γd in the direction of chip flow.
    pub flow_rake: Angle,
    /// The mesh: each ruling and the next bound one strip. They run from the cusp to the uncut
    /// surface; their feet are the lower boundary and their heads the upper.
    pub rulings: Vec<Ruling>,
    warnings: Vec<SurfaceWarning>,
}

/// One straight line of the shear surface.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Ruling {
    /// The distance along the edge from the cusp, in plan.
    pub position: Length,
    /// The ruling's start M on the cutting edge.
    pub foot: Point,
    /// The ruling's end on the previous pass's surface (line DB) or on the uncut surface (line DA).
    pub head: Point,
    /// The uncut thickness a′ along the flow.
    pub thickness: Length,
    /// The ruling's position across the chip, normal to the flow, measured from the tip.
    pub across: Length,
    /// The chip thickness at the ruling, a′ cos(Φ − γd)/sin Φ, eq. (2).
    pub chip_thickness: Length,
}

impl ShearSurface {
    /// Builds the surface for one mean shear angle Φ and a flow angle η in plan.
    ///
    /// # Errors
    ///
    /// If an angle is out of range, the shear angle leaves no chip, or the flow points away from
    /// the section.
    pub fn new(
        section: &ChipSection,
        rake_plane: RakePlane,
        shear_angle: Angle,
        flow_angle: Angle,
    ) -> Result<Self, GeometryError> {
        let (sin_shear, cos_shear) = check("shear angle", shear_angle, 1.0..=89.0)?.sin_cos();
        let (sin_flow, cos_flow) = check("flow angle", flow_angle, -89.0..=179.0)?.sin_cos();
        let flow = Vector2::new(-cos_flow, sin_flow);
        let generator = Vector3::new(sin_shear * flow.x, sin_shear * flow.y, cos_shear);
        let flow_rake = rake_plane.rake_along(flow_angle);
        let chip_ratio = (shear_angle - flow_rake).radians().cos() / sin_shear;
        if chip_ratio <= 1e-9 {
            return Err(GeometryError::NoChip {
                shear_angle,
                flow_rake,
            });
        }

        let thickness_at = |piece: &Segment, distance: f64| {
            let faces_flow = left_of(direction(piece.heading_at(distance))).dot(&flow) > 0.0;
            if faces_flow {
                section.ray(piece.point_at(distance), flow)
            } else {
                0.0
            }
        };
        let mut area = 0.0;
        let mut projections = Vector3::zeros();
        let mut rulings = Vec::new();
        let mut passed = 0.0;
        for piece in smooth_pieces(section, flow) {
            for (distance, weight) in gauss(0.0, piece.length, STEPS) {
                let tangent = direction(piece.heading_at(distance));
                let normal = tangent.push(rake_plane.rise(tangent)).cross(&generator);
                let strip = normal * (weight * thickness_at(&piece, distance) / sin_shear);
                area += strip.norm();
                projections += strip.abs();
            }
            for step in 0..=STEPS {
                // Rulings lie closer near the ends, where a′ can change as a square root.
                let fraction = (FRAC_PI_2 * step as f64 / STEPS as f64).sin().powi(2);
                // a′ can jump at a kink, so each piece is sampled just inside its ends.
                let thickness =
                    thickness_at(&piece, piece.length * fraction.clamp(1e-7, 1.0 - 1e-7));
                let plan = piece.point_at(piece.length * fraction);
                let foot = Point3::new(plan.x, plan.y, rake_plane.rise(plan.coords));
                rulings.push(Ruling {
                    position: Length::from_mm(passed + piece.length * fraction),
                    foot: Point::from_mm(foot),
                    head: Point::from_mm(foot + generator * (thickness / sin_shear)),
                    thickness: Length::from_mm(thickness),
                    across: Length::from_mm(plan.coords.perp(&flow)),
                    chip_thickness: Length::from_mm(thickness * chip_ratio),
                });
            }
            passed += piece.length;
        }
        if projections.z < 0.5 * section.area().mm2() {
            return Err(GeometryError::FlowMissesSection(flow_angle));
        }
        let thickest = rulings
            .iter()
            .map(|ruling| ruling.thickness.mm())
            .fold(0.0, f64::max);

        let plan_area = Area::from_mm2(projections.z);
        let in_shadow = plan_area / section.area() < MIN_COVERAGE;
        Ok(Self {
            area: Area::from_mm2(area),
            plan_area,
            projection_x: Area::from_mm2(projections.y),
            projection_y: Area::from_mm2(projections.x),
            chip_area: Area::from_mm2(projections.z * chip_ratio),
            max_thickness: Length::from_mm(thickest),
            flow_rake,
            rulings,
            warnings: Vec::from_iter(in_shadow.then_some(SurfaceWarning::CornerInShadow)),
        })
    }

    /// Warnings about the surface.
    pub fn warnings(&self) -> &[SurfaceWarning] {
        &self.warnings
    }
}

impl ChipSection {
    /// The largest uncut thickness a′ along this flow direction.
    ///
    /// # Errors
    ///
    /// If the flow angle is out of range or points away from the section.
    pub fn max_thickness(&self, flow_angle: Angle) -> Result<Length, GeometryError> {
        // a′ is a length in plan: any shear angle and rake give the same.
        let any = Angle::from_degrees(45.0);
        Ok(ShearSurface::new(self, RakePlane::default(), any, flow_angle)?.max_thickness)
    }
}

/// The working edge, split wherever the uncut thickness a′ has a kink: under each corner of the
/// section, and where the edge runs along the flow.
fn smooth_pieces(section: &ChipSection, flow: Vector2<f64>) -> Vec<Segment> {
    let mut pieces = Vec::new();
    for segment in section.working_edge() {
        let wall = Wall::new(segment);
        let under_corners = section.corners().filter_map(|corner| {
            let chord = (corner - flow * wall.exit(corner, -flow)? - segment.start).norm();
            let half_turn = (0.5 * segment.curvature * chord).clamp(-1.0, 1.0).asin();
            Some(if half_turn == 0.0 {
                chord
            } else {
                2.0 * half_turn / segment.curvature
            })
        });
        let along_flow = [flow, -flow]
            .map(|tangent| (tangent.y.atan2(tangent.x) - segment.heading) / segment.curvature);
        let inside = |distance: &f64| (0.0..segment.length).contains(distance);
        let mut cuts: Vec<f64> = under_corners.chain(along_flow).filter(inside).collect();
        cuts.extend([0.0, segment.length]);
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < 1e-7 * segment.length);
        pieces.extend(cuts.windows(2).map(|ends| segment.part(ends[0], ends[1])));
    }
    pieces
}
