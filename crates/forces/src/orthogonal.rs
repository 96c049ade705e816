//! A cut by one straight edge, either orthogonal or oblique to the cutting velocity.

use shearplane_geometry::Tool;
use shearplane_materials::Material;
use shearplane_units::{Force, Length, Speed, Stress, Temperature, check};

use crate::conditions::{check_speed, check_work_temperature};
use crate::engagement::Engagement;
use crate::{CutError, KienzleForces, MerchantCut, Model, Prediction};

/// A free cut by a straight edge. The tool's rake is the normal rake.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct OrthogonalCut {
    engagement: Engagement,
    width: Length,
}

impl OrthogonalCut {
    /// A cut of this uncut chip thickness and width, with the workpiece at 25 °C. The width is
    /// measured perpendicular to the cutting velocity, so an inclined edge is longer than the
    /// width.
    ///
    /// # Errors
    ///
    /// If the speed, the thickness or the width is out of range.
    pub fn new(
        tool: Tool,
        speed: Speed,
        thickness: Length,
        width: Length,
    ) -> Result<Self, CutError> {
        let speed = check_speed(speed)?;
        let thickness = check("thickness", thickness, 1e-4..=20.0)?;
        let width = check("width", width, 1e-3..=10_000.0)?;
        Ok(Self {
            engagement: Engagement::straight(tool, speed, thickness, width),
            width,
        })
    }

    /// Sets the initial temperature of the workpiece.
    ///
    /// # Errors
    ///
    /// If the temperature is outside −200 to 3500 °C.
    pub fn with_work_temperature(mut self, temperature: Temperature) -> Result<Self, CutError> {
        self.engagement.work_temperature = check_work_temperature(temperature)?;
        Ok(self)
    }

    /// The tool.
    pub fn tool(&self) -> &Tool {
        &self.engagement.tool
    }

    /// The initial temperature of the workpiece.
    pub fn work_temperature(&self) -> Temperature {
        self.engagement.work_temperature
    }

    /// The cutting speed.
    pub fn speed(&self) -> Speed {
        self.engagement.speed
    }

    /// Kienzle's uncut chip thickness h and width of cut b.
    pub fn nominal_section(&self) -> (Length, Length) {
        (self.engagement.thickness, self.width)
    }

    /// Predicts the chip, the forces and the temperatures.
    ///
    /// # Errors
    ///
    /// If the workpiece is not solid, if Oxley's theory has no solution, or if Merchant's friction
    /// is out of range or leaves no shear plane.
    pub fn predict(&self, material: &Material, model: Model) -> Result<Prediction, CutError> {
        self.engagement
            .predict_straight(material, model, self.width)
    }

    /// The chip and the forces by Merchant's model, from a coefficient of friction and the shear
    /// stress on the shear plane, as a textbook's exercise gives them.
    ///
    /// # Errors
    ///
    /// If the friction or the stress is out of range, or the friction leaves no shear plane.
    pub fn merchant(&self, friction: f64, shear_stress: Stress) -> Result<MerchantCut, CutError> {
        self.engagement.merchant(friction, shear_stress)
    }

    /// The cutting force by Kienzle's formula with the constants of the material's catalogue group,
    /// to compare with a prediction. It is for a sharp tool of zero rake.
    pub fn catalogue_force(&self, material: &Material) -> Force {
        let (thickness, width) = self.nominal_section();
        crate::kienzle::force(material.catalogue_group().kienzle, thickness, width)
    }

    /// The forces by Kienzle's formula.
    ///
    /// # Errors
    ///
    /// If the material has no Kienzle constants.
    pub fn kienzle(&self, material: &Material) -> Result<KienzleForces, CutError> {
        let (thickness, width) = self.nominal_section();
        KienzleForces::new(material, &self.engagement, thickness, width)
    }
}
