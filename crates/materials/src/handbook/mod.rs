//! The speeds and feeds that handbooks give. They stand in for tool life, which is not predicted.

mod derating;
mod family;
mod range;
mod tables;

use std::ops::RangeInclusive;

pub use derating::CutSize;
use family::Family;
use range::lengths;
pub use range::{HandbookRange, Process};
use shearplane_units::{Length, Speed, round_to_digits};
use tables::SpeedRow;

use crate::Material;

/// Above a row's hardness, the speed falls as this power of the hardness. It fits Sandvik
/// Coromant's factors for steel, such as 0.77 from 180 to 240 HB.
const HARDNESS_EXPONENT: f64 = 0.9;
/// In hardened steel or with HSS, the speed falls as this power of the hardness. It fits Tungaloy's
/// two bands of hardness for hardened steel, and is assumed for HSS.
const STEEP_HARDNESS_EXPONENT: f64 = 2.0;
/// The feed falls as this power of the hardness, which keeps the force much the same. Assumed.
const FEED_HARDNESS_EXPONENT: f64 = 0.5;
/// Feed of HSS as a fraction of carbide's, where HSS has no row. It follows YG-1's end mills.
const HSS_FEED_SHARE: f64 = 0.6;
/// Highest Vickers hardness (55 HRC) for which any source gives a speed for HSS.
const HARDEST_FOR_HSS_HV: f64 = 600.0;

/// The note for a citation whose row is borrowed from another family; empty if it is not.
fn borrowed(from: Family, wanted: Family) -> String {
    match from == wanted {
        true => String::new(),
        false => format!(", borrowed from {}", from.name()),
    }
}

impl Material {
    /// The handbook's cutting speeds for this metal at its hardness, if it has any. `tool` is the
    /// tool material's name. It is quicker than [`Self::handbook_range`].
    pub fn handbook_speeds(&self, process: Process, tool: &str) -> Option<RangeInclusive<Speed>> {
        let row = self.speed_row(process, tool)?;
        let exponent = match (tool, row.family) {
            ("hss", _) | (_, Family::HardenedSteel) => STEEP_HARDNESS_EXPONENT,
            _ => HARDNESS_EXPONENT,
        };
        let factor = self.hardness_ratio(row).powf(-exponent);
        let speed = |m_per_min| Speed::from_m_per_min(round_to_digits(factor * m_per_min, 3));
        Some(speed(row.low)..=speed(row.high))
    }

    /// The handbook's feeds per revolution or per tooth for this metal at its hardness, if it has
    /// any. `tool` is the tool material's name.
    pub fn handbook_feeds(&self, process: Process, tool: &str) -> Option<RangeInclusive<Length>> {
        let (name, size) = process.key();
        let row = tables::feeds(name, tool, Family::of(self))?;
        // In turning, the insert and its chip breaker set the feed, whatever the hardness.
        let for_hardness = (self.speed_row(process, "carbide"))
            .filter(|speeds| process != Process::Turning && speeds.family == row.family)
            .map_or(1.0, |speeds| {
                self.hardness_ratio(speeds).powf(-FEED_HARDNESS_EXPONENT)
            });
        let for_tool = if tool == "hss" && row.tool != tool {
            HSS_FEED_SHARE
        } else {
            1.0
        };
        Some(lengths(
            row.feeds
                .at(size.mm())
                .map(|feed| for_hardness * for_tool * feed),
        ))
    }

    /// The handbook's ranges for this metal at its hardness, if there are any. `tool` is the tool
    /// material's name. Carbide and HSS have every family, and `cermet`, `ceramic` and `cbn` have
    /// speeds only where they are usual.
    pub fn handbook_range(&self, process: Process, tool: &str) -> Option<HandbookRange> {
        let family = Family::of(self);
        let feeds = tables::feeds(process.key().0, tool, family)?;
        let speeds = self.speed_row(process, tool);

        let mut source = String::new();
        if let Some(row) = speeds {
            let borrowed = borrowed(row.family, family);
            source += &format!(
                "Speeds{borrowed}: {}, for {} ({})",
                row.source, row.work, row.trust
            );
            if let Some(hardness) = row.hardness_hv.filter(|_| self.hardness_ratio(row) > 1.0) {
                source += &format!(", lowered for a hardness above {hardness} HV");
            }
            source += ". ";
        }
        let borrowed = borrowed(feeds.family, family);
        source += &format!("Feeds{borrowed}: {} ({})", feeds.source, feeds.trust);

        if tool == "hss" && feeds.tool != tool {
            source += &format!(", times {HSS_FEED_SHARE} for HSS");
        }
        Some(HandbookRange {
            speed: self.handbook_speeds(process, tool),
            feed: self.handbook_feeds(process, tool),
            depth: (feeds.depth_low.zip(feeds.depth_high)).map(|ends| lengths(ends.into())),
            source,
            process,
        })
    }

