//! The first exercises of a course: a measured chip, and Merchant's model.

use serde_json::Value;

use crate::support::*;

#[track_caller]
fn assert_near(record: &Value, expected: &[(&str, f64)]) {
    for (column, expected) in expected {
        let found = number(record, column);
        assert!(
            (found / expected - 1.0).abs() < 1e-9,
            "{column} is {found}, not {expected}"
        );
    }
}

#[test]
fn a_chip_on_a_three_four_five_triangle_has_its_closed_form() {
    // With no rake, tan φ = 3/4. Fs = 1000·4/5 − 500·3/5 = 500 N on a plane of 0.6/(3/5) = 1 mm².
    let cut = "chip --thickness 0.3 --width 2 --chip-thickness 0.4";
    let [record] = &records(&format!("{cut} --fc 1000 --thrust-force 500 --speed 60"))[..] else {
        panic!()
    };
    let friction_angle = 0.5_f64.atan().to_degrees();
    assert_near(
        record,
        &[
            ("chip_ratio", 4.0 / 3.0),
            ("shear_angle_deg", 0.6_f64.asin().to_degrees()),
            ("shear_strain", 25.0 / 12.0),
            ("rake_friction", 0.5),
            ("friction_angle_deg", friction_angle),
            ("shear_stress_mpa", 500.0),
            ("normal_stress_mpa", 1000.0),
            ("merchant_shear_angle_deg", 45.0 - friction_angle / 2.0),
            ("lee_shaffer_shear_angle_deg", 45.0 - friction_angle),
            ("shear_power_w", 625.0),
            ("friction_power_w", 375.0),
        ],
    );

    let alone = &records(cut)[0];
    assert_eq!(alone["shear_angle_deg"], record["shear_angle_deg"]);
    assert!(alone["shear_stress_mpa"].is_null() && alone["warnings"] == serde_json::json!([]));
}

#[test]
fn chip_recovers_the_inputs_of_merchants_model() {
    for rake in [-15, 0, 20] {
        let cut = format!("--thickness 0.2 --width 3 --speed 100 --rake {rake}");
        let model = format!("orthogonal {cut} --model merchant --friction 0.7 --shear-stress 450");
        let [plain, with_material] =
            ["", "--material c45"].map(|more| records(&format!("{model} {more}")).remove(0));
        assert!(
            plain["interface_temperature_c"].is_null()
                && with_material["interface_temperature_c"].is_f64()
        );

        for predicted in [plain, with_material] {
            let [chip, cutting, thrust] = ["chip_thickness_mm", "cutting_force_n", "feed_force_n"]
                .map(|name| number(&predicted, name));
            let found = &records(&format!(
                "chip {cut} --hc {chip} --fc {cutting} --ft {thrust}"
            ))[0];
            let merchant = 45.0 + (f64::from(rake) - 0.7_f64.atan().to_degrees()) / 2.0;
            assert_near(
                found,
                &[
                    ("rake_friction", 0.7),
                    ("shear_stress_mpa", 450.0),
                    ("shear_angle_deg", merchant),
                ],
            );
        }
    }
}

#[test]
fn klippels_cuts_conserve_energy_and_give_the_strength_of_c45() {
    let result =
        run("chip --table fixtures/measured/orthogonal-c45-klippel-2022.csv --format json");
    let solved: Vec<Value> = result
        .records()
        .into_iter()
        .filter(|row| row["error"].is_null())
        .collect();
    assert!(solved.len() > 40, "{}", result.err);
    for row in &solved {
        assert_near(
            row,
            &[(
                "power_w",
                number(row, "shear_power_w") + number(row, "friction_power_w"),
            )],
        );
    }

    // The third row, by hand: tan φ = 0.2/0.443, and τ = (543.5 cos φ − 300.9 sin φ) sin φ/0.2.
    assert!((number(&solved[2], "shear_angle_deg") - 24.30).abs() < 0.005);
    assert!((number(&solved[2], "shear_stress_mpa") - 764.4).abs() < 0.05);

    // Steel shears in a cut at 0.8 to 1.3 times its tensile strength, here 671 MPa. Thin cuts are
    // left out, since the edge's ploughing force is most of theirs.
    let thick = solved
        .iter()
        .filter(|row| number(row, "thickness_mm") >= 0.1);
    let mut stresses: Vec<f64> = thick.map(|row| number(row, "shear_stress_mpa")).collect();
    stresses.sort_by(f64::total_cmp);
    let median = stresses[stresses.len() / 2];
    assert!((0.8..1.3).contains(&(median / 671.0)), "{median}");
}

