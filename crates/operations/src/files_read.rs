//! The only module that opens files. It records each one, so that no output can overwrite an input
//! unnoticed.
#![allow(
    clippy::disallowed_methods,
    reason = "all other modules read through this one"
)]

use std::collections::HashMap;
use std::fs::{self, File, Metadata};
use std::io::{self, Stdin};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Largest number of symbolic links to follow in one path, which is Linux's own limit.
const MAX_LINKS: usize = 40;

/// The identity of a regular file, whichever path or link names it. Two identities are equal if
/// they refer to the same file.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct FileIdentity(Key);

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum Key {
    #[cfg(unix)]
    Inode { device: u64, number: u64 },
    /// A canonical path, for a file that does not exist yet or a system without inodes.
    Path(PathBuf),
}

impl FileIdentity {
    /// The file at this path, or the one that writing there would create. `None` for a device, a
    /// pipe or a folder, none of which is ever replaced.
    pub fn of(path: &Path) -> Option<Self> {
        match fs::metadata(path) {
            Ok(metadata) if !metadata.is_file() => None,
            Ok(metadata) => Self::of_inode(&metadata)
                .or_else(|| Some(Self(Key::Path(fs::canonicalize(path).ok()?)))),
            Err(_) => Self::of_new_file(path),
        }
    }

    /// The file that standard output is redirected to, if the operating system reports it.
    pub fn of_standard_output() -> Option<Self> {
        Self::of_stream(io::stdout())
    }

    fn of_new_file(path: &Path) -> Option<Self> {
        let mut path = std::path::absolute(path).ok()?;
        // A dangling link refers to its target as soon as another output creates that target.
        for _ in 0..MAX_LINKS {
            match fs::read_link(&path) {
                Ok(target) => path = path.parent()?.join(target),
                Err(_) => break,
            }
        }
        let folder = fs::canonicalize(path.parent()?).ok()?;
        Some(Self(Key::Path(folder.join(path.file_name()?))))
    }
}

#[cfg(unix)]
impl FileIdentity {
    fn of_inode(metadata: &Metadata) -> Option<Self> {
        use std::os::unix::fs::MetadataExt;

        metadata.is_file().then(|| {
            Self(Key::Inode {
                device: metadata.dev(),
                number: metadata.ino(),
            })
        })
    }

    fn of_stream(stream: impl std::os::fd::AsFd) -> Option<Self> {
        let file = File::from(stream.as_fd().try_clone_to_owned().ok()?);
        Self::of_inode(&file.metadata().ok()?)
    }
}

#[cfg(not(unix))]
impl FileIdentity {
    fn of_inode(_: &Metadata) -> Option<Self> {
        None
    }

    fn of_stream<S>(_: S) -> Option<Self> {
        None
    }
}

/// The files that a run has read so far. Clones share one list.
///
/// A caller that writes files passes this list to [`crate::Inputs::noting_files_in`], and consults
/// it before overwriting a file. The list is complete only when every case is solved, since any row
/// of a table may name a file.
#[derive(Debug, Clone, Default)]
pub struct FilesRead(Arc<Mutex<HashMap<FileIdentity, PathBuf>>>);

impl FilesRead {
    /// An empty list.
    pub fn new() -> Self {
        Self::default()
    }

    /// The path by which the run first named this file, if it read it; `-` is standard input.
    pub fn name_of(&self, file: &FileIdentity) -> Option<PathBuf> {
        self.list().get(file).cloned()
    }

    pub(crate) fn open(&self, path: &Path) -> io::Result<File> {
        self.note(path);
        File::open(path)
    }

    /// Whether anything but a folder is at this path. A named pipe counts, since it can be read.
    pub(crate) fn has_file(&self, path: &Path) -> bool {
        fs::metadata(path).is_ok_and(|metadata| !metadata.is_dir())
    }

    pub(crate) fn open_standard_input(&self) -> Stdin {
        self.add(FileIdentity::of_stream(io::stdin()), Path::new("-"));
        io::stdin()
    }

    /// Records a file as read, even if an error elsewhere prevents the run from opening it.
    pub(crate) fn note(&self, path: &Path) {
        self.add(FileIdentity::of(path), path);
    }

    fn add(&self, file: Option<FileIdentity>, name: &Path) {
        if let Some(file) = file {
            self.list().entry(file).or_insert_with(|| name.to_owned());
        }
    }

    fn list(&self) -> MutexGuard<'_, HashMap<FileIdentity, PathBuf>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Two values are equal if they share one list.
impl PartialEq for FilesRead {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
