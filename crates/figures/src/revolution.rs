//! The forces on a milling cutter over one revolution.

use shearplane_forces::milling::{Instant, Revolution};
use shearplane_geometry::MillEngagement;
use shearplane_plot::{Figure, Panel, Point};
use shearplane_units::{Angle, Length};

use crate::bending;
use crate::drawing::{circle, edge_outline, towards};

/// The sign convention of the forces. The cutter is seen from the spindle, turning clockwise and
/// feeding to the right.
fn sign_convention(cut: &MillEngagement) -> Panel {
    let radius = 0.5 * cut.effective_diameter().mm();
    let (entry, exit) = cut.arc();
    let on_rim = |angle: Angle, fraction: f64| {
        towards(
            (0.0, 0.0),
            fraction * radius,
            Angle::from_degrees(90.0) - angle,
        )
    };
    Panel::new("Along the feed, mm", "Across the feed, mm")
        .titled("From the spindle; 0° is at the top")
        .true_to_scale()
        .body("Cutter, at the top of the cut", circle((0.0, 0.0), radius))
        .arrow("Positive feed force", (0.0, 0.0), (-0.7 * radius, 0.0))
        .arrow("Positive normal force", (0.0, 0.0), (0.0, 0.7 * radius))
        .arrow("Feed", (1.15 * radius, 0.0), (1.7 * radius, 0.0))
        .line(
            "Engagement arc",
            (0..=36).map(|step| on_rim(entry + (exit - entry) * (f64::from(step) / 36.0), 1.0)),
        )
        .arrow(
            "Rotation",
            on_rim(Angle::from_degrees(-65.0), 1.2),
            on_rim(Angle::from_degrees(-35.0), 1.2),
        )
}

/// The side view of the cutter, and a tooth's uncut chip where it is thickest.
fn outline(cut: &MillEngagement) -> Panel {
    let cutter = cut.cutter();
    let edge = |height: Length| edge_outline(cutter.slices(height, 1).into_iter());
    let (entry, exit) = cut.arc();
    let advance = cut.feed_per_tooth().mm() * cut.largest_sine(exit - entry);
    let working = edge(cut.depth());
    let ahead = working.iter().rev().map(|(x, y)| (x + advance, *y));
    let chip: Vec<Point> = working.iter().copied().chain(ahead).collect();

    // Of a wide cutter only the corner is drawn, so that the chip shows.
    let height = cut.depth() * 1.4;
    let body = edge(height);
    let left = (working.first().map_or(0.0, |first| first.0) - height.mm()).max(0.0);
    let right = body.last().map_or(0.0, |last| last.0) + advance + 0.2 * height.mm();
    Panel::new("Radius, mm", "Height, mm")
        .titled("The cutter from the side")
        .true_to_scale()
        .body("", [vec![(left, height.mm()), (left, 0.0)], body].concat())
        .area("Chip", chip)
        .guide(
            "Top of the work",
            [(left, cut.depth().mm()), (right, cut.depth().mm())],
        )
}

/// A figure of the forces and the torque over one revolution, the cutter and its chip, the sign
/// convention, and the wall's profile if the cutter's deflection was computed.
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
                "First tooth's tip ploughs",
                phase[0].angle.degrees() - 0.5,
                phase[phase.len() - 1].angle.degrees() + 0.5,
            )
        })
    };
    let forces = axes("Force on the cutter, N")
        .line("Feed", curve(|instant| instant.forces.feed.newtons()))
        .line("Normal", curve(|instant| instant.forces.normal.newtons()))
        .line("Axial", curve(|instant| instant.forces.axial.newtons()));
    let figure = Figure::new(&format!(
        "One revolution: peak force {:.3}, mean power {:.3}",
        revolution.peak_force, revolution.power
    ))
    .panel(marked(forces))
    .panel(axes("Torque, N·m").line("", curve(|instant| instant.torque.newton_metres())))
    .panel(outline(cut))
    .panel(sign_convention(cut));
    let wall = revolution.bending.as_ref().and_then(bending::wall);
    wall.into_iter().fold(figure, Figure::panel)
}
