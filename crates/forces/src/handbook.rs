//! Compares a cut's speed and feed with the handbook's recommended ranges.

use shearplane_geometry::ToolMaterial;
use shearplane_materials::{Material, MaterialClass, Process};
use shearplane_units::{Coded, Length, Speed};

use crate::Warning;

/// A speed above this multiple of the handbook's highest speed gets a warning. A rule of thumb:
/// tool makers' recommendations differ by 50 %.
const SPEED_WARNING_RATIO: f64 = 2.0;
/// A feed above this multiple of the handbook's highest feed gets a warning. A rule of thumb: tool
/// makers differ more in feed than in speed.
const FEED_WARNING_RATIO: f64 = 3.0;
/// Up to this multiple of the handbook's highest speed, workshops run a carbide edge whatever the
/// predicted temperature. A rule of thumb.
const ORDINARY_SPEED_RATIO: f64 = 1.7;
/// The flank wear at which an edge is usually changed.
const END_OF_TOOL_LIFE: Length = Length::from_mm(0.3);

/// The result of comparing a speed and a feed with the handbook. The handbook rests on tool life in
/// practice, so for an ordinary cut it overrules the predicted temperature, which is far less
/// certain than the forces.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct HandbookCheck {
    /// The warnings for a speed or a feed far beyond the handbook's.
    pub warnings: Vec<Warning>,
    /// The codes of the models' warnings that would be false alarms at this speed.
    pub false_alarms: Vec<&'static str>,
}

impl HandbookCheck {
    /// Checks this cutting speed and this feed per revolution. In milling, pass the maximum uncut
    /// chip thickness as the feed.
    pub fn new(
        material: &Material,
        process: Process,
        tool: ToolMaterial,
        speed: Speed,
        feed: Length,
    ) -> Self {
        let mut check = Self::of_speed(material, process, tool, speed);
        let max_feed = material
            .handbook_feeds(process, tool.name())
            .map(|feeds| *feeds.end());
        let exceeded = max_feed.filter(|max_feed| feed > *max_feed * FEED_WARNING_RATIO);
        check
            .warnings
            .extend(exceeded.map(Warning::FeedFarBeyondHandbook));
        check
    }

    /// The check for a tool with this flank wear. The handbook's speeds are for an edge within its
    /// tool life, so they do not excuse the temperature of one that is worn beyond it.
    #[must_use]
    pub fn with_wear(mut self, wear: Length) -> Self {
        if wear > END_OF_TOOL_LIFE {
            let too_hot = Warning::ToolTooHot(ToolMaterial::Carbide).code();
            self.false_alarms.retain(|code| *code != too_hot);
        }
        self
    }

    fn of_speed(material: &Material, process: Process, tool: ToolMaterial, speed: Speed) -> Self {
        let is_hss = tool == ToolMaterial::Hss;
        let Some(recommended) = material.handbook_speeds(process, tool.name()) else {
            // The handbook lists an HSS speed for every material that HSS can cut.
            return Self {
                warnings: Vec::from_iter(is_hss.then_some(Warning::TooHardForHss)),
                false_alarms: Vec::new(),
            };
        };
        let speed_ratio = speed / *recommended.end();
        // Aluminium melts before it can overheat any tool material but HSS.
        let has_no_speed_limit = !is_hss && material.class() == MaterialClass::Aluminium;

        let is_ordinary = speed_ratio <= if is_hss { 1.0 } else { ORDINARY_SPEED_RATIO };
        // The built-up edge model was fitted to turning. It wrongly predicts a built-up edge for
        // the thin chips of milling cuts that tool makers recommend.
        let is_milled = matches!(process, Process::Milling(_) | Process::FaceMilling(_));
        let false_alarms = [
            is_ordinary.then_some(Warning::ToolTooHot(tool)),
            (is_milled && speed >= *recommended.start() * 0.5).then_some(Warning::BuiltUpEdge),
        ];
        Self {
            warnings: Vec::from_iter(
                (speed_ratio > SPEED_WARNING_RATIO && !has_no_speed_limit)
                    .then_some(Warning::FarBeyondHandbook(tool, *recommended.end())),
            ),
            false_alarms: false_alarms.iter().flatten().map(Coded::code).collect(),
        }
    }
}
