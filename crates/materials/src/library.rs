//! The built-in materials.

use std::sync::OnceLock;

use crate::{Material, MaterialError};

macro_rules! files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../data/", $name, ".toml")))),*] };
}

const FILES: [(&str, &str); 12] = files![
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
        .get_or_init(|| Material::from_toml(FILES[index].1).expect("a valid built-in file"))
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
    pub fn built_in(name: &str) -> Result<&'static Self, MaterialError> {
        let wanted = normalise(name);
        if let Some(index) = FILES.iter().position(|(name, _)| normalise(name) == wanted) {
            return Ok(load(index));
        }
        let wanted: String = wanted.chars().take(64).collect();
        let mut nearest = (0.0, FILES[0].0);
        for material in Self::library() {
            for known in material
                .aliases()
                .iter()
                .map(String::as_str)
                .chain([material.name()])
            {
                let known = normalise(known);
                if known == wanted {
                    return Ok(material);
                }
                let likeness = strsim::jaro_winkler(&known, &wanted);
                if likeness > nearest.0 {
                    nearest = (likeness, material.name());
                }
            }
        }
        Err(MaterialError::UnknownName {
            name: name.to_owned(),
            nearest: nearest.1,
        })
    }
}
