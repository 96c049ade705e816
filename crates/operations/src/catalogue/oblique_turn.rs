//! `oblique-turn`: single-edge oblique turning of hardened steel, after Manokhin and Klimenko.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::manokhin::{ObliqueTurning, Solution};
use shearplane_units::Dimension::{Angle, Stress};

use super::cut::{INTERFACE_TEMPERATURE, SHEAR_ZONE_TEMPERATURE};
use super::headings;
use super::shared::{
    self, CHIP_BREAKER, CHIP_RATIO, CLEARANCE, CUTTING_FORCE, DEPTH, DIAMETER, EDGE_LENGTH,
    EDGE_RADIUS, FEED, FEED_FORCE, FLANK_FORCES, HARDNESS, HOLDER, INCLINATION_ALIASES, INSERT,
    MATERIAL, MAX_THICKNESS, NORMAL_RAKE, PASSIVE_FORCE, POWER, RAKE_FORCES, RAKE_FRICTION, RPM,
    SHEAR_ANGLE, SHEAR_STRAIN, SPEED, SPEED_OR_RPM, STATE, TOOL_MATERIAL, TOTAL_FORCES, UNCUT_AREA,
    WEAR, apply_insert, set_forces, wedge, with_forces, work_material,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Bounds, Group, Parameter, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};

static EDGE_INCLINATION: Parameter = Parameter::quantity(
    "inclination",
    Angle,
    "Inclination angle, between the cutting edge and the workpiece's axis",
)
.symbols(&["λ"])
.aliases(INCLINATION_ALIASES)
.never_zero()
.group(Group::Tool)
.within(1.0..=75.0)
.headings(&headings::INCLINATION);
static GIVEN_FLOW_ANGLE: Parameter = Parameter::quantity(
    "flow-angle",
    Angle,
    "Chip flow angle, measured on the rake face from the edge's normal",
)
.symbols(&["η"])
.computed_default("predicted")
.group(Group::Model)
.within(0.1..=85.0);
static SHEAR_STRESS: Parameter =
    Parameter::quantity("shear-stress", Stress, "Shear stress on the shear plane")
        .symbols(&["τ"])
        .never_zero()
        .computed_default("from the material")
        .group(Group::Model)
        .within(10.0..=10_000.0);
static FRICTION_STRESS: Parameter = Parameter::quantity(
    "friction-stress",
    Stress,
    "Friction stress on the rake face",
)
.symbols(&["qf"])
.never_zero()
.computed_default("from the material")
.group(Group::Model)
.within(1.0..=10_000.0);

outcomes! {
    "Chip" {
        /// Mean shear strain normal to the cutting edge
        NORMAL_STRAIN: "normal_shear_strain", Ratio;
        /// Mean shear strain along the cutting edge
        TANGENTIAL_STRAIN: "tangential_shear_strain", Ratio;
        /// Mean effective rake angle, which the edge radius lowers in a thin cut
        ACTUAL_RAKE: "actual_rake", Angle;
        /// Mean chip flow angle, on the rake face from the edge's normal
        MEAN_FLOW_ANGLE: "mean_flow_angle", Angle;
        /// Fraction of the uncut chip area that has no equilibrium at the given chip flow angle
        REPLACED_AREA_SHARE: "replaced_area_share", Ratio;
    }
    "On the edge and flank" {
        /// Clearance angle in the direction of the cutting speed
        KINEMATIC_CLEARANCE: "kinematic_clearance", Angle;
        /// Length of the flank's contact with the workpiece, eq. (12)
        FLANK_CONTACT: "flank_contact", Length;
        /// Edge radius in the plane of the cutting speed
        KINEMATIC_EDGE_RADIUS: "kinematic_edge_radius", Length;
    }
}

