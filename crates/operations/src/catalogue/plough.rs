//! `plough`: ploughing by the rounded edge of a milling tooth before a chip forms, after Kim et al.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::ROOM_TEMPERATURE;
use shearplane_forces::kim::{self, Ploughing, ToothEntry, ZonePoint};
use shearplane_materials::{Material, MaterialClass};
use shearplane_optimisation::{FlowStress, LeastForce, Plough};
use shearplane_units::Dimension::{Angle, Length, Ratio, Stress, Temperature};

use super::shared::{
    CHIP_BREAKER, CLEARANCE, CUTTER_DIAMETER, EDGE_RADIUS, FEED_PER_TOOTH, HARDNESS, HELIX, HOLDER,
    INSERT, MATERIAL, NORMAL_RAKE, SPEED, STATE, TOOL_MATERIAL, WIDTH, apply_insert, wedge,
    work_material,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Bounds, Group, Parameter, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};
use crate::value::WorkMaterial;

static PENETRATION: Parameter = Parameter::quantity(
    "thickness",
    Length,
    "Depth to which the edge has penetrated the workpiece, at most the edge radius",
)
.symbols(&["a", "h"])
.never_zero()
.narrowed(1e-7..=1.0, "at most the edge radius");
/// The shared helix angle, without the help on solid end mills: `plough` keeps its default edge.
static TOOTH_HELIX: Parameter = Parameter::quantity(HELIX.flag, Angle, "Helix angle of the tooth")
    .symbols(HELIX.symbols)
    .aliases(HELIX.aliases)
    .default(0.0)
    .group(Group::Tool)
    .within(0.0..=75.0)
    .headings(HELIX.headings);
static PLASTIC_FRICTION: Parameter = Parameter::quantity(
    "plastic-friction",
    Ratio,
    "Plastic friction factor on the rounded edge, up to 0.5",
)
.symbols(&["μ"])
.default(kim::USUAL_PLASTIC_FRICTION)
.never_zero()
.group(Group::Model)
.within(0.01..=0.5);
static SLIDING_FRICTION: Parameter = Parameter::quantity(
    "sliding-friction",
    Ratio,
    "Coefficient of sliding friction in the elastic contact behind the edge",
)
.symbols(&["μ1"])
.default(kim::USUAL_SLIDING_FRICTION)
.group(Group::Model)
.within(0.0..=2.0);
static RECOVERY_LENGTH: Parameter = Parameter::quantity(
    "recovery-length",
    Length,
    "Length of the elastic contact behind the edge",
)
.symbols(&["l2"])
.computed_default("estimated")
.group(Group::Model)
.within(0.0..=10.0);
static ELASTIC_MODULUS: Parameter = Parameter::quantity(
    "elastic-modulus",
    Stress,
    "Young's modulus of the workpiece, used to estimate the recovery length",
)
.computed_default("that of the material's class, or of steel")
.group(Group::Work)
.within(1e4..=1e6);
static LODE: Parameter = Parameter::quantity(
    "lode",
    Ratio,
    "Lode factor of the yield criterion; 1.155 is plane strain",
)
.symbols(&["β"])
.default(kim::PLANE_STRAIN_LODE)
.group(Group::Model)
.within(1.0..=1.16);
static FLOW_STRESS: Parameter = Parameter::quantity(
    "flow-stress",
    Stress,
    "Constant flow stress of the workpiece; an alternative to a material",
)
.symbols(&["σs"])
.never_zero()
.group(Group::Work)
.within(1.0..=20_000.0);
static TEMPERATURE: Parameter = Parameter::quantity(
    "temperature",
    Temperature,
    "Contact temperature, at which the material's flow stress is taken",
)
.default(ROOM_TEMPERATURE.celsius())
.group(Group::Work)
.within(-200.0..=3500.0);

outcomes! {
    "Ploughing" {
        /// Ploughing force P_d, minimised over the size of the plastic zone
        PLOUGHING_FORCE: "ploughing_force", Force;
        /// Outer radius R of the plastic zone
        ZONE_RADIUS: "zone_radius", Length;
        /// Distance B − b by which the plastic zone extends beyond the width of cut
        ZONE_OVERHANG: "zone_overhang", Length;
        /// Length of the contact between the rounded edge and the workpiece
        EDGE_CONTACT: "contact_length", Length;
        /// Mean strain in the plastic zone
        MEAN_STRAIN: "mean_strain", Ratio;
        /// Strain rate in the plastic zone
        STRAIN_RATE: "strain_rate", StrainRate;
    }
    "First estimate, eq. (10)" {
        /// First estimate of the plastic zone's outer radius
        ESTIMATED_RADIUS: "estimated_radius", Length;
        /// First estimate of the plastic zone's overhang beyond the width of cut
        ESTIMATED_OVERHANG: "estimated_overhang", Length;
        /// Overhang of the plastic zone by eq. (10) exactly as the paper prints it
        PRINTED_OVERHANG: "printed_overhang", Length;
    }
    "Since first contact" {
        /// Time since the tooth first touched the workpiece
        TIME: "time", Time;
        /// Rotation of the cutter since the tooth first touched the workpiece
        ROTATION: "rotation", Angle;
    }
}

