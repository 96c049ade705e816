//! Reads the handbook's data files, and looks up the row for a family of metals.

use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::family::Family;

/// One row of `speeds.csv`. Speeds are in m/min.
#[derive(Deserialize)]
pub(super) struct SpeedRow {
    process: String,
    tool: String,
    pub(super) family: Family,
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) hardness_hv: Option<f64>,
    pub(super) work: String,
    pub(super) source: String,
    pub(super) trust: String,
}

/// One row of `feeds.csv`. Feeds and depths are in mm.
#[derive(Deserialize)]
pub(super) struct FeedRow {
    process: String,
    pub(super) tool: String,
    pub(super) family: Family,
    pub(super) feeds: FeedsBySize,
    pub(super) depth_low: Option<f64>,
    pub(super) depth_high: Option<f64>,
    pub(super) source: String,
    pub(super) trust: String,
}

/// One row of `chip-breakers.csv`. Feeds and depths are in mm.
#[derive(Deserialize)]
pub(super) struct ChipBreakerRow {
    name: String,
    pub(super) feed_low: f64,
    pub(super) feed_high: f64,
    pub(super) depth_low: f64,
    pub(super) depth_high: f64,
    pub(super) source: String,
    pub(super) trust: String,
}

/// The lowest and the highest feed at each of several tool sizes, in rising order. All are in mm.
#[derive(Deserialize)]
#[serde(try_from = "String")]
pub(super) struct FeedsBySize(Vec<(f64, [f64; 2])>);

impl TryFrom<String> for FeedsBySize {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let point = |point: &str| {
            let mut numbers = point.split(':').map(|number| number.parse().ok());
            Some((numbers.next()??, [numbers.next()??, numbers.next()??]))
        };
        let points: Option<_> = text.split(' ').map(point).collect();
        points.map(Self).ok_or("a point is size:low:high")
    }
}

impl FeedsBySize {
    /// The range of feeds at this tool size. Below the smallest size, the feeds fall in proportion.
    pub(super) fn at(&self, size: f64) -> [f64; 2] {
        let smallest = self.0.first().map_or(0.0, |(size, _)| *size);
        let fraction = if size < smallest {
            size / smallest
        } else {
            1.0
        };
        interpolate(&self.0, size).map(|feed| fraction * feed)
    }
}

static SPEEDS: LazyLock<Vec<SpeedRow>> =
    LazyLock::new(|| rows(include_str!("../../data/handbook/speeds.csv")));
static FEEDS: LazyLock<Vec<FeedRow>> =
    LazyLock::new(|| rows(include_str!("../../data/handbook/feeds.csv")));
static CHIP_BREAKERS: LazyLock<Vec<ChipBreakerRow>> =
    LazyLock::new(|| rows(include_str!("../../data/handbook/chip-breakers.csv")));

#[allow(
    clippy::expect_used,
    reason = "the files are compiled in, and a test reads them"
)]
fn rows<T: DeserializeOwned>(text: &str) -> Vec<T> {
    csv::ReaderBuilder::new()
        .comment(Some(b'#'))
        .from_reader(text.as_bytes())
        .deserialize()
        .map(|row| row.expect("a valid handbook row"))
        .collect()
}

/// The row of speeds for a process, a tool material and a family. Only carbide and HSS borrow from
/// another family. The other tool materials suit few metals, and a speed for the wrong one would
/// ruin the edge.
pub(super) fn speeds(process: &str, tool: &str, family: Family) -> Option<&'static SpeedRow> {
    let families = if matches!(tool, "carbide" | "hss") {
        usize::MAX
    } else {
        1
    };
    family.and_nearest().take(families).find_map(|family| {
        (SPEEDS.iter())
            .find(|row| row.family == family && row.process == process && row.tool == tool)
    })
}

/// The row of feeds for a process and a family: the tool material's own, or else carbide's.
pub(super) fn feeds(process: &str, tool: &str, family: Family) -> Option<&'static FeedRow> {
    family.and_nearest().find_map(|family| {
        [tool, "carbide"].into_iter().find_map(|tool| {
            (FEEDS.iter())
                .find(|row| row.family == family && row.process == process && row.tool == tool)
        })
    })
}

pub(super) fn chip_breaker(name: &str) -> Option<&'static ChipBreakerRow> {
    CHIP_BREAKERS.iter().find(|row| row.name == name)
}

/// Interpolates linearly in a table sorted by its first column. Beyond the ends, values are
/// constant.
pub(super) fn interpolate(table: &[(f64, [f64; 2])], at: f64) -> [f64; 2] {
    let next = table.partition_point(|(key, _)| *key < at);
    let (from, before) = table[next.saturating_sub(1)];
    match table.get(next) {
        Some((to, after)) if next > 0 => {
            let fraction = (at - from) / (to - from);
            [0, 1].map(|column| before[column] + fraction * (after[column] - before[column]))
        }
        _ => before,
    }
}
