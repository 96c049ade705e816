//! The thrust and torque of a twist drill, predicted from the workpiece material.
//!
//! ```
//! use shearplane_forces::drilling::DrillingCut;
//! use shearplane_forces::geometry::{Tool, TwistDrill};
//! use shearplane_forces::materials::Material;
//! use shearplane_forces::units::{Length, Speed};
//!
//! let drill = TwistDrill::builder(Length::from_mm(10.0)).build()?;
//! let speed = Speed::from_m_per_min(25.0);
//! let cut = DrillingCut::new(drill, Tool::DEFAULT, speed, Length::from_mm(0.2))?;
//! let hole = cut.predict(Material::built_in("c45")?)?;
//! assert!(hole.chisel_thrust > hole.thrust * 0.3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::f64::consts::{FRAC_PI_4, PI};
use std::ops::RangeInclusive;

use shearplane_geometry::{DrillPart, EdgeSlice, Tool, TwistDrill};
use shearplane_materials::Material;
use shearplane_units::{
    Angle, Area, Force, Length, Power, RemovalRate, Speed, Stress, Torque, check,
};

use crate::conditions::check_speed;
use crate::{Assessment, CutError, Forces, Prediction, Warning, rotating};

/// The number of lips (main cutting edges) of a twist drill.
const LIPS: f64 = 2.0;
/// Pressure on the faces of the chisel edge, divided by the shear flow stress. It is Prandtl's
/// solution for a flat punch.
const INDENTATION_PRESSURE: f64 = 2.0 + PI;
/// Largest effective half angle of the chisel edge. A blunter wedge pushes a dead-metal zone of
/// this half angle ahead of it. Assumed.
const MAX_WEDGE_HALF_ANGLE: Angle = Angle::from_degrees(65.0);
/// Range of the effective rake angle of a lip, in degrees. A dead-metal zone covers a more negative
/// rake face. Assumed.
const RAKE_RANGE: RangeInclusive<f64> = -30.0..=45.0;
/// Relative error in torque that drilling adds, in quadrature, to the error of the steady cuts that
/// a material was fitted to. Assumed.
const TORQUE_ERROR: f64 = 0.12;
/// Relative error in thrust that drilling adds, in quadrature. Assumed.
const THRUST_ERROR: f64 = 0.2;
/// Position of the representative cut, as a fraction of the way from the axis or the pilot hole to
/// the margin. A lip makes one chip, which is taken to be as hot as the cut there.
const TYPICAL_RADIAL_FRACTION: f64 = 0.75;

/// A drilling cut with the whole drill point engaged in the workpiece.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct DrillingCut {
    drill: TwistDrill,
    tool: Tool,
    speed: Speed,
    feed: Length,
}

/// The combined load on one slice of the cutting edge and on the opposite slice across the axis.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SliceLoad {
    /// The part of the drill point that the slice belongs to.
    pub part: DrillPart,
    /// The geometry of the slice.
    pub slice: EdgeSlice,
    /// The uncut chip thickness at the slice.
    pub thickness: Length,
    /// The slice's contribution to the thrust.
    pub thrust: Force,
    /// The slice's contribution to the torque.
    pub torque: Torque,
}

