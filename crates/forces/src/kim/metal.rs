//! The part of the plastic zone that lies inside the workpiece.
//!
//! The paper's fields fill a half ring about the wedge's axis, but much of that ring lies above the
//! workpiece. Ahead of the edge, the surface is the uncut chip thickness a above the edge's lowest
//! point. Behind the edge, the surface is level with that point.

use std::ops::RangeInclusive;

use shearplane_units::{Angle, Length};

use super::fields::ZonePoint;
use super::ploughing::{Ploughing, Zone};
use crate::Warning;

const QUARTER_TURN: Angle = Angle::from_degrees(90.0);
/// A plausible zone's depth scales with the contact length, and lies within this factor of eq.
/// (10). Assumed.
const MAX_DEPTH_FACTOR: f64 = 3.0;
/// Largest plausible overhang (side flow), in outer radii of the zone. Assumed.
const MAX_OVERHANG_RADII: f64 = 10.0;
/// Largest plausible overhang for any edge radius. Assumed.
const MAX_OVERHANG: Length = Length::from_mm(1.0);

impl Ploughing {
    /// The angles from the wedge's axis between which the zone holds metal, at this radius.
    pub fn metal_span(&self, radius: Length) -> RangeInclusive<Angle> {
        let meets =
            |below_centre: Length| Angle::from_radians((below_centre / radius).min(1.0).asin());
        let ahead = meets(self.edge_radius() - self.thickness());
        let behind = 2.0 * QUARTER_TURN - meets(self.edge_radius());

        let from_axis = |angle: Angle| {
            (angle - self.wedge_axis())
                .min(QUARTER_TURN)
                .max(-QUARTER_TURN)
        };
        from_axis(ahead)..=from_axis(behind)
    }

    /// A point in the metal, given by fractions of the zone's depth, of [`Self::metal_span`] from
    /// front to back, and of the overhang.
    pub fn metal_point(
        &self,
        zone: Zone,
        outwards: f64,
        backwards: f64,
        sideways: f64,
    ) -> ZonePoint {
        let radius = self.edge_radius() + zone.depth * outwards;
        let (ahead, behind) = self.metal_span(radius).into_inner();
        ZonePoint {
            radius,
            angle: ahead + (behind - ahead) * backwards,
            past_width: zone.overhang * sideways,
        }
    }

    /// The angle from the wedge's axis to straight below the edge, where the finished surface
    /// forms.
    pub fn below_edge(&self) -> Angle {
        QUARTER_TURN - self.wedge_axis()
    }

    /// The warnings for a zone of implausible size. In a strain-hardening metal the force can keep
    /// falling as the zone widens, because the strain is then spread over more metal.
    pub fn zone_warnings(&self, zone: Zone) -> Vec<Warning> {
        let first = self.first_estimate();
        let mut warnings = Vec::new();
        if !(1.0 / MAX_DEPTH_FACTOR..=MAX_DEPTH_FACTOR).contains(&(zone.depth / first.depth)) {
            warnings.push(Warning::ImplausibleZone {
                size: "depth",
                found: zone.depth,
                estimated: first.depth,
            });
        }

        let widest = MAX_OVERHANG.min(MAX_OVERHANG_RADII * (self.edge_radius() + zone.depth));
        if self.is_helical() && !(zone.overhang > Length::ZERO && zone.overhang <= widest) {
            warnings.push(Warning::ImplausibleZone {
                size: "overhang",
                found: zone.overhang,
                estimated: first.overhang,
            });
        }
        warnings
    }

    /// How far a point lies ahead of the edge's lowest point, and how far above it.
    pub fn position(&self, at: ZonePoint) -> (Length, Length) {
        let (sin, cos) = (self.wedge_axis() + at.angle).sin_cos();
        (at.radius * cos, self.edge_radius() - at.radius * sin)
    }
}
