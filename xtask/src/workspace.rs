//! The workspace on disk, and cargo.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

pub(crate) fn cargo(arguments: &str, environment: &[(&str, &str)]) -> Result<()> {
    let status = Command::new(env!("CARGO"))
        .args(arguments.split_whitespace())
        .envs(environment.iter().copied())
        .status()?;
    ensure!(status.success(), "`cargo {arguments}` failed");
    Ok(())
}
