//! The power, torque, speed and force that each kind of cut demands of a machine.

use shearplane_units::{
    Force, Length, Power, Quantity, RotationalSpeed, Roughness, Speed, TableFeed, Torque,
};

use crate::bending::Bending;
use crate::chatter::ChatterCut;
use crate::drilling::Drilling;
use crate::grooving::Grooving;
use crate::milling::Revolution;
use crate::{Assessment, CutError, Forces, TurningCut};

/// What a cut demands of the machine, at the upper end of its 90 % prediction interval.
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
    /// The degree to which a built-up edge is formed, from 0 to 1, if the model predicts it.
    #[cfg_attr(feature = "serde", serde(default))]
    pub built_up_edge: Option<f64>,
    /// The chatter multiplier: the factor by which a vibration grows from tooth to tooth, if the
    /// machine's modes are known.
    #[cfg_attr(feature = "serde", serde(default))]
    pub multiplier: Option<f64>,
    /// Whether the model has a prediction interval. Without one, the demand is the prediction
    /// itself.
    #[cfg_attr(feature = "serde", serde(default))]
    pub has_interval: bool,
    /// The bending under the expected force, if the tool or the workpiece is modelled as a beam.
    #[cfg_attr(feature = "serde", serde(default))]
    pub bending: Option<Bending>,
    /// The feed per minute, if it is known; see [`Self::at_feed`].
    #[cfg_attr(feature = "serde", serde(default))]
    pub table_feed: Option<TableFeed>,
}

/// The upper end of the prediction interval, or the prediction itself if there is no assessment.
fn upper_bound<Q: Quantity>(assessment: Option<Assessment>, predicted: Q) -> Q {
    assessment.map_or(predicted, |assessment| {
        *assessment.interval(predicted).end()
    })
}

/// As [`upper_bound`], for the magnitude of a feed force, a passive force or a thrust.
fn thrust_upper_bound(assessment: Option<Assessment>, predicted: Force) -> Force {
    let magnitude = predicted.abs();
    assessment.map_or(magnitude, |assessment| {
        *assessment.thrust_interval(magnitude).end()
    })
}

impl Demand {
    /// The demand of a turning cut with these forces, on a workpiece of this diameter.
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

    /// The demand of a grooving or parting cut in a workpiece of this diameter.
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
            cutting: upper_bound(assessment, forces.cutting),
            feed: thrust_upper_bound(assessment, forces.feed),
            passive: thrust_upper_bound(assessment, forces.passive),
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

    /// Sets the table feed from this feed per revolution, if the spindle speed is known.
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

    /// The demand of a milling cut at this spindle speed. The spindle's inertia carries it over
    /// each tooth's peak, so power and torque are means.
    pub fn of_milling(revolution: &Revolution, rotation: RotationalSpeed) -> Self {
        let assessment = revolution.assessment;
        Self {
            power: upper_bound(assessment, revolution.power),
            torque: Some(upper_bound(assessment, revolution.mean_torque)),
            rotation: Some(rotation),
            force: upper_bound(assessment, revolution.peak_force),
            roughness: None,
            built_up_edge: assessment.map(|assessment| assessment.built_up_edge),
            multiplier: None,
            has_interval: assessment.is_some(),
            table_feed: None,
            bending: revolution.bending.as_ref().map(|bent| bent.bending),
        }
    }

    /// The demand of a milling cut on a machine whose modes are known.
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

    /// The demand of a drilling cut at this spindle speed.
    pub fn of_drilling(drilling: &Drilling, rotation: RotationalSpeed) -> Self {
        let assessment = drilling.assessment;
        Self {
            power: upper_bound(assessment, drilling.power),
            torque: Some(upper_bound(assessment, drilling.torque)),
            rotation: Some(rotation),
            force: thrust_upper_bound(assessment, drilling.thrust),
            roughness: None,
            built_up_edge: assessment.map(|assessment| assessment.built_up_edge),
            multiplier: None,
            has_interval: assessment.is_some(),
            table_feed: None,
            bending: None,
        }
    }
}
