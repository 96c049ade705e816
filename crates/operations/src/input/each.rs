//! Inputs that have one value per case, such as the arrays that a Python caller passes.

use std::sync::Arc;

use crate::declaration::{Kind, Parameter};
use crate::diagnostic::Diagnostic;
use crate::inputs::Given;
use crate::value::Value;

/// The per-case values of one input.
pub(super) enum Each {
    Numbers(Arc<[f64]>),
    /// Each case's index into the values, and the parsed values.
    Texts(Arc<[u32]>, Vec<Result<Value, Diagnostic>>),
}

impl Each {
    /// Returns `None` if the input is not a per-case array. `read` parses one text into a value.
    pub(super) fn new(
        given: &Given,
        read: impl Fn(&str) -> Result<Value, Diagnostic>,
    ) -> Option<Self> {
        match given {
            Given::EachNumber(numbers) => Some(Self::Numbers(numbers.clone())),
            Given::EachText(text_indices, texts) => Some(Self::Texts(
                text_indices.clone(),
                texts.iter().map(|text| read(text)).collect(),
            )),
            _ => None,
        }
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Numbers(numbers) => numbers.len(),
            Self::Texts(text_indices, _) => text_indices.len(),
        }
    }

    /// The value for the case at this index. An unreadable value fails only its own case.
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
            Self::Texts(text_indices, values) => {
                let value = text_indices
                    .get(index)
                    .and_then(|text_index| values.get(*text_index as usize));
                value
                    .cloned()
                    .unwrap_or_else(|| Err(fault("wrong-kind", "has no text for this case")))
            }
        }
    }
}
