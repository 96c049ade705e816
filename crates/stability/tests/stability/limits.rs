//! The limiting depth and the multiplier.

use std::collections::HashMap;
use std::f64::consts::TAU;

use nalgebra::Vector2;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use shearplane_stability::geometry::{Cutter, Direction, MillEngagement};
use shearplane_stability::units::{Angle, Frequency, Length, RotationalSpeed, Stiffness, Stress};
use shearplane_stability::{
    Dynamics, Instability, MillingProcess, Mode, ProcessAtSpeed, StabilityError,
};

use crate::plain::PlainCut;

type Row = HashMap<String, String>;

fn table(name: &str) -> Vec<Row> {
    let mut table = csv::Reader::from_path(format!("../../fixtures/chatter/{name}")).unwrap();
    table.deserialize().map(Result::unwrap).collect()
}

fn number(row: &Row, column: &str) -> f64 {
    row[column].parse().unwrap()
}

fn reference_cut(row: &Row, modes: &str) -> PlainCut {
    let mode = |row: &Row| {
        let direction = usize::from(row["direction"] == "y");
        (
            direction,
            number(row, "frequency_hz"),
            number(row, "damping_ratio"),
            number(row, "stiffness_n_m"),
        )
    };
    PlainCut {
        modes: table(modes).iter().map(mode).collect(),
        teeth: number(row, "teeth") as usize,
        diameter: 1e-3 * number(row, "diameter_mm"),
        helix: number(row, "helix_deg").to_radians(),
        immersion: number(row, "radial_depth_mm") / number(row, "diameter_mm"),
        is_up: row["direction"] == "up",
        ktc: 1e6 * number(row, "ktc_mpa"),
        krc: 1e6 * number(row, "krc_mpa"),
        rpm: number(row, "rpm"),
    }
}

fn process_of(reference: &PlainCut) -> Result<ProcessAtSpeed, StabilityError> {
    let modes = |wanted: usize| {
        let own = reference.modes.iter().filter(|mode| mode.0 == wanted);
        own.map(|&(_, hertz, damping, stiffness)| {
            Mode::new(
                Frequency::from_hertz(hertz),
                damping,
                Stiffness::from_n_per_m(stiffness),
            )
        })
        .collect::<Result<_, _>>()
    };
    let diameter = Length::from_mm(1e3 * reference.diameter);
    let cutter = Cutter::new(
        diameter,
        reference.teeth,
        Angle::from_radians(reference.helix),
    )
    .unwrap();
    let direction = if reference.is_up {
        Direction::Up
    } else {
        Direction::Down
    };
    let cut = MillEngagement::new(
        cutter,
        Length::from_mm(0.1),
        Length::from_mm(1.0),
        diameter * reference.immersion,
        direction,
    );
    let [ktc, krc] = [reference.ktc, reference.krc].map(|pascals| Stress::from_mpa(1e-6 * pascals));
    MillingProcess::new(&cut.unwrap(), ktc, krc)?.at(
        &Dynamics::new(modes(0)?, modes(1)?)?,
        RotationalSpeed::from_rpm(reference.rpm),
    )
}

fn benchmark() -> Vec<(PlainCut, f64)> {
    let case = |row: &Row| {
        (
            reference_cut(row, &row["modes"]),
            number(row, "reference_limit_depth_mm"),
        )
    };
    table("benchmark.csv").iter().map(case).collect()
}

#[test]
fn every_limit_of_the_benchmark_is_met() {
    let cases = benchmark();
    assert_eq!(cases.len(), 22);
    for (cut, reference) in cases {
        let limit = process_of(&cut).unwrap().limit().unwrap().depth.mm();
        assert!(
            (limit / reference - 1.0).abs() < 0.015,
            "{limit} is not {reference}: {cut:?}"
        );
    }
}

#[test]
fn the_multipliers_of_helical_cuts_are_the_reference_ones() {
    for name in ["insperger-2006", "weck-1993"] {
        for row in table(&format!("{name}.csv")) {
            let process = process_of(&reference_cut(&row, &format!("{name}-modes.csv"))).unwrap();
            let multiplier = process
                .multiplier(Length::from_mm(number(&row, "depth_mm")))
                .unwrap();
            assert!(
                (multiplier / number(&row, "reference_multiplier") - 1.0).abs() < 0.02,
                "{multiplier}: {row:?}"
            );
        }
    }
}

