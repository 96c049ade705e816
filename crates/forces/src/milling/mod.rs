//! Milling forces over a revolution, from a material or from six measured coefficients.
//!
//! ```
//! use shearplane_forces::geometry::{Cutter, Direction, MillEngagement, Tool};
//! use shearplane_forces::units::{Angle, Length, Speed};
//! use shearplane_forces::{materials::Material, milling};
//!
//! let mm = Length::from_mm;
//! let cutter = Cutter::new(mm(12.0), 4, Angle::from_degrees(30.0))?;
//! let cut = MillEngagement::new(cutter, mm(0.05), mm(6.0), mm(3.0), Direction::Down)?;
//! let result = milling::predict(&cut, Speed::from_m_per_min(150.0), &Tool::DEFAULT, Material::built_in("c45")?)?;
//! assert!(result.peak_force > result.mean.normal);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod law;
mod pass;

use std::f64::consts::TAU;

use law::{Law, Load};
use pass::{Pass, STEPS};
use shearplane_geometry::{MillEngagement, Tool};
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{
    Angle, Force, ForcePerLength, Length, Power, RemovalRate, Speed, Stress, Torque,
};

use crate::conditions::check_speed;
use crate::{Assessment, CutError, Warning};

/// With runout, a tooth's radius changes along the helix. One slab spans at most this lag, in degrees.
const SLAB_LAG: f64 = 15.0;
const MAX_SLABS: f64 = 24.0;
/// A material is backed by steady cuts. Milling adds these errors in cutting force and thrust, in
/// quadrature. Assumed.
const MILLING_ERROR: (f64, f64) = (0.15, 0.25);

/// A force on a milling cutter.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct MillForces {
    /// Positive against the feed.
    pub feed: Force,
    /// Across the feed, positive towards the side where the teeth enter a slot.
    pub normal: Force,
    /// Positive when it pulls the cutter towards its tip.
    pub axial: Force,
}

impl MillForces {
    /// The feed, normal and axial force, in that order.
    pub const fn components(self) -> [Force; 3] {
        [self.feed, self.normal, self.axial]
    }

    /// The size of the resultant.
    pub fn resultant(self) -> Force {
        Force::from_newtons(
            self.components()
                .iter()
                .map(|force| force.newtons().powi(2))
                .sum::<f64>()
                .sqrt(),
        )
    }
}

/// The cutter at one angle of its rotation.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Instant {
    /// The angle of the first tooth's tip.
    pub angle: Angle,
    /// The force of all teeth.
    pub forces: MillForces,
    /// The torque of all teeth.
    pub torque: Torque,
    /// The thickness at the first tooth's tip.
    pub thickness: Length,
    /// Whether that tip touches the work but makes no chip.
    pub ploughing: bool,
}

/// How much of the cut goes on ploughing. Each is a share.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct PloughingShare {
    /// Of the arc in contact, in which a tooth makes no chip.
    pub arc: f64,
    /// Of the energy, spent in that part of the arc.
    pub energy: f64,
    /// Of the energy, spent by the rounded edge and the flank over the whole arc.
    pub edge_energy: f64,
}

/// One revolution of a milling cutter.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Revolution {
    /// The mean force.
    pub mean: MillForces,
    /// The largest resultant.
    pub peak_force: Force,
    /// The mean torque.
    pub mean_torque: Torque,
    /// The largest torque.
    pub peak_torque: Torque,
    /// The mean power.
    pub power: Power,
    /// The largest power.
    pub peak_power: Power,
    /// The volume removed in unit time.
    pub removal_rate: RemovalRate,
    /// The largest thickness, runout included.
    pub max_thickness: Length,
    /// The coefficients given, or the straight lines that best fit the predicted forces over the arc.
    pub coefficients: MillingCoefficients,
    /// From a material only.
    pub ploughing: Option<PloughingShare>,
    /// From a material only, at the mean thickness.
    pub assessment: Option<Assessment>,
    /// At each whole degree.
    pub instants: Vec<Instant>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

