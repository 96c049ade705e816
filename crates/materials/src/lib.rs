//! Work materials for metal cutting: flow stress, thermal properties, and a cited library.
//!
//! ```
//! use shearplane_materials::Material;
//! use shearplane_materials::units::{StrainRate, Temperature};
//!
//! let steel = Material::built_in("AISI 1045")?;
//! let rate = StrainRate::from_per_second(1e4);
//! let hot = Temperature::from_celsius(400.0);
//! assert!((steel.flow_stress(1.0, rate, hot).mpa() - 957.5).abs() < 0.1);
//! for group in steel.constants() {
//!     println!("{}: {} ({})", group.title, group.provenance.source, group.provenance.trust);
//! }
//! # Ok::<(), shearplane_materials::MaterialError>(())
//! ```
//!
//! With the `serde` feature, a [`Material`] is written as its file, and checked when it is read.

mod calibrated;
mod class;
mod constants;
mod content;
mod curve;
mod delivery;
mod ductility;
mod error;
mod family;
mod file;
mod fitted;
mod group;
mod handbook;
mod hardness;
mod hint;
mod inherit;
mod johnson_cook;
mod kienzle;
mod library;
mod listing;
mod material;
mod milling;
mod names;
mod parse;
mod provenance;
mod unusual;
mod validation;
mod version;

pub use class::MaterialClass;
pub use constants::{CuttingConstants, Evidence, FittedConstant, Spread};
pub use content::MaterialFileContent;
pub use ductility::Ductility;
pub use error::MaterialError;
pub use fitted::{Backing, Coverage, Fit};
pub use group::CatalogueGroup;
pub use handbook::{CutSize, HandbookRange, Process};
pub use johnson_cook::JohnsonCook;
pub use kienzle::KienzleLaw;
pub use listing::{Constant, ConstantGroup};
pub use material::Material;
pub use milling::MillingCoefficients;
pub use provenance::{Provenance, Trust};
pub use shearplane_units as units;
pub use unusual::UnusualConstant;
pub use version::FORMAT_VERSION;
