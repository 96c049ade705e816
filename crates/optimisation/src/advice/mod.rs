//! Finds the cutting conditions with the highest removal rate within a machine's limits.
//!
//! A job describes the workpiece and the tool. [`Settings`] fix its speed, feed and depths, or give
//! their ranges. A handbook gives the ranges of the settings that are omitted.

mod binding;
mod drilling;
mod error;
mod grooving;
mod handbook;
mod milling;
mod ranges;
mod result;
mod search;
mod settings;
mod turning;

pub use binding::Binding;
pub use drilling::{DrillingJob, SolvedDrilling, best_drilling};
pub use error::{AdviceError, Refusal};
pub use grooving::{GroovingJob, SolvedGrooving, best_grooving};
pub use milling::{MillingJob, SolvedMilling, best_milling};
pub use ranges::{RangeOrigin, Ranges};
pub use result::{Advice, AdviceWarning};
pub use settings::{Conditions, Setting, Settings, Span};
pub use turning::{SolvedTurning, TurningJob, best_turning};
