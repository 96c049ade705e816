//! One case while an operation solves it: its inputs, which of them were used, and its results.

mod solve;

use std::sync::Arc;

use shearplane_tables::Cell;
use shearplane_units::{Coded, Quantity};

use crate::declaration::{DefaultValue, Outcome, Parameter, ParameterMask, Schema};
use crate::diagnostic::{Diagnostic, INPUT, Severity};
use crate::value::{Value, WorkMaterial};

/// Where a parameter's value came from.
#[derive(Debug, Clone)]
pub(crate) enum Input {
    /// Neither a flag nor a column gives the parameter.
    Absent,
    /// A blank cell with only blanks above it.
    Blank,
    /// A blank cell under a value, which may mean "as above".
    BlankUnderValue,
    /// A value given directly, or by a setup file or a tool library.
    Flag(Value),
    /// A value from a table's cell.
    Cell(Value),
    /// A cell of free text, which is copied to the record and has no effect on the results.
    Label(Arc<str>),
    /// A value that was computed from other inputs, or predicted.
    Derived(Value),
    /// An estimate of an input that was not given, which the record marks as assumed.
    Estimated(f64),
}

impl Input {
    fn given(&self) -> Option<&Value> {
        match self {
            Self::Flag(value) | Self::Cell(value) => Some(value),
            _ => None,
        }
    }
}

/// The origin of the value that a record shows for a parameter.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Origin {
    /// The user gave the value, or there is no value.
    User,
    /// The value is the parameter's declared default.
    Default,
    /// The operation derived or estimated the value.
    WorkedOut,
}

/// The inputs, results and warnings of one case. Inputs and results are in the schema's order.
#[derive(Clone)]
pub(crate) struct Case<'a> {
    schema: &'a Schema,
    inputs: Vec<Input>,
    /// A bit for each parameter that the operation has read.
    used: ParameterMask,
    /// A bit for each parameter that the chosen model ignores, whether or not it was read.
    ignored: ParameterMask,
    pub(crate) results: Vec<Cell>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// The model that was used, if it is not the operation's default model.
    pub(crate) model: Option<&'static str>,
    /// The index at which the search for a result starts, since operations mostly set their results
    /// in the declared order.
    next_result: usize,
}

impl<'a> Case<'a> {
    pub(crate) fn new(schema: &'a Schema, inputs: Vec<Input>) -> Self {
        Self {
            schema,
            inputs,
            used: 0,
            ignored: 0,
            results: vec![Cell::Empty; schema.outcomes.len()],
            warnings: Vec::new(),
            model: None,
            next_result: 0,
        }
    }

    fn index_of(&self, parameter: &Parameter) -> Option<usize> {
        self.schema
            .parameters
            .iter()
            .position(|known| std::ptr::eq(*known, parameter))
    }

    fn input(&self, parameter: &Parameter) -> &Input {
        self.index_of(parameter)
            .map_or(&Input::Absent, |index| &self.inputs[index])
    }

    /// The parameter's input, which is thereby marked as used.
    fn read(&mut self, parameter: &Parameter) -> &Input {
        let Some(index) = self.index_of(parameter) else {
            return &Input::Absent;
        };
        self.used |= 1 << index;
        &self.inputs[index]
    }

    fn is_used(&self, index: usize) -> bool {
        self.used & !self.ignored & (1 << index) != 0
    }

    /// Whether the operation has this parameter.
    pub(crate) fn takes(&self, parameter: &Parameter) -> bool {
        self.index_of(parameter).is_some()
    }

    /// Whether the user gave a value for the parameter.
    pub(crate) fn has(&self, parameter: &Parameter) -> bool {
        self.input(parameter).given().is_some()
    }

    /// Whether neither a flag nor a column gives the parameter, not even as a blank cell.
    pub(crate) fn is_absent(&self, parameter: &Parameter) -> bool {
        matches!(self.input(parameter), Input::Absent)
    }

    /// Whether the user gave the parameter as a search range, `low..high`.
    pub(crate) fn is_range(&self, parameter: &Parameter) -> bool {
        matches!(self.input(parameter).given(), Some(Value::Free(..)))
    }

    /// The text of the parameter's cell, if it is free text that has no effect on the results.
    pub(crate) fn label(&self, parameter: &Parameter) -> Option<&str> {
        match self.input(parameter) {
            Input::Label(text) => Some(text),
            _ => None,
        }
    }

