//! Builds and checks the Python package, in an environment of its own under `target`.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::workspace::{command, root, succeed, target};

const PACKAGE: &str = "crates/python";

/// A virtual environment.
pub(crate) struct Environment(PathBuf);

impl Environment {
    /// Creates the environment in `folder`, unless a working one is there. The variable `PYTHON`
    /// names the interpreter.
    pub(crate) fn at(folder: PathBuf) -> Result<Self> {
        let environment = Self(folder);
        if succeed(
            environment
                .run("python", "-m pip --version")
                .stdout(std::process::Stdio::null()),
        )
        .is_err()
        {
            let usual = if cfg!(windows) { "python" } else { "python3" };
            let python = std::env::var_os("PYTHON").unwrap_or_else(|| usual.into());
            succeed(command(python, "-m venv --clear").arg(&environment.0))
                .context("the Python package needs Python 3.10 with its venv module")?;
        }
        Ok(environment)
    }

    /// The environment in `target/python`, with the build tools and linters installed.
    pub(crate) fn with_tools() -> Result<Self> {
        let tools = Self::at(target().join("python"))?;
        succeed(&mut tools.run(
            "python",
            &format!("-m pip install --quiet --requirement {PACKAGE}/requirements.txt"),
        ))?;
        Ok(tools)
    }

    /// A command that runs one of the environment's programs.
    pub(crate) fn run(&self, program: &str, arguments: &str) -> Command {
        let programs = self.0.join(if cfg!(windows) { "Scripts" } else { "bin" });
        let mut command = command(programs.join(program), arguments);
        command
            .env("VIRTUAL_ENV", &self.0)
            .env("PIP_DISABLE_PIP_VERSION_CHECK", "1")
            .env_remove("CONDA_PREFIX")
            .env_remove("PYTHONPATH");
        command
    }

    fn in_package(&self, program: &str, arguments: &str) -> Result<()> {
        succeed(
            self.run(program, arguments)
                .current_dir(root().join(PACKAGE)),
        )
    }

    /// The tools' environment, with the package built in this cargo profile and installed.
    fn with_package(profile: &str) -> Result<Self> {
        let tools = Self::with_tools()?;
        tools.in_package("maturin", &format!("develop --quiet --profile {profile}"))?;
        Ok(tools)
    }
}

pub(crate) fn test() -> Result<()> {
    Environment::with_package("dev")?.in_package("pytest", "--quiet")
}

/// Checks that the stubs are current, and runs ruff on all Python and mypy on the package's source.
pub(crate) fn lint() -> Result<()> {
    let tools = Environment::with_package("dev")?;
    tools.in_package("python", "stubs.py --check")?;
    succeed(&mut tools.run("ruff", "check ."))?;
    succeed(&mut tools.run("ruff", "format --check ."))?;
    tools.in_package("mypy", "")
}

pub(crate) fn write_stubs() -> Result<()> {
    Environment::with_package("dev")?.in_package("python", "stubs.py")
}

pub(crate) fn bench() -> Result<()> {
    Environment::with_package("release")?.in_package("python", "bench.py")
}
