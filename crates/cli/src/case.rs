//! One case on its way through a command: its inputs, which of them were used, and its results.

use std::fmt::Display;

use shearplane_materials::Material;
use shearplane_tables::Cell;
use shearplane_units::Quantity;

use crate::command::Schema;
use crate::failure::CaseError;
use crate::parameter::{Outcome, Parameter, Value};

/// Where a parameter's value came from.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Input {
    /// Neither a flag nor a column.
    Absent,
    /// A blank cell with only blanks above it.
    Blank,
    /// A blank cell under a value: it may mean "as above".
    BlankUnderValue,
    Flag(Value),
    Cell(Value),
    /// Worked out from other inputs, or predicted.
    Derived(Value),
    /// Estimated in place of an input.
    Estimated(f64),
}

impl Input {
    fn given(self) -> Option<Value> {
        match self {
            Self::Flag(value) | Self::Cell(value) => Some(value),
            _ => None,
        }
    }
}

pub(crate) struct Case<'a> {
    schema: &'a Schema,
    inputs: Vec<Input>,
    /// A bit for each parameter that the command has read.
    used: u64,
    pub(crate) results: Vec<Cell>,
    pub(crate) warnings: Vec<String>,
    /// The model that was used, if it is not the command's usual one.
    pub(crate) model: Option<&'static str>,
    /// Commands mostly set results in their order, so the search starts here.
    next_result: usize,
}

impl<'a> Case<'a> {
    pub(crate) fn new(schema: &'a Schema, inputs: Vec<Input>) -> Self {
        let results = vec![Cell::Empty; schema.outcomes.len()];
        Self {
            schema,
            inputs,
            used: 0,
            results,
            warnings: Vec::new(),
            model: None,
            next_result: 0,
        }
    }

    fn place(&self, parameter: &Parameter) -> Option<usize> {
        self.schema
            .parameters
            .iter()
            .position(|known| std::ptr::eq(*known, parameter))
    }

    fn input(&self, parameter: &Parameter) -> Input {
        self.place(parameter)
            .map_or(Input::Absent, |place| self.inputs[place])
    }

    fn read(&mut self, parameter: &Parameter) -> Input {
        let Some(place) = self.place(parameter) else {
            return Input::Absent;
        };
        self.used |= 1 << place;
        self.inputs[place]
    }

    /// Whether the user gave it.
    pub(crate) fn has(&self, parameter: &Parameter) -> bool {
        self.input(parameter).given().is_some()
    }