#[test]
fn an_impossible_measurement_is_named() {
    let cut = "chip --rake 20 --thickness 0.2 --width 3";
    run(&format!("{cut} --hc 0.05")).ends(1, &["no shear angle", "0.25 times"]);
    run(&format!("{cut} --hc 0.15 --format csv")).ends(0, &["swapped"]);
    run(&format!("{cut} --hc 0.3 --fc 500 --ft 1000")).ends(1, &["along the shear plane"]);
    run(&format!("{cut} --hc 0.5 --fc 500")).ends(2, &["--feed-force"]);
}

#[test]
fn a_result_that_is_read_back_does_not_become_a_given_shear_stress() {
    let cut = "orthogonal --material c45 --model merchant --thickness 0.2 --width 3";
    let written = run(&format!("{cut} --speed 50 --format csv")).out;
    let again = run_with("orthogonal --table - --speed 400 --format json", written).records();
    let fresh = records(&format!("{cut} --speed 400"));
    assert_eq!(again[0]["cutting_force_n"], fresh[0]["cutting_force_n"]);
}

#[test]
fn a_student_is_pointed_to_the_command_or_the_model_that_answers() {
    run("shear-angle --material c45 --rake 5").ends(1, &["`orthogonal`"]);
    run("orthogonal --speed 100 --thickness 0.2 --width 3 --shear-stress 450")
        .ends(2, &["--model merchant"]);
}

/// The rake, the two thicknesses, the width and the two forces of an exercise in inches and pounds.
const INCH_ROW: &str = "10,0.005,0.009,0.25,125,50";

#[test]
fn an_american_textbooks_symbols_and_units_are_read() {
    let table = format!("rake,to (in),tc (in),w (in),Fc (lbf),Ft (lbf)\n{INCH_ROW}\n");
    let record = &run_with("chip --table - --format json", table).records()[0];
    // By hand: φ = 31.19°, and τ = (125 cos φ − 50 sin φ) sin φ/(0.005 · 0.25) = 33 580 psi.
    assert!((number(record, "shear_stress_mpa") / 0.006_894_757 / 33_580.0 - 1.0).abs() < 1e-3);
}

#[test]
fn numbers_that_may_be_inches_or_pounds_are_not_read_as_metric_in_silence() {
    run("chip --h 0.005in --hc 0.009in --w 0.25in --fc 125 --ft 50 --units inch")
        .ends(0, &["--cutting-force 125 is in N"]);
    let table = |headings: &str| format!("{headings}\n{INCH_ROW}\n");
    run_with("chip --table - --units inch", table("rake,h,hc,b,Fc,Ft"))
        .ends(0, &["`h` in mm", "`Fc` in N"]);
    run_with("chip --table - --format csv", table("rake,h,hc,b,Fc,Ft"))
        .ends(0, &["far outside the range of metals"]);
    run_with("chip --table -", table("rake,h [in],hc [in],b [in],Fc,Ft"))
        .ends(0, &["column `Fc` has no unit", "[lbf]"]);
}

#[test]
fn headings_that_textbooks_use_in_two_senses_are_not_guessed() {
    run_with("chip --table -", "α,t1,t2\n10,0.2,0.5\n").ends(0, &["warning", "name it `rake`"]);
    run_with("chip --table -", "rake,feed,hc\n10,0.2,0.5\n")
        .ends(2, &["sine of the entering angle"]);
    let result = run_with("chip --table -", "h,hc,chip ratio\n0.2,0.5,0.4\n");
    assert!(
        !result.err.contains("mean absolute error"),
        "{}",
        result.err
    );
}

#[test]
fn merchants_model_needs_a_speed_only_for_the_power() {
    let cut = "orthogonal --model merchant --shear-stress 400 --mu 0 --thickness 0.2 --width 3";
    let record = &records(cut)[0];
    // With no rake and no friction, φ = 45° and the cutting force is 2 τ h b.
    assert_near(record, &[("cutting_force_n", 480.0)]);
    assert!(record["power_w"].is_null() && record["speed_m_min"].is_null());
    let two_rakes = records(&format!("{cut} --rake 0,10 --speed 60"));
    assert_near(&two_rakes[0], &[("power_w", 480.0)]);
    assert_eq!(two_rakes[1]["warnings"], serde_json::json!([]));
}
