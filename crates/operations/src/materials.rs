//! Resolves a name or a path to a material.

use std::collections::HashMap;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use shearplane_materials::{Material, MaterialFileContent};
use shearplane_tables::{Text, shortened};

use crate::diagnostic::{Diagnostic, Listener, Severity};
use crate::files_read::FilesRead;
use crate::inputs::Inputs;
use crate::value::{Named, Value, WorkMaterial};

/// Size limit of a material file, in bytes.
const MAX_FILE_BYTES: u64 = 1 << 20;
/// Longest name that is tried as a path, in bytes: Linux's `PATH_MAX`.
const MAX_PATH_BYTES: usize = 4096;

/// The materials that inputs can name: the caller's own, then the built-in ones, then files.
///
/// A file is read once in each run, so an edit takes effect in the next run.
#[derive(Debug, Clone, Default)]
pub struct Materials {
    own: HashMap<String, Value>,
}

impl Materials {
    /// A set with no materials of the caller's own, which resolves built-in names and files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a material under this name, replacing any material of the same name.
    pub fn insert(&mut self, name: &str, material: Material) {
        self.own.insert(
            name.to_owned(),
            Value::Material(WorkMaterial::own(name, material)),
        );
    }

    /// Parses the text of a material file and adds its material or milling coefficients under this
    /// name.
    ///
    /// # Errors
    ///
    /// If the text is not a valid material file.
    pub fn insert_toml(&mut self, name: &str, text: &str) -> Result<(), Diagnostic> {
        self.own
            .insert(name.to_owned(), read_toml(name, text, &|_| {})?);
        Ok(())
    }

    /// Adds all the materials of `others`, replacing any of the same names.
    pub fn extend(&mut self, others: &Self) {
        self.own.extend(others.own.clone());
    }

    /// The material with this name or in this file.
    ///
    /// # Errors
    ///
    /// If no material has this name, or the file is unreadable or holds only milling coefficients.
    pub fn get(&self, name: &str, listener: Listener<'_>) -> Result<WorkMaterial, Diagnostic> {
        self.get_noting(name, &FilesRead::new(), listener)
    }

    /// As [`Materials::get`], and records the file in `files_read` if one is read.
    ///
    /// # Errors
    ///
    /// As [`Materials::get`].
    pub fn get_noting(
        &self,
        name: &str,
        files_read: &FilesRead,
        listener: Listener<'_>,
    ) -> Result<WorkMaterial, Diagnostic> {
        self.get_among(name, &Inputs::new().noting_files_in(files_read), listener)
    }

    /// As [`Materials::get`], but opens a file as a run with these inputs would: from their
    /// [contents](Inputs::with_content), or from the disk unless that is
    /// [disabled](Inputs::without_disk).
    ///
    /// # Errors
    ///
    /// As [`Materials::get`].
    pub fn get_among(
        &self,
        name: &str,
        inputs: &Inputs,
        listener: Listener<'_>,
    ) -> Result<WorkMaterial, Diagnostic> {
        let value = self.value(name, Path::new(name), inputs, listener)?;
        value.material().cloned().ok_or_else(|| {
            let cause =
                "the file holds only milling coefficients, which `mill` accepts as its material";
            Diagnostic::error("not-a-material", cause)
                .about("material")
                .at(name)
        })
    }

    /// Resolves a name to a material or to milling coefficients. `path` is the file to read if the
    /// name is neither the caller's own nor built in.
    pub(crate) fn value(
        &self,
        name: &str,
        path: &Path,
        inputs: &Inputs,
        listener: Listener<'_>,
    ) -> Result<Value, Diagnostic> {
        if let Some(own) = self.own.get(name) {
            return Ok(own.clone());
        }

        let is_toml = path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
        let value = match (!is_toml).then(|| Material::built_in(name)) {
            Some(Ok(material)) => Ok(Value::Material(WorkMaterial::built_in(material))),
            Some(Err(error)) if !inputs.has_file(path) => Err(Diagnostic::from(error)
                .and(". `materials` lists the built-in materials, and a .toml file adds your own")),
            // No path is this long, so the cell holds some other text.
            _ if name.len() > MAX_PATH_BYTES => Err(Diagnostic::error(
                "unreadable-file",
                "the material name is too long",
            )
            .at(shortened(name))),
            _ => read_file(name, path, inputs, listener).map_err(|error| error.at(name)),
        };
        value.map_err(|error| error.about("material"))
    }
}

fn read_file(
    name: &str,
    path: &Path,
    inputs: &Inputs,
    listener: Listener<'_>,
) -> Result<Value, Diagnostic> {
    let unreadable = |error| Diagnostic::error("unreadable-file", error);
    let (file, _) = inputs.open_file(path).map_err(unreadable)?;
    let text = Text::open(file, None)?;
    if let Some(guess) = text.guessed_encoding() {
        let note = format!("the file is not UTF-8, and is read as {}", guess.name());
        listener(Diagnostic::note("encoding-guessed", note).at(name));
    }

    let mut bytes = Vec::new();
    text.take(MAX_FILE_BYTES)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    if bytes.len() as u64 >= MAX_FILE_BYTES {
        return Err(Diagnostic::error(
            "past-limit",
            "the file exceeds the limit of 1 MB for a material",
        ));
    }

    read_toml(name, &String::from_utf8_lossy(&bytes), listener)
}

fn read_toml(name: &str, text: &str, listener: Listener<'_>) -> Result<Value, Diagnostic> {
    match MaterialFileContent::from_toml(text)? {
        MaterialFileContent::Material(material) => {
            for unusual in material.unusual_constants() {
                listener(Diagnostic::of(Severity::Warning, &unusual).at(name));
            }
            Ok(Value::Material(WorkMaterial::own(name, *material)))
        }
        MaterialFileContent::MillingCoefficients(content) => {
            Ok(Value::Coefficients(Arc::new(Named {
                name: name.to_owned(),
                content,
            })))
        }
        _ => Err(Diagnostic::error(
            "not-a-material",
            "the file holds no material",
        )),
    }
}
