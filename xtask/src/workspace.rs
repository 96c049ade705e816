//! Helpers for the workspace's paths, for running cargo, and for generated files.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

pub(crate) fn root() -> PathBuf {
    let own = Path::new(env!("CARGO_MANIFEST_DIR"));
    own.parent().unwrap_or(own).to_owned()
}

pub(crate) fn cargo_command(arguments: &str) -> Command {
    let cargo = std::env::var_os("CARGO").unwrap_or_else(|| OsString::from("cargo"));
    command(cargo, arguments)
}

/// Runs a command, and returns an error unless it exits successfully.
pub(crate) fn succeed(command: &mut Command) -> Result<()> {
    let words: Vec<_> = [command.get_program()]
        .into_iter()
        .chain(command.get_args())
        .map(OsStr::to_string_lossy)
        .collect();
    let line = words.join(" ");
    let status = command
        .status()
        .with_context(|| format!("`{line}` cannot be run"))?;
    ensure!(status.success(), "`{line}` failed");
    Ok(())
}

/// Cargo's target directory.
pub(crate) fn target() -> PathBuf {
    root().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// A program with these arguments, which are split at spaces.
pub(crate) fn command(program: impl AsRef<OsStr>, arguments: &str) -> Command {
    let mut command = Command::new(program);
    command.args(arguments.split_whitespace());
    // `cargo run` sets these variables for xtask itself. Passed on, they would rerun the build
    // scripts that watch them.
    for (name, _) in std::env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
    command
}

pub(crate) fn cargo(arguments: &str, environment: &[(&str, &str)]) -> Result<()> {
    succeed(cargo_command(arguments).envs(environment.iter().copied()))
}

/// Builds the `shearplane` binary for debugging, and returns its path.
pub(crate) fn binary() -> Result<PathBuf> {
    // Building a test target too gives the dependencies the same features as in `cargo test`, so
    // they are not compiled a second time.
    let arguments = "build --quiet --workspace --bin shearplane --test cli --message-format json-render-diagnostics";
    let output = cargo_command(arguments).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "`cargo {arguments}` failed");
    let messages =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    messages
        .flatten()
        .filter(|message| message["target"]["name"] == "shearplane")
        .find_map(|message| message["executable"].as_str().map(PathBuf::from))
        .context("cargo built no binary")
}

/// The files in a folder and its subfolders, sorted by path.
pub(crate) fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(files(&path)?)
        } else {
            found.push(path)
        }
    }
    found.sort();
    Ok(found)
}

/// Updates generated files or, in check mode, only lists those that are out of date.
pub(crate) struct Generated {
    check: bool,
    stale: Vec<String>,
}

impl Generated {
    pub(crate) fn new(check: bool) -> Self {
        Self {
            check,
            stale: Vec::new(),
        }
    }

    pub(crate) fn update(&mut self, path: &Path, content: &str) -> Result<()> {
        if fs::read_to_string(path).is_ok_and(|old| old == content) {
            return Ok(());
        }
        if self.check {
            self.stale.push(path.display().to_string());
            return Ok(());
        }
        println!("wrote {}", path.display());
        fs::create_dir_all(
            path.parent()
                .context("a generated file's path has no parent folder")?,
        )?;
        Ok(fs::write(path, content)?)
    }

    /// Fails if any file is out of date, and names the task that regenerates it.
    pub(crate) fn finish(self, task: &str) -> Result<()> {
        ensure!(
            self.stale.is_empty(),
            "out of date: {}; run `cargo xtask {task}`",
            self.stale.join(", ")
        );
        Ok(())
    }
}
