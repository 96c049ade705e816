//! Kim's plastic zone: the force over the entry, and the fields. The edge moves to the right.

use shearplane_forces::kim::ZonePoint;
use shearplane_optimisation::LeastForce;
use shearplane_plot::{Figure, Panel};
use shearplane_units::Angle;

use crate::drawing::{circle, towards};

const RINGS: usize = 8;
const SECTORS: usize = 20;

fn field(least: &LeastForce, title: &str, label: &str, value: impl Fn(ZonePoint) -> f64) -> Panel {
    let half_ring = least.zone.depth * (0.5 / RINGS as f64);
    let half_sector = Angle::from_degrees(90.0 / SECTORS as f64);
    let cells = least
        .case
        .grid(least.zone, RINGS, SECTORS)
        .into_iter()
        .map(|at| {
            let corner = |(outwards, onwards): (f64, f64)| {
                towards(
                    (0.0, 0.0),
                    1000.0 * (at.radius + half_ring * outwards).mm(),
                    -(least.case.wedge_axis() + at.angle + half_sector * onwards),
                )
            };
            (
                [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner),
                value(at),
            )
        });
    Panel::new("Along the cutting speed, µm", "Height, µm")
        .titled(title)
        .true_to_scale()
        .field(label, cells)
        .body(
            "The edge's arc",
            circle((0.0, 0.0), 1000.0 * least.case.edge_radius().mm()),
        )
}

/// The strain along the wedge's axis, in the two regions of the paper's figure 2.
fn strain_profile(least: &LeastForce) -> Panel {
    let LeastForce {
        case, zone, motion, ..
    } = least;
    let micrometres =
        |radius: shearplane_units::Length| 1000.0 * (radius - case.edge_radius()).mm();
    let parting = micrometres(case.inner_region_radius(*zone, *motion, Angle::ZERO));
    let profile = case
        .grid(*zone, 80, 1)
        .into_iter()
        .map(|at| (micrometres(at.radius), case.strain(*zone, *motion, at)));
    let panel = Panel::new("Distance from the edge, µm", "Accumulated strain")
        .titled("Strain along the wedge's axis")
        .including_zero()
        .line("Strain", profile);
    if parting > 0.005 * micrometres(least.zone_radius()) {
        panel.band("In the zone since first touch", 0.0, parting)
    } else {
        panel
    }
}

/// The force over the entry, which `entry` gives, and the fields of the one case.
pub fn figure(least: &LeastForce, entry: &[LeastForce]) -> Figure {
    let LeastForce {
        case,
        zone,
        motion,
        flow_stress,
        ..
    } = least;
    let point = |least: &LeastForce| (1000.0 * least.case.thickness().mm(), least.force.newtons());
    let force = Panel::new("Thickness, µm", "Ploughing force, N")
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
    figure.panel(match motion {
        Some(motion) => field(least, "Strain rate", "Strain rate, 1000/s", |at| {
            case.strain_rate(*zone, *motion, at).per_second() / 1000.0
        }),
        None => field(least, "Hoop stress", "σφ, MPa", |at| {
            stress(at).normal()[1].mpa()
        }),
    })
}
