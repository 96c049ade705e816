//! `section`: the chip section and the shear surface of Petrushin and Gubaidulina.

use shearplane_figures::{self as figures, Figure};
use shearplane_geometry::{ChipSection, Edge, RakePlane, ShearSurface};
use shearplane_units::Dimension::Angle;

use super::shared::{
    CUSP_HEIGHT, DEPTH, EDGE_LENGTH, ENTERING_ANGLE, FEED, HOLDER, INCLINATION, INSERT,
    MAX_THICKNESS, MINOR_ANGLE, NOSE_RADIUS, ORTHOGONAL_RAKE, UNCUT_AREA, apply_codes, insert,
};
use crate::calculation::Calculation;
use crate::case::{Case, Input};
use crate::declaration::{Group, Parameter, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};

static GIVEN_SHEAR_ANGLE: Parameter = Parameter::quantity(
    "shear-angle",
    Angle,
    "Mean shear angle Φ; without it, the chip section is computed but not the shear surface",
)
.group(Group::Model)
.within(1.0..=89.0);
static GIVEN_FLOW_ANGLE: Parameter = Parameter::quantity(
    "flow-angle",
    Angle,
    "Chip flow angle, measured from the feed axis in plan view",
)
.symbols(&["η"])
.computed_default("predicted")
.group(Group::Model)
.within(-89.0..=179.0);
static SIDE_RAKE: Parameter = Parameter::quantity(
    "side-rake",
    Angle,
    "Side rake angle; side and back rake are an alternative to rake and inclination",
)
.symbols(&["γf"])
.default(0.0)
.group(Group::Tool)
.within(-60.0..=60.0);
static BACK_RAKE: Parameter = Parameter::quantity(
    "back-rake",
    Angle,
    "Back rake angle; side and back rake are an alternative to rake and inclination",
)
.symbols(&["γp"])
.default(0.0)
.group(Group::Tool)
.within(-60.0..=60.0);

outcomes! {
    "Chip flow" {
        /// Rake angle in the direction of chip flow
        FLOW_RAKE: "flow_rake", Angle;
        /// Chip flow angle by Colwell's rule: normal to the chord of the engaged edge
        COLWELL_FLOW_ANGLE: "colwell_flow_angle", Angle;
    }
    "Shear surface" {
        /// Area of the shear surface
        SHEAR_SURFACE_AREA: "shear_surface_area", Area;
        /// Area of the shear surface projected on the xz plane (the paper's Fx)
        PROJECTION_X: "projection_x", Area;
        /// Area of the shear surface projected on the yz plane (the paper's Fy)
        PROJECTION_Y: "projection_y", Area;
        /// Area of the chip's cross-section
        CHIP_AREA: "chip_area", Area;
    }
}

