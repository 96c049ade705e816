//! The built-in materials, and the reading of files, which may refer to them.

use std::sync::{LazyLock, OnceLock};

use toml::{Table, Value};

use crate::delivery::in_state;
use crate::file::MaterialFile;
use crate::hint::{DEFAULT_SUGGESTION, suggest};
use crate::inherit::{borrow, inherit};
use crate::names::{FILES, FORMAT_1_GRADES, find_file};
use crate::parse::{check_version, parse, parse_table};
use crate::{CatalogueGroup, FORMAT_VERSION, Material, MaterialError};

/// The built-in material at this index in `FILES`. Each file is parsed on first use, so that a run
/// parses only its own material and those that it borrows from.
#[allow(
    clippy::expect_used,
    reason = "the files are compiled in, and a test reads each"
)]
fn load_file(index: usize) -> &'static Material {
    static LOADED: [OnceLock<Box<Material>>; FILES.len()] =
        [const { OnceLock::new() }; FILES.len()];

    LOADED[index].get_or_init(|| {
        let data = &FILES[index];
        let mut material = Material::from_toml(data.text).expect("a valid built-in file");
        material.file.grade = data.is_grade().then(|| data.name.to_owned());
        Box::new(material)
    })
}

#[allow(
    clippy::expect_used,
    reason = "the groups are compiled in, and a test builds each"
)]
fn load_group(index: usize) -> &'static Material {
    static LOADED: LazyLock<Vec<OnceLock<Box<Material>>>> =
        LazyLock::new(|| vec![OnceLock::new(); CatalogueGroup::all().len()]);

    LOADED[index].get_or_init(|| {
        let material = group_as_material(&CatalogueGroup::all()[index]);
        Box::new(material.expect("a valid catalogue group"))
    })
}

fn group_as_material(group: &CatalogueGroup) -> Result<Material, MaterialError> {
    let keys = [
        ("format_version", Value::from(FORMAT_VERSION)),
        ("name", group.code.as_str().into()),
        ("description", group.description.as_str().into()),
        ("class", group.class.to_string().into()),
        ("state", "as the catalogue's group".into()),
        ("group", group.code.as_str().into()),
    ];
    let own = keys.into_iter().map(|(key, value)| (key.to_owned(), value));

    let lender = Material::built_in(&group.details.borrows)?;
    Material::from_file(borrow(own.collect(), lender)?)
}

impl Material {
    /// The built-in grades. Catalogue groups and the materials that stand for a family are left
    /// out.
    pub fn library() -> impl Iterator<Item = &'static Self> {
        let first = FORMAT_1_GRADES.into_iter().filter_map(find_file);
        let others = FILES.iter().enumerate().filter_map(|(index, file)| {
            (file.is_grade() && !FORMAT_1_GRADES.contains(&file.name)).then_some(index)
        });
        first.chain(others).map(load_file)
    }

    /// The materials that stand for a whole family, such as `stainless` and `brass`.
    pub fn families() -> impl Iterator<Item = &'static Self> {
        let files = FILES.iter().enumerate();
        files
            .filter(|(_, file)| !file.is_grade())
            .map(|(index, _)| load_file(index))
    }

    /// The built-in grade, family or catalogue group with this name or alias. Case, spaces and
    /// hyphens are ignored, and so is a standard's name in front, as in `AISI 304`. A steel's
    /// delivery state may follow a plus or a space, as in `42CrMo4+QT` or `4140 annealed`, and sets
    /// a hardness that fits it.
    ///
    /// # Errors
    ///
    /// [`MaterialError::UnknownName`], with the nearest name of the same family, or
    /// [`MaterialError::UnknownState`].
    pub fn built_in(name: &str) -> Result<&'static Self, MaterialError> {
        find_file(name)
            .map(load_file)
            .or_else(|| CatalogueGroup::position(name).map(load_group))
            .map(Ok)
            .or_else(|| {
                let (grade, state) = name.split_once('+')?;
                Some(in_state(find_grade(grade)?, state))
            })
            .or_else(|| {
                // Without a plus, the last word may be anything, so only a known state counts.
                let (grade, state) = name.trim().rsplit_once(' ')?;
                in_state(find_grade(grade)?, state).ok().map(Ok)
            })
            .unwrap_or_else(|| {
                Err(MaterialError::UnknownName {
                    name: name.to_owned(),
                    nearest: suggest(name).unwrap_or(DEFAULT_SUGGESTION),
                })
            })
    }

    /// Reads a material file of this format or an earlier one. An unknown key is an error.
    ///
    /// # Errors
    ///
    /// [`MaterialError::Malformed`] for bad TOML or a key that is unknown or missing,
    /// [`MaterialError::UnknownVersion`] for a later format, and [`MaterialError::OutOfRange`] for
    /// an impossible constant.
    pub fn from_toml(text: &str) -> Result<Self, MaterialError> {
        // A whole file is read straight from its text, so that an error can name its line.
        let whole = parse::<MaterialFile>(text, |file| file.format_version);
        let file = match whole {
            Err(MaterialError::Malformed(_)) => match complete(parse_table(text)?)? {
                Some(file) => file,
                None => whole?,
            },
            _ => whole?,
        };
        Self::from_saved(file)
    }

    /// Brings a file to the current format, and tests its claim to be a built-in grade.
    fn from_saved(mut file: MaterialFile) -> Result<Self, MaterialError> {
        file.check()?;
        if file.format_version == 1 {
            migrate_format_1(&mut file);
        }
        file.format_version = FORMAT_VERSION;

        let claimed = file.grade.take().and_then(|name| find_grade(&name));
        if let Some(grade) = claimed {
            file.forget_stale_state(&grade.file);
        }

        let mut material = Self::from_file(file)?;
        let upheld = claimed.filter(|grade| material.is_state_of(grade));
        material.file.grade = upheld.map(|grade| grade.name().to_owned());
        Ok(material)
    }

    /// Whether the material has the published constants of `grade`, at whatever hardness.
    fn is_state_of(&self, grade: &Self) -> bool {
        let own = self.file.published_numbers();
        own == grade.file.published_numbers()
            || grade
                .with_hardness(self.hardness())
                .is_ok_and(|state| own == state.file.published_numbers())
    }
}

