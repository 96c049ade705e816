//! Deflection and stress of end mills, turned workpieces, boring bars and drills.
//!
//! Every model here is static and elastic. A stress is that of the expected force, because the
//! allowable stresses were set against expected forces.
//!
//! ```
//! use shearplane_forces::bending::MillMounting;
//! use shearplane_forces::geometry::{Cutter, Direction, MillEngagement};
//! use shearplane_forces::milling::{ForceModel, solid_end_mill_edge};
//! use shearplane_forces::materials::Material;
//!
//! let steel = Material::built_in("c45")?;
//! let cutter = Cutter::new("10mm".parse()?, 4, "38deg".parse()?)?;
//! let cut = MillEngagement::new(
//!     cutter, "0.05mm".parse()?, "15mm".parse()?, "0.5mm".parse()?, Direction::Down,
//! )?;
//! let mounting = MillMounting::default().stick_out("40mm".parse()?);
//! let model = ForceModel::Predicted(steel, solid_end_mill_edge(steel));
//! let bent = model.mounted_revolution(&cut, "150m/min".parse()?, &mounting)?
//!     .bending.ok_or("no beam")?;
//! // Down-milling leaves material on the wall.
//! assert!(bent.wall_error().is_some_and(|error| error.mm() > 0.0));
//! assert!(bent.bending.stress < bent.bending.allowable_stress);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod beam;
mod boring;
mod drill;
mod end_mill;
mod result;
mod tool_body;
mod warning;
mod work;

pub use boring::BoringBar;
pub use drill::{DrillMounting, DrillStrength};
pub use end_mill::{MillBending, MillBody, MillMounting};
pub use result::{Bending, ErrorPoint, TurningBending};
pub use warning::BendingWarning;
pub use work::{Support, TurningSetup, Workholding};
