//! The iteration of an element's temperatures and stresses, the paper's figure 2.
//!
//! The paper only cites its thermal method. Oxley's stands in for it.

use shearplane_materials::Material;
use shearplane_units::{Angle, Length, Speed};

use super::element::{Balance, Element, Guess};
use crate::chip::{Interface, PlaneCut, RakeLoad, ShearPlane, ShearZone, TrigAngle};
use crate::{CutError, ROOM_TEMPERATURE};

/// Kushner's loss of strength for each degree Celsius.
const SOFTENING: f64 = 0.0005;
/// qf over Sb, when cold.
const COLD_FRICTION: f64 = 0.6;
/// At a given flow angle, a cold contact has no equilibrium to start from.
const HOT_START: Temperatures = Temperatures {
    shear_zone: 500.0,
    contact: 900.0,
};
/// In kelvin. The paper stops at 1 %, which would leave steps in a sweep.
const TOLERANCE: f64 = 0.01;
const MAX_ITERATIONS: usize = 200;

#[derive(Debug, Clone, Copy)]
pub(super) struct Temperatures {
    pub(super) shear_zone: f64,
    pub(super) contact: f64,
}

/// What all elements of one edge share.
pub(super) struct Conditions<'a> {
    pub(super) material: &'a Material,
    pub(super) speed: Speed,
    pub(super) inclination: Angle,
    /// Sb, τ and qf, in MPa.
    pub(super) true_strength: f64,
    pub(super) shear_stress: Option<f64>,
    pub(super) friction_stress: Option<f64>,
}

pub(super) struct Settled {
    pub(super) element: Element,
    pub(super) temperatures: Temperatures,
    pub(super) friction_stress: f64,
    /// The last change of temperature, in kelvin.
    pub(super) residual: f64,
}

impl Conditions<'_> {
    /// An equilibrium that the hot start misses may still exist nearer the melting point.
    pub(super) fn settle(
        &self,
        rake: Angle,
        thickness: Length,
        flow_angle: Option<Angle>,
    ) -> Result<Settled, CutError> {
        let hottest = Temperatures {
            contact: self.material.johnson_cook().melting_temperature().celsius(),
            ..HOT_START
        };
        self.settle_from(HOT_START, rake, thickness, flow_angle)
            .or_else(|_| self.settle_from(hottest, rake, thickness, flow_angle))
    }

    fn settle_from(
        &self,
        start: Temperatures,
        rake: Angle,
        thickness: Length,
        flow_angle: Option<Angle>,
    ) -> Result<Settled, CutError> {
        let (inclination, rake) = (
            TrigAngle::new(self.inclination.radians()),
            TrigAngle::new(rake.radians()),
        );
        let cut = PlaneCut {
            material: self.material,
            speed: self.speed.mm_per_second() * inclination.cos,
            thickness: thickness.mm().max(1e-9),
            rake,
            work_temperature: ROOM_TEMPERATURE.celsius(),
        };
        let softened = |celsius: f64| self.true_strength * (1.0 - SOFTENING * celsius).max(0.05);
        let (mut temperatures, mut guess) = (start, Guess::new(self.inclination));
        let (mut share, mut last_change) = (0.8, 0.0);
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
            let element = match flow_angle {
                Some(flow) => balance
                    .with_flow(TrigAngle::new(flow.radians()))
                    .ok_or(CutError::NoEquilibriumAtFlow(flow))?,
                None => balance.with_least_force(&mut guess)?,
            };
            let next = heat(&cut, &element, temperatures.shear_zone);
            let changes = [
                next.shear_zone - temperatures.shear_zone,
                next.contact - temperatures.contact,
            ];
            let change = if changes[0].abs() > changes[1].abs() {
                changes[0]
            } else {
                changes[1]
            };
            if change.abs() < TOLERANCE {
                return Ok(Settled {
                    element,
                    temperatures: next,
                    friction_stress,
                    residual: change.abs(),
                });
            }
            // A swing that does not die down needs shorter steps.
            if change * last_change < -0.4 * last_change * last_change {
                share *= 0.6;
            }
            last_change = change;
            temperatures.shear_zone += share * changes[0];
            temperatures.contact += share * changes[1];
        }
        Err(CutError::NotConverged("an element's temperature"))
    }
}

fn heat(cut: &PlaneCut<'_>, element: &Element, shear_zone: f64) -> Temperatures {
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
