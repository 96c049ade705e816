//! What each kind of cut asks of a machine.

use shearplane_units::{
    Force, Length, Power, Quantity, RotationalSpeed, Roughness, Speed, TableFeed, Torque,
};

use crate::bending::Bending;
use crate::chatter::ChatterCut;
use crate::drilling::Drilling;
use crate::grooving::Grooving;
use crate::milling::Revolution;
use crate::{Assessment, CutError, Forces, TurningCut};

/// What a cut asks of the machine, at the high end of its prediction.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Demand {
    /// The power at the cut.
    pub power: Power,
    /// The mean torque on the spindle, if the diameter is known.
    pub torque: Option<Torque>,
    /// The spindle speed, if the diameter is known.
    pub rotation: Option<RotationalSpeed>,
    /// The resultant force; in milling, its peak; in drilling, the thrust.
    pub force: Force,
    /// The roughness Ra, in turning.
    pub roughness: Option<Roughness>,
    /// How far a built-up edge is formed, from 0 to 1, if the model tells.
    #[cfg_attr(feature = "serde", serde(default))]
    pub built_up_edge: Option<f64>,
    /// The growth of a vibration from tooth to tooth, if the machine's modes are known.
    #[cfg_attr(feature = "serde", serde(default))]
    pub multiplier: Option<f64>,
    /// Whether the model has a prediction interval. Without one, this is the prediction itself.
    #[cfg_attr(feature = "serde", serde(default))]
    pub has_interval: bool,
    /// What the expected force bends, if the tool or the work is known as a beam.
    #[cfg_attr(feature = "serde", serde(default))]
    pub bending: Option<Bending>,
    /// The feed per minute, if it is known; see [`Self::at_feed`].
    #[cfg_attr(feature = "serde", serde(default))]
    pub table_feed: Option<TableFeed>,
}

/// With no assessment, the prediction is all that is known.
fn high<Q: Quantity>(assessment: Option<Assessment>, predicted: Q) -> Q {
    assessment.map_or(predicted, |trust| *trust.interval(predicted).end())
}

fn high_thrust(assessment: Option<Assessment>, predicted: Force) -> Force {
    let size = predicted.abs();
    assessment.map_or(size, |trust| *trust.thrust_interval(size).end())
}

impl Demand {
    /// Of a turning cut with these forces, on work of this diameter.
    pub fn of_turning(
        cut: &TurningCut,
        forces: Forces,
        assessment: Option<Assessment>,
        diameter: Option<Length>,
    ) -> Self {
        Self {
            roughness: Some(cut.finish().high),
            ..Self::of_lathe(forces, assessment, cut.speed(), diameter)
        }
    }

    /// Of a grooving or parting cut in work of this diameter.
    pub fn of_grooving(grooving: &Grooving, speed: Speed, diameter: Length) -> Self {
        let prediction = &grooving.prediction;
        Self::of_lathe(
            prediction.total(),
            prediction.assessment,
            speed,
            Some(diameter),
        )
    }

    fn of_lathe(
        forces: Forces,
        assessment: Option<Assessment>,
        speed: Speed,
        diameter: Option<Length>,
    ) -> Self {
        let highest = Forces {
            cutting: high(assessment, forces.cutting),
            feed: high_thrust(assessment, forces.feed),
            passive: high_thrust(assessment, forces.passive),
        };
        let squares = highest.components().map(|force| force.newtons().powi(2));

        Self {
            power: highest.cutting * speed,
            torque: diameter.map(|diameter| highest.cutting * (diameter / 2.0)),
            rotation: diameter.map(|diameter| speed.rotation(diameter)),
            force: Force::from_newtons(squares.iter().sum::<f64>().sqrt()),
            roughness: None,
            built_up_edge: assessment.map(|assessment| assessment.built_up_edge),
            multiplier: None,
            has_interval: assessment.is_some(),
            table_feed: None,
            bending: None,
        }
    }

    /// With the feed per minute of this feed per revolution, if the spindle speed is known.
    #[must_use]
    pub fn at_feed(self, per_revolution: Length) -> Self {
        let per_minute = |rotation: RotationalSpeed| {
            TableFeed::from_mm_per_min(per_revolution.mm() * rotation.rpm())
        };
        Self {
            table_feed: self.rotation.map(per_minute),
            ..self
        }
    }

    /// Of a milling cut at this spindle speed. The spindle's inertia carries it over each tooth's
    /// peak, so power and torque are means.
    pub fn of_milling(revolution: &Revolution, rotation: RotationalSpeed) -> Self {
        let assessment = revolution.assessment;
        Self {
            power: high(assessment, revolution.power),
            torque: Some(high(assessment, revolution.mean_torque)),
            rotation: Some(rotation),
            force: high(assessment, revolution.peak_force),
            roughness: None,
            built_up_edge: assessment.map(|assessment| assessment.built_up_edge),
            multiplier: None,
            has_interval: assessment.is_some(),
            table_feed: None,
            bending: revolution.bending.as_ref().map(|bent| bent.bending),
        }
    }

    /// Of a milling cut on a machine whose modes are known.
    ///
    /// # Errors
    ///
    /// As [`ChatterCut::worst_multiplier`].
    pub fn of_flexible_milling(cut: &ChatterCut<'_>) -> Result<Self, CutError> {
        Ok(Self {
            multiplier: Some(cut.worst_multiplier()?),
            ..Self::of_milling(cut.revolution(), cut.rotation())
        })
    }

    /// Of a drill at this spindle speed.
    pub fn of_drilling(drilling: &Drilling, rotation: RotationalSpeed) -> Self {
        let assessment = drilling.assessment;
        Self {
            power: high(assessment, drilling.power),
            torque: Some(high(assessment, drilling.torque)),
            rotation: Some(rotation),
            force: high_thrust(assessment, drilling.thrust),
            roughness: None,
            built_up_edge: assessment.map(|assessment| assessment.built_up_edge),
            multiplier: None,
            has_interval: assessment.is_some(),
            table_feed: None,
            bending: None,
        }
    }
}
