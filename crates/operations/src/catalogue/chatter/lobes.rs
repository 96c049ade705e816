//! The stability lobe diagram of one case, of a sweep, or of a table of cuts.

use shearplane_figures::Figure;
use shearplane_figures::lobes::{self, LimitPoint, Lobes, TriedCut};
use shearplane_stability::{LobeCurve, ModalFit};
use shearplane_tables::Cell;
use shearplane_units::{Length, RotationalSpeed};

use super::verdict::Setup;
use super::{best_speeds, dynamics};
use crate::case::Case;
use crate::catalogue::mill::AXIAL_DEPTH;
use crate::catalogue::shared::{RPM, SPEED};
use crate::diagnostic::Diagnostic;
use crate::record::Record;

/// Fewest speeds from which a sweep's own limits are drawn. A coarser sweep would miss whole lobes,
/// so the curve is computed separately.
const MIN_SWEEP_SPEEDS: usize = 100;
/// Most cuts that are all marked. Beyond this, only cuts with an observed result are marked,
/// because the others would hide the lobes.
const MAX_UNTRIED_CUTS: usize = 20;
/// Factor by which the curve's range of speeds extends beyond the cuts that are marked on it.
const MARGIN: f64 = 1.05;
const MAX_PANELS: usize = 4;
/// Headings of the columns that record whether a cut was observed to chatter.
const OBSERVED: &[&str] = &[
    "observed",
    "result",
    "outcome",
    "measured",
    "stability",
    "state",
    "stable",
    "chatter",
];

fn limit_points(curve: &LobeCurve) -> Vec<LimitPoint> {
    curve.points().iter().map(LimitPoint::from).collect()
}

fn fits(case: &mut Case<'_>) -> [Option<ModalFit>; 2] {
    dynamics::TapTests::of(case)
        .fits()
        .map(Option::<&ModalFit>::cloned)
}

fn title(setup: &Setup) -> String {
    let cutter = setup.cut.cutter();
    let (entry, exit) = setup.cut.arc();
    format!(
        "Diameter {}, {} {}, in the cut from {entry:.3} to {exit:.3}",
        cutter.diameter(),
        cutter.teeth(),
        if cutter.teeth() == 1 {
            "tooth"
        } else {
            "teeth"
        },
    )
}

/// Draws the lobes over the case's range of speeds, or else around its one speed.
pub(super) fn of_case(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let over_range = best_speeds::choose(case)?;
    let setup = Setup::read(case)?;
    let rotation = setup.rotation;
    let is_one_speed = over_range.is_none();
    let cut = setup.solve()?;
    let curve = match over_range {
        Some(curve) => curve,
        None => {
            let [lowest, highest] = best_speeds::spindle_range(case);
            let slowest = (rotation * 0.6).max(lowest.unwrap_or_default().min(rotation * 0.95));
            cut.lobes(slowest..=highest.unwrap_or(rotation * 1.5).max(rotation * 1.05))
        }
    };
    // A case with one speed and no depth is marked at its limiting depth.
    let limit = || Some(cut.limit().ok()?.depth).filter(|_| is_one_speed);
    let own = case
        .optional(&AXIAL_DEPTH)
        .or_else(limit)
        .map(|depth| TriedCut {
            rotation,
            depth,
            chattered: None,
        });
    let lobes = Lobes {
        title: title(&setup),
        limits: limit_points(&curve),
        cuts: Vec::from_iter(own),
    };
    Ok(lobes::figure(&[lobes], &fits(case)))
}

/// Whether the table says that this cut chattered.
fn chattered(record: &Record) -> Option<bool> {
    record.values().find_map(|(column, cell)| {
        let heading = column.name.trim_start_matches("input_").to_lowercase();
        let word = match cell {
            Cell::Text(word) if OBSERVED.contains(&heading.as_str()) => word.to_lowercase(),
            _ => return None,
        };
        let is_yes = match word.as_str() {
            "chatter" | "unstable" => return Some(true),
            "stable" => return Some(false),
            "yes" | "true" | "1" => true,
            "no" | "false" | "0" => false,
            _ => return None,
        };
        // A yes means chatter under the heading `chatter`, and the opposite under `stable`.
        ["stable", "chatter"]
            .iter()
            .position(|known| *known == heading)
            .map(|index| is_yes == (index == 1))
    })
}