    pub(crate) fn value(&mut self, parameter: &Parameter) -> Result<Value, CaseError> {
        match (self.read(parameter), parameter.default) {
            (Input::Flag(value) | Input::Cell(value) | Input::Derived(value), _) => Ok(value),
            (Input::Estimated(number), _) => Ok(Value::Number(number)),
            (Input::Absent | Input::Blank, Some(default)) => Ok(default),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// The value given, or the default.
    pub(crate) fn get<Q: Quantity>(&mut self, parameter: &Parameter) -> Result<Q, CaseError> {
        debug_assert_eq!(parameter.dimension(), Q::DIMENSION, "{}", parameter.flag);
        match self.value(parameter)? {
            Value::Number(number) => Ok(Q::from_workshop_unit(number)),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// The value, if the user gave one.
    pub(crate) fn optional<Q: Quantity>(&mut self, parameter: &Parameter) -> Option<Q> {
        if matches!(self.input(parameter), Input::BlankUnderValue) {
            self.warn(format!(
                "{} is blank and taken as not given; --fill-down repeats the value above",
                parameter.flag
            ));
        }
        self.has(parameter)
            .then(|| self.get(parameter).ok())
            .flatten()
    }

    pub(crate) fn text(&mut self, parameter: &Parameter) -> Result<&'static str, CaseError> {
        match self.value(parameter)? {
            Value::Text(text) => Ok(text),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    pub(crate) fn material(
        &mut self,
        parameter: &Parameter,
    ) -> Result<&'static Material, CaseError> {
        match self.value(parameter)? {
            Value::Material(material, _) => Ok(material),
            Value::Coefficients(_, file) => Err(CaseError::Usage(format!(
                "{file} holds only milling coefficients, which only `mill` takes"
            ))),
            _ => Err(self.missing(&[&[parameter]])),
        }
    }

    /// The error for a case that needs one of these sets of parameters, and has none of them.
    pub(crate) fn missing(&self, choices: &[&[&Parameter]]) -> CaseError {
        for parameter in choices.concat() {
            let flag = parameter.flag;
            match self.input(parameter) {
                Input::Blank => {
                    return CaseError::Values(format!("{flag} is blank; write its value"));
                }
                Input::BlankUnderValue => {
                    let advice =
                        "write its value, or pass --fill-down if a blank means \"as above\"";
                    return CaseError::Values(format!("{flag} is blank; {advice}"));
                }
                _ => {}
            }
        }
        let flags = |set: &&[&Parameter]| {
            set.iter()
                .map(|parameter| format!("--{}", parameter.flag))
                .collect::<Vec<_>>()
                .join(" with ")
        };
        let choices: Vec<String> = choices.iter().map(flags).collect();
        CaseError::Usage(format!(
            "give {}, as a flag or as a table's column",
            choices.join(", or ")
        ))
    }

    /// Refuses a case that has parameters from both sets.
    pub(crate) fn either(&self, one: &[&Parameter], other: &[&Parameter]) -> Result<(), CaseError> {
        let given = |set: &[&Parameter]| {
            set.iter()
                .find(|parameter| self.has(parameter))
                .map(|parameter| (parameter.flag, self.input(parameter)))
        };
        let (Some((one, first)), Some((other, second))) = (given(one), given(other)) else {
            return Ok(());
        };
        let message = format!("both {one} and {other} are given; give only one of them");
        Err(
            if matches!((first, second), (Input::Flag(_), Input::Flag(_))) {
                CaseError::Usage(message)
            } else {
                CaseError::Values(message)
            },
        )
    }

    fn replace(&mut self, parameter: &Parameter, input: Input) {
        if let Some(place) = self
            .place(parameter)
            .filter(|place| self.inputs[*place].given().is_none())
        {
            self.inputs[place] = input;
        }
    }

    /// Records the value that was used for a parameter that the user did not give.
    pub(crate) fn derive(&mut self, parameter: &Parameter, value: impl Quantity) {
        self.replace(
            parameter,
            Input::Derived(Value::Number(value.in_workshop_unit())),
        );
    }

    pub(crate) fn derive_text(&mut self, parameter: &Parameter, text: &'static str) {
        self.replace(parameter, Input::Derived(Value::Text(text)));
    }

    /// As [`Case::derive`], for a value that the table for people should mark as assumed.
    pub(crate) fn estimate(&mut self, parameter: &Parameter, value: impl Quantity) {
        self.replace(parameter, Input::Estimated(value.in_workshop_unit()));
    }

    /// Counts given parameters as used, so that they draw no warning.
    pub(crate) fn keep(&mut self, parameters: &[&Parameter]) {
        for parameter in parameters {
            if self.has(parameter) {
                self.read(parameter);
            }
        }
    }

    /// Lets these cells be blank under a value, because the chosen model has no use for them.
    pub(crate) fn allow_blank(&mut self, parameters: &[&Parameter]) {
        parameters
            .iter()
            .for_each(|parameter| self.replace(parameter, Input::Blank));
    }

    /// Takes back the reading of parameters that the chosen model has no use for.
    pub(crate) fn ignore(&mut self, parameters: &[&Parameter]) {
        for parameter in parameters {
            self.used &= !self.place(parameter).map_or(0, |place| 1 << place);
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
        let mut places = (self.next_result..self.results.len()).chain(0..self.next_result);
        let place = places.find(|place| std::ptr::eq(self.schema.outcomes[*place], outcome));
        debug_assert!(place.is_some(), "{} is not declared", outcome.stem);
        if let Some(place) = place {
            (self.results[place], self.next_result) = (cell, place + 1);
        }
    }

    pub(crate) fn warn(&mut self, warning: impl Display) {
        self.warnings.push(warning.to_string());
    }

    pub(crate) fn warn_all(&mut self, warnings: impl IntoIterator<Item = impl Display>) {
        warnings.into_iter().for_each(|warning| self.warn(warning));
    }

    /// Runs a command on the case. A failed case keeps no result.
    pub(crate) fn solve(
        &mut self,
        solve: impl FnOnce(&mut Self) -> Result<(), CaseError>,
    ) -> Result<(), CaseError> {
        let solved = solve(self).and_then(|()| {
            let infinite = self
                .results
                .iter()
                .position(|cell| cell.number().is_some_and(|number| !number.is_finite()));
            infinite.map_or(Ok(()), |place| {
                Err(CaseError::Values(format!(
                    "{} has no finite value for these inputs",
                    self.schema.outcomes[place].stem
                )))
            })
        });
        if solved.is_err() {
            self.results.fill(Cell::Empty);
            return solved;
        }
        let unused = self
            .schema
            .parameters
            .iter()
            .zip(&self.inputs)
            .enumerate()
            .filter(|(place, (_, input))| {
                self.used & (1 << place) == 0
                    && input
                        .given()
                        .is_some_and(|value| !matches!(value, Value::Number(0.0)))
            });
        let unused: Vec<&str> = unused.map(|(_, (parameter, _))| parameter.flag).collect();
        if !unused.is_empty() {
            self.warnings
                .push(["given but not used by this model: ", &unused.join(", ")].concat());
        }
        Ok(())
    }

    /// The inputs for the record. A default shows only if it was used.
    pub(crate) fn input_cells(&self) -> impl Iterator<Item = Cell> {
        self.inputs
            .iter()
            .zip(&self.schema.parameters)
            .enumerate()
            .map(|(place, (input, parameter))| {
                let used = self.used & (1 << place) != 0;
                match (*input, parameter.default) {
                    (Input::Flag(value) | Input::Cell(value) | Input::Derived(value), _) => {
                        value.cell()
                    }
                    (Input::Estimated(number), _) => Cell::Assumed(number),
                    (Input::Absent | Input::Blank, Some(Value::Number(number))) if used => {
                        Cell::Assumed(number)
                    }
                    (Input::Absent | Input::Blank, Some(default)) if used => default.cell(),
                    _ => Cell::Empty,
                }
            })
    }
}
