//! Oxley's equations as docs/oxley.md prints them, by nested bisection and with no shortcut.
//!
//! This solver is the oracle of a property test, and the benchmarks time it beside the real solver.
//! Units are SI.

use std::f64::consts::FRAC_PI_2;

use shearplane_forces::materials::Material;
use shearplane_forces::units::{StrainRate, Temperature};

/// A cut one metre wide, with the workpiece at 25 °C.
pub(crate) struct PlainCut<'a> {
    pub(crate) material: &'a Material,
    pub(crate) speed: f64,
    pub(crate) thickness: f64,
    pub(crate) rake: f64,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct PlainChip {
    pub(crate) shear_angle: f64,
    pub(crate) cutting_force: f64,
    pub(crate) feed_force: f64,
    pub(crate) interface_temperature: f64,
    /// The residual of equation (1): the rake face's shear stress less the chip's shear flow
    /// stress.
    residual: f64,
    /// The pressure fall c, which is proportional to C₀.
    pub(crate) pressure_fall: f64,
}

const WORK_TEMPERATURE: f64 = 25.0;

/// Bisects for the root of a function that is negative at one end and positive at the other.
fn bisect(mut negative: f64, mut positive: f64, function: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..32 {
        let middle = 0.5 * (negative + positive);
        *(if function(middle) < 0.0 {
            &mut negative
        } else {
            &mut positive
        }) = middle;
    }
    0.5 * (negative + positive)
}

impl PlainCut<'_> {
    /// Solves equation (3) for the secondary zone thickness δ that minimises the cutting force.
    pub(crate) fn solve(&self) -> Option<PlainChip> {
        let force = |delta| {
            self.balanced(delta)
                .map_or(f64::INFINITY, |chip| chip.cutting_force)
        };
        let node = |index: i32| 0.005 * 40f64.powf(f64::from(index.clamp(0, 12)) / 12.0);
        let grid = (0..=12).map(|index| (index, force(node(index))));
        let (least, _) = grid.min_by(|one, other| one.1.total_cmp(&other.1))?;
        let (mut low, mut best, mut high) = (node(least - 1), node(least), node(least + 1));
        for _ in 0..10 {
            let (thinner, thicker, here) = (0.5 * (low + best), 0.5 * (best + high), force(best));
            (low, best, high) = if force(thinner) < here {
                (low, thinner, best)
            } else if force(thicker) < here {
                (best, thicker, high)
            } else {
                (thinner, best, thicker)
            };
        }
        self.balanced(best)
    }

    /// Equation (1): the highest shear angle above 5° at which the rake face is in balance.
    fn balanced(&self, delta: f64) -> Option<PlainChip> {
        let residual = |angle| self.chip(angle, delta).map_or(-1.0, |chip| chip.residual);
        let mut angles = (5..=70)
            .rev()
            .map(|degrees| f64::from(degrees).to_radians());
        let below = angles.find(|angle| residual(*angle) > 0.0)?;
        self.chip(bisect(below + 1f64.to_radians(), below, residual), delta)
    }

    /// The chip at this shear angle and δ, if the normal stresses balance and the friction is
    /// positive.
    fn chip(&self, shear: f64, delta: f64) -> Option<PlainChip> {
        let Self {
            material,
            speed,
            thickness,
            rake,
        } = *self;
        let (law, root_3, celsius) = (
            material.johnson_cook(),
            3f64.sqrt(),
            Temperature::from_celsius,
        );
        let strength = |strain, rate, at| {
            1e6 * material
                .flow_stress(strain, StrainRate::from_per_second(rate), celsius(at))
                .mpa()
                / root_3
        };
        let heat_flow = |at| {
            material.density().kg_per_m3()
                * speed
                * thickness
                * material.specific_heat(celsius(at)).j_per_kg_k()
        };
        let thermal_number = |at| heat_flow(at) / material.conductivity(celsius(at)).w_per_m_k();

        let length = thickness / shear.sin();
        let chip_thickness = length * (shear - rake).cos();
        let shear_speed = speed * rake.cos() / (shear - rake).cos();
        let chip_speed = speed * thickness / chip_thickness;
        let half_strain = rake.cos() / (2.0 * shear.sin() * (shear - rake).cos());

        // θ, λ and the contact length, from the fall of pressure c. Equation (2) fixes c.
        let resultant = |fall: f64| {
            let theta = (1.0 + FRAC_PI_2 - 2.0 * shear - fall).atan();
            let lambda = theta - shear + rake;
            (
                theta,
                lambda,
                length * theta.sin() / lambda.cos() * (1.0 + fall / (3.0 * theta.tan())),
            )
        };
        let excess_pressure = |fall| {
            let (theta, lambda, contact) = resultant(fall);
            length * lambda.cos() / (theta.cos() * contact)
                - (1.0 + FRAC_PI_2 - 2.0 * rake - 2.0 * fall)
        };
        let fall = bisect(0.0, 1.0 + FRAC_PI_2 - 2.0 * shear, excess_pressure);
        let (theta, lambda, contact) = resultant(fall);
        if excess_pressure(fall).abs() > 1e-6 || lambda <= 0.0 {
            return None;
        }

        let strain = half_strain / root_3;
        let hardening =
            law.hardening_exponent() * (1.0 - law.yield_stress() / law.hardened(strain));
        let rate = fall / hardening * shear_speed / (root_3 * length);
        let zone_rise = |at| {
            let number = thermal_number(at) * shear.tan();
            let into_work = if number <= 10.0 {
                0.5 - 0.35 * number.log10()
            } else {
                0.3 - 0.15 * number.log10()
            };
            (1.0 - into_work.clamp(0.0, 1.0)) * strength(strain, rate, at) * length * shear_speed
                / heat_flow(at)
        };
        let melting = law.melting_temperature().celsius();
        let zone = bisect(WORK_TEMPERATURE, melting, |at| {
            at - WORK_TEMPERATURE - 0.9 * zone_rise(at)
        });
        let force = strength(strain, rate, zone) * length / theta.cos();

        let (friction, entry) = (force * lambda.sin(), WORK_TEMPERATURE + zone_rise(zone));
        let chip = bisect(entry, entry + 1e4, |at| {
            at - entry - friction * chip_speed / heat_flow(at)
        });
        let steepness = (thermal_number(chip) * chip_thickness / contact).sqrt();
        let interface =
            entry + 0.9 * (chip - entry) * steepness * 10f64.powf(0.06 - 0.195 * delta * steepness);
        let layer = delta * chip_thickness;
        let chip_strain = (2.0 * half_strain + contact / (2.0 * layer)) / root_3;
        Some(PlainChip {
            shear_angle: shear,
            cutting_force: force * (theta - shear).cos(),
            feed_force: force * (theta - shear).sin(),
            interface_temperature: interface,
            pressure_fall: fall,
            residual: friction / contact
                - strength(chip_strain, chip_speed / (root_3 * layer), interface),
        })
    }
}