#[test]
fn a_simulation_grows_just_above_the_limit_at_its_frequency_and_decays_just_below() {
    const STEPS: usize = 1500;
    const PERIODS: usize = 400;
    let helical = reference_cut(&table("insperger-2006.csv")[30], "insperger-2006-modes.csv");
    let mut kinds = Vec::new();
    for cut in benchmark()
        .into_iter()
        .map(|(cut, _)| cut)
        .step_by(3)
        .chain([helical])
    {
        let limit = process_of(&cut).unwrap().limit().unwrap();
        let simulate =
            |fraction: f64| cut.simulate(1e-3 * fraction * limit.depth.mm(), STEPS, PERIODS);
        let energy = |part: &[Vector2<f64>]| part.iter().map(Vector2::norm_squared).sum::<f64>();
        let grows = |motion: &[Vector2<f64>]| {
            energy(&motion[300 * STEPS..400 * STEPS]) > energy(&motion[200 * STEPS..300 * STEPS])
        };
        let above = simulate(1.02);
        assert!(grows(&above) && !grows(&simulate(0.98)), "{cut:?}");

        let vibration = limit.vibration.unwrap();
        let tooth_frequency = cut.rpm * cut.teeth as f64 / 60.0;
        let power = |hertz: f64| {
            let late = above[380 * STEPS..].iter().enumerate().step_by(10);
            let phase = |step: usize| TAU * hertz * step as f64 / (tooth_frequency * STEPS as f64);
            let part = |of: fn(f64) -> f64| {
                late.clone()
                    .map(|(step, displacement)| displacement * of(phase(step)))
                    .sum::<Vector2<f64>>()
            };
            part(f64::sin).norm_squared() + part(f64::cos).norm_squared()
        };
        let strongest = (400..1400)
            .map(f64::from)
            .max_by(|one, other| power(*one).total_cmp(&power(*other)));
        assert!(
            (strongest.unwrap() / vibration.frequency.hertz() - 1.0).abs() < 0.01,
            "{strongest:?}: {vibration:?}"
        );
        kinds.push(vibration.instability);
    }
    assert!(
        kinds.contains(&Instability::Hopf) && kinds.contains(&Instability::Flip),
        "{kinds:?}"
    );
}

#[test]
fn the_limit_holds_with_seventy_waves_between_two_teeth() {
    const STEPS: usize = 8000;
    let cut = PlainCut {
        rpm: 400.0,
        ..benchmark().swap_remove(17).0
    };
    let limit = 1e-3 * process_of(&cut).unwrap().limit().unwrap().depth.mm();
    let grows = |fraction: f64| {
        let motion = cut.simulate(fraction * limit, STEPS, 120);
        let energy = |period: usize| {
            motion[period * STEPS..][..20 * STEPS]
                .iter()
                .map(Vector2::norm_squared)
                .sum::<f64>()
        };
        energy(100) > energy(70)
    };
    assert!(grows(1.04) && !grows(0.96));
}

#[test]
fn semi_discretisation_gives_the_same_multiplier() {
    let (cut, reference) = benchmark().swap_remove(17);
    let multiplier = process_of(&cut)
        .unwrap()
        .multiplier(Length::from_mm(reference))
        .unwrap();
    assert!((cut.semi_discretised(1e-3 * reference, 40) / multiplier - 1.0).abs() < 0.02);
}

#[test]
fn an_island_under_the_lobe_is_the_limit() {
    let cut = reference_cut(&table("insperger-2006.csv")[0], "insperger-2006-modes.csv");
    let has_island = |rpm: &i32| {
        let process = process_of(&PlainCut {
            rpm: f64::from(*rpm),
            immersion: 0.05,
            ..cut.clone()
        })
        .unwrap();
        let limit = process.limit().unwrap().depth;
        (11..60).any(|tenths| {
            process
                .multiplier(limit * (f64::from(tenths) / 10.0))
                .unwrap()
                < 1.0
        })
    };
    assert!((12_000..32_000).step_by(200).any(|rpm| has_island(&rpm)));
}

#[test]
fn impossible_dynamics_and_too_low_a_speed_are_refused() {
    let (cut, _) = benchmark().swap_remove(0);
    let with_mode = |damping, stiffness| {
        process_of(&PlainCut {
            modes: vec![(0, 900.0, damping, stiffness)],
            ..cut.clone()
        })
    };
    assert!(matches!(
        with_mode(0.0, 1e6),
        Err(StabilityError::NoDamping(_))
    ));
    assert!(matches!(
        with_mode(3.0, 1e6),
        Err(StabilityError::DampingInPercent(_))
    ));
    assert!(matches!(
        with_mode(0.03, 20.0),
        Err(StabilityError::TooSoft(_))
    ));
    assert!(matches!(
        process_of(&PlainCut { rpm: 20.0, ..cut }),
        Err(StabilityError::TooSlow { .. })
    ));
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn nothing_chatters_below_the_limit(
        modes in prop::collection::vec((0..2usize, 300.0..2000.0, 0.005..0.06, 1e6..2e7), 1..4),
        teeth in 1..6usize, helix in prop_oneof![Just(0.0), 0.1..0.9], immersion in prop_oneof![0.02..0.2, 0.2..1.0],
        is_up: bool, rpm in 4000.0..30_000.0,
    ) {
        let cut = PlainCut { modes, teeth, diameter: 0.012, helix, immersion, is_up, ktc: 8e8, krc: 2.5e8, rpm };
        let process = process_of(&cut).unwrap();
        let limit = process.limit().unwrap();
        for percent in 3..100 {
            let multiplier = process.multiplier(limit.depth * (f64::from(percent) / 100.0)).unwrap();
            prop_assert!(multiplier < 1.0, "{multiplier} at {percent} % of {}", limit.depth);
        }
        if limit.vibration.is_some() {
            prop_assert!((process.multiplier(limit.depth).unwrap() - 1.0).abs() < 2e-3);
        }
    }
}
