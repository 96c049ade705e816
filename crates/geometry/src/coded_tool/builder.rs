//! What the codes of an insert and its holder imply for the values that were not given.

use shearplane_units::{Angle, Length};

use super::{CodeWarning, CodedTool, CodedToolError, Source, Sourced, ToolValues};
use crate::{ChipBreaker, Edge, HolderCode, InsertCode, Seat, Tool};

/// Chamfer width of T01020, assumed for a code that names a chamfer and not its size.
const USUAL_CHAMFER_WIDTH: Length = Length::from_mm(0.1);
/// Chamfer angle of T01020, assumed for a code that names a chamfer and not its size.
const USUAL_CHAMFER_ANGLE: Angle = Angle::from_degrees(20.0);

/// Smallest working clearance of a tilted insert. A given rake that would leave less cannot be the
/// tilt of the insert's seat.
const MIN_CLEARANCE: Angle = Angle::from_degrees(1.0);

/// The kind of cut that a tool is for, which decides how much of its codes applies.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ToolUse {
    /// Turning, which takes everything from the codes.
    #[default]
    Turning,
    /// A cut with one straight edge. It has no angles in plan, and only a holder inclines it.
    Orthogonal,
    /// Milling, which takes the insert's rake, clearance, radii and groove, but no chamfer and no
    /// turning holder. The models of ploughing and of oblique turning take an insert likewise.
    Milling,
}

/// The codes of a [`CodedTool`], and the values that override what those codes imply.
#[derive(Debug, Clone, Default, PartialEq)]
#[must_use]
pub struct CodedToolBuilder {
    tool_use: ToolUse,
    insert: Option<InsertCode>,
    holder: Option<HolderCode>,
    rake: Option<Angle>,
    clearance: Option<Angle>,
    inclination: Option<Angle>,
    entering_angle: Option<Angle>,
    minor_angle: Option<Angle>,
    nose_radius: Option<Length>,
    edge_radius: Option<Length>,
    chamfer_width: Option<Length>,
    chamfer_angle: Option<Angle>,
    chip_breaker: Option<ChipBreaker>,
}

impl CodedTool {
    /// Starts a turning tool with no codes and no given values.
    pub fn builder() -> CodedToolBuilder {
        CodedToolBuilder::default()
    }
}

impl CodedToolBuilder {
    /// Sets the kind of cut that the tool is for. The default is turning.
    pub const fn used_for(mut self, tool_use: ToolUse) -> Self {
        self.tool_use = tool_use;
        self
    }

    /// Sets the insert's code. Without a holder, the insert sits in the usual holder for its shape.
    pub const fn insert(mut self, insert: InsertCode) -> Self {
        self.insert = Some(insert);
        self
    }

    /// Sets the turning holder's code.
    pub const fn holder(mut self, holder: HolderCode) -> Self {
        self.holder = Some(holder);
        self
    }

    /// Sets the rake angle of the insert's seat. Tilting the insert to it changes the clearance
    /// too.
    pub const fn rake(mut self, rake: Angle) -> Self {
        self.rake = Some(rake);
        self
    }

    /// Sets the working clearance angle.
    pub const fn clearance(mut self, clearance: Angle) -> Self {
        self.clearance = Some(clearance);
        self
    }

    /// Sets the inclination angle of the main edge.
    pub const fn inclination(mut self, inclination: Angle) -> Self {
        self.inclination = Some(inclination);
        self
    }

    /// Sets the entering angle. Turning the insert to it changes the minor angle too.
    pub const fn entering_angle(mut self, entering_angle: Angle) -> Self {
        self.entering_angle = Some(entering_angle);
        self
    }

    /// Sets the minor angle, between the minor edge and the machined surface.
    pub const fn minor_angle(mut self, minor_angle: Angle) -> Self {
        self.minor_angle = Some(minor_angle);
        self
    }

    /// Sets the nose radius; zero is a sharp tip.
    pub const fn nose_radius(mut self, nose_radius: Length) -> Self {
        self.nose_radius = Some(nose_radius);
        self
    }

    /// Sets the radius of the honed edge.
    pub const fn edge_radius(mut self, edge_radius: Length) -> Self {
        self.edge_radius = Some(edge_radius);
        self
    }

    /// Sets the chamfer's width.
    pub const fn chamfer_width(mut self, chamfer_width: Length) -> Self {
        self.chamfer_width = Some(chamfer_width);
        self
    }

    /// Sets the chamfer's angle to the rake face, as a magnitude.
    pub const fn chamfer_angle(mut self, chamfer_angle: Angle) -> Self {
        self.chamfer_angle = Some(chamfer_angle);
        self
    }

    /// Sets the chip breaker: the groove on the rake face.
    pub const fn chip_breaker(mut self, chip_breaker: ChipBreaker) -> Self {
        self.chip_breaker = Some(chip_breaker);
        self
    }

    /// Builds the tool, and checks its angles and radii.
    ///
    /// # Errors
    ///
    /// As [`Self::values`], or if the values make no [`Tool`] or, in turning, no [`Edge::insert`].
    pub fn build(&self) -> Result<CodedTool, CodedToolError> {
        let values = self.values()?;
        let coded = CodedTool {
            tool: values.tool()?,
            insert: self.insert,
            values,
        };
        if self.tool_use == ToolUse::Turning {
            Edge::insert(
                coded.entering_angle(),
                coded.minor_angle(),
                coded.nose_radius(),
            )?;
        }
        Ok(coded)
    }

