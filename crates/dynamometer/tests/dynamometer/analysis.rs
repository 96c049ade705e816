//! Zeroing, finding cuts and the feed stop.

use std::f64::consts::{PI, TAU};

use shearplane_dynamometer::units::{Angle, Frequency, Length, RotationalSpeed, Time};
use shearplane_dynamometer::{Cut, Recording, RecordingError, Search, Warning};

use crate::synthetic::{Ending, STEADY, cut, signal};

fn cuts(recording: &Recording, rpm: Option<f64>) -> Vec<Cut> {
    let mut search = Search::default();
    search.rotation = rpm.map(RotationalSpeed::from_rpm);
    recording.cuts(search).unwrap()
}

fn means(cuts: &[Cut]) -> Vec<f64> {
    cuts.iter()
        .map(|cut| (cut.levels[0].mean.newtons() * 10.0).round() / 10.0)
        .collect()
}

#[test]
fn flank_forces_of_synthetic_feed_stops_are_within_5_percent() {
    let (mut worst, mut covered, mut count) = (0.0f64, 0, 0);
    for (seed, rpm) in (0..60).zip(
        [100.0, 200.0, 400.0, 700.0, 1060.0, 1500.0]
            .into_iter()
            .cycle(),
    ) {
        let truth = cut(seed, rpm, Ending::FeedStop);
        let [found] = &cuts(&truth.recording, Some(rpm))[..] else {
            panic!("seed {seed}: not one cut")
        };
        let stop = truth
            .recording
            .feed_stop(found, RotationalSpeed::from_rpm(rpm))
            .unwrap();
        assert!(
            (stop.stop.seconds() - truth.stop).abs() < 0.05 * 60.0 / rpm,
            "seed {seed}"
        );
        for (axis, steady) in STEADY.iter().enumerate() {
            assert!(
                (found.levels[axis].mean.newtons() / steady - 1.0).abs() < 0.01,
                "seed {seed}"
            );
            let error = (stop.flank[axis].force.newtons() - truth.flank[axis]).abs();
            worst = worst.max(error / truth.flank[axis]);
            covered += usize::from(error < 3.0 * stop.flank[axis].uncertainty.newtons());
            count += 1;
        }
        if let Some(deflection) = stop
            .elastic_deflection(Length::from_mm(0.2), Angle::from_degrees(30.0))
            .unwrap()
        {
            assert!(
                (deflection.mm() - 0.1 * (1.0 - truth.ramp)).abs() < 0.006,
                "seed {seed}"
            );
        }
    }
    println!(
        "worst flank error {:.1} %; {covered} of {count} within three uncertainties",
        100.0 * worst
    );
    assert!(worst < 0.05, "{worst}");
    assert!(covered * 10 >= count * 9, "{covered} of {count}");
}

#[test]
fn plain_exit_is_not_taken_for_a_feed_stop_without_a_warning() {
    let exits: [fn(f64) -> f64; 8] = [
        |_| 0.0,
        |revolutions| (1.0 - revolutions).max(0.0),
        |revolutions| (1.0 - revolutions / 5.0).max(0.0),
        |revolutions| 0.5 + 0.5 * (PI * (revolutions / 1.5).min(1.0)).cos(),
        |revolutions| (1.0 - revolutions / 2.0).max(0.0).powi(2),
        |revolutions| (-revolutions / 0.3).exp(),
        |revolutions| (-revolutions).exp(),
        |_| 1.0,
    ];
    for (seed, (exit, rpm)) in exits
        .into_iter()
        .flat_map(|exit| [(exit, 200.0), (exit, 1200.0)])
        .enumerate()
    {
        let recording = cut(seed as u64, rpm, Ending::Exit(exit)).recording;
        match recording.feed_stop(
            &cuts(&recording, Some(rpm))[0],
            RotationalSpeed::from_rpm(rpm),
        ) {
            Ok(stop) => {
                assert!(
                    stop.warnings.contains(&Warning::DoubtfulKnee),
                    "exit {seed}: {stop:?}"
                )
            }
            Err(error) => assert!(matches!(error, RecordingError::NoFeedStop(_)), "{error}"),
        }
    }
}

#[test]
fn each_cut_is_found_and_zeroed_against_drift() {
    let force = |time: f64| match time {
        1.0..2.0 => 600.0,
        3.0..4.5 => -150.0,
        5.0..6.0 => 300.0,
        _ => 0.0,
    };
    let recording = signal(7.0, |time| force(time) + 900.0 + 8.0 * time);
    assert_eq!(means(&cuts(&recording, None)), [600.0, -150.0, 300.0]);
    let mut search = Search::default();
    (search.from, search.to) = (Some(Time::from_seconds(3.2)), Some(Time::from_seconds(4.0)));
    let chosen = recording.cuts(search).unwrap();
    assert_eq!(
        (means(&chosen), chosen[0].start.seconds()),
        (vec![-150.0], 3.2)
    );
    search.to = search.from;
    assert!(matches!(
        recording.cuts(search),
        Err(RecordingError::EmptyWindow { .. })
    ));
}

#[test]
fn entry_peak_and_slow_ramps_stay_out_of_the_steady_part() {
    let ramps = |time: f64| (time - 1.0).min(5.5 - time).clamp(0.0, 1.0);
    let recording = signal(6.5, |time| {
        400.0 * ramps(time) + 300.0 * (-((time - 2.0) / 0.1).powi(2)).exp()
    });
    assert!((means(&cuts(&recording, None))[0] - 400.0).abs() < 2.0);
}

#[test]
fn milling_is_averaged_over_whole_revolutions() {
    // One tooth at 420 rev/min that cuts a fifth of the time: the gaps are not idle.
    let tooth = |time: f64| {
        if (7.0 * time).fract() < 0.2 {
            500.0
        } else {
            0.0
        }
    };
    let steady = cuts(&signal(1.07, |time| tooth(time + 0.05) + 10.0), Some(420.0));
    assert!(
        (means(&steady)[0] - 110.0).abs() < 0.5 && steady[0].warnings == [Warning::NoIdleStretch],
        "{steady:?}"
    );
    let with_idle = signal(4.0, |time| {
        10.0 + if (1.0..3.0).contains(&time) {
            tooth(time)
        } else {
            0.0
        }
    });
    assert!(matches!(
        means(&cuts(&with_idle, Some(420.0)))[..],
        [99.5..100.5]
    ));
}

#[test]
fn low_pass_halves_the_amplitude_at_its_cutoff_with_zero_phase() {
    let filtered = signal(1.0, |time| (TAU * 50.0 * time).sin())
        .low_pass(Frequency::from_hertz(50.0))
        .unwrap();
    for (index, sample) in filtered.channels()[0]
        .samples()
        .iter()
        .enumerate()
        .skip(1000)
        .take(3000)
    {
        assert!((sample - 0.5 * (TAU * index as f64 / 100.0).sin()).abs() < 1e-6);
    }
}
