//! The iteration of an element's temperatures and stresses, the paper's figure 2.
//!
//! The paper only cites its thermal method. Oxley's stands in for it.

use shearplane_materials::Material;
use shearplane_units::{Angle, Length, Speed};

use super::element::{Balance, Element, Guess};
use crate::CutError;
use crate::chip::{Interface, PlaneCut, RakeLoad, ShearPlane, ShearZone, TrigAngle};
use crate::conditions::ROOM_TEMPERATURE;

/// Kushner's thermal softening: the fraction of the strength that is lost per degree Celsius.
const SOFTENING: f64 = 0.0005;
/// The friction stress qf divided by the true tensile strength Sb, without thermal softening.
const COLD_FRICTION: f64 = 0.6;
/// The initial temperatures of the iteration, in °C. They are near the steady state of hard
/// turning.
const HOT_START: Temperatures = Temperatures {
    shear_zone: 500.0,
    contact: 900.0,
};
/// Tolerance on the temperatures, in kelvin. The paper stops at 1 %, which would leave steps in a
/// parameter sweep.
const TOLERANCE: f64 = 0.01;
/// Tolerance on the temperatures in a search over β, in kelvin. It is tighter because the search
/// compares steady states.
const SEARCH_TOLERANCE: f64 = 1e-4;
const MAX_ITERATIONS: usize = 200;
/// Lower bound of the softened strength, as a fraction of Sb, so that no stress reaches zero.
const MIN_STRENGTH_FRACTION: f64 = 0.05;
/// Lower bound of the uncut chip thickness, in mm. The thickness vanishes at the ends of the edge,
/// and the heat balance divides by it.
const MIN_THICKNESS: f64 = 1e-9;
/// The initial under-relaxation factor of the fixed-point iteration.
const INITIAL_RELAXATION: f64 = 0.8;
/// The iteration oscillates if a change reverses more than this fraction of the previous change.
const OSCILLATION_THRESHOLD: f64 = 0.4;
/// Each oscillation multiplies the relaxation factor by this.
const OSCILLATION_DAMPING: f64 = 0.6;

#[derive(Debug, Clone, Copy)]
pub(super) struct Temperatures {
    pub(super) shear_zone: f64,
    pub(super) contact: f64,
}

/// The condition that fixes an element's shear angle.
#[derive(Clone, Copy)]
pub(super) enum Closure {
    /// The shear angle minimises the cutting force.
    LeastForce,
    /// The shear angle β is given, in radians.
    Shear(f64),
}

/// The cutting conditions that all elements of one edge share.
pub(super) struct Conditions<'a> {
    pub(super) material: &'a Material,
    pub(super) speed: Speed,
    pub(super) inclination: Angle,
    /// The true tensile strength Sb, in MPa.
    pub(super) true_strength: f64,
    /// The shear stress τ in MPa, if it is fixed.
    pub(super) shear_stress: Option<f64>,
    /// The friction stress qf in MPa, if it is fixed.
    pub(super) friction_stress: Option<f64>,
}

pub(super) struct SteadyState {
    pub(super) element: Element,
    pub(super) temperatures: Temperatures,
    pub(super) friction_stress: f64,
    /// The last change of temperature, in kelvin.
    pub(super) residual: f64,
}

impl Conditions<'_> {
    /// Solves an element's steady state. If the iteration from [`HOT_START`] fails, it restarts
    /// with the interface at the melting point, near which an equilibrium may still exist.
    pub(super) fn solve_element(
        &self,
        rake: Angle,
        thickness: Length,
        closure: Closure,
    ) -> Result<SteadyState, CutError> {
        let hottest = Temperatures {
            contact: self.material.johnson_cook().melting_temperature().celsius(),
            ..HOT_START
        };
        self.iterate_from(HOT_START, rake, thickness, closure)
            .or_else(|_| self.iterate_from(hottest, rake, thickness, closure))
    }

    fn iterate_from(
        &self,
        start: Temperatures,
        rake: Angle,
        thickness: Length,
        closure: Closure,
    ) -> Result<SteadyState, CutError> {
        let inclination = TrigAngle::new(self.inclination.radians());
        let rake = TrigAngle::new(rake.radians());
        let cut = PlaneCut {
            material: self.material,
            speed: self.speed.mm_per_second() * inclination.cos,
            thickness: thickness.mm().max(MIN_THICKNESS),
            rake,
            work_temperature: ROOM_TEMPERATURE.celsius(),
        };
        let softened = |celsius: f64| {
            self.true_strength * (1.0 - SOFTENING * celsius).max(MIN_STRENGTH_FRACTION)
        };

        let mut temperatures = start;
        let mut guess = Guess::new(self.inclination);
        let mut relaxation = INITIAL_RELAXATION;
        let mut last_change = 0.0;
        for _ in 0..MAX_ITERATIONS {
            let friction_stress = self
                .friction_stress
                .unwrap_or(COLD_FRICTION * softened(temperatures.contact));
            let shear_stress = |strain: f64| {
                let power_law = || {
                    self.material
                        .power_law_shear_stress(strain)
                        .map(|stress| stress.mpa())
                };
                self.shear_stress
                    .or_else(power_law)
                    .unwrap_or(softened(temperatures.shear_zone))
            };
            let balance = Balance {
                inclination,
                rake,
                shear_stress,
                friction_stress,
            };
            let (element, tolerance) = match closure {
                Closure::Shear(angle) => (
                    balance.with_shear_angle(angle, &mut guess),
                    SEARCH_TOLERANCE,
                ),
                Closure::LeastForce => (balance.with_least_force(&mut guess)?, TOLERANCE),
            };

            let next = temperatures_of(&cut, &element, temperatures.shear_zone);
            let zone_change = next.shear_zone - temperatures.shear_zone;
            let contact_change = next.contact - temperatures.contact;
            let change = if zone_change.abs() > contact_change.abs() {
                zone_change
            } else {
                contact_change
            };
            if change.abs() < tolerance {
                return Ok(SteadyState {
                    element,
                    temperatures: next,
                    friction_stress,
                    residual: change.abs(),
                });
            }

            // An oscillation that does not die down needs stronger under-relaxation.
            if change * last_change < -OSCILLATION_THRESHOLD * last_change * last_change {
                relaxation *= OSCILLATION_DAMPING;
            }
            last_change = change;
            temperatures.shear_zone += relaxation * zone_change;
            temperatures.contact += relaxation * contact_change;
        }
        Err(CutError::NotConverged("an element's temperature"))
    }
}

/// The temperatures that an element's stresses cause. `shear_zone` is the initial guess, in °C.
fn temperatures_of(cut: &PlaneCut<'_>, element: &Element, shear_zone: f64) -> Temperatures {
    let plane = ShearPlane {
        shear_strain: element.shear_strain,
        ..ShearPlane::new(element.shear_angle.radians(), cut.rake)
    };
    let zone = ShearZone::at_stress(cut, &plane, element.shear_stress.mpa(), shear_zone);
    // The chip slides 1/cos η faster than it leaves the edge, and its contact is that much longer.
    let cos_flow = element.flow_angle.radians().cos();
    let load = RakeLoad {
        friction: element.friction_force / element.shear_stress / cos_flow,
        normal: element.normal_force / element.shear_stress,
        contact: element.contact_ratio * cos_flow,
    };
    Temperatures {
        shear_zone: zone.temperature,
        contact: Interface::usual_temperature(cut, &plane, &zone, &load),
    }
}
