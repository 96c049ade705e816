//! `cargo xtask snapshots`: regenerates or checks the papers' snapshots, the manual's output and
//! figures, and the computed columns of the papers' pages.

use anyhow::Result;

use crate::workspace::cargo;
use crate::{claims, manual};

pub(crate) fn run(check: bool) -> Result<()> {
    let update = if check { "no" } else { "always" };
    cargo(
        "test --quiet --workspace --test cli -- papers::",
        &[("INSTA_UPDATE", update)],
    )?;
    manual::regenerate(check)?;
    claims::regenerate(check)
}
