//! Oxley's theory with Johnson-Cook flow stress, as one equation in the shear angle.
//!
//! The balance of normal stress at the edge is a quadratic in c, and the least cutting force means
//! the weakest secondary zone. What remains is that the rake face's shear stress equals the chip's
//! strength there. docs/oxley.md has the equations.

use std::f64::consts::FRAC_PI_2;
use std::ops::RangeInclusive;

use shearplane_units::{StrainRate, Temperature};

use crate::CutError;
use crate::chip::{Chip, Interface, PlaneCut, RakeLoad, SQRT_3, ShearPlane, ShearZone};
use crate::solve::Estimate;

const LOWEST_SHEAR_ANGLE: f64 = 5.0f64.to_radians();
const LONGEST_STEP: f64 = 6.0f64.to_radians();
const SHORTEST_STEP: f64 = 0.05f64.to_radians();
const ANGLE_TOLERANCE: f64 = 1e-7;
const LARGEST_RESIDUAL: f64 = 1e-4;
/// The range of δ, the secondary zone's share of the chip's thickness.
const SECONDARY_ZONE: RangeInclusive<f64> = 0.005..=0.2;

/// How closely the inner unknowns are solved.
#[derive(Clone, Copy)]
struct Tolerance {
    kelvin: f64,
    secondary_zone: f64,
}

/// How much work a search spends on each shear angle.
#[derive(Clone, Copy)]
struct Pace {
    /// Far from the root, where most trials are, only the residual's sign counts.
    bracket: Tolerance,
    root: Tolerance,
    /// A guess of an inner unknown goes at most this many of its last steps further.
    reach: f64,
}

const QUICK: Pace = Pace {
    bracket: Tolerance {
        kelvin: 2.0,
        secondary_zone: 3e-3,
    },
    root: Tolerance {
        kelvin: 1e-4,
        secondary_zone: 1e-6,
    },
    reach: 2.0,
};
const FINE: Tolerance = Tolerance {
    kelvin: 1e-5,
    secondary_zone: 1e-6,
};
/// For a residual so steep or uneven that the quick search misses its root.
const CAREFUL: Pace = Pace {
    bracket: FINE,
    root: FINE,
    reach: 0.0,
};
/// A rough residual smaller than this is worked out again.
const DOUBTFUL_RESIDUAL: f64 = 0.02;

/// The highest shear angle at which the stresses balance. A lower root is false.
pub(crate) fn solve(cut: &PlaneCut<'_>) -> Result<Chip, CutError> {
    match solve_at(QUICK, cut) {
        Err(CutError::NotConverged(_)) => solve_at(CAREFUL, cut),
        solved => solved,
    }
}

