//! The force on a slice of a tooth, against its thickness.

use nalgebra::Vector3;
use shearplane_geometry::Tool;
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{Length, Speed};

use crate::{CutError, Forces, rotating};

/// Below this share of the edge radius, the edge is taken to push the metal aside with no chip.
/// Assumed: Klippel et al. still measured chips at a quarter of it.
const THINNEST_CHIP: f64 = 0.2;
/// The default model is solved at this many thicknesses up to the largest, and interpolated.
const NODES: usize = 48;
/// And at so many in all, which reaches one and a half times as far.
const ALL_NODES: usize = 59;

/// On one millimetre of width: the force along the motion, that square to the cut surface, and
/// that along the outline towards the tip. On a cylinder they are tangential, radial and axial.
pub(super) type Load = Vector3<f64>;

pub(super) enum Law {
    Linear(MillingCoefficients),
    Predicted(Predicted),
}

/// Loads at thicknesses that are evenly spaced in their square root.
pub(super) struct Predicted {
    chip: Vec<Load>,
    edge: Vec<Load>,
    thickest: f64,
    thinnest_chip: f64,
}

impl Predicted {
    #[inline]
    fn between(&self, nodes: &[Load], thickness: f64) -> Load {
        let place = (thickness.max(0.0) / self.thickest).sqrt() * NODES as f64;
        let index = (place as usize).min(ALL_NODES - 1);
        nodes[index].lerp(&nodes[index + 1], place - index as f64)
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
            thinnest_chip: THINNEST_CHIP * tool.edge_radius().mm(),
        }))
    }

    /// The thickness up to which a tooth only ploughs.
    pub(super) fn thinnest_chip(&self) -> Option<f64> {
        match self {
            Self::Linear(_) => None,
            Self::Predicted(law) => Some(law.thinnest_chip),
        }
    }

    /// The whole load at this thickness, and the edge's part of the tangential force.
    ///
    /// The slice is part of one chip, which is `chip_ratio` times as thick as it is. That chip sets
    /// the stress, and the slice's own thickness sets what its edge ploughs.
    #[inline]
    pub(super) fn at(&self, thickness: f64, chip_ratio: f64) -> (Load, f64) {
        match self {
            _ if thickness < -1e-12 => (Load::zeros(), 0.0),
            Self::Linear(coefficients) => {
                let cutting = Load::from(coefficients.cutting().map(|stress| stress.mpa()));
                let edge = Load::from(coefficients.edge().map(|load| load.n_per_mm()));
                (cutting * thickness + edge, edge.x)
            }
            Self::Predicted(law) => {
                let chip = law.between(&law.chip, thickness * chip_ratio) / chip_ratio;
                let edge = law.between(&law.edge, thickness);
                (chip + edge, edge.x)
            }
        }
    }
}
