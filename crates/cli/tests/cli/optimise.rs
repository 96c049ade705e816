//! The machine's limits, the finish, and `optimise`, as a user meets them.

use crate::support::{Scratch, number, records, run};

const LATHE: &str = "--material c45 --insert CNMG120408 --diameter 80 --max-power 11kW";

fn assert_near(found: f64, expected: f64, share: f64) {
    assert!(
        (found / expected - 1.0).abs() < share,
        "{found} is not {expected}"
    );
}

#[test]
fn a_slow_heavy_cut_passes_on_power_and_fails_on_torque() {
    let cut = &records(
        "turn --material c45 --rpm 100 --diameter 250 --feed 0.5 --depth 4 --max-power 11kW --max-torque 300",
    )[0];
    let angular_speed = 100.0 * std::f64::consts::TAU / 60.0;
    assert_near(
        number(cut, "torque_nm") * angular_speed,
        number(cut, "power_w"),
        1e-9,
    );

    assert_near(
        number(cut, "power_load_percent"),
        number(cut, "power_high_w") / 88.0,
        1e-9,
    );
    assert_near(
        number(cut, "torque_load_percent"),
        number(cut, "cutting_force_high_n") * 0.125 / 3.0,
        1e-9,
    );
    let warnings = cut["warnings"].to_string();
    assert!(warnings.contains("the torque is above") && !warnings.contains("the power"));

    run("turn --material c45 --speed 100 --feed 0.2 --depth 1 --max-rpm 900")
        .ends(2, &["--diameter"]);
}

#[test]
fn roughness_meets_the_closed_forms_of_an_arc_and_of_a_sharp_tip() {
    let ideal = |tool: &str| {
        let cut = &records(&format!(
            "turn --material c45 --speed 200 --feed 0.2 --depth 2 {tool}"
        ))[0];
        (number(cut, "roughness_ra_um").powi(2) - 0.54 * 0.54).sqrt()
    };
    assert_near(
        ideal("--nose-radius 0.8 --minor-angle 30"),
        1e3 * 0.04 / (31.2 * 0.8),
        0.005,
    );
    // A triangle's Ra is a quarter of its height, here half the feed.
    assert_near(
        ideal("--nose-radius 0 --entering-angle 45 --minor-angle 45"),
        25.0,
        0.005,
    );
}

#[test]
fn the_optimum_reports_its_binding_limits_and_its_search_ranges() {
    let best = &records(&format!(
        "optimise turn {LATHE} --depth 1..8 --max-roughness 3.2um"
    ))[0];
    assert!(
        best["binding_limits"]
            .to_string()
            .contains("power; roughness")
    );
    assert_eq!(number(best, "speed_high_m_min"), 230.0);
    assert!(best["range_source"].to_string().contains("Sumitomo"));

    let unhindered = &records("optimise turn --material c45 --insert VNMG160404")[0];
    assert!(
        unhindered["binding_limits"]
            .to_string()
            .contains("the insert's feed")
    );
}

#[test]
fn a_roughness_limit_keeps_the_optimum_out_of_the_built_up_edge_range() {
    let job =
        "optimise turn --material c45 --speed 15..200 --feed 0.1 --depth 0.5..5 --max-power 800";
    assert_eq!(records(job)[0]["regime"], "built-up edge");
    assert_eq!(
        records(&format!("{job} --max-roughness 6.3"))[0]["regime"],
        "continuous"
    );
}

#[test]
fn a_refusal_blames_only_the_limit_that_cannot_be_kept() {
    let job = "optimise turn --material c45 --insert CNMG120408 --diameter 60 --max-power 11kW --max-roughness 0.8";
    let refused = run(job);
    assert!(
        !refused
            .ends(1, &["max-roughness", "lowest feed"])
            .err
            .contains("max-power")
    );
}

#[test]
fn an_infeasible_job_or_an_invalid_range_is_explained() {
    run(&format!("optimise turn {LATHE} --max-roughness 0.8"))
        .ends(1, &["no cut keeps the limits", "% of max-roughness"]);
    run("optimise turn --material ti6al4v --depth 2 --tool-material cbn")
        .ends(1, &["--speed LOW..HIGH"]);
    run(&format!("optimise turn {LATHE} --depth 12"))
        .ends(1, &["the insert takes a depth of at most"]);
    run(&format!("optimise turn {LATHE} --feed 0.5..0.1")).ends(2, &["is not a valid range"]);
    run(&format!("optimise turn {LATHE} --hardness 200HB..250HB"))
        .ends(2, &["hardness cannot be a search range"]);
    run("turn --material c45 --speed 100..200 --feed 0.2 --depth 2")
        .ends(2, &["speed cannot be a search range"]);
}

#[test]
fn a_table_is_one_job_a_row() {
    let scratch = Scratch::new();
    let jobs = "material,speed,feed,depth,max power [kW],max roughness [µm]\nc45,,,2,4,6.3\nti6al4v,40..70,0.1..0.3,2,4,12.5\n";
    let jobs = records(&format!(
        "optimise turn --table {}",
        scratch.write("jobs.csv", jobs)
    ));
    assert_near(number(&jobs[0], "power_load_percent"), 100.0, 0.005);
    assert_eq!(
        [number(&jobs[1], "speed_m_min"), number(&jobs[1], "feed_mm")],
        [70.0, 0.3]
    );
}

#[test]
fn inches_fractions_and_a_feed_per_minute() {
    let cut = "turn --material c45 --rpm 600 --diameter 4in --feed 120mm/min --depth 1/16in";
    let record = &records(&format!("{cut} --units inch"))[0];
    assert_eq!(
        [number(record, "feed_mm"), number(record, "depth_mm")],
        [0.2, 1.5875]
    );

    let card = run(&format!("{cut} --units inch")).out;
    for shown in ["0.0625 in", "628.3 sfm", " lbf", " hp", " µin"] {
        assert!(card.contains(shown), "{shown}: {card}");
    }
    run("turn --material c45 --speed 200 --feed 0.2 --depth 1/16").ends(2, &["only in inches"]);
}
