//! A parameter's value, once it is read. Values are cheap to copy into each case of a sweep.

use std::ops::Deref;
use std::str::FromStr;
use std::sync::Arc;

use shearplane_geometry::{HolderCode, InsertCode};
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_tables::Cell;

use crate::declaration::{DefaultValue, FileContent};

#[derive(Debug, Clone)]
pub(crate) enum Value {
    /// In the workshop unit.
    Number(f64),
    /// The ends of the range that `optimise` chooses from, in the workshop unit.
    Free(f64, f64),
    /// A feed per minute, in m/min, until the case's spindle speed makes it a feed.
    FeedSpeed(f64),
    /// A number or a free range of shares of the diameter, until the case's diameter makes it a length.
    Share(Box<Value>),
    /// One of a parameter's choices.
    Word(&'static str),
    Text(Arc<str>),
    Material(WorkMaterial),
    /// A file of milling coefficients, given in place of a material.
    Coefficients(Arc<Named<MillingCoefficients>>),
    Insert(Arc<Named<InsertCode>>),
    Holder(Arc<Named<HolderCode>>),
    File(Arc<Named<FileContent>>),
}

/// Something with the name or the path that the user called it by.
#[derive(Debug)]
pub(crate) struct Named<T> {
    pub(crate) name: String,
    pub(crate) content: T,
}

impl<T: FromStr> Named<T> {
    /// Reads a code once, for all the cases that have it.
    pub(crate) fn parse(text: &str) -> Result<Arc<Self>, T::Err> {
        Ok(Arc::new(Self {
            name: text.to_owned(),
            content: text.parse()?,
        }))
    }
}

/// A material that a run uses: a built-in one, a file's, or the caller's own.
#[derive(Debug, Clone)]
pub struct WorkMaterial(Home);

#[derive(Debug, Clone)]
enum Home {
    BuiltIn(&'static Material),
    Own(Arc<Named<Material>>),
}

impl WorkMaterial {
    pub(crate) fn built_in(material: &'static Material) -> Self {
        Self(Home::BuiltIn(material))
    }

    pub(crate) fn own(name: &str, material: Material) -> Self {
        Self(Home::Own(Arc::new(Named {
            name: name.to_owned(),
            content: material,
        })))
    }
}

impl Deref for WorkMaterial {
    type Target = Material;

    fn deref(&self) -> &Material {
        match &self.0 {
            Home::BuiltIn(material) => material,
            Home::Own(named) => &named.content,
        }
    }
}

impl From<DefaultValue> for Value {
    fn from(default: DefaultValue) -> Self {
        match default {
            DefaultValue::Number(number) => Self::Number(number),
            DefaultValue::Word(word) => Self::Word(word),
        }
    }
}

impl Value {
    pub(crate) fn cell(&self) -> Cell {
        let owned = |text: &str| Cell::Text(text.to_owned().into());
        match self {
            Self::Number(number) => Cell::Number(*number),
            Self::Free(low, high) => owned(&format!("{low}..{high}")),
            Self::FeedSpeed(_) | Self::Share(_) => Cell::Empty,
            Self::Word(word) => Cell::Text((*word).into()),
            Self::Text(text) => owned(text),
            Self::Material(WorkMaterial(Home::BuiltIn(material))) => {
                Cell::Text(material.name().into())
            }
            Self::Material(WorkMaterial(Home::Own(named))) => owned(&named.name),
            Self::Coefficients(named) => owned(&named.name),
            Self::Insert(named) => owned(&named.name),
            Self::Holder(named) => owned(&named.name),
            Self::File(named) => owned(&named.name),
        }
    }

    /// The material, unless this is something else.
    pub(crate) fn material(&self) -> Option<&WorkMaterial> {
        match self {
            Self::Material(material) => Some(material),
            _ => None,
        }
    }
}
