//! The window of possible cuts over feed and depth.

use shearplane_plot::{Figure, Panel, Point};

/// Each limit's load over a grid of feeds and depths, in mm.
#[derive(Debug, Clone, Copy)]
pub struct Window<'a> {
    /// What the feed is called, with its unit.
    pub feed_label: &'a str,
    /// The same for the depth, or for what stands in its place.
    pub depth_label: &'a str,
    /// The grid's feeds, rising.
    pub feeds: &'a [f64],
    /// Its depths, rising.
    pub depths: &'a [f64],
    /// Each limit's name.
    pub limits: &'a [String],
    /// For each feed, and within it each depth, the share of each limit; none where no cut can be made.
    pub loads: &'a [Option<Vec<f64>>],
    /// The corners of the box that the feed and the depth may range over.
    pub range: [Point; 2],
    /// The chosen feed and depth.
    pub choice: Point,
}

/// The cuts that keep every limit as a filled shape, each limit as a line, and the choice as a dot.
pub fn figure(title: &str, window: &Window<'_>) -> Figure {
    let mut panel = Panel::new(window.feed_label, window.depth_label)
        .including_zero()
        .area("Possible cuts", window.possible());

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

/// Where a load passes 1 between two neighbours, each a place and its load.
fn crossing((from, before): Point, (to, after): Point) -> Option<f64> {
    let share = before.ln() / (before.ln() - after.ln());
    ((before <= 1.0) != (after <= 1.0) && share.is_finite()).then_some(from + share * (to - from))
}

impl Window<'_> {
    fn loads_at(&self, feed: usize, depth: usize) -> Option<&[f64]> {
        self.loads.get(feed * self.depths.len() + depth)?.as_deref()
    }

    /// Where one limit is just reached: sought along each feed and along each depth, whichever finds more.
    fn line(&self, limit: usize) -> Vec<Point> {
        let load = |feed, depth| self.loads_at(feed, depth)?.get(limit).copied();
        let first_crossing = |places: &[f64], load: &dyn Fn(usize) -> Option<f64>| {
            let point = |index: usize| Some((places[index], load(index)?));
            (1..places.len()).find_map(|index| crossing(point(index - 1)?, point(index)?))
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

    /// The outline of the cuts that keep every limit, within the range.
    fn possible(&self) -> Vec<Point> {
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

    /// The deepest cut at one feed that keeps every limit.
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