    /// The parameter's given, derived or default value. A blank cell under a value does not take
    /// the default, because it may mean "as above"; a parameter that takes labels only warns of it.
    pub(crate) fn value(&mut self, parameter: &Parameter) -> Result<Value, Diagnostic> {
        match (self.read(parameter), parameter.default) {
            (Input::Flag(value) | Input::Cell(value) | Input::Derived(value), _) => {
                Ok(value.clone())
            }
            (Input::Estimated(number), _) => Ok(Value::Number(*number)),
            (Input::Absent | Input::Blank | Input::Label(_), Some(default)) => Ok(default.into()),
            (Input::BlankUnderValue, Some(default)) if parameter.takes_labels => {
                self.warn_of_blank(parameter);
                Ok(default.into())
            }
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// The parameter's given or default value, as a typed quantity.
    pub(crate) fn get<Q: Quantity>(&mut self, parameter: &Parameter) -> Result<Q, Diagnostic> {
        debug_assert_eq!(parameter.dimension(), Q::DIMENSION, "{}", parameter.flag);
        match self.value(parameter)? {
            Value::Number(number) => Ok(Q::from_workshop_unit(number)),
            Value::Free(..) => Err(range_not_allowed(parameter)),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// Warns, once, that a blank cell under a value is treated as not given.
    fn warn_of_blank(&mut self, parameter: &Parameter) {
        if matches!(self.input(parameter), Input::BlankUnderValue) {
            let flag = parameter.flag;
            let message = format!(
                "{flag} is blank and is treated as not given; turn on {INPUT}fill-down to repeat \
                 the value above"
            );
            self.warn(Diagnostic::warning("blank-cell", message).about(flag));
            self.supply(parameter, Input::Blank);
        }
    }

    /// The parameter's value, if the user gave one.
    pub(crate) fn optional<Q: Quantity>(&mut self, parameter: &Parameter) -> Option<Q> {
        self.warn_of_blank(parameter);
        self.has(parameter)
            .then(|| self.get(parameter).ok())
            .flatten()
    }

    /// As [`Case::optional`], for a value of any kind.
    pub(crate) fn given(&mut self, parameter: &Parameter) -> Option<Value> {
        self.warn_of_blank(parameter);
        self.read(parameter).given().cloned()
    }

    /// The given or default word of a parameter that is a choice.
    pub(crate) fn word(&mut self, parameter: &Parameter) -> Result<&'static str, Diagnostic> {
        match self.value(parameter)? {
            Value::Word(word) => Ok(word),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    pub(crate) fn text(&mut self, parameter: &Parameter) -> Result<Arc<str>, Diagnostic> {
        match self.value(parameter)? {
            Value::Text(text) => Ok(text),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// The parameter's text, if the user gave one.
    pub(crate) fn optional_text(&mut self, parameter: &Parameter) -> Option<Arc<str>> {
        self.has(parameter)
            .then(|| self.text(parameter).ok())
            .flatten()
    }

    pub(crate) fn material(&mut self, parameter: &Parameter) -> Result<WorkMaterial, Diagnostic> {
        match self.value(parameter)? {
            Value::Material(material) => Ok(material),
            Value::Coefficients(file) => {
                let message = format!(
                    "{} holds only milling coefficients, which only `mill` accepts",
                    file.name
                );
                Err(Diagnostic::usage("not-a-material", message).about(parameter.flag))
            }
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// The error for a case that needs one of these sets of parameters and has none of them. A
    /// blank cell among them is reported in preference to a missing input.
    pub(crate) fn missing(&self, choices: &[&[&Parameter]]) -> Diagnostic {
        let all = choices.concat();
        for parameter in &all {
            let advice = match self.input(parameter) {
                Input::Blank => "enter its value".to_owned(),
                Input::BlankUnderValue => {
                    format!(
                        "enter its value, or turn on {INPUT}fill-down if a blank means \"as above\""
                    )
                }
                _ => continue,
            };
            let flag = parameter.flag;
            return Diagnostic::error("blank-cell", format!("{flag} is blank; {advice}"))
                .about(flag);
        }

        let flags = |set: &&[&Parameter]| {
            let flags: Vec<String> = set
                .iter()
                .map(|parameter| format!("{INPUT}{}", parameter.flag))
                .collect();
            flags.join(" with ")
        };
        let choices: Vec<String> = choices.iter().map(flags).collect();
        let message = format!(
            "give {}, directly or in a table's column",
            choices.join(", or ")
        );
        Diagnostic::usage("missing-input", message)
            .about(all.first().map_or("", |first| first.flag))
    }

    /// Rejects a case that has parameters from both of these mutually exclusive sets.
    pub(crate) fn either(
        &self,
        one: &[&Parameter],
        other: &[&Parameter],
    ) -> Result<(), Diagnostic> {
        let one = one.iter().find(|parameter| self.has(parameter));
        let other = other.iter().find(|parameter| self.has(parameter));
        let Some((one, other)) = one.zip(other) else {
            return Ok(());
        };

        let message = format!(
            "both {} and {} are given; give only one of them",
            one.flag, other.flag
        );
        // A conflict that involves a cell may affect only this row, so it is no usage error.
        let error = match (self.input(one), self.input(other)) {
            (Input::Flag(_), Input::Flag(_)) => Diagnostic::usage("conflicting-inputs", message),
            _ => Diagnostic::error("conflicting-inputs", message),
        };
        Err(error.about(other.flag))
    }

    /// Sets a parameter's input, unless the user gave a value.
    pub(crate) fn supply(&mut self, parameter: &Parameter, input: Input) {
        if let Some(index) = self.index_of(parameter)
            && self.inputs[index].given().is_none()
        {
            self.inputs[index] = input;
        }
    }

    /// Sets a parameter's input, overriding any value that the user gave.
    pub(crate) fn replace(&mut self, parameter: &Parameter, input: Input) {
        if let Some(index) = self.index_of(parameter) {
            self.inputs[index] = input;
        }
    }

    /// Records the value that was used for a parameter that the user did not give.
    pub(crate) fn derive(&mut self, parameter: &Parameter, value: impl Quantity) {
        self.derive_value(parameter, Value::Number(value.in_workshop_unit()));
    }

    pub(crate) fn derive_value(&mut self, parameter: &Parameter, value: Value) {
        self.supply(parameter, Input::Derived(value));
    }

    /// As [`Case::derive`], for a value that human-readable output marks as assumed.
    pub(crate) fn estimate(&mut self, parameter: &Parameter, value: impl Quantity) {
        self.supply(parameter, Input::Estimated(value.in_workshop_unit()));
    }

    /// Marks the given parameters among these as used, so that they raise no `inputs-ignored`
    /// warning.
    pub(crate) fn keep(&mut self, parameters: &[&Parameter]) {
        for parameter in parameters {
            if self.has(parameter) {
                self.read(parameter);
            }
        }
    }

    /// Marks parameters that the chosen model ignores. Their cells may be blank.
    pub(crate) fn ignore(&mut self, flags: &[&str]) {
        if flags.is_empty() {
            return;
        }
        for (index, parameter) in self.schema.parameters.iter().enumerate() {
            if flags.contains(&parameter.flag) {
                self.ignored |= 1 << index;
                if matches!(self.inputs[index], Input::BlankUnderValue) {
                    self.inputs[index] = Input::Blank;
                }
            }
        }
    }

    pub(crate) fn set<Q: Quantity>(&mut self, outcome: &Outcome, value: Q) {
        debug_assert_eq!(outcome.dimension, Q::DIMENSION, "{}", outcome.stem);
        self.set_cell(outcome, Cell::Number(value.in_workshop_unit()));
    }

    pub(crate) fn set_some<Q: Quantity>(&mut self, outcome: &Outcome, value: Option<Q>) {
        if let Some(value) = value {
            self.set(outcome, value);
        }
    }

    pub(crate) fn set_cell(&mut self, outcome: &Outcome, cell: Cell) {
        // The search compares pointers first, from just after the last result that was set, and
        // falls back on comparing names.
        let (before, after) = self.schema.outcomes.split_at(self.next_result);
        let is_copy = |known: &Outcome| known.is_copy_of(outcome);
        let index = (after
            .iter()
            .position(is_copy)
            .map(|index| before.len() + index))
        .or_else(|| before.iter().position(is_copy))
        .or_else(|| self.schema.index_of(outcome));
        debug_assert!(index.is_some(), "{} is not declared", outcome.stem);

        if let Some(index) = index {
            self.results[index] = cell;
            self.next_result = index + 1;
        }
    }

    pub(crate) fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(warning);
    }

    /// Adds a model's warnings to the case.
    pub(crate) fn warn_all<'w, W: Coded + 'w>(
        &mut self,
        warnings: impl IntoIterator<Item = &'w W>,
    ) {
        let warnings = warnings
            .into_iter()
            .map(|warning| Diagnostic::of(Severity::Warning, warning));
        self.warnings.extend(warnings);
    }

    /// Each parameter with its cell for the record. A default appears only if it was used.
    pub(crate) fn input_cells(&self) -> impl Iterator<Item = (&'static Parameter, Cell, Origin)> {
        self.schema
            .parameters
            .iter()
            .enumerate()
            .map(|(index, parameter)| {
                let default = parameter.default.filter(|_| self.is_used(index));
                let (cell, origin) = match (&self.inputs[index], default) {
                    (Input::Flag(value) | Input::Cell(value), _) => (value.cell(), Origin::User),
                    (Input::Label(text), _) => (Cell::Text(text.to_string().into()), Origin::User),
                    (Input::Derived(value), _) => (value.cell(), Origin::WorkedOut),
                    (Input::Estimated(number), _) => (Cell::Assumed(*number), Origin::WorkedOut),
                    (Input::BlankUnderValue, _) | (_, None) => (Cell::Empty, Origin::User),
                    (_, Some(DefaultValue::Number(number))) => {
                        (Cell::Assumed(number), Origin::Default)
                    }
                    (_, Some(DefaultValue::Word(word))) => {
                        (Cell::Text(word.into()), Origin::Default)
                    }
                };
                (*parameter, cell, origin)
            })
    }
}

/// The error for a search range, `low..high`, given for a parameter that cannot take one.
fn range_not_allowed(parameter: &Parameter) -> Diagnostic {
    let message = format!(
        "{} cannot be a search range: low..high applies only to the speed, feed and depths of \
         `optimise` and the speed of `chatter`; for a sweep, write start:end:step",
        parameter.flag
    );
    Diagnostic::usage("not-free", message).about(parameter.flag)
}
