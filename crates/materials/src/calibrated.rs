//! What calibration gives a material: its own fitted constants, or else those of its class.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::constants::FittedTable;
use crate::kienzle::KienzleTable;
use crate::{
    Backing, CuttingConstants, Fit, KienzleLaw, Material, MaterialClass, MaterialError,
    MillingCoefficients,
};

#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static CLASSES: LazyLock<BTreeMap<MaterialClass, FittedTable>> = LazyLock::new(|| {
    let files = [
        include_str!("../data/classes/assumed.toml"),
        include_str!("../data/classes/fitted.toml"),
    ];
    files
        .into_iter()
        .flat_map(|file| toml::from_str::<BTreeMap<_, _>>(file).expect("valid class constants"))
        .collect()
});

#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static SHARED: LazyLock<FittedTable> = LazyLock::new(|| {
    toml::from_str(include_str!("../data/classes/shared.toml")).expect("valid shared constants")
});

impl CuttingConstants {
    /// The values that every fit starts from, and that a class with no measured cuts keeps.
    pub fn shared() -> Self {
        SHARED.constants()
    }
}

impl Material {
    /// The material's own table, or else its class's, or else the shared one.
    pub(crate) fn fitted_table(&self) -> &FittedTable {
        self.file
            .fitted
            .as_ref()
            .or_else(|| CLASSES.get(&self.class()))
            .unwrap_or_else(|| &SHARED)
    }

    /// The constants of the default cutting model: the material's own, or else its class's.
    pub fn cutting_constants(&self) -> CuttingConstants {
        self.fitted_table().constants()
    }

    /// The measured cuts behind those constants. Only cuts of this very material are counted.
    pub fn backing(&self) -> Backing {
        let table = self.fitted_table();
        Backing {
            cuts: self.file.fitted.as_ref().map_or(0, |own| own.cuts),
            coverage: table.coverage(),
            cutting_error: table.cutting_error_percent / 100.0,
            thrust_error: table.thrust_error_percent / 100.0,
        }
    }

    /// The same material with these fitted constants. The published ones stay as they are.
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

    /// The same material with trial constants, every digit kept, and nothing to back them.
    ///
    /// # Errors
    ///
    /// [`MaterialError::OutOfRange`] if a constant is outside what a material file allows.
    pub fn with_cutting_constants(
        &self,
        constants: CuttingConstants,
    ) -> Result<Self, MaterialError> {
        self.with_fit(Fit(FittedTable {
            cutting_error_percent: SHARED.cutting_error_percent,
            thrust_error_percent: SHARED.thrust_error_percent,
            ..FittedTable::from_constants(constants)
        }))
    }

    /// The same material with Kienzle laws from a calibration, for the cutting, feed and passive
    /// force. They take the place of the published ones, which stay in the file.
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

    /// The same material with measured milling coefficients.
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
