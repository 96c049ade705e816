//! The plastic zone of least ploughing force, by the iteration of Kim, Shchelkunov and Breev.

use argmin::core::{CostFunction, Executor, State, TerminationReason};
use argmin::solver::brent::BrentOpt;
use shearplane_forces::kim::{Motion, Ploughing, ToothEntry, Zone};
use shearplane_forces::{CutError, Warning, check_solid};
use shearplane_materials::Material;
use shearplane_units::{Force, Length, Speed, StrainRate, Stress, Temperature, check};

/// Each search spans this many e-foldings either side of the first estimate.
const REACH: f64 = 12.0;
/// The iteration ends when a round lowers the force by less than this share.
const TOLERANCE: f64 = 1e-12;
const MOST_ROUNDS: usize = 50;
const NOT_CONVERGED: CutError = CutError::NotConverged("the ploughing zone");

/// Where σs comes from.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum FlowStress<'a> {
    /// It is this, whatever the strain.
    Constant(Stress),
    /// It follows the zone's mean strain, its strain rate and the contact temperature.
    Material {
        /// The work.
        material: &'a Material,
        /// The cutting speed.
        speed: Speed,
        /// The contact temperature.
        temperature: Temperature,
    },
}

/// The problem of minimising P_d over the zone's radius R and width B.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Plough<'a> {
    case: Ploughing,
    flow_stress: FlowStress<'a>,
    entry: Option<ToothEntry>,
    /// Set if the recovery length is to be estimated.
    modulus: Option<Stress>,
}

/// The zone of least force.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LeastForce {
    /// The case as solved, with its recovery length. It gives the fields.
    pub case: Ploughing,
    /// The zone.
    pub zone: Zone,
    /// The motion, if a speed is known.
    pub motion: Option<Motion>,
    /// P_d.
    pub force: Force,
    /// σs.
    pub flow_stress: Stress,
    /// The share by which the last round lowered the force.
    pub residual: f64,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl LeastForce {
    /// R.
    pub fn zone_radius(&self) -> Length {
        self.case.edge_radius() + self.zone.depth
    }

    /// B − b. With a straight tooth it drops out.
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

    /// Counts the time since the tooth's first touch, at the entry's speed.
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

    /// The force that a zone needs, with σs as it would be in that zone.
    pub fn force(&self, zone: Zone) -> Result<Force, CutError> {
        let (case, motion) = self.prepare()?;
        Ok(case.force(zone, self.stress_in(zone, motion)))
    }

    /// Starts from eq. (10), then minimises over R and over B in turn until the force has settled.
    pub fn minimise(&self) -> Result<LeastForce, CutError> {
        let (case, motion) = self.prepare()?;
        let cost = |zone: Zone| case.force(zone, self.stress_in(zone, motion)).newtons();
        let first = case.first_estimate();
        let (mut zone, mut force) = (first, cost(first));
        for _ in 0..MOST_ROUNDS {
            zone.depth = least_along(first.depth, zone.depth, |depth| {
                cost(Zone { depth, ..zone })
            })?;
            if case.is_helical() {
                zone.overhang = least_along(first.overhang, zone.overhang, |overhang| {
                    cost(Zone { overhang, ..zone })
                })?;
            }
            let residual = 1.0 - cost(zone) / force;
            force = cost(zone);
            if residual < TOLERANCE {
                let mut warnings =
                    Vec::from_iter(self.modulus.map(|_| Warning::RecoveryLengthEstimated));
                if let FlowStress::Material { material, .. } = self.flow_stress {
                    warnings.extend(Warning::about_material(material));
                }
                let (force, flow_stress) =
                    (Force::from_newtons(force), self.stress_in(zone, motion));
                return Ok(LeastForce {
                    case,
                    zone,
                    motion,
                    force,
                    flow_stress,
                    residual,
                    warnings,
                });
            }
        }
        Err(NOT_CONVERGED)
    }

    /// The least force from first touch to the first chip, at `steps` thicknesses. They lie closer
    /// at the start, where the force rises as a square root.
    pub fn over_entry(&self, steps: usize) -> Result<Vec<LeastForce>, CutError> {
        let radius = self.case.edge_radius().mm();
        let deepest = self
            .entry
            .map_or(radius, |entry| entry.feed_per_tooth().mm().min(radius));
        let at = |step: usize| {
            let thickness =
                Length::from_mm((deepest * (step as f64 / steps as f64).powi(2)).max(1e-7));
            Self {
                case: self.case.with_thickness(thickness)?,
                ..*self
            }
            .minimise()
        };
        (1..=steps).map(at).collect()
    }

    fn prepare(&self) -> Result<(Ploughing, Option<Motion>), CutError> {
        let motion = match (self.entry, self.flow_stress) {
            (Some(entry), _) => Some(entry.motion_at(self.case.thickness())?),
            (None, FlowStress::Material { speed, .. }) => Some(Motion::steady(speed)?),
            (None, FlowStress::Constant(_)) => None,
        };
        let estimate = |modulus| {
            self.case.with_estimated_recovery(
                self.stress_in(self.case.first_estimate(), motion),
                modulus,
            )
        };
        Ok((self.modulus.map_or(Ok(self.case), estimate)?, motion))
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

struct LineSearch<F>(F);

impl<F: Fn(f64) -> f64> CostFunction for LineSearch<F> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, log_ratio: &f64) -> Result<f64, argmin::core::Error> {
        Ok(self.0(*log_ratio))
    }
}

/// The length of least cost near `first`, by Brent's method on its logarithm. `current` stays
/// unless it is beaten, so that rounding on a flat cost cannot move it.
fn least_along(
    first: Length,
    current: Length,
    cost: impl Fn(Length) -> f64,
) -> Result<Length, CutError> {
    let problem = LineSearch(|log_ratio: f64| cost(first * log_ratio.exp()));
    let solver = BrentOpt::new(-REACH, REACH).set_tolerance(1e-8, 1e-7);
    let result = Executor::new(problem, solver)
        .configure(|state| state.max_iters(200))
        .run()
        .map_err(|_| NOT_CONVERGED)?;
    match (
        result.state.get_termination_reason(),
        result.state.best_param,
    ) {
        (Some(TerminationReason::SolverConverged), Some(best))
            if result.state.best_cost < cost(current) * (1.0 - 1e-15) =>
        {
            Ok(first * best.exp())
        }
        (Some(TerminationReason::SolverConverged), _) => Ok(current),
        _ => Err(NOT_CONVERGED),
    }
}
