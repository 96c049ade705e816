//! A cut's speed and feed, set against the handbook's.

use shearplane_geometry::ToolMaterial;
use shearplane_materials::{Material, MaterialClass, Process};
use shearplane_units::{Coded, Length, Speed};

use crate::Warning;

/// From this multiple of the handbook's top, a speed gets a warning. Chosen, as makers differ by half.
const FAR_BEYOND: f64 = 2.0;
/// The same for the feed, where makers differ more.
const FEED_FAR_BEYOND: f64 = 3.0;
/// Up to this multiple, shops run a carbide edge, whatever the predicted temperature. Chosen.
const ORDINARY: f64 = 1.7;

/// What the handbook says of a speed and a feed. It rests on tool life in practice, so for an
/// ordinary cut it outweighs the predicted temperature, which is far less certain than the forces.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct HandbookCheck {
    /// The warnings for a speed or a feed far beyond the handbook's.
    pub warnings: Vec<Warning>,
    /// The codes of the models' warnings that would be false alarms at this speed.
    pub false_alarms: Vec<&'static str>,
}

impl HandbookCheck {
    /// Checks this speed, and this feed per revolution. In milling, give the thickest chip for the feed.
    pub fn new(
        material: &Material,
        process: Process,
        tool: ToolMaterial,
        speed: Speed,
        feed: Length,
    ) -> Self {
        let mut check = Self::of_speed(material, process, tool, speed);
        let top = material
            .handbook_feeds(process, tool.name())
            .map(|feeds| *feeds.end());
        let passed = top.filter(|top| feed > *top * FEED_FAR_BEYOND);
        check
            .warnings
            .extend(passed.map(Warning::FeedFarBeyondHandbook));
        check
    }

    fn of_speed(material: &Material, process: Process, tool: ToolMaterial, speed: Speed) -> Self {
        let is_hss = tool == ToolMaterial::Hss;
        let Some(usual) = material.handbook_speeds(process, tool.name()) else {
            // The handbook has a speed for HSS in all that it can cut.
            return Self {
                warnings: Vec::from_iter(is_hss.then_some(Warning::TooHardForHss)),
                false_alarms: Vec::new(),
            };
        };
        let excess = speed / *usual.end();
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
            warnings: Vec::from_iter(
                (excess > FAR_BEYOND && !has_no_top)
                    .then_some(Warning::FarBeyondHandbook(tool, *usual.end())),
            ),
            false_alarms: false_alarms.iter().flatten().map(Coded::code).collect(),
        }
    }
}
