//! The passes of all teeth, summed over a revolution.

use std::f64::consts::TAU;

use shearplane_geometry::MillEngagement;
use shearplane_units::{Angle, Force, Length, Speed};

use super::coefficients::identify;
use super::law::Law;
use super::pass::{self, Pass};
use super::revolution::{Instant, MillForces, PloughingShare, Revolution};
use super::tooth::Tooth;
use crate::{CutError, Warning};

/// Axial depth above which a cut gets a warning, in cutter diameters. Few flutes are longer, and
/// such a cutter bends.
const MAX_DEPTH_IN_DIAMETERS: f64 = 3.0;

pub(super) fn forces(sum: pass::Forces) -> MillForces {
    let [feed, normal, axial] = [sum.x, sum.y, sum.z].map(Force::from_newtons);
    MillForces {
        feed,
        normal,
        axial,
    }
}

/// The passes of all slices. With runout each tooth has its own; without runout, the first tooth's
/// passes stand for all teeth.
pub(super) struct Passes<'a> {
    cut: &'a MillEngagement,
    tooth: &'a Tooth,
    law: &'a Law,
    /// How many teeth each pass stands for.
    pub(super) copies: usize,
    pub(super) passes: Vec<Pass>,
}

impl<'a> Passes<'a> {
    pub(super) fn new(cut: &'a MillEngagement, tooth: &'a Tooth, law: &'a Law) -> Self {
        let cutter = cut.cutter();
        let feed = cut.feed_per_tooth();
        let has_no_runout = cutter.runout() == Length::ZERO;

        let mut passes = Vec::new();
        for slice in &tooth.slices {
            let angles = Pass::angles(slice);
            if has_no_runout {
                passes.push(Pass::new(slice, &angles, 0.0, law, |sin| feed.mm() * sin));
                continue;
            }
            let offsets = cutter.offsets(slice.height);
            passes.extend((0..cutter.teeth()).map(|index| {
                let pitch = TAU * index as f64 / cutter.teeth() as f64;
                let advance = |sin| MillEngagement::thickness(&offsets, index, feed * sin).mm();
                Pass::new(slice, &angles, pitch, law, advance)
            }));
        }
        Self {
            cut,
            tooth,
            law,
            copies: if has_no_runout { cutter.teeth() } else { 1 },
            passes,
        }
    }

    pub(super) fn mean(&self) -> pass::Forces {
        self.passes.iter().map(Pass::total).sum::<pass::Forces>() * (self.copies as f64 / TAU)
    }

    /// The total force of all teeth when the first tooth's tip is at this angle.
    fn at(&self, angle: f64) -> pass::Forces {
        let of_copy = |copy: usize| {
            let tip = angle + TAU * copy as f64 / self.copies as f64;
            self.passes
                .iter()
                .map(move |pass| pass.forces_at_tip_angle(tip))
        };
        (0..self.copies).flat_map(of_copy).sum()
    }

    /// The forces at each whole degree. With identical teeth they are periodic, so only one period
    /// is computed.
    fn at_each_degree(&self) -> Vec<pass::Forces> {
        let period = (1..=360)
            .find(|degrees| (degrees * self.copies).is_multiple_of(360))
            .unwrap_or(360);
        let once: Vec<_> = (0..period)
            .map(|degrees| self.at((degrees as f64).to_radians()))
            .collect();
        once.into_iter().cycle().take(360).collect()
    }

    /// The angles at which either end of a slice enters or leaves the cut. The force has kinks
    /// there, so its peak may lie at one of them rather than at a whole degree.
    pub(super) fn kink_angles(&self) -> impl Iterator<Item = f64> {
        let kinks = |pass: &Pass| {
            let [entry, exit] = [pass.entry, pass.exit].map(|end| end - pass.lead);
            [entry, exit, entry + pass.span, exit + pass.span]
        };
        // A sample of the passes is enough: among many, each carries too little force to matter.
        const MAX_SAMPLED_PASSES: usize = 24;
        let every = self.passes.len().div_ceil(MAX_SAMPLED_PASSES);
        let passes = self.passes.iter().rev().step_by(every);
        passes.flat_map(kinks)
    }

