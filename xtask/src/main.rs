//! The workspace's own tasks. Run them as `cargo xtask <task>`.

mod workspace;

use anyhow::Result;
use clap::Parser;
use workspace::cargo;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run everything that must pass before a change lands
    Ci,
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
        Task::Bench { filter } => cargo(
            &format!("bench --package xtask --bench models -- {}", filter.unwrap_or_default()),
            &[],
        ),
    }
}

fn ci() -> Result<()> {
    cargo("fmt --all --check", &[])?;
    cargo("clippy --workspace --all-targets --locked -- --deny warnings", &[])?;
    cargo("test --workspace", &[("INSTA_UPDATE", "no")])?;
    cargo("doc --workspace --no-deps", &[("RUSTDOCFLAGS", "--deny warnings")])
}
