//! Stress, strain rate and strain inside the plastic zone.

use nalgebra::Matrix3;
use shearplane_units::{Angle, Length, Speed, StrainRate, Stress, Time};

use super::ploughing::{Ploughing, Zone};
use crate::CutError;
use crate::conditions::check_speed;

/// The speed of the edge, and the time since its first contact with the workpiece.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Motion {
    pub(super) speed: Speed,
    pub(super) elapsed: Option<Time>,
}

impl Motion {
    /// The steady state, in which the edge has travelled far enough to renew all metal in its
    /// plastic zone. It nearly always applies; [`super::ToothEntry`] gives the motion in the first
    /// moments.
    ///
    /// # Errors
    ///
    /// If the speed is out of range.
    pub fn steady(speed: Speed) -> Result<Self, CutError> {
        Ok(Self {
            speed: check_speed(speed)?,
            elapsed: None,
        })
    }
}

/// A point in the plastic zone, in cylindrical coordinates about the centre of the edge's arc.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct ZonePoint {
    /// The radius r, from the edge radius ρ to the zone's outer radius R.
    pub radius: Length,
    /// The angle φ − ν from the wedge's axis, within ±90°.
    pub angle: Angle,
    /// The distance z − b beyond the width of cut, from zero to the overhang.
    pub past_width: Length,
}

/// The stress at a point. Tension is positive.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct StressTensor(
    #[cfg_attr(feature = "serde", serde(serialize_with = "serialize_rows"))] Matrix3<f64>,
);

/// Serialises the tensor as three rows of three stresses.
#[cfg(feature = "serde")]
fn serialize_rows<S: serde::Serializer>(
    tensor: &Matrix3<f64>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let rows: [[f64; 3]; 3] = tensor.transpose().into();
    serde::Serialize::serialize(&rows.map(|row| row.map(Stress::from_mpa)), serializer)
}

impl StressTensor {
    /// The symmetric tensor in MPa, in the order r, φ, z.
    pub fn mpa(&self) -> &Matrix3<f64> {
        &self.0
    }

    /// The normal stresses σr, σφ and σz.
    pub fn normal(&self) -> [Stress; 3] {
        [self.0.m11, self.0.m22, self.0.m33].map(Stress::from_mpa)
    }

    /// The shear stresses τrφ, τrz and τφz.
    pub fn shear(&self) -> [Stress; 3] {
        [self.0.m12, self.0.m13, self.0.m23].map(Stress::from_mpa)
    }

    /// The mean normal stress.
    pub fn mean(&self) -> Stress {
        Stress::from_mpa(self.0.trace() / 3.0)
    }
}

impl Ploughing {
    /// The point on the wedge's axis at half the zone's depth, which stands for the whole zone.
    pub fn middle_of(&self, zone: Zone) -> ZonePoint {
        ZonePoint {
            radius: self.edge_radius() + zone.depth * 0.5,
            angle: Angle::ZERO,
            past_width: Length::ZERO,
        }
    }

    /// The cell centres of a polar grid over the zone, in the plane z = b, ring by ring. The grid
    /// covers the paper's whole half ring; [`Self::metal_point`] stays inside the metal.
    pub fn grid(&self, zone: Zone, rings: usize, sectors: usize) -> Vec<ZonePoint> {
        let centres = |cells: usize| (0..cells).map(move |cell| (cell as f64 + 0.5) / cells as f64);
        let point = |outwards: f64, onwards: f64| ZonePoint {
            radius: self.edge_radius() + zone.depth * outwards,
            angle: Angle::from_degrees(180.0 * (onwards - 0.5)),
            past_width: Length::ZERO,
        };
        centres(rings)
            .flat_map(|outwards| centres(sectors).map(move |onwards| point(outwards, onwards)))
            .collect()
    }