    fn instants(&self, sums: &[pass::Forces]) -> Vec<Instant> {
        let cut = self.cut;
        let (entry, exit) = cut.arc();
        let radius = cut.cutter().diameter() * 0.5;
        let offsets = cut.cutter().offsets(Length::ZERO);
        let sin_lead = cut.cutter().lead_at(cut.depth()).sin();

        let instant = |(degrees, sum): (usize, &pass::Forces)| {
            let angle = Angle::from_degrees(degrees as f64);
            let engaged =
                (entry.degrees() - 1e-9..=exit.degrees() + 1e-9).contains(&angle.degrees());
            let thickness = engaged.then(|| {
                MillEngagement::thickness(&offsets, 0, cut.feed_per_tooth() * angle.sin()).mm()
                    * sin_lead
            });
            Instant {
                angle,
                forces: forces(*sum),
                torque: Force::from_newtons(sum.w) * radius,
                thickness: Length::from_mm(thickness.unwrap_or(0.0).max(0.0)),
                ploughing: thickness
                    .zip(self.law.min_chip_thickness())
                    .is_some_and(|(thickness, thinnest)| (0.0..thinnest).contains(&thickness)),
            }
        };
        sums.iter().enumerate().map(instant).collect()
    }

    fn sum(&self, of: fn(&Pass) -> f64) -> f64 {
        self.passes.iter().map(of).sum()
    }

    fn ploughing(&self) -> Option<PloughingShare> {
        let work = self.sum(|pass| pass.total().w);
        self.law.min_chip_thickness().map(|_| PloughingShare {
            arc: self.sum(|pass| pass.ploughing) / self.sum(|pass| pass.touching),
            energy: self.sum(|pass| pass.ploughing_work) / work,
            edge_energy: self.sum(|pass| pass.edge_work) / work,
        })
    }

    fn warnings(&self) -> Vec<Warning> {
        let has_idle_tooth = self.passes.iter().any(|pass| pass.thickest <= 0.0);
        let is_too_deep = self.cut.depth() > self.cut.cutter().diameter() * MAX_DEPTH_IN_DIAMETERS;
        [
            has_idle_tooth.then_some(Warning::ToothMissesWork),
            (self.mean().w < 0.0).then_some(Warning::NegativePower),
            is_too_deep.then_some(Warning::DepthFarBeyondDiameter),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    pub(super) fn revolution(&self, speed: Speed) -> Result<Revolution, CutError> {
        let cut = self.cut;
        let radius = cut.cutter().diameter() * 0.5;
        let mean = self.mean();

        let by_degree = self.at_each_degree();
        let kinks: Vec<_> = self.kink_angles().map(|angle| self.at(angle)).collect();
        let all = || by_degree.iter().chain(&kinks);
        let largest = all().fold(pass::Forces::zeros(), |so_far, sum| so_far.sup(&sum.abs()));
        let resultant = all().map(|sum| sum.xyz().norm()).fold(0.0, f64::max);
        let tangential =
            Force::from_newtons(all().map(|sum| sum.w).fold(f64::NEG_INFINITY, f64::max));

        let nominal = (cut.feed_per_tooth() * cut.thinning()).mm();
        let thickest = self
            .passes
            .iter()
            .map(|pass| pass.thickest)
            .fold(nominal, f64::max);
        Ok(Revolution {
            mean: forces(mean),
            peak: forces(largest),
            peak_force: Force::from_newtons(resultant),
            mean_torque: Force::from_newtons(mean.w) * radius,
            peak_torque: tangential * radius,
            power: Force::from_newtons(mean.w) * speed,
            peak_power: tangential * speed,
            removal_rate: cut.mean_section() * speed,
            max_thickness: Length::from_mm(thickest),
            coefficients: identify(self.tooth, self.law, cut.feed_per_tooth())?,
            ploughing: self.ploughing(),
            assessment: None,
            bending: None,
            instants: self.instants(&by_degree),
            warnings: self.warnings(),
        })
    }
}
