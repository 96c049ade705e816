//! A recording's signal, as details and as a figure.

use shearplane_figures::{self as figures, Figure};
use shearplane_tables::{Cell, Column};

use super::analysis::Analysis;
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;

/// Most rows in the details. A longer recording is averaged in blocks to fit.
const MAX_DETAIL_ROWS: usize = 100_000;
/// Upper bound on the memory of one cell of the details, in bytes, including its text and its row's
/// spare capacity.
const CELL_BYTES: usize = 128;

/// Adds the recording to the figure, with a close-up and a spectrum of its first milling or
/// strongly vibrating cut.
pub(super) fn draw(figure: Figure, title: &str, analysis: &Analysis) -> Figure {
    let labels: Vec<String> = analysis
        .names
        .iter()
        .map(|name| name.stem.replace('_', " "))
        .collect();
    let cuts: Vec<_> = (analysis.findings.iter())
        .map(|found| {
            (
                &found.cut,
                found.feed_stop.as_ref().and_then(|stop| stop.as_ref().ok()),
            )
        })
        .collect();
    let recording = &analysis.recording;
    let figure = figures::signal::add_recording(figure, title, recording, &labels, &cuts);

    // The whole signal of such a cut is drawn as a solid block, which shows nothing of its shape.
    let mut cuts = analysis.findings.iter().map(|found| &found.cut);
    let periodic = cuts.find(|cut| analysis.is_milling || cut.heavy_vibration().is_some());
    match periodic.and_then(|cut| Some((cut, recording.spectrum(cut)?))) {
        Some((cut, spectrum)) => figures::signal::add_periodic_cut(
            figure,
            recording,
            &labels,
            (cut, &spectrum),
            analysis.rotation,
        ),
        None => figure,
    }
}

/// Lists the zero-corrected signal. Each sample takes the zero level of the last cut that started
/// before it, or of the first cut if none has started.
pub(super) fn details(analysis: &Analysis) -> Result<Listing, Diagnostic> {
    let Analysis {
        recording,
        names,
        findings,
        ..
    } = analysis;
    let block_size = recording.sample_count().div_ceil(MAX_DETAIL_ROWS);
    let cells = recording.sample_count().div_ceil(block_size) * (names.len() + 2);
    check_memory(cells * CELL_BYTES)?;

    let times: Vec<_> = (0..recording.sample_count())
        .step_by(block_size)
        .map(|sample| recording.time_of(sample))
        .collect();
    let cut_at = |time| {
        findings
            .iter()
            .map(|found| &found.cut)
            .rfind(|cut| cut.start <= time)
            .or(findings.first().map(|found| &found.cut))
    };

    let mut details = Listing::default().with("time", times.iter().copied());
    for (index, (channel, name)) in recording.channels().iter().zip(names).enumerate() {
        let zeroed = channel
            .samples()
            .chunks(block_size)
            .zip(&times)
            .map(|(samples, time)| {
                let zero =
                    cut_at(*time).map_or(0.0, |cut| cut.levels[index].zero.at(*time).newtons());
                Cell::Number(samples.iter().sum::<f64>() / samples.len() as f64 - zero)
            });
        details = details.with_cells(Column::quantity(&name.stem, name.dimension, ""), zeroed);
    }
    Ok(details.with(
        "steady",
        times.iter().map(|time| {
            f64::from(cut_at(*time).is_some_and(|cut| (cut.start..=cut.end).contains(time)))
        }),
    ))
}

/// Checks that this much memory is available. A listing grows by many small allocations, and one
/// that failed would abort the process.
fn check_memory(bytes: usize) -> Result<(), Diagnostic> {
    let mut probe = Vec::<u8>::new();
    probe.try_reserve_exact(bytes).map_err(|_| {
        Diagnostic::error(
            "out-of-memory",
            "there is not enough memory for the details",
        )
    })?;
    // The compiler may drop an allocation that nothing uses.
    std::hint::black_box(probe);
    Ok(())
}
