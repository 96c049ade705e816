//! Results of the metal-cutting models, as figures. Only drawing happens here: every value comes
//! from a model.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::{Forces, shaturov};
//!
//! let total = Forces::from_newtons(720.0, 440.0, 480.0);
//! let flank = Forces::from_newtons(320.0, 150.0, 200.0);
//! let split = shaturov::split(&Tool::DEFAULT, total, flank)?;
//! let svg = shearplane_figures::cut::faces(&Tool::DEFAULT, &split).to_svg()?;
//! assert!(svg.contains("Rake face"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod bending;
pub mod chart;
pub mod cut;
mod drawing;
pub mod drill;
pub mod edge;
pub mod identification;
mod labels;
pub mod lobes;
mod normal_section;
pub mod parity;
pub mod revolution;
pub mod signal;
pub mod surface;
pub mod window;
pub mod zone;

pub use shearplane_plot::Figure;