pub(crate) static OPERATION: Operation = Operation {
    name: "plough",
    about: "Force, stress and strain under a rounded edge that ploughs before a chip forms (Kim, \
            Shchelkunov and Breev)",
    example: "--material 30khgsa --speed 20 --edge-radius 0.03 --thickness 0.01 --width 10 --helix 30",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "kim",
    parameters: &[
        &[
            &EDGE_RADIUS,
            &PENETRATION,
            &WIDTH,
            &TOOTH_HELIX,
            &NORMAL_RAKE,
            &CLEARANCE,
            &PLASTIC_FRICTION,
            &SLIDING_FRICTION,
        ],
        &[
            &RECOVERY_LENGTH,
            &ELASTIC_MODULUS,
            &LODE,
            &FLOW_STRESS,
            &MATERIAL,
            &SPEED,
            &TEMPERATURE,
            &FEED_PER_TOOTH,
            &CUTTER_DIAMETER,
        ],
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
    ],
    rules: &[
        Rule::Required(&[&PENETRATION, &WIDTH]),
        Rule::Either(&[&[&FLOW_STRESS], &[&MATERIAL, &SPEED]]),
        Rule::Exclusive(&[&[&FLOW_STRESS], &[&MATERIAL]]),
        Rule::Needs(&FEED_PER_TOOTH, &[&CUTTER_DIAMETER, &SPEED]),
        Rule::Needs(&CUTTER_DIAMETER, &[&FEED_PER_TOOTH, &SPEED]),
        Rule::Within(&EDGE_RADIUS, Bounds::new(1e-4..=1.0)),
        Rule::Within(&FEED_PER_TOOTH, Bounds::new(1e-4..=20.0)),
    ],
    outcomes: &[
        &[
            &PLOUGHING_FORCE,
            &ZONE_RADIUS,
            &ZONE_OVERHANG,
            &EDGE_CONTACT,
            &MEAN_STRAIN,
            &STRAIN_RATE,
        ],
        &[
            &ESTIMATED_RADIUS,
            &ESTIMATED_OVERHANG,
            &PRINTED_OVERHANG,
            &TIME,
            &ROTATION,
            &STATE,
        ],
    ],
    headline: &[
        &TIME,
        &PLOUGHING_FORCE,
        &ZONE_RADIUS,
        &ZONE_OVERHANG,
        &MEAN_STRAIN,
    ],
    plotted: &[&PLOUGHING_FORCE],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

fn material(case: &mut Case<'_>) -> Result<Option<WorkMaterial>, Diagnostic> {
    case.either(&[&FLOW_STRESS], &[&MATERIAL])?;
    case.has(&MATERIAL).then(|| work_material(case)).transpose()
}

fn read<'m>(
    case: &mut Case<'_>,
    material: Option<&'m Material>,
) -> Result<(Plough<'m>, Option<ToothEntry>), Diagnostic> {
    let flow_stress = match (case.optional(&FLOW_STRESS), material) {
        (Some(stress), _) => FlowStress::Constant(stress),
        (None, Some(material)) => FlowStress::Material {
            material,
            speed: case.get(&SPEED)?,
            temperature: case.get(&TEMPERATURE)?,
        },
        (None, None) => return Err(case.missing(&[&[&FLOW_STRESS], &[&MATERIAL, &SPEED]])),
    };

    let thickness = case.get(&PENETRATION)?;
    let width = case.get(&WIDTH)?;
    let recovery = case.optional(&RECOVERY_LENGTH);
    apply_insert(case)?;
    let tool = wedge(case)?.with_edge_radius(case.get(&EDGE_RADIUS)?)?;
    let ploughing = Ploughing::new(&tool, thickness, width)?
        .with_helix(case.get(&TOOTH_HELIX)?)?
        .with_friction(case.get(&PLASTIC_FRICTION)?, case.get(&SLIDING_FRICTION)?)?
        .with_lode(case.get(&LODE)?)?
        .with_recovery_length(recovery.unwrap_or_default())?;

    let mut problem = Plough::new(ploughing, flow_stress)?;
    if recovery.is_none() {
        let class = material.map_or(MaterialClass::Steel, Material::class);
        case.estimate(&ELASTIC_MODULUS, class.elastic_modulus());
        problem = problem.estimating_recovery(case.get(&ELASTIC_MODULUS)?);
    }

    if !case.has(&FEED_PER_TOOTH) && !case.has(&CUTTER_DIAMETER) {
        return Ok((problem, None));
    }
    let entry = ToothEntry::new(
        case.get(&SPEED)?,
        case.get(&FEED_PER_TOOTH)?,
        case.get(&CUTTER_DIAMETER)?,
    )?;
    Ok((problem.during(entry), Some(entry)))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let material = material(case)?;
    let (problem, entry) = read(case, material.as_deref())?;
    let minimum = problem.minimise()?;
    case.derive(&FLOW_STRESS, minimum.flow_stress);
    case.estimate(&RECOVERY_LENGTH, minimum.case.recovery_length());
    case.set(&PLOUGHING_FORCE, minimum.force);
    case.set(&ZONE_RADIUS, minimum.zone_radius());
    case.set_some(&ZONE_OVERHANG, minimum.zone_overhang());
    case.set(&EDGE_CONTACT, minimum.case.contact_length());
    case.set(&MEAN_STRAIN, minimum.mean_strain());
    case.set_some(&STRAIN_RATE, minimum.strain_rate());
    case.set(
        &ESTIMATED_RADIUS,
        minimum.case.edge_radius() + minimum.case.first_estimate().depth,
    );
    if minimum.case.is_helical() {
        case.set(&ESTIMATED_OVERHANG, minimum.case.first_estimate().overhang);
        case.set(&PRINTED_OVERHANG, minimum.case.printed_estimate().overhang);
    }
    if let Some(entry) = entry {
        case.set(&TIME, entry.time_to(minimum.case.thickness())?);
        case.set(&ROTATION, entry.rotation_to(minimum.case.thickness())?);
    }
    case.warn_all(&minimum.warnings);
    Ok(())
}

