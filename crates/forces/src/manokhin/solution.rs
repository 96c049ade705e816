//! The result of an oblique single-edge cut.

use shearplane_geometry::TangentElement;
use shearplane_units::{Angle, Area, Length, Power, Quantity, Stress, Temperature};

use super::element::Element;
use crate::{Forces, Warning};

/// The state of one element of the edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EdgeState {
    /// The element's position, length and uncut chip thickness.
    pub place: TangentElement,
    /// The effective rake angle, which the edge radius lowers where the cut is thin.
    pub rake: Angle,
    /// The element's equilibrium.
    pub element: Element,
    /// The friction stress qf on the rake face.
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
    /// The force on the rake face, summed over all elements.
    pub rake: Forces,
    /// The flank's force, eqs. (9) to (12).
    pub flank: Forces,
    /// The clearance αk in the direction of the cutting speed.
    pub kinematic_clearance: Angle,
    /// The length of the flank's contact, eq. (12).
    pub flank_contact: Length,
    /// The edge radius in the plane of the cutting speed, ρ/cos λ.
    pub kinematic_edge_radius: Length,
    /// The fraction of the uncut chip area that has no equilibrium at the given flow angle, and
    /// takes the nearest angle that has one.
    pub replaced_area_share: f64,
    /// Cutting force times speed.
    pub power: Power,
    /// The state of each element, from the cusp to the edge's exit.
    pub along_edge: Vec<EdgeState>,
    /// The largest change of any element's temperature in its last iteration, in kelvin.
    pub residual: f64,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl Solution {
    /// The total force on the tool: rake face plus flank.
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

    /// The mean coefficient of friction on the rake face: total friction force divided by total
    /// normal force.
    pub fn rake_friction(&self) -> f64 {
        self.mean(|state| state.element.friction_force)
            / self.mean(|state| state.element.normal_force)
    }
}
