//! Errors in the geometry of a tool or a cut.

use shearplane_units::{Angle, Coded, Length, OutOfRange};

/// A tool or a cut that cannot exist.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum GeometryError {
    /// One parameter is outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The rake face and the flank leave no metal between them.
    #[error("rake {rake} and clearance {clearance} make no wedge; their sum must be below 90°")]
    NoWedge {
        /// The rake angle.
        rake: Angle,
        /// The clearance angle.
        clearance: Angle,
    },
    /// The main and the minor edge leave no metal between them.
    #[error(
        "entering angle {entering} and minor angle {minor} make no tip; their sum must be below \
         180°"
    )]
    NoTip {
        /// The entering angle.
        entering: Angle,
        /// The minor edge's angle.
        minor: Angle,
    },
    /// Successive passes do not overlap: the tool cuts a thread.
    #[error(
        "feed {feed} is more than the edge can cut at depth {depth}, so it would leave a thread; \
         feed must be below {limit}"
    )]
    FeedExceedsEdge {
        /// The feed.
        feed: Length,
        /// The depth of cut.
        depth: Length,
        /// The tool's narrowest width between the cusp and the uncut surface.
        limit: Length,
    },
    /// A milling cut cannot be wider than its cutter.
    #[error(
        "radial depth {radial_depth} is above the diameter; it must be at most {diameter}, \
         which is a slot"
    )]
    WiderThanCutter {
        /// The radial depth.
        radial_depth: Length,
        /// The cutter's diameter.
        diameter: Length,
    },
    /// A side of an edge of lines and arcs has this heading, at which it does not rise from the
    /// tip.
    #[error("the edge must rise from its tip on both sides, heading between 0° and 180°, not {0}")]
    EdgeTurnsBack(Angle),
    /// The shear surface would lie inside the tool.
    #[error(
        "shear angle {shear_angle} leaves no chip at a rake of {flow_rake} in the chip flow \
         direction; the shear angle must be below 90° plus that rake"
    )]
    NoChip {
        /// The shear angle.
        shear_angle: Angle,
        /// The rake angle in the direction of chip flow.
        flow_rake: Angle,
    },
    /// The chip would flow into the tool or the uncut work.
    #[error(
        "flow angle {0} points away from the uncut chip's section; it must point from the edge \
         into the cut"
    )]
    FlowMissesSection(Angle),
    /// The corner radius is larger than the cutter's radius, which is that of a ball end mill.
    #[error(
        "corner radius {corner_radius} is larger than the cutter's radius; it must be at most {radius}, which is a ball"
    )]
    #[non_exhaustive]
    CornerExceedsCutter {
        /// The corner radius.
        corner_radius: Length,
        /// Half the cutter's diameter.
        radius: Length,
    },
    /// A drill's web, chisel edge or pilot hole reaches its margin.
    #[error("{} {size} leaves the drill no lip to cut with; it must be below {most}", parameter.replace('-', " "))]
    #[non_exhaustive]
    NoLip {
        /// The name of the dimension that is too large, such as `pilot-diameter`.
        parameter: &'static str,
        /// The value of the dimension.
        size: Length,
        /// The bound that the dimension must stay below.
        most: Length,
    },
    /// One length of a tool or a cut exceeds another length that must contain it.
    #[error("{} {length} is more than the {bound_name} of {bound}; it must be at most that", parameter.replace('-', " "))]
    #[non_exhaustive]
    TooLong {
        /// The name of the length that is too long, such as `flute-length`.
        parameter: &'static str,
        /// The value of the length that is too long.
        length: Length,
        /// The name of the length that must contain it, such as `stick-out`.
        bound_name: &'static str,
        /// The value of the containing length.
        bound: Length,
    },
    /// A boring bar is as thick as its bore, or thicker.
    #[error(
        "bar diameter {bar} does not fit a bore of {bore}; in boring, diameter means the bore's \
         diameter, and the bar must be thinner"
    )]
    BarDoesNotFit {
        /// The bar's diameter.
        bar: Length,
        /// The bore's diameter.
        bore: Length,
    },
}

impl GeometryError {
    /// Checks that one named length is at most another.
    ///
    /// # Errors
    ///
    /// [`Self::TooLong`] if the first length exceeds the second.
    pub fn check_within(
        (parameter, length): (&'static str, Length),
        (bound_name, bound): (&'static str, Length),
    ) -> Result<(), Self> {
        if length > bound {
            return Err(Self::TooLong {
                parameter,
                length,
                bound_name,
                bound,
            });
        }
        Ok(())
    }
}

impl Coded for GeometryError {
    fn code(&self) -> &'static str {
        match self {
            Self::OutOfRange(error) => error.code(),
            Self::NoWedge { .. } => "no-wedge",
            Self::NoTip { .. } => "no-tip",
            Self::FeedExceedsEdge { .. } => "feed-exceeds-edge",
            Self::WiderThanCutter { .. } => "wider-than-cutter",
            Self::EdgeTurnsBack(_) => "edge-turns-back",
            Self::NoChip { .. } => "no-chip",
            Self::FlowMissesSection(_) => "flow-misses-section",
            Self::CornerExceedsCutter { .. } => "corner-exceeds-cutter",
            Self::NoLip { .. } => "no-lip",
            Self::TooLong { .. } => "too-long",
            Self::BarDoesNotFit { .. } => "bar-does-not-fit",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange(error) => error.parameter(),
            Self::NoWedge { .. } => Some("rake"),
            Self::NoTip { .. } => Some("entering-angle"),
            Self::FeedExceedsEdge { .. } => Some("feed"),
            Self::WiderThanCutter { .. } => Some("radial-depth"),
            Self::NoChip { .. } => Some("shear-angle"),
            Self::FlowMissesSection(_) => Some("flow-angle"),
            Self::CornerExceedsCutter { .. } => Some("corner-radius"),
            Self::NoLip { parameter, .. } | Self::TooLong { parameter, .. } => Some(parameter),
            Self::BarDoesNotFit { .. } => Some("bar-diameter"),
            _ => None,
        }
    }
}
