//! The typed searches, as a user of this crate alone meets them.
#![cfg(feature = "best-cut")]
#![allow(clippy::unwrap_used)]

use shearplane_optimisation::forces::geometry::{Cutter, Tool, TwistDrill};
use shearplane_optimisation::forces::machine::{Limit, Machine};
use shearplane_optimisation::forces::materials::{Material, MillingCoefficients};
use shearplane_optimisation::forces::units::{
    Angle, ForcePerLength, Length, Power, Speed, Stress, Torque,
};
use shearplane_optimisation::{
    AdviceError, Binding, DrillingJob, MillingJob, Setting, Settings, best_drilling, best_milling,
};

fn mm(millimetres: f64) -> Length {
    Length::from_mm(millimetres)
}

/// With no edge forces, a millimetre cubed takes ktc of energy whatever the cut.
#[test]
fn a_slot_that_the_motor_limits_removes_the_power_over_ktc() {
    let cutting = [2000.0, 600.0, 0.0].map(Stress::from_mpa);
    let coefficients = MillingCoefficients::new(cutting, [ForcePerLength::ZERO; 3]).unwrap();
    let job =
        MillingJob::with_coefficients(coefficients, Cutter::new(mm(20.0), 4, Angle::ZERO).unwrap())
            .slot();
    let machine = Machine::default()
        .with_power(Power::from_watts(1000.0), 1.0)
        .unwrap();
    let settings = Settings::default()
        .speed(Speed::from_m_per_min(200.0))
        .feed(mm(0.1))
        .depth(mm(0.1)..=mm(10.0));

    let advice = best_milling(&job, &machine, &settings).unwrap();
    assert!((advice.removal_rate.cm3_per_min() / 30.0 - 1.0).abs() < 1e-3);
    assert_eq!(advice.binding, [Binding::Limit(Limit::Power)]);
    assert_eq!(advice.warnings, []);

    let without_feed = Settings::default()
        .speed(Speed::from_m_per_min(200.0))
        .depth(mm(1.0));
    assert_eq!(
        best_milling(&job, &machine, &without_feed),
        Err(AdviceError::NoHandbookRange(Setting::FeedPerTooth))
    );
}

#[test]
fn a_refusal_names_the_limit_and_the_nearest_cut() {
    let drill = TwistDrill::builder(mm(20.0)).build().unwrap();
    let job = DrillingJob::new(Material::built_in("c45").unwrap(), drill, Tool::DEFAULT);
    let machine = Machine::default()
        .with_torque(Torque::from_newton_metres(2.0))
        .unwrap();
    let settings = Settings::default()
        .speed(Speed::from_m_per_min(20.0))
        .feed(mm(0.1)..=mm(0.4));

    let Err(AdviceError::LimitsNotKept(refusal)) = best_drilling(&job, &machine, &settings) else {
        panic!("a 20 mm drill takes far more than 2 N·m");
    };
    assert_eq!(refusal.overloads[0].limit, Limit::Torque);
    assert_eq!(refusal.reached, [Binding::Lowest(Setting::Feed)]);
    assert_eq!(refusal.nearest.feed, mm(0.1));
}