    /// The stress of eq. (8), with the factor 1/r that the paper omits, and ln(R/ρ) in place of ln
    /// R.
    pub fn stress(&self, zone: Zone, flow_stress: Stress, at: ZonePoint) -> StressTensor {
        let mu = self.plastic_friction;
        let rho = self.edge_radius().mm();
        let r = at.radius.mm();
        let x = zone.depth.mm();
        let (sin, cos) = at.angle.sin_cos();
        let log_zone = (x / rho).ln_1p();
        let log_here = (r / rho).ln();
        let k = mu * rho + 0.5 * (rho + x);
        let in_plane = (mu * rho * log_zone - k * log_here) * sin / (log_zone * r);
        let g = (k * (r / rho - 1.0 - log_here) - mu * (r - rho) * log_zone) * cos / (log_zone * r);
        let hoop = g + log_here - self.sliding_friction * self.recovery_length / x;
        let radial_axial = mu - (0.5 + mu) * (at.past_width / zone.overhang);
        let hoop_axial = mu - (0.5 + mu) * (r - rho) / x;
        #[rustfmt::skip]
        let tensor = Matrix3::new(
            hoop - 1.0,   in_plane,   radial_axial,
            in_plane,     hoop,       hoop_axial,
            radial_axial, hoop_axial, (hoop - 2.0) * self.helix.0,
        );
        StressTensor(tensor * (self.lode * flow_stress.mpa()))
    }

    /// The strain rates ξr, ξφ and ξz of eq. (12). They add up to zero.
    pub fn strain_rates(&self, zone: Zone, motion: Motion, at: ZonePoint) -> [StrainRate; 3] {
        let compression = compression_rate(zone, motion, at.angle);
        let sideways = compression * self.side_flow_strain(zone, at.radius - self.edge_radius());
        [-compression, compression + sideways, -sideways].map(StrainRate::from_per_second)
    }

    /// The equivalent strain rate, β ξφ, eq. (13).
    pub fn strain_rate(&self, zone: Zone, motion: Motion, at: ZonePoint) -> StrainRate {
        self.strain_rates(zone, motion, at)[1] * self.lode
    }

    /// The radius that separates the two regions of the paper's figure 2. The inner region, next to
    /// the edge, holds the metal that has been in the zone since first contact. The outer region
    /// holds the metal that has flowed in since.
    pub fn inner_region_radius(&self, zone: Zone, motion: Option<Motion>, angle: Angle) -> Length {
        self.edge_radius() + zone.depth * (-travel(zone, motion, angle)).exp()
    }

    /// The accumulated strain: eq. (16) in the inner region, and eq. (15), with R − r in its last
    /// term, in the outer. Without a motion the flow is steady, and the strain is infinite on the
    /// edge.
    pub fn strain(&self, zone: Zone, motion: Option<Motion>, at: ZonePoint) -> f64 {
        let travel = travel(zone, motion, at.angle);
        let from_edge = at.radius - self.edge_radius();
        let inner_fraction = (-travel).exp();
        self.lode
            * if from_edge > zone.depth * inner_fraction {
                (zone.depth / from_edge).ln() + self.side_flow_strain(zone, zone.depth - from_edge)
            } else {
                travel
                    + inner_fraction
                        * (1.0 - inner_fraction)
                        * self.side_flow_strain(zone, zone.depth)
            }
    }

    /// The mean strain along the wedge's axis, eq. (17).
    pub fn mean_strain(&self, zone: Zone, motion: Option<Motion>) -> f64 {
        let inner_fraction = (-travel(zone, motion, Angle::ZERO)).exp();
        let side_flow_strain =
            self.side_flow_strain(zone, self.contact_length() * self.plastic_friction.sqrt());
        self.lode
            * (1.0 - inner_fraction
                + (1.0 - 2.0 * inner_fraction + 3.0 * inner_fraction.powi(2)
                    - 2.0 * inner_fraction.powi(3))
                    * side_flow_strain)
    }

    /// The term that the helix adds to a strain: length · sin ω/(B − b).
    fn side_flow_strain(&self, zone: Zone, length: Length) -> f64 {
        if self.is_helical() {
            length / zone.overhang * self.helix.0
        } else {
            0.0
        }
    }
}

/// The radial compression rate u = V cos(φ − ν)/(R − ρ), in 1/s.
fn compression_rate(zone: Zone, motion: Motion, angle: Angle) -> f64 {
    motion.speed.mm_per_second() * angle.radians().cos() / zone.depth.mm()
}

/// The distance uτ that the edge has travelled since first contact, in zone depths. It is infinite
/// in the steady state.
fn travel(zone: Zone, motion: Option<Motion>, angle: Angle) -> f64 {
    let timed = motion
        .and_then(|motion| Some(compression_rate(zone, motion, angle) * motion.elapsed?.seconds()));
    timed.unwrap_or(f64::INFINITY)
}
