//! The thrust and torque of a twist drill, from a material.
//!
//! ```
//! use shearplane_forces::drilling::DrillingCut;
//! use shearplane_forces::geometry::{Tool, TwistDrill};
//! use shearplane_forces::materials::Material;
//! use shearplane_forces::units::{Length, Speed};
//!
//! let drill = TwistDrill::builder(Length::from_mm(10.0)).build()?;
//! let cut = DrillingCut::new(drill, Tool::DEFAULT, Speed::from_m_per_min(25.0), Length::from_mm(0.2))?;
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

const LIPS: f64 = 2.0;
/// The pressure on the chisel's faces, over the shear stress: Prandtl's, under a flat punch.
const INDENTATION: f64 = 2.0 + PI;
/// A wedge that is blunter than this half angle pushes one of dead metal ahead. Assumed.
const BLUNTEST_WEDGE: Angle = Angle::from_degrees(65.0);
/// The rake that the chip meets, in degrees. Dead metal covers a lower one. Assumed.
const RAKE_RANGE: RangeInclusive<f64> = -30.0..=45.0;
/// A material is backed by steady cuts. Drilling adds this error in torque, in quadrature. Assumed.
const TORQUE_ERROR: f64 = 0.12;
/// The same for the thrust. Assumed.
const THRUST_ERROR: f64 = 0.2;
/// A lip makes one chip, which is as hot as the cut this share of the way out along the edge.
const TYPICAL_PLACE: f64 = 0.75;

/// A drill whose whole point is in the work.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct DrillingCut {
    drill: TwistDrill,
    tool: Tool,
    speed: Speed,
    feed: Length,
}

/// The load on one slice of the edge, and on its twin across the axis.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SliceLoad {
    /// Where it lies.
    pub part: DrillPart,
    /// The slice.
    pub slice: EdgeSlice,
    /// Its uncut thickness.
    pub thickness: Length,
    /// Its part of the thrust.
    pub thrust: Force,
    /// Its part of the torque.
    pub torque: Torque,
}

/// What drilling takes.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Drilling {
    /// The force against the feed.
    pub thrust: Force,
    /// The torque.
    pub torque: Torque,
    /// Torque times angular speed. The feed's own power, under a hundredth of that, is left out.
    pub power: Power,
    /// The chisel edge's part of the thrust.
    pub chisel_thrust: Force,
    /// Its part of the torque.
    pub chisel_torque: Torque,
    /// The volume removed in unit time.
    pub removal_rate: RemovalRate,
    /// From the axis outwards.
    pub loads: Vec<SliceLoad>,
    /// The cut three quarters of the way out. Its forces are those on one millimetre of width.
    pub typical: Prediction,
    /// The regime there, and the errors to expect in torque (as cutting) and in thrust.
    pub assessment: Option<Assessment>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl DrillingCut {
    /// A cut at this speed of the margin and this feed per revolution. The tool gives the edge
    /// radius, the wear, the clearance and the tool material; the drill gives the angles.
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

    /// Its edge.
    pub fn tool(&self) -> &Tool {
        &self.tool
    }

    /// The speed at the margin.
    pub fn speed(&self) -> Speed {
        self.speed
    }

    /// The feed per revolution.
    pub fn feed(&self) -> Length {
        self.feed
    }

    /// The speed of [`Drilling::typical`].
    pub fn typical_speed(&self) -> Speed {
        self.speed * (self.typical_radius() / self.radius())
    }

    fn radius(&self) -> Length {
        self.drill.diameter() * 0.5
    }

    fn typical_radius(&self) -> Length {
        let inner = self.drill.pilot_diameter() * 0.5;
        inner + (self.radius() - inner) * TYPICAL_PLACE
    }

    /// Kienzle's thickness h and width b, of both lips together.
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

    /// The thrust and the torque. Each slice of a lip is an oblique cut of [`crate::Model::Auto`],
    /// and the chisel is a wedge that indents.
    ///
    /// # Errors
    ///
    /// If the work is not solid, or the tool's clearance and a lip's rake leave no wedge.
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

        // A drill's lips leave no surface, and usually carry a built-up edge.
        let mut warnings = typical.warnings.clone();
        warnings.retain(|warning| *warning != Warning::BuiltUpEdge);
        // The chisel's part of the thrust is as certain as the shear stress, not as the friction.
        let thrust: Force = loads.iter().map(|load| load.thrust).sum();
        let chisel_thrust: Force = chisel().map(|load| load.thrust).sum();
        let share = (chisel_thrust / thrust).clamp(0.0, 1.0);
        let assessment = typical.assessment.map(|steady| Assessment {
            cutting_error: steady.cutting_error.hypot(TORQUE_ERROR),
            thrust_error: (share * steady.cutting_error + (1.0 - share) * steady.thrust_error)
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

/// The force on one millimetre of a wedge of this half angle, one face of which meets this thickness.
fn indentation(shear_stress: Stress, half_angle: Angle, thickness: Length) -> Forces {
    let cutting = INDENTATION * (shear_stress * thickness).n_per_mm();
    let slope = half_angle.tan().min(BLUNTEST_WEDGE.tan());
    Forces::from_newtons(cutting, cutting * slope, 0.0)
}
