//! The numbers behind the tables and figures of docs/papers/manovitsky.md.

use super::*;

#[test]
fn manovitsky() {
    let angles =
        "shear_angle_deg chip_ratio action_angle_deg friction_angle_deg rosenberg_friction";
    snapshot(
        "manovitsky",
        "figure-5",
        &details("shear-angle", "papers/manovitsky/figure-5", "", 1),
    );
    snapshot(
        "manovitsky",
        "against-rake",
        &results(
            "shear-angle",
            "papers/manovitsky/rake",
            &format!("variant rake_deg {angles}"),
        ),
    );
    let columns = format!("rake_deg temperature_c shortening thickening {angles}");
    snapshot(
        "manovitsky",
        "against-temperature",
        &results("shear-angle", "papers/manovitsky/temperature", &columns),
    );
}
