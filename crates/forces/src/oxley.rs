//! Oxley's theory with Johnson-Cook flow stress, as one equation in the shear angle.
//!
//! The balance of normal stress at the edge is a quadratic in c, and the minimum cutting force
//! corresponds to the weakest secondary shear zone. One equation remains: the shear stress on the
//! rake face equals the chip's shear flow stress there. docs/oxley.md has the equations.

use std::f64::consts::FRAC_PI_2;
use std::ops::RangeInclusive;

use shearplane_units::{StrainRate, Temperature};

use crate::CutError;
use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, SQRT_3, ShearPlane, ShearZone};
use crate::solve::Estimate;

/// The lower bound of the search for the shear angle, in radians.
const LOWEST_SHEAR_ANGLE: f64 = 5.0f64.to_radians();
/// The largest step of the bracketing search, in radians.
const LONGEST_STEP: f64 = 6.0f64.to_radians();
/// The smallest step of the bracketing search, in radians.
const SHORTEST_STEP: f64 = 0.05f64.to_radians();
/// Tolerance on the shear angle, in radians.
const ANGLE_TOLERANCE: f64 = 1e-7;
/// The largest residual of an accepted solution, as a fraction of the shear flow stress.
const MAX_RESIDUAL: f64 = 1e-4;
/// The range of δ, the thickness of the secondary shear zone as a fraction of the chip thickness.
const SECONDARY_ZONE: RangeInclusive<f64> = 0.005..=0.2;

/// The tolerances of the inner unknowns: the temperatures and δ.
#[derive(Clone, Copy)]
struct Tolerance {
    kelvin: f64,
    secondary_zone: f64,
}

/// The settings that trade the speed of a search against its robustness.
#[derive(Clone, Copy)]
struct Settings {
    /// The tolerances while bracketing. Most trials are far from the root, where only the
    /// residual's sign matters.
    bracket: Tolerance,
    /// The tolerances near the root.
    root: Tolerance,
    /// The limit on extrapolating the guess of an inner unknown, as a multiple of its last change.
    max_extrapolation: f64,
}

/// The settings that are tried first.
const QUICK: Settings = Settings {
    bracket: Tolerance {
        kelvin: 2.0,
        secondary_zone: 3e-3,
    },
    root: Tolerance {
        kelvin: 1e-4,
        secondary_zone: 1e-6,
    },
    max_extrapolation: 2.0,
};
const FINE: Tolerance = Tolerance {
    kelvin: 1e-5,
    secondary_zone: 1e-6,
};
/// The fallback settings, for a residual so steep or uneven that the quick search misses its root.
const CAREFUL: Settings = Settings {
    bracket: FINE,
    root: FINE,
    max_extrapolation: 0.0,
};
/// A residual below this magnitude is recomputed at the root tolerances, as its sign is in doubt.
const DOUBTFUL_RESIDUAL: f64 = 0.02;

/// Solves the chip at the highest shear angle at which the stresses balance. A lower root is
/// spurious.
pub(crate) fn solve(cut: &PlaneCut<'_>) -> Result<Chip, CutError> {
    match solve_at(QUICK, cut) {
        Err(CutError::NotConverged(_)) => solve_at(CAREFUL, cut),
        solved => solved,
    }
}

fn solve_at(settings: Settings, cut: &PlaneCut<'_>) -> Result<Chip, CutError> {
    let mut search = Search::new(cut, settings);
    let (below, above) = search.bracket().ok_or(CutError::NoEquilibrium)?;

    let slope = (below.residual - above.residual) / (above.angle - below.angle);
    let mut angle = Estimate {
        at: below.angle + below.residual / slope,
        slope,
    };
    let found = angle.find_root((below.angle, above.angle), ANGLE_TOLERANCE, |angle| {
        let (chip, pressure_fall) = search.chip_at(angle, settings.root);
        (-chip.residual, (chip, pressure_fall))
    });
    let (chip, pressure_fall) = found.state;

    // c is proportional to C₀, and a zone of negative thickness is no solution.
    if pressure_fall <= 0.0 || chip.load.friction <= MAX_RESIDUAL {
        Err(CutError::NoEquilibrium)
    } else if chip.residual.abs() <= MAX_RESIDUAL {
        Ok(chip)
    } else {
        Err(CutError::NotConverged("Oxley's shear angle"))
    }
}

#[derive(Clone, Copy)]
struct Trial {
    angle: f64,
    residual: f64,
}

/// The state of one solution. Each inner unknown is warm-started from its values at the last two
/// shear angles.
struct Search<'a> {
    cut: &'a PlaneCut<'a>,
    settings: Settings,
    zone_temperature: Estimate,
    chip_temperature: Estimate,
    secondary_zone: Estimate,
    /// The last shear angle tried.
    angle: f64,
    /// The shear angle before the last, with the three inner unknowns there.
    earlier: Option<(f64, [f64; 3])>,
}