/// Whether two cases differ only in speed and axial depth, and so have the same lobes.
fn have_same_lobes(one: &Case<'_>, other: &Case<'_>) -> bool {
    let free = [&SPEED, &RPM, &AXIAL_DEPTH].map(|parameter| parameter.flag);
    (one.input_cells().zip(other.input_cells())).all(|((parameter, own, _), (_, theirs, _))| {
        own == theirs || free.contains(&parameter.flag)
    })
}

fn lobes_of(group: &[&(Case<'_>, &Record)]) -> Option<Lobes> {
    let (first, _) = group.first()?;
    let setup = Setup::read(&mut first.clone()).ok()?;
    let rotation = |record: &Record| record.number("rpm").map(RotationalSpeed::from_rpm);
    let length = |record: &Record, column: &str| record.number(column).map(Length::from_mm);
    let point = |(_, record): &&(Case<'_>, &Record)| {
        let ends = length(record, "limit_depth_low_mm").zip(length(record, "limit_depth_high_mm"));
        Some(LimitPoint {
            rotation: rotation(record)?,
            depth: length(record, "limit_depth_mm")?,
            interval: ends.map(|(low, high)| low..=high),
        })
    };
    let cut = |(_, record): &&(Case<'_>, &Record)| {
        Some(TriedCut {
            rotation: rotation(record)?,
            depth: length(record, "depth_mm")?,
            chattered: chattered(record),
        })
    };

    let mut limits: Vec<LimitPoint> = group.iter().filter_map(point).collect();
    limits.sort_by(|one, other| one.rotation.rpm().total_cmp(&other.rotation.rpm()));
    limits.dedup_by_key(|point| point.rotation);
    let mut cuts: Vec<TriedCut> = group.iter().filter_map(cut).collect();
    if cuts.len() > MAX_UNTRIED_CUTS {
        cuts.retain(|cut| cut.chattered.is_some());
    }
    if limits.len() < MIN_SWEEP_SPEEDS {
        let [slowest, fastest] = [limits.first()?, limits.last()?].map(|point| point.rotation);
        let margin = if cuts.is_empty() && slowest < fastest {
            1.0
        } else {
            MARGIN
        };
        limits = limit_points(
            &setup
                .solve()
                .ok()?
                .lobes(slowest / margin..=fastest * margin),
        );
    }
    Some(Lobes {
        title: title(&setup),
        limits,
        cuts,
    })
}

/// Draws the lobes of many cases. Returns `None` if the cases differ in more than speed and depth
/// and hold no observed results: the usual chart then sets their curves side by side.
pub(super) fn of_cases(cases: &[(Case<'_>, &Record)]) -> Option<Figure> {
    if cases.iter().any(|(case, _)| best_speeds::has_range(case)) {
        return None;
    }
    let is_measured = cases.iter().any(|(_, record)| chattered(record).is_some());
    let mut groups: Vec<Vec<&(Case<'_>, &Record)>> = Vec::new();
    for pair in cases {
        match groups
            .iter()
            .position(|group| have_same_lobes(&group[0].0, &pair.0))
        {
            Some(known) => groups[known].push(pair),
            None if groups.is_empty() || (is_measured && groups.len() < MAX_PANELS) => {
                groups.push(vec![pair])
            }
            None => return None,
        }
    }

    let mut panels = groups
        .iter()
        .map(|group| lobes_of(group))
        .collect::<Option<Vec<_>>>()?;
    let tap_tests = fits(&mut cases.first()?.0.clone());
    // A single panel needs no title, because the fixed conditions are printed above the figure.
    if let [only] = &mut panels[..] {
        only.title.clear();
    }
    Some(lobes::figure(&panels, &tap_tests))
}
