//! The plastic zone of least ploughing force, by the iteration of Kim, Shchelkunov and Breev.

use shearplane_forces::kim::{Motion, Ploughing, ToothEntry, Zone};
use shearplane_forces::{CutError, Warning, check_solid};
use shearplane_materials::Material;
use shearplane_units::{Force, Length, Speed, StrainRate, Stress, Temperature, check};

use crate::line_search::least_along;

/// The iteration ends when a round lowers the force by less than this fraction.
const TOLERANCE: f64 = 1e-12;
/// Most rounds of alternating minimisation over the zone's depth and overhang.
const MAX_ROUNDS: usize = 50;
/// The range of a plastic zone's depth and overhang, in mm, in which its force can be computed.
const SIZES: std::ops::RangeInclusive<f64> = 1e-12..=1e6;
const NOT_CONVERGED: CutError = CutError::NotConverged("the ploughing zone");

/// Where the flow stress σs of the plastic zone comes from.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum FlowStress<'a> {
    /// A constant flow stress, whatever the strain.
    Constant(Stress),
    /// A material's flow stress, at the zone's mean strain, its strain rate and the contact
    /// temperature.
    Material {
        /// The work material.
        material: &'a Material,
        /// The cutting speed.
        speed: Speed,
        /// The contact temperature.
        temperature: Temperature,
    },
}

/// The problem of minimising the ploughing force P_d over the plastic zone's radius R and width B.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Plough<'a> {
    case: Ploughing,
    flow_stress: FlowStress<'a>,
    entry: Option<ToothEntry>,
    /// The workpiece's elastic modulus, if the recovery length is to be estimated from it.
    modulus: Option<Stress>,
}

/// The plastic zone of least ploughing force, and that force.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LeastForce {
    /// The ploughing case as solved, with its recovery length. It gives the stress and strain
    /// fields.
    pub case: Ploughing,
    /// The size of the plastic zone.
    pub zone: Zone,
    /// The tooth's motion, if a speed is known.
    pub motion: Option<Motion>,
    /// The ploughing force P_d.
    pub force: Force,
    /// The flow stress σs in the zone.
    pub flow_stress: Stress,
    /// The fraction by which the last round of the iteration lowered the force.
    pub residual: f64,
    /// Warnings about the result.
    pub warnings: Vec<Warning>,
}

impl LeastForce {
    /// The plastic zone's outer radius R.
    pub fn zone_radius(&self) -> Length {
        self.case.edge_radius() + self.zone.depth
    }

    /// The plastic zone's width beyond the width of cut, B − b. It is `None` for a straight tooth,
    /// whose force does not depend on it.
    pub fn zone_overhang(&self) -> Option<Length> {
        self.case.is_helical().then_some(self.zone.overhang)
    }

    /// The zone's mean strain.
    pub fn mean_strain(&self) -> f64 {
        self.case.mean_strain(self.zone, self.motion)
    }

    /// The strain rate in the zone's middle, if a speed is known.
    pub fn strain_rate(&self) -> Option<StrainRate> {
        Some(
            self.case
                .strain_rate(self.zone, self.motion?, self.case.middle_of(self.zone)),
        )
    }
}

impl<'a> Plough<'a> {
    /// The problem for an edge in steady flow.
    ///
    /// # Errors
    ///
    /// If a constant flow stress is outside 1 to 20 000 MPa, or the material is not solid at the
    /// contact temperature.
    pub fn new(case: Ploughing, flow_stress: FlowStress<'a>) -> Result<Self, CutError> {
        match flow_stress {
            FlowStress::Constant(stress) => drop(check("flow stress", stress, 1.0..=20_000.0)?),
            FlowStress::Material {
                material,
                temperature,
                ..
            } => check_solid(material, temperature)?,
        }
        Ok(Self {
            case,
            flow_stress,
            entry: None,
            modulus: None,
        })
    }

    /// Accounts for the time since the tooth first touched the workpiece, at the entry's speed.
    #[must_use]
    pub fn during(self, entry: ToothEntry) -> Self {
        Self {
            entry: Some(entry),
            ..self
        }
    }

    /// Estimates the recovery length from the work's elastic modulus, in place of the case's own.
    #[must_use]
    pub fn estimating_recovery(self, modulus: Stress) -> Self {
        Self {
            modulus: Some(modulus),
            ..self
        }
    }