impl<'a> Search<'a> {
    fn new(cut: &'a PlaneCut<'a>, settings: Settings) -> Self {
        let zone_temperature = ShearZone::first_guess(cut);
        let secondary_zone = Estimate {
            at: 0.05,
            slope: 3.0,
        };
        Self {
            cut,
            settings,
            zone_temperature,
            chip_temperature: zone_temperature,
            secondary_zone,
            angle: f64::NAN,
            earlier: None,
        }
    }

    /// Extrapolates the guesses of the inner unknowns linearly from their last two values.
    fn extrapolate_guesses(&mut self, angle: f64) {
        if angle == self.angle {
            return;
        }
        let unknowns = [
            &mut self.zone_temperature.at,
            &mut self.chip_temperature.at,
            &mut self.secondary_zone.at,
        ];
        let last = (self.angle, unknowns.each_ref().map(|unknown| **unknown));

        if let Some((earlier_angle, earlier)) = self.earlier {
            let step_ratio = (angle - self.angle) / (self.angle - earlier_angle);
            for (unknown, earlier) in unknowns.into_iter().zip(earlier) {
                *unknown += step_ratio.clamp(
                    -self.settings.max_extrapolation,
                    self.settings.max_extrapolation,
                ) * (*unknown - earlier);
            }
        }
        self.earlier = self.angle.is_finite().then_some(last);
        self.angle = angle;
    }

    fn trial(&mut self, angle: f64) -> Trial {
        let mut residual = self.chip_at(angle, self.settings.bracket).0.residual;
        if residual.abs() < DOUBTFUL_RESIDUAL {
            residual = self.chip_at(angle, self.settings.root).0.residual;
        }
        Trial { angle, residual }
    }

    /// Brackets the root by stepping down from the frictionless shear angle to the first sign
    /// change.
    fn bracket(&mut self) -> Option<(Trial, Trial)> {
        // This estimate lies within 2° above the shear angle at which friction vanishes, where the
        // residual is negative.
        let frictionless = 40.0f64.to_radians()
            + 0.8 * self.cut.rake.radians
            + 0.25 * self.cut.rake.radians.max(0.0).powi(2);
        if frictionless <= LOWEST_SHEAR_ANGLE {
            return None;
        }

        let mut above = self.trial(frictionless);
        let mut before = above;
        let mut step = LONGEST_STEP;
        while above.angle > LOWEST_SHEAR_ANGLE && above.residual < 0.0 {
            let next = self.trial((above.angle - step).max(LOWEST_SHEAR_ANGLE));
            if next.residual >= 0.0 {
                return Some((next, above));
            }

            let rising = next.residual > above.residual;
            let at_the_end = next.angle == LOWEST_SHEAR_ANGLE;
            // The residual may have peaked above zero between two negative trials.
            if (above.residual > before.residual && !rising) || (at_the_end && rising) {
                let high = if rising { above } else { before };
                if let Some(peak) = self.positive_between(next.angle, high.angle) {
                    return Some((peak, high));
                }
            }

            // Step a little past the secant's root, so that the next trial brackets the root.
            let to_root =
                (above.angle - next.angle) * next.residual / (above.residual - next.residual);
            step = if rising {
                (1.3 * to_root).clamp(SHORTEST_STEP, LONGEST_STEP)
            } else {
                LONGEST_STEP
            };
            before = above;
            above = next;
        }
        None
    }

    /// Searches by golden section for a positive residual between two trials with negative
    /// residuals.
    fn positive_between(&mut self, mut low: f64, mut high: f64) -> Option<Trial> {
        const GOLDEN: f64 = 0.381_966_011_250_105;
        // An upper bound on the residual's curvature, per square radian, with a wide margin.
        const SHARPEST_PEAK: f64 = 50.0;
        let mut best = self.trial(high - GOLDEN * (high - low));
        while best.residual < 0.0 {
            if high - low < 1e-4 || best.residual < -SHARPEST_PEAK * (high - low).powi(2) {
                return None;
            }
            let other = self.trial(low + high - best.angle);
            let worse = if other.residual > best.residual {
                std::mem::replace(&mut best, other)
            } else {
                other
            };
            if worse.angle < best.angle {
                low = worse.angle;
            } else {
                high = worse.angle;
            }
        }
        Some(best)
    }

