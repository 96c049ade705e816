//! The built-in data files and their names, found without parsing any of them.

/// The folder of the materials that stand for a whole family.
const FAMILIES_FOLDER: &str = "families";

/// Standards whose name may stand before a grade's, as in `AISI 304` or `DIN 1.4301`.
const STANDARDS: &[&str] = &[
    "aisi",
    "sae",
    "astm",
    "uns",
    "din",
    "en",
    "jis",
    "gost",
    "гост",
    "gb",
    "сталь",
];

/// The grades that were built in at format 1. The library lists them first.
pub(crate) const FORMAT_1_GRADES: [&str; 12] = [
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
    "al2024-t351",
];

/// A built-in material file, unparsed.
pub(crate) struct DataFile {
    pub(crate) name: &'static str,
    /// The folder that holds the file. For a grade, it is named after the grade's family.
    pub(crate) folder: &'static str,
    pub(crate) text: &'static str,
}

/// Every built-in material file, as `build.rs` lists them.
pub(crate) const FILES: &[DataFile] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

impl DataFile {
    pub(crate) fn is_grade(&self) -> bool {
        self.folder != FAMILIES_FOLDER
    }

    /// The material's name and aliases. The aliases must stand on one line; a test checks the
    /// result against the TOML reader.
    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        let line = self.text.lines().find(|line| line.starts_with("aliases"));
        let aliases = line.unwrap_or("").split('"').skip(1).step_by(2);
        [self.name].into_iter().chain(aliases)
    }
}

/// The letters and digits of a name, in lower case.
pub(crate) fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars()
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
}

pub(crate) fn normalise(name: &str) -> String {
    letters(name).collect()
}

/// A normalised name without the standard before it.
pub(crate) fn without_standard(name: &str) -> Option<&str> {
    STANDARDS.iter().find_map(|word| name.strip_prefix(word))
}

/// The index in [`FILES`] of the material with this name or alias.
pub(crate) fn find_file(name: &str) -> Option<usize> {
    let find = |wanted: &str| {
        let is_wanted = |known: &str| letters(known).eq(wanted.chars());
        let by_name = FILES.iter().position(|file| is_wanted(file.name));
        by_name.or_else(|| FILES.iter().position(|file| file.names().any(is_wanted)))
    };

    let wanted = normalise(name);
    find(&wanted).or_else(|| find(without_standard(&wanted)?))
}
