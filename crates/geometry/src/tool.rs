//! The cutting wedge, in a section across the edge.

use shearplane_units::{Angle, Length, check};

use crate::{ChipBreaker, GeometryError, ToolMaterial};

/// A cutting wedge: its angles, its edge preparation and its wear.
///
/// The default is flat carbide. It has rake 0°, clearance 7°, no inclination, an edge radius of
/// 0.02 mm, no chamfer and no wear.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Tool {
    rake: Angle,
    clearance: Angle,
    inclination: Angle,
    edge_radius: Length,
    chamfer_width: Length,
    chamfer_angle: Angle,
    wear: Length,
    material: ToolMaterial,
    chip_breaker: ChipBreaker,
}

impl Default for Tool {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Tool {
    /// The default tool, as a constant.
    pub const DEFAULT: Self = Self {
        rake: Angle::ZERO,
        clearance: Angle::from_degrees(7.0),
        inclination: Angle::ZERO,
        edge_radius: Length::from_mm(0.02),
        chamfer_width: Length::ZERO,
        chamfer_angle: Angle::ZERO,
        wear: Length::ZERO,
        material: ToolMaterial::Carbide,
        chip_breaker: ChipBreaker::None,
    };

    /// The default tool with this rake angle and this clearance angle.
    ///
    /// # Errors
    ///
    /// If the rake is outside ±60°, the clearance is outside 0.1° to 60°, or their sum leaves no
    /// wedge.
    pub fn new(rake: Angle, clearance: Angle) -> Result<Self, GeometryError> {
        if (90.0..f64::INFINITY).contains(&(rake + clearance).degrees()) {
            return Err(GeometryError::NoWedge { rake, clearance });
        }
        check("rake", rake, -60.0..=60.0)?;
        check("clearance", clearance, 0.1..=60.0)?;
        Ok(Self {
            rake,
            clearance,
            ..Self::DEFAULT
        })
    }

    /// A copy of the tool with another rake angle.
    ///
    /// # Errors
    ///
    /// As [`Self::new`].
    pub fn with_rake(self, rake: Angle) -> Result<Self, GeometryError> {
        Self::new(rake, self.clearance).map(|_| Self { rake, ..self })
    }

    /// Sets the inclination angle λs. It is positive when the tip is the edge's highest point.
    ///
    /// # Errors
    ///
    /// If the inclination is outside ±75°.
    pub fn with_inclination(self, inclination: Angle) -> Result<Self, GeometryError> {
        Ok(Self {
            inclination: check("inclination", inclination, -75.0..=75.0)?,
            ..self
        })
    }

    /// Sets the edge radius. Zero is a perfectly sharp edge.
    ///
    /// # Errors
    ///
    /// If the radius is outside 0 to 1 mm.
    pub fn with_edge_radius(self, radius: Length) -> Result<Self, GeometryError> {
        Ok(Self {
            edge_radius: check("edge radius", radius, 0.0..=1.0)?,
            ..self
        })
    }

    /// Chamfers the edge. The angle is a magnitude, measured from the rake face.
    ///
    /// # Errors
    ///
    /// If the width is outside 0 to 5 mm, or the angle is negative, above 60°, or takes the rake
    /// below −75°.
    pub fn with_chamfer(self, width: Length, angle: Angle) -> Result<Self, GeometryError> {
        let chamfer_width = check("chamfer width", width, 0.0..=5.0)?;
        let steepest = (self.rake.degrees() + 75.0).min(60.0);
        let chamfer_angle = check("chamfer angle", angle, 0.0..=steepest)?;
        Ok(Self {
            chamfer_width,
            chamfer_angle,
            ..self
        })
    }

    /// Sets the width VB of the flank wear land.
    ///
    /// # Errors
    ///
    /// If the wear is outside 0 to 3 mm.
    pub fn with_wear(self, wear: Length) -> Result<Self, GeometryError> {
        Ok(Self {
            wear: check("wear", wear, 0.0..=3.0)?,
            ..self
        })
    }

    /// Sets the tool material.
    #[must_use]
    pub const fn with_material(self, material: ToolMaterial) -> Self {
        Self { material, ..self }
    }

    /// Sets the chip breaker. The rake angle stays that of the insert's seat.
    #[must_use]
    pub const fn with_chip_breaker(self, chip_breaker: ChipBreaker) -> Self {
        Self {
            chip_breaker,
            ..self
        }
    }

    /// What the edge is made of.
    pub const fn material(&self) -> ToolMaterial {
        self.material
    }

    /// The chip breaker: the groove on the rake face.
    pub const fn chip_breaker(&self) -> ChipBreaker {
        self.chip_breaker
    }

    /// The rake angle γ. Each model says in which plane it takes it.
    pub const fn rake(&self) -> Angle {
        self.rake
    }

    /// The clearance angle α.
    pub const fn clearance(&self) -> Angle {
        self.clearance
    }

    /// The angle between the rake face and the flank.
    pub fn wedge_angle(&self) -> Angle {
        Angle::from_degrees(90.0) - self.rake - self.clearance
    }

    /// The inclination λs.
    pub const fn inclination(&self) -> Angle {
        self.inclination
    }

    /// The edge radius ρ.
    pub const fn edge_radius(&self) -> Length {
        self.edge_radius
    }

    /// The chamfer's width; zero without one.
    pub const fn chamfer_width(&self) -> Length {
        self.chamfer_width
    }

    /// The chamfer's angle to the rake face.
    pub const fn chamfer_angle(&self) -> Angle {
        self.chamfer_angle
    }

    /// The width of the flank's wear land.
    pub const fn wear(&self) -> Length {
        self.wear
    }
}
