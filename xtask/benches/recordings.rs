//! The time and the memory to decode, read and analyse a synthetic six-channel recording.

#![allow(clippy::unwrap_used)]

use std::io::{BufReader, Write};

use divan::{AllocProfiler, Bencher};
use shearplane_dynamometer::units::RotationalSpeed;
use shearplane_dynamometer::{Recording, Search};
use shearplane_tables::Text;

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

fn main() {
    divan::main();
}

/// A cut at 600 rev/min that ends in a feed stop, sampled at 10 kHz.
fn synthetic(samples: usize) -> Vec<u8> {
    let mut text = b"Time,Fx,Fy,Fz,Mx,My,Mz\r\ns,N,N,N,Nm,Nm,Nm\r\n".to_vec();
    for sample in 0..samples {
        let since_stop = (sample as f64 - 0.8 * samples as f64) / 1000.0;
        let share = match since_stop {
            _ if sample < samples / 10 => 0.0,
            ..0.9 => 1.0 - 0.7 * since_stop.max(0.0) / 0.9,
            _ => 0.3 * (0.45 - since_stop / 2.0).exp(),
        };
        write!(text, "{:.4}", sample as f64 / 1e4).unwrap();
        for level in [440.0, -480.0, 720.0, 9.0, 12.0, 3.0] {
            write!(
                text,
                ",{:.3}",
                level * (share + 0.02 * (level * sample as f64).sin())
            )
            .unwrap();
        }
        text.extend(b"\r\n");
    }
    text
}

#[divan::bench(args = [1_000_000, 10_000_000], sample_count = 3)]
fn trace_with_feed_stop(bencher: Bencher, samples: usize) {
    let text = synthetic(samples);
    bencher.bench(|| {
        let recording = Recording::read(
            BufReader::with_capacity(1 << 16, Text::open(&text[..], None).unwrap()),
            None,
        )
        .unwrap();
        let cuts = recording.cuts(Search::default()).unwrap();
        recording
            .feed_stop(&cuts[0], RotationalSpeed::from_rpm(600.0))
            .unwrap()
    });
}
