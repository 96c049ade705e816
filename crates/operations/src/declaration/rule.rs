//! Constraints on the combination of an operation's parameters.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::bounds::Bounds;
use super::parameter::Parameter;

type Set = &'static [&'static Parameter];

/// A constraint that one operation puts on its parameters, beyond their own declarations.
///
/// A rule serialises as a map with its kind under `rule`, and with each parameter as its flag.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Rule {
    /// Each of these parameters must be given.
    Required(Set),
    /// The first parameter must be given, unless the second is set to this word.
    RequiredUnless(&'static Parameter, &'static Parameter, &'static str),
    /// All parameters of at least one of these sets must be given.
    Either(&'static [Set]),
    /// Parameters from two of these sets cannot be given together.
    Exclusive(&'static [Set]),
    /// These parameters must be given all together, or not at all.
    Together(Set),
    /// If the first parameter is given and is not zero, the others must be given too.
    Needs(&'static Parameter, Set),
    /// Each of these parameters may be a search range, `low..high`, from which the operation
    /// chooses.
    Ranges(Set),
    /// This operation's bounds for a parameter, in place of the parameter's own.
    Within(&'static Parameter, Bounds),
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        match *self {
            Self::Required(set) => {
                map.serialize_entry("rule", "required")?;
                map.serialize_entry("parameters", &flags(set))?;
            }
            Self::RequiredUnless(parameter, other, word) => {
                map.serialize_entry("rule", "required-unless")?;
                map.serialize_entry("parameter", parameter.flag)?;
                map.serialize_entry("unless", other.flag)?;
                map.serialize_entry("is", word)?;
            }
            Self::Either(sets) => {
                map.serialize_entry("rule", "either")?;
                map.serialize_entry("sets", &Vec::from_iter(sets.iter().copied().map(flags)))?;
            }
            Self::Exclusive(sets) => {
                map.serialize_entry("rule", "exclusive")?;
                map.serialize_entry("sets", &Vec::from_iter(sets.iter().copied().map(flags)))?;
            }
            Self::Together(set) => {
                map.serialize_entry("rule", "together")?;
                map.serialize_entry("parameters", &flags(set))?;
            }
            Self::Needs(parameter, set) => {
                map.serialize_entry("rule", "needs")?;
                map.serialize_entry("parameter", parameter.flag)?;
                map.serialize_entry("parameters", &flags(set))?;
            }
            Self::Ranges(set) => {
                map.serialize_entry("rule", "ranges")?;
                map.serialize_entry("parameters", &flags(set))?;
            }
            Self::Within(parameter, bounds) => {
                map.serialize_entry("rule", "within")?;
                map.serialize_entry("parameter", parameter.flag)?;
                map.serialize_entry("bounds", &bounds)?;
            }
        }
        map.end()
    }
}

fn flags(set: Set) -> Vec<&'static str> {
    set.iter().map(|parameter| parameter.flag).collect()
}
