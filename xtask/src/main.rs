//! The workspace's own tasks. Run them as `cargo xtask <task>`.

mod claims;
mod features;
mod fit;
mod fuzz;
mod install;
mod manual;
mod measured;
mod page;
mod python;
mod release;
mod rotating;
mod snapshots;
mod validate;
mod workspace;

use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;
use workspace::cargo;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run everything that must pass before a change lands
    Ci,
    /// Run all tests: in Rust, in Python and in the browser
    Test,
    /// Run the page's linters, and its tests in headless Chromium
    Page,
    /// Build the Python package, and run its tests and linters
    Python {
        /// Only write its type stubs
        #[arg(long)]
        write_stubs: bool,
        /// Only time a release build
        #[arg(long)]
        bench: bool,
    },
    /// Install the last commit with pip and with cargo, outside the checkout, and predict a cut
    Install,
    /// Regenerate the snapshots, the figures in docs/ and the output that the docs show
    Snapshots {
        /// Change nothing; fail if anything is out of date
        #[arg(long)]
        check: bool,
    },
    /// Run the measured tables through the models, and write docs/validation.md
    Validate {
        /// A folder of more measured tables, which are not plotted
        folder: Option<PathBuf>,
    },
    /// Fit the built-in cutting constants to the measured tables
    Fit {
        /// A folder of more measured tables
        folder: Option<PathBuf>,
    },
    /// Check that no library has broken the public API of the last release
    Semver,
    /// Feed mutated files to the parsers, and fail on a panic or a hang
    Fuzz {
        /// Fuzz only this parser
        parser: Option<fuzz::Target>,
        /// Minutes to fuzz each parser
        #[arg(long, default_value_t = 10.0)]
        minutes: f64,
        /// Stop after this many inputs, if that comes first
        #[arg(long, default_value_t = u64::MAX, hide_default_value = true)]
        runs: u64,
        /// A folder of more files to mutate
        #[arg(long)]
        seeds: Option<PathBuf>,
    },
    /// Time every model
    Bench {
        /// Run only the benchmarks whose names contain this text
        filter: Option<String>,
    },
}

fn main() -> Result<()> {
    let caller = std::env::current_dir()?;
    std::env::set_current_dir(workspace::root())?;
    match Task::parse() {
        Task::Ci => ci(),
        Task::Test => test(),
        Task::Page => page::lint().and_then(|()| page::test()),
        Task::Python {
            write_stubs: true, ..
        } => python::write_stubs(),
        Task::Python { bench: true, .. } => python::bench(),
        Task::Python { .. } => python::test().and_then(|()| python::lint()),
        Task::Install => install::run(),
        Task::Validate { folder } => {
            validate::run(folder.map(|folder| caller.join(folder)).as_deref())
        }
        Task::Fit { folder } => fit::run(folder.map(|folder| caller.join(folder)).as_deref()),
        Task::Snapshots { check } => snapshots::run(check),
        Task::Fuzz {
            parser,
            minutes,
            runs,
            seeds,
        } => fuzz::run(
            parser,
            minutes,
            runs,
            seeds.map(|folder| caller.join(folder)).as_deref(),
        ),
        Task::Semver => release::check_public_api(),
        Task::Bench { filter } => bench(&filter.unwrap_or_default()),
    }
}

fn bench(filter: &str) -> Result<()> {
    let benches = [
        "chatter",
        "models",
        "optimise",
        "page",
        "recordings",
        "records",
    ]
    .map(|name| format!("--bench {name}"))
    .join(" ");
    cargo(&format!("bench --package xtask {benches} -- {filter}"), &[])
}

fn test() -> Result<()> {
    cargo("test --workspace", &[("INSTA_UPDATE", "no")])?;
    python::test()?;
    page::test()
}

fn ci() -> Result<()> {
    cargo("fmt --all --check", &[])?;
    cargo(
        "clippy --workspace --all-targets --locked -- --deny warnings",
        &[],
    )?;
    features::check()?;
    test()?;
    python::lint()?;
    page::lint()?;
    snapshots::run(true)?;
    cargo(
        "doc --workspace --no-deps",
        &[("RUSTDOCFLAGS", "--deny warnings")],
    )
}
