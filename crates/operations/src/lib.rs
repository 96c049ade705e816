//! Every operation of shearplane, looked up by name, which turns named inputs into records.
//!
//! ```
//! use shearplane_operations::{Inputs, Materials};
//!
//! let turn = shearplane_operations::find("turn")?;
//! let inputs = Inputs::new()
//!     .with("material", "c45")
//!     .with("speed", 200)
//!     .with("feed", "0.008in")
//!     .with("depth", 2);
//! let record = turn.solve(&inputs, &Materials::new())?;
//! assert!(record.number("cutting_force_n") > Some(500.0));
//! # Ok::<(), shearplane_operations::Diagnostic>(())
//! ```
//!
//! The names of the inputs are the command line's flags. A case is one set of input values, and its
//! [`Record`] is one row of inputs and results. [`Operation::solve`] solves one case,
//! [`Operation::run`] runs a sweep, a table or a calibration, and [`Operation::start`] hands out
//! the cases so that the caller can stream them over its own threads. This crate prints nothing,
//! writes no file, and keeps no state between calls.

mod batch;
mod calculation;
mod case;
mod catalogue;
mod declaration;
mod diagnostic;
mod drawing;
mod files_read;
mod input;
mod inputs;
mod inspect;
mod layout;
pub mod library;
mod listing;
mod materials;
mod operation;
mod record;
mod report;
mod stop;
mod suggestion;
mod value;

pub use batch::Batch;
pub use catalogue::{MeasuredCut, about_group, all, calibrated_operations, find, measured_cuts};
pub use declaration::{Bounds, DefaultValue, Field, Group, Kind, Outcome, Parameter, Rule};
pub use diagnostic::{Diagnostic, Listener, Severity, Spelling};
pub use files_read::{FileIdentity, FilesRead};
pub use input::{Job, Jobs};
pub use inputs::{Given, Inputs};
pub use inspect::{FileKind, Inspection, inspect, inspection_options};
pub use layout::{Comparison, Digest, Interval, Layout, View};
pub use listing::Listing;
pub use materials::Materials;
pub use operation::{Files, Operand, Operation, Started};
pub use record::Record;
pub use report::{Calibrated, Report, Summary};
pub use shearplane_figures::Figure;
pub use shearplane_tables::{Cell, Column};
pub use stop::StopSignal;
pub use suggestion::likely_inputs;
pub use value::WorkMaterial;
