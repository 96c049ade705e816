//! A seeded mutation fuzzer for the parsers that this workspace wrote.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::{Result, bail, ensure};
use clap::ValueEnum;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use shearplane_dynamometer::Recording;
use shearplane_geometry::{HolderCode, InsertCode};
use shearplane_tables::{ReadOptions, Table};

const PATIENCE: Duration = Duration::from_secs(5);
const MAX_SEED_BYTES: usize = 65_536;
const TOKENS: [&[u8]; 10] = [
    b"\xff\xff\xff\xff",
    b"\0\0\0\0",
    b"\n",
    b",",
    b";",
    b"\t",
    b"\"",
    b"1e308",
    b"NaN",
    b"\xc2\xb5",
];
const CODES: [&str; 4] = ["CNMG 120408-PM", "CNMG432", "PCLNR 2525M12", "RCMT 10T3M0"];

#[derive(Debug, Clone, Copy, ValueEnum)]
pub(crate) enum Target {
    Table,
    Text,
    Lvm,
    Iso,
}

impl Target {
    /// Any error is a right answer; only a panic or a hang is not.
    fn parse(self, input: &[u8]) {
        match self {
            Self::Table => {
                if let Ok(table) = Table::read(input, ReadOptions::default(), &|_| true) {
                    table.take_while(Result::is_ok).for_each(drop);
                }
            }
            Self::Text | Self::Lvm => drop(Recording::read(input, None)),
            Self::Iso => {
                let code = String::from_utf8_lossy(input);
                let _ = code.parse::<InsertCode>();
                let _ = code.parse::<HolderCode>();
            }
        }
    }

    fn seeds(self, folder: Option<&Path>) -> Result<Vec<Vec<u8>>> {
        let (fixtures, extension) = match self {
            Self::Table => ("fixtures/measured", "csv"),
            Self::Text => ("fixtures/recordings", "csv"),
            Self::Lvm => ("fixtures/recordings", "lvm"),
            Self::Iso => return Ok(CODES.map(Vec::from).into()),
        };

        let mut seeds = Vec::new();
        for folder in folder.into_iter().chain([Path::new(fixtures)]) {
            for entry in fs::read_dir(folder)? {
                let path = entry?.path();
                if path.extension().is_some_and(|found| found == extension) {
                    let mut seed = fs::read(path)?;
                    seed.truncate(MAX_SEED_BYTES);
                    seeds.push(seed);
                }
            }
        }
        ensure!(
            !seeds.is_empty(),
            "there is no .{extension} file to start from; give --seeds"
        );
        seeds.sort();
        Ok(seeds)
    }
}

pub(crate) fn run(target: Option<Target>, minutes: f64, folder: Option<&Path>) -> Result<()> {
    let duration = Duration::try_from_secs_f64(minutes * 60.0)?;
    let targets = target
        .as_ref()
        .map_or(Target::value_variants(), std::slice::from_ref);
    targets
        .iter()
        .try_for_each(|&target| fuzz(target, duration, &target.seeds(folder)?))
}

fn fuzz(target: Target, duration: Duration, seeds: &[Vec<u8>]) -> Result<()> {
    // The parser has its own thread, so that a hang is seen as well as a panic.
    let (inputs, queue) = mpsc::channel::<Vec<u8>>();
    let (done, answers) = mpsc::channel();
    thread::spawn(move || {
        queue.iter().try_for_each(|input| {
            target.parse(&input);
            done.send(())
        })
    });

    let name = format!("{target:?}").to_lowercase();
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let start = Instant::now();
    let mut runs = 0_u64;
    while start.elapsed() < duration {
        let mut input = seeds[random.random_range(0..seeds.len())].clone();
        for _ in 0..random.random_range(1..=6) {
            mutate(&mut input, &mut random);
        }
        runs += 1;

        inputs.send(input.clone())?;
        let fault = match answers.recv_timeout(PATIENCE) {
            Ok(()) => continue,
            Err(RecvTimeoutError::Timeout) => format!("took over {PATIENCE:?}"),
            Err(RecvTimeoutError::Disconnected) => "panicked".to_owned(),
        };
        let path = PathBuf::from(format!("target/fuzz-{name}-{runs}"));
        fs::create_dir_all("target")?;
        fs::write(&path, input)?;
        bail!(
            "{name} {fault} in run {runs}; the input is {}",
            path.display()
        );
    }
    println!("{name}: {runs} runs, no panic and no hang");
    Ok(())
}

fn mutate(input: &mut Vec<u8>, random: &mut Xoshiro256PlusPlus) {
    if input.is_empty() {
        input.push(0);
    }
    // Half of the changes fall near the start, where the headers are.
    let reach = if random.random() {
        input.len().min(1024)
    } else {
        input.len()
    };
    let at = random.random_range(0..reach);
    let end = input.len().min(at + random.random_range(1..64));
    let token = TOKENS[random.random_range(0..TOKENS.len())];

    match random.random_range(0..10) {
        0 => input.truncate(at),
        1 => drop(input.drain(at..end)),
        2 => {
            let copy = input[at..end].to_vec();
            input.splice(at..at, copy);
        }
        3 => drop(input.splice(at..at, token.iter().copied())),
        4 | 5 => input[at..]
            .iter_mut()
            .zip(token)
            .for_each(|(byte, new)| *byte = *new),
        6 => input[at] = random.random_range(0..20),
        7 => input[at] ^= 1 << random.random_range(0..8),
        _ => input[at] = random.random(),
    }
}
