//! Runs the commands that the README and docs/ show, and keeps their output and figures current.
//!
//! In an `sh` block, each `shearplane` command is run. In a `console` block, each `$ shearplane`
//! command is run, and the lines under it are replaced by its output, which `| head -n N` or `|
//! tail -n N` may shorten. The commands run in a scratch folder with a copy of the fixtures, and
//! the figures that they write to `docs/figures` are copied back.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::workspace::{Generated, binary, files};

const FIGURES: &str = "docs/figures";
const PROGRAM: &str = "shearplane ";

struct Shell {
    binary: PathBuf,
    folder: tempfile::TempDir,
}

pub(crate) fn regenerate(check: bool) -> Result<()> {
    let shell = Shell {
        binary: binary()?,
        folder: tempfile::tempdir()?,
    };
    let scratch = shell.folder.path();
    fs::create_dir_all(scratch.join(FIGURES))?;
    for file in [
        files(Path::new("fixtures"))?,
        files(Path::new("crates/materials/data"))?,
    ]
    .concat()
    {
        fs::create_dir_all(
            scratch
                .join(&file)
                .parent()
                .context("a fixture's path has no parent folder")?,
        )?;
        fs::copy(&file, scratch.join(&file))?;
    }
    let mut generated = Generated::new(check);
    let pages = files(Path::new("docs"))?
        .into_iter()
        .filter(|file| file.extension().is_some_and(|ending| ending == "md"));
    for page in [PathBuf::from("README.md")].into_iter().chain(pages) {
        let text = shell
            .rerun(&fs::read_to_string(&page)?)
            .with_context(|| page.display().to_string())?;
        generated.update(&page, &text)?;
    }
    for figure in files(&scratch.join(FIGURES))? {
        generated.update(figure.strip_prefix(scratch)?, &fs::read_to_string(&figure)?)?;
    }
    generated.finish("snapshots")
}

impl Shell {
    /// Runs the page's commands, and returns the page with their current output.
    fn rerun(&self, page: &str) -> Result<String> {
        let mut fresh = String::new();
        let mut block = None;
        let mut lines = page.lines();
        while let Some(line) = lines.next() {
            let mut text = format!("{line}\n");
            // `command` is the length of the prompt if the line is a command. Old output is
            // dropped.
            let command = match (line.strip_prefix("```"), block) {
                (Some(language), _) => {
                    block = block.xor(Some(language));
                    None
                }
                (None, Some("sh")) => Some(0),
                (None, Some("console")) if line.starts_with("$ ") => Some(2),
                (None, Some("console")) => continue,
                _ => None,
            };
            while command.is_some() && text.ends_with("\\\n") {
                text += &format!(
                    "{}\n",
                    lines.next().context("a command ends in a backslash")?
                );
            }
            let arguments = command.and_then(|prompt| text[prompt..].strip_prefix(PROGRAM));
            let printed = arguments.map(|arguments| self.run(arguments)).transpose()?;
            fresh += &text;
            fresh += &printed
                .filter(|_| block == Some("console"))
                .unwrap_or_default();
        }
        Ok(fresh)
    }

    fn run(&self, arguments: &str) -> Result<String> {
        if let Some((arguments, count)) = arguments.split_once(" | tail -n ") {
            let printed = self.run(arguments)?;
            let lines: Vec<&str> = printed.split_inclusive('\n').collect();
            return Ok(lines[lines.len().saturating_sub(count.trim().parse()?)..].concat());
        }
        if let Some((arguments, count)) = arguments.split_once(" | head -n ") {
            let printed = self.run(arguments)?;
            return Ok(printed
                .split_inclusive('\n')
                .take(count.trim().parse()?)
                .collect());
        }
        let words =
            shlex::split(&arguments.replace("\\\n", " ")).context("a quote is not closed")?;
        let output = Command::new(&self.binary)
            .args(words)
            .current_dir(self.folder.path())
            .output()?;
        let printed = String::from_utf8([output.stdout, output.stderr].concat())?;
        ensure!(
            output.status.success(),
            "`shearplane {}` failed:\n{printed}",
            arguments.trim()
        );
        Ok(printed)
    }
}
