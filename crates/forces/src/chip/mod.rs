//! Chip formation in the plane normal to the edge, shared by every predicting model.
//!
//! Inside this module lengths are in mm, speeds in mm/s, stresses in MPa, temperatures in °C and
//! angles in radians.

mod interface;
mod plane;
mod shear_zone;

pub(crate) use interface::Interface;
pub(crate) use plane::{PlaneCut, RakeLoad, SQRT_3, ShearPlane, TrigAngle};
pub(crate) use shear_zone::ShearZone;

/// A solved chip.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Chip {
    pub(crate) rake: TrigAngle,
    pub(crate) plane: ShearPlane,
    pub(crate) zone: ShearZone,
    pub(crate) load: RakeLoad,
    pub(crate) interface_temperature: f64,
    /// The residual of the model's equilibrium equation, as a fraction of the shear flow stress.
    pub(crate) residual: f64,
}
