//! A parameter's parsed value. Values are cheap to clone into each case of a sweep.

use std::ops::Deref;
use std::str::FromStr;
use std::sync::Arc;

use shearplane_geometry::{HolderCode, InsertCode};
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_tables::Cell;

use crate::declaration::{DefaultValue, FileContent};

#[derive(Debug, Clone)]
pub(crate) enum Value {
    /// A number in the parameter's workshop unit.
    Number(f64),
    /// The lower and upper end of a search range, `low..high`, in the workshop unit.
    Free(f64, f64),
    /// A feed speed in m/min, which each case converts to a feed with its spindle speed.
    FeedSpeed(f64),
    /// A fraction of the diameter, or a range of fractions, which each case converts to a length.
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

/// A parsed value with the name or path by which the user referred to it.
#[derive(Debug)]
pub(crate) struct Named<T> {
    pub(crate) name: String,
    pub(crate) content: T,
}

impl<T: FromStr> Named<T> {
    /// Parses an ISO code into a value that all its cases share.
    pub(crate) fn parse(text: &str) -> Result<Arc<Self>, T::Err> {
        Ok(Arc::new(Self {
            name: text.to_owned(),
            content: text.parse()?,
        }))
    }
}

/// A material that a run uses: a built-in one, a file's, or the caller's own.
#[derive(Debug, Clone)]
pub struct WorkMaterial(Storage);

#[derive(Debug, Clone)]
enum Storage {
    BuiltIn(&'static Material),
    Own(Arc<Named<Material>>),
}

impl WorkMaterial {
    pub(crate) fn built_in(material: &'static Material) -> Self {
        Self(Storage::BuiltIn(material))
    }

    pub(crate) fn own(name: &str, material: Material) -> Self {
        Self(Storage::Own(Arc::new(Named {
            name: name.to_owned(),
            content: material,
        })))
    }
}

impl Deref for WorkMaterial {
    type Target = Material;

    fn deref(&self) -> &Material {
        match &self.0 {
            Storage::BuiltIn(material) => material,
            Storage::Own(named) => &named.content,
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
    /// The value as a record's cell. A feed speed or a fraction that is not yet converted is empty.
    pub(crate) fn cell(&self) -> Cell {
        let owned = |text: &str| Cell::Text(text.to_owned().into());
        match self {
            Self::Number(number) => Cell::Number(*number),
            Self::Free(low, high) => owned(&format!("{low}..{high}")),
            Self::FeedSpeed(_) | Self::Share(_) => Cell::Empty,
            Self::Word(word) => Cell::Text((*word).into()),
            Self::Text(text) => owned(text),
            Self::Material(WorkMaterial(Storage::BuiltIn(material))) => {
                Cell::Text(material.name().into())
            }
            Self::Material(WorkMaterial(Storage::Own(named))) => owned(&named.name),
            Self::Coefficients(named) => owned(&named.name),
            Self::Insert(named) => owned(&named.name),
            Self::Holder(named) => owned(&named.name),
            Self::File(named) => owned(&named.name),
        }
    }

    /// The material, if the value is one.
    pub(crate) fn material(&self) -> Option<&WorkMaterial> {
        match self {
            Self::Material(material) => Some(material),
            _ => None,
        }
    }
}
