//! Installs the last commit in each way that users do, outside the checkout, and checks that all
//! installations predict the same cutting force.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::python::Environment;
use crate::workspace::{cargo_command, command, files, root, succeed, target};

const CUT: &str =
    "turn --material c45 --speed 200 --feed 0.2 --depth 2 --format json --plot cut.png";
const PYTHON_CUT: &str = "import shearplane
cut = shearplane.turn(material='c45', speed=200, feed=0.2, depth=2)
cut.figure().save('cut.png')
print('[{\"cutting_force_n\": %r}]' % cut['cutting_force_n'])";

struct Scratch {
    folder: tempfile::TempDir,
    /// The target directory that the installations share, so that dependencies are built once.
    builds: PathBuf,
    url: String,
}

impl Scratch {
    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn build(&self, command: &mut Command) -> Result<()> {
        succeed(command.env("CARGO_TARGET_DIR", &self.builds))
    }

    /// Runs the test cut, checks that it wrote its plot, and returns the cutting force in N.
    fn force(&self, command: &mut Command) -> Result<f64> {
        let output = command.current_dir(self.folder.path()).output()?;
        ensure!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        fs::remove_file(self.path("cut.png")).context("no plot was written")?;
        let records: serde_json::Value = serde_json::from_slice(&output.stdout)?;
        records[0]["cutting_force_n"]
            .as_f64()
            .context("there is no cutting force")
    }

    fn with_pip(&self, name: &str, requirement: impl AsRef<std::ffi::OsStr>) -> Result<f64> {
        let environment = Environment::at(self.path(name))?;
        self.build(
            environment
                .run("python", "-m pip install --quiet")
                .arg(requirement)
                .current_dir(self.folder.path()),
        )?;
        let force = self.force(environment.run("python", "-c").arg(PYTHON_CUT))?;
        ensure!(
            self.force(&mut environment.run("shearplane", CUT))? == force,
            "the command that pip installs disagrees with the package"
        );
        Ok(force)
    }

    fn with_cargo(&self, name: &str, install: &mut Command) -> Result<f64> {
        self.build(
            install
                .arg("--root")
                .arg(self.path(name))
                .current_dir(self.folder.path()),
        )?;
        self.force(&mut command(self.path(name).join("bin/shearplane"), CUT))
    }

    fn wheel(&self) -> Result<f64> {
        let arguments = "build --release --manifest-path crates/python/Cargo.toml --out";
        self.build(
            Environment::with_tools()?
                .run("maturin", arguments)
                .arg(self.path("wheels")),
        )?;
        self.with_pip(
            "from-wheel",
            files(&self.path("wheels"))?
                .first()
                .context("no wheel was built")?,
        )
    }

    /// The crates are not in a registry, so each is patched to its unpacked archive.
    fn packaged_crates(&self) -> Result<f64> {
        let package =
            "package --quiet --workspace --exclude xtask --exclude shearplane-python --no-verify";
        self.build(&mut cargo_command(package))?;

        let ending = format!("-{}", env!("CARGO_PKG_VERSION"));
        let mut install = cargo_command("install --quiet --path");
        install.arg(self.path(&format!("shearplane{ending}")));
        for entry in fs::read_dir(self.builds.join("package"))? {
            let archive = entry?.path();
            let file_name = archive.file_name().unwrap_or_default().to_string_lossy();
            let Some(name) = file_name.strip_suffix(&format!("{ending}.crate")) else {
                continue;
            };
            // `-m` gives the files the current time. With the archive's old times, cargo would
            // treat them as already built.
            succeed(
                command("tar", "-xmzf")
                    .arg(&archive)
                    .current_dir(self.folder.path()),
            )?;
            if name != "shearplane" {
                let unpacked = self.path(&format!("{name}{ending}"));
                install.arg("--config").arg(format!(
                    "patch.crates-io.{name}.path='{}'",
                    unpacked.display()
                ));
            }
        }
        self.with_cargo("from-crates", &mut install)
    }
}

fn file_url(path: &Path) -> String {
    format!("file://{}", path.display())
}

pub(crate) fn run() -> Result<()> {
    let scratch = Scratch {
        folder: tempfile::tempdir()?,
        builds: target().join("install"),
        url: file_url(&root()),
    };
    let from_git = format!("git+{}#subdirectory=crates/python", scratch.url);
    let forces = [
        ("pip, from a wheel", scratch.wheel()?),
        ("pip, from git", scratch.with_pip("from-git", from_git)?),
        ("cargo, from packaged crates", scratch.packaged_crates()?),
        (
            "cargo, from git",
            scratch.with_cargo(
                "binary-from-git",
                cargo_command("install --quiet --locked shearplane --git").arg(&scratch.url),
            )?,
        ),
    ];

    for (way, force) in forces {
        println!("{way}: a cutting force of {force:.1} N");
        ensure!(force == forces[0].1, "the installs disagree");
    }
    Ok(())
}
