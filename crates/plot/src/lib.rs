//! Draws series and scalar fields as SVG figures for publication. The crate contains no mechanics.
//!
//! ```
//! use shearplane_plot::{Figure, Panel};
//!
//! let squares = (0..=10).map(|x| (f64::from(x), f64::from(x * x)));
//! let panel = Panel::new("Side, mm", "Area, mm²").line("Square", squares);
//! let svg = Figure::new("Area against side").panel(panel).to_svg()?;
//! assert!(svg.contains("Area, mm²"));
//! # Ok::<(), shearplane_plot::PlotError>(())
//! ```
//!
//! Series names appear in a legend under their panel, or under the figure if several panels share
//! them. Series differ in dash pattern and marker as well as in colour, and the palette is safe for
//! colour-blind readers.
//!
//! The feature `export` adds PNG and PDF.

mod axes;
mod draw;
mod error;
#[cfg(feature = "export")]
mod export;
mod figure;
mod labels;
mod legend;
mod page;
mod panel;
mod size;
mod style;

pub use error::PlotError;
#[cfg(feature = "export")]
pub use export::{Format, MissingGlyphs};
pub use figure::Figure;
pub use panel::{Panel, Point};
pub use size::Size;
