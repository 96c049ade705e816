//! The time of one whole job of `optimise`, from named inputs to its record.

#![allow(clippy::unwrap_used)]

use divan::Bencher;
use shearplane_operations::{Inputs, Materials, find};

fn main() {
    divan::main();
}

fn job(bencher: Bencher<'_, '_>, operation: &str, flags: &str) {
    let pairs = flags
        .split_whitespace()
        .filter_map(|pair| pair.split_once('='));
    let inputs = pairs.fold(Inputs::new(), |inputs, (flag, text)| {
        inputs.with(flag, text)
    });
    let operation = find(operation).unwrap();
    bencher.bench(|| operation.solve(&inputs, &Materials::new()).unwrap());
}

#[divan::bench(args = ["", "speed=20..300 feed=0.05..0.6"], sample_count = 30)]
fn optimise_turn(bencher: Bencher<'_, '_>, ranges: &str) {
    let lathe =
        "material=4140 hardness=30HRC insert=CNMG120408 diameter=80 max-power=11kW max-torque=150";
    job(
        bencher,
        "optimise turn",
        &format!("{lathe} max-roughness=3.2 {ranges}"),
    );
}

#[divan::bench(args = ["radial-depth=4", "radial-depth=1..16"], sample_count = 10)]
fn optimise_mill(bencher: Bencher<'_, '_>, width: &str) {
    let mill = "material=c45 diameter=16 teeth=4 helix=30 depth=1..24 max-power=5kW max-force=1500";
    job(bencher, "optimise mill", &format!("{mill} {width}"));
}