/// The predicted thrust, torque and power of a drilling cut.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Drilling {
    /// The axial force, which opposes the feed.
    pub thrust: Force,
    /// The torque.
    pub torque: Torque,
    /// Torque times angular speed. The feed power, which is under 1 % of that, is neglected.
    pub power: Power,
    /// The chisel edge's part of the thrust.
    pub chisel_thrust: Force,
    /// The chisel edge's part of the torque.
    pub chisel_torque: Torque,
    /// The material removal rate.
    pub removal_rate: RemovalRate,
    /// The load on each slice, from the axis outwards.
    pub loads: Vec<SliceLoad>,
    /// The representative cut, three quarters of the way out along a lip. Its forces are for a
    /// width of 1 mm.
    pub typical: Prediction,
    /// The regime of the representative cut, and the expected errors in torque (as `cutting_error`)
    /// and in thrust.
    pub assessment: Option<Assessment>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl DrillingCut {
    /// A cut at this peripheral cutting speed and this feed per revolution. The tool gives the edge
    /// radius, the wear, the clearance and the tool material; the drill gives the other angles.
    ///
    /// # Errors
    ///
    /// If the speed is out of range, or the feed is outside 0.2 µm to a quarter of the diameter.
    pub fn new(
        drill: TwistDrill,
        tool: Tool,
        speed: Speed,
        feed: Length,
    ) -> Result<Self, CutError> {
        Ok(Self {
            drill,
            tool,
            speed: check_speed(speed)?,
            feed: check("feed", feed, 2e-4..=0.25 * drill.diameter().mm())?,
        })
    }

    /// The drill.
    pub fn drill(&self) -> &TwistDrill {
        &self.drill
    }

    /// The tool, which describes the drill's cutting edge.
    pub fn tool(&self) -> &Tool {
        &self.tool
    }

    /// The cutting speed at the drill's periphery.
    pub fn speed(&self) -> Speed {
        self.speed
    }

    /// The feed per revolution.
    pub fn feed(&self) -> Length {
        self.feed
    }

    /// The cutting speed of [`Drilling::typical`].
    pub fn typical_speed(&self) -> Speed {
        self.speed * (self.typical_radius() / self.radius())
    }

    fn radius(&self) -> Length {
        self.drill.diameter() * 0.5
    }

    fn typical_radius(&self) -> Length {
        let inner = self.drill.pilot_diameter() * 0.5;
        inner + (self.radius() - inner) * TYPICAL_RADIAL_FRACTION
    }

    /// Kienzle's uncut chip thickness h, and his width of cut b summed over both lips.
    pub fn nominal_section(&self) -> (Length, Length) {
        let sin = (self.drill.point_angle() * 0.5).sin();
        let across = self.drill.diameter() - self.drill.pilot_diameter();
        (self.feed * (sin / LIPS), across / sin)
    }

    /// The cutting force by Kienzle's formula with the constants of the material's catalogue group.
    pub fn catalogue_force(&self, material: &Material) -> Force {
        let (thickness, width) = self.nominal_section();
        crate::kienzle::force(material.catalogue_group().kienzle, thickness, width)
    }

    fn oblique_cut(
        &self,
        material: &Material,
        (rake, inclination): (Angle, Angle),
        thickness: Length,
    ) -> Result<Prediction, CutError> {
        let rake = rake.degrees().clamp(*RAKE_RANGE.start(), *RAKE_RANGE.end());
        let tool = self
            .tool
            .with_rake(Angle::from_degrees(rake))?
            .with_inclination(inclination)?;
        rotating::slice(material, tool, self.typical_speed(), thickness)
    }

    fn load(
        &self,
        material: &Material,
        shear_stress: Stress,
        (part, slice): (DrillPart, EdgeSlice),
    ) -> Result<SliceLoad, CutError> {
        let (sin, cos) = slice.lead().sin_cos();
        let thickness = self.feed * (cos / LIPS);
        let rake = slice.rake.unwrap_or_default();
        let load = match part {
            DrillPart::Chisel => indentation(shear_stress, -rake, thickness),
            _ => {
                let free = self
                    .oblique_cut(material, (rake, slice.inclination), thickness)?
                    .total();
                Forces {
                    feed: free.feed * material.cutting_constants().lip_thrust,
                    ..free
                }
            }
        };

        let Forces {
            cutting,
            feed,
            passive,
        } = load * (LIPS * slice.width().mm());
        Ok(SliceLoad {
            part,
            slice,
            thickness,
            thrust: (feed * cos + passive * sin) * material.cutting_constants().drill_thrust,
            torque: cutting * slice.radius(),
        })
    }

    /// Predicts the thrust and the torque. Each slice of a lip is an oblique cut of
    /// [`crate::Model::Auto`], and the chisel edge is an indenting wedge.
    ///
    /// # Errors
    ///
    /// If the workpiece is not solid, or the tool's clearance and a lip's rake leave no wedge
    /// angle.
    pub fn predict(&self, material: &Material) -> Result<Drilling, CutError> {
        let (thickness, _) = self.nominal_section();
        let typical = self.oblique_cut(
            material,
            self.drill.lip_angles(self.typical_radius()),
            thickness,
        )?;

        let mean_stress = typical.shear_stress * typical.load_bearing_share;
        let load = |slice| self.load(material, mean_stress, slice);
        let loads = self
            .drill
            .slices()
            .into_iter()
            .map(load)
            .collect::<Result<Vec<_>, _>>()?;
        let chisel = || loads.iter().filter(|load| load.part == DrillPart::Chisel);
        let torque: Torque = loads.iter().map(|load| load.torque).sum();

        // A built-up edge is normal on a drill's lips, and harmless as they leave no finished
        // surface.
        let mut warnings = typical.warnings.clone();
        warnings.retain(|warning| *warning != Warning::BuiltUpEdge);
        // The chisel edge's thrust depends on the shear stress and not on the friction, so that
        // part of the thrust takes the error of the cutting force.
        let thrust: Force = loads.iter().map(|load| load.thrust).sum();
        let chisel_thrust: Force = chisel().map(|load| load.thrust).sum();
        let chisel_fraction = (chisel_thrust / thrust).clamp(0.0, 1.0);
        let assessment = typical.assessment.map(|steady| Assessment {
            cutting_error: steady.cutting_error.hypot(TORQUE_ERROR),
            thrust_error: (chisel_fraction * steady.cutting_error
                + (1.0 - chisel_fraction) * steady.thrust_error)
                .hypot(THRUST_ERROR),
            ..steady
        });

        let squares = self.drill.diameter().mm().powi(2) - self.drill.pilot_diameter().mm().powi(2);
        let feed_speed = self.feed.mm() * self.speed.rotation(self.drill.diameter()).rpm() / 1e3;
        Ok(Drilling {
            thrust,
            torque,
            power: torque / self.radius() * self.speed,
            chisel_thrust,
            chisel_torque: chisel().map(|load| load.torque).sum(),
            removal_rate: Area::from_mm2(FRAC_PI_4 * squares) * Speed::from_m_per_min(feed_speed),
            warnings,
            loads,
            typical,
            assessment,
        })
    }
}

/// The force on 1 mm of an indenting wedge of this half angle, where one face meets this uncut chip
/// thickness.
fn indentation(shear_stress: Stress, half_angle: Angle, thickness: Length) -> Forces {
    let cutting = INDENTATION_PRESSURE * (shear_stress * thickness).n_per_mm();
    let slope = half_angle.tan().min(MAX_WEDGE_HALF_ANGLE.tan());
    Forces::from_newtons(cutting, cutting * slope, 0.0)
}
