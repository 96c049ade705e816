//! Checks the web page: runs its linters, and its tests in headless Chromium.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::workspace::{binary, command, root, succeed};

const PACKAGE: &str = "crates/page";
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const BROWSERS: [&str; 3] = ["chromium", "chromium-browser", "google-chrome"];

fn npm(arguments: &str) -> Command {
    let mut npm = command(NPM, arguments);
    npm.current_dir(root().join(PACKAGE));
    npm
}

fn install_tools() -> Result<()> {
    succeed(&mut npm("ci --silent --no-audit --no-fund"))
        .context("the page's checks need Node.js 20 with npm")
}

/// The first of these programs that is on the PATH.
fn on_path(names: &[&str]) -> Option<PathBuf> {
    let path = std::env::var_os("PATH")?;
    let folders: Vec<PathBuf> = std::env::split_paths(&path).collect();
    names
        .iter()
        .flat_map(|name| folders.iter().map(move |folder| folder.join(name)))
        .find(|program| program.is_file())
}

/// The browser that `CHROMIUM` names, or else one on the PATH.
fn chromium() -> Option<PathBuf> {
    let chosen = std::env::var_os("CHROMIUM").map(PathBuf::from);
    chosen.or_else(|| on_path(&BROWSERS))
}

/// Runs the browser tests. Without Chromium or npm they are skipped with a message, except in CI,
/// where that is an error.
pub(crate) fn test() -> Result<()> {
    let (Some(browser), Some(_)) = (chromium(), on_path(&[NPM])) else {
        let cause = "they need npm, and Chromium on the PATH or named by CHROMIUM";
        ensure!(
            std::env::var_os("CI").is_none(),
            "the page's browser tests cannot run: {cause}"
        );
        println!("Skipped the page's browser tests: {cause}.");
        return Ok(());
    };
    install_tools()?;
    succeed(
        npm("test --silent")
            .env("CHROMIUM", browser)
            .env("SHEARPLANE", binary()?),
    )
}

/// Runs ESLint and Prettier on all JavaScript, and the TypeScript checker on the page's own
/// modules.
pub(crate) fn lint() -> Result<()> {
    install_tools()?;
    succeed(&mut npm("run --silent lint"))
}
