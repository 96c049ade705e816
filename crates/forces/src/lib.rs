//! Shear-angle, force, friction and temperature models of metal cutting.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::units::{Angle, Length, Speed};
//! use shearplane_forces::{Insert, Model, TurningCut, materials::Material};
//!
//! let (mm, degrees) = (Length::from_mm, Angle::from_degrees);
//! let tool = Tool::new(degrees(5.0), degrees(7.0))?;
//! let cut = TurningCut::new(tool, Insert::DEFAULT, Speed::from_m_per_min(200.0), mm(0.2), mm(2.0))?;
//! let prediction = cut.predict(Material::built_in("c45")?, Model::Auto)?;
//! assert!((700.0..1100.0).contains(&prediction.total().cutting.newtons()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Each paper's own model is a module named for its first author.

mod auto;
mod chip;
mod conditions;
mod engagement;
mod error;
mod forces;
mod inputs;
mod kienzle;
pub mod kim;
pub mod manokhin;
pub mod manovitsky;
mod merchant;
pub mod milling;
mod orthogonal;
mod oxley;
mod prediction;
pub mod shaturov;
mod solve;
mod turning;
mod warning;

pub use auto::{Assessment, Regime};
pub use conditions::{ROOM_TEMPERATURE, check_solid};
pub use error::CutError;
pub use forces::Forces;
pub use kienzle::KienzleForces;
pub use orthogonal::OrthogonalCut;
pub use prediction::{Model, Prediction};
pub use shearplane_geometry as geometry;
pub use shearplane_materials as materials;
pub use shearplane_units as units;
pub use turning::{ElementLoad, Insert, TurningCut};
pub use warning::Warning;
