//! A cache of the materials and files that a run names. Even a very long table names few of them,
//! so each is read only once.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

use super::request::Request;
use crate::declaration::{FileReader, NamedFile};
use crate::diagnostic::Diagnostic;
use crate::inputs::Inputs;
use crate::value::{Named, Value};

/// Largest number of different names for one parameter, which bounds the size of the cache.
const MAX_NAMES: usize = 10_000;

type Cache = HashMap<&'static str, HashMap<String, Result<Value, Diagnostic>>>;

pub(super) struct Names<'a> {
    request: Request<'a>,
    table: Option<PathBuf>,
    /// The cached results, keyed by flag and then by name.
    cache: RwLock<Cache>,
    /// The names given in `--column`, `--ignore` and `--sheet` that were found in the files read so
    /// far.
    pub(super) names_found: Mutex<Vec<String>>,
}

/// Resolves a path in a table's cell, relative to the table's folder. If no such file is there, the
/// path is relative to the working directory, as are the paths that a record repeats from flags.
pub(crate) fn beside(inputs: &Inputs, table: Option<&Path>, file: &str) -> PathBuf {
    table
        .and_then(Path::parent)
        .map(|folder| folder.join(file))
        .filter(|path| inputs.has_file(path))
        .unwrap_or_else(|| file.into())
}

impl<'a> Names<'a> {
    pub(super) fn new(request: Request<'a>, table: Option<PathBuf>) -> Self {
        Self {
            request,
            table,
            cache: RwLock::default(),
            names_found: Mutex::default(),
        }
    }

    /// The path of the file with this name. A flag overrides its column, so a parameter's names are
    /// either all from the flag or all from cells.
    fn path(&self, flag: &str, name: &str) -> PathBuf {
        let is_from_cell = self.request.inputs.values().all(|(given, _)| given != flag);
        beside(
            self.request.inputs,
            self.table.as_deref().filter(|_| is_from_cell),
            name,
        )
    }

    /// Whether this whole text is the name of a file.
    pub(super) fn is_file(&self, text: &str) -> bool {
        self.request.inputs.has_file(Path::new(text))
    }

    pub(super) fn material(&self, flag: &'static str, name: &str) -> Result<Value, Diagnostic> {
        let Request {
            inputs,
            materials,
            listener,
        } = self.request;
        self.cached(flag, name, || {
            materials.value(name, &self.path(flag, name), inputs, listener)
        })
    }

    pub(super) fn file(
        &self,
        flag: &'static str,
        name: &str,
        read: FileReader,
    ) -> Result<Value, Diagnostic> {
        let inputs = self.request.inputs;
        self.cached(flag, name, || {
            let path = self.path(flag, name);
            // The file is recorded here, so that no output overwrites it even if its reader fails.
            inputs.note_file(&path);
            Ok(Value::File(Arc::new(Named {
                name: name.to_owned(),
                content: read(
                    NamedFile {
                        path: &path,
                        inputs,
                        names_found: &self.names_found,
                    },
                    self.request.listener,
                )?,
            })))
        })
    }

    /// The cached value for this flag and name, which `read` computes on first use.
    fn cached(
        &self,
        flag: &'static str,
        name: &str,
        read: impl FnOnce() -> Result<Value, Diagnostic>,
    ) -> Result<Value, Diagnostic> {
        let cache = self.cache.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(value) = cache.get(flag).and_then(|names| names.get(name)) {
            return value.clone();
        }
        drop(cache);

        let mut cache = self.cache.write().unwrap_or_else(PoisonError::into_inner);
        let names = cache.entry(flag).or_default();
        if names.len() >= MAX_NAMES {
            let cause = format!("the column exceeds the limit of {MAX_NAMES} different names");
            return Err(Diagnostic::error("past-limit", cause).about(flag));
        }
        names.entry(name.to_owned()).or_insert_with(read).clone()
    }
}
