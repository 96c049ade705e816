//! The speeds and feeds that handbooks give. They stand in for tool life, which is not predicted.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use serde::Deserialize;
use shearplane_units::{Length, Speed};

use crate::{Material, MaterialClass};

/// Sandvik Coromant's Training Handbook, from one second-hand copy, gives a factor on the speed for
/// each step of this many HB above a row's hardness.
const HARDNESS_STEP: f64 = 20.0;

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
}

/// What a handbook gives for a material, a hardness and a tool.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct HandbookRange {
    /// The cutting speed.
    pub speed: RangeInclusive<Speed>,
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

#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    csv::ReaderBuilder::new()
        .comment(Some(b'#'))
        .from_reader(include_bytes!("../data/handbook.csv").as_slice())
        .deserialize()
        .map(|row| row.expect("a valid handbook row"))
        .collect()
});

impl Row {
    /// A group's code stands for those that start with it, but `vdi1` not for `vdi14`.
    fn serves(&self, code: &str) -> bool {
        let is_meant =
            |group: &str| code == group || (!code.starts_with("vdi") && code.starts_with(group));
        self.groups.split(' ').any(is_meant)
    }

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
            Process::Milling(diameter) => ("milling", diameter),
        };
        let code = &self.catalogue_group().code;
        let brinell = self.hardness().brinell()?.round();

        let rows = || {
            (ROWS.iter()).filter(|row| row.process == name && row.tool == tool && row.serves(code))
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
            speed: speed(row.speed_low)..=speed(row.speed_high),
            feed: (row.feed_low.zip(row.feed_high)).map(|(low, high)| feed(low)..=feed(high)),
            source,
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
        let speed = work.handbook_range(process, tool)?.speed;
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

        assert_eq!(speeds("304", 300.0, end_mill, "carbide"), None);
        assert_eq!(speeds("c45", 200.0, Process::Turning, "ceramic"), None);
        assert_eq!(speeds("ti6al4v", 320.0, Process::Turning, "carbide"), None);
    }
}
