//! Finds the cut in a synthetic recording whose zero drifts, and prints its steady force.

use shearplane_dynamometer::units::{Frequency, Time};
use shearplane_dynamometer::{Channel, Recording, RecordingError, Search};

const SAMPLE_RATE_HZ: f64 = 1000.0;

/// 500 N with a ripple from the second to the fourth second, over an offset and a drift.
fn synthetic_force(sample: u32) -> f64 {
    let seconds = f64::from(sample) / SAMPLE_RATE_HZ;
    let zero = 20.0 + 3.0 * seconds;

    if (2.0..4.0).contains(&seconds) {
        zero + 500.0 + 15.0 * (200.0 * seconds).sin()
    } else {
        zero
    }
}

fn main() -> Result<(), RecordingError> {
    let channel = Channel::new("Fz", "N", (0..6000).map(synthetic_force).collect());
    let sample_rate = Frequency::from_hertz(SAMPLE_RATE_HZ);
    let recording = Recording::new(Time::ZERO, sample_rate, vec![channel])?;

    for cut in recording.cuts(Search::default())? {
        println!("steady from {:.2} to {:.2}", cut.start, cut.end);
        for (channel, level) in recording.channels().iter().zip(&cut.levels) {
            println!(
                "{}: {:.1} ± {:.1}",
                channel.name(),
                level.mean,
                level.spread
            );
        }
        for warning in &cut.warnings {
            println!("warning: {warning}");
        }
    }
    Ok(())
}
