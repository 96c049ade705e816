//! The process window: the loads over a grid of two settings, with the others at the optimum. It is
//! the figure and the details of `optimise`.

use std::ops::RangeInclusive;

use shearplane_figures::Figure;
use shearplane_figures::window::{self, Window};
use shearplane_optimisation::{Advice, Conditions, Ranges};
use shearplane_tables::{Cell, Column};
use shearplane_units::{Length, Quantity, Speed};

use super::search::{Search, set};
use crate::case::{Case, Input};
use crate::catalogue::mill::RADIAL_DEPTH;
use crate::catalogue::shared::{RPM, SPEED};
use crate::declaration::Parameter;
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;

/// Number of equal intervals along each axis of the grid.
const STEPS: usize = 32;
/// The grid ends at this multiple of a range's upper end.
const UPPER_FACTOR: f64 = 1.25;
/// The grid starts at this fraction of a range's lower end.
const LOWER_FACTOR: f64 = 0.5;

/// A setting that can be an axis of the process window. Its values are in workshop units.
#[derive(Clone, Copy)]
struct Axis {
    parameter: &'static Parameter,
    chosen: f64,
    /// The ends of the search range, if the setting was free.
    range: Option<[f64; 2]>,
    set: fn(&mut Conditions, f64),
}

impl Axis {
    fn ends(&self) -> [f64; 2] {
        self.range.unwrap_or([self.chosen; 2])
    }

    /// The grid values: equal steps, plus the ends of the range and the optimum.
    fn values(&self) -> Vec<f64> {
        let ends = self.ends();
        let [first, last] = [LOWER_FACTOR * ends[0], UPPER_FACTOR * ends[1]];
        let even = (0..=STEPS).map(|step| first + (last - first) * step as f64 / STEPS as f64);
        let mut values: Vec<f64> = even.chain(ends).chain([self.chosen]).collect();
        values.sort_by(f64::total_cmp);
        values.dedup();
        values
    }

    fn label(&self) -> String {
        let name = self.parameter.flag.replace('-', " ");
        let unit = self.parameter.dimension().symbol();
        format!("{}{}, {unit}", name[..1].to_uppercase(), &name[1..])
    }
}

fn ends<Q: Quantity>(range: Option<RangeInclusive<Q>>) -> Option<[f64; 2]> {
    range.map(|range| [*range.start(), *range.end()].map(Q::in_workshop_unit))
}

/// The cutting speeds that were searched, also where they were given as spindle speeds.
fn speeds(ranges: &Ranges, chosen: &Conditions) -> Option<[f64; 2]> {
    ends(ranges.speed()).or_else(|| {
        let per_rpm = chosen.speed.m_per_min() / chosen.rotation?.rpm();
        Some(ends(ranges.rotation())?.map(|rpm| rpm * per_rpm))
    })
}

