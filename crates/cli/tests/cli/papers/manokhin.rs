//! The numbers behind the tables and figures of docs/papers/manokhin.md.

use super::*;

#[test]
fn manokhin() {
    let forces = "rake_cutting_force_n rake_feed_force_n rake_passive_force_n flank_cutting_force_n flank_passive_force_n";
    let strains = "normal_shear_strain tangential_shear_strain shear_strain chip_ratio";
    for (figure, against, columns) in [
        ("3a", "inclination_deg", forces),
        ("3b", "depth_mm", forces),
        ("3c", "feed_mm", forces),
        ("4", "inclination_deg", strains),
        ("3a-inferred", "inclination_deg flow_angle_deg", forces),
        ("3b-inferred", "depth_mm flow_angle_deg", forces),
        ("3c-inferred", "feed_mm flow_angle_deg", forces),
        ("4-inferred", "inclination_deg flow_angle_deg", strains),
    ] {
        let numbers = results(
            "oblique-turn",
            &format!("papers/manokhin/figure-{figure}"),
            &format!("{against} {columns}"),
        );
        snapshot("manokhin", &format!("figure-{figure}"), &numbers);
    }
    for (figure, column) in [
        ("5a", "thickness_mm"),
        ("5b", "chip_ratio"),
        ("5c", "actual_rake_deg"),
        ("5d", "normal_pressure_mpa"),
    ] {
        let numbers = details(
            "oblique-turn",
            "papers/manokhin/figure-5",
            &format!("position_mm {column}"),
            1,
        );
        snapshot("manokhin", &format!("figure-{figure}"), &numbers);
    }
}