    fn speed_row(&self, process: Process, tool: &str) -> Option<&'static SpeedRow> {
        let is_too_hard = tool == "hss" && self.hardness().vickers() > HARDEST_FOR_HSS_HV;
        tables::speeds(process.key().0, tool, Family::of(self)).filter(|_| !is_too_hard)
    }

    /// The material's hardness divided by the hardness up to which the row holds, and at least 1.
    fn hardness_ratio(&self, row: &SpeedRow) -> f64 {
        (row.hardness_hv).map_or(1.0, |hardest| {
            (self.hardness().vickers() / hardest).max(1.0)
        })
    }
}

#[cfg(test)]
mod tests {
    use shearplane_units::Hardness;

    use super::*;
    use crate::CatalogueGroup;

    const TEN_MM: Length = Length::from_mm(10.0);

    fn range(name: &str, process: Process, tool: &str) -> HandbookRange {
        let work = Material::built_in(name).unwrap();
        work.handbook_range(process, tool).unwrap()
    }

    #[test]
    fn carbide_and_hss_have_every_group_in_every_process() {
        let sized = [
            Process::Milling,
            Process::FaceMilling,
            Process::Drilling,
            Process::Grooving,
        ];
        for group in CatalogueGroup::all() {
            for process in sized
                .map(|process| process(TEN_MM))
                .into_iter()
                .chain([Process::Turning])
            {
                for tool in ["carbide", "hss"] {
                    let is_too_hard =
                        tool == "hss" && group.hardness.vickers() > HARDEST_FOR_HSS_HV;
                    let found = range(&group.code, process, tool);
                    assert_eq!(
                        found.speed.is_none(),
                        is_too_hard,
                        "{} {process:?} {tool}",
                        group.code
                    );
                    assert!(found.feed.is_some_and(|feeds| feeds.start() < feeds.end()));
                }
            }
        }
    }

    #[test]
    fn speeds_fall_with_hardness_as_sandviks_factors_do() {
        let top = |brinell| {
            let hardness = Hardness::from_brinell(brinell).unwrap();
            let work = Material::built_in("4140")
                .unwrap()
                .with_hardness(hardness)
                .unwrap();
            *work
                .handbook_speeds(Process::Turning, "carbide")
                .unwrap()
                .end()
        };
        assert_eq!(top(200.0).m_per_min(), 230.0);
        // Sandvik Coromant gives 0.77 for a third more hardness.
        assert!((top(360.0) / top(270.0) - 0.77).abs() < 0.015);
    }

    #[test]
    fn a_borrowed_row_says_so_and_a_ceramic_borrows_none() {
        let duplex = range("2205", Process::Milling(TEN_MM), "carbide");
        assert!(
            duplex
                .source
                .starts_with("Speeds, borrowed from austenitic")
        );
        assert_eq!(range("c45", Process::Turning, "ceramic").speed, None);
        assert!(
            range("100cr6-hard", Process::Turning, "cbn")
                .speed
                .is_some()
        );
    }

    #[test]
    fn narrow_cuts_are_credited_and_deep_ones_derated() {
        let feed = |range: &HandbookRange, depth: f64, width: Option<f64>| {
            let cut = CutSize::new(Length::ZERO, Some(TEN_MM * depth))
                .radial_depth(width.map(|width| TEN_MM * width));
            range.highest_feed(&cut).unwrap()
        };
        let mill = range("c45", Process::Milling(TEN_MM), "carbide");
        assert!(feed(&mill, 1.0, Some(0.1)) > feed(&mill, 1.0, Some(0.4)) * 1.3);
        // Dormer Pramet's factors for slots of 1 and 1.5 diameters are 0.75 and 0.5.
        assert!((feed(&mill, 1.5, None) / feed(&mill, 1.0, None) - 0.5 / 0.75).abs() < 1e-9);

        let drill = range("c45", Process::Drilling(TEN_MM), "hss");
        assert!(feed(&drill, 6.0, None) < feed(&drill, 2.0, None));
    }
}
