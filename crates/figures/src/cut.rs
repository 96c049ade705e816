//! The cut in the plane normal to the cutting edge, and its forces. The workpiece moves to the
//! right.

use shearplane_forces::manovitsky::ShearAngle;
use shearplane_forces::shaturov::Split;
use shearplane_forces::{ElementLoad, Prediction, TurningCut};
use shearplane_geometry::Tool;
use shearplane_plot::{Figure, Panel, Point};
use shearplane_units::{Angle, Force};

use crate::drawing::{circle, towards};
use crate::{edge, surface};

const ORIGIN: Point = (0.0, 0.0);
const UP: Angle = Angle::from_degrees(90.0);

/// The figure of a cut with a straight edge: the chip and Merchant's force circle. The title starts
/// with `subject`.
pub fn straight(subject: &str, tool: &Tool, prediction: &Prediction) -> Figure {
    Figure::new(&title(subject, prediction))
        .panel(chip(prediction, tool.clearance()))
        .panel(force_circle(prediction))
}

/// The figure of a turning cut: the uncut chip section, the load along the edge, the chip and
/// Merchant's force circle.
pub fn turning(
    subject: &str,
    cut: &TurningCut,
    prediction: &Prediction,
    loads: &[ElementLoad],
) -> Figure {
    Figure::new(&title(subject, prediction))
        .panel(surface::plan(cut.section(), cut.flow_angle()))
        .panel(edge::loads(loads))
        .panel(chip(prediction, cut.tool().clearance()))
        .panel(force_circle(prediction))
}

/// Manovitsky's construction of the shear line.
pub fn deformed_zone(result: &ShearAngle) -> Figure {
    let [a, b, c, e, h, o, end] = result.construction().map(|(_, point)| point);
    let shear_line = format!(
        "Shear line of this variant, Φ₀ = {:.3}",
        result.zero_rake_angle
    );

    let panel = Panel::new(
        "Distance ahead of the tool / uncut thickness",
        "Height / uncut thickness",
    )
    .true_to_scale()
    .area("Deformed zone AEC", [a, e, c])
    .guide("Uncut surface BE", [b, e])
    .line("Median AH", [a, h])
    .line(&shear_line, [a, end])
    .markers("Centroid O", [o]);
    Figure::new("The deformed zone at zero rake, after Manovitsky").panel(panel)
}

fn title(subject: &str, prediction: &Prediction) -> String {
    let force = prediction.total().cutting;
    format!(
        "{subject}: cutting force {force:.3}, power {:.3}",
        prediction.power
    )
}

/// The outline of the tool's wedge, with its cutting edge at the origin.
fn wedge(rake: Angle, clearance: Angle, size: f64) -> [Point; 4] {
    let rake_end = towards(ORIGIN, size, UP - rake);
    let flank_end = towards(ORIGIN, size, clearance);
    [
        ORIGIN,
        rake_end,
        (flank_end.0.max(rake_end.0), rake_end.1.max(flank_end.1)),
        flank_end,
    ]
}

/// The tool, the workpiece, the chip and the shear plane, to scale.
fn chip(prediction: &Prediction, clearance: Angle) -> Panel {
    let thickness = prediction.uncut_thickness.mm();
    let contact = prediction.contact_length.mm();
    let along_rake = UP - prediction.effective_rake;
    let size = 1.4 * contact.max(prediction.chip_thickness().mm()).max(thickness);
    let surface = towards(
        ORIGIN,
        thickness / prediction.shear_angle.radians().sin(),
        UP * 2.0 - prediction.shear_angle,
    );
    let left = surface.0 - 0.4 * size;
    let floor = -0.25 * size;
    Panel::new("Along the cutting speed, mm", "Height, mm")
        .titled("The cut, normal to the edge")
        .true_to_scale()
        .body("Tool", wedge(prediction.effective_rake, clearance, size))
        .area(
            "Work",
            [
                (left, floor),
                (size, floor),
                (size, 0.0),
                ORIGIN,
                surface,
                (left, thickness),
            ],
        )
        .area(
            "Chip",
            [
                ORIGIN,
                towards(ORIGIN, 1.1 * size, along_rake),
                towards(surface, size, along_rake),
                surface,
            ],
        )
        .line(
            &format!("Shear plane, {:.3}", prediction.shear_angle),
            [ORIGIN, surface],
        )
        .marked_line(
            &format!("Contact length, {:.3}", prediction.contact_length),
            [ORIGIN, towards(ORIGIN, contact, along_rake)],
        )
}

