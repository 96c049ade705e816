//! Checks the libraries' public API against the last release.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::workspace::cargo;

/// The commit of the last release.
const LAST_RELEASE: &str = "4d7c5a3";

/// The native part of the Python package is a `cdylib`, which no Rust program can depend on.
const PYTHON_FOLDER: &str = "python";

/// Fails on any change that would break a user of the last release.
pub(crate) fn check_public_api() -> Result<()> {
    let libraries = released_libraries()?;

    if cargo("semver-checks --version", &[]).is_err() {
        cargo("install --locked cargo-semver-checks", &[])?;
    }

    // Stating the kind of release keeps a raised version number from excusing a break.
    let mut arguments = format!("semver-checks --baseline-rev {LAST_RELEASE} --release-type minor");
    for library in libraries {
        arguments += &format!(" --package {library}");
    }
    cargo(&arguments, &[])
}

/// The packages of the last release that have a Rust library. Crates added since then have no
/// released API to check.
fn released_libraries() -> Result<Vec<String>> {
    let listing = Command::new("git")
        .args(["ls-tree", "-r", "--name-only", LAST_RELEASE, "crates"])
        .output()
        .context("git cannot be run")?;
    ensure!(
        listing.status.success(),
        "this clone lacks the last release, commit {LAST_RELEASE}; fetch the whole history"
    );

    let mut libraries = Vec::new();
    for path in String::from_utf8(listing.stdout)?.lines() {
        let folder = path
            .strip_prefix("crates/")
            .and_then(|path| path.strip_suffix("/src/lib.rs"));
        if let Some(folder) = folder.filter(|folder| *folder != PYTHON_FOLDER) {
            ensure!(Path::new(path).exists(), "the released {path} is gone");
            libraries.push(match folder {
                "cli" => "shearplane".to_owned(),
                _ => format!("shearplane-{folder}"),
            });
        }
    }
    ensure!(
        !libraries.is_empty(),
        "commit {LAST_RELEASE} has no library"
    );
    Ok(libraries)
}
