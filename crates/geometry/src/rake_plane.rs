//! The flat rake face of a turning tool, and its angles in any direction.

use nalgebra::Vector2;
use shearplane_units::{Angle, check};

use crate::GeometryError;

/// A flat rake face: the plane z = x tan γf − y tan γp, with ISO's side rake γf and back rake γp.
///
/// Directions in plan are measured from the feed axis as flow angles are: the angle η stands for
/// the vector (−cos η, sin η).
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct RakePlane {
    tan_side: f64,
    tan_back: f64,
}

impl RakePlane {
    /// The rake face with ISO's side rake γf and back rake γp.
    ///
    /// # Errors
    ///
    /// If an angle is outside ±60°.
    pub fn from_side_and_back(side: Angle, back: Angle) -> Result<Self, GeometryError> {
        let tan_side = check("side rake", side, -60.0..=60.0)?.tan();
        let tan_back = check("back rake", back, -60.0..=60.0)?.tan();
        Ok(Self { tan_side, tan_back })
    }

    /// The rake face with the orthogonal rake γo and inclination λs, for a main edge at the
    /// entering angle κ.
    ///
    /// # Errors
    ///
    /// If the rake is outside ±60°, the inclination outside ±75°, or the entering angle outside 1°
    /// to 179°.
    pub fn from_main_edge(
        rake: Angle,
        inclination: Angle,
        entering: Angle,
    ) -> Result<Self, GeometryError> {
        let rake = check("rake", rake, -60.0..=60.0)?.tan();
        let inclination = check("inclination", inclination, -75.0..=75.0)?.tan();
        let (sin, cos) = check("entering angle", entering, 1.0..=179.0)?.sin_cos();
        Ok(Self {
            tan_side: rake * sin - inclination * cos,
            tan_back: rake * cos + inclination * sin,
        })
    }

    /// The rake face with the frontal and profile angles γx and γy of Petrushin and Gubaidulina's
    /// eq. (17).
    ///
    /// # Errors
    ///
    /// If an angle is out of range.
    pub fn from_frontal_and_profile(frontal: Angle, profile: Angle) -> Result<Self, GeometryError> {
        let side = (frontal.tan() / profile.radians().cos()).atan();
        Self::from_side_and_back(Angle::from_radians(side), -profile)
    }

    /// The side rake γf.
    pub fn side_rake(&self) -> Angle {
        Angle::from_radians(self.tan_side.atan())
    }

    /// The back rake γp.
    pub fn back_rake(&self) -> Angle {
        Angle::from_radians(self.tan_back.atan())
    }

    /// The rake angle in the plane that holds the z axis and this direction in plan.
    pub fn rake_along(&self, direction: Angle) -> Angle {
        let (sin, cos) = direction.sin_cos();
        Angle::from_radians((cos * self.tan_side + sin * self.tan_back).atan())
    }

    /// The inclination of an edge whose normal in plan has this direction.
    pub fn inclination_across(&self, normal: Angle) -> Angle {
        self.rake_along(normal + Angle::from_degrees(90.0))
    }

    /// The normal rake of an edge whose normal in plan has this direction.
    pub fn normal_rake_across(&self, normal: Angle) -> Angle {
        let inclination = self.inclination_across(normal).radians();
        Angle::from_radians((self.rake_along(normal).tan() * inclination.cos()).atan())
    }

    /// The chip flow direction in plan, for an edge whose normal in plan has this direction. By
    /// Stabler's rule, the flow on the rake face deviates from the normal by the edge's
    /// inclination.
    pub fn flow_from(&self, normal: Angle) -> Angle {
        let inclination = self.inclination_across(normal).radians();
        let (sin_rake, cos_rake) = self.normal_rake_across(normal).sin_cos();
        normal + Angle::from_radians((inclination.sin() * (1.0 - sin_rake)).atan2(cos_rake))
    }

    /// The rise of the rake face in z over a step in plan, in the step's unit.
    pub(crate) fn rise(&self, step: Vector2<f64>) -> f64 {
        step.x * self.tan_side - step.y * self.tan_back
    }
}
