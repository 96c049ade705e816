//! A dynamometer recording with its zero level, its steady parts, its feed-stop fits and its
//! spectrum.

use std::ops::Range;

use shearplane_dynamometer::{Cut, FeedStop, Recording, Spectrum};
use shearplane_plot::{Figure, Panel, Point};
use shearplane_units::{RotationalSpeed, Time};

/// A signal is drawn as the minimum and maximum of each of this many chunks, so that no peak is
/// lost.
const ENVELOPE_CHUNKS: usize = 600;
/// The most feed stops that get a panel.
const MAX_FEED_STOPS: usize = 6;
/// A spectrum is drawn as far as it has peaks above this fraction of its highest.
const VISIBLE_PEAK_SHARE: f64 = 0.03;

/// The minimum and maximum of each chunk of a channel, in time order.
fn envelope(
    recording: &Recording,
    channel: usize,
    samples: Range<usize>,
) -> impl Iterator<Item = (Time, f64)> {
    let values = recording.channels()[channel].samples();
    let size = samples.len().div_ceil(ENVELOPE_CHUNKS).max(1);
    samples.clone().step_by(size).flat_map(move |start| {
        let chunk = start..samples.end.min(start + size);
        let order = |one: &usize, other: &usize| values[*one].total_cmp(&values[*other]);
        let [low, high] = [chunk.clone().min_by(order), chunk.max_by(order)]
            .map(|sample| sample.unwrap_or(start));
        [low.min(high), low.max(high)].map(|sample| (recording.time_of(sample), values[sample]))
    })
}

/// Adds a recording to a figure: the force signals, the torque signals, and the feed stops of up to
/// six cuts. `labels` has one entry for each channel.
pub fn add_recording(
    figure: Figure,
    title: &str,
    recording: &Recording,
    labels: &[String],
    findings: &[(&Cut, Option<&FeedStop>)],
) -> Figure {
    let (forces, torques) = forces_and_torques(recording, labels);
    let overviews = [
        ("Force as recorded, N", forces),
        ("Torque as recorded, N·m", torques),
    ]
    .into_iter()
    .filter(|(_, drawn)| !drawn.is_empty())
    .map(|(label, drawn)| {
        overview(
            Panel::new("Time, s", label).titled(title),
            recording,
            &drawn,
            labels,
            findings,
        )
    });
    let stops = findings
        .iter()
        .filter_map(|(cut, stop)| Some(feed_stop(recording, labels, cut, (*stop)?)));
    overviews
        .chain(stops.take(MAX_FEED_STOPS))
        .fold(figure, Figure::panel)
}

/// The indices of the channels that are drawn as forces, and of those that are drawn as torques.
fn forces_and_torques(recording: &Recording, labels: &[String]) -> (Vec<usize>, Vec<usize>) {
    let channels = recording.channels();
    let has_forces = channels.iter().any(|channel| channel.is_force());
    let is_torque = |index: &usize| labels[*index] == "torque";
    let is_force =
        |index: &usize| !is_torque(index) && (!has_forces || channels[*index].is_force());
    let forces = (0..channels.len()).filter(is_force).collect();
    (forces, (0..channels.len()).filter(is_torque).collect())
}

/// Adds two panels for a cut whose force is periodic, as in milling: one revolution from the middle
/// of the steady part, and the spectrum. Without a spindle speed, the first shows six periods of the
/// spectrum's highest peak. `labels` has one entry for each channel.
pub fn add_periodic_cut(
    figure: Figure,
    recording: &Recording,
    labels: &[String],
    (cut, spectrum): (&Cut, &Spectrum),
    rotation: Option<RotationalSpeed>,
) -> Figure {
    let (forces, _) = forces_and_torques(recording, labels);
    let Some(peak) = spectrum.strongest(&forces) else {
        return figure;
    };
    let spindle_hertz = rotation.map(|rotation| rotation.rpm() / 60.0);
    let (title, x_label, seconds, x_per_second) = match spindle_hertz {
        Some(hertz) => (
            "One revolution",
            "Rotation from an arbitrary start, °",
            1.0 / hertz,
            360.0 * hertz,
        ),
        None => (
            "Six periods of the strongest frequency",
            "Time from an arbitrary start, ms",
            6.0 / peak.hertz(),
            1000.0,
        ),
    };
    let span = Time::from_seconds(seconds.min((cut.end - cut.start).seconds()));
    let first = recording.sample_at((cut.start + cut.end - span) * 0.5);
    let from = recording.time_of(first);
    let samples = first
        ..recording
            .sample_count()
            .min(recording.sample_at(from + span) + 1);

    let mut close_up = Panel::new(x_label, "Zeroed force, N").titled(title);
    for &channel in &forces {
        let zeroed = |(time, value): (Time, f64)| {
            let zero = cut.levels[channel].zero.at(time).newtons();
            ((time - from).seconds() * x_per_second, value - zero)
        };
        let signal = envelope(recording, channel, samples.clone());
        close_up = close_up.signal(&labels[channel], signal.map(zeroed));
    }

    let mut title = format!("Spectrum of the steady part: highest peak at {peak:.4}");
    if let Some(hertz) = spindle_hertz {
        title += &format!(
            ", {:.2} times the spindle's frequency",
            peak.hertz() / hertz
        );
    }
    figure
        .panel(close_up)
        .panel(spectrum_panel(spectrum, &forces, labels).titled(&title))
}

