//! The force on a slice of a tooth, as a function of the uncut chip thickness.

use nalgebra::Vector3;
use shearplane_geometry::Tool;
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{Length, Speed};

use crate::{CutError, Forces, rotating};

/// The minimum chip thickness, as a fraction of the edge radius. Below it the edge ploughs and
/// forms no chip. Assumed: Klippel et al. still measured chips at a quarter of the edge radius.
const MIN_CHIP_PER_EDGE_RADIUS: f64 = 0.2;
/// The number of interpolation nodes up to the largest uncut chip thickness. The default model is
/// solved at each.
const NODES: usize = 48;
/// The total number of nodes, which extend to 1.5 times the largest uncut chip thickness.
const ALL_NODES: usize = 59;

/// The force on 1 mm of width: along the cutting velocity, normal to the cut surface, and along the
/// cutter's outline towards the tip. On a cylinder these are the tangential, radial and axial
/// forces.
pub(super) type Load = Vector3<f64>;

/// A force law: either linear with measured coefficients, or tabulated from the default model.
pub(super) enum Law {
    Linear(MillingCoefficients),
    Predicted(Predicted),
}

/// A table of loads at uncut chip thicknesses that are evenly spaced in their square root.
pub(super) struct Predicted {
    chip: Vec<Load>,
    edge: Vec<Load>,
    thickest: f64,
    min_chip_thickness: f64,
}

impl Predicted {
    #[inline]
    fn interpolate(&self, nodes: &[Load], thickness: f64) -> Load {
        let fractional_index = (thickness.max(0.0) / self.thickest).sqrt() * NODES as f64;
        let index = (fractional_index as usize).min(ALL_NODES - 1);
        nodes[index].lerp(&nodes[index + 1], fractional_index - index as f64)
    }
}

impl Law {
    pub(super) fn predicted(
        material: &Material,
        tool: Tool,
        speed: Speed,
        thickest: Length,
    ) -> Result<Self, CutError> {
        // The helix pulls the tool towards its tip, which is against the passive force's sign.
        let load = |forces: Forces| {
            Load::new(
                forces.cutting.newtons(),
                forces.feed.newtons(),
                -forces.passive.newtons(),
            )
        };
        let mut chip = vec![Load::zeros()];
        let mut edge = vec![Load::zeros()];
        for node in 1..=ALL_NODES {
            let thickness = thickest * (node as f64 / NODES as f64).powi(2);
            let prediction = rotating::slice(material, tool, speed, thickness)?;
            chip.push(load(prediction.rake));
            edge.push(load(prediction.flank));
        }
        Ok(Self::Predicted(Predicted {
            chip,
            edge,
            thickest: thickest.mm(),
            min_chip_thickness: MIN_CHIP_PER_EDGE_RADIUS * tool.edge_radius().mm(),
        }))
    }

    /// The minimum chip thickness, below which a tooth only ploughs. The linear law has none.
    pub(super) fn min_chip_thickness(&self) -> Option<f64> {
        match self {
            Self::Linear(_) => None,
            Self::Predicted(law) => Some(law.min_chip_thickness),
        }
    }

    /// The total load at this uncut chip thickness, and the edge's part of the tangential force.
    ///
    /// The slice is part of one chip, whose uncut thickness is `thickness_ratio` times the slice's
    /// own. That chip sets the stress, and the slice's own thickness sets the ploughing force.
    #[inline]
    pub(super) fn at(&self, thickness: f64, thickness_ratio: f64) -> (Load, f64) {
        match self {
            // A negative thickness means that runout keeps the slice out of the workpiece.
            _ if thickness < -1e-12 => (Load::zeros(), 0.0),
            Self::Linear(coefficients) => {
                let cutting = Load::from(coefficients.cutting().map(|stress| stress.mpa()));
                let edge = Load::from(coefficients.edge().map(|load| load.n_per_mm()));
                (cutting * thickness + edge, edge.x)
            }
            Self::Predicted(law) => {
                let chip =
                    law.interpolate(&law.chip, thickness * thickness_ratio) / thickness_ratio;
                let edge = law.interpolate(&law.edge, thickness);
                (chip + edge, edge.x)
            }
        }
    }
}
