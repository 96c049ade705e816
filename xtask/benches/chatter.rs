//! Times stability lobe diagrams of 400 speeds on all cores, the modal fit, and plain
//! semi-discretisation for comparison.

#![allow(clippy::unwrap_used)]

#[path = "../../crates/stability/tests/stability/plain.rs"]
#[allow(dead_code, reason = "only the tests simulate")]
mod plain;

#[path = "../../crates/stability/tests/stability/synthetic.rs"]
mod synthetic;

use plain::PlainCut;
use rayon::prelude::*;
use shearplane_stability::geometry::{Cutter, Direction, MillEngagement};
use shearplane_stability::units::{Angle, Length, RotationalSpeed, Stress};
use shearplane_stability::{Dynamics, Limit, MillingProcess, ModalFit, Mode, fit_modes};

const SPEEDS: u32 = 400;

fn main() {
    divan::main();
}

/// The lobes of one mode from 5000 to 25 000 rev/min, at this radial depth in mm.
#[divan::bench(args = [20.0, 10.0, 1.0], sample_count = 5)]
fn lobes_at_400_speeds(radial_depth: f64) -> Vec<Limit> {
    let dynamics = Dynamics::symmetric(synthetic::mode(922.0, 0.011, 1_340_050.0));
    lobes(&dynamics, 2, radial_depth)
}

/// The lobes of three teeth, on a synthetic tool tip with fourteen modes in each direction.
#[divan::bench(args = [20.0, 10.0, 2.0], sample_count = 3)]
fn lobes_of_fourteen_modes(radial_depth: f64) -> Vec<Limit> {
    let [x, y]: [Vec<Mode>; 2] = [1, 2].map(|seed| synthetic::ToolTip::random(seed, 14).modes);
    lobes(&Dynamics::new(x, y).unwrap(), 3, radial_depth)
}

/// The modal fit to a noisy synthetic tap test with this number of modes, on one core.
#[divan::bench(args = [3, 14, 20], sample_count = 10)]
fn lobes_modal_fit(bencher: divan::Bencher<'_, '_>, modes: usize) {
    let test = synthetic::ToolTip::random(3, modes).test;
    bencher.bench(|| -> ModalFit { fit_modes(&test).unwrap() });
}

fn lobes(dynamics: &Dynamics, teeth: usize, radial_depth: f64) -> Vec<Limit> {
    let mm = Length::from_mm;
    let cutter = Cutter::new(mm(20.0), teeth, Angle::ZERO).unwrap();
    let cut =
        MillEngagement::new(cutter, mm(0.1), mm(1.0), mm(radial_depth), Direction::Down).unwrap();
    let process =
        MillingProcess::new(&cut, Stress::from_mpa(600.0), Stress::from_mpa(200.0)).unwrap();

    let limit = |step: u32| {
        let rotation = RotationalSpeed::from_rpm(5000.0 + 50.0 * f64::from(step));
        process.at(dynamics, rotation).unwrap().limit().unwrap()
    };
    (0..SPEEDS).into_par_iter().map(limit).collect()
}

/// One Floquet multiplier with 40 steps per period, on one core. A stability limit needs about
/// twenty.
#[divan::bench(sample_count = 20)]
fn lobes_one_point_by_semi_discretisation() -> f64 {
    let cut = PlainCut {
        modes: [0, 1]
            .map(|direction| (direction, 922.0, 0.011, 1_340_050.0))
            .to_vec(),
        teeth: 2,
        diameter: 0.02,
        helix: 0.0,
        immersion: 1.0,
        is_up: false,
        ktc: 6e8,
        krc: 2e8,
        rpm: 13_000.0,
    };
    cut.semi_discretised(divan::black_box(3e-4), 40)
}