/// Predicts the forces from the material. The tool gives the normal rake and the edge; the cutter's
/// helix takes the place of its inclination.
///
/// A slice ploughs while it is too thin for a chip, and then cuts as an oblique element of
/// [`crate::Model::Auto`]. The chip fades in, so the force has no jump.
pub fn predict(
    cut: &MillEngagement,
    speed: Speed,
    tool: &Tool,
    material: &Material,
) -> Result<Revolution, CutError> {
    let (tool, speed) = (
        tool.with_inclination(cut.cutter().helix())?,
        check_speed(speed)?,
    );
    let law = Law::predicted(
        material,
        tool,
        speed,
        cut.feed_per_tooth() * cut.thinning() + cut.cutter().runout(),
    )?;
    let typical = law::slice(material, tool, speed, cut.mean_thickness())?;
    let mut revolution = Passes::new(cut, &law).revolution(speed)?;
    let rubs = revolution
        .ploughing
        .is_some_and(|share| share.edge_energy > 0.5)
        || revolution.max_thickness < tool.edge_radius();
    revolution.warnings.extend(
        rubs.then_some(Warning::ToothRubs)
            .into_iter()
            .chain(typical.warnings),
    );
    let assessment = typical.assessment.map(|steady| Assessment {
        cutting_error: steady.cutting_error.hypot(MILLING_ERROR.0),
        thrust_error: steady.thrust_error.hypot(MILLING_ERROR.1),
        ..steady
    });
    Ok(Revolution {
        assessment,
        ..revolution
    })
}

/// The plain linear model.
pub fn linear(
    cut: &MillEngagement,
    speed: Speed,
    coefficients: MillingCoefficients,
) -> Result<Revolution, CutError> {
    Passes::new(cut, &Law::Linear(coefficients)).revolution(check_speed(speed)?)
}

/// The mean force of the linear model, which needs no speed.
pub fn linear_mean(cut: &MillEngagement, coefficients: MillingCoefficients) -> MillForces {
    forces(Passes::new(cut, &Law::Linear(coefficients)).mean())
}

fn forces(sum: pass::Forces) -> MillForces {
    let [feed, normal, axial] = [sum.x, sum.y, sum.z].map(Force::from_newtons);
    MillForces {
        feed,
        normal,
        axial,
    }
}

/// Every tooth's pass in every axial slab. A cutter that runs true needs just one.
struct Passes<'a> {
    cut: &'a MillEngagement,
    law: &'a Law,
    angles: Vec<(f64, f64)>,
    slabs: usize,
    passes: Vec<Pass>,
}

impl<'a> Passes<'a> {
    fn new(cut: &'a MillEngagement, law: &'a Law) -> Self {
        let (cutter, (entry, exit)) = (cut.cutter(), cut.arc());
        let (entry, step) = (entry.radians(), (exit - entry).radians() / STEPS as f64);
        let angles: Vec<_> = (0..=STEPS)
            .map(|node| (entry + step * node as f64).sin_cos())
            .collect();
        if cutter.runout() == Length::ZERO {
            let passes = vec![Pass::new(entry, step, &angles, law, |sin| {
                cut.feed_per_tooth().mm() * sin
            })];
            return Self {
                cut,
                law,
                angles,
                slabs: 1,
                passes,
            };
        }
        let slabs = (cutter.lag(cut.depth()).degrees() / SLAB_LAG)
            .ceil()
            .clamp(1.0, MAX_SLABS) as usize;
        let mut passes = Vec::new();
        for slab in 0..slabs {
            let offsets = cutter.offsets(cut.depth() * ((slab as f64 + 0.5) / slabs as f64));
            let thickness = |tooth, sin| {
                MillEngagement::thickness(&offsets, tooth, cut.feed_per_tooth() * sin).mm()
            };
            passes
                .extend((0..cutter.teeth()).map(|tooth| {
                    Pass::new(entry, step, &angles, law, |sin| thickness(tooth, sin))
                }));
        }
        Self {
            cut,
            law,
            angles,
            slabs,
            passes,
        }
    }

    fn mean(&self) -> pass::Forces {
        let per_pass =
            self.passes.iter().map(Pass::total).sum::<pass::Forces>() / self.passes.len() as f64;
        per_pass * (self.cut.cutter().teeth() as f64 * self.cut.depth().mm() / TAU)
    }

    /// All teeth's forces when the first tooth's tip is at this angle. `span` is one slab's lag.
    fn at(&self, angle: f64, span: f64) -> pass::Forces {
        let teeth = self.cut.cutter().teeth();
        let places = (0..self.slabs).flat_map(|slab| {
            (0..teeth)
                .map(move |tooth| angle + TAU * tooth as f64 / teeth as f64 - span * slab as f64)
        });
        let sum: pass::Forces = places
            .zip(self.passes.iter().cycle())
            .map(|(lead, pass)| pass.mean_over(lead, span))
            .sum();
        sum * (self.cut.depth().mm() / self.slabs as f64)
    }

