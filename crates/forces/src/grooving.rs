//! Grooving and parting: a straight edge that is fed radially into a rotating workpiece.
//!
//! The blade cuts orthogonally. Its two corners and the rubbing of the chip on the groove's walls
//! are left out, and no measured grooving cut has been compared.

use shearplane_geometry::Tool;
use shearplane_materials::Material;
use shearplane_units::{Length, RemovalRate, RotationalSpeed, Speed, Torque, check};

use crate::{CutError, Forces, Model, OrthogonalCut, Prediction};

/// A grooving or parting cut at the blade's entry into the workpiece, where the torque and the
/// power are highest.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GroovingCut {
    edge: OrthogonalCut,
    diameter: Length,
}

/// The loads of a grooving or parting cut.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Grooving {
    /// The chip, the forces and the warnings. The feed force acts along the workpiece's radius.
    pub prediction: Prediction,
    /// The torque on the spindle.
    pub torque: Torque,
    /// The spindle speed.
    pub rotation: RotationalSpeed,
    /// The material removal rate.
    pub removal_rate: RemovalRate,
}

impl GroovingCut {
    /// A cut by a blade of this width, in a workpiece of this diameter, at this feed per
    /// revolution.
    ///
    /// # Errors
    ///
    /// If a value is out of range, or the feed is more than a quarter of the diameter.
    pub fn new(
        tool: Tool,
        diameter: Length,
        width: Length,
        speed: Speed,
        feed: Length,
    ) -> Result<Self, CutError> {
        let diameter = check("diameter", diameter, 0.01..=50_000.0)?;
        let feed = check("feed", feed, 1e-3..=(0.25 * diameter.mm()).min(5.0))?;
        Ok(Self {
            edge: OrthogonalCut::new(tool, speed, feed, width)?,
            diameter,
        })
    }

    /// The orthogonal cut that the blade's edge makes.
    pub fn edge(&self) -> &OrthogonalCut {
        &self.edge
    }

    /// Predicts the loads in this material with the default model.
    ///
    /// # Errors
    ///
    /// As [`OrthogonalCut::predict`].
    pub fn predict(&self, material: &Material) -> Result<Grooving, CutError> {
        let prediction = self.edge.predict(material, Model::Auto)?;
        let (feed, width) = self.edge.nominal_section();
        let speed = self.edge.speed();
        Ok(Grooving {
            torque: prediction.total().cutting * (self.diameter / 2.0),
            rotation: speed.rotation(self.diameter),
            removal_rate: RemovalRate::from_cm3_per_min(speed.m_per_min() * feed.mm() * width.mm()),
            prediction,
        })
    }
}

impl Grooving {
    /// The forces that bend the workpiece, in the axes of turning, where the radial force is the
    /// passive force.
    pub fn forces_on_work(&self) -> Forces {
        let forces = self.prediction.total();
        Forces {
            cutting: forces.cutting,
            feed: forces.passive,
            passive: forces.feed,
        }
    }
}
