//! The claims of docs/papers/manokhin.md.

use anyhow::Result;
use shearplane_forces::geometry::Tool;
use shearplane_forces::manokhin::{EdgeState, ObliqueTurning, Solution};
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Length, Speed, Stress};

use super::table::Claims;

const INCLINATIONS: [f64; 5] = [20.0, 30.0, 40.0, 50.0, 60.0];

/// How the chip flow angle and the stresses are found: inferred from the paper's figures, or
/// predicted by the model. Each gives one "Ours" column, with the inputs of
/// fixtures/papers/manokhin.
#[derive(Clone, Copy)]
enum Flow {
    Inferred,
    Predicted,
}

/// The cutting conditions, with the inclination in degrees, the lengths in mm and the speed in
/// m/min.
#[derive(Clone, Copy)]
struct Case {
    inclination: f64,
    feed: f64,
    depth: f64,
    wear: f64,
    speed: f64,
}

const FIGURE_3A: Case = Case {
    inclination: 20.0,
    feed: 0.95,
    depth: 0.1,
    wear: 0.02,
    speed: 60.0,
};
const FIGURE_3BC: Case = Case {
    inclination: 50.0,
    feed: 0.38,
    wear: 0.2,
    ..FIGURE_3A
};
const FIGURE_4: Case = Case {
    feed: 0.68,
    wear: 0.0,
    ..FIGURE_3A
};
const FIGURE_5: Case = Case {
    inclination: 45.0,
    speed: 57.6,
    ..FIGURE_4
};

impl Flow {
    fn solve(self, case: Case) -> Result<Solution> {
        let mm = Length::from_mm;
        let degrees = Angle::from_degrees;
        let edge_radius = match self {
            Self::Inferred => 0.0,
            Self::Predicted => 0.02,
        };
        let tool = Tool::new(degrees(-10.0), degrees(10.0))?
            .with_inclination(degrees(case.inclination))?
            .with_edge_radius(mm(edge_radius))?
            .with_wear(mm(case.wear))?;

        let speed = Speed::from_m_per_min(case.speed);
        let cut = ObliqueTurning::new(tool, mm(70.0), speed, mm(case.feed), mm(case.depth))?;
        let cut = match self {
            // The chip flow angle rises linearly from 18° at an inclination λ of 20° to 45° at 60°.
            Self::Inferred => cut
                .with_flow_angle(degrees(18.0 + 27.0 * (case.inclination - 20.0) / 40.0))?
                .with_shear_stress(Stress::from_mpa(1550.0))?
                .with_friction_stress(Stress::from_mpa(600.0))?,
            Self::Predicted => cut,
        };
        Ok(cut.solve(Material::built_in("shkh15")?)?)
    }

    fn sweep(self, values: &[f64], case: impl Fn(f64) -> Case) -> Result<Vec<Solution>> {
        values
            .iter()
            .map(|&value| self.solve(case(value)))
            .collect()
    }
}

/// The range of a value over the items, as "minimum–maximum".
fn span<T>(items: &[T], decimals: usize, of: impl Fn(&T) -> f64) -> String {
    let least = items.iter().map(&of).fold(f64::INFINITY, f64::min);
    let most = items.iter().map(&of).fold(f64::NEG_INFINITY, f64::max);
    format!("{least:.decimals$}–{most:.decimals$}")
}

fn passive_ratio(solution: &Solution) -> f64 {
    solution.total().passive / solution.total().cutting
}

