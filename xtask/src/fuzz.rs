//! A seeded mutation fuzzer for the parsers that this workspace wrote.

use std::collections::BTreeSet;
use std::panic::catch_unwind;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::{Result, anyhow, bail, ensure};
use clap::ValueEnum;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use shearplane_dynamometer::tap_test::{Axis, FrequencyResponse, TapOptions};
use shearplane_dynamometer::units::Frequency;
use shearplane_dynamometer::{OpenOptions, Recording, Search};
use shearplane_geometry::{HolderCode, InsertCode};
use shearplane_stability::{Receptance, TapTest};
use shearplane_tables::{ReadOptions, Table};

/// An input that takes longer than this to parse counts as a hang, even on a busy machine.
const HANG_TIMEOUT: Duration = Duration::from_secs(30);
const WATCH_INTERVAL: Duration = Duration::from_millis(200);
const MAX_PANICS: usize = 10;
/// Seed files are truncated to this size. Parsing time grows with the input, and most of a parser's
/// branches depend on the first bytes.
const MAX_SEED_BYTES: usize = 12_000;
/// The size below which most text inputs are truncated.
const SHORT_BYTES: usize = 700;
const SEED_FOLDERS: [&str; 4] = [
    "fixtures/cases",
    "fixtures/measured",
    "fixtures/recordings",
    "fixtures/tap-tests",
];
/// Byte sequences that mutations insert: extreme integers and numbers, separators, and `µ`.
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
/// The seeds for the parsers of ISO insert and holder codes.
const CODES: [&str; 4] = ["CNMG 120408-PM", "CNMG432", "PCLNR 2525M12", "RCMT 10T3M0"];

#[derive(Debug, Clone, Copy, ValueEnum)]
pub(crate) enum Target {
    Table,
    Text,
    Lvm,
    Tdms,
    Mat,
    Iso,
    Uff,
    TapText,
    TapMat,
}

impl Target {
    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// Parses the input, and returns whether it was accepted. An error is a valid outcome; only a
    /// panic or a hang is a fault.
    fn parse(self, input: &[u8]) -> bool {
        match self {
            Self::Table => Table::read(input, ReadOptions::default(), &|_| true)
                .is_ok_and(|mut table| table.all(|row| row.is_ok())),
            Self::Text | Self::Lvm | Self::Tdms | Self::Mat => find_cuts(input),
            Self::Uff => find_cuts(input) | fit_tap_test(input),
            Self::TapText | Self::TapMat => fit_tap_test(input),
            Self::Iso => {
                let code = String::from_utf8_lossy(input);
                let is_insert = code.parse::<InsertCode>().is_ok();
                code.parse::<HolderCode>().is_ok() || is_insert
            }
        }
    }

    fn seeds(self, folder: Option<&Path>) -> Result<Vec<Vec<u8>>> {
        let extensions: &[&str] = match self {
            Self::Table | Self::Text => &["csv", "txt"],
            Self::Lvm => &["lvm"],
            Self::Tdms => &["tdms"],
            Self::Mat | Self::TapMat => &["mat"],
            Self::Uff => &["uff"],
            Self::TapText => &["csv", "txt", "frf"],
            Self::Iso => return Ok(CODES.map(Vec::from).into()),
        };

        let mut seeds = Vec::new();
        let fixture_folders = match self {
            Self::TapText => &SEED_FOLDERS[3..],
            _ => &SEED_FOLDERS,
        };
        for folder in folder
            .into_iter()
            .chain(fixture_folders.iter().map(Path::new))
        {
            for entry in fs::read_dir(folder)? {
                let path = entry?.path();
                let found = path.extension().unwrap_or_default();
                if extensions.iter().any(|&extension| found == extension) {
                    let mut seed = fs::read(path)?;
                    // A truncated Universal File is refused before its values are used, so seeds of
                    // binary tap tests stay whole unless they are very large.
                    if !matches!(self, Self::Uff | Self::TapMat) || seed.len() > 10 * MAX_SEED_BYTES
                    {
                        seed.truncate(MAX_SEED_BYTES);
                    }
                    seeds.push(seed);
                }
            }
        }
        ensure!(
            !seeds.is_empty(),
            "{} has no seed file; give --seeds",
            self.name()
        );
        seeds.sort();
        Ok(seeds)
    }
}

/// Opens a recording and measures its cuts. Half of the inputs are given a sample rate, so that
/// files without a time base also reach the search for cuts.
fn find_cuts(input: &[u8]) -> bool {
    let mut options = OpenOptions::default();
    if input.len().is_multiple_of(2) {
        options.sample_rate = Some(Frequency::from_hertz(1000.0));
    }
    let Ok(recordings) = Recording::open(input, &options) else {
        return false;
    };
    for recording in recordings {
        drop(recording.cuts(Search::default()));
    }
    true
}

