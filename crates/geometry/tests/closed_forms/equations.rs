//! Petrushin and Gubaidulina's closed forms, each set against the general construction.
//!
//! `cargo xtask snapshots` reads this file too, for the table in docs/papers/petrushin.md.

use shearplane_geometry::units::{Angle, Length};
use shearplane_geometry::{ChipSection, Edge, GeometryError, RakePlane, Ruling, ShearSurface};

// Lengths are in mm. S, t and r are those of the paper's figure 4.
const FEED: f64 = 1.5;
const DEPTH: f64 = 3.0;
const NOSE_RADIUS: f64 = 2.0;
const ROUND_RADIUS: f64 = 5.0;
// No two angles are alike, and none is 45°, so that a wrong angle or a lost tangent shows.
const ENTERING: f64 = 60f64.to_radians();
const MINOR: f64 = 12f64.to_radians();
const FRONTAL: f64 = 10f64.to_radians();
const PROFILE: f64 = 6f64.to_radians();
const FLOW: f64 = 55f64.to_radians();
const SHEAR: f64 = 25f64.to_radians();

/// How far an equation lies from the construction at worst, in mm. NaN if no point was compared.
pub(crate) struct Gap {
    pub(crate) equation: &'static str,
    /// As we read it.
    pub(crate) ours: f64,
    /// As printed, where that is something else and can be evaluated.
    pub(crate) printed: Option<f64>,
}

impl Gap {
    fn sound(equation: &'static str, ours: f64) -> Self {
        Self {
            equation,
            ours,
            printed: None,
        }
    }

    fn mended(equation: &'static str, ours: f64, printed: f64) -> Self {
        Self {
            equation,
            ours,
            printed: Some(printed),
        }
    }
}

pub(crate) fn gaps() -> Result<Vec<Gap>, GeometryError> {
    let angle = Angle::from_radians;
    let rake = RakePlane::from_frontal_and_profile(angle(FRONTAL), angle(PROFILE))?;
    let round = Edge::round(Length::from_mm(ROUND_RADIUS))?;
    let tip = |radius| Edge::insert(angle(ENTERING), angle(MINOR), Length::from_mm(radius));
    let rounded = construct(&tip(NOSE_RADIUS)?, rake)?;

    let mut gaps = oblique_integrals(&construct(&round, rake)?);
    gaps.extend(orthogonal_integrals(&construct(
        &round,
        RakePlane::default(),
    )?));
    gaps.extend(sharp_tip(&construct(&tip(0.0)?, rake)?));
    gaps.extend(rounded_edge(&rounded));
    gaps.extend(previous_edge(&rounded));
    Ok(gaps)
}

fn construct(edge: &Edge, rake: RakePlane) -> Result<ShearSurface, GeometryError> {
    let section = ChipSection::new(edge, Length::from_mm(FEED), Length::from_mm(DEPTH))?;
    ShearSurface::new(
        &section,
        rake,
        Angle::from_radians(SHEAR),
        Angle::from_radians(FLOW),
    )
}

/// The rulings that end on the line DB, from B.
fn under_db(surface: &ShearSurface) -> Vec<Ruling> {
    let below_surface = |ruling: &Ruling| ruling.head.y.mm() < DEPTH - 1e-5;
    surface
        .rulings
        .iter()
        .copied()
        .filter(below_surface)
        .collect()
}

fn worst(differences: impl IntoIterator<Item = f64>) -> f64 {
    let sizes = differences.into_iter().map(f64::abs);
    sizes.max_by(f64::total_cmp).unwrap_or(f64::NAN)
}

/// tg γx/cos γy, the rake face's rise along x.
fn rise_x() -> f64 {
    FRONTAL.tan() / PROFILE.cos()
}