    /// The ploughing force for a given plastic zone, with the flow stress σs of that zone.
    ///
    /// # Errors
    ///
    /// If the zone has no positive size, the speed is out of range, the tooth never reaches this
    /// thickness, or the recovery length cannot be estimated.
    pub fn force(&self, zone: Zone) -> Result<Force, CutError> {
        check("zone depth", zone.depth, SIZES)?;
        if self.case.is_helical() {
            check("zone overhang", zone.overhang, SIZES)?;
        }
        let (case, motion) = self.prepare()?;
        Ok(case.force(zone, self.stress_in(zone, motion)))
    }

    /// Finds the zone of least force. It starts from the paper's estimate, eq. (10), then minimises
    /// over the radius R and the width B in turn until the force converges.
    ///
    /// # Errors
    ///
    /// As [`Plough::force`], and [`CutError::NotConverged`] if the force does not converge.
    pub fn minimise(&self) -> Result<LeastForce, CutError> {
        let (case, motion) = self.prepare()?;
        let cost = |zone: Zone| case.force(zone, self.stress_in(zone, motion)).newtons();
        let first = case.first_estimate();

        let mut zone = first;
        let mut force = cost(first);
        for _ in 0..MAX_ROUNDS {
            let by_depth = |depth| cost(Zone { depth, ..zone });
            zone.depth = least_along(first.depth, zone.depth, by_depth).ok_or(NOT_CONVERGED)?;
            if case.is_helical() {
                let by_overhang = |overhang| cost(Zone { overhang, ..zone });
                zone.overhang =
                    least_along(first.overhang, zone.overhang, by_overhang).ok_or(NOT_CONVERGED)?;
            }

            let residual = 1.0 - cost(zone) / force;
            force = cost(zone);
            if residual < TOLERANCE {
                return Ok(LeastForce {
                    case,
                    zone,
                    motion,
                    force: Force::from_newtons(force),
                    flow_stress: self.stress_in(zone, motion),
                    residual,
                    warnings: self.warnings(&case, zone),
                });
            }
        }
        Err(NOT_CONVERGED)
    }

    /// The least force at `steps` uncut chip thicknesses, from first touch to the first chip. The
    /// thicknesses lie closer together at the start, where the force rises as a square root.
    ///
    /// # Errors
    ///
    /// As [`Plough::minimise`], at any of the thicknesses.
    pub fn over_entry(&self, steps: usize) -> Result<Vec<LeastForce>, CutError> {
        let radius = self.case.edge_radius().mm();
        let deepest = self
            .entry
            .map_or(radius, |entry| entry.feed_per_tooth().mm().min(radius));

        let at = |step: usize| {
            let share = (step as f64 / steps as f64).powi(2);
            let thickness = Length::from_mm((deepest * share).max(1e-7));
            let case = self.case.with_thickness(thickness)?;
            Self { case, ..*self }.minimise()
        };
        (1..=steps).map(at).collect()
    }

    fn warnings(&self, case: &Ploughing, zone: Zone) -> Vec<Warning> {
        let mut warnings = case.zone_warnings(zone);
        if self.modulus.is_some() {
            warnings.push(Warning::RecoveryLengthEstimated);
        }
        if let FlowStress::Material { material, .. } = self.flow_stress {
            warnings.extend(Warning::about_material(material));
        }
        warnings
    }

    /// The case with its recovery length estimated, if that was asked for, and the tooth's motion.
    fn prepare(&self) -> Result<(Ploughing, Option<Motion>), CutError> {
        let motion = match (self.entry, self.flow_stress) {
            (Some(entry), _) => Some(entry.motion_at(self.case.thickness())?),
            (None, FlowStress::Material { speed, .. }) => Some(Motion::steady(speed)?),
            (None, FlowStress::Constant(_)) => None,
        };
        let Some(modulus) = self.modulus else {
            return Ok((self.case, motion));
        };

        let stress = self.stress_in(self.case.first_estimate(), motion);
        Ok((self.case.with_estimated_recovery(stress, modulus)?, motion))
    }

    fn stress_in(&self, zone: Zone, motion: Option<Motion>) -> Stress {
        match self.flow_stress {
            FlowStress::Constant(stress) => stress,
            FlowStress::Material {
                material,
                temperature,
                ..
            } => {
                let rate = motion.map(|motion| {
                    self.case
                        .strain_rate(zone, motion, self.case.middle_of(zone))
                });
                material.flow_stress(
                    self.case.mean_strain(zone, motion),
                    rate.unwrap_or_default(),
                    temperature,
                )
            }
        }
    }
}