pub(crate) static OPERATION: Operation = Operation {
    name: "oblique-turn",
    about: "Forces and chip formation in hard turning with one straight, inclined edge (Manokhin \
            and Klimenko)",
    example: "--material shkh15 --diameter 70 --speed 60 --feed 0.68 --depth 0.1 --inclination 45 --rake -10",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "manokhin",
    parameters: &[
        &[
            &MATERIAL,
            &DIAMETER,
            &SPEED,
            &RPM,
            &FEED,
            &DEPTH,
            &EDGE_INCLINATION,
            &NORMAL_RAKE,
            &CLEARANCE,
        ],
        &[
            &EDGE_RADIUS,
            &WEAR,
            &GIVEN_FLOW_ANGLE,
            &SHEAR_STRESS,
            &FRICTION_STRESS,
        ],
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
    ],
    rules: &[
        Rule::Required(&[&MATERIAL, &DIAMETER, &FEED, &DEPTH, &EDGE_INCLINATION]),
        SPEED_OR_RPM,
        Rule::Within(&DIAMETER, Bounds::new(0.1..=50_000.0)),
        Rule::Within(&FEED, Bounds::new(1e-3..=50.0)),
        Rule::Within(
            &DEPTH,
            Bounds::narrowed(1e-3..=12_500.0, "at most a quarter of the diameter"),
        ),
    ],
    outcomes: &[
        &TOTAL_FORCES,
        &[&POWER],
        &RAKE_FORCES,
        &[&RAKE_FRICTION],
        &FLANK_FORCES,
        &[
            &KINEMATIC_CLEARANCE,
            &FLANK_CONTACT,
            &EDGE_LENGTH,
            &UNCUT_AREA,
            &MAX_THICKNESS,
            &SHEAR_ANGLE,
            &CHIP_RATIO,
        ],
        &[
            &SHEAR_STRAIN,
            &NORMAL_STRAIN,
            &TANGENTIAL_STRAIN,
            &ACTUAL_RAKE,
            &SHEAR_ZONE_TEMPERATURE,
            &INTERFACE_TEMPERATURE,
        ],
        &[
            &MEAN_FLOW_ANGLE,
            &REPLACED_AREA_SHARE,
            &KINEMATIC_EDGE_RADIUS,
            &STATE,
        ],
    ],
    headline: &[
        &CUTTING_FORCE,
        &FEED_FORCE,
        &PASSIVE_FORCE,
        &SHEAR_ANGLE,
        &CHIP_RATIO,
        &SHEAR_STRAIN,
    ],
    plotted: &TOTAL_FORCES,
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

fn read(case: &mut Case<'_>) -> Result<(ObliqueTurning, Solution), Diagnostic> {
    let material = work_material(case)?;
    let inclination = case.get(&EDGE_INCLINATION)?;
    let diameter = case.get(&DIAMETER)?;
    let feed = case.get(&FEED)?;
    let depth = case.get(&DEPTH)?;
    let speed = shared::speed(case, &DIAMETER)?;
    apply_insert(case)?;
    let tool = wedge(case)?
        .with_inclination(inclination)?
        .with_edge_radius(case.get(&EDGE_RADIUS)?)?
        .with_wear(case.get(&WEAR)?)?;
    let cut = ObliqueTurning::new(tool, diameter, speed, feed, depth)?;
    let cut = case
        .optional(&GIVEN_FLOW_ANGLE)
        .map_or(Ok(cut), |angle| cut.with_flow_angle(angle))?;
    let cut = case
        .optional(&SHEAR_STRESS)
        .map_or(Ok(cut), |stress| cut.with_shear_stress(stress))?;
    let cut = case
        .optional(&FRICTION_STRESS)
        .map_or(Ok(cut), |stress| cut.with_friction_stress(stress))?;
    Ok((cut, cut.solve(&material)?))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let (cut, solution) = read(case)?;
    case.derive(
        &GIVEN_FLOW_ANGLE,
        solution.mean(|state| state.element.flow_angle),
    );
    case.derive(
        &SHEAR_STRESS,
        solution.mean(|state| state.element.shear_stress),
    );
    case.derive(
        &FRICTION_STRESS,
        solution.mean(|state| state.friction_stress),
    );
    set_forces(case, &TOTAL_FORCES, solution.total());
    case.set(&POWER, solution.power);
    set_forces(case, &RAKE_FORCES, solution.rake);
    case.set(&RAKE_FRICTION, solution.rake_friction());
    set_forces(case, &FLANK_FORCES, solution.flank);
    case.set(&KINEMATIC_CLEARANCE, solution.kinematic_clearance);
    case.set(&FLANK_CONTACT, solution.flank_contact);
    case.set(&EDGE_LENGTH, cut.section().edge_length());
    case.set(&UNCUT_AREA, cut.section().area());
    case.set(&MAX_THICKNESS, cut.section().max_thickness());
    case.set(
        &SHEAR_ANGLE,
        solution.mean(|state| state.element.shear_angle),
    );
    case.set(&CHIP_RATIO, solution.mean(|state| state.element.chip_ratio));
    case.set(
        &SHEAR_STRAIN,
        solution.mean(|state| state.element.shear_strain),
    );
    case.set(
        &NORMAL_STRAIN,
        solution.mean(|state| state.element.normal_strain),
    );
    case.set(
        &TANGENTIAL_STRAIN,
        solution.mean(|state| state.element.tangential_strain),
    );
    case.set(&ACTUAL_RAKE, solution.mean(|state| state.rake));
    case.set(
        &SHEAR_ZONE_TEMPERATURE,
        solution.mean(|state| state.shear_zone_temperature),
    );
    case.set(
        &INTERFACE_TEMPERATURE,
        solution.mean(|state| state.interface_temperature),
    );
    case.set(
        &MEAN_FLOW_ANGLE,
        solution.mean(|state| state.element.flow_angle),
    );
    case.set(&REPLACED_AREA_SHARE, solution.replaced_area_share);
    case.set(&KINEMATIC_EDGE_RADIUS, solution.kinematic_edge_radius);
    case.warn_all(&solution.warnings);
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, solution) = read(case)?;
    let states = || solution.along_edge.iter();
    let details = Listing::default()
        .with("position", states().map(|state| state.place.position))
        .with("length", states().map(|state| state.place.length))
        .with("thickness", states().map(|state| state.place.thickness))
        .with("actual_rake", states().map(|state| state.rake))
        .with(
            "shear_angle",
            states().map(|state| state.element.shear_angle),
        )
        .with("flow_angle", states().map(|state| state.element.flow_angle))
        .with("chip_ratio", states().map(|state| state.element.chip_ratio))
        .with(
            "shear_strain",
            states().map(|state| state.element.shear_strain),
        )
        .with(
            "contact_length",
            states().map(|state| state.place.thickness * state.element.contact_ratio),
        )
        .with(
            "normal_pressure",
            states().map(|state| state.element.normal_pressure()),
        )
        .with(
            "shear_stress",
            states().map(|state| state.element.shear_stress),
        )
        .with(
            "friction_stress",
            states().map(|state| state.friction_stress),
        )
        .with(
            "shear_zone_temperature",
            states().map(|state| state.shear_zone_temperature),
        )
        .with(
            "interface_temperature",
            states().map(|state| state.interface_temperature),
        );
    Ok(with_forces(
        details,
        &RAKE_FORCES,
        states().map(|state| state.forces()),
    ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (cut, solution) = read(case)?;
    Ok(figures::edge::tangent(cut.section(), &solution))
}
