//! Adds the results of a calibration to a material.

use crate::constants::FittedTable;
use crate::kienzle::KienzleTable;
use crate::{CuttingConstants, Fit, KienzleLaw, Material, MaterialError, MillingCoefficients};

/// Expected error of the cutting force, in per cent, for constants with no measured cuts. Assumed.
const UNBACKED_CUTTING_ERROR: f64 = 25.0;
/// Expected error of the feed and passive force, in per cent, for constants with no measured cuts.
/// Assumed.
const UNBACKED_THRUST_ERROR: f64 = 40.0;

impl Material {
    /// A copy of the material with these fitted constants. The published constants are unchanged.
    ///
    /// # Errors
    ///
    /// [`MaterialError::OutOfRange`] if a constant, an error or the coverage is outside what a
    /// material file allows.
    pub fn with_fit(&self, fit: Fit) -> Result<Self, MaterialError> {
        fit.0.check()?;
        let mut material = self.clone();
        material.file.fitted = Some(fit.0);
        Ok(material)
    }

    /// A copy of the material with trial constants, unrounded and with no measured cuts behind
    /// them.
    ///
    /// # Errors
    ///
    /// [`MaterialError::OutOfRange`] if a constant is outside what a material file allows.
    pub fn with_cutting_constants(
        &self,
        constants: CuttingConstants,
    ) -> Result<Self, MaterialError> {
        self.with_fit(Fit(FittedTable {
            cutting_error_percent: UNBACKED_CUTTING_ERROR,
            thrust_error_percent: UNBACKED_THRUST_ERROR,
            ..FittedTable::from_constants(constants)
        }))
    }

    /// A copy of the material with calibrated Kienzle laws for the cutting, feed and passive force.
    /// They take precedence over the published laws, which stay in the file.
    ///
    /// # Errors
    ///
    /// [`MaterialError::OutOfRange`] if a specific force is outside 0.1 to 50 000 MPa, or an
    /// exponent outside −1 to 1.
    pub fn with_fitted_kienzle(
        &self,
        cutting: KienzleLaw,
        thrust: [Option<KienzleLaw>; 2],
        source: &str,
    ) -> Result<Self, MaterialError> {
        let table = KienzleTable::fitted(cutting, thrust, source);
        table.check()?;

        let mut material = self.clone();
        material.file.fitted_kienzle = Some(table);
        Ok(material)
    }

    /// Milling coefficients that were measured on this material, if the file has them.
    pub fn milling_coefficients(&self) -> Option<MillingCoefficients> {
        self.file.milling.as_ref()?.coefficients().ok()
    }

    /// Returns the material with these measured milling coefficients added.
    #[must_use]
    pub fn with_milling_coefficients(
        mut self,
        coefficients: MillingCoefficients,
        source: &str,
    ) -> Self {
        self.file.milling = Some(coefficients.table(source));
        self
    }
}
