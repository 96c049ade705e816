//! Stress, strain rate and strain inside the plastic zone.

use nalgebra::Matrix3;
use shearplane_units::{Angle, Length, Speed, StrainRate, Stress, Time};

use super::ploughing::{Ploughing, Zone};
use crate::CutError;
use crate::conditions::check_speed;

/// How fast the edge moves, and for how long it has touched the work.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Motion {
    pub(super) speed: Speed,
    pub(super) elapsed: Option<Time>,
}

impl Motion {
    /// An edge that has run far enough to renew all metal in its zone, as it nearly always has.
    /// [`super::ToothEntry`] gives the motion in the first moments.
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

/// A place in the zone, in cylindrical coordinates about the centre of the edge's arc.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct ZonePoint {
    /// r, from ρ to R.
    pub radius: Length,
    /// φ − ν, from the wedge's axis; within 90° of it.
    pub angle: Angle,
    /// z − b, from zero to the overhang.
    pub past_width: Length,
}

/// The stress at a point. Tension is positive.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct StressTensor(
    #[cfg_attr(feature = "serde", serde(serialize_with = "serialize_rows"))] Matrix3<f64>,
);

/// Three rows of three stresses.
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

    /// σr, σφ and σz.
    pub fn normal(&self) -> [Stress; 3] {
        [self.0.m11, self.0.m22, self.0.m33].map(Stress::from_mpa)
    }

    /// τrφ, τrz and τφz.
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

    /// The middles of the cells of a polar grid over the zone, in the plane z = b, ring by ring.
    /// It covers the paper's whole half ring; [`Self::metal_point`] keeps to the metal.
    pub fn grid(&self, zone: Zone, rings: usize, sectors: usize) -> Vec<ZonePoint> {
        let middles = |cells: usize| (0..cells).map(move |cell| (cell as f64 + 0.5) / cells as f64);
        let point = |outwards: f64, onwards: f64| ZonePoint {
            radius: self.edge_radius() + zone.depth * outwards,
            angle: Angle::from_degrees(180.0 * (onwards - 0.5)),
            past_width: Length::ZERO,
        };
        middles(rings)
            .flat_map(|outwards| middles(sectors).map(move |onwards| point(outwards, onwards)))
            .collect()
    }

    /// The stress of eq. (8), with the lost 1/r put back and ln(R/ρ) in place of ln R.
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

    /// ξr, ξφ and ξz of eq. (12). They add up to zero.
    pub fn strain_rates(&self, zone: Zone, motion: Motion, at: ZonePoint) -> [StrainRate; 3] {
        let squeeze = squeeze_rate(zone, motion, at.angle);
        let sideways = squeeze * self.spread(zone, at.radius - self.edge_radius());
        [-squeeze, squeeze + sideways, -sideways].map(StrainRate::from_per_second)
    }

    /// The equivalent strain rate, β ξφ, eq. (13).
    pub fn strain_rate(&self, zone: Zone, motion: Motion, at: ZonePoint) -> StrainRate {
        self.strain_rates(zone, motion, at)[1] * self.lode
    }

    /// The radius that parts the metal that has been in the zone since first touch, next to the
    /// edge, from the metal that has flowed in since. These are the regions of the paper's figure 2.
    pub fn inner_region_radius(&self, zone: Zone, motion: Option<Motion>, angle: Angle) -> Length {
        self.edge_radius() + zone.depth * (-travel(zone, motion, angle)).exp()
    }

    /// The accumulated strain: eq. (16) in the inner region, and eq. (15), with R − r in its last
    /// term, in the outer. Without a motion the flow is steady, and the strain is infinite on the edge.
    pub fn strain(&self, zone: Zone, motion: Option<Motion>, at: ZonePoint) -> f64 {
        let travel = travel(zone, motion, at.angle);
        let from_edge = at.radius - self.edge_radius();
        let left = (-travel).exp();
        self.lode
            * if from_edge > zone.depth * left {
                (zone.depth / from_edge).ln() + self.spread(zone, zone.depth - from_edge)
            } else {
                travel + left * (1.0 - left) * self.spread(zone, zone.depth)
            }
    }

    /// The mean strain along the wedge's axis, eq. (17).
    pub fn mean_strain(&self, zone: Zone, motion: Option<Motion>) -> f64 {
        let left = (-travel(zone, motion, Angle::ZERO)).exp();
        let spread = self.spread(zone, self.contact_length() * self.plastic_friction.sqrt());
        self.lode
            * (1.0 - left + (1.0 - 2.0 * left + 3.0 * left.powi(2) - 2.0 * left.powi(3)) * spread)
    }

    /// The term that the helix adds to a strain: length · sin ω/(B − b).
    fn spread(&self, zone: Zone, length: Length) -> f64 {
        if self.is_helical() {
            length / zone.overhang * self.helix.0
        } else {
            0.0
        }
    }
}

/// u = V cos(φ − ν)/(R − ρ), in 1/s.
fn squeeze_rate(zone: Zone, motion: Motion, angle: Angle) -> f64 {
    motion.speed.mm_per_second() * angle.radians().cos() / zone.depth.mm()
}

/// uτ: how many zone depths the edge has run since first touch.
fn travel(zone: Zone, motion: Option<Motion>, angle: Angle) -> f64 {
    let timed = motion
        .and_then(|motion| Some(squeeze_rate(zone, motion, angle) * motion.elapsed?.seconds()));
    timed.unwrap_or(f64::INFINITY)
}
