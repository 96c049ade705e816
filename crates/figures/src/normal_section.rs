//! The panels that show a cut in the plane normal to the cutting edge: the chip, and Merchant's
//! force circle. The workpiece moves to the right.

use shearplane_plot::{Panel, Point};
use shearplane_units::{Angle, Force, Length};

use crate::drawing::{circle, towards};

pub(crate) const ORIGIN: Point = (0.0, 0.0);
pub(crate) const UP: Angle = Angle::from_degrees(90.0);

/// The geometry of a predicted or a measured cut.
pub(crate) struct NormalSection {
    pub(crate) rake: Angle,
    /// Whether `rake` differs from the tool's, as it does with a chamfer or a chip breaker.
    pub(crate) is_rake_effective: bool,
    pub(crate) clearance: Angle,
    pub(crate) shear_angle: Angle,
    pub(crate) uncut_thickness: Length,
    pub(crate) chip_ratio: f64,
    pub(crate) contact_length: Option<Length>,
}

/// The outline of the tool's wedge, with its cutting edge at the origin.
pub(crate) fn wedge(rake: Angle, clearance: Angle, size: f64) -> [Point; 4] {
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
pub(crate) fn chip(cut: &NormalSection) -> Panel {
    let thickness = cut.uncut_thickness.mm();
    let contact = cut.contact_length.map_or(0.0, Length::mm);
    let along_rake = UP - cut.rake;
    let size = 1.4 * contact.max(thickness * cut.chip_ratio).max(thickness);
    let surface = towards(
        ORIGIN,
        thickness / cut.shear_angle.radians().sin(),
        UP * 2.0 - cut.shear_angle,
    );
    let left = surface.0 - 0.4 * size;
    let floor = -0.25 * size;
    let tool = if cut.is_rake_effective {
        "Tool, at its effective rake"
    } else {
        "Tool"
    };
    let panel = Panel::new("Along the cutting speed, mm", "Height, mm")
        .titled("The cut, normal to the edge")
        .true_to_scale()
        .body(tool, wedge(cut.rake, cut.clearance, size))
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
            &format!("Shear plane, {:.3}", cut.shear_angle),
            [ORIGIN, surface],
        );
    match cut.contact_length {
        Some(length) => panel.marked_line(
            &format!("Contact length, {length:.3}"),
            [ORIGIN, towards(ORIGIN, contact, along_rake)],
        ),
        None => panel,
    }
}

/// Merchant's circle: the resultant force on the chip, resolved in the machine's axes, on the shear
/// plane and on the rake face.
pub(crate) fn force_circle(cut: &NormalSection, cutting_and_thrust: [Force; 2]) -> Panel {
    let [cutting, thrust] = cutting_and_thrust.map(Force::newtons);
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

    let shear = cut.shear_angle;
    let rake = cut.rake;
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
        .arrow("Resultant R on the rake face", ORIGIN, end);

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
    // Fn crosses Fc, so the second force of each pair is labelled near its start.
    for (name, [first, second], corner) in [
        ("Cutting Fc, thrust Ft", ["Fc", "Ft"], resolved(Angle::ZERO)),
        ("Shear Fs, normal Fn", ["Fs", "Fn"], resolved(-shear)),
        ("Friction F, normal N", ["F", "N"], on_rake),
    ] {
        panel = (panel.arrow(name, ORIGIN, corner).arrow(name, corner, end))
            .label(first, between(ORIGIN, corner, 0.65))
            .label(second, between(corner, end, 0.15));
    }
    panel.label("R", between(ORIGIN, end, 0.5))
}
