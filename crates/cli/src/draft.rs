//! A file's new content. It has no name until it is whole, so a run that is killed leaves nothing.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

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

    /// Gives it a name beside the target, and at once renames that over the target.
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

/// Linux can name an unnamed file, which saves copying it.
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
