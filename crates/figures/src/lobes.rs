//! The stability lobes, and the tap tests behind them.

use std::ops::RangeInclusive;

use shearplane_plot::{Figure, Panel, Point};
use shearplane_stability::{LobeCurve, LobePoint, ModalFit, Receptance};
use shearplane_units::{Length, RotationalSpeed};

/// So many of the best speeds are marked.
const BEST_SPEEDS: usize = 3;
const MAX_DRAWN_POINTS: usize = 1500;

/// The limit at one speed.
#[derive(Debug, Clone)]
pub struct LimitPoint {
    /// The speed.
    pub rotation: RotationalSpeed,
    /// The lowest depth that chatters.
    pub depth: Length,
    /// Where nine of ten workshops find it, if the coefficients are predicted.
    pub interval: Option<RangeInclusive<Length>>,
}

/// A cut to mark.
#[derive(Debug, Clone, Copy)]
pub struct TriedCut {
    /// Its speed.
    pub rotation: RotationalSpeed,
    /// Its depth.
    pub depth: Length,
    /// What was observed, if it was run.
    pub chattered: Option<bool>,
}

/// One diagram.
#[derive(Debug, Clone)]
pub struct Lobes {
    /// What is fixed in it.
    pub title: String,
    /// By rising speed.
    pub limits: Vec<LimitPoint>,
    /// The cuts to mark.
    pub cuts: Vec<TriedCut>,
}

impl From<&LobePoint> for LimitPoint {
    fn from(point: &LobePoint) -> Self {
        Self {
            rotation: point.rotation,
            depth: point.depth,
            interval: point.interval.clone(),
        }
    }
}

/// The best speeds to mark, by rising speed.
fn best_speeds(limits: &[LimitPoint]) -> Vec<Point> {
    let curve: LobeCurve = limits
        .iter()
        .map(|point| LobePoint::new(point.rotation, point.depth, None))
        .collect();
    let mut peaks: Vec<Point> = curve
        .best_speeds()
        .iter()
        .take(BEST_SPEEDS)
        .map(|peak| (peak.rotation.rpm(), peak.depth.mm()))
        .collect();
    peaks.sort_by(|one, other| one.0.total_cmp(&other.0));
    peaks
}

fn diagram(lobes: &Lobes) -> Panel {
    let limits: Vec<Point> = lobes
        .limits
        .iter()
        .map(|point| (point.rotation.rpm(), point.depth.mm()))
        .collect();
    let band = lobes.limits.iter().filter_map(|point| {
        let interval = point.interval.as_ref()?;
        Some((
            point.rotation.rpm(),
            interval.start().mm()..=interval.end().mm(),
        ))
    });
    let cuts = |chattered: Option<bool>| {
        let alike = lobes
            .cuts
            .iter()
            .filter(move |cut| cut.chattered == chattered);
        alike.map(|cut| (cut.rotation.rpm(), cut.depth.mm()))
    };
    let best = best_speeds(&lobes.limits);
    let speeds: Vec<String> = best.iter().map(|(rpm, _)| format!("{rpm:.0}")).collect();

    Panel::new("Spindle speed, rev/min", "Depth, mm")
        .titled(&lobes.title)
        .including_zero()
        .line("Limit; above it the cut chatters", limits)
        .interval("Nine of ten workshops", band)
        .markers("Measured: chatter", cuts(Some(true)))
        .markers("Measured: stable", cuts(Some(false)))
        .markers("This cut", cuts(None))
        .dots(&format!("Best: {} rev/min", speeds.join(", ")), best)
}

fn tap_test(direction: &str, fit: &ModalFit) -> Panel {
    // Each stretch is drawn by its largest point, so that no narrow peak is skipped.
    let size = |point: &&Receptance| point.real.hypot(point.imaginary).m_per_n();
    let measured = (fit
        .measured
        .chunks(fit.measured.len().div_ceil(MAX_DRAWN_POINTS).max(1)))
    .filter_map(|stretch| {
        stretch
            .iter()
            .max_by(|one, other| size(one).total_cmp(&size(other)))
    });
    let fitted: Vec<Receptance> = measured
        .clone()
        .map(|point| Receptance::of(&fit.modes, point.frequency))
        .collect();
    let real = |point: &Receptance| (point.frequency.hertz(), 1e6 * point.real.m_per_n());
    let imaginary = |point: &Receptance| (point.frequency.hertz(), 1e6 * point.imaginary.m_per_n());

    let count = fit.modes.len();
    let modes = if count == 1 { "mode" } else { "modes" };
    Panel::new("Frequency, Hz", "Receptance, µm/N")
        .titled(&format!(
            "{direction}: {count} {modes}, fit error {:.1} %",
            100.0 * fit.error
        ))
        .underlay("Fitted modes", fitted.iter().map(real))
        .underlay("Fitted modes", fitted.iter().map(imaginary))
        .signal("Measured, real", measured.clone().map(real))
        .signal("Measured, imaginary", measured.map(imaginary))
}

/// Each diagram, and then the tap tests along the feed and across it, with their fits.
pub fn figure(diagrams: &[Lobes], tap_tests: &[Option<ModalFit>; 2]) -> Figure {
    let names = match tap_tests[0] == tap_tests[1] {
        true => &["Both directions"][..],
        false => &["Along the feed", "Across the feed"],
    };
    let tests = names.iter().zip(tap_tests);
    let tests = tests.filter_map(|(direction, fit)| Some(tap_test(direction, fit.as_ref()?)));
    diagrams
        .iter()
        .map(diagram)
        .chain(tests)
        .fold(Figure::new("").stacked(), Figure::panel)
}
