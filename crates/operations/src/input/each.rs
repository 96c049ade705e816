//! Inputs that have one value a case, as the arrays of a program do.

use std::sync::Arc;

use crate::declaration::{Kind, Parameter};
use crate::diagnostic::Diagnostic;
use crate::inputs::Given;
use crate::value::Value;

pub(super) enum Each {
    Numbers(Arc<[f64]>),
    /// The place of each case's value, and the values.
    Texts(Arc<[u32]>, Vec<Result<Value, Diagnostic>>),
}

impl Each {
    /// `None` if the input is no such list. `read` gives the one value of a text.
    pub(super) fn new(
        given: &Given,
        read: impl Fn(&str) -> Result<Value, Diagnostic>,
    ) -> Option<Self> {
        match given {
            Given::EachNumber(numbers) => Some(Self::Numbers(numbers.clone())),
            Given::EachText(places, texts) => Some(Self::Texts(
                places.clone(),
                texts.iter().map(|text| read(text)).collect(),
            )),
            _ => None,
        }
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Numbers(numbers) => numbers.len(),
            Self::Texts(places, _) => places.len(),
        }
    }

    /// A value that cannot be read fails its own case alone.
    pub(super) fn value(&self, parameter: &Parameter, index: usize) -> Result<Value, Diagnostic> {
        let fault = |code, cause: &str| {
            Diagnostic::error(code, format!("{} {cause}", parameter.flag)).about(parameter.flag)
        };
        match self {
            Self::Numbers(numbers) => {
                match numbers.get(index).filter(|number| number.is_finite()) {
                    Some(number) if matches!(parameter.kind, Kind::Quantity(_)) => {
                        Ok(Value::Number(*number))
                    }
                    _ => Err(fault("not-a-number", "is not a finite number")),
                }
            }
            Self::Texts(places, values) => {
                let value = places
                    .get(index)
                    .and_then(|place| values.get(*place as usize));
                value
                    .cloned()
                    .unwrap_or_else(|| Err(fault("wrong-kind", "has no text for this case")))
            }
        }
    }
}
