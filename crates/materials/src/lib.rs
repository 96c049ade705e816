//! Work materials for metal cutting: flow stress, thermal properties, and a cited library.
//!
//! ```
//! use shearplane_materials::Material;
//! use shearplane_materials::units::{StrainRate, Temperature};
//!
//! let steel = Material::built_in("AISI 1045")?;
//! let (rate, hot) = (StrainRate::from_per_second(1e4), Temperature::from_celsius(400.0));
//! assert!((steel.flow_stress(1.0, rate, hot).mpa() - 957.5).abs() < 0.1);
//! for group in steel.constants() {
//!     println!("{}: {} ({})", group.title, group.provenance.source, group.provenance.trust);
//! }
//! # Ok::<(), shearplane_materials::MaterialError>(())
//! ```

mod content;
mod curve;
mod ductility;
mod error;
mod file;
mod fitted;
mod johnson_cook;
mod library;
mod listing;
mod material;
mod milling;
mod provenance;
mod validation;

pub use content::MaterialFileContent;
pub use ductility::Ductility;
pub use error::MaterialError;
pub use file::{FORMAT_VERSION, MaterialClass};
pub use fitted::{Backing, Coverage, CuttingConstants, Fit};
pub use johnson_cook::JohnsonCook;
pub use listing::{Constant, ConstantGroup};
pub use material::{KienzleLaw, Material};
pub use milling::MillingCoefficients;
pub use provenance::{Provenance, Trust};
pub use shearplane_units as units;
