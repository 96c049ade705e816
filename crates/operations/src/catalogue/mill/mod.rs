//! `mill`: the forces on a milling cutter over a revolution.

mod coefficients;
mod engagement;

pub(crate) use coefficients::{
    COEFFICIENTS, KRC, KTC, MATERIAL_OR_COEFFICIENTS, NOT_BOTH, given_coefficients,
    show_coefficients,
};
pub(crate) use engagement::{
    AXIAL_DEPTH, CORNER_RADIUS, DIRECTION, ENTERING_ANGLE_BOUNDS, RADIAL_DEPTH,
    RADIAL_DEPTH_OR_SLOT, RUNOUT, TABLE_FEED, TEETH, cutter, engage, engagement, feed_per_tooth,
};
use shearplane_figures::{self as figures, Figure};
use shearplane_forces::machine::Demand;
use shearplane_forces::milling::{self, ForceModel, Revolution};
use shearplane_geometry::{MillEngagement, Tool};
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{Dimension, Speed};

use super::bending::{DEFLECTION, milling as bending};
use super::bounds::POWER_HIGH;
use super::cut::{ASSESSMENT, set_assessment};
use super::cut_kind::{CutKind, Fit};
use super::handbook::check_against_handbook;
use super::headings;
use super::machine::{self, set_loads};
use super::shared::{
    CHIP_BREAKER, CLEARANCE, CUTTER_DIAMETER, EDGE_RADIUS, ENTERING_ANGLE, FEED_PER_TOOTH,
    HARDNESS, HELIX, HOLDER, INSERT, MATERIAL, MAX_THICKNESS, MEAN_THICKNESS, NORMAL_RAKE, POWER,
    REMOVAL_RATE, RPM, SPEED, SPEED_OR_RPM, STATE, TOOL_MATERIAL, WEAR, apply_insert, wedge,
    with_tool_kind, work_material,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Components, List, Outcome, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};
use crate::value::WorkMaterial;

outcomes! {
    "Forces" {
        /// Mean feed force over a revolution, positive against the feed
        MEAN_FEED_FORCE: "mean_feed_force", Force, &[], headings::AXES_IN_MILLING;
        /// Mean force normal to the feed, positive towards the side where the teeth enter a slot
        MEAN_NORMAL_FORCE: "mean_normal_force", Force;
        /// Mean force along the cutter's axis, positive when it pulls the cutter towards its tip
        MEAN_AXIAL_FORCE: "mean_axial_force", Force;
        /// Largest resultant force in a revolution
        PEAK_FORCE: "peak_force", Force;
        /// Largest magnitude of the force along the feed
        PEAK_FEED_FORCE: "peak_feed_force", Force;
        /// Largest magnitude of the force normal to the feed
        PEAK_NORMAL_FORCE: "peak_normal_force", Force;
        /// Largest magnitude of the force along the cutter's axis
        PEAK_AXIAL_FORCE: "peak_axial_force", Force;
        /// Mean spindle torque over a revolution
        MEAN_TORQUE: "mean_torque", Torque;
        /// Largest spindle torque in a revolution
        PEAK_TORQUE: "peak_torque", Torque;
        /// Largest cutting power in a revolution
        PEAK_POWER: "peak_power", Power;
    }
    "Geometry of the cut" {
        /// Immersion angle at which a tooth enters the workpiece
        ENTRY_ANGLE: "entry_angle", Angle;
        /// Immersion angle at which a tooth leaves the workpiece
        EXIT_ANGLE: "exit_angle", Angle;
        /// Largest diameter of the cutter that is engaged in the cut
        EFFECTIVE_DIAMETER: "effective_diameter", Length;
        /// Cutting speed at the effective diameter
        EFFECTIVE_SPEED: "effective_speed", Speed;
        }
}
static THINNING_FEED: Outcome = Outcome::new(
    "feed_against_thinning",
    Dimension::Length,
    "Geometry of the cut",
)
.labelled("feed to offset chip thinning")
.means(
    "Feed per tooth that compensates for chip thinning: the largest uncut chip thickness \
             then equals the given feed per tooth",
);
static PLOUGHING_ARC: Outcome = Outcome::percent("ploughing_arc", "Ploughing")
    .means("Percentage of the arc of contact in which a tooth forms no chip");
static PLOUGHING_ENERGY: Outcome = Outcome::percent("ploughing_energy", "Ploughing")
    .means("Percentage of the energy that is spent while a tooth forms no chip");
static EDGE_ENERGY: Outcome = Outcome::percent("edge_energy", "Ploughing")
    .means("Percentage of the energy that is dissipated at the rounded edge and the flank");
pub(crate) static MEAN_FORCES: Components =
    [&MEAN_FEED_FORCE, &MEAN_NORMAL_FORCE, &MEAN_AXIAL_FORCE];

static PEAK_FORCES: Components = [&PEAK_FEED_FORCE, &PEAK_NORMAL_FORCE, &PEAK_AXIAL_FORCE];

