//! The numbers behind the tables and figures of docs/papers/kim.md.

use super::*;

#[test]
fn kim() {
    snapshot(
        "kim",
        "figure-2",
        &details(
            "plough",
            "papers/kim/figure-2",
            "radius_mm angle_from_axis_deg strain",
            2,
        ),
    );
    let columns =
        "feed_per_tooth_mm thickness_mm time_s ploughing_force_n zone_radius_mm flow_stress_mpa";
    snapshot(
        "kim",
        "figure-3",
        &results(
            "plough --thickness 0.003:0.03:0.003",
            "papers/kim/figure-3",
            columns,
        ),
    );
    let columns = "radius_mm angle_from_axis_deg radial_stress_mpa hoop_stress_mpa axial_stress_mpa radial_hoop_shear_mpa hoop_axial_shear_mpa mean_stress_mpa";
    snapshot(
        "kim",
        "stress-field",
        &details("plough", "papers/kim/stress-field", columns, 3),
    );
}

#[test]
fn kim_over_the_whole_tooth_pass() {
    for (regime, flags) in ["0.428 --speed 5", "0.214 --speed 9.9", "0.107 --speed 19.8"]
        .into_iter()
        .enumerate()
    {
        let numbers = details(
            &format!("mill --feed-per-tooth {flags}"),
            "papers/kim/cutter",
            "angle_deg thickness_mm ploughing feed_force_n normal_force_n axial_force_n",
            1,
        );
        snapshot(
            "kim",
            &format!("tooth-pass-{}", regime + 1),
            &numbers.lines().take(33).collect::<Vec<_>>().join("\n"),
        );
    }
}
