//! The declaration of an input or a result. It is the single source of the flag, column, unit,
//! default, aliases, help text and form field.

mod bounds;
mod field;
mod group;
mod headings;
mod list;
mod outcome;
mod parameter;
mod rule;
mod schema;

pub use bounds::Bounds;
pub use field::Field;
pub use group::Group;
pub(crate) use headings::{AVERAGES, Doubt, Headings};
pub(crate) use list::{List, flatten};
pub use outcome::Outcome;
pub(crate) use outcome::{Components, outcomes};
pub use parameter::{DefaultValue, Kind, Parameter};
pub(crate) use parameter::{FileContent, FileReader, NamedFile, Purpose};
pub use rule::Rule;
pub(crate) use schema::{ParameterMask, Schema};