pub(super) static OUTCOMES: List<Outcome> = &[
    &MEAN_FORCES,
    &[
        &PEAK_FORCE,
        &MEAN_TORQUE,
        &PEAK_TORQUE,
        &POWER,
        &PEAK_POWER,
        &ENTRY_ANGLE,
        &EXIT_ANGLE,
        &MEAN_THICKNESS,
        &MAX_THICKNESS,
    ],
    &[
        &THINNING_FEED,
        &REMOVAL_RATE,
        &PLOUGHING_ARC,
        &PLOUGHING_ENERGY,
        &EDGE_ENERGY,
    ],
    &[&STATE],
    &ASSESSMENT,
    &[&POWER_HIGH],
    &machine::LOADS,
    &PEAK_FORCES,
    &[&EFFECTIVE_DIAMETER, &EFFECTIVE_SPEED],
    &bending::OUTCOMES,
    &machine::BENDING_LOADS,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "mill",
    about: "Forces, torque and power of an end mill or a face mill over a revolution",
    example: "--material c45 --diameter 12 --teeth 4 --helix 30 --speed 200 \\\n    --feed-per-tooth 0.08 --depth 6 --radial-depth 3",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "auto",
    parameters: &[
        &[
            &MATERIAL,
            &CUTTER_DIAMETER,
            &TEETH,
            &HELIX,
            &SPEED,
            &RPM,
            &FEED_PER_TOOTH,
            &AXIAL_DEPTH,
            &RADIAL_DEPTH,
            &DIRECTION,
        ],
        &[&NORMAL_RAKE, &CLEARANCE, &EDGE_RADIUS, &WEAR, &RUNOUT],
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
        &COEFFICIENTS,
        &[&CORNER_RADIUS, &ENTERING_ANGLE, &TABLE_FEED],
        &machine::LIMITS,
        &bending::PARAMETERS,
        &machine::BENDING_LIMITS,
    ],
    rules: &[
        Rule::Required(&[&CUTTER_DIAMETER, &TEETH, &AXIAL_DEPTH]),
        MATERIAL_OR_COEFFICIENTS,
        NOT_BOTH,
        SPEED_OR_RPM,
        Rule::Either(&[&[&FEED_PER_TOOTH], &[&TABLE_FEED]]),
        RADIAL_DEPTH_OR_SLOT,
        ENTERING_ANGLE_BOUNDS,
    ],
    outcomes: OUTCOMES,
    headline: &[
        &MEAN_FEED_FORCE,
        &MEAN_NORMAL_FORCE,
        &MEAN_AXIAL_FORCE,
        &PEAK_FORCE,
        &MEAN_TORQUE,
        &POWER,
        &MAX_THICKNESS,
        &machine::POWER_LOAD,
        &machine::TORQUE_LOAD,
        &machine::RPM_LOAD,
        &machine::FORCE_LOAD,
        &DEFLECTION,
        &bending::WALL_ERROR,
        &machine::DEFLECTION_LOAD,
        &machine::STRENGTH_LOAD,
    ],
    plotted: &[
        &MEAN_FEED_FORCE,
        &MEAN_NORMAL_FORCE,
        &MEAN_AXIAL_FORCE,
        &PEAK_FORCE,
    ],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

/// Milling ranks first, because the output of `trace` has a feed column whatever was cut.
pub(super) static CUTS: CutKind = CutKind {
    operation: &OPERATION,
    name: "milling",
    sizes: &[&[&FEED_PER_TOOTH, &TEETH], &[&TABLE_FEED, &TEETH]],
    identified_by: &[],
    rank: 0,
    fit: Fit::Coefficients,
};

/// The cutting edge of the teeth. A solid end mill has a sharper default edge than an insert.
fn tool(case: &mut Case<'_>, material: &Material) -> Result<Tool, Diagnostic> {
    apply_insert(case)?;
    if !case.has(&INSERT) && milling::is_solid_end_mill(&cutter(case)?) {
        let edge = milling::solid_end_mill_edge(material);
        case.estimate(&NORMAL_RAKE, edge.rake());
        case.estimate(&CLEARANCE, edge.clearance());
        case.estimate(&EDGE_RADIUS, edge.edge_radius());
    }
    let tool = wedge(case)?
        .with_edge_radius(case.get(&EDGE_RADIUS)?)?
        .with_wear(case.get(&WEAR)?)?;
    with_tool_kind(case, tool)
}

/// The source of a case's forces: a material and a tool, or milling coefficients. It owns the
/// material that a [`ForceModel`] borrows.
pub(super) enum ForceSource {
    Material(WorkMaterial, Tool),
    Coefficients(MillingCoefficients),
}

impl ForceSource {
    pub(super) fn read(case: &mut Case<'_>) -> Result<Self, Diagnostic> {
        Ok(match given_coefficients(case)? {
            Some(coefficients) => Self::Coefficients(coefficients),
            None => {
                let material = work_material(case)?;
                let tool = tool(case, &material)?;
                Self::Material(material, tool)
            }
        })
    }

    pub(super) fn model(&self) -> ForceModel<'_> {
        match self {
            Self::Material(material, tool) => ForceModel::Predicted(material, *tool),
            Self::Coefficients(coefficients) => ForceModel::Linear(*coefficients),
        }
    }
}

