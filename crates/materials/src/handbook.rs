//! The speeds and feeds that handbooks give. They stand in for tool life, which is not predicted.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use shearplane_units::{Length, Speed};

use crate::{Material, MaterialClass};

/// Sandvik Coromant's Training Handbook, from one second-hand copy, gives a factor on the speed for
/// each step of this many HB above a row's hardness.
const HARDNESS_STEP: f64 = 20.0;

/// The feeds of end mills are per diameter. A cutter larger than this many mm keeps those of this one. Assumed.
const LARGEST_END_MILL: f64 = 25.0;

fn hardness_factors(class: MaterialClass) -> &'static [f64] {
    match class {
        MaterialClass::Steel => &[0.91, 0.84, 0.77],
        MaterialClass::StainlessSteel => &[0.91, 0.84, 0.78],
        MaterialClass::CastIron => &[0.95, 0.90, 0.86],
        MaterialClass::Aluminium | MaterialClass::Copper => &[0.95],
        MaterialClass::Nickel | MaterialClass::Titanium => &[0.89],
        MaterialClass::HardenedSteel => &[],
    }
}

/// A way of cutting that the handbooks cover.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Process {
    /// With an insert or a ground tool.
    Turning,
    /// With a solid end mill of this diameter.
    Milling(Length),
    /// With a twist drill of this diameter.
    Drilling(Length),
}

/// What a handbook gives for a material, a hardness and a tool.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct HandbookRange {
    /// The cutting speed, if the handbook has one.
    pub speed: Option<RangeInclusive<Speed>>,
    /// The feed per revolution or per tooth, if the handbook has one.
    pub feed: Option<RangeInclusive<Length>>,
    /// The handbook, its row, and how far it is trusted.
    pub source: String,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Source {
    Ferrous,
    Dgi,
    AirForce,
    Iscar,
    Tabellenbuch,
}

impl Source {
    fn citation(self) -> &'static str {
        match self {
            Self::Ferrous => "The Ferrous Metals Data Book, ch. 9, converted from inches",
            Self::Dgi => "DGI Supply's catalogue of starting speeds, converted from inches",
            Self::AirForce => "US T.O. 1-1A-9, Table 2-8, which is old and conservative",
            Self::Iscar => "ISCAR's catalogue of solid carbide end mills, 2022",
            Self::Tabellenbuch => {
                "Tabellenbuch Zerspantechnik 2022, uncoated, from J. Baehr's FreeCAD cards; \
                 its one speed is the top, and half is assumed as the bottom"
            }
        }
    }
}

#[derive(Deserialize)]
struct Row {
    process: String,
    groups: String,
    tool: String,
    max_hb: Option<f64>,
    speed_low: f64,
    speed_high: f64,
    feed_low: Option<f64>,
    feed_high: Option<f64>,
    title: String,
    source: Source,
}

#[derive(Deserialize)]
struct DrillRow {
    groups: String,
    max_diameter: f64,
    feed_low: f64,
    feed_high: f64,
    title: String,
}

const DRILL_SOURCE: &str =
    "An unverified Russian handbook table in korneliuk's CuttingModes, probably for HSS";
/// In mm.
const SMALLEST_DRILL: f64 = 2.0;

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| rows(include_str!("../data/handbook.csv")));
static DRILL_ROWS: LazyLock<Vec<DrillRow>> =
    LazyLock::new(|| rows(include_str!("../data/drill-feeds.csv")));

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

/// A group's code stands for those that start with it, but `vdi1` not for `vdi14`.
fn serves(groups: &str, code: &str) -> bool {
    let is_meant =
        |group: &str| code == group || (!code.starts_with("vdi") && code.starts_with(group));
    groups.split(' ').any(is_meant)
}

impl Row {
    fn hardest(&self) -> f64 {
        self.max_hb.unwrap_or(f64::INFINITY)
    }
}

