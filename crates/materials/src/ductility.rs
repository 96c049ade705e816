//! Elongation δ and reduction of area ψ against temperature.

use shearplane_units::{Temperature, check};

use crate::MaterialError;
use crate::curve::Curve;
use crate::provenance::cited;

cited! {
    /// One series of hot tensile tests.
    pub struct Ductility {
        specimen: String,
        elongation_percent: Curve,
        reduction_of_area_percent: Curve,
    }
}

impl Ductility {
    /// How the specimens were prepared.
    pub fn specimen(&self) -> &str {
        &self.specimen
    }

    /// The elongation δ and the reduction of area ψ, as fractions, interpolated between the tests.
    /// There is no extrapolation.
    ///
    /// # Errors
    ///
    /// [`MaterialError::OutOfRange`] if the temperature lies outside the tests.
    pub fn at(&self, temperature: Temperature) -> Result<(f64, f64), MaterialError> {
        let celsius = check("temperature", temperature, self.elongation_percent.span())?.celsius();
        let fraction = |curve: &Curve| curve.at(celsius) / 100.0;
        Ok((
            fraction(&self.elongation_percent),
            fraction(&self.reduction_of_area_percent),
        ))
    }
}
