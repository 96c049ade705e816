//! Compares `optimise` with a brute-force grid search, through the public operations.

#![allow(clippy::unwrap_used)]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use shearplane_operations::{Inputs, Materials, Record, find};

/// A decision variable: its flag, its column and its search range.
#[derive(Debug, Clone, Copy)]
struct Free {
    flag: &'static str,
    column: &'static str,
    low: f64,
    high: f64,
}

const fn free(flag: &'static str, column: &'static str, low: f64, high: f64) -> Free {
    Free {
        flag,
        column,
        low,
        high,
    }
}

fn is_within_limits(record: &Record) -> bool {
    let is_load = |name: &str| name.ends_with("_load_percent");
    let mut loads = record.values().filter(|(column, _)| is_load(&column.name));
    loads.all(|(_, load)| load.number().is_none_or(|percent| percent <= 100.0))
}

fn removal_rate(record: &Record) -> f64 {
    record.number("removal_rate_cm3_min").unwrap()
}

/// Checks that no feasible point of a logarithmic grid, with `steps` intervals per variable, has a
/// removal rate more than 0.5 % above the optimum's. `is_allowed` tests any constraint that has no
/// load column.
fn check(
    operation: &str,
    fixed: &Inputs,
    ranges: &[Free],
    steps: i32,
    is_allowed: impl Fn(&Record) -> bool,
) -> Result<(), TestCaseError> {
    let materials = Materials::new();
    let with_each = |text: &dyn Fn(&Free) -> String| {
        (ranges.iter()).fold(fixed.clone(), |inputs, free| {
            inputs.with(free.flag, text(free))
        })
    };
    let grid = |low: f64, high: f64| {
        let value =
            |step| (low * (high / low).powf(f64::from(step) / f64::from(steps))).clamp(low, high);
        (0..=steps)
            .map(|step| format!("{:?}", value(step)))
            .collect::<Vec<_>>()
            .join(",")
    };
    let max_rate_on_grid = |inputs: Inputs| {
        let records = find(operation)
            .unwrap()
            .run(&inputs, &materials)
            .unwrap()
            .records;
        let is_feasible = |record: &&Record| {
            record.error().is_none() && is_within_limits(record) && is_allowed(record)
        };
        records
            .iter()
            .filter(is_feasible)
            .map(removal_rate)
            .fold(0.0, f64::max)
    };
    let max_rate = max_rate_on_grid(with_each(&|free| grid(free.low, free.high)));

    let job = with_each(&|free| format!("{}..{}", free.low, free.high));
    let best = match find(&format!("optimise {operation}"))
        .unwrap()
        .solve(&job, &materials)
    {
        Ok(best) => best,
        Err(refusal) => {
            prop_assert_eq!(refusal.code, "no-cut-keeps-the-limits");
            prop_assert_eq!(max_rate, 0.0);
            return Ok(());
        }
    };

    let chosen = |free: &Free| best.number(free.column).unwrap();
    let near = |free: &Free| {
        grid(
            (0.96 * chosen(free)).max(free.low),
            (1.04 * chosen(free)).min(free.high),
        )
    };
    let max_rate = max_rate.max(max_rate_on_grid(with_each(&near)));
    prop_assert!(
        max_rate < 1.005 * removal_rate(&best),
        "{max_rate} beats {} at {:?}",
        removal_rate(&best),
        ranges.iter().map(chosen).collect::<Vec<_>>()
    );

    let again = with_each(&|free| chosen(free).to_string());
    let again = find(operation).unwrap().solve(&again, &materials).unwrap();
    prop_assert!(is_within_limits(&again) && is_allowed(&again));
    prop_assert_eq!(removal_rate(&again), removal_rate(&best));
    Ok(())
}

fn materials() -> impl Strategy<Value = &'static str> {
    prop::sample::select(
        &[
            "c45",
            "s235",
            "4140",
            "304",
            "ti6al4v",
            "inconel718",
            "6061",
            "gjl-250",
        ][..],
    )
}

fn limit(low: f64, high: f64) -> impl Strategy<Value = Option<f64>> {
    prop::option::weighted(0.7, (low.ln()..high.ln()).prop_map(f64::exp))
}

