//! A twist drill's point, and the load along its edge.

use shearplane_forces::drilling::{Drilling, DrillingCut, SliceLoad};
use shearplane_plot::{Figure, Panel, Point};

use crate::drawing::edge_outline;

/// The height of the drill's body that is drawn above its outer corners, as a fraction of the
/// radius.
const BODY_HEIGHT: f64 = 0.5;

/// The side view of the drill point, and the layer that the lips remove in one revolution.
fn point(cut: &DrillingCut, drilling: &Drilling) -> Panel {
    let drill = cut.drill();
    let radius = drill.diameter() * 0.5;
    let half: Vec<Point> = (0..=40)
        .map(|step| drill.point(radius * (f64::from(step) / 40.0)))
        .map(|point| (point.radius.mm(), point.height.mm()))
        .collect();
    let top = (
        radius.mm(),
        (drill.point(radius).height + radius * BODY_HEIGHT).mm(),
    );
    let half = [half, vec![top]].concat();
    let mirrored = |points: &[Point]| {
        points
            .iter()
            .rev()
            .map(|(x, y)| (-x, *y))
            .collect::<Vec<_>>()
    };

    let edge = edge_outline(drilling.loads.iter().map(|load| load.slice));
    let below = edge.iter().rev().map(|(x, y)| (*x, y - cut.feed().mm()));
    let layer: Vec<Point> = edge.iter().copied().chain(below).collect();

    Panel::new("Radius, mm", "Height, mm")
        .true_to_scale()
        .body("Drill", [mirrored(&half), half].concat())
        .area("Cut in one revolution", mirrored(&layer))
        .area("Cut in one revolution", layer)
}

/// The figure of a drilling cut: the point with its uncut chip, and the edge angles, thrust and
/// torque against the radius.
pub fn figure(cut: &DrillingCut, drilling: &Drilling) -> Figure {
    let curve = |value: fn(&SliceLoad) -> f64| {
        let loads = drilling.loads.iter();
        loads.map(move |load| (load.slice.radius().mm(), value(load)))
    };
    let axes = |label: &str| Panel::new("Radius, mm", label).including_zero();

    let angles = axes("Angle, °")
        .marked_line(
            "Normal rake",
            curve(|load| load.slice.rake.unwrap_or_default().degrees()),
        )
        .marked_line(
            "Inclination",
            curve(|load| load.slice.inclination.degrees()),
        );
    let thrust = curve(|load| load.thrust.newtons() / load.slice.run().mm());
    let torque = curve(|load| load.torque.newton_metres() / load.slice.run().mm());

    Figure::new(&format!(
        "Thrust {:.3}, torque {:.3}",
        drilling.thrust, drilling.torque
    ))
    .panel(point(cut, drilling))
    .panel(angles)
    .panel(axes("Thrust, N per mm of radius").marked_line("", thrust))
    .panel(axes("Torque, N·m per mm of radius").marked_line("", torque))
}