/// The cell centres of a polar grid over the deformed metal, in planes from z = b to z = B.
fn points(minimum: &LeastForce) -> Vec<ZonePoint> {
    const RINGS: u32 = 10;
    const SECTORS: u32 = 13;
    const PLANES: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];
    let centres =
        |cells: u32| (0..cells).map(move |cell| (f64::from(cell) + 0.5) / f64::from(cells));

    // A straight tooth causes no sideways flow, so one plane is enough.
    let planes = if minimum.case.is_helical() {
        &PLANES[..]
    } else {
        &PLANES[..1]
    };
    let mut points = Vec::new();
    for &sideways in planes {
        for outwards in centres(RINGS) {
            points.extend(centres(SECTORS).map(|backwards| {
                minimum
                    .case
                    .metal_point(minimum.zone, outwards, backwards, sideways)
            }));
        }
    }
    points
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let material = material(case)?;
    let minimum = read(case, material.as_deref())?.0.minimise()?;
    let LeastForce {
        case,
        zone,
        motion,
        flow_stress,
        ..
    } = minimum;
    let points = points(&minimum);
    let points = || points.iter().copied();
    let stresses = || points().map(|at| case.stress(zone, flow_stress, at));

    let mut details = Listing::default()
        .with("radius", points().map(|at| at.radius))
        .with("angle_from_axis", points().map(|at| at.angle));
    for (axis, name) in ["radial_stress", "hoop_stress", "axial_stress"]
        .iter()
        .enumerate()
    {
        details = details.with(name, stresses().map(|stress| stress.normal()[axis]));
    }
    for (axis, name) in [
        "radial_hoop_shear",
        "radial_axial_shear",
        "hoop_axial_shear",
    ]
    .iter()
    .enumerate()
    {
        details = details.with(name, stresses().map(|stress| stress.shear()[axis]));
    }
    details = details
        .with("mean_stress", stresses().map(|stress| stress.mean()))
        .with("strain", points().map(|at| case.strain(zone, motion, at)));

    if let Some(motion) = motion {
        details = details.with(
            "strain_rate",
            points().map(|at| case.strain_rate(zone, motion, at)),
        );
        for (axis, name) in [
            "radial_strain_rate",
            "hoop_strain_rate",
            "axial_strain_rate",
        ]
        .iter()
        .enumerate()
        {
            details = details.with(
                name,
                points().map(|at| case.strain_rates(zone, motion, at)[axis]),
            );
        }
    }
    Ok(details
        .with("ahead", points().map(|at| case.position(at).0))
        .with("height", points().map(|at| case.position(at).1))
        .with("past_width", points().map(|at| at.past_width)))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let material = material(case)?;
    let (problem, _) = read(case, material.as_deref())?;
    Ok(figures::zone::figure(
        &problem.minimise()?,
        &problem.over_entry(30)?,
    ))
}
