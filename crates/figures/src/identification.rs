//! Mean milling forces against the feed per tooth, from which the six force coefficients are
//! identified.

use shearplane_forces::milling::MillForces;
use shearplane_plot::Panel;
use shearplane_units::{Force, Length};

const COMPONENTS: [&str; 3] = ["Feed", "Normal", "Axial"];

/// The measured mean forces at each feed per tooth, and the identified model's `line` through them.
/// The slopes of the line give the cutting coefficients, and its intercepts the edge coefficients.
pub fn panel(measured: &[(Length, [Option<Force>; 3])], line: &[(Length, MillForces)]) -> Panel {
    let mut panel = Panel::new("Feed per tooth, mm", "Mean force, N")
        .titled("Measured means, and the identified model")
        .including_zero();
    for (axis, name) in COMPONENTS.into_iter().enumerate() {
        let points: Vec<_> = measured
            .iter()
            .filter_map(|(feed, forces)| Some((feed.mm(), forces[axis]?.newtons())))
            .collect();
        if points.is_empty() {
            continue;
        }
        let modelled = line
            .iter()
            .map(|(feed, forces)| (feed.mm(), forces.components()[axis].newtons()));
        panel = panel.line(name, modelled).markers(name, points);
    }
    panel
}