/// Merchant's circle: the resultant force on the chip, resolved in the machine's axes, on the shear
/// plane and on the rake face.
fn force_circle(prediction: &Prediction) -> Panel {
    let [cutting, thrust] = prediction.in_normal_plane.map(Force::newtons);
    let end = (cutting, thrust);
    let size = cutting.hypot(thrust);
    let resolved = |direction: Angle| {
        let (sin, cos) = direction.sin_cos();
        towards(ORIGIN, cutting * cos + thrust * sin, direction)
    };
    let between = |from: Point, to: Point, fraction: f64| {
        (
            from.0 + fraction * (to.0 - from.0),
            from.1 + fraction * (to.1 - from.1),
        )
    };

    let shear = prediction.shear_angle;
    let rake = prediction.effective_rake;
    let action = Angle::from_radians(thrust.atan2(cutting));
    let on_rake = resolved(UP - rake);
    let mut panel = Panel::new("Along the cutting speed, N", "Out of the work, N")
        .titled(&format!(
            "Merchant's circle: φ = {shear:.3}, γ = {rake:.3}, β = {:.3}",
            action + rake
        ))
        .true_to_scale()
        .guide("", circle((0.5 * cutting, 0.5 * thrust), 0.5 * size))
        .guide("", [ORIGIN, towards(ORIGIN, 0.45 * size, UP)])
        .arrow("Resultant R", ORIGIN, end);

    // The angles' symbols come first, since they have the least room.
    for (symbol, corner, from, to, radius) in [
        ("φ", ORIGIN, -shear, Angle::ZERO, 0.25),
        ("β", end, UP * 2.0 - rake, UP * 2.0 + action, 0.2),
        ("γ", ORIGIN, UP - rake, UP, 0.35),
    ] {
        let on_arc = |fraction: f64| towards(corner, radius * size, from + (to - from) * fraction);
        panel = panel
            .arc("", (0..=12).map(|step| on_arc(f64::from(step) / 12.0)))
            .label(symbol, on_arc(0.5));
    }
    for (name, [first, second], corner) in [
        ("Cutting Fc, thrust Ft", ["Fc", "Ft"], resolved(Angle::ZERO)),
        ("Shear Fs, normal Fn", ["Fs", "Fn"], resolved(-shear)),
        ("Friction F, normal N", ["F", "N"], on_rake),
    ] {
        panel = (panel.arrow(name, ORIGIN, corner).arrow(name, corner, end))
            .label(first, between(ORIGIN, corner, 0.75))
            .label(second, between(corner, end, 0.35));
    }
    panel.label("R", between(ORIGIN, end, 0.5))
}

/// The friction and normal forces on the rake face and on the flank.
pub fn faces(tool: &Tool, split: &Split) -> Figure {
    let faces = [
        ("Rake face", split.rake, UP - tool.rake(), -UP),
        ("Flank", split.flank, tool.clearance(), UP),
    ];
    let panels = faces.map(|(title, load, along, inwards)| {
        let friction = load.friction_force.newtons();
        let normal = load.normal_force.newtons();
        let corner = towards(ORIGIN, friction, along);
        let end = towards(corner, normal, along + inwards);
        Panel::new("Along the cutting speed, N", "Thrust, N")
            .titled(&format!(
                "{title}: friction coefficient {:.2}",
                load.friction()
            ))
            .true_to_scale()
            .body(
                "Wedge (no scale)",
                wedge(tool.rake(), tool.clearance(), 1.1 * friction.hypot(normal)),
            )
            .arrow("Resultant", ORIGIN, end)
            .arrow("Friction force", ORIGIN, corner)
            .arrow("Normal force", corner, end)
    });
    panels
        .into_iter()
        .fold(Figure::new("Forces on the two faces"), Figure::panel)
}
