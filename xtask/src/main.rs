//! The workspace's own tasks. Run them as `cargo xtask <task>`.

mod manual;
mod snapshots;
mod workspace;

use anyhow::Result;
use clap::Parser;
use workspace::cargo;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run everything that must pass before a change lands
    Ci,
    /// Regenerate the snapshots, the figures in docs/ and the output that the docs show
    Snapshots {
        /// Change nothing; fail if anything is out of date
        #[arg(long)]
        check: bool,
    },
    /// Time every model
    Bench {
        /// Only the benchmarks whose names contain this
        filter: Option<String>,
    },
}

fn main() -> Result<()> {
    std::env::set_current_dir(workspace::root())?;
    match Task::parse() {
        Task::Ci => ci(),
        Task::Snapshots { check } => snapshots::run(check),
        Task::Bench { filter } => cargo(
            &format!(
                "bench --package xtask --bench models --bench recordings -- {}",
                filter.unwrap_or_default()
            ),
            &[],
        ),
    }
}

fn ci() -> Result<()> {
    cargo("fmt --all --check", &[])?;
    cargo("clippy --workspace --all-targets --locked -- --deny warnings", &[])?;
    cargo("test --workspace", &[("INSTA_UPDATE", "no")])?;
    snapshots::run(true)?;
    cargo("doc --workspace --no-deps", &[("RUSTDOCFLAGS", "--deny warnings")])
}
