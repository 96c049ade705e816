//! The limits of a machine and a drawing, and how much of each a cut takes.
//!
//! A load is taken at the high end of the prediction, so that a cut which passes seldom stalls.
//! Stress and deflection are those of the expected force, as their limits were set by that measure.

use std::fmt;

use shearplane_units::{
    Coded, Force, Length, OutOfRange, Power, Quantity, RotationalSpeed, Roughness, Stress, Torque,
    check,
};

use crate::bending::Bending;
use crate::chatter::ChatterCut;
use crate::drilling::Drilling;
use crate::milling::Revolution;
use crate::{Assessment, CutError, Forces, TurningCut};

/// The share of the motor's power that reaches the cut, unless it is known.
pub const DEFAULT_EFFICIENCY: f64 = 0.8;

/// Something that a cut must stay within.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Limit {
    /// The motor's power.
    Power,
    /// The spindle's torque.
    Torque,
    /// The spindle's speed.
    Rpm,
    /// The resultant force; in milling, its peak; in drilling, the thrust.
    Force,
    /// The roughness Ra.
    Roughness,
    /// A built-up edge, which spoils the finish. Its load is the odds that one forms.
    BuiltUpEdge,
    /// Chatter. Its load is the multiplier: the growth of a vibration from tooth to tooth.
    Chatter,
    /// The stress in the tool or the work.
    Strength,
    /// The deflection of the tool or the work.
    Deflection,
    /// The buckling of a drill.
    Buckling,
}

impl Limit {
    /// Its name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Power => "power",
            Self::Torque => "torque",
            Self::Rpm => "rpm",
            Self::Force => "force",
            Self::Roughness => "roughness",
            Self::BuiltUpEdge => "built-up edge",
            Self::Chatter => "chatter",
            Self::Strength => "strength",
            Self::Deflection => "deflection",
            Self::Buckling => "buckling",
        }
    }

    /// The parameter that sets the limit, or else the one to change, such as `max-power`.
    pub const fn parameter(self) -> &'static str {
        match self {
            Self::Power => "max-power",
            Self::Torque => "max-torque",
            Self::Rpm => "max-rpm",
            Self::Force => "max-force",
            Self::Roughness => "max-roughness",
            Self::BuiltUpEdge => "speed",
            Self::Chatter => "depth",
            Self::Strength => "max-stress",
            Self::Deflection => "max-deflection",
            Self::Buckling => "stick-out",
        }
    }
}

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
        let highest = Forces {
            cutting: high(assessment, forces.cutting),
            feed: high_thrust(assessment, forces.feed),
            passive: high_thrust(assessment, forces.passive),
        };
        let squares = highest.components().map(|force| force.newtons().powi(2));

        Self {
            power: highest.cutting * cut.speed(),
            torque: diameter.map(|diameter| highest.cutting * (diameter / 2.0)),
            rotation: diameter.map(|diameter| cut.speed().rotation(diameter)),
            force: Force::from_newtons(squares.iter().sum::<f64>().sqrt()),
            roughness: Some(cut.finish().high),
            built_up_edge: assessment.map(|assessment| assessment.built_up_edge),
            multiplier: None,
            has_interval: assessment.is_some(),
            bending: None,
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
            bending: None,
        }
    }
}

/// The share of one limit that a cut takes. It reads as a warning, which it deserves above 1.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Load {
    /// The limit.
    pub limit: Limit,
    /// 1 is all of it.
    pub share: f64,
}

impl fmt::Display for Load {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.limit.name();
        match self.limit {
            Limit::Rpm => write!(f, "the {name} is above its limit"),
            Limit::BuiltUpEdge => {
                f.write_str("the cut has a built-up edge, which spoils the finish")
            }
            Limit::Chatter => f.write_str("the cut chatters"),
Limit::Strength => f.write_str("the stress is above the allowable stress, so the tool may break or the work bend; cut lighter, or shorten the overhang"),
Limit::Deflection => f.write_str("the deflection is above its limit"),
Limit::Buckling => f.write_str("the thrust is too near the drill's buckling load; lower the feed, shorten the stick-out, or drill a pilot hole"),
            _ => write!(
                f,
                "the {name} is above its limit at the high end of the prediction"
            ),
        }
    }
}

impl Coded for Load {
    fn code(&self) -> &'static str {
        "over-limit"
    }

    fn parameter(&self) -> Option<&'static str> {
        Some(self.limit.parameter())
    }
}

/// The limits that are known. By default there are none.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Machine {
    power_at_cut: Option<Power>,
    torque: Option<Torque>,
    rotation: Option<RotationalSpeed>,
    force: Option<Force>,
    roughness: Option<Roughness>,
    stress: Option<Stress>,
    deflection: Option<Length>,
    avoids_built_up_edge: bool,
    has_usual_deflection_limit: bool,
}

impl Machine {
    /// With a motor of this power, of which this share reaches the cut.
    ///
    /// # Errors
    ///
    /// If the efficiency is outside 0.05 to 1, or the power is outside 50 W to 10 MW, as when
    /// kilowatts are given as watts.
    pub fn with_power(mut self, motor: Power, efficiency: f64) -> Result<Self, OutOfRange> {
        let efficiency = check("efficiency", efficiency, 0.05..=1.0)?;
        self.power_at_cut = Some(check("max power", motor, 50.0..=1e7)? * efficiency);
        Ok(self)
    }