impl Material {
    /// The handbook's range for this metal at its hardness, if there is one. `tool` is the tool
    /// material's name; the handbooks know `carbide` and `hss`.
    pub fn handbook_range(&self, process: Process, tool: &str) -> Option<HandbookRange> {
        let (name, feed_unit) = match process {
            Process::Turning => ("turning", Length::from_mm(1.0)),
            Process::Milling(diameter) => (
                "milling",
                Length::from_mm(diameter.mm().min(LARGEST_END_MILL)),
            ),
            Process::Drilling(diameter) => return self.drill_feeds(diameter),
        };
        let code = &self.catalogue_group().code;
        let brinell = self.hardness().brinell()?.round();

        let rows = || {
            (ROWS.iter())
                .filter(|row| row.process == name && row.tool == tool && serves(&row.groups, code))
        };
        let by_hardness = |one: &&Row, other: &&Row| one.hardest().total_cmp(&other.hardest());
        let covering = rows()
            .filter(|row| row.hardest() >= brinell)
            .min_by(by_hardness);
        let row = covering.or_else(|| rows().max_by(by_hardness))?;

        let mut source = format!("{}: {}", row.source.citation(), row.title);
        if let Some(hardest) = row.max_hb {
            source += &format!(", up to {hardest} HB");
        }
        let mut factor = 1.0;
        if brinell > row.hardest() {
            let steps = ((brinell - row.hardest()) / HARDNESS_STEP).ceil() as usize;
            factor = *hardness_factors(self.class()).get(steps - 1)?;
            source += &format!("; speeds times Sandvik's {factor} for {brinell} HB");
        }

        let speed = |m_per_min: f64| Speed::from_m_per_min((factor * m_per_min).round());
        let feed = |figure: f64| {
            Length::from_mm(shearplane_units::round_to_digits(
                feed_unit.mm() * figure,
                6,
            ))
        };
        Some(HandbookRange {
            speed: Some(speed(row.speed_low)..=speed(row.speed_high)),
            feed: (row.feed_low.zip(row.feed_high)).map(|(low, high)| feed(low)..=feed(high)),
            source,
        })
    }

    fn drill_feeds(&self, diameter: Length) -> Option<HandbookRange> {
        let code = &self.catalogue_group().code;
        let fits = |row: &&DrillRow| {
            serves(&row.groups, code)
                && (SMALLEST_DRILL..=row.max_diameter).contains(&diameter.mm())
        };
        DRILL_ROWS.iter().find(fits).map(|row| HandbookRange {
            speed: None,
            feed: Some(Length::from_mm(row.feed_low)..=Length::from_mm(row.feed_high)),
            source: format!(
                "{DRILL_SOURCE}: {}, up to {} mm",
                row.title, row.max_diameter
            ),
        })
    }
}

#[cfg(test)]
mod tests {
    use shearplane_units::Hardness;

    use super::*;

    fn speeds(name: &str, brinell: f64, process: Process, tool: &str) -> Option<[f64; 2]> {
        let hardness = Hardness::from_brinell(brinell).unwrap();
        let work = Material::built_in(name)
            .unwrap()
            .with_hardness(hardness)
            .unwrap();
        let speed = work.handbook_range(process, tool)?.speed?;
        Some([speed.start().m_per_min(), speed.end().m_per_min()])
    }

    #[test]
    fn the_row_follows_the_metal_its_hardness_and_the_tool() {
        let end_mill = Process::Milling(Length::from_mm(10.0));
        assert_eq!(
            speeds("c45", 200.0, Process::Turning, "carbide"),
            Some([126.0, 239.0])
        );
        assert_eq!(
            speeds("c45", 300.0, Process::Turning, "hss"),
            Some([18.0, 30.0])
        );
        assert_eq!(
            speeds("4140", 290.0, Process::Turning, "carbide"),
            Some([107.0, 175.0])
        );
        assert_eq!(
            speeds("304", 180.0, end_mill, "carbide"),
            Some([60.0, 110.0])
        );
        // 35 HB above its row, at a factor of 0.84.
        assert_eq!(
            speeds("304", 235.0, end_mill, "carbide"),
            Some([50.0, 92.0])
        );

        let face_mill = Process::Milling(Length::from_mm(100.0));
        let feeds = Material::built_in("c45")
            .unwrap()
            .handbook_range(face_mill, "carbide")
            .unwrap()
            .feed;
        assert_eq!(feeds.unwrap().end().mm(), 0.25);

        let drill = Process::Drilling(Length::from_mm(9.0));
        let feeds = Material::built_in("304")
            .unwrap()
            .handbook_range(drill, "hss")
            .unwrap()
            .feed;
        assert_eq!(feeds, Some(Length::from_mm(0.2)..=Length::from_mm(0.25)));

        assert_eq!(speeds("304", 300.0, end_mill, "carbide"), None);
        assert_eq!(speeds("c45", 200.0, Process::Turning, "ceramic"), None);
        assert_eq!(speeds("ti6al4v", 320.0, Process::Turning, "carbide"), None);
    }
}
