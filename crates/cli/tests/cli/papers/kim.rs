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
            "radius_mm angle_from_axis_deg ahead_mm height_mm strain",
            11,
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
    let place = "ahead_mm height_mm past_width_mm";
    let stresses = "radial_stress_mpa hoop_stress_mpa axial_stress_mpa radial_hoop_shear_mpa \
                    radial_axial_shear_mpa hoop_axial_shear_mpa mean_stress_mpa";
    let rates = "radial_strain_rate_per_s hoop_strain_rate_per_s axial_strain_rate_per_s \
                 strain_rate_per_s strain";
    for (name, columns) in [("stress-field", stresses), ("strain-rate-field", rates)] {
        let columns = format!("{place} {columns}");
        snapshot(
            "kim",
            name,
            &details("plough", "papers/kim/stress-field", &columns, 11),
        );
    }
}

/// From first touch to the first chip, which is as far as the model follows a tooth.
#[test]
fn kim_over_the_tooths_pass() {
    let columns = "rotation_deg time_s thickness_mm ploughing_force_n zone_radius_mm \
                   zone_overhang_mm mean_strain strain_rate_per_s";
    for (regime, flags) in ["0.428 --speed 5", "0.214 --speed 9.9", "0.107 --speed 19.8"]
        .into_iter()
        .enumerate()
    {
        let command = format!("plough --thickness 0.001:0.03:0.001 --feed-per-tooth {flags}");
        let name = format!("tooth-pass-{}", regime + 1);
        snapshot(
            "kim",
            &name,
            &results(&command, "papers/kim/cutter", columns),
        );
    }
}