type Row = (&'static str, String);

fn inclination_rows(figure_3a: &[Solution]) -> Vec<Row> {
    let [at_20, at_30, at_40, at_50, at_60] = [0, 1, 2, 3, 4].map(|index| &figure_3a[index]);
    vec![
        (
            "From λ = 20° to 60°, rake-face Py falls 1.25 times and Pz 1.6 times",
            format!(
                "{:.2} and {:.2}",
                at_20.rake.passive / at_60.rake.passive,
                at_20.rake.cutting / at_60.rake.cutting
            ),
        ),
        (
            "At 60°, Px exceeds Pz",
            format!(
                "{:.0} against {:.0} N",
                at_60.rake.feed.newtons(),
                at_60.rake.cutting.newtons()
            ),
        ),
        (
            "Flank Py rises over 40°, 50° and 60°",
            format!(
                "{:.0}, {:.0} and {:.0} N",
                at_40.flank.passive.newtons(),
                at_50.flank.passive.newtons(),
                at_60.flank.passive.newtons()
            ),
        ),
        (
            "The kinematic edge radius grows with λ",
            format!(
                "{} mm",
                span(figure_3a, 3, |cut| cut.kinematic_edge_radius.mm())
            ),
        ),
        (
            "Total Py/Pz peaks at 1.9, at 60°",
            format!(
                "{:.2} at 60°, {:.2} at 20°",
                passive_ratio(at_60),
                passive_ratio(at_20)
            ),
        ),
        (
            "αk is 8.7° at λ = 30° and 6° at 60°",
            format!(
                "{:.1}° and {:.1}°",
                at_30.kinematic_clearance.degrees(),
                at_60.kinematic_clearance.degrees()
            ),
        ),
        (
            "With a fresh edge at S = 0.95 mm, rake forces exceed the flank's",
            format!(
                "rake over flank: Py {}, Pz {}",
                span(figure_3a, 1, |cut| cut.rake.passive / cut.flank.passive),
                span(figure_3a, 1, |cut| cut.rake.cutting / cut.flank.cutting)
            ),
        ),
    ]
}

fn worn_rows(flow: Flow, worn: &[Solution]) -> Result<Vec<Row>> {
    let base = flow.solve(FIGURE_3BC)?;
    let deeper = flow.solve(Case {
        depth: 2.0 * FIGURE_3BC.depth,
        ..FIGURE_3BC
    })?;
    let coarser = flow.solve(Case {
        feed: 2.0 * FIGURE_3BC.feed,
        ..FIGURE_3BC
    })?;
    let growth = |cut: &Solution| cut.total().cutting / base.total().cutting;
    let flank_over_rake = |cut: &Solution| cut.flank.cutting / cut.rake.cutting;
    Ok(vec![
        (
            "With 0.2 mm of wear, flank over rake is 4–9 for Py and 1.2–2.5 for Pz",
            format!(
                "{} and {}",
                span(worn, 1, |cut| cut.flank.passive / cut.rake.passive),
                span(worn, 1, flank_over_rake)
            ),
        ),
        (
            "Those ratios are higher at a smaller feed or depth",
            format!(
                "Pz: {:.1}; {:.1} at twice the feed, {:.1} at twice the depth",
                flank_over_rake(&base),
                flank_over_rake(&coarser),
                flank_over_rake(&deeper)
            ),
        ),
        ("Total Py/Pz is then 2.6–4.0", span(worn, 1, passive_ratio)),
        (
            "Depth raises the forces more than feed does",
            format!(
                "doubling them raises total Pz {:.2} and {:.2} times",
                growth(&deeper),
                growth(&coarser)
            ),
        ),
    ])
}

fn chip_rows(flow: Flow) -> Result<Vec<Row>> {
    let at_20 = flow.solve(FIGURE_4)?;
    let at_60 = flow.solve(Case {
        inclination: 60.0,
        ..FIGURE_4
    })?;
    let fall = |of: fn(&EdgeState) -> f64| at_20.mean(of) / at_60.mean(of);

    let edge = flow.solve(FIGURE_5)?.along_edge;
    let pressure = |state: &EdgeState| state.element.normal_pressure().mpa();
    let least_pressure = edge.iter().map(pressure).fold(f64::INFINITY, f64::min);
    Ok(vec![
        (
            "From 20° to 60°, εN, ε and K fall 1.6, 1.4 and 2.67 times",
            format!(
                "{:.2}, {:.2} and {:.2}",
                fall(|state| state.element.normal_strain),
                fall(|state| state.element.shear_strain),
                fall(|state| state.element.chip_ratio)
            ),
        ),
        (
            "εT rises 1.63 times",
            format!("{:.2}", 1.0 / fall(|state| state.element.tangential_strain)),
        ),
        (
            "K varies along the edge",
            span(&edge, 2, |state| state.element.chip_ratio),
        ),
        (
            "Pressure on the rake face rises at both ends of the edge",
            format!(
                "{:.0} and {:.0} MPa; least {least_pressure:.0}",
                pressure(&edge[0]),
                pressure(&edge[edge.len() - 1])
            ),
        ),
    ])
}

fn column(flow: Flow) -> Result<Vec<Row>> {
    let figure_3a = flow.sweep(&INCLINATIONS, |inclination| Case {
        inclination,
        ..FIGURE_3A
    })?;
    let figure_3b = flow.sweep(&[0.05, 0.1, 0.15, 0.2], |depth| Case {
        depth,
        ..FIGURE_3BC
    })?;
    let figure_3c = flow.sweep(&[0.3, 0.38, 0.5, 0.68, 0.8, 0.95], |feed| Case {
        feed,
        ..FIGURE_3BC
    })?;
    let worn = [figure_3b, figure_3c].concat();
    let all = [figure_3a.as_slice(), &worn].concat();

    let mut rows = vec![(
        "Rake-face Py is 200–800 N, Pz 200–700 N, Px 100–500 N",
        format!(
            "{}, {} and {} N",
            span(&all, 0, |cut| cut.rake.passive.newtons()),
            span(&all, 0, |cut| cut.rake.cutting.newtons()),
            span(&all, 0, |cut| cut.rake.feed.newtons())
        ),
    )];
    rows.extend(inclination_rows(&figure_3a));
    rows.extend(worn_rows(flow, &worn)?);
    rows.extend(chip_rows(flow)?);
    Ok(rows)
}

pub(super) fn claims() -> Result<Claims> {
    let mut claims = Claims::default();
    let predicted = column(Flow::Predicted)?;
    for ((claim, inferred), (_, predicted)) in column(Flow::Inferred)?.into_iter().zip(predicted) {
        claims.add(claim, [inferred, predicted]);
    }
    Ok(claims)
}