/// Integrates DB's slope from B, over x or y. `slope` takes the round edge's y′ at M and at N′.
fn integral_gap(
    surface: &ShearSurface,
    over: fn(&Ruling) -> f64,
    slope: impl Fn(f64, f64) -> f64,
) -> f64 {
    let circle_slope = |x: f64| x / (ROUND_RADIUS.powi(2) - x * x).sqrt();
    let mut rulings = under_db(surface);
    // Pieces share their ends. One end is the tip, where x′ is infinite.
    rulings.dedup_by(|next, kept| (next.position - kept.position).mm() < 1e-9);

    let mut height = rulings[0].foot.z.mm();
    worst(rulings.windows(2).map(|pair| {
        let at_m = circle_slope(0.5 * (pair[0].foot.x + pair[1].foot.x).mm());
        let at_n = circle_slope(0.5 * (pair[0].head.x + pair[1].head.x).mm() + FEED);
        height += slope(at_m, at_n) * (over(&pair[1]) - over(&pair[0]));
        height - pair[1].head.z.mm()
    }))
}

fn head_x(ruling: &Ruling) -> f64 {
    ruling.head.x.mm()
}

fn head_y(ruling: &Ruling) -> f64 {
    ruling.head.y.mm()
}

fn oblique_integrals(surface: &ShearSurface) -> Vec<Gap> {
    let (sin, cos) = FLOW.sin_cos();
    let on_xz = integral_gap(surface, head_x, |y_m, y_n| {
        let z_m = rise_x() + PROFILE.tan() * y_m;
        (y_n - y_m + SHEAR.tan() * z_m * (sin + cos * y_n)) / (SHEAR.tan() * (sin + cos * y_m))
    });
    let on_yz = integral_gap(surface, head_y, |y_m, y_n| {
        let x_m = y_m.recip();
        let x_n = y_n.recip();
        let z_m = rise_x() * x_m + PROFILE.tan();
        (x_m - x_n + z_m * SHEAR.tan() * (cos + x_n * sin)) / (SHEAR.tan() * (x_m * sin + cos))
    });
    vec![Gap::sound("(11)", on_xz), Gap::sound("(14)", on_yz)]
}

fn orthogonal_integrals(surface: &ShearSurface) -> Vec<Gap> {
    let factor = 1.0 / (SHEAR.tan() * FLOW.cos());
    let on_xz = integral_gap(surface, head_x, |y_m, y_n| {
        factor * (y_n - y_m) / (FLOW.tan() + y_m)
    });
    let on_yz = |denominator: fn(f64) -> f64| {
        integral_gap(surface, head_y, |y_m, y_n| {
            factor * (y_m.recip() - y_n.recip()) / denominator(y_m.recip())
        })
    };
    vec![
        Gap::sound("(15)", on_xz),
        Gap::mended(
            "(16)",
            on_yz(|x_m| 1.0 + x_m * FLOW.tan()),
            on_yz(|x_m| FLOW.tan() + x_m),
        ),
    ]
}

fn sharp_tip(surface: &ShearSurface) -> Vec<Gap> {
    let thickness = FEED * ENTERING.sin() / (ENTERING + FLOW).sin();
    let height = thickness / SHEAR.tan();
    let x_e = -thickness * FLOW.cos();
    let y_e = thickness * FLOW.sin();

    let rulings = under_db(surface);
    let from_main_edge = || rulings.iter().filter(|ruling| ruling.foot.x.mm() > -1e-9);
    let from_tip = || from_main_edge().filter(|ruling| ruling.foot.x.mm() < 1e-9);

    let slope = rise_x() + ENTERING.tan() * PROFILE.tan();
    let line_de = |x_start: f64, y_start: f64| {
        worst(from_main_edge().flat_map(|ruling| {
            let on_xz = slope * (head_x(ruling) - x_start);
            let on_yz = slope / ENTERING.tan() * (head_y(ruling) - y_start);
            [on_xz, on_yz].map(|rise| rise + height - ruling.head.z.mm())
        }))
    };
    let point_e =
        |y: f64| worst(from_tip().map(|ruling| (head_x(ruling) - x_e).hypot(head_y(ruling) - y)));
    vec![
        Gap::mended("(21)", line_de(x_e, y_e), line_de(0.0, 0.0)),
        Gap::sound(
            "(22)",
            worst(from_tip().map(|ruling| ruling.head.z.mm() - height)),
        ),
        Gap::mended("(23)", point_e(y_e), point_e(thickness * FLOW.cos())),
    ]
}

