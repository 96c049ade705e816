//! Optimisation in metal cutting: the plastic zone of least ploughing force, the calibration of a
//! material to measured cuts, and the cutting conditions with the highest removal rate within a
//! machine's limits.
//!
//! ```
//! use shearplane_optimisation::forces::units::{Angle, Length, Stress};
//! use shearplane_optimisation::forces::{geometry::Tool, kim::Ploughing};
//! use shearplane_optimisation::{FlowStress, Plough};
//!
//! let mm = Length::from_mm;
//! let edge = Tool::DEFAULT.with_edge_radius(mm(0.03))?;
//! let case = Ploughing::new(&edge, mm(0.01), mm(10.0))?.with_helix(Angle::from_degrees(30.0))?;
//! let case = case.with_recovery_length(mm(0.005))?;
//! let least = Plough::new(case, FlowStress::Constant(Stress::from_mpa(800.0)))?.minimise()?;
//! assert!((least.force.newtons() - 159.722).abs() < 1e-3);
//! # Ok::<(), shearplane_optimisation::forces::CutError>(())
//! ```
//!
//! With the `serde` feature, results and warnings can be serialised.
//!
//! The default feature `best-cut` holds the search for the best cutting conditions. Without it, the
//! solver of linear programmes is not compiled.

#[cfg(feature = "best-cut")]
mod advice;
#[cfg(feature = "best-cut")]
mod best_cut;
mod calibration;
mod error;
mod layered;
mod line_search;
mod milling;
mod plough;
mod robust;
mod warning;

#[cfg(feature = "best-cut")]
pub use advice::{
    Advice, AdviceError, AdviceWarning, Binding, Conditions, DrillingJob, GroovingJob, MillingJob,
    RangeOrigin, Ranges, Refusal, Setting, Settings, SolvedDrilling, SolvedGrooving, SolvedMilling,
    SolvedTurning, Span, TurningJob, best_drilling, best_grooving, best_milling, best_turning,
};
#[cfg(feature = "best-cut")]
pub use best_cut::{BestCut, Merit, best_cut, best_cut_among_lobes};
pub use calibration::{
    Calibration, ConstantReport, Cut, JointFit, Trial, TrialReport, TrialSet, backing_of,
    calibrate, fit_jointly, mean_errors,
};
pub use error::CalibrationError;
pub use layered::{Dataset, FamilyFit, LayeredFit, MillComparison, MillObservation, MillReading};
pub use milling::{Identification, MillTrial, identify_milling};
pub use plough::{FlowStress, LeastForce, Plough};
pub use shearplane_forces as forces;
pub use warning::CalibrationWarning;
