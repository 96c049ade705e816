//! Replaces a file atomically. The content goes to an unnamed temporary file, so a run that is
//! killed leaves no partial file behind.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

/// An unnamed temporary file in the folder of the file that it will replace.
pub(crate) struct Draft {
    file: File,
    target: PathBuf,
}

impl Draft {
    pub(crate) fn new(target: PathBuf) -> io::Result<Self> {
        let folder = folder_of(&target);
        let file = unnamed::create(folder).or_else(|_| tempfile::tempfile_in(folder))?;
        Ok(Self { file, target })
    }

    pub(crate) fn target(&self) -> &Path {
        &self.target
    }

    pub(crate) fn writer(&self) -> io::Result<File> {
        self.file.try_clone()
    }

    /// Gives the draft a temporary name in the target's folder, and renames it over the target. An
    /// existing target's permissions are kept.
    pub(crate) fn replace_target(&mut self) -> io::Result<()> {
        let link_or_copy = |path: &Path| {
            unnamed::link(&self.file, path).or_else(|_| {
                let mut copy = File::create_new(path)?;
                (&self.file).rewind()?;
                let copied = io::copy(&mut &self.file, &mut copy);
                copied
                    .map(drop)
                    .inspect_err(|_| drop(fs::remove_file(path)))
            })
        };
        let named = tempfile::Builder::new()
            .prefix(".shearplane-")
            .make_in(folder_of(&self.target), link_or_copy)?
            .into_temp_path();

        if let Ok(existing) = fs::metadata(&self.target) {
            fs::set_permissions(&named, existing.permissions())?;
        }
        named.persist(&self.target).map_err(|error| error.error)
    }
}

fn folder_of(target: &Path) -> &Path {
    target.parent().unwrap_or(Path::new("."))
}

/// Linux can link an unnamed file (`O_TMPFILE`) into a folder, which saves copying its content.
#[cfg(target_os = "linux")]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::Path;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    pub(super) fn create(folder: &Path) -> io::Result<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        Ok(open(folder, flags, Mode::from_raw_mode(0o666))?.into())
    }

    pub(super) fn link(file: &File, path: &Path) -> io::Result<()> {
        let handle = format!("/proc/self/fd/{}", file.as_raw_fd());
        Ok(linkat(CWD, handle, CWD, path, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::path::Path;

    pub(super) fn create(folder: &Path) -> io::Result<File> {
        tempfile::tempfile_in(folder)
    }

    pub(super) fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
