//! The errors that bending leaves on a milled wall and on a turned diameter.

use shearplane_forces::bending::{ErrorPoint, MillBending, TurningBending};
use shearplane_plot::Panel;

fn micrometres(point: &ErrorPoint) -> f64 {
    1e3 * point.error.mm()
}

/// The error profile of each milled wall, with the height on the vertical axis. Returns `None` if
/// the cut leaves no wall to draw.
pub fn wall(bending: &MillBending) -> Option<Panel> {
    let names: &[&str] = match bending.walls.as_slice() {
        [wall] if wall.len() > 1 => &[""],
        [wall, _] if wall.len() > 1 => &["Up-milled wall", "Down-milled wall"],
        _ => return None,
    };
    let axes = Panel::new(
        "Wall error, µm (positive: material left)",
        "Height above the tip, mm",
    )
    .titled("Wall profile")
    .including_zero();
    let top = bending.walls.first()?.last()?.position.mm();
    let panel = bending
        .walls
        .iter()
        .zip(names)
        .fold(axes, |panel, (wall, name)| {
            panel.line(
                name,
                wall.iter()
                    .map(|point| (micrometres(point), point.position.mm())),
            )
        });
    Some(panel.guide("Programmed wall", [(0.0, 0.0), (0.0, top)]))
}

/// The diameter error along the workpiece or the bore.
pub fn diameter(bending: &TurningBending) -> Panel {
    Panel::new(
        "Position of the tool along the work, mm",
        "Diameter error, µm",
    )
    .titled("From the chuck; positive: material left")
    .including_zero()
    .line(
        "",
        bending
            .profile
            .iter()
            .map(|point| (point.position.mm(), micrometres(point))),
    )
}
