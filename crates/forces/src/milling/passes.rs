//! The passes of all teeth, summed over a revolution.

use std::f64::consts::TAU;

use shearplane_geometry::MillEngagement;
use shearplane_materials::MillingCoefficients;
use shearplane_units::{Angle, Force, ForcePerLength, Length, Speed, Stress};

use super::law::{Law, Load};
use super::pass::{self, Pass, STEPS};
use super::revolution::{Instant, MillForces, PloughingShare, Revolution};
use crate::{CutError, Warning};

/// With runout, a tooth's radius changes along the helix. One slab spans at most this lag, in degrees.
const SLAB_LAG: f64 = 15.0;
const MAX_SLABS: f64 = 24.0;

pub(super) fn forces(sum: pass::Forces) -> MillForces {
    let [feed, normal, axial] = [sum.x, sum.y, sum.z].map(Force::from_newtons);
    MillForces {
        feed,
        normal,
        axial,
    }
}

/// Every tooth's pass in every axial slab. A cutter that runs true needs just one.
pub(super) struct Passes<'a> {
    cut: &'a MillEngagement,
    law: &'a Law,
    angles: Vec<(f64, f64)>,
    slabs: usize,
    passes: Vec<Pass>,
}

impl<'a> Passes<'a> {
    pub(super) fn new(cut: &'a MillEngagement, law: &'a Law) -> Self {
        let cutter = cut.cutter();
        let (entry, exit) = cut.arc();
        let step = (exit - entry).radians() / STEPS as f64;
        let entry = entry.radians();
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

    pub(super) fn mean(&self) -> pass::Forces {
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

    pub(super) fn revolution(&self, speed: Speed) -> Result<Revolution, CutError> {
        let cut = self.cut;
        let cutter = self.cut.cutter();
        let (entry, exit) = self.cut.arc();
        let lag = cutter.lag(cut.depth()).radians();
        let radius = cutter.diameter() * 0.5;
        let tip = cutter.offsets(Length::ZERO);
        let span = lag / self.slabs as f64;

        let instant = |degrees: i32| {
            let angle = Angle::from_degrees(f64::from(degrees));
            let sum = self.at(angle.radians(), span);
            let engaged =
                (entry.degrees() - 1e-9..=exit.degrees() + 1e-9).contains(&angle.degrees());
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

        let mean = self.mean();
        let sum = |of: fn(&Pass) -> f64| self.passes.iter().map(of).sum::<f64>();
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