fn with_limits(inputs: Inputs, limits: &[(&str, Option<f64>)]) -> Inputs {
    let given = limits
        .iter()
        .filter_map(|(flag, limit)| Some((flag, (*limit)?)));
    given.fold(inputs, |inputs, (flag, limit)| inputs.with(flag, limit))
}

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

proptest! {
    #![proptest_config(seeded(70))]

    #[test]
    fn no_turning_cut_on_a_grid_beats_the_optimum(
        material in materials(),
        slowest in 10.0..150.0,
        span in 1.5..8.0,
        power in limit(500.0, 20e3),
        torque in limit(10.0, 400.0),
        rpm in limit(200.0, 3000.0),
        force in limit(500.0, 8000.0),
        roughness in limit(1.2, 12.0),
    ) {
        let fixed = Inputs::new().with("material", material).with("diameter", 80).with("max-deflection", 0.1);
        let limits = [("max-power", power), ("max-torque", torque), ("max-rpm", rpm), ("max-force", force), ("max-roughness", roughness)];
        let ranges = [
            free("speed", "speed_m_min", slowest, slowest * span),
            free("feed", "feed_mm", 0.05, 0.6),
            free("depth", "depth_mm", 0.5, 6.0),
        ];
        let has_finish = |cut: &Record| {
            let is_built_up = cut.warnings().iter().any(|warning| warning.code == "built-up-edge");
            roughness.is_none() || !is_built_up
        };
        check("turn", &with_limits(fixed, &limits), &ranges, 12, has_finish)?;
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn no_milling_cut_on_a_grid_beats_the_optimum(
        material in materials(),
        helix in 0.0..45.0,
        power in limit(500.0, 10e3),
        torque in limit(2.0, 40.0),
        force in limit(300.0, 4000.0),
    ) {
        let fixed = Inputs::new().with("material", material).with("diameter", 16).with("teeth", 3).with("helix", helix).with("max-deflection", 0.24);
        let limits = [("max-power", power), ("max-torque", torque), ("max-force", force)];
        let ranges = [
            free("speed", "speed_m_min", 60.0, 250.0),
            free("feed-per-tooth", "feed_per_tooth_mm", 0.03, 0.15),
            free("depth", "depth_mm", 1.0, 24.0),
            free("radial-depth", "radial_depth_mm", 1.0, 16.0),
        ];
        check("mill", &with_limits(fixed, &limits), &ranges, 4, |_| true)?;
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_optimum_exceeds_the_allowable_stress(
        material in materials(),
        diameter in 1.0..25.0_f64,
        overhang in 2.5..8.0,
        is_hss: bool,
    ) {
        let range = |low: f64, high: f64| format!("{}..{}", low * diameter, high * diameter);
        let job = Inputs::new()
            .with("material", material)
            .with("diameter", diameter)
            .with("tool-material", if is_hss { "hss" } else { "carbide" })
            .with("speed", 80);
        let stick_out = overhang * diameter;
        let mill = job.clone().with("teeth", 4).with("helix", 35).with("direction", "slot").with("stick-out", stick_out);
        let jobs = [
            ("mill", "feed-per-tooth", "feed_per_tooth_mm", mill.with("depth", range(0.01, 2.0))),
            ("turn", "feed", "feed_mm", job.clone().with("length", stick_out).with("depth", range(0.005, 0.2))),
            ("drill", "feed", "feed_mm", job.with("stick-out", 3.0 * stick_out)),
        ];

        for (operation, feed, feed_column, job) in jobs {
            // The deflection limit is very loose, so the strength limit must constrain the optimum.
            let free = job.clone().with(feed, range(0.001, 0.05)).with("max-deflection", 2.0);
            let best = match find(&format!("optimise {operation}")).unwrap().solve(&free, &Materials::new()) {
                Ok(best) => best,
                Err(refusal) => {
                    prop_assert_eq!(refusal.code, "no-cut-keeps-the-limits");
                    continue;
                }
            };
            let mut chosen = job.with(feed, best.number(feed_column).unwrap());
            if let Some(depth) = best.number("depth_mm") {
                chosen = chosen.with("depth", depth);
            }
            let checked = find(operation).unwrap().solve(&chosen, &Materials::new()).unwrap();
            prop_assert!(checked.number("strength_load_percent").unwrap() <= 100.0, "{operation}");
        }
    }
}
