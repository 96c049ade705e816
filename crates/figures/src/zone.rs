//! Kim's plastic zone under a rounded edge: the ploughing force as the tooth enters, and the stress
//! and strain fields. The edge moves to the right, and the origin is its lowest point.

use shearplane_forces::kim::ZonePoint;
use shearplane_optimisation::LeastForce;
use shearplane_plot::{Figure, Panel, Point};
use shearplane_units::{Angle, Length};

use crate::drawing::towards;

/// The numbers of radial and of angular cells in which a field is drawn.
const RINGS: u32 = 14;
const SECTORS: u32 = 16;
const CURVE_STEPS: u32 = 60;
/// The margin around the plastic zone, as a fraction of the zone's depth.
const MARGIN: f64 = 0.35;
/// The largest ratio of width to height that is drawn to scale. A flatter zone is stretched in
/// height, so that it can be seen.
const MAX_ASPECT: f64 = 3.0;

fn micrometres(length: Length) -> f64 {
    1000.0 * length.mm()
}

fn fraction(step: u32, steps: u32) -> f64 {
    f64::from(step) / f64::from(steps)
}

/// The position in µm of a point of the zone, given as fractions of the zone's radial and angular
/// extent.
fn zone_position(least: &LeastForce, outwards: f64, backwards: f64) -> Point {
    let at = least.case.metal_point(least.zone, outwards, backwards, 0.0);
    let (ahead, height) = least.case.position(at);
    (micrometres(ahead), micrometres(height))
}

/// The part of the plane that a field's panel shows, in µm.
struct Window {
    left: f64,
    right: f64,
    bottom: f64,
    top: f64,
}

impl Window {
    fn around(least: &LeastForce) -> Self {
        let depth = micrometres(least.zone.depth);
        Self {
            left: zone_position(least, 1.0, 1.0).0 - MARGIN * depth,
            right: zone_position(least, 1.0, 0.0).0 + MARGIN * depth,
            bottom: -(1.0 + MARGIN) * depth,
            top: micrometres(least.case.thickness()) + 2.0 * MARGIN * depth,
        }
    }
}

/// The edge's arc between these angles below the direction of motion.
fn arc(least: &LeastForce, from: Angle, to: Angle) -> impl Iterator<Item = Point> {
    let radius = micrometres(least.case.edge_radius());
    (0..=CURVE_STEPS).map(move |step| {
        towards(
            (0.0, radius),
            radius,
            -(from + (to - from) * fraction(step, CURVE_STEPS)),
        )
    })
}

/// The tooth's outline from its rake face round to its flank, as far as the window shows it.
fn tooth(least: &LeastForce, window: &Window) -> Vec<Point> {
    let tool = least.case.tool();
    let up = Angle::from_degrees(90.0);
    let mut outline: Vec<Point> = arc(least, -tool.rake(), up + tool.clearance()).collect();

    let on_rake = outline[0];
    let on_flank = outline[outline.len() - 1];
    let rise = (window.top - on_rake.1).max(0.0);
    outline.insert(0, (on_rake.0 - rise * tool.rake().tan(), on_rake.1 + rise));
    outline.retain(|point| point.1 <= window.top + 1e-9);

    let run = (on_flank.0 - window.left).max(0.0);
    let flank_end = (
        on_flank.0 - run,
        (on_flank.1 + run * tool.clearance().tan()).min(window.top),
    );
    outline.extend([flank_end, (flank_end.0, window.top)]);
    outline.extend(outline.first().map(|start| (start.0, window.top)));
    outline
}

/// The workpiece's outline: the finished surface, the contact arc, and the surface still to be
/// ploughed.
fn work(least: &LeastForce, window: &Window) -> Vec<Point> {
    let case = &least.case;
    let first_touch = *case.metal_span(case.edge_radius()).start() + case.wedge_axis();
    let surface = micrometres(case.thickness());

    let mut outline = vec![(window.left, 0.0)];
    outline.extend(arc(least, Angle::from_degrees(90.0), first_touch));
    outline.extend([
        (window.right, surface),
        (window.right, window.bottom),
        (window.left, window.bottom),
        (window.left, 0.0),
    ]);
    outline
}

