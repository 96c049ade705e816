//! Tests that the default model solves every cut, is continuous, and follows physical trends.

use proptest::prelude::*;
use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::units::Temperature;
use shearplane_forces::{Insert, Model, OrthogonalCut, Prediction, Regime, TurningCut, Warning};

use crate::support::*;

/// The inputs in order: speed, uncut chip thickness or feed, width or depth of cut, edge radius,
/// wear, chamfer width, rake, inclination, chamfer angle, and workpiece temperature.
type Inputs = [f64; 10];
const USUAL: Inputs = [200.0, 0.1, 2.0, 0.02, 0.0, 0.0, 0.0, 0.0, 0.0, 25.0];

fn predict(work: &Material, inputs: Inputs, turning: bool) -> Prediction {
    let [
        speed,
        thickness,
        width,
        radius,
        wear,
        chamfer,
        rake,
        inclination,
        chamfer_angle,
        celsius,
    ] = inputs;
    let tool = Tool::new(DEGREES(rake), DEGREES(7.0))
        .unwrap()
        .with_inclination(DEGREES(inclination))
        .unwrap();
    let tool = tool
        .with_edge_radius(MM(radius))
        .unwrap()
        .with_wear(MM(wear))
        .unwrap();
    let (tool, work_temperature) = (
        tool.with_chamfer(MM(chamfer), DEGREES(chamfer_angle))
            .unwrap(),
        Temperature::from_celsius(celsius),
    );
    if turning {
        let cut = TurningCut::new(
            tool,
            Insert::DEFAULT,
            M_MIN(speed),
            MM(thickness),
            MM(width),
        )
        .unwrap();
        cut.with_work_temperature(work_temperature)
            .unwrap()
            .predict(work, Model::Auto)
            .unwrap()
    } else {
        let cut = OrthogonalCut::new(tool, M_MIN(speed), MM(thickness), MM(width)).unwrap();
        cut.with_work_temperature(work_temperature)
            .unwrap()
            .predict(work, Model::Auto)
            .unwrap()
    }
}

fn with(mut inputs: Inputs, index: usize, value: f64) -> Inputs {
    inputs[index] = value;
    inputs
}

fn inputs() -> impl Strategy<Value = Inputs> {
    let log_uniform = |low: f64, high: f64| (low.ln()..high.ln()).prop_map(f64::exp);
    let sizes = (
        log_uniform(5.0, 2000.0),
        log_uniform(0.005, 1.0),
        0.2..8.0,
        log_uniform(0.001, 0.2),
        0.0..0.5,
        0.0..0.3,
    );
    (sizes, -35.0..25.0, -20.0..20.0, 0.0..30.0, -50.0..250.0)
        .prop_map(|((a, b, c, d, e, f), g, h, i, j)| [a, b, c, d, e, f, g, h, i, j])
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn force_is_finite_and_grows_with_width_edge_radius_and_wear(index in 0..Material::library().count(), inputs in inputs(), turning: bool) {
        let work = Material::library().nth(index).unwrap();
        let result = predict(work, inputs, turning);
        let sum = result.total().thrust().newtons() + result.chip_ratio + result.rake_friction + result.contact_length.mm();
        prop_assert!(sum.is_finite() && result.total().cutting.newtons() > 0.0 && result.contact_length.mm() > 0.0);
        prop_assert!(result.interface_temperature <= work.johnson_cook().melting_temperature());
        prop_assert!(result.shear_zone_temperature.celsius() >= inputs[9]);
        for grown in [2, 3, 4] {
            let more = predict(work, with(inputs, grown, inputs[grown] * 1.05 + 1e-4), turning);
            prop_assert!(more.total().cutting > result.total().cutting, "input {grown}");
        }
    }
}

/// The position of a discontinuity, if any, as one input goes from its value in `from` to that in
/// `to`. Bisection keeps the half with the larger change, which shrinks to zero unless the
/// prediction jumps.
fn jump(work: &Material, from: Inputs, to: Inputs, input: usize, turning: bool) -> Option<f64> {
    let at = |value| {
        let result = predict(work, with(from, input, value), turning);
        let answer = [
            result.total().cutting.newtons(),
            result.total().thrust().newtons(),
            result.chip_ratio,
            result.interface_temperature.celsius() + 273.0,
        ];
        (value, answer)
    };
    let change = |one: [f64; 4], other: [f64; 4]| {
        one.iter()
            .zip(other)
            .map(|(one, other)| (one / other).ln().abs())
            .sum::<f64>()
    };
    let (mut low, mut high) = (at(from[input]), at(to[input]));
    for _ in 0..30 {
        let middle = at(0.5 * (low.0 + high.0));
        if change(low.1, middle.1) > change(middle.1, high.1) {
            high = middle
        } else {
            low = middle
        }
    }
    let is_continuous = change(low.1, high.1) < 1e-4;
    (!is_continuous).then_some(low.0)
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(13) })]

    /// Each case gives every grade a cut of its own.
    #[test]
    fn prediction_is_continuous_in_each_input(
        cuts in prop::collection::vec((inputs(), inputs(), any::<bool>()), Material::library().count()),
    ) {
        for (work, (from, to, turning)) in Material::library().zip(cuts) {
            for input in 0..from.len() {
                let jump = jump(work, from, to, input, turning);
                prop_assert_eq!(jump, None, "{}, input {} of {:?}", work.name(), input, from);
            }
        }
    }
}

#[test]
fn sharp_unworn_edge_has_no_flank_force_and_its_shear_plane_carries_the_flow_stress() {
    let result = predict(material("c45"), with(USUAL, 3, 0.0), false);
    assert_eq!(result.flank.cutting.newtons(), 0.0);
    let (sin, cos) = result.shear_angle.sin_cos();
    assert_near(
        (result.rake.cutting * cos - result.rake.feed * sin).newtons() * sin / 0.2,
        result.shear_stress.mpa(),
        1e-12,
    );
}

#[test]
fn chamfer_acts_only_over_its_width() {
    let chamfered = with(with(USUAL, 5, 0.1), 8, 20.0);
    let rake = |thickness| {
        predict(material("h13"), with(chamfered, 1, thickness), false)
            .effective_rake
            .degrees()
    };
    assert!(rake(0.01) < -19.9 && rake(1.0) > -1.5);
}

#[test]
fn assessment_gives_the_regime_and_the_extrapolation() {
    let assess = |name, inputs| predict(material(name), inputs, false).assessment.unwrap();
    let slow = predict(material("c45"), with(USUAL, 0, 20.0), false);
    assert_eq!(
        (slow.assessment.unwrap().regime, &slow.warnings[..]),
        (Regime::BuiltUpEdge, &[Warning::BuiltUpEdge][..])
    );
    assert_eq!(assess("ti6al4v", USUAL).regime, Regime::Segmented);
    assert_eq!(
        assess("ti6al4v", with(USUAL, 1, 0.01)).regime,
        Regime::Ploughing
    );

    // The measured edges are blunter than the default.
    let measured = with(USUAL, 3, 0.038);
    let (inside, outside) = (
        assess("c45", measured),
        assess("c45", with(measured, 0, 1800.0)),
    );
    assert_eq!(
        (inside.regime, inside.extrapolation, inside.backing_cuts),
        (Regime::Continuous, Some(0.0), 87)
    );
    assert_near(outside.extrapolation.unwrap(), 2.0, 1e-3);
    assert!(outside.cutting_error > inside.cutting_error);
    assert_eq!(
        predict(material("cuzn39pb3"), USUAL, false).warnings,
        [Warning::NoBackingCuts]
    );
}
