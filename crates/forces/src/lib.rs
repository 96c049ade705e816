//! Shear-angle, force, friction and temperature models of metal cutting.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::units::{Angle, Length, Speed};
//! use shearplane_forces::{Model, TurningCut, materials::Material};
//!
//! let cut = TurningCut::builder()
//!     .speed(Speed::from_m_per_min(200.0))
//!     .feed(Length::from_mm(0.2))
//!     .depth(Length::from_mm(2.0))
//!     .tool(Tool::new(Angle::from_degrees(5.0), Angle::from_degrees(7.0))?)
//!     .build()?;
//! let prediction = cut.predict(Material::built_in("c45")?, Model::Auto)?;
//! assert!((700.0..1100.0).contains(&prediction.total().cutting.newtons()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Model`] describes `auto`, Oxley's and Merchant's models, and [`KienzleForces`] Kienzle's
//! formula. Each paper's own model is a module named for its first author. [`measured_chip`]
//! analyses a measured cut.
//!
//! The feature `serde` makes results and warnings serialisable.

#![warn(clippy::missing_errors_doc)]

mod auto;
pub mod bending;
mod builder;
pub mod chatter;
mod chip;
mod conditions;
pub mod drilling;
mod engagement;
mod error;
mod forces;
pub mod grooving;
mod handbook;
mod inputs;
mod insert;
mod kienzle;
pub mod kim;
pub mod machine;
pub mod manokhin;
pub mod manovitsky;
pub mod measured_chip;
mod merchant;
pub mod milling;
mod orthogonal;
mod oxley;
mod plasticity;
mod prediction;
mod rotating;
mod roughness;
pub mod shaturov;
mod solve;
mod turning;
mod warning;

pub use auto::{Assessment, Regime};
pub use builder::{OrthogonalCutBuilder, TurningCutBuilder};
pub use conditions::{ROOM_TEMPERATURE, check_solid};
pub use error::CutError;
pub use forces::Forces;
pub use handbook::HandbookCheck;
pub use insert::Insert;
pub use kienzle::KienzleForces;
pub use merchant::MerchantCut;
pub use orthogonal::OrthogonalCut;
pub use prediction::{Model, Prediction};
pub use roughness::Finish;
pub use shearplane_geometry as geometry;
pub use shearplane_materials as materials;
pub use shearplane_stability as stability;
pub use shearplane_units as units;
pub use turning::{ElementLoad, TurningCut};
pub use warning::Warning;