    fn coefficients(&self) -> Result<MillingCoefficients, CutError> {
        if let Law::Linear(given) = self.law {
            return Ok(*given);
        }
        let thicknesses = || {
            self.angles
                .windows(2)
                .map(|ends| 0.5 * (ends[0].0 + ends[1].0) * self.cut.feed_per_tooth().mm())
        };
        let mean = thicknesses().sum::<f64>() / STEPS as f64;
        let slope = thicknesses()
            .map(|thickness| self.law.at(thickness).0 * (thickness - mean))
            .sum::<Load>()
            / thicknesses()
                .map(|thickness| (thickness - mean).powi(2))
                .sum::<f64>();
        let intercept = thicknesses()
            .map(|thickness| self.law.at(thickness).0)
            .sum::<Load>()
            / STEPS as f64
            - slope * mean;
        Ok(MillingCoefficients::new(
            <[f64; 3]>::from(slope).map(Stress::from_mpa),
            <[f64; 3]>::from(intercept).map(ForcePerLength::from_n_per_mm),
        )?)
    }

    fn revolution(&self, speed: Speed) -> Result<Revolution, CutError> {
        let (cut, cutter, (entry, exit)) = (self.cut, self.cut.cutter(), self.cut.arc());
        let (lag, radius, tip) = (
            cutter.lag(cut.depth()).radians(),
            cutter.diameter() * 0.5,
            cutter.offsets(Length::ZERO),
        );
        let span = lag / self.slabs as f64;
        let instant = |degrees: i32| {
            let angle = Angle::from_degrees(f64::from(degrees));
            let (sum, engaged) = (
                self.at(angle.radians(), span),
                (entry.degrees() - 1e-9..=exit.degrees() + 1e-9).contains(&angle.degrees()),
            );
            let thickness = engaged.then(|| {
                MillEngagement::thickness(&tip, 0, cut.feed_per_tooth() * angle.radians().sin())
                    .mm()
            });
            Instant {
                angle,
                forces: forces(sum),
                torque: Force::from_newtons(sum.w) * radius,
                thickness: Length::from_mm(thickness.unwrap_or(0.0).max(0.0)),
                ploughing: thickness
                    .zip(self.law.thinnest_chip())
                    .is_some_and(|(thickness, thinnest)| (0.0..thinnest).contains(&thickness)),
            }
        };
        let instants: Vec<Instant> = (0..360).map(instant).collect();

        // The force has corners where either end of a tooth enters or leaves, seldom at a whole degree.
        let corners = [entry, exit]
            .into_iter()
            .flat_map(|end| [end.radians(), end.radians() + lag]);
        let teeth = if self.passes.len() == 1 {
            1
        } else {
            cutter.teeth()
        };
        let corners: Vec<_> = corners
            .flat_map(|corner| {
                (0..teeth)
                    .map(move |tooth| self.at(corner - TAU * tooth as f64 / teeth as f64, span))
            })
            .collect();
        let resultants = instants
            .iter()
            .map(|instant| instant.forces)
            .chain(corners.iter().copied().map(forces))
            .map(|forces| forces.resultant().newtons());
        let tangentials = instants
            .iter()
            .map(|instant| 1000.0 * instant.torque.newton_metres() / radius.mm())
            .chain(corners.iter().map(|sum| sum.w));
        let peak_tangential = Force::from_newtons(tangentials.fold(f64::NEG_INFINITY, f64::max));

        let (mean, sum) = (self.mean(), |of: fn(&Pass) -> f64| {
            self.passes.iter().map(of).sum::<f64>()
        });
        let work = sum(|pass| pass.total().w);
        let ploughing = self.law.thinnest_chip().map(|_| PloughingShare {
            arc: sum(|pass| pass.ploughing) / sum(|pass| pass.touching),
            energy: sum(|pass| pass.ploughing_work) / work,
            edge_energy: sum(|pass| pass.edge_work) / work,
        });
        let idle_tooth = self.passes.iter().any(|pass| pass.thickest <= 0.0);
        Ok(Revolution {
            mean: forces(mean),
            peak_force: Force::from_newtons(resultants.fold(0.0, f64::max)),
            mean_torque: Force::from_newtons(mean.w) * radius,
            peak_torque: peak_tangential * radius,
            power: Force::from_newtons(mean.w) * speed,
            peak_power: peak_tangential * speed,
            removal_rate: cut.mean_section() * speed,
            max_thickness: Length::from_mm(
                self.passes
                    .iter()
                    .map(|pass| pass.thickest)
                    .fold((cut.feed_per_tooth() * cut.thinning()).mm(), f64::max),
            ),
            coefficients: self.coefficients()?,
            ploughing,
            assessment: None,
            instants,
            warnings: idle_tooth
                .then_some(Warning::ToothMissesWork)
                .into_iter()
                .chain((work < 0.0).then_some(Warning::NegativePower))
                .collect(),
        })
    }
}