/// Reads a tap test. Modes are fitted to only about a quarter of the inputs, since a fit takes far
/// longer than reading.
fn fit_tap_test(input: &[u8]) -> bool {
    let mut options = TapOptions::default();
    options.unit = "g/N".parse().ok().filter(|_| input.len().is_multiple_of(3));
    let Ok(response) = FrequencyResponse::read(input, Axis::Y, &options) else {
        return false;
    };
    let points = response.points.iter().map(|point| Receptance {
        frequency: point.frequency,
        real: point.real,
        imaginary: point.imaginary,
    });
    if let Ok(mut test) = TapTest::new(points.collect())
        && input
            .iter()
            .map(|byte| usize::from(*byte))
            .sum::<usize>()
            .is_multiple_of(4)
    {
        test.turn_upright();
        drop(test.fit());
    }
    true
}

pub(crate) fn run(
    target: Option<Target>,
    minutes: f64,
    runs: u64,
    folder: Option<&Path>,
) -> Result<()> {
    let budget = Budget {
        time: Duration::try_from_secs_f64(minutes * 60.0)?,
        runs,
    };
    let targets = target
        .as_ref()
        .map_or(Target::value_variants(), std::slice::from_ref);
    targets
        .iter()
        .try_for_each(|&target| fuzz(target, budget, target.seeds(folder)?))
}

/// The limits on fuzzing one parser, which ends at whichever is reached first.
#[derive(Clone, Copy)]
struct Budget {
    time: Duration,
    runs: u64,
}

/// The input that is being parsed.
struct Attempt {
    run: u64,
    input: Vec<u8>,
    start: Instant,
}

impl Attempt {
    fn new(run: u64, input: Vec<u8>) -> Self {
        let start = Instant::now();
        Self { run, input, start }
    }

    fn save(&self, target: Target) -> Result<PathBuf> {
        let path = PathBuf::from(format!("target/fuzz-{}-{}", target.name(), self.run));
        fs::create_dir_all("target")?;
        fs::write(&path, &self.input)?;
        Ok(path)
    }
}

/// Fuzzes one parser on another thread, so that this thread can detect a hang.
fn fuzz(target: Target, budget: Budget, seeds: Vec<Vec<u8>>) -> Result<()> {
    let current = Arc::new(Mutex::new(Attempt::new(0, Vec::new())));
    let shared = Arc::clone(&current);
    let parser = thread::spawn(move || try_inputs(target, budget, &seeds, &shared));

    while !parser.is_finished() {
        thread::sleep(WATCH_INTERVAL);
        let attempt = current.lock().unwrap_or_else(PoisonError::into_inner);
        if attempt.start.elapsed() > HANG_TIMEOUT {
            let path = attempt.save(target)?;
            bail!("{} took over {HANG_TIMEOUT:?}", path.display());
        }
    }
    parser.join().map_err(|_| anyhow!("the fuzzer panicked"))?
}

/// Parses mutated seeds until the budget is used up. It continues after a panic, since the next one
/// may have another cause, and saves one input for each distinct panic message.
fn try_inputs(
    target: Target,
    budget: Budget,
    seeds: &[Vec<u8>],
    current: &Mutex<Attempt>,
) -> Result<()> {
    let current = || current.lock().unwrap_or_else(PoisonError::into_inner);
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let start = Instant::now();
    let mut runs = 0_u64;
    let mut read = 0_u64;
    let mut panics = BTreeSet::new();
    while start.elapsed() < budget.time && runs < budget.runs && panics.len() < MAX_PANICS {
        let mut input = seeds[random.random_range(0..seeds.len())].clone();
        // Most text inputs are shortened, since a parser's branches depend on the first lines.
        if matches!(target, Target::Table | Target::Text | Target::TapText)
            && !runs.is_multiple_of(100)
        {
            input.truncate(random.random_range(100..SHORT_BYTES));
        }
        for _ in 0..random.random_range(1..=6) {
            mutate(&mut input, &mut random);
        }
        runs += 1;

        *current() = Attempt::new(runs, input.clone());
        match catch_unwind(|| target.parse(&input)) {
            Ok(was_read) => read += u64::from(was_read),
            Err(panic) => {
                let literal = panic.downcast_ref::<&str>().map(ToString::to_string);
                if panics.insert(literal.or_else(|| panic.downcast_ref().cloned())) {
                    eprintln!("the input is {}", current().save(target)?.display());
                }
            }
        }
    }

    let summary = format!("{}: {runs} runs, {read} inputs read", target.name());
    ensure!(panics.is_empty(), "{summary}, {} panics", panics.len());
    println!("{summary}, no panic and no hang");
    Ok(())
}

fn mutate(input: &mut Vec<u8>, random: &mut Xoshiro256PlusPlus) {
    if input.is_empty() {
        input.push(0);
    }
    // Half of the changes fall near the start, where the headers are.
    let span = if random.random() {
        input.len().min(1024)
    } else {
        input.len()
    };
    let at = random.random_range(0..span);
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
