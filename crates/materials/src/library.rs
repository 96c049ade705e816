//! The built-in materials.

use std::sync::OnceLock;

use crate::{Material, MaterialError};

/// A name is compared for likeness by this much of it.
const MAX_COMPARED_CHARS: usize = 64;

struct BuiltIn {
    name: &'static str,
    text: &'static str,
}

macro_rules! files {
    ($($name:literal),*) => {
        [$(BuiltIn { name: $name, text: include_str!(concat!("../data/", $name, ".toml")) }),*]
    };
}

const FILES: [BuiltIn; 12] = files![
    "c45",
    "aisi4340",
    "30khgsa",
    "42crmo4",
    "100cr6-hard",
    "h13-hard",
    "316l",
    "ti6al4v",
    "inconel718",
    "al6061-t6",
    "al7075-t6",
    "al2024-t351"
];

/// Each file is parsed on first use, so that one cut pays for one material.
#[allow(
    clippy::expect_used,
    reason = "the files are compiled in, and a test reads each"
)]
fn load(index: usize) -> &'static Material {
    static LOADED: [OnceLock<Material>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
    LOADED[index]
        .get_or_init(|| Material::from_toml(FILES[index].text).expect("a valid built-in file"))
}

fn normalise(name: &str) -> String {
    name.chars()
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

impl Material {
    /// All built-in materials.
    pub fn library() -> impl Iterator<Item = &'static Self> {
        (0..FILES.len()).map(load)
    }

    /// The built-in material with this name or alias. Case, spaces and hyphens are ignored.
    ///
    /// # Errors
    ///
    /// [`MaterialError::UnknownName`], with the nearest name by spelling.
    pub fn built_in(name: &str) -> Result<&'static Self, MaterialError> {
        let wanted = normalise(name);
        if let Some(index) = FILES.iter().position(|file| normalise(file.name) == wanted) {
            return Ok(load(index));
        }

        let wanted: String = wanted.chars().take(MAX_COMPARED_CHARS).collect();
        let mut nearest = FILES[0].name;
        let mut best_likeness = 0.0;
        for material in Self::library() {
            let aliases = material.aliases().iter().map(String::as_str);
            for known in aliases.chain([material.name()]) {
                let known = normalise(known);
                if known == wanted {
                    return Ok(material);
                }
                let likeness = strsim::jaro_winkler(&known, &wanted);
                if likeness > best_likeness {
                    best_likeness = likeness;
                    nearest = material.name();
                }
            }
        }

        Err(MaterialError::UnknownName {
            name: name.to_owned(),
            nearest,
        })
    }
}