pub(super) fn read(case: &mut Case<'_>) -> Result<(MillEngagement, Revolution), Diagnostic> {
    let source = ForceSource::read(case)?;
    solve_revolution(case, &source)
}

fn solve_revolution(
    case: &mut Case<'_>,
    source: &ForceSource,
) -> Result<(MillEngagement, Revolution), Diagnostic> {
    let cut = engagement(case)?;
    let speed = engagement::speed(case, &cut)?;
    if matches!(source, ForceSource::Coefficients(_)) {
        case.model = Some("linear");
    }
    let mounting = bending::mounting(case)?;
    Ok((
        cut,
        source.model().mounted_revolution(&cut, speed, &mounting)?,
    ))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let demand = demand(case)?;
    set_loads(case, &demand)
}

/// Records every result except the loads, and returns the cut's demand on the machine.
pub(super) fn demand(case: &mut Case<'_>) -> Result<Demand, Diagnostic> {
    let source = ForceSource::read(case)?;
    let (cut, revolution) = solve_revolution(case, &source)?;
    if case.has(&MATERIAL) {
        show_coefficients(case, revolution.coefficients);
    }
    MEAN_FORCES
        .iter()
        .zip(revolution.mean.components())
        .for_each(|(outcome, force)| case.set(outcome, force));
    case.set(&PEAK_FORCE, revolution.peak_force);
    case.set(&MEAN_TORQUE, revolution.mean_torque);
    case.set(&PEAK_TORQUE, revolution.peak_torque);
    case.set(&POWER, revolution.power);
    case.set(&PEAK_POWER, revolution.peak_power);
    case.set(&ENTRY_ANGLE, cut.arc().0);
    case.set(&EXIT_ANGLE, cut.arc().1);
    case.set(&MEAN_THICKNESS, cut.mean_thickness());
    case.set(&MAX_THICKNESS, revolution.max_thickness);
    case.set(&THINNING_FEED, cut.feed_against_thinning());
    case.set(&REMOVAL_RATE, revolution.removal_rate);
    if let Some(share) = revolution.ploughing {
        case.set(&PLOUGHING_ARC, 100.0 * share.arc);
        case.set(&PLOUGHING_ENERGY, 100.0 * share.energy);
        case.set(&EDGE_ENERGY, 100.0 * share.edge_energy);
    }
    for (outcome, force) in PEAK_FORCES.iter().zip(revolution.peak.components()) {
        case.set(outcome, force);
    }
    let diameter = cut.effective_diameter();
    let rotation = case.get(&RPM)?;
    case.set(&EFFECTIVE_DIAMETER, diameter);
    let effective_speed = Speed::at_surface(diameter, rotation);
    case.set(&EFFECTIVE_SPEED, effective_speed);

    set_assessment(case, revolution.assessment);
    let interval = revolution
        .assessment
        .map(|assessment| assessment.interval(revolution.power));
    case.set_some(&POWER_HIGH, interval.map(|power| *power.end()));
    case.warn_all(&revolution.warnings);
    if let ForceSource::Material(material, _) = &source {
        let process = bending::mounting(case)?.process(cut.cutter());
        let max_thickness = cut.feed_per_tooth() * cut.thinning();
        check_against_handbook(case, material, process, effective_speed, max_thickness)?;
    }
    bending::show(case, &cut, revolution.bending.as_ref())?;
    if !case.has(&HELIX) && !case.has(&INSERT) {
        case.warn_all(&milling::unknown_helix_warning(&cut));
    }

    let per_revolution = cut.feed_per_tooth() * cut.cutter().teeth() as f64;
    Ok(Demand::of_milling(&revolution, rotation).at_feed(per_revolution))
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, revolution) = read(case)?;
    let instants = || revolution.instants.iter();
    Ok(Listing::default()
        .with("angle", instants().map(|instant| instant.angle))
        .with("feed_force", instants().map(|instant| instant.forces.feed))
        .with(
            "normal_force",
            instants().map(|instant| instant.forces.normal),
        )
        .with(
            "axial_force",
            instants().map(|instant| instant.forces.axial),
        )
        .with(
            "resultant_force",
            instants().map(|instant| instant.forces.resultant()),
        )
        .with("torque", instants().map(|instant| instant.torque))
        .with("thickness", instants().map(|instant| instant.thickness))
        .with(
            "ploughing",
            instants().map(|instant| f64::from(instant.ploughing)),
        ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (cut, revolution) = read(case)?;
    Ok(figures::revolution::figure(&cut, &revolution))
}
