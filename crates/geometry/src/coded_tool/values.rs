//! A tool's angles and radii, each with where it came from.

use shearplane_units::{Angle, Length};

use super::CodeWarning;
use crate::{ChipBreaker, GeometryError, Tool};

/// Where one of a tool's values came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Source {
    /// The caller gave the value.
    Given,
    /// The insert's or the holder's code states the value, or it follows from what they state.
    Code,
    /// No code states the value, so the usual one for such an insert or holder is assumed.
    Assumed,
    /// The codes say nothing about the value, so it is the default for any tool.
    Default,
}

/// A value, and where it came from.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Sourced<T> {
    /// The value.
    pub value: T,
    /// Where the value came from.
    pub source: Source,
}

impl<T> Sourced<T> {
    pub(super) fn given_or(given: Option<T>, default: T) -> Self {
        match given {
            Some(value) => Self {
                value,
                source: Source::Given,
            },
            None => Self {
                value: default,
                source: Source::Default,
            },
        }
    }

    pub(super) fn is_given(&self) -> bool {
        self.source == Source::Given
    }

    /// Takes the value that a code implies, if there is one, unless the caller gave a value.
    pub(super) fn imply(&mut self, value: impl Into<Option<T>>, source: Source) {
        if let Some(value) = value.into()
            && !self.is_given()
        {
            *self = Self { value, source };
        }
    }
}

/// A tool's angles and radii, each with where it came from.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ToolValues {
    /// The rake angle of the insert's seat, without the rake that a chip breaker adds.
    pub rake: Sourced<Angle>,
    /// The working clearance angle.
    pub clearance: Sourced<Angle>,
    /// The inclination of the main edge.
    pub inclination: Sourced<Angle>,
    /// The angle between the main edge and the feed.
    pub entering_angle: Sourced<Angle>,
    /// The angle between the minor edge and the machined surface.
    pub minor_angle: Sourced<Angle>,
    /// The nose radius.
    pub nose_radius: Sourced<Length>,
    /// The radius of the honed edge.
    pub edge_radius: Sourced<Length>,
    /// The chamfer's width; zero without a chamfer.
    pub chamfer_width: Sourced<Length>,
    /// The chamfer's angle to the rake face.
    pub chamfer_angle: Sourced<Angle>,
    /// The groove on the rake face.
    pub chip_breaker: Sourced<ChipBreaker>,
    /// The parts of the codes that could not be used as they stand.
    pub warnings: Vec<CodeWarning>,
}

impl ToolValues {
    pub(super) fn tool(&self) -> Result<Tool, GeometryError> {
        Ok(Tool::new(self.rake.value, self.clearance.value)?
            .with_inclination(self.inclination.value)?
            .with_edge_radius(self.edge_radius.value)?
            .with_chamfer(self.chamfer_width.value, self.chamfer_angle.value)?
            .with_chip_breaker(self.chip_breaker.value))
    }
}
