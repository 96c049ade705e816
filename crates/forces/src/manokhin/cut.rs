//! The whole cut: the sum over the elements of the edge, plus the flank force.

use shearplane_geometry::{TangentSection, Tool};
use shearplane_materials::{Material, MaterialClass};
use shearplane_units::{Angle, Length, Speed, Stress, Temperature};

use super::solution::{EdgeState, Solution};
use super::thermal::{Closure, Conditions};
use super::{element, given_flow};
use crate::conditions::check_speed;
use crate::{CutError, Forces, Warning};

/// The critical rake angle γk. At a more negative rake, metal flows under the edge and not into the
/// chip.
const CRITICAL_RAKE: Angle = Angle::from_degrees(-60.0);
/// The coefficient of friction on the flank: friction stress divided by pressure, eq. (10).
pub(crate) const FLANK_FRICTION: f64 = 0.38;
/// The strain at which the cold flow stress stands in for the true tensile strength Sb, for a
/// material that gives none. Assumed.
const NECKING_STRAIN: f64 = 0.1;
/// Largest fraction of the uncut chip area that may have no equilibrium at a given flow angle. A
/// rule of thumb, not from the paper.
const MAX_REPLACED_SHARE: f64 = 0.05;

/// A cut by one straight edge, inclined to the workpiece's axis. The tool's rake is the normal
/// rake.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ObliqueTurning {
    tool: Tool,
    section: TangentSection,
    speed: Speed,
    flow_angle: Option<Angle>,
    shear_stress: Option<Stress>,
    friction_stress: Option<Stress>,
}

impl ObliqueTurning {
    /// A cut on a workpiece of this diameter. The tool's inclination is the edge's angle to the
    /// workpiece's axis.
    ///
    /// # Errors
    ///
    /// If the speed is out of range, or as [`TangentSection::new`].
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

    /// Fixes the chip flow angle, as the paper did from marks on the tool. Otherwise it is
    /// predicted.
    ///
    /// # Errors
    ///
    /// If the angle is outside 0.1° to 85°.
    pub fn with_flow_angle(self, flow_angle: Angle) -> Result<Self, CutError> {
        Ok(Self {
            flow_angle: Some(element::check_flow_angle(flow_angle)?),
            ..self
        })
    }

    /// Fixes the shear stress τ on the shear plane. Otherwise it is the material's power law in
    /// strain, or else Sb (1 − 0.0005 T).
    ///
    /// # Errors
    ///
    /// If the stress is outside 10 to 10 000 MPa.
    pub fn with_shear_stress(self, stress: Stress) -> Result<Self, CutError> {
        Ok(Self {
            shear_stress: Some(element::check_shear_stress(stress)?),
            ..self
        })
    }

    /// Fixes the friction stress qf on the rake face. Otherwise it is 0.6 Sb (1 − 0.0005 T), at the
    /// interface temperature.
    ///
    /// # Errors
    ///
    /// If the stress is outside 1 to 10 000 MPa.
    pub fn with_friction_stress(self, stress: Stress) -> Result<Self, CutError> {
        Ok(Self {
            friction_stress: Some(element::check_friction_stress(stress)?),
            ..self
        })
    }

    /// The uncut chip section.
    pub fn section(&self) -> &TangentSection {
        &self.section
    }

    /// The effective rake angle at the uncut chip thickness a. On the rounded edge it is −asin((ρ −
    /// a)/ρ), but no lower than −60° and no higher than the ground rake.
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
    /// An element with no equilibrium at a given flow angle takes the nearest angle that has one,
    /// with a warning.
    ///
    /// # Errors
    ///
    /// If over 5 % of the uncut area has no equilibrium at the given flow angle, if no shear angle
    /// minimises an element's cutting force, or if an element's temperature does not converge.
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

        let mut along_edge = Vec::new();
        let mut residual = 0.0;
        let mut area = 0.0;
        let mut replaced_area = 0.0;
        for place in self.section.elements() {
            let rake = self.actual_rake(place.thickness);
            let element_area = (place.thickness * place.length).mm2();
            area += element_area;
            let steady = match self.flow_angle {
                Some(flow) => {
                    let nearest = given_flow::solve(&conditions, rake, place.thickness, flow)?;
                    if nearest.is_replaced {
                        replaced_area += element_area;
                    }
                    nearest.state
                }
                None => conditions.solve_element(rake, place.thickness, Closure::LeastForce)?,
            };
            residual = steady.residual.max(residual);
            along_edge.push(EdgeState {
                place,
                rake,
                element: steady.element,
                friction_stress: Stress::from_mpa(steady.friction_stress),
                shear_zone_temperature: Temperature::from_celsius(steady.temperatures.shear_zone),
                interface_temperature: Temperature::from_celsius(steady.temperatures.contact),
            });
        }

        let replaced_area_share = if replaced_area > 0.0 {
            replaced_area / area
        } else {
            0.0
        };
        match self.flow_angle {
            Some(flow) if replaced_area_share > MAX_REPLACED_SHARE => {
                return Err(CutError::NoEquilibriumAtFlow(flow));
            }
            Some(_) if replaced_area_share > 0.0 => warnings.push(Warning::FlowAngleReplaced {
                share: replaced_area_share,
            }),
            _ => {}
        }

        warnings.extend(
            (self.flow_angle > Some(self.tool.inclination()))
                .then_some(Warning::FlowBeyondInclination),
        );

        // The flank force of eqs. (9) to (12): the pressure Sb acts on the contact under the
        // rounded edge and on the wear land.
        let cos_inclination = self.tool.inclination().radians().cos();
        let tan_clearance = self.tool.clearance().tan() * cos_inclination;
        let kinematic_edge_radius = self.tool.edge_radius() / cos_inclination;
        let (sin, cos) = (-CRITICAL_RAKE).sin_cos();
        let flank_contact =
            kinematic_edge_radius * (cos + (1.0 - sin) / tan_clearance) + self.tool.wear();
        let passive = (true_strength * (self.section.edge_length() * flank_contact)).newtons();
        let flank = Forces::from_newtons(FLANK_FRICTION * passive, 0.0, passive);

        let rake: Forces = along_edge.iter().map(EdgeState::forces).sum();
        Ok(Solution {
            rake,
            flank,
            kinematic_clearance: Angle::from_radians(tan_clearance.atan()),
            flank_contact,
            kinematic_edge_radius,
            replaced_area_share,
            power: (rake + flank).cutting * self.speed,
            along_edge,
            residual,
            warnings,
        })
    }
}
