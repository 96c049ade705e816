//! The stability lobe diagram, and the tap tests from which it is computed.

use std::ops::RangeInclusive;

use shearplane_plot::{Figure, Panel, Point};
use shearplane_stability::{LobeCurve, LobePoint, ModalFit, Receptance};
use shearplane_units::{Length, RotationalSpeed};

/// Number of the best spindle speeds that are marked.
const BEST_SPEEDS: usize = 3;
/// The most points of a tap test that are drawn.
const MAX_DRAWN_POINTS: usize = 1500;

/// The limiting depth at one spindle speed.
#[derive(Debug, Clone)]
pub struct LimitPoint {
    /// The spindle speed.
    pub rotation: RotationalSpeed,
    /// The smallest axial depth that chatters.
    pub depth: Length,
    /// The 90 % prediction interval of that depth, if the cutting coefficients are predicted.
    pub interval: Option<RangeInclusive<Length>>,
}

/// A cut to mark on the diagram.
#[derive(Debug, Clone, Copy)]
pub struct TriedCut {
    /// The cut's spindle speed.
    pub rotation: RotationalSpeed,
    /// The cut's axial depth.
    pub depth: Length,
    /// Whether the cut chattered, or `None` if it was not run.
    pub chattered: Option<bool>,
}

/// One stability lobe diagram.
#[derive(Debug, Clone)]
pub struct Lobes {
    /// The diagram's title, which states the conditions that are held fixed.
    pub title: String,
    /// The limiting depths, by rising spindle speed.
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
        .line("Stability limit; above it the cut chatters", limits)
        .interval("90 % prediction interval", band)
        .markers("Measured: chatter", cuts(Some(true)))
        .markers("Measured: stable", cuts(Some(false)))
        .markers("This cut", cuts(None))
        .dots(&format!("Best: {} rev/min", speeds.join(", ")), best)
}

fn tap_test(direction: &str, fit: &ModalFit) -> Panel {
    // Each chunk of points is drawn as its largest, so that no narrow peak is skipped.
    let magnitude = |point: &&Receptance| point.real.hypot(point.imaginary).m_per_n();
    let measured = (fit
        .measured
        .chunks(fit.measured.len().div_ceil(MAX_DRAWN_POINTS).max(1)))
    .filter_map(|chunk| {
        chunk
            .iter()
            .max_by(|one, other| magnitude(one).total_cmp(&magnitude(other)))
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

/// A figure of each lobe diagram, followed by the tap tests along and across the feed with their
/// modal fits.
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
