//! One element of the inclined edge: its equilibrium at given stresses.

use shearplane_units::{Angle, Stress, check};

use crate::chip::{ShearPlane, TrigAngle};
use crate::solve::{Estimate, Stop};
use crate::{CutError, Forces};

/// The centroid of a pressure that falls as (1 − x/lc)⁴, as a fraction of the contact length lc.
const PRESSURE_CENTROID: f64 = 1.0 / 6.0;
/// The mean friction stress over the contact, as a fraction of qf, eq. (5).
const MEAN_FRICTION_FRACTION: f64 = 0.75;
/// The margin that keeps the shear angle inside its geometric bounds, in radians.
const MARGIN: f64 = 1.0f64.to_radians();
/// The upper bound of the search for the chip flow angle, in radians.
const MAX_FLOW_ANGLE: f64 = 89.0f64.to_radians();

/// An element of the edge in equilibrium. Its forces are for an uncut chip area a·dL of 1 mm².
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Element {
    /// The normal shear angle β.
    pub shear_angle: Angle,
    /// The chip flow angle η, on the rake face from the edge's normal.
    pub flow_angle: Angle,
    /// K, the chip ratio in the normal plane.
    pub chip_ratio: f64,
    /// εN, the shear strain across the edge.
    pub normal_strain: f64,
    /// εT, the shear strain along the edge.
    pub tangential_strain: f64,
    /// The total shear strain, ε = √(εN² + εT²).
    pub shear_strain: f64,
    /// The shear stress τ on the shear plane.
    pub shear_stress: Stress,
    /// The friction force F, divided by the uncut chip area a·dL.
    pub friction_force: Stress,
    /// The normal force Np on the rake face, divided by the uncut chip area a·dL.
    pub normal_force: Stress,
    /// The contact length along the chip flow, eq. (7), divided by the uncut chip thickness.
    pub contact_ratio: f64,
    /// The force on the rake face: Pz, Px and Py.
    pub forces: Forces,
}

impl Element {
    /// Solves an element with this shear stress τ and friction stress qf.
    ///
    /// Given a flow angle η, the force balance along the edge fixes the shear angle β, and the
    /// highest root is taken. Without one, that balance fixes η, and β minimises the cutting force.
    ///
    /// # Errors
    ///
    /// If an angle or a stress is out of range, if no β balances the given flow angle, or if none
    /// minimises the cutting force.
    pub fn solve(
        inclination: Angle,
        rake: Angle,
        shear_stress: Stress,
        friction_stress: Stress,
        flow_angle: Option<Angle>,
    ) -> Result<Self, CutError> {
        let shear = check_shear_stress(shear_stress)?.mpa();
        let friction = check_friction_stress(friction_stress)?.mpa();
        let balance = Balance {
            inclination: TrigAngle::new(check("inclination", inclination, 0.0..=75.0)?.radians()),
            rake: TrigAngle::new(check("rake", rake, -60.0..=60.0)?.radians()),
            shear_stress: |_| shear,
            friction_stress: friction,
        };
        match flow_angle {
            Some(flow) => balance
                .with_flow(TrigAngle::new(check_flow_angle(flow)?.radians()))
                .ok_or(CutError::NoEquilibriumAtFlow(flow)),
            None => balance.with_least_force(&mut Guess::new(inclination)),
        }
    }

    /// The mean pressure on the rake face. Its peak, at the edge, is five times as high.
    pub fn normal_pressure(&self) -> Stress {
        self.normal_force / (self.contact_ratio * self.flow_angle.radians().cos())
    }
}

pub(super) fn check_shear_stress(stress: Stress) -> Result<Stress, CutError> {
    Ok(check("shear stress", stress, 10.0..=10_000.0)?)
}

pub(super) fn check_friction_stress(stress: Stress) -> Result<Stress, CutError> {
    Ok(check("friction stress", stress, 1.0..=10_000.0)?)
}

pub(super) fn check_flow_angle(angle: Angle) -> Result<Angle, CutError> {
    Ok(check("flow angle", angle, 0.1..=85.0)?)
}

/// The initial guesses of β and η. Each solution updates them, to warm-start the next.
pub(super) struct Guess {
    shear_angle: Estimate,
    flow_angle: Estimate,
}

impl Guess {
    pub(super) fn new(inclination: Angle) -> Self {
        Self {
            shear_angle: Estimate {
                at: 0.5,
                slope: 4.0,
            },
            flow_angle: Estimate {
                at: 0.5 * inclination.radians(),
                slope: 1.5,
            },
        }
    }
}

/// The lowest and highest β that make a chip at this rake, in radians.
pub(super) fn shear_angles(rake: f64) -> (f64, f64) {
    (
        rake.max(0.0) + MARGIN,
        std::f64::consts::FRAC_PI_2 + rake.min(0.0) - MARGIN,
    )
}

/// The equilibrium equations of an element. The shear stress, in MPa, may depend on the shear
/// strain.
pub(super) struct Balance<S> {
    pub(super) inclination: TrigAngle,
    pub(super) rake: TrigAngle,
    pub(super) shear_stress: S,
    pub(super) friction_stress: f64,
}

