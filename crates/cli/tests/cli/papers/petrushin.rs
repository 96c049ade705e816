//! The numbers behind the tables and figures of docs/papers/petrushin.md.

use super::*;

#[test]
fn petrushin() {
    let columns = "uncut_area_mm2 edge_length_mm cusp_height_mm max_thickness_mm flow_rake_deg shear_surface_area_mm2 \
                   projection_x_mm2 projection_y_mm2 chip_area_mm2";
    for figure in ["figure-1", "figure-2", "figure-3", "figure-4"] {
        let fixture = format!("papers/petrushin/{figure}");
        snapshot(
            "petrushin",
            figure,
            &[
                results("section", &fixture, columns),
                details("section", &fixture, "", 7),
            ]
            .join("\n\n"),
        );
    }
}