    /// The chip at this shear angle, and the pressure fall c. The residual is the shear stress on
    /// the rake face less the chip's shear flow stress, divided by the primary shear zone's flow
    /// stress.
    fn chip_at(&mut self, shear_angle: f64, tolerance: Tolerance) -> (Chip, f64) {
        self.extrapolate_guesses(shear_angle);
        let cut = self.cut;
        let law = cut.material.johnson_cook();
        let plane = ShearPlane::new(shear_angle, cut.rake);
        let free_surface = 1.0 + FRAC_PI_2 - 2.0 * shear_angle;
        let pressure_fall = pressure_fall(
            &plane,
            free_surface,
            1.0 + FRAC_PI_2 - 2.0 * cut.rake.radians,
        );
        let load = RakeLoad::new(&plane, free_surface - pressure_fall, pressure_fall);

        let hardened = law.hardened(plane.middle_strain());
        let hardening_index = law.hardening_exponent() * (1.0 - law.yield_stress() / hardened);
        // Without strain hardening C₀ is unbounded, so the cap keeps the zone's thickness finite.
        let strain_rate_constant = (pressure_fall / hardening_index).min(1e4);
        let zone = ShearZone::solve(
            cut,
            &plane,
            hardened.mpa(),
            strain_rate_constant,
            &mut self.zone_temperature,
            tolerance.kelvin,
        );

        let interface = Interface::solve(
            cut,
            &plane,
            &zone,
            &load,
            &mut self.chip_temperature,
            tolerance.kelvin,
        );
        let (strength, interface_temperature) =
            self.weakest_secondary_zone(&plane, &load, &interface, tolerance.secondary_zone);
        let residual = load.friction / load.contact - strength / zone.stress;
        (
            Chip {
                rake: cut.rake,
                plane,
                zone,
                load,
                interface_temperature,
                residual,
            },
            pressure_fall,
        )
    }

    /// The chip's shear flow stress at the rake face, minimised over δ, and the temperature there.
    fn weakest_secondary_zone(
        &mut self,
        plane: &ShearPlane,
        load: &RakeLoad,
        interface: &Interface,
        tolerance: f64,
    ) -> (f64, f64) {
        let cut = self.cut;
        let law = cut.material.johnson_cook();
        let strain_times_delta = 0.5 * load.contact / plane.chip_ratio;
        let rate_times_delta = cut.speed / (SQRT_3 * plane.chip_ratio.powi(2) * cut.thickness);

        // The closure returns d ln k/d ln δ times the thermal factor, then k and the temperature.
        let at = |delta: f64| {
            let rise = interface.rise * (-interface.decay * delta).exp();
            let temperature = Temperature::from_celsius(interface.entry + rise);
            let interface_strain = strain_times_delta / delta;
            let hardened = law.hardened((plane.shear_strain + interface_strain) / SQRT_3);
            let rate_factor =
                law.rate_factor(StrainRate::from_per_second(rate_times_delta / delta));
            let thermal_factor = law.thermal_factor(temperature);
            let strength = hardened.mpa() * rate_factor * thermal_factor / SQRT_3;

            let hardening =
                law.hardening_exponent() * (1.0 - law.yield_stress() / hardened) * interface_strain
                    / (plane.shear_strain + interface_strain);
            let rate_hardening = if rate_factor > 1.0 {
                law.rate_sensitivity() / rate_factor
            } else {
                0.0
            };
            let above_reference = (temperature - law.reference_temperature())
                .celsius()
                .max(1e-9);
            let cooling =
                law.softening_exponent() * (1.0 - thermal_factor) * rise * interface.decay * delta
                    / above_reference;
            (
                cooling - thermal_factor * (hardening + rate_hardening),
                (strength, temperature.celsius()),
            )
        };

        let (thinnest, thickest) = SECONDARY_ZONE.into_inner();
        // Past δ = 1/decay the cooling term falls again, so the largest δ can be a second minimum.
        let turning_point = (1.0 / interface.decay).clamp(thinnest, thickest);
        let inner = self
            .secondary_zone
            .find_root((thinnest, turning_point), tolerance, at)
            .state;
        if turning_point < thickest {
            let (_, thick) = at(thickest);
            if thick.0 < inner.0 {
                return thick;
            }
        }
        inner
    }
}

/// The c that makes the mean normal stress on the rake face equal that of the slip-line field at
/// the edge: (cos ψ + (A − c) sin ψ)² = (A − 2c/3)(B − 2c), with ψ = φ − γ.
fn pressure_fall(plane: &ShearPlane, free_surface: f64, at_edge: f64) -> f64 {
    let sin = plane.minus_rake.sin;
    let cos = plane.minus_rake.cos;
    let normal = cos + free_surface * sin;
    let square = 4.0 / 3.0 - sin * sin;
    let half_linear = free_surface + at_edge / 3.0 - normal * sin;
    let constant = free_surface * at_edge - normal * normal;
    (half_linear - (half_linear * half_linear - square * constant).sqrt()) / square
}
