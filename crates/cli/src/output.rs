//! The destination of a run's output: standard output, or a file that is replaced only once its
//! content is complete.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use clap::ArgMatches;
use shearplane_operations::{FileIdentity, FilesRead};

use crate::arguments;
use crate::draft::Draft;
use crate::failure::Failure;

/// Every flag that names a file to write.
const OUTPUT_FLAGS: [&str; 4] = ["output", "details", "plot", "save-setup"];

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
        if existing
            .as_ref()
            .is_some_and(|metadata| !metadata.is_file())
        {
            return Ok((Box::new(File::options().write(true).open(path)?), None));
        }
        if existing
            .as_ref()
            .is_some_and(|metadata| metadata.permissions().readonly())
        {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let draft = Draft::new(target)?;
        Ok((Box::new(draft.writer()?), Some(draft)))
    }

    /// The existing, non-empty file that [`Self::finish`] would replace.
    pub(crate) fn replaces(&self) -> Option<&Path> {
        self.draft
            .as_ref()
            .map(Draft::target)
            .filter(|target| fs::metadata(target).is_ok_and(|metadata| metadata.len() > 0))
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

/// Refuses an output that would replace a file that the run has read so far, or another output.
pub(crate) fn refuse_overwriting(matches: &ArgMatches, read: &FilesRead) -> Result<(), Failure> {
    let mut outputs = Vec::new();
    if arguments::path(matches, "output").is_none() {
        let redirected = FileIdentity::of_standard_output();
        outputs.extend(redirected.map(|file| (file, "standard output".to_owned())));
    }

    for flag in OUTPUT_FLAGS {
        let path = arguments::path(matches, flag).filter(|path| *path != Path::new("-"));
        let Some((path, file)) = path.zip(path.and_then(FileIdentity::of)) else {
            continue;
        };
        let as_input = read.name_of(&file).map(|name| match name.to_str() {
            Some("-") => "as its standard input".to_owned(),
            _ => format!("as the input {}", name.display()),
        });
        let other_output = outputs.iter().find(|(other, _)| *other == file);
        if let Some(usage) = as_input.or(other_output.map(|(_, name)| format!("for {name}"))) {
            return Err(Failure::at(
                format!("--{flag} {}", path.display()),
                format!("this run already uses that file, {usage}; choose another file"),
            ));
        }
        outputs.push((file, format!("--{flag}")));
    }
    Ok(())
}
