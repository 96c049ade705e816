//! Oblique single-edge turning of hardened steel.
//!
//! One straight edge lies tangent to the work. Each element of it is an oblique cut with its own
//! thickness, actual rake and temperature. The paper's scan has lost most formulas, so these are
//! rebuilt from its fragments and from standard oblique cutting.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::units::{Angle, Length, Speed};
//! use shearplane_forces::{manokhin::ObliqueTurning, materials::Material};
//!
//! let (mm, degrees) = (Length::from_mm, Angle::from_degrees);
//! let tool = Tool::new(degrees(-10.0), degrees(10.0))?.with_inclination(degrees(45.0))?;
//! let cut = ObliqueTurning::new(tool, mm(70.0), Speed::from_m_per_min(60.0), mm(0.68), mm(0.1))?;
//! let total = cut.solve(Material::built_in("ShKh15")?)?.total();
//! assert!(total.passive > total.cutting);
//! # Ok::<(), shearplane_forces::CutError>(())
//! ```
//!
//! Reference: Manokhin and Klimenko, "Механика контактного взаимодействия на передней поверхности
//! косоугольного однокромочного поликристаллического инструмента с обрабатываемым материалом".

mod element;
mod thermal;

pub use element::Element;
use shearplane_geometry::{TangentElement, TangentSection, Tool};
use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Angle, Area, Length, Power, Quantity, Speed, Stress, Temperature};
use thermal::Conditions;

use crate::conditions::check_speed;
use crate::{CutError, Forces, Warning};

/// γk: at a more negative rake, metal goes under the edge and not into the chip.
const CRITICAL_RAKE: Angle = Angle::from_degrees(-60.0);
/// The flank's friction stress over its pressure, eq. (10).
pub(crate) const FLANK_FRICTION: f64 = 0.38;
/// Where a material gives no Sb, its cold flow stress at this strain stands in: assumed.
const NECKING_STRAIN: f64 = 0.1;

/// A cut by one straight edge, inclined to the work's axis. The tool's rake is the normal rake.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ObliqueTurning {
    tool: Tool,
    section: TangentSection,
    speed: Speed,
    flow_angle: Option<Angle>,
    shear_stress: Option<Stress>,
    friction_stress: Option<Stress>,
}

/// The state at one place along the edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EdgeState {
    /// The place, with its length and uncut thickness.
    pub place: TangentElement,
    /// The actual rake, which the edge radius lowers where the cut is thin.
    pub rake: Angle,
    /// Its equilibrium.
    pub element: Element,
    /// qf.
    pub friction_stress: Stress,
    /// The shear zone's temperature.
    pub shear_zone_temperature: Temperature,
    /// The rake face's temperature.
    pub interface_temperature: Temperature,
}

impl EdgeState {
    /// The force on this piece of the rake face.
    pub fn forces(&self) -> Forces {
        self.element.forces * self.area().mm2()
    }

    fn area(&self) -> Area {
        self.place.thickness * self.place.length
    }
}

/// The forces of an oblique single-edge cut, and the state along its edge.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Solution {
    /// The sum over the rake face.
    pub rake: Forces,
    /// The flank's force, eqs. (9) to (12).
    pub flank: Forces,
    /// The clearance αk in the direction of the cutting speed.
    pub kinematic_clearance: Angle,
    /// The length of the flank's contact, eq. (12).
    pub flank_contact: Length,
    /// Cutting force times speed.
    pub power: Power,
    /// From the cusp to the edge's exit.
    pub along_edge: Vec<EdgeState>,
    /// The largest last change of an element's temperature, in kelvin.
    pub residual: f64,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl Solution {
    /// The whole force on the tool.
    pub fn total(&self) -> Forces {
        self.rake + self.flank
    }

    /// The mean of a quantity along the edge, weighted by uncut area.
    pub fn mean<Q: Quantity>(&self, of: impl Fn(&EdgeState) -> Q) -> Q {
        let area: Area = self.along_edge.iter().map(EdgeState::area).sum();
        Q::from_workshop_unit(
            self.along_edge
                .iter()
                .map(|state| of(state).in_workshop_unit() * (state.area() / area))
                .sum(),
        )
    }

    /// Friction force over normal force, summed over the rake face.
    pub fn rake_friction(&self) -> f64 {
        self.mean(|state| state.element.friction_force)
            / self.mean(|state| state.element.normal_force)
    }
}

impl ObliqueTurning {
    /// A cut on work of this diameter. The tool's inclination is the edge's angle to the work's axis.
    pub fn new(
        tool: Tool,
        diameter: Length,
        speed: Speed,
        feed: Length,
        depth: Length,
    ) -> Result<Self, CutError> {
        let section = TangentSection::new(diameter, feed, depth, tool.inclination())?;
        Ok(Self {
            tool,
            section,
            speed: check_speed(speed)?,
            flow_angle: None,
            shear_stress: None,
            friction_stress: None,
        })
    }

