//! Tool angles, cutting edges, chip sections, shear surfaces, mills and drills.
//!
//! ```
//! use shearplane_geometry::units::{Angle, Length};
//! use shearplane_geometry::{ChipSection, Edge, RakePlane, ShearSurface};
//!
//! let mm = Length::from_mm;
//! let degrees = Angle::from_degrees;
//! let edge = Edge::insert(degrees(95.0), degrees(5.0), mm(0.8))?;
//! let section = ChipSection::new(&edge, mm(0.2), mm(2.0))?;
//! let rake = RakePlane::from_side_and_back(degrees(-6.0), degrees(-6.0))?;
//! let surface = ShearSurface::new(&section, rake, degrees(25.0), section.flow_angle(rake))?;
//! assert!((section.area().mm2() - 0.3996).abs() < 1e-4);
//! assert!(surface.chip_area > section.area());
//! # Ok::<(), shearplane_geometry::GeometryError>(())
//! ```
//!
//! # Frame
//!
//! The origin is the tool's tip. x runs along the feed, y into the depth of cut (away from the
//! work's axis), and z out of the rake face, against the work's motion. "In plan" means projected
//! on the xy plane.

#![warn(clippy::missing_errors_doc)]

mod coded_tool;
mod cutter;
mod edge;
mod error;
mod iso;
mod milling;
mod point;
mod quadrature;
mod rake_plane;
mod rotating;
mod section;
mod segment;
mod shear_surface;
mod tangent_section;
mod tool;
mod tool_kind;
mod warning;

pub use coded_tool::{
    CodeWarning, CodedTool, CodedToolBuilder, CodedToolError, Source, Sourced, ToolUse, ToolValues,
};
pub use cutter::Cutter;
pub use edge::{Edge, EdgeBuilder};
pub use error::GeometryError;
pub use iso::{BarMaterial, BarShank, CodeError, HolderCode, InsertCode, Seat};
pub use milling::{Direction, MillEngagement};
pub use point::{PlanPoint, Point};
pub use rake_plane::RakePlane;
pub use rotating::{DrillPart, EdgeSlice, OutlinePoint, TwistDrill, TwistDrillBuilder};
pub use section::{ChipSection, EdgeElement};
pub use shear_surface::{Ruling, ShearSurface};
pub use shearplane_units as units;
pub use tangent_section::{TangentElement, TangentSection};
pub use tool::Tool;
pub use tool_kind::{ChipBreaker, ToolMaterial};
pub use warning::SurfaceWarning;
