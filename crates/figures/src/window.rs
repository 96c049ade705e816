//! The process window: the feasible region of feed and depth of cut.

use shearplane_plot::{Figure, Panel, Point};

/// The utilisation of each limit over a grid of feeds and depths, which are in mm.
#[derive(Debug, Clone, Copy)]
pub struct Window<'a> {
    /// The label of the feed axis, with its unit.
    pub feed_label: &'a str,
    /// The label of the depth axis, or of the variable that replaces the depth, with its unit.
    pub depth_label: &'a str,
    /// The grid's feeds, rising.
    pub feeds: &'a [f64],
    /// The grid's depths, rising.
    pub depths: &'a [f64],
    /// Each limit's name.
    pub limits: &'a [String],
    /// The utilisation of each limit at each grid point, where 1 is at the limit. The depth varies
    /// fastest. An entry is `None` where no cut can be made.
    pub loads: &'a [Option<Vec<f64>>],
    /// The lower left and upper right corners of the allowed range of feed and depth.
    pub range: [Point; 2],
    /// The chosen feed and depth.
    pub choice: Point,
}

/// Draws the feasible region as a filled shape, each limit as a line, and the chosen cut as a dot.
pub fn figure(title: &str, window: &Window<'_>) -> Figure {
    let mut panel = Panel::new(window.feed_label, window.depth_label)
        .including_zero()
        .area("Feasible cuts", window.feasible_region());

    for (limit, name) in window.limits.iter().enumerate() {
        let line = window.line(limit);
        if line.len() > 1 {
            panel = panel.line(name, line);
        }
    }

    let [(left, bottom), (right, top)] = window.range;
    let range = [
        (left, bottom),
        (right, bottom),
        (right, top),
        (left, top),
        (left, bottom),
    ];
    Figure::new(title).panel(panel.guide("Range", range).dots("Choice", [window.choice]))
}

/// The coordinate at which a utilisation passes 1 between two neighbouring grid points, each a
/// coordinate and its utilisation. The utilisation is interpolated logarithmically.
fn crossing((from, before): Point, (to, after): Point) -> Option<f64> {
    let fraction = before.ln() / (before.ln() - after.ln());
    ((before <= 1.0) != (after <= 1.0) && fraction.is_finite())
        .then_some(from + fraction * (to - from))
}

impl Window<'_> {
    fn loads_at(&self, feed: usize, depth: usize) -> Option<&[f64]> {
        self.loads.get(feed * self.depths.len() + depth)?.as_deref()
    }

    /// The contour on which one limit is just reached. It is sought once at each feed and once at
    /// each depth, and the search that finds more points is kept.
    fn line(&self, limit: usize) -> Vec<Point> {
        let load = |feed, depth| self.loads_at(feed, depth)?.get(limit).copied();
        let first_crossing = |coordinates: &[f64], load: &dyn Fn(usize) -> Option<f64>| {
            let point = |index: usize| Some((coordinates[index], load(index)?));
            (1..coordinates.len()).find_map(|index| crossing(point(index - 1)?, point(index)?))
        };

        let over_feed: Vec<Point> = (self.feeds.iter().enumerate())
            .filter_map(|(index, feed)| {
                Some((
                    *feed,
                    first_crossing(self.depths, &|depth| load(index, depth))?,
                ))
            })
            .collect();
        let over_depth: Vec<Point> = (self.depths.iter().enumerate())
            .filter_map(|(index, depth)| {
                Some((
                    first_crossing(self.feeds, &|feed| load(feed, index))?,
                    *depth,
                ))
            })
            .collect();
        if over_feed.len() >= over_depth.len() {
            over_feed
        } else {
            over_depth
        }
    }

    /// The outline of the feasible region, within the allowed range.
    fn feasible_region(&self) -> Vec<Point> {
        let [(left, bottom), (right, top)] = self.range;
        let inside = |(_, feed): &(usize, &f64)| (left..=right).contains(*feed);
        let tops: Vec<Point> = (self.feeds.iter().enumerate().filter(inside))
            .filter_map(|(index, feed)| Some((*feed, self.deepest(index)?.min(top))))
            .filter(|(_, depth)| *depth >= bottom)
            .collect();

        let floor = [tops.last(), tops.first()].into_iter().flatten();
        let floor: Vec<Point> = floor.map(|(feed, _)| (*feed, bottom)).collect();
        [tops, floor].concat()
    }

    /// The largest depth that satisfies every limit, at the feed with this index.
    fn deepest(&self, feed: usize) -> Option<f64> {
        let point = |depth: usize| {
            let worst = self
                .loads_at(feed, depth)?
                .iter()
                .copied()
                .fold(0.0, f64::max);
            Some((*self.depths.get(depth)?, worst))
        };
        let last = (0..self.depths.len())
            .rfind(|depth| point(*depth).is_some_and(|(_, load)| load <= 1.0))?;

        let kept = point(last)?;
        let beyond = point(last + 1).and_then(|next| crossing(kept, next));
        Some(beyond.unwrap_or(kept.0))
    }
}
