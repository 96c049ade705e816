//! A cutting speed, set against the handbook's.

use shearplane_geometry::ToolMaterial;
use shearplane_materials::{Material, MaterialClass, Process};
use shearplane_units::{Coded, Speed};

use crate::Warning;

/// From this multiple of the handbook's top, a speed gets a warning. Chosen, as makers differ by half.
const FAR_BEYOND: f64 = 2.0;
/// Up to this multiple, shops run a carbide edge, whatever the predicted temperature. Chosen.
const ORDINARY: f64 = 1.7;

/// What the handbook says of a cutting speed. It rests on tool life in practice, so for an
/// ordinary cut it outweighs the predicted temperature, which is far less certain than the forces.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct SpeedCheck {
    /// The warning for a speed far beyond the handbook's.
    pub warning: Option<Warning>,
    /// The codes of the models' warnings that would be false alarms at this speed.
    pub false_alarms: Vec<&'static str>,
}

impl SpeedCheck {
    /// Checks this speed. Where the handbook has none, there is nothing to say.
    pub fn new(material: &Material, process: Process, tool: ToolMaterial, speed: Speed) -> Self {
        let Some(usual) = material.handbook_speeds(process, tool.name()) else {
            return Self::default();
        };
        let excess = speed / *usual.end();
        let is_hss = tool == ToolMaterial::Hss;
        // Aluminium melts before it can overheat any other edge.
        let has_no_top = !is_hss && material.class() == MaterialClass::Aluminium;

        let is_ordinary = excess <= if is_hss { 1.0 } else { ORDINARY };
        // The model of a built-up edge was fitted to turning, and it finds one in the thin chips of
        // milling cuts that makers recommend.
        let is_milled = matches!(process, Process::Milling(_) | Process::FaceMilling(_));
        let false_alarms = [
            is_ordinary.then_some(Warning::ToolTooHot(tool)),
            (is_milled && speed >= *usual.start() * 0.5).then_some(Warning::BuiltUpEdge),
        ];
        Self {
            warning: (excess > FAR_BEYOND && !has_no_top)
                .then_some(Warning::FarBeyondHandbook(tool, *usual.end())),
            false_alarms: false_alarms.iter().flatten().map(Coded::code).collect(),
        }
    }
}