fn field(least: &LeastForce, title: &str, label: &str, value: impl Fn(ZonePoint) -> f64) -> Panel {
    let cell = |ring: u32, sector: u32| {
        let corners = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(outwards, backwards)| {
            zone_position(
                least,
                fraction(ring + outwards, RINGS),
                fraction(sector + backwards, SECTORS),
            )
        });
        let outwards = fraction(2 * ring + 1, 2 * RINGS);
        let backwards = fraction(2 * sector + 1, 2 * SECTORS);
        (
            corners,
            value(least.case.metal_point(least.zone, outwards, backwards, 0.0)),
        )
    };
    let cells = (0..RINGS).flat_map(|ring| (0..SECTORS).map(move |sector| (ring, sector)));

    let window = Window::around(least);
    let along = "Along the cutting speed, µm";
    let panel = if window.right - window.left > MAX_ASPECT * (window.top - window.bottom) {
        Panel::new(along, "Height (stretched), µm")
    } else {
        Panel::new(along, "Height, µm").true_to_scale()
    };
    panel
        .titled(title)
        .field(label, cells.map(|(ring, sector)| cell(ring, sector)))
        .body("Tooth", tooth(least, &window))
        .overlay("Work", work(least, &window))
}

/// A point straight below the edge, given as fractions of the zone's depth and of its overhang.
fn below_edge(least: &LeastForce, outwards: f64, sideways: f64) -> ZonePoint {
    ZonePoint {
        angle: least.case.below_edge(),
        ..least.case.metal_point(least.zone, outwards, 0.0, sideways)
    }
}

/// The strain under the finished surface, in the two regions of the paper's figure 2.
fn strain_profile(least: &LeastForce) -> Panel {
    let LeastForce {
        case, zone, motion, ..
    } = least;
    let depth = |radius: Length| micrometres(radius - case.edge_radius());
    let boundary_depth = depth(case.inner_region_radius(*zone, *motion, case.below_edge()));
    let profile = (0..CURVE_STEPS).map(|step| {
        let at = below_edge(least, fraction(2 * step + 1, 2 * CURVE_STEPS), 0.0);
        (depth(at.radius), case.strain(*zone, *motion, at))
    });

    let panel = Panel::new("Depth below the edge, µm", "Accumulated strain")
        .titled("Strain under the finished surface")
        .including_zero()
        .line("Strain", profile);
    if boundary_depth > 0.005 * depth(least.zone_radius()) {
        panel.band("In the zone since first touch", 0.0, boundary_depth)
    } else {
        panel
    }
}

/// The shear stress τrz in the section below the edge, across the width.
fn across_width(least: &LeastForce) -> Panel {
    let cell = |step: u32| {
        let corners = [(0, 0.0), (1, 0.0), (1, 1.0), (0, 1.0)].map(|(sideways, outwards)| {
            (
                micrometres(least.zone.overhang * fraction(step + sideways, SECTORS)),
                -micrometres(least.zone.depth * outwards),
            )
        });
        let at = below_edge(least, 0.5, fraction(2 * step + 1, 2 * SECTORS));
        (
            corners,
            least.case.stress(least.zone, least.flow_stress, at).shear()[1].mpa(),
        )
    };
    Panel::new("Past the width of cut, µm", "Height, µm")
        .titled("Shear stress across the width, below the edge")
        .field("τrz, MPa", (0..SECTORS).map(cell))
}

/// A figure of the ploughing force as the tooth enters, from the cases in `entry`, and of the
/// fields of the case `least`.
pub fn figure(least: &LeastForce, entry: &[LeastForce]) -> Figure {
    let LeastForce {
        case,
        zone,
        motion,
        flow_stress,
        ..
    } = least;
    let point = |least: &LeastForce| (micrometres(least.case.thickness()), least.force.newtons());
    let force = Panel::new("Uncut chip thickness, µm", "Ploughing force, N")
        .titled("From first touch to the first chip")
        .including_zero()
        .line("Least force", entry.iter().map(point))
        .markers("This case", [point(least)]);

    let stress = |at| case.stress(*zone, *flow_stress, at);
    let figure = Figure::new("Ploughing by the rounded edge")
        .panel(force)
        .panel(strain_profile(least))
        .panel(field(least, "Radial stress", "σr, MPa", |at| {
            stress(at).normal()[0].mpa()
        }))
        .panel(field(
            least,
            "Shear stress in the plane",
            "τrφ, MPa",
            |at| stress(at).shear()[0].mpa(),
        ))
        .panel(field(least, "Mean normal stress", "σ, MPa", |at| {
            stress(at).mean().mpa()
        }));

    let figure = figure.panel(match motion {
        Some(motion) => field(least, "Strain rate", "Strain rate, 1000/s", |at| {
            case.strain_rate(*zone, *motion, at).per_second() / 1000.0
        }),
        None => field(least, "Hoop stress", "σφ, MPa", |at| {
            stress(at).normal()[1].mpa()
        }),
    });
    if case.is_helical() {
        let hoop_axial = field(least, "Shear stress along the edge", "τφz, MPa", |at| {
            stress(at).shear()[2].mpa()
        });
        figure.panel(hoop_axial).panel(across_width(least))
    } else {
        figure
    }
}
