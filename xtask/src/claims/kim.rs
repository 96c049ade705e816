//! The claims of docs/papers/kim.md.

use anyhow::Result;
use shearplane_forces::geometry::Tool;
use shearplane_forces::kim::{Motion, PLANE_STRAIN_LODE, Ploughing, ZonePoint};
use shearplane_forces::units::{Angle, Length, Speed, Stress};
use shearplane_optimisation::{FlowStress, Plough};

use super::table::Claims;

const FLOW_STRESS: Stress = Stress::from_mpa(800.0);

/// The cutter of docs/papers/kim.md at this helix angle in degrees, with a penetration of 0.01 mm
/// and no elastic contact.
fn case(helix: f64) -> Result<Ploughing> {
    let tool = Tool::new(Angle::from_degrees(10.0), Tool::DEFAULT.clearance())?
        .with_edge_radius(Length::from_mm(0.03))?;
    let case = Ploughing::new(&tool, Length::from_mm(0.01), Length::from_mm(10.0))?;
    Ok(case.with_helix(Angle::from_degrees(helix))?)
}

pub(super) fn claims() -> Result<Claims> {
    let helical = case(30.0)?;
    let zone = helical.first_estimate();
    let shear = |outwards: f64, sideways: f64| {
        let at = ZonePoint {
            angle: Angle::from_degrees(90.0),
            ..helical.metal_point(zone, outwards, 0.0, sideways)
        };
        let stresses = helical.stress(zone, FLOW_STRESS, at).shear();
        stresses.map(|stress| stress / (PLANE_STRAIN_LODE * FLOW_STRESS))
    };
    let axial_ratio = |case: &Ploughing| -> Result<f64> {
        let motion = Motion::steady(Speed::from_m_per_min(20.0))?;
        let [radial, _, axial] = case.strain_rates(zone, motion, case.middle_of(zone));
        Ok(axial / radial)
    };

    let mut claims = Claims::default();
    let inner = shear(0.0, 0.0);
    let outer = shear(1.0, 1.0);
    claims.add(
        "τrφ is μ on the edge and −0.5 at R, in units of β σs sin(φ − ν)",
        [format!("{:.3} and {:.3}, with μ = 0.3", inner[0], outer[0]).replace('-', "−")],
    );
    claims.add(
        "The stress varies in three directions: τrz is μ at z = b and −0.5 at z = B",
        [format!("{:.3} and {:.3}", inner[1], outer[1]).replace('-', "−")],
    );
    claims.add(
        "A helix strains the metal along the edge, and a straight tooth does not",
        [format!(
            "ξz/ξr in the zone's middle is {:.2} at 30°, and {:.2} at 0°",
            axial_ratio(&helical)?,
            axial_ratio(&case(0.0)?)?
        )],
    );

    let minimum = Plough::new(helical, FlowStress::Constant(FLOW_STRESS))?.minimise()?;
    let percent_error = |found: Length, estimated: Length| 100.0 * (found / estimated - 1.0).abs();
    claims.add("Eq. (10) is the least force at constant σs", [format!(
        "The search's R − ρ lies {:.2} % from it, and its B − b {:.2} %; the printed B − b, {:.2} %",
        percent_error(minimum.zone.depth, zone.depth),
        percent_error(minimum.zone.overhang, zone.overhang),
        percent_error(minimum.zone.overhang, helical.printed_estimate().overhang),
    )]);

    let straight = Plough::new(case(0.0)?, FlowStress::Constant(FLOW_STRESS))?.minimise()?;
    let in_plane = straight.force * Angle::from_degrees(30.0).cos() / minimum.force;
    claims.add(
        "The force in the plane rφ far exceeds that along the edge",
        [format!("It makes {:.1} % of P_d", 100.0 * in_plane)],
    );
    Ok(claims)
}