impl Search {
    /// The possible axes, in order: feed, depth, speed and radial depth, where the cut has them.
    fn axes(&self, advice: &Advice<()>) -> Vec<Axis> {
        let (ranges, chosen) = (&advice.ranges, &advice.conditions);
        let feed = Axis {
            parameter: self.feed,
            chosen: chosen.feed.mm(),
            range: ends(ranges.feed()),
            set: |cut, mm| cut.feed = Length::from_mm(mm),
        };
        let depth = self.depth.zip(chosen.depth).map(|(parameter, depth)| Axis {
            parameter,
            chosen: depth.mm(),
            range: ends(ranges.depth()),
            set: |cut, mm| cut.depth = Some(Length::from_mm(mm)),
        });
        let speed = Axis {
            parameter: &SPEED,
            chosen: chosen.speed.m_per_min(),
            range: speeds(ranges, chosen),
            set: |cut, m_per_min| cut.speed = Speed::from_m_per_min(m_per_min),
        };
        let radial_depth = chosen.radial_depth.map(|width| Axis {
            parameter: &RADIAL_DEPTH,
            chosen: width.mm(),
            range: ends(ranges.radial_depth()),
            set: |cut, mm| cut.radial_depth = Some(Length::from_mm(mm)),
        });
        [Some(feed), depth, Some(speed), radial_depth]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The load on each limit, as a fraction, at each grid point. The vertical axis varies fastest.
    /// A point whose cut cannot be solved is `None`.
    fn loads(
        &self,
        case: &Case<'_>,
        advice: &Advice<()>,
        [across, up]: [Axis; 2],
    ) -> Vec<Option<Vec<f64>>> {
        let at = |values: [f64; 2]| {
            let (mut trial, mut conditions) = (case.clone(), advice.conditions);
            for (axis, value) in [across, up].iter().zip(values) {
                set(&mut trial, axis.parameter, value);
                (axis.set)(&mut conditions, value);
                if std::ptr::eq(axis.parameter, &SPEED) {
                    trial.replace(&RPM, Input::Absent);
                }
            }
            let demand = (self.demand)(&mut trial).ok()?;
            let loads = advice
                .limits
                .loads(&demand)
                .chain(advice.ranges.handbook_loads(&conditions));
            Some(loads.map(|load| load.share).collect())
        };
        let upwards = up.values();
        (across.values().into_iter())
            .flat_map(|one| upwards.iter().map(move |other| [one, *other]))
            .map(at)
            .collect()
    }

    /// Draws the process window. Free settings are preferred as axes, because the window of a fixed
    /// setting is a line.
    pub(super) fn figure(&self, case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
        let advice = self.choose(case)?;
        let mut axes = self.axes(&advice);
        axes.sort_by_key(|axis| axis.range.is_none());
        let [across, up] = [axes[0], axes[1]];

        let names: Vec<String> = (advice.loads.iter())
            .map(|load| format!("Limit of {}", load.limit.name()))
            .collect();
        let window = Window {
            feed_label: &across.label(),
            depth_label: &up.label(),
            feeds: &across.values(),
            depths: &up.values(),
            limits: &names,
            loads: &self.loads(case, &advice, [across, up]),
            range: [0, 1].map(|end| (across.ends()[end], up.ends()[end])),
            choice: (across.chosen, up.chosen),
        };
        let held: Vec<String> = axes[2..]
            .iter()
            .map(|axis| {
                let value = axis.parameter.dimension().show(axis.chosen, 3);
                format!("a {} of {value}", axis.parameter.flag.replace('-', " "))
            })
            .collect();
        let title = match &held[..] {
            [] => "Process window".to_owned(),
            _ => format!("Process window at {}", held.join(" and ")),
        };
        Ok(window::figure(&title, &window))
    }

    /// Lists the loads over the grid. The axes are always the feed and the depth, or the feed and
    /// the speed where the cut has no depth.
    pub(super) fn details(&self, case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
        let advice = self.choose(case)?;
        let axes = self.axes(&advice);
        let [across, up] = [axes[0], axes[1]];
        let loads = self.loads(case, &advice, [across, up]);

        let (feeds, upwards) = (across.values(), up.values());
        let feed_cells =
            (feeds.iter()).flat_map(|feed| upwards.iter().map(|_| Length::from_mm(*feed)));
        let upward_cells = (feeds.iter()).flat_map(|_| upwards.iter().copied().map(Cell::Number));
        let mut details = Listing::default()
            .with(self.feed.flag, feed_cells)
            .with_cells(up.parameter.column(), upward_cells);
        for (index, load) in advice.loads.iter().enumerate() {
            let percent = |loads: &Option<Vec<f64>>| {
                loads
                    .as_ref()
                    .map_or(Cell::Empty, |loads| Cell::Number(100.0 * loads[index]))
            };
            let name = load.limit.name().replace([' ', '-'], "_");
            details = details.with_cells(
                Column::percent(&format!("{name}_load"), ""),
                loads.iter().map(percent),
            );
        }
        Ok(details)
    }
}
