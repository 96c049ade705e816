//! The section cut by one straight edge that lies tangent to the work (Manokhin and Klimenko).

use shearplane_units::{Angle, Area, Length, check};

use crate::GeometryError;
use crate::quadrature::gauss;

/// Quadrature panels before and after the thickest point.
const PANELS: [usize; 2] = [4, 2];

/// The uncut section in oblique single-edge turning.
///
/// With the work's diameter D, the depth of cut t, the feed S, the inclination λ, R₀ = D/2 − t and
/// x along the work's axis, the edge cuts the hyperbola y(x) = √(R₀² + x² tan²λ) − R₀. The uncut
/// chip thickness is a(x) = min(y(x + S), t) − y(x), for x from −S/2 to where y = t.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TangentSection {
    /// The finished radius R₀. This and the other lengths are in mm.
    radius: f64,
    feed: f64,
    depth: f64,
    inclination: Angle,
    /// The x at which the edge leaves the work.
    exit: f64,
}

/// A short piece of the tangent edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TangentElement {
    /// The element's coordinate x along the work's axis, from the point of tangency.
    pub axial_position: Length,
    /// The element's distance along the edge from the cusp.
    pub position: Length,
    /// The element's length dL along the edge.
    pub length: Length,
    /// The uncut chip thickness a.
    pub thickness: Length,
}

impl TangentSection {
    /// The section on work of this diameter, for an edge inclined by λ to its axis.
    ///
    /// # Errors
    ///
    /// If an input is out of range, the depth is above a quarter of the diameter, or the feed is so
    /// high that the edge would leave a thread.
    pub fn new(
        diameter: Length,
        feed: Length,
        depth: Length,
        inclination: Angle,
    ) -> Result<Self, GeometryError> {
        let across = check("diameter", diameter, 0.1..=50_000.0)?.mm();
        let step = check("feed", feed, 1e-3..=50.0)?.mm();
        let height = check("depth", depth, 1e-3..=0.25 * across)?.mm();
        let exit = (height * (across - height)).sqrt()
            / check("inclination", inclination, 1.0..=75.0)?.tan();
        if step >= 2.0 * exit {
            return Err(GeometryError::FeedExceedsEdge {
                feed,
                depth,
                limit: Length::from_mm(2.0 * exit),
            });
        }
        Ok(Self {
            radius: 0.5 * across - height,
            feed: step,
            depth: height,
            inclination,
            exit,
        })
    }

    /// The height y of the cut surface above the finished radius, at this axial position.
    pub fn height_at(&self, axial_position: Length) -> Length {
        let sideways = axial_position.mm() * self.inclination.tan();
        Length::from_mm(sideways * sideways / (self.radius.hypot(sideways) + self.radius))
    }

    /// The uncut chip thickness a at this axial position.
    pub fn thickness_at(&self, axial_position: Length) -> Length {
        let previous = self
            .height_at(axial_position + Length::from_mm(self.feed))
            .mm()
            .min(self.depth);
        Length::from_mm((previous - self.height_at(axial_position).mm()).max(0.0))
    }

    /// The axial positions of the cusp, of the thickest point and of the edge's exit from the work.
    pub fn corners(&self) -> [Length; 3] {
        let cusp = -0.5 * self.feed;
        [cusp, (self.exit - self.feed).max(cusp), self.exit].map(Length::from_mm)
    }

    /// The length L of the working edge.
    pub fn edge_length(&self) -> Length {
        Length::from_mm((self.exit + 0.5 * self.feed) / self.inclination.radians().cos())
    }

    /// The section's area, in a plane through the work's axis.
    pub fn area(&self) -> Area {
        let along_edge: Area = self
            .elements()
            .map(|element| element.thickness * element.length)
            .sum();
        along_edge * self.inclination.radians().cos()
    }

    /// The largest uncut thickness.
    pub fn max_thickness(&self) -> Length {
        // With a feed longer than the edge's reach, the whole depth is cut at the tangent point.
        self.thickness_at(Length::from_mm((self.exit - self.feed).max(0.0)))
    }

    /// The working edge in short pieces, from the cusp to the exit.
    pub fn elements(&self) -> impl Iterator<Item = TangentElement> {
        let [cusp, thickest, exit] = self.corners().map(Length::mm);
        let cos = self.inclination.radians().cos();
        let nodes = gauss(cusp, thickest, PANELS[0]).chain(gauss(thickest, exit, PANELS[1]));
        nodes
            .filter(|(_, width)| *width > 0.0)
            .map(move |(x, width)| TangentElement {
                axial_position: Length::from_mm(x),
                position: Length::from_mm((x - cusp) / cos),
                length: Length::from_mm(width / cos),
                thickness: self.thickness_at(Length::from_mm(x)),
            })
    }
}