fn solve_at(pace: Pace, cut: &PlaneCut<'_>) -> Result<Chip, CutError> {
    let mut search = Search::new(cut, pace);
    let (below, above) = search.bracket().ok_or(CutError::NoEquilibrium)?;

    let slope = (below.residual - above.residual) / (above.angle - below.angle);
    let mut angle = Estimate {
        at: below.angle + below.residual / slope,
        slope,
    };
    let found = angle.find_root((below.angle, above.angle), ANGLE_TOLERANCE, |angle| {
        let (chip, pressure_fall) = search.chip_at(angle, pace.root);
        (-chip.residual, (chip, pressure_fall))
    });
    let (chip, pressure_fall) = found.state;

    // c is proportional to C₀, and a zone of negative thickness is no solution.
    if pressure_fall <= 0.0 || chip.load.friction <= LARGEST_RESIDUAL {
        Err(CutError::NoEquilibrium)
    } else if chip.residual.abs() <= LARGEST_RESIDUAL {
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

/// One solve. Each inner unknown starts from its values at the last shear angles.
struct Search<'a> {
    cut: &'a PlaneCut<'a>,
    pace: Pace,
    zone_temperature: Estimate,
    chip_temperature: Estimate,
    secondary_zone: Estimate,
    /// The last shear angle tried.
    angle: f64,
    /// The one before it, with the three inner unknowns there.
    earlier: Option<(f64, [f64; 3])>,
}

impl<'a> Search<'a> {
    fn new(cut: &'a PlaneCut<'a>, pace: Pace) -> Self {
        let zone_temperature = ShearZone::first_guess(cut);
        let secondary_zone = Estimate {
            at: 0.05,
            slope: 3.0,
        };
        Self {
            cut,
            pace,
            zone_temperature,
            chip_temperature: zone_temperature,
            secondary_zone,
            angle: f64::NAN,
            earlier: None,
        }
    }

    /// Moves the guesses of the inner unknowns along the line through their last two values.
    fn anticipate(&mut self, angle: f64) {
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
            let reach = (angle - self.angle) / (self.angle - earlier_angle);
            for (unknown, earlier) in unknowns.into_iter().zip(earlier) {
                *unknown += reach.clamp(-self.pace.reach, self.pace.reach) * (*unknown - earlier);
            }
        }
        self.earlier = self.angle.is_finite().then_some(last);
        self.angle = angle;
    }

    fn trial(&mut self, angle: f64) -> Trial {
        let mut residual = self.chip_at(angle, self.pace.bracket).0.residual;
        if residual.abs() < DOUBTFUL_RESIDUAL {
            residual = self.chip_at(angle, self.pace.root).0.residual;
        }
        Trial { angle, residual }
    }

    /// Walks down from the frictionless shear angle to the first change of sign.
    fn bracket(&mut self) -> Option<(Trial, Trial)> {
        // Within 2° above the angle at which friction vanishes, where the residual is negative.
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
            if (above.residual > before.residual && !rising) || (at_the_end && rising) {
                let high = if rising { above } else { before };
                if let Some(peak) = self.positive_between(next.angle, high.angle) {
                    return Some((peak, high));
                }
            }

            // A little past the secant's root, so that the next trial brackets it.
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

    /// Looks by golden section for a peak that rose through zero between two trials.
    fn positive_between(&mut self, mut low: f64, mut high: f64) -> Option<Trial> {
        const GOLDEN: f64 = 0.381_966_011_250_105;
        // The residual's curvature stays far below this, per square radian.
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

    /// The chip at this shear angle, and c. The residual is the rake face's shear stress less the
    /// chip's strength, over the shear zone's flow stress.
    fn chip_at(&mut self, shear_angle: f64, tolerance: Tolerance) -> (Chip, f64) {
        self.anticipate(shear_angle);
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
        // Without hardening C₀ has no bound; the zone is still no thinner than this.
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

    /// The least shear flow stress of the chip at the rake face over δ, and the temperature there.
    fn weakest_secondary_zone(
        &mut self,
        plane: &ShearPlane,
        load: &RakeLoad,
        interface: &Interface,
        tolerance: f64,
    ) -> (f64, f64) {
        let cut = self.cut;
        let law = cut.material.johnson_cook();
        let strain_by_share = 0.5 * load.contact / plane.chip_ratio;
        let rate_by_share = cut.speed / (SQRT_3 * plane.chip_ratio.powi(2) * cut.thickness);

        // Returns d ln k/d ln δ, then k and the temperature.
        let at = |share: f64| {
            let rise = interface.rise * (-interface.decay * share).exp();
            let temperature = Temperature::from_celsius(interface.entry + rise);
            let rubbed = strain_by_share / share;
            let hardened = law.hardened((plane.shear_strain + rubbed) / SQRT_3);
            let rate_factor = law.rate_factor(StrainRate::from_per_second(rate_by_share / share));
            let thermal_factor = law.thermal_factor(temperature);
            let strength = hardened.mpa() * rate_factor * thermal_factor / SQRT_3;

            let hardening =
                law.hardening_exponent() * (1.0 - law.yield_stress() / hardened) * rubbed
                    / (plane.shear_strain + rubbed);
            let quickening = if rate_factor > 1.0 {
                law.rate_sensitivity() / rate_factor
            } else {
                0.0
            };
            let warmth = (temperature - law.reference_temperature())
                .celsius()
                .max(1e-9);
            let cooling =
                law.softening_exponent() * (1.0 - thermal_factor) * rise * interface.decay * share
                    / warmth;
            (
                cooling - thermal_factor * (hardening + quickening),
                (strength, temperature.celsius()),
            )
        };

        let (thinnest, thickest) = SECONDARY_ZONE.into_inner();
        // Past δ = 1/decay the cooling fades again, and the thick end can be a second minimum.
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
    let sin = plane.past_rake.sin;
    let cos = plane.past_rake.cos;
    let normal = cos + free_surface * sin;
    let square = 4.0 / 3.0 - sin * sin;
    let half_linear = free_surface + at_edge / 3.0 - normal * sin;
    let constant = free_surface * at_edge - normal * normal;
    (half_linear - (half_linear * half_linear - square * constant).sqrt()) / square
}
