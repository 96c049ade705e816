//! Checks that the crates with heavy optional dependencies build without them.

use anyhow::{Result, ensure};

use crate::workspace::{cargo, cargo_command};

/// Each package, and the dependencies that only its default features bring in.
const OPTIONAL: [(&str, &[&str]); 4] = [
    ("shearplane", &["hyper", "tokio"]),
    ("shearplane-tables", &["calamine", "quick-xml", "zip"]),
    ("shearplane-dynamometer", &["calamine", "quick-xml", "zip"]),
    ("shearplane-optimisation", &["microlp"]),
];

pub(crate) fn check() -> Result<()> {
    // Each package is checked alone, since cargo unifies the features of packages built together.
    for (package, optional) in OPTIONAL {
        let bare = format!("--package {package} --no-default-features --locked");
        cargo(&format!("clippy {bare} -- --deny warnings"), &[])?;

        let arguments = format!("tree {bare} --edges normal --prefix none");
        let output = cargo_command(&arguments).output()?;
        ensure!(output.status.success(), "`cargo {arguments}` failed");
        for line in String::from_utf8_lossy(&output.stdout).lines() {
            let name = line.split(' ').next().unwrap_or_default();
            ensure!(
                !optional.contains(&name),
                "{package} needs {name} even without its default features"
            );
        }
    }
    Ok(())
}