pub(crate) static OPERATION: Operation = Operation {
    name: "section",
    about: "Chip section, chip flow angle and shear surface in turning (Petrushin and Gubaidulina)",
    example: "--feed 1.5 --depth 3 --entering-angle 45 --minor-angle 45 --nose-radius 2 --shear-angle 30",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "petrushin",
    parameters: &[
        &[
            &FEED,
            &DEPTH,
            &ENTERING_ANGLE,
            &MINOR_ANGLE,
            &NOSE_RADIUS,
            &GIVEN_SHEAR_ANGLE,
            &GIVEN_FLOW_ANGLE,
        ],
        &[&ORTHOGONAL_RAKE, &INCLINATION, &SIDE_RAKE, &BACK_RAKE],
        &[&INSERT, &HOLDER],
    ],
    rules: &[
        Rule::Required(&[&FEED, &DEPTH]),
        Rule::Exclusive(&[&[&ORTHOGONAL_RAKE, &INCLINATION], &[&SIDE_RAKE, &BACK_RAKE]]),
    ],
    outcomes: &[
        &[
            &UNCUT_AREA,
            &EDGE_LENGTH,
            &CUSP_HEIGHT,
            &MAX_THICKNESS,
            &FLOW_RAKE,
            &COLWELL_FLOW_ANGLE,
        ],
        &[
            &SHEAR_SURFACE_AREA,
            &PROJECTION_X,
            &PROJECTION_Y,
            &CHIP_AREA,
        ],
    ],
    headline: &[
        &UNCUT_AREA,
        &EDGE_LENGTH,
        &CUSP_HEIGHT,
        &MAX_THICKNESS,
        &SHEAR_SURFACE_AREA,
        &CHIP_AREA,
    ],
    plotted: &[&UNCUT_AREA, &SHEAR_SURFACE_AREA, &CHIP_AREA, &CUSP_HEIGHT],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

fn read(
    case: &mut Case<'_>,
) -> Result<(ChipSection, RakePlane, shearplane_units::Angle), Diagnostic> {
    apply_codes(case, &ORTHOGONAL_RAKE)?;
    let feed = case.get(&FEED)?;
    let depth = case.get(&DEPTH)?;
    let tip = insert(case)?;
    case.either(&[&ORTHOGONAL_RAKE, &INCLINATION], &[&SIDE_RAKE, &BACK_RAKE])?;
    let section = ChipSection::new(
        &Edge::insert(tip.entering_angle, tip.minor_angle, tip.nose_radius)?,
        feed,
        depth,
    )?;
    let rake_plane = if case.has(&SIDE_RAKE) || case.has(&BACK_RAKE) {
        // The side and back rake override the rake and inclination that a tool code implies.
        case.supply(&ORTHOGONAL_RAKE, Input::Absent);
        case.supply(&INCLINATION, Input::Absent);
        RakePlane::from_side_and_back(case.get(&SIDE_RAKE)?, case.get(&BACK_RAKE)?)?
    } else {
        RakePlane::from_main_edge(
            case.get(&ORTHOGONAL_RAKE)?,
            case.get(&INCLINATION)?,
            tip.entering_angle,
        )?
    };
    let flow_angle = case
        .optional(&GIVEN_FLOW_ANGLE)
        .unwrap_or_else(|| section.flow_angle(rake_plane));
    case.derive(&GIVEN_FLOW_ANGLE, flow_angle);
    Ok((section, rake_plane, flow_angle))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let (section, rake_plane, flow_angle) = read(case)?;
    case.set(&UNCUT_AREA, section.area());
    case.set(&EDGE_LENGTH, section.edge_length());
    case.set(&CUSP_HEIGHT, section.cusp_height());
    case.set(&FLOW_RAKE, rake_plane.rake_along(flow_angle));
    case.set(&COLWELL_FLOW_ANGLE, section.colwell_flow_angle());
    let Some(shear_angle) = case.optional(&GIVEN_SHEAR_ANGLE) else {
        case.set(&MAX_THICKNESS, section.max_thickness(flow_angle)?);
        let message = "without a shear-angle there is no shear surface; `turn` predicts one";
        case.warn(Diagnostic::warning("no-shear-angle", message).about(GIVEN_SHEAR_ANGLE.flag));
        return Ok(());
    };
    let surface = ShearSurface::new(&section, rake_plane, shear_angle, flow_angle)?;
    case.set(&MAX_THICKNESS, surface.max_thickness);
    case.set(&SHEAR_SURFACE_AREA, surface.area);
    case.set(&PROJECTION_X, surface.projection_x);
    case.set(&PROJECTION_Y, surface.projection_y);
    case.set(&CHIP_AREA, surface.chip_area);
    case.warn_all(surface.warnings());
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (section, rake_plane, flow_angle) = read(case)?;
    let surface = ShearSurface::new(
        &section,
        rake_plane,
        case.get(&GIVEN_SHEAR_ANGLE)?,
        flow_angle,
    )?;
    let rulings = || surface.rulings.iter();
    Ok(Listing::default()
        .with("position", rulings().map(|ruling| ruling.position))
        .with("edge_x", rulings().map(|ruling| ruling.foot.x))
        .with("edge_y", rulings().map(|ruling| ruling.foot.y))
        .with("edge_z", rulings().map(|ruling| ruling.foot.z))
        .with("boundary_x", rulings().map(|ruling| ruling.head.x))
        .with("boundary_y", rulings().map(|ruling| ruling.head.y))
        .with("boundary_z", rulings().map(|ruling| ruling.head.z))
        .with("thickness", rulings().map(|ruling| ruling.thickness))
        .with("across_chip", rulings().map(|ruling| ruling.across))
        .with(
            "chip_thickness",
            rulings().map(|ruling| ruling.chip_thickness),
        ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (section, rake_plane, flow_angle) = read(case)?;
    Ok(match case.optional(&GIVEN_SHEAR_ANGLE) {
        Some(angle) => figures::surface::figure(
            &section,
            &ShearSurface::new(&section, rake_plane, angle, flow_angle)?,
            flow_angle,
        ),
        None => figures::surface::section(&section, flow_angle),
    })
}
