//! Standard output, or a file that is replaced only once its new content is whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use crate::arguments;
use crate::draft::Draft;
use crate::failure::Failure;

pub(crate) struct Output {
    writer: BufWriter<Box<dyn Write + Send>>,
    draft: Option<Draft>,
}

impl Output {
    pub(crate) fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let opened = match path.filter(|path| *path != Path::new("-")) {
            Some(path) => Self::file(path).map_err(|error| {
                let cause = match error.kind() {
                    io::ErrorKind::NotFound => "its folder does not exist".to_owned(),
                    kind => kind.to_string(),
                };
                Failure::at(format!("cannot write {}", path.display()), cause)
            })?,
            None => (Box::new(io::stdout()) as _, None),
        };
        Ok(Self {
            writer: BufWriter::with_capacity(1 << 16, opened.0),
            draft: opened.1,
        })
    }

    fn file(path: &Path) -> io::Result<(Box<dyn Write + Send>, Option<Draft>)> {
        let existing = fs::metadata(path).ok();
        // A device or a pipe cannot be replaced.
        if existing.as_ref().is_some_and(|about| !about.is_file()) {
            return Ok((Box::new(File::options().write(true).open(path)?), None));
        }
        if existing
            .as_ref()
            .is_some_and(|about| about.permissions().readonly())
        {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let draft = Draft::new(target)?;
        Ok((Box::new(draft.writer()?), Some(draft)))
    }

    /// The existing file that finishing would replace.
    pub(crate) fn replaces(&self) -> Option<&Path> {
        self.draft
            .as_ref()
            .map(Draft::target)
            .filter(|target| fs::metadata(target).is_ok_and(|about| about.len() > 0))
    }

    pub(crate) fn finish(mut self) -> Result<(), Failure> {
        self.writer.flush()?;
        drop(self.writer);
        let Some(mut draft) = self.draft else {
            return Ok(());
        };
        draft.replace_target().map_err(|error| {
            Failure::at(format!("cannot write {}", draft.target().display()), error)
        })
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

pub(crate) fn write_file(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    let mut output = Output::open(Some(path))?;
    output.write_all(bytes)?;
    output.finish()
}

/// Refuses to write over a file that is being read, or to write two things to one file.
pub(crate) fn refuse_overwriting<'a>(
    matches: &ArgMatches,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Failure> {
    let identity = |path: &Path| {
        let is_device =
            path == Path::new("-") || fs::metadata(path).is_ok_and(|about| !about.is_file());
        fs::canonicalize(path)
            .or_else(|_| std::path::absolute(path))
            .ok()
            .filter(|_| !is_device)
    };
    let mut taken: Vec<PathBuf> = inputs.into_iter().filter_map(identity).collect();
    for flag in ["output", "details", "plot"] {
        let Some(path) = arguments::path(matches, flag).and_then(identity) else {
            continue;
        };
        if taken.contains(&path) {
            return Err(Failure::at(
                format!("--{flag} {}", path.display()),
                "this run already uses that file; choose another",
            ));
        }
        taken.push(path);
    }
    Ok(())
}