fn find_grade(name: &str) -> Option<&'static Material> {
    let is_it = |index: &usize| FILES[*index].is_grade();
    find_file(name).filter(is_it).map(load_file)
}

/// Fills in a file that inherits or borrows; `None` if it does neither.
fn complete(mut own: Table) -> Result<Option<MaterialFile>, MaterialError> {
    let source = |key: &str, name: Value| {
        let found = name.as_str().map(Material::built_in);
        let cause = match found {
            Some(Ok(material)) => return Ok(material),
            Some(Err(error)) => error.to_string(),
            None => "give a built-in material's name, in quotes".to_owned(),
        };
        Err(MaterialError::Malformed(format!("{key}: {cause}")))
    };

    let parent = own.remove("inherits");
    let lender = own.remove("borrows");
    let version = own.entry("format_version").or_insert(FORMAT_VERSION.into());
    version.as_integer().map_or(Ok(()), check_version)?;

    match (parent, lender) {
        (None, None) => Ok(None),
        (Some(name), None) => inherit(own, source("inherits", name)?).map(Some),
        (None, Some(name)) => borrow(own, source("borrows", name)?).map(Some),
        (Some(_), Some(_)) => Err(MaterialError::Malformed(
            "give `inherits` or `borrows`, not both".to_owned(),
        )),
    }
}

/// Adds the hardness, state, group and grade, which format 1 lacked. A file that came from a
/// built-in grade, as its law or its name shows, takes them from that grade. Any other file has
/// them estimated.
fn migrate_format_1(file: &mut MaterialFile) {
    if file.hardness.is_some() || file.group.is_some() {
        return;
    }

    // Only a grade whose text holds the file's name or its Johnson-Cook A is worth parsing.
    let yield_line = format!("a_mpa = {:?}", file.johnson_cook.a_mpa);
    let likely = FORMAT_1_GRADES
        .into_iter()
        .filter_map(find_file)
        .filter(|&index| FILES[index].name == file.name || FILES[index].text.contains(&yield_line));

    let law = file.johnson_cook.clone();
    let origin = likely
        .map(|index| &load_file(index).file)
        .filter(|grade| grade.class == file.class)
        .filter(|grade| grade.name == file.name || grade.johnson_cook.b_mpa == law.b_mpa)
        .min_by_key(|grade| (grade.johnson_cook != law, grade.name != file.name));

    if let Some(grade) = origin {
        file.hardness.clone_from(&grade.hardness);
        file.state.clone_from(&grade.state);
        file.group.clone_from(&grade.group);
        file.grade.clone_from(&grade.grade);
    }
}

/// A deserialised material is checked as a material file is.
#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Material {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let file = MaterialFile::deserialize(deserializer)?;
        Self::from_saved(file).map_err(serde::de::Error::custom)
    }
}