impl<S: Fn(f64) -> f64> Balance<S> {
    /// The residual of the force balance along the edge, and the element in equilibrium across the
    /// edge. The residual is the friction force along the edge less the shear force along it,
    /// divided by the total shear force.
    fn at(&self, plane: &ShearPlane, flow: TrigAngle) -> (f64, Element) {
        let shear = plane.angle;
        let theta = plane.minus_rake;
        let rake = self.rake;
        let lambda = self.inclination;

        let tan_slip =
            (lambda.sin / lambda.cos * theta.cos - flow.sin / flow.cos * shear.sin) / rake.cos;
        let secant = (1.0 + tan_slip * tan_slip).sqrt();
        let shear_stress = (self.shear_stress)(plane.shear_strain * secant);
        let across = shear_stress / (shear.sin * secant);

        // Eqs. (5) and (7) with the balance across the edge make a quadratic in μ = FN/Np.
        let friction = MEAN_FRICTION_FRACTION * self.friction_stress * flow.cos
            / (2.0 * PRESSURE_CENTROID * shear.sin);
        let square = friction * theta.sin * theta.cos;
        let linear = across - friction * (theta.cos * theta.cos - theta.sin * theta.sin);
        let mu = 2.0 * square / (linear + (linear * linear + 4.0 * square * square).sqrt());
        let normal = across / (theta.cos - mu * theta.sin);
        let friction_across = mu * normal;
        let friction_along = mu * normal * flow.sin / flow.cos;
        let ahead = normal * rake.cos + friction_across * rake.sin;

        let element = Element {
            shear_angle: Angle::from_radians(shear.radians),
            flow_angle: Angle::from_radians(flow.radians),
            chip_ratio: plane.chip_ratio,
            normal_strain: plane.shear_strain,
            tangential_strain: plane.shear_strain * tan_slip,
            shear_strain: plane.shear_strain * secant,
            shear_stress: Stress::from_mpa(shear_stress),
            friction_force: Stress::from_mpa(friction_across / flow.cos),
            normal_force: Stress::from_mpa(normal),
            contact_ratio: (theta.sin + mu * theta.cos)
                / (2.0 * PRESSURE_CENTROID * shear.sin * flow.cos),
            forces: Forces::from_newtons(
                ahead * lambda.cos + friction_along * lambda.sin,
                ahead * lambda.sin - friction_along * lambda.cos,
                friction_across * rake.cos - normal * rake.sin,
            ),
        };
        ((friction_along / across - tan_slip) / secant, element)
    }

    /// The highest β that balances the forces along the edge at this η, if any does.
    fn with_flow(&self, flow: TrigAngle) -> Option<Element> {
        const STEP: f64 = 2.0f64.to_radians();
        let (lowest, mut high) = shear_angles(self.rake.radians);
        let residual = |angle: f64| self.at(&ShearPlane::new(angle, self.rake), flow);
        let mut above = residual(high).0;
        while high > lowest {
            let low = (high - STEP).max(lowest);
            let below = residual(low).0;
            if below * above <= 0.0 {
                let sign = (above - below).signum();
                let mut root = Estimate {
                    at: 0.5 * (low + high),
                    slope: (above - below).abs() / (high - low),
                };
                return Some(
                    root.find_root((low, high), 1e-10, |angle| {
                        let (residual, element) = residual(angle);
                        (sign * residual, element)
                    })
                    .state,
                );
            }
            high = low;
            above = below;
        }
        None
    }

    /// The element at this β, with the η that balances the forces along the edge.
    pub(super) fn with_shear_angle(&self, angle: f64, guess: &mut Guess) -> Element {
        self.balanced(angle, &mut guess.flow_angle)
    }

    fn balanced(&self, shear_angle: f64, flow_angle: &mut Estimate) -> Element {
        let plane = ShearPlane::new(shear_angle, self.rake);
        flow_angle
            .find_root((0.0, MAX_FLOW_ANGLE), 1e-12, |flow| {
                self.at(&plane, TrigAngle::new(flow))
            })
            .state
    }

    /// The element at the β that minimises the cutting force, with η balanced at each β.
    pub(super) fn with_least_force(&self, guess: &mut Guess) -> Result<Element, CutError> {
        const HALF_STEP: f64 = 2e-4;
        let Guess {
            shear_angle,
            flow_angle,
        } = guess;
        let mut balanced = |angle: f64| self.balanced(angle, flow_angle);

        // The minimum is the root of d ln Fc/dβ, which is taken by central differences.
        let minimum = shear_angle.find_root(shear_angles(self.rake.radians), 1e-7, |angle| {
            let [below, above] =
                [-HALF_STEP, HALF_STEP].map(|step| balanced(angle + step).forces.cutting);
            ((above - below) / (above + below) / HALF_STEP, angle)
        });
        match minimum.stop {
            Stop::AtBound => Err(CutError::NoLeastForce),
            Stop::OutOfSteps => Err(CutError::NotConverged("the shear angle of least force")),
            Stop::Converged => Ok(balanced(minimum.state)),
        }
    }
}
