//! The edge of a tool that rotates, as slices of its outline. Each shape is one file.
//!
//! The outline lies in a plane through the axis. It starts nearest the tip, and runs outwards and
//! up.

pub(crate) mod cone;
pub(crate) mod corner;
pub(crate) mod cylinder;
mod drill;
mod slice;

pub use drill::{DrillPart, TwistDrill, TwistDrillBuilder};
use slice::sliced;
pub use slice::{EdgeSlice, OutlinePoint};