/// r (1 − cos φ − tg φ sin φ): where a straight edge at this angle would cross x = 0.
fn intercept(angle: f64) -> f64 {
    NOSE_RADIUS * (1.0 - angle.cos() - angle.tan() * angle.sin())
}

fn arc_y(x: f64) -> f64 {
    NOSE_RADIUS - (NOSE_RADIUS.powi(2) - x * x).sqrt()
}

fn arc_x(y: f64) -> f64 {
    (2.0 * NOSE_RADIUS * y - y * y).max(0.0).sqrt()
}

fn rounded_edge(surface: &ShearSurface) -> Vec<Gap> {
    let arc_start = -NOSE_RADIUS * MINOR.sin();
    let arc_end = NOSE_RADIUS * ENTERING.sin();
    let feet = || {
        let points = surface.rulings.iter().map(|ruling| ruling.foot);
        points.map(|foot| [foot.x, foot.y, foot.z].map(Length::mm))
    };
    let main = || feet().filter(|[x, ..]| *x > arc_end);
    let arc = || feet().filter(|[x, ..]| (arc_start..arc_end).contains(x));

    let plan = |arc_start: f64| {
        worst(feet().map(|[x, y, _]| match x {
            _ if x > arc_end => ENTERING.tan() * x + intercept(ENTERING) - y,
            _ if x > arc_start => arc_y(x) - y,
            _ => -MINOR.tan() * x + intercept(MINOR) - y,
        }))
    };
    let slope = rise_x() + ENTERING.tan() * PROFILE.tan();
    let main_xz = main().map(|[x, _, z]| slope * x + PROFILE.tan() * intercept(ENTERING) - z);
    let main_yz = |divisor: f64| {
        let offset = rise_x() * intercept(ENTERING) / divisor;
        worst(main().map(|[_, y, z]| slope / ENTERING.tan() * y - offset - z))
    };
    let arc_xz = arc().map(|[x, _, z]| rise_x() * x + arc_y(x) * PROFILE.tan() - z);
    let arc_yz = arc().map(|[x, y, z]| arc_x(y).copysign(x) * rise_x() + PROFILE.tan() * y - z);
    vec![
        Gap::mended("(24)", plan(arc_start), plan(-arc_end)),
        Gap::sound("(25)", worst(main_xz)),
        Gap::mended("(26)", main_yz(ENTERING.tan()), main_yz(1.0)),
        Gap::sound("(27)", worst(arc_xz)),
        Gap::sound("(28)", worst(arc_yz)),
    ]
}

/// The paper draws DB by adding eq. (30) to the previous edge, so DB less eq. (30) is that edge.
fn previous_edge(surface: &ShearSurface) -> Vec<Gap> {
    let lift = SHEAR.tan().recip() + surface.flow_rake.tan();
    let arc_end = NOSE_RADIUS * ENTERING.sin() - FEED;
    let (main, arc): (Vec<_>, Vec<_>) = under_db(surface)
        .iter()
        .map(|ruling| {
            [
                ruling.head.x,
                ruling.head.y,
                ruling.head.z - ruling.thickness * lift,
            ]
            .map(Length::mm)
        })
        .partition(|[x, ..]| *x > arc_end);

    let slope = rise_x() + ENTERING.tan() * PROFILE.tan();
    let on_main = main.iter().flat_map(|[x, y, z]| {
        let on_xz = slope * x + PROFILE.tan() * (FEED * ENTERING.tan() + intercept(ENTERING));
        let on_yz =
            slope / ENTERING.tan() * y - (intercept(ENTERING) / ENTERING.tan() + FEED) * rise_x();
        [on_xz - z, on_yz - z]
    });
    let on_arc = |factor: f64| {
        worst(arc.iter().flat_map(|[x, y, z]| {
            let on_xz = rise_x() * x + arc_y(x + FEED) * PROFILE.tan();
            let on_yz = (arc_x(*y) - FEED) * factor + PROFILE.tan() * y;
            [on_xz - z, on_yz - z]
        }))
    };
    vec![
        Gap::sound("(29) with (30)", worst(on_main)),
        Gap::mended(
            "After (29), with (30)",
            on_arc(rise_x()),
            on_arc(FRONTAL.tan() / PROFILE.tan()),
        ),
    ]
}
