//! The loads over feed and depth, or feed and speed where there is no depth, with all else as chosen: the figure and the details.

use std::ops::RangeInclusive;

use shearplane_figures::Figure;
use shearplane_figures::window::{self, Window};
use shearplane_tables::{Cell, Column};
use shearplane_units::{Length, Quantity, Speed};

use super::search::{Search, set};
use crate::case::{Case, Input};
use crate::catalogue::shared::{RPM, SPEED};
use crate::declaration::Parameter;
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::value::Value;

const STEPS: usize = 32;
/// The grid reaches this far beyond the top of a range, and starts at this share of its bottom.
const BEYOND: f64 = 1.25;
const BELOW: f64 = 0.5;

struct Axis {
    /// The range's ends; for a fixed value, that value.
    ends: [f64; 2],
    chosen: f64,
    values: Vec<f64>,
}

impl Axis {
    fn new<Q: Quantity>(
        case: &mut Case<'_>,
        parameter: &Parameter,
        range: Option<RangeInclusive<Q>>,
    ) -> Result<Self, Diagnostic> {
        let Value::Number(chosen) = case.value(parameter)? else {
            return Err(case.missing(&[&[parameter]]));
        };
        let ends = range.map_or([chosen; 2], |range| {
            [*range.start(), *range.end()].map(Q::in_workshop_unit)
        });
        let [first, last] = [BELOW * ends[0], BEYOND * ends[1]];
        let even = (0..=STEPS).map(|step| first + (last - first) * step as f64 / STEPS as f64);
        let mut values: Vec<f64> = even.chain(ends).chain([chosen]).collect();
        values.sort_by(f64::total_cmp);
        values.dedup();
        Ok(Self {
            ends,
            chosen,
            values,
        })
    }
}

fn label(parameter: &Parameter) -> String {
    let name = parameter.flag.replace('-', " ");
    format!(
        "{}{}, {}",
        name[..1].to_uppercase(),
        &name[1..],
        parameter.dimension().symbol()
    )
}

struct Grid {
    feed: Axis,
    depth: Axis,
    limits: Vec<String>,
    /// For each feed, and within it each depth.
    loads: Vec<Option<Vec<f64>>>,
}

impl Search {
    /// What the window has upwards.
    fn upward(&self) -> &'static Parameter {
        self.depth.unwrap_or(&SPEED)
    }

    fn grid(&self, case: &mut Case<'_>) -> Result<Grid, Diagnostic> {
        let advice = self.choose(case)?;
        (self.demand)(case)?;
        let feed = Axis::new(case, self.feed, advice.ranges.feed())?;
        let depth = match self.depth {
            Some(depth) => Axis::new(case, depth, advice.ranges.depth())?,
            None => Axis::new(case, &SPEED, advice.ranges.speed())?,
        };

        let mut loads = Vec::new();
        for feed in &feed.values {
            for depth in &depth.values {
                let mut trial = case.clone();
                set(&mut trial, self.feed, *feed);
                set(&mut trial, self.upward(), *depth);
                if self.depth.is_none() {
                    trial.replace(&RPM, Input::Absent);
                }
                let demand = (self.demand)(&mut trial).ok();
                loads.push(demand.map(|demand| {
                    advice
                        .limits
                        .loads(&demand)
                        .map(|load| load.share)
                        .collect()
                }));
            }
        }
        let limits = advice
            .loads
            .iter()
            .map(|load| load.limit.name().to_owned())
            .collect();
        Ok(Grid {
            feed,
            depth,
            limits,
            loads,
        })
    }

    pub(super) fn figure(&self, case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
        let Grid {
            feed,
            depth,
            limits,
            loads,
        } = self.grid(case)?;
        let speed: Speed = case.get(&SPEED)?;

        let names: Vec<String> = limits
            .iter()
            .map(|name| format!("Limit of {name}"))
            .collect();
        let window = Window {
            feed_label: &label(self.feed),
            depth_label: &label(self.upward()),
            feeds: &feed.values,
            depths: &depth.values,
            limits: &names,
            loads: &loads,
            range: [0, 1].map(|end| (feed.ends[end], depth.ends[end])),
            choice: (feed.chosen, depth.chosen),
        };
        let title = match self.depth {
            Some(_) => format!("The window of cuts at {speed:.3}"),
            None => "The window of cuts".to_owned(),
        };
        Ok(window::figure(&title, &window))
    }

    pub(super) fn details(&self, case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
        let grid = self.grid(case)?;
        let depths = &grid.depth.values;
        let feeds = grid
            .feed
            .values
            .iter()
            .flat_map(|feed| depths.iter().map(|_| Length::from_mm(*feed)));
        let depths = grid
            .feed
            .values
            .iter()
            .flat_map(|_| depths.iter().copied().map(Cell::Number));

        let mut details = Listing::default()
            .with(self.feed.flag, feeds)
            .with_cells(self.upward().column(), depths);
        for (limit, name) in grid.limits.iter().enumerate() {
            let percent = |loads: &Option<Vec<f64>>| {
                loads
                    .as_ref()
                    .map_or(Cell::Empty, |loads| Cell::Number(100.0 * loads[limit]))
            };
            let column = Column::percent(&format!("{}_load", name.replace([' ', '-'], "_")), "");
            details = details.with_cells(column, grid.loads.iter().map(percent));
        }
        Ok(details)
    }
}