    /// Fixes the flow angle, as the paper did from marks on the tool. Otherwise it is predicted.
    pub fn with_flow_angle(self, flow_angle: Angle) -> Result<Self, CutError> {
        Ok(Self {
            flow_angle: Some(element::check_flow_angle(flow_angle)?),
            ..self
        })
    }

    /// Fixes τ. Otherwise it is the material's power law in strain, or else Sb (1 − 0.0005 T).
    pub fn with_shear_stress(self, stress: Stress) -> Result<Self, CutError> {
        Ok(Self {
            shear_stress: Some(element::check_shear_stress(stress)?),
            ..self
        })
    }

    /// Fixes qf. Otherwise it is 0.6 Sb (1 − 0.0005 T), at the contact temperature.
    pub fn with_friction_stress(self, stress: Stress) -> Result<Self, CutError> {
        Ok(Self {
            friction_stress: Some(element::check_friction_stress(stress)?),
            ..self
        })
    }

    /// The uncut section.
    pub fn section(&self) -> &TangentSection {
        &self.section
    }

    /// −asin((ρ − a)/ρ) where that is below the ground rake, but no lower than −60°.
    pub fn actual_rake(&self, thickness: Length) -> Angle {
        if thickness >= self.tool.edge_radius() {
            return self.tool.rake();
        }
        let on_arc = Angle::from_radians((thickness / self.tool.edge_radius() - 1.0).asin());
        Angle::from_degrees(
            on_arc
                .degrees()
                .max(CRITICAL_RAKE.degrees())
                .min(self.tool.rake().degrees()),
        )
    }

    /// Solves each element and sums them.
    ///
    /// An element with no equilibrium at a given flow angle takes the predicted one, with a
    /// warning. If none has one, that is an error.
    pub fn solve(&self, material: &Material) -> Result<Solution, CutError> {
        let mut warnings = Vec::from_iter(Warning::about_material(material));
        warnings.extend(
            (material.class() != MaterialClass::HardenedSteel).then_some(Warning::NotHardenedSteel),
        );
        let true_strength = match material.true_strength() {
            Some((strength, provenance)) => {
                warnings.extend(Warning::about("true strength", provenance));
                strength
            }
            None => {
                let estimate = material.johnson_cook().hardened(NECKING_STRAIN);
                warnings.push(Warning::TrueStrengthEstimated(estimate));
                estimate
            }
        };
        let conditions = Conditions {
            material,
            speed: self.speed,
            inclination: self.tool.inclination(),
            true_strength: true_strength.mpa(),
            shear_stress: self.shear_stress.map(Stress::mpa),
            friction_stress: self.friction_stress.map(Stress::mpa),
        };
        let (mut along_edge, mut residual, mut predicted) = (Vec::new(), 0.0, 0);
        for place in self.section.elements() {
            let rake = self.actual_rake(place.thickness);
            let given = self
                .flow_angle
                .and_then(|flow| conditions.settle(rake, place.thickness, Some(flow)).ok());
            predicted += usize::from(given.is_none());
            let settled =
                given.map_or_else(|| conditions.settle(rake, place.thickness, None), Ok)?;
            residual = settled.residual.max(residual);
            along_edge.push(EdgeState {
                place,
                rake,
                element: settled.element,
                friction_stress: Stress::from_mpa(settled.friction_stress),
                shear_zone_temperature: Temperature::from_celsius(settled.temperatures.shear_zone),
                interface_temperature: Temperature::from_celsius(settled.temperatures.contact),
            });
        }
        match self.flow_angle {
            Some(flow) if predicted == along_edge.len() => {
                return Err(CutError::NoEquilibriumAtFlow(flow));
            }
            Some(_) if predicted > 0 => warnings.push(Warning::FlowAnglePredicted {
                elements: predicted,
                of: along_edge.len(),
            }),
            _ => {}
        }

        warnings.extend(
            (self.flow_angle > Some(self.tool.inclination()))
                .then_some(Warning::FlowBeyondInclination),
        );

        let tan_clearance = self.tool.clearance().tan() * self.tool.inclination().radians().cos();
        let (sin, cos) = (-CRITICAL_RAKE).sin_cos();
        let flank_contact =
            self.tool.edge_radius() * (cos + (1.0 - sin) / tan_clearance) + self.tool.wear();
        let passive = (true_strength * (self.section.edge_length() * flank_contact)).newtons();
        let flank = Forces::from_newtons(FLANK_FRICTION * passive, 0.0, passive);
        let rake: Forces = along_edge.iter().map(EdgeState::forces).sum();
        Ok(Solution {
            rake,
            flank,
            kinematic_clearance: Angle::from_radians(tan_clearance.atan()),
            flank_contact,
            power: (rake + flank).cutting * self.speed,
            along_edge,
            residual,
            warnings,
        })
    }
}