/// The spectra of the channels `drawn`, up to a little beyond their last visible peak.
fn spectrum_panel(spectrum: &Spectrum, drawn: &[usize], labels: &[String]) -> Panel {
    let lines = |channel: &usize| {
        spectrum.amplitudes[*channel]
            .iter()
            .map(|line| line.newtons())
    };
    let highest = drawn.iter().flat_map(lines).fold(0.0, f64::max);
    let last_visible = (drawn.iter())
        .filter_map(|channel| lines(channel).rposition(|line| line > VISIBLE_PEAK_SHARE * highest))
        .max();
    let count = last_visible.map_or(usize::MAX, |line| line + line / 4 + 2);

    let panel = Panel::new("Frequency, Hz", "Amplitude, N").including_zero();
    drawn.iter().fold(panel, |panel, channel| {
        let shown: Vec<(usize, f64)> = lines(channel).enumerate().take(count).collect();
        // Each chunk is drawn as its highest line, so that no peak is lost.
        let peaks = (shown.chunks(shown.len().div_ceil(2 * ENVELOPE_CHUNKS).max(1)))
            .filter_map(|chunk| chunk.iter().max_by(|one, other| one.1.total_cmp(&other.1)))
            .map(|(line, amplitude)| (spectrum.step.hertz() * *line as f64, *amplitude));
        panel.signal(&labels[*channel], peaks)
    })
}

/// Draws the channels `drawn` over the whole recording, with each cut's steady part, zero level and
/// mean.
fn overview(
    mut panel: Panel,
    recording: &Recording,
    drawn: &[usize],
    labels: &[String],
    findings: &[(&Cut, Option<&FeedStop>)],
) -> Panel {
    for &channel in drawn {
        panel = panel.signal(
            &labels[channel],
            envelope(recording, channel, 0..recording.sample_count())
                .map(|(time, value)| (time.seconds(), value)),
        );
    }
    for (index, (cut, _)) in findings.iter().enumerate() {
        let from = index
            .checked_sub(1)
            .map_or(recording.time_of(0), |last| findings[last].0.end);
        let to = findings
            .get(index + 1)
            .map_or(recording.time_of(recording.sample_count() - 1), |next| {
                next.0.start
            });
        panel = panel.band("Steady part", cut.start.seconds(), cut.end.seconds());
        for level in drawn.iter().map(|channel| cut.levels[*channel]) {
            panel = panel
                .guide(
                    "Zero",
                    [from, to].map(|time| (time.seconds(), level.zero.at(time).newtons())),
                )
                .overlay(
                    "Mean",
                    [cut.start, cut.end]
                        .map(|time| (time.seconds(), (level.zero.at(time) + level.mean).newtons())),
                );
        }
    }
    panel
}

fn feed_stop(recording: &Recording, labels: &[String], cut: &Cut, stop: &FeedStop) -> Panel {
    let from = stop.stop - stop.revolution * 1.5;
    let to = stop.knee + stop.revolution * 2.0;
    let mut panel = Panel::new("Time, s", "Zeroed force, N")
        .titled(&format!(
            "Feed stop at {}, knee at {}",
            stop.stop, stop.knee
        ))
        .including_zero();
    for (channel, label) in labels.iter().enumerate() {
        let zeroed = |(time, value): (Time, f64)| {
            (
                time.seconds(),
                value - cut.levels[channel].zero.at(time).newtons(),
            )
        };
        panel = panel.signal(
            label,
            envelope(
                recording,
                channel,
                recording.sample_at(from)..recording.sample_at(to),
            )
            .map(zeroed),
        );
    }
    let times = [from, stop.stop]
        .into_iter()
        .chain((0..=20).map(|step| stop.knee + (to - stop.knee) * (f64::from(step) / 20.0)));
    for channel in 0..labels.len() {
        let fitted = |time: Time| -> Option<Point> {
            Some((time.seconds(), stop.fitted(time).nth(channel)?.newtons()))
        };
        panel = panel.overlay(
            "Fitted level, ramp and tail",
            times.clone().filter_map(fitted),
        );
    }
    panel.dots(
        "Knee: the flank forces",
        stop.flank
            .iter()
            .map(|flank| (stop.knee.seconds(), flank.force.newtons())),
    )
}
