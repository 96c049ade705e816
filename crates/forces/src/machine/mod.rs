//! The limits that a machine and a part drawing set, and a cut's utilisation of each.
//!
//! A load is taken at the upper end of the prediction interval, so that a cut within the limits
//! seldom stalls the machine. Stress and deflection are those of the expected force, because their
//! limits were set against expected forces.

mod demand;
mod limit;

pub use demand::Demand;
pub use limit::{Limit, Load};
use shearplane_units::{
    Force, Length, OutOfRange, Power, Quantity, RotationalSpeed, Roughness, Stress, TableFeed,
    Torque, check,
};

use crate::bending::Bending;

/// The default spindle efficiency: cutting power divided by motor power.
pub const DEFAULT_EFFICIENCY: f64 = 0.8;

/// The known limits of a machine and a part. By default there are none.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Machine {
    power_at_cut: Option<Power>,
    torque: Option<Torque>,
    rotation: Option<RotationalSpeed>,
    lowest_rotation: Option<RotationalSpeed>,
    table_feed: Option<TableFeed>,
    force: Option<Force>,
    roughness: Option<Roughness>,
    stress: Option<Stress>,
    deflection: Option<Length>,
    avoids_built_up_edge: bool,
    has_usual_deflection_limit: bool,
}

impl Machine {
    /// Sets the motor power and the spindle efficiency, which is cutting power divided by motor
    /// power.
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

    /// Sets the spindle's maximum torque.
    ///
    /// # Errors
    ///
    /// If the torque is outside 0.001 N·m to 10 MN·m.
    pub fn with_torque(mut self, torque: Torque) -> Result<Self, OutOfRange> {
        self.torque = Some(check("max torque", torque, 1e-3..=1e7)?);
        Ok(self)
    }

    /// Sets the maximum spindle speed.
    ///
    /// # Errors
    ///
    /// If the speed is outside 1 to a million rev/min.
    pub fn with_rotation(mut self, rotation: RotationalSpeed) -> Result<Self, OutOfRange> {
        self.rotation = Some(check("max rpm", rotation, 1.0..=1e6)?);
        Ok(self)
    }

    /// Sets the minimum spindle speed.
    ///
    /// # Errors
    ///
    /// If the speed is outside 1 to a million rev/min.
    pub fn with_lowest_rotation(mut self, rotation: RotationalSpeed) -> Result<Self, OutOfRange> {
        self.lowest_rotation = Some(check("min rpm", rotation, 1.0..=1e6)?);
        Ok(self)
    }

    /// Sets the maximum table feed.
    ///
    /// # Errors
    ///
    /// If the table feed is outside 1 mm to 1 km a minute.
    pub fn with_table_feed(mut self, table_feed: TableFeed) -> Result<Self, OutOfRange> {
        self.table_feed = Some(check("max table feed", table_feed, 1.0..=1e6)?);
        Ok(self)
    }

    /// The spindle's top speed, if it is known.
    pub fn top_rotation(&self) -> Option<RotationalSpeed> {
        self.rotation
    }

    /// The spindle's lowest speed, if it is known.
    pub fn lowest_rotation(&self) -> Option<RotationalSpeed> {
        self.lowest_rotation
    }

    /// Sets the largest force that the tool, the fixture or the workpiece can carry.
    ///
    /// # Errors
    ///
    /// If the force is outside 0.1 N to 10 MN.
    pub fn with_force(mut self, force: Force) -> Result<Self, OutOfRange> {
        self.force = Some(check("max force", force, 0.1..=1e7)?);
        Ok(self)
    }

    /// Sets the largest roughness Ra that the drawing allows.
    ///
    /// # Errors
    ///
    /// If the roughness is outside 0.01 to 200 µm.
    pub fn with_roughness(mut self, roughness: Roughness) -> Result<Self, OutOfRange> {
        self.roughness = Some(check("max roughness", roughness, 0.01..=200.0)?);
        Ok(self)
    }

    /// Sets an allowable stress, which overrides that of the tool or the workpiece.
    ///
    /// # Errors
    ///
    /// If the stress is outside 1 to 10 000 MPa.
    pub fn with_stress(mut self, stress: Stress) -> Result<Self, OutOfRange> {
        self.stress = Some(check("max stress", stress, 1.0..=1e4)?);
        Ok(self)
    }

    /// Sets the largest allowed deflection of the tool or the workpiece.
    ///
    /// # Errors
    ///
    /// If the deflection is outside 0.1 µm to 2 mm.
    pub fn with_deflection(mut self, deflection: Length) -> Result<Self, OutOfRange> {
        self.deflection = Some(check("max deflection", deflection, 1e-4..=2.0)?);
        Ok(self)
    }

    /// Makes [`Bending::usual_deflection_limit`] a limit, unless another deflection limit is given.
    #[must_use]
    pub fn with_usual_deflection_limit(self) -> Self {
        Self {
            has_usual_deflection_limit: true,
            ..self
        }
    }

    /// The stress limit that applies to this bending result.
    pub fn stress_limit(&self, bending: &Bending) -> Stress {
        self.stress.unwrap_or(bending.allowable_stress)
    }

    /// The deflection limit that applies to this bending result, if any.
    pub fn deflection_limit(&self, bending: &Bending) -> Option<Length> {
        self.deflection.or(bending
            .usual_deflection_limit
            .filter(|_| self.has_usual_deflection_limit))
    }

    /// Makes the absence of a built-up edge a constraint.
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

    /// The load on each limit for which both the machine and the demand have a value.
    pub fn loads(&self, demand: &Demand) -> impl Iterator<Item = Load> + use<> {
        fn load<Q: Quantity>(
            limit: Limit,
            demanded: Option<Q>,
            allowed: Option<Q>,
        ) -> Option<Load> {
            let share = demanded?.in_workshop_unit() / allowed?.in_workshop_unit();
            Some(Load { limit, share })
        }
        // The odds of a built-up edge pass 1 where it becomes the regime. Unlike its degree of
        // formation, they do not saturate.
        let odds = demand
            .built_up_edge
            .map(|share| share / (1.0 - share).max(f64::EPSILON));
        let bending = demand.bending.as_ref();
        [
            load(Limit::Power, Some(demand.power), self.power_at_cut),
            load(Limit::Torque, demand.torque, self.torque),
            load(Limit::Rpm, demand.rotation, self.rotation),
            load(Limit::LowestRpm, self.lowest_rotation, demand.rotation),
            load(Limit::TableFeed, demand.table_feed, self.table_feed),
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
