//! A parameter as one operation takes it, and the serialised form of both.

use serde::{Serialize, Serializer};

use super::bounds::Bounds;
use super::group::Group;
use super::parameter::{DefaultValue, Kind, Parameter};
use super::rule::Rule;

/// A parameter as one operation takes it: a field of that operation's form.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Field {
    /// The parameter.
    pub parameter: &'static Parameter,
    /// Whether every case needs the parameter, whatever else is given.
    pub is_required: bool,
    /// Whether the value may be a search range, `low..high`, from which the operation chooses.
    pub takes_range: bool,
    /// The values that this operation accepts.
    pub bounds: Option<Bounds>,
}

impl Field {
    pub(crate) fn new(parameter: &'static Parameter, rules: &[Rule]) -> Self {
        let is_this_parameter = |other: &&Parameter| other.flag == parameter.flag;
        let mut field = Self {
            parameter,
            is_required: false,
            takes_range: false,
            bounds: parameter.bounds,
        };
        for rule in rules {
            match rule {
                Rule::Required(set) => field.is_required |= set.iter().any(is_this_parameter),
                Rule::Ranges(set) => field.takes_range |= set.iter().any(is_this_parameter),
                Rule::Within(other, bounds) if is_this_parameter(other) => {
                    field.bounds = Some(*bounds)
                }
                _ => {}
            }
        }
        field
    }
}

#[derive(Serialize)]
struct SerialisedParameter {
    flag: &'static str,
    column: String,
    label: String,
    help: &'static str,
    group: Group,
    kind: &'static str,
    unit: &'static str,
    choices: &'static [&'static str],
    symbols: &'static [&'static str],
    default: Option<DefaultValue>,
    computed_default: Option<&'static str>,
    bounds: Option<Bounds>,
    is_whole: bool,
    is_repeated: bool,
    /// The quantity that a percentage refers to, if the parameter accepts a percentage.
    percent_of: Option<&'static str>,
}

impl SerialisedParameter {
    fn new(parameter: &Parameter, bounds: Option<Bounds>) -> Self {
        let column = parameter.column();
        Self {
            flag: parameter.flag,
            column: column.name,
            label: column.label,
            help: parameter.help,
            group: parameter.group,
            kind: parameter.kind.name(),
            unit: parameter.dimension().symbol(),
            choices: match parameter.kind {
                Kind::Choice(words) => words,
                _ => &[],
            },
            symbols: parameter.symbols,
            default: parameter.default,
            computed_default: parameter.computed_default,
            bounds,
            is_whole: parameter.is_whole,
            is_repeated: parameter.is_repeated,
            percent_of: parameter.percent_of(),
        }
    }
}

impl Serialize for Parameter {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        SerialisedParameter::new(self, self.bounds).serialize(serializer)
    }
}

impl Serialize for Field {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct SerialisedField {
            #[serde(flatten)]
            parameter: SerialisedParameter,
            is_required: bool,
            takes_range: bool,
        }

        SerialisedField {
            parameter: SerialisedParameter::new(self.parameter, self.bounds),
            is_required: self.is_required,
            takes_range: self.takes_range,
        }
        .serialize(serializer)
    }
}
