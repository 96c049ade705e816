//! Ploughing by the rounded edge of a milling tooth, before it makes a chip.
//!
//! The edge deforms a plastic zone out to a radius R and a width B. This module gives the force for
//! any such zone, the paper's first estimate of the zone, and the stress and strain fields inside.
//! `shearplane-optimisation` finds the zone that minimises the force.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::kim::Ploughing;
//! use shearplane_forces::units::{Length, Stress};
//!
//! let mm = Length::from_mm;
//! let edge = Tool::DEFAULT.with_edge_radius(mm(0.03))?;
//! let case = Ploughing::new(&edge, mm(0.01), mm(10.0))?.with_recovery_length(mm(0.005))?;
//! let force = case.force(case.first_estimate(), Stress::from_mpa(800.0));
//! assert!((force.newtons() - 184.342).abs() < 1e-3);
//! # Ok::<(), shearplane_forces::CutError>(())
//! ```
//!
//! Reference: Kim, Shchelkunov and Breev, "Определение напряженно-деформированного состояния
//! заготовки при цилиндрическом фрезеровании", 2011. Numbers in brackets are its equations.

mod entry;
mod fields;
mod metal;
mod ploughing;

pub use entry::ToothEntry;
pub use fields::{Motion, StressTensor, ZonePoint};
pub use ploughing::{
    PLANE_STRAIN_LODE, Ploughing, USUAL_PLASTIC_FRICTION, USUAL_SLIDING_FRICTION, Zone,
};
