//! Builders that take the inputs of a cut by name.

use shearplane_geometry::Tool;
use shearplane_units::{Length, Speed, Temperature};

use crate::{CutError, Insert, OrthogonalCut, ROOM_TEMPERATURE, TurningCut};

/// Builds a [`TurningCut`] from named inputs, so that two lengths cannot be swapped by mistake.
#[derive(Debug, Clone, Copy, PartialEq)]
#[must_use]
pub struct TurningCutBuilder {
    speed: Option<Speed>,
    feed: Option<Length>,
    depth: Option<Length>,
    tool: Tool,
    insert: Insert,
    work_temperature: Temperature,
}

impl TurningCut {
    /// Starts a cut whose inputs are given by name.
    pub const fn builder() -> TurningCutBuilder {
        TurningCutBuilder {
            speed: None,
            feed: None,
            depth: None,
            tool: Tool::DEFAULT,
            insert: Insert::DEFAULT,
            work_temperature: ROOM_TEMPERATURE,
        }
    }
}

impl TurningCutBuilder {
    /// The cutting speed. Required.
    pub const fn speed(mut self, speed: Speed) -> Self {
        self.speed = Some(speed);
        self
    }

    /// The feed per revolution. Required.
    pub const fn feed(mut self, feed: Length) -> Self {
        self.feed = Some(feed);
        self
    }

    /// The depth of cut. Required.
    pub const fn depth(mut self, depth: Length) -> Self {
        self.depth = Some(depth);
        self
    }

    /// The tool's angles and edge condition. The default is [`Tool::DEFAULT`].
    pub const fn tool(mut self, tool: Tool) -> Self {
        self.tool = tool;
        self
    }

    /// The insert's shape in plan view. The default is [`Insert::DEFAULT`].
    pub const fn insert(mut self, insert: Insert) -> Self {
        self.insert = insert;
        self
    }

    /// The initial temperature of the workpiece. The default is 25 °C.
    pub const fn work_temperature(mut self, work_temperature: Temperature) -> Self {
        self.work_temperature = work_temperature;
        self
    }

    /// Checks the inputs and builds the cut.
    ///
    /// # Errors
    ///
    /// [`CutError::MissingInput`] if a required input was not given. Otherwise as
    /// [`TurningCut::new`] and [`TurningCut::with_work_temperature`].
    pub fn build(self) -> Result<TurningCut, CutError> {
        let speed = self.speed.ok_or(CutError::MissingInput("speed"))?;
        let feed = self.feed.ok_or(CutError::MissingInput("feed"))?;
        let depth = self.depth.ok_or(CutError::MissingInput("depth"))?;

        TurningCut::new(self.tool, self.insert, speed, feed, depth)?
            .with_work_temperature(self.work_temperature)
    }
}

/// Builds an [`OrthogonalCut`] from named inputs, so that two lengths cannot be swapped by mistake.
#[derive(Debug, Clone, Copy, PartialEq)]
#[must_use]
pub struct OrthogonalCutBuilder {
    speed: Option<Speed>,
    thickness: Option<Length>,
    width: Option<Length>,
    tool: Tool,
    work_temperature: Temperature,
}

impl OrthogonalCut {
    /// Starts a cut whose inputs are given by name.
    pub const fn builder() -> OrthogonalCutBuilder {
        OrthogonalCutBuilder {
            speed: None,
            thickness: None,
            width: None,
            tool: Tool::DEFAULT,
            work_temperature: ROOM_TEMPERATURE,
        }
    }
}

impl OrthogonalCutBuilder {
    /// The cutting speed. Required.
    pub const fn speed(mut self, speed: Speed) -> Self {
        self.speed = Some(speed);
        self
    }

    /// The uncut chip thickness. Required.
    pub const fn thickness(mut self, thickness: Length) -> Self {
        self.thickness = Some(thickness);
        self
    }

    /// The width of cut, perpendicular to the cutting velocity. Required.
    pub const fn width(mut self, width: Length) -> Self {
        self.width = Some(width);
        self
    }

    /// The tool's angles and edge condition. The default is [`Tool::DEFAULT`].
    pub const fn tool(mut self, tool: Tool) -> Self {
        self.tool = tool;
        self
    }

    /// The initial temperature of the workpiece. The default is 25 °C.
    pub const fn work_temperature(mut self, work_temperature: Temperature) -> Self {
        self.work_temperature = work_temperature;
        self
    }

    /// Checks the inputs and builds the cut.
    ///
    /// # Errors
    ///
    /// [`CutError::MissingInput`] if a required input was not given. Otherwise as
    /// [`OrthogonalCut::new`] and [`OrthogonalCut::with_work_temperature`].
    pub fn build(self) -> Result<OrthogonalCut, CutError> {
        let speed = self.speed.ok_or(CutError::MissingInput("speed"))?;
        let thickness = self.thickness.ok_or(CutError::MissingInput("thickness"))?;
        let width = self.width.ok_or(CutError::MissingInput("width"))?;

        OrthogonalCut::new(self.tool, speed, thickness, width)?
            .with_work_temperature(self.work_temperature)
    }
}