    /// With a spindle of this torque.
    ///
    /// # Errors
    ///
    /// If it is outside 0.001 N·m to 10 MN·m.
    pub fn with_torque(mut self, torque: Torque) -> Result<Self, OutOfRange> {
        self.torque = Some(check("max torque", torque, 1e-3..=1e7)?);
        Ok(self)
    }

    /// With a spindle of this top speed.
    ///
    /// # Errors
    ///
    /// If it is outside 1 to a million rev/min.
    pub fn with_rotation(mut self, rotation: RotationalSpeed) -> Result<Self, OutOfRange> {
        self.rotation = Some(check("max rpm", rotation, 1.0..=1e6)?);
        Ok(self)
    }

    /// With a tool, a fixture or work that bears this force.
    ///
    /// # Errors
    ///
    /// If it is outside 0.1 N to 10 MN.
    pub fn with_force(mut self, force: Force) -> Result<Self, OutOfRange> {
        self.force = Some(check("max force", force, 0.1..=1e7)?);
        Ok(self)
    }

    /// With a drawing that allows this roughness Ra.
    ///
    /// # Errors
    ///
    /// If it is outside 0.01 to 200 µm.
    pub fn with_roughness(mut self, roughness: Roughness) -> Result<Self, OutOfRange> {
        self.roughness = Some(check("max roughness", roughness, 0.01..=200.0)?);
        Ok(self)
    }

    /// With this allowable stress, in place of that of the tool or the work.
    ///
    /// # Errors
    ///
    /// If it is outside 1 to 10 000 MPa.
    pub fn with_stress(mut self, stress: Stress) -> Result<Self, OutOfRange> {
        self.stress = Some(check("max stress", stress, 1.0..=1e4)?);
        Ok(self)
    }

    /// With a tool or work that may deflect this far.
    ///
    /// # Errors
    ///
    /// If it is outside 0.1 µm to 2 mm.
    pub fn with_deflection(mut self, deflection: Length) -> Result<Self, OutOfRange> {
        self.deflection = Some(check("max deflection", deflection, 1e-4..=2.0)?);
        Ok(self)
    }

    /// With [`Bending::usual_deflection_limit`] as a limit, unless another is given.
    #[must_use]
    pub fn with_usual_deflection_limit(self) -> Self {
        Self {
            has_usual_deflection_limit: true,
            ..self
        }
    }

    /// The stress that this bending is held to.
    pub fn stress_limit(&self, bending: &Bending) -> Stress {
        self.stress.unwrap_or(bending.allowable_stress)
    }

    /// The deflection that this bending is held to, if any.
    pub fn deflection_limit(&self, bending: &Bending) -> Option<Length> {
        self.deflection.or(bending
            .usual_deflection_limit
            .filter(|_| self.has_usual_deflection_limit))
    }

    /// With a built-up edge as a limit too.
    #[must_use]
    pub fn avoiding_built_up_edge(self) -> Self {
        Self {
            avoids_built_up_edge: true,
            ..self
        }
    }

    /// The roughness Ra that the drawing allows, if it is known.
    pub fn roughness(&self) -> Option<Roughness> {
        self.roughness
    }

    /// The load on each limit that the machine has and the demand knows.
    pub fn loads(&self, demand: &Demand) -> impl Iterator<Item = Load> + use<> {
        fn load<Q: Quantity>(limit: Limit, asked: Option<Q>, allowed: Option<Q>) -> Option<Load> {
            let share = asked?.in_workshop_unit() / allowed?.in_workshop_unit();
            Some(Load { limit, share })
        }
        // The odds of a built-up edge pass 1 where it becomes the regime, and unlike its share they
        // never level off.
        let odds = demand
            .built_up_edge
            .map(|share| share / (1.0 - share).max(f64::EPSILON));
        let bending = demand.bending.as_ref();
        [
            load(Limit::Power, Some(demand.power), self.power_at_cut),
            load(Limit::Torque, demand.torque, self.torque),
            load(Limit::Rpm, demand.rotation, self.rotation),
            load(Limit::Force, Some(demand.force), self.force),
            load(Limit::Roughness, demand.roughness, self.roughness),
            load(
                Limit::BuiltUpEdge,
                odds,
                self.avoids_built_up_edge.then_some(1.0),
            ),
            load(Limit::Chatter, demand.multiplier, Some(1.0)),
            load(
                Limit::Strength,
                bending.map(|bent| bent.stress),
                bending.map(|bent| self.stress_limit(bent)),
            ),
            load(
                Limit::Deflection,
                bending.map(|bent| bent.deflection),
                bending.and_then(|bent| self.deflection_limit(bent)),
            ),
            load(
                Limit::Buckling,
                bending.and_then(|bent| bent.buckling),
                Some(1.0),
            ),
        ]
        .into_iter()
        .flatten()
    }
}
