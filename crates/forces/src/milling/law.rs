//! The force on a slice of a tooth, against its thickness.

use nalgebra::Vector3;
use shearplane_geometry::Tool;
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{Length, Speed};

use crate::engagement::Engagement;
use crate::{CutError, Forces, Model, Prediction};

/// Below this share of the edge radius there is no chip, and by twice that the chip is whole.
/// Assumed: Klippel et al. still measured chips at a quarter of it.
const THINNEST_CHIP: f64 = 0.2;
/// The default model is solved at this many thicknesses, and interpolated between them.
const NODES: usize = 48;

/// Tangential, radial and axial force on one millimetre of depth.
pub(super) type Load = Vector3<f64>;

pub(super) enum Law {
    Linear(MillingCoefficients),
    /// The chip's load and the edge's, at thicknesses evenly spaced in their square root.
    Predicted {
        nodes: Vec<(Load, Load)>,
        thickest: f64,
        thinnest_chip: f64,
    },
}

/// An oblique cut of the default model, one millimetre deep.
pub(super) fn slice(
    material: &Material,
    tool: Tool,
    speed: Speed,
    thickness: Length,
) -> Result<Prediction, CutError> {
    let depth = Length::from_mm(1.0);
    Engagement::straight(tool, speed, thickness, depth).predict_straight(
        material,
        Model::Auto,
        depth,
    )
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
        let mut nodes = vec![(Load::zeros(), Load::zeros())];
        for node in 1..=NODES {
            let prediction = slice(
                material,
                tool,
                speed,
                thickest * (node as f64 / NODES as f64).powi(2),
            )?;
            nodes.push((load(prediction.rake), load(prediction.flank)));
        }
        Ok(Self::Predicted {
            nodes,
            thickest: thickest.mm(),
            thinnest_chip: THINNEST_CHIP * tool.edge_radius().mm(),
        })
    }

    /// The thickness up to which a tooth only ploughs.
    pub(super) fn thinnest_chip(&self) -> Option<f64> {
        if let Self::Predicted { thinnest_chip, .. } = self {
            Some(*thinnest_chip)
        } else {
            None
        }
    }

    /// The whole load at this thickness, and the edge's part of the tangential force.
    #[inline]
    pub(super) fn at(&self, thickness: f64) -> (Load, f64) {
        match self {
            _ if thickness < -1e-12 => (Load::zeros(), 0.0),
            Self::Linear(coefficients) => {
                let edge = Load::from(coefficients.edge().map(|load| load.n_per_mm()));
                (
                    Load::from(coefficients.cutting().map(|stress| stress.mpa())) * thickness
                        + edge,
                    edge.x,
                )
            }
            Self::Predicted {
                nodes,
                thickest,
                thinnest_chip,
            } => {
                let place = (thickness.max(0.0) / thickest).sqrt() * NODES as f64;
                let index = (place as usize).min(NODES - 1);
                let ((chip, edge), (next_chip, next_edge), share) =
                    (nodes[index], nodes[index + 1], place - index as f64);
                let formed = if thickness >= 2.0 * thinnest_chip {
                    1.0
                } else {
                    (thickness / thinnest_chip - 1.0).max(0.0)
                };
                let edge = edge.lerp(&next_edge, share);
                (
                    chip.lerp(&next_chip, share) * (formed * formed * (3.0 - 2.0 * formed)) + edge,
                    edge.x,
                )
            }
        }
    }
}
