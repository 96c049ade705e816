//! A dynamometer recording with its zero level, its steady parts and its feed-stop fits.

use std::ops::Range;

use shearplane_dynamometer::{Cut, FeedStop, Recording};
use shearplane_plot::{Figure, Panel, Point};
use shearplane_units::Time;

/// A signal is drawn as the minimum and maximum of each of this many chunks, so that no peak is
/// lost.
const ENVELOPE_CHUNKS: usize = 600;
/// The most feed stops that get a panel.
const MAX_FEED_STOPS: usize = 6;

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
    let channels = recording.channels();
    let has_forces = channels.iter().any(|channel| channel.is_force());
    let is_torque = |index: &usize| labels[*index] == "torque";
    let is_force =
        |index: &usize| !is_torque(index) && (!has_forces || channels[*index].is_force());
    let forces: Vec<usize> = (0..channels.len()).filter(is_force).collect();
    let torques: Vec<usize> = (0..channels.len()).filter(is_torque).collect();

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
    let mut panel = Panel::new("Time, s", "Force less its zero, N")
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
