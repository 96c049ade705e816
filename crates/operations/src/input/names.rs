//! What the names in one run stand for. A million rows name few materials and files, so each is read once.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

use super::request::Request;
use crate::declaration::{FileReader, NamedFile};
use crate::diagnostic::Diagnostic;
use crate::inputs::Inputs;
use crate::value::{Named, Value};

const MAX_NAMES: usize = 10_000;

type Known = HashMap<&'static str, HashMap<String, Result<Value, Diagnostic>>>;

pub(super) struct Names<'a> {
    request: Request<'a>,
    table: Option<PathBuf>,
    /// By flag, and then by name.
    known: RwLock<Known>,
    /// The names in `--column`, `--ignore` and `--sheet` that the files read so far have.
    pub(super) names_found: Mutex<Vec<String>>,
}

/// The path in a table's cell, which is relative to the table's folder. If no such file is there, it
/// is relative to the working directory, as are the paths that a record repeats from flags.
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
            known: RwLock::default(),
            names_found: Mutex::default(),
        }
    }

    /// Where the file of this name is. A flag overrides its column, so a parameter's names are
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
        self.once(flag, name, || {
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
        self.once(flag, name, || {
            let path = self.path(flag, name);
            // Noted here, so that the file is protected whatever its reader does.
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

    fn once(
        &self,
        flag: &'static str,
        name: &str,
        read: impl FnOnce() -> Result<Value, Diagnostic>,
    ) -> Result<Value, Diagnostic> {
        let known = self.known.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(value) = known.get(flag).and_then(|names| names.get(name)) {
            return value.clone();
        }
        drop(known);

        let mut known = self.known.write().unwrap_or_else(PoisonError::into_inner);
        let names = known.entry(flag).or_default();
        if names.len() >= MAX_NAMES {
            let cause = format!("the column is past the limit of {MAX_NAMES} different names");
            return Err(Diagnostic::error("past-limit", cause).about(flag));
        }
        names.entry(name.to_owned()).or_insert_with(read).clone()
    }
}
