//! A tool built from its ISO codes and given values.

use shearplane_units::{Angle, Length};

use super::{CodeWarning, ToolValues};
use crate::{InsertCode, Tool};

/// A tool whose angles and radii come from its ISO codes, except for those that are given.
///
/// ```
/// use shearplane_geometry::units::Angle;
/// use shearplane_geometry::{CodedTool, Source};
///
/// let coded = CodedTool::builder()
///     .insert("CNMG120408".parse()?)
///     .holder("PCLNR2525M12".parse()?)
///     .rake(Angle::from_degrees(-5.0))
///     .build()?;
/// assert_eq!(coded.entering_angle().degrees(), 95.0);
/// assert_eq!(coded.tool().clearance().degrees(), 5.0);
/// assert_eq!(coded.values().nose_radius.source, Source::Code);
/// assert_eq!(coded.values().inclination.source, Source::Assumed);
/// # Ok::<(), shearplane_geometry::CodedToolError>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct CodedTool {
    pub(super) tool: Tool,
    pub(super) insert: Option<InsertCode>,
    pub(super) values: ToolValues,
}

impl CodedTool {
    /// The entering angle where neither a code nor the caller gives one.
    pub const DEFAULT_ENTERING_ANGLE: Angle = Angle::from_degrees(90.0);
    /// The minor angle where neither a code nor the caller gives one.
    pub const DEFAULT_MINOR_ANGLE: Angle = Angle::from_degrees(5.0);
    /// The nose radius where neither a code nor the caller gives one.
    pub const DEFAULT_NOSE_RADIUS: Length = Length::from_mm(0.8);

    /// The cutting wedge, of unworn carbide. No code states the tool material, so set another with
    /// [`Tool::with_material`].
    pub const fn tool(&self) -> Tool {
        self.tool
    }

    /// The angle κr between the main edge and the feed.
    pub const fn entering_angle(&self) -> Angle {
        self.values.entering_angle.value
    }

    /// The angle κr′ between the minor edge and the machined surface.
    pub const fn minor_angle(&self) -> Angle {
        self.values.minor_angle.value
    }

    /// The nose radius rε.
    pub const fn nose_radius(&self) -> Length {
        self.values.nose_radius.value
    }

    /// The insert's code, if one was given.
    pub const fn insert(&self) -> Option<InsertCode> {
        self.insert
    }

    /// Each angle and radius, with where it came from.
    pub const fn values(&self) -> &ToolValues {
        &self.values
    }

    /// The parts of the codes that could not be used as they stand.
    pub fn warnings(&self) -> &[CodeWarning] {
        &self.values.warnings
    }
}