    /// The tool's values with their ranges unchecked, for a caller that uses only some of them.
    ///
    /// # Errors
    ///
    /// If the insert does not fit the holder, or its minor edge would dig into the work.
    pub fn values(&self) -> Result<ToolValues, CodedToolError> {
        let mut values = self.given_or_default();
        let holder = self.holder.filter(|_| self.tool_use != ToolUse::Milling);
        if holder != self.holder {
            values.warnings.push(CodeWarning::HolderIgnored);
        }

        let seat = match (holder, self.insert) {
            (Some(holder), Some(insert)) => holder.check_fit(&insert).map(|()| holder.seat())?,
            (Some(holder), None) => holder.seat(),
            (None, Some(insert)) => insert.usual_seat(),
            (None, None) => return Ok(values),
        };

        if self.tool_use == ToolUse::Turning {
            imply_plan_angles(&mut values, seat, holder.is_some())?;
        }
        if let (ToolUse::Milling, Some(insert)) = (self.tool_use, self.insert) {
            values
                .entering_angle
                .imply(insert.entering_angle(), Source::Code);
        }
        // A straight cut stays orthogonal unless a holder inclines it.
        if self.tool_use == ToolUse::Turning || holder.is_some() {
            values
                .inclination
                .imply(seat.inclination(), Source::Assumed);
        }
        imply_wedge(&mut values, seat);
        if let Some(insert) = &self.insert {
            imply_edge(&mut values, insert, self.tool_use);
        }
        Ok(values)
    }

    fn given_or_default(&self) -> ToolValues {
        let tool = Tool::DEFAULT;
        ToolValues {
            rake: Sourced::given_or(self.rake, tool.rake()),
            clearance: Sourced::given_or(self.clearance, tool.clearance()),
            inclination: Sourced::given_or(self.inclination, tool.inclination()),
            entering_angle: Sourced::given_or(
                self.entering_angle,
                CodedTool::DEFAULT_ENTERING_ANGLE,
            ),
            minor_angle: Sourced::given_or(self.minor_angle, CodedTool::DEFAULT_MINOR_ANGLE),
            nose_radius: Sourced::given_or(self.nose_radius, CodedTool::DEFAULT_NOSE_RADIUS),
            edge_radius: Sourced::given_or(self.edge_radius, tool.edge_radius()),
            chamfer_width: Sourced::given_or(self.chamfer_width, tool.chamfer_width()),
            chamfer_angle: Sourced::given_or(self.chamfer_angle, tool.chamfer_angle()),
            chip_breaker: Sourced::given_or(self.chip_breaker, tool.chip_breaker()),
            warnings: Vec::new(),
        }
    }
}

/// Sets the entering and minor angles that the seat implies, unless they were given.
fn imply_plan_angles(
    values: &mut ToolValues,
    seat: Seat,
    has_holder: bool,
) -> Result<(), CodedToolError> {
    // The minor angle follows from the insert's corner, so it is as certain as the entering angle.
    let source = if has_holder || values.entering_angle.is_given() {
        Source::Code
    } else {
        Source::Assumed
    };
    values.entering_angle.imply(seat.entering_angle(), source);

    let entering_angle = values.entering_angle.value;
    let minor_angle = seat.minor_angle(entering_angle);
    if minor_angle < Angle::ZERO && !values.minor_angle.is_given() {
        return Err(CodedToolError::MinorEdgeDigsIn {
            entering_angle,
            largest: entering_angle + minor_angle,
        });
    }
    values.minor_angle.imply(minor_angle, source);
    Ok(())
}

/// Sets the rake and the clearance that the seat implies, unless they were given. Tilting an insert
/// to a negative rake adds the same angle to its clearance.
fn imply_wedge(values: &mut ToolValues, seat: Seat) {
    values.rake.imply(seat.rake(), Source::Assumed);
    if values.clearance.is_given() {
        return;
    }

    let rake = values.rake.value;
    let Some((tilted, usual)) = seat.clearance(rake).zip(seat.clearance(seat.rake())) else {
        return;
    };
    if tilted >= MIN_CLEARANCE {
        values.clearance.imply(tilted, Source::Assumed);
    } else {
        values.clearance.imply(usual, Source::Assumed);
        values.warnings.push(CodeWarning::RakeIsNotTheSeats {
            rake,
            clearance: usual,
        });
    }
}

/// Sets the radii, chip breaker and chamfer that the insert's code implies, unless they were given.
fn imply_edge(values: &mut ToolValues, insert: &InsertCode, tool_use: ToolUse) {
    values.nose_radius.imply(insert.nose_radius(), Source::Code);
    values.edge_radius.imply(insert.edge_radius(), Source::Code);
    values
        .chip_breaker
        .imply(insert.chip_breaker(), Source::Code);
    if !insert.is_chamfered() {
        return;
    }
    if tool_use == ToolUse::Milling {
        values.warnings.push(CodeWarning::ChamferIgnored);
        return;
    }

    let (width, angle, source) = match insert.chamfer_width().zip(insert.chamfer_angle()) {
        Some((width, angle)) => (width, angle, Source::Code),
        None => (USUAL_CHAMFER_WIDTH, USUAL_CHAMFER_ANGLE, Source::Assumed),
    };
    values.chamfer_width.imply(width, source);
    values.chamfer_angle.imply(angle, source);
}
