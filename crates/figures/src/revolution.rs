//! A milling cutter over one revolution.

use shearplane_forces::milling::{Instant, Revolution};
use shearplane_geometry::MillEngagement;
use shearplane_plot::{Figure, Panel};
use shearplane_units::Angle;

use crate::drawing::{circle, towards};

/// The cutter from the spindle, turning clockwise and feeding to the right, with the forces' signs.
fn signs(cut: &MillEngagement) -> Panel {
    let radius = 0.5 * cut.cutter().diameter().mm();
    let (entry, exit) = cut.arc();
    let on_rim = |angle: Angle, share: f64| {
        towards(
            (0.0, 0.0),
            share * radius,
            Angle::from_degrees(90.0) - angle,
        )
    };
    Panel::new("Along the feed, mm", "Across the feed, mm")
        .titled("From the spindle; 0° is at the top")
        .true_to_scale()
        .body("Cutter", circle((0.0, 0.0), radius))
        .arrow("Positive feed force", (0.0, 0.0), (-0.7 * radius, 0.0))
        .arrow("Positive normal force", (0.0, 0.0), (0.0, 0.7 * radius))
        .arrow("Feed", (1.15 * radius, 0.0), (1.7 * radius, 0.0))
        .line(
            "Arc in the work",
            (0..=36).map(|step| on_rim(entry + (exit - entry) * (f64::from(step) / 36.0), 1.0)),
        )
        .arrow(
            "Rotation",
            on_rim(Angle::from_degrees(-65.0), 1.2),
            on_rim(Angle::from_degrees(-35.0), 1.2),
        )
}

/// The forces, the torque and the thickness over the revolution, and the signs of the forces.
pub fn figure(cut: &MillEngagement, revolution: &Revolution) -> Figure {
    let curve = |value: fn(&Instant) -> f64| {
        revolution
            .instants
            .iter()
            .map(move |instant| (instant.angle.degrees(), value(instant)))
    };
    let axes =
        |label: &str| Panel::new("Angle of the first tooth's tip, °", label).including_zero();
    let marked = |panel: Panel| {
        let phases = revolution
            .instants
            .chunk_by(|one, next| one.ploughing == next.ploughing)
            .filter(|phase| phase[0].ploughing);
        phases.fold(panel, |panel, phase| {
            panel.band(
                "That tip ploughs",
                phase[0].angle.degrees() - 0.5,
                phase[phase.len() - 1].angle.degrees() + 0.5,
            )
        })
    };
    let forces = axes("Force on the cutter, N")
        .line("Feed", curve(|instant| instant.forces.feed.newtons()))
        .line("Normal", curve(|instant| instant.forces.normal.newtons()))
        .line("Axial", curve(|instant| instant.forces.axial.newtons()));
    Figure::new(&format!(
        "One revolution: peak force {:.3}, mean power {:.3}",
        revolution.peak_force, revolution.power
    ))
    .panel(marked(forces))
    .panel(marked(axes("Torque, N·m").line(
        "Torque",
        curve(|instant| instant.torque.newton_metres()),
    )))
    .panel(marked(
        axes("Thickness, mm").line("At that tip", curve(|instant| instant.thickness.mm())),
    ))
    .panel(signs(cut))
}
