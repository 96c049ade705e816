//! How a job becomes a case.

use std::sync::Once;

use shearplane_tables::{NumberError, NumberStyle};
use shearplane_units::{Dimension, ParseError, Quantity, Unit};

use super::assumed;
use super::binding::{Binding, Bound};
use super::choices::{Choices, list};
use super::conversion::{feed_from_speed, feed_speed, settle_feed_speeds};
use super::file::OpenTable;
use super::free::number_or_range;
use super::jobs::{Job, Jobs, Line};
use super::labels;
use super::names::Names;
use super::options::{FILL_DOWN, read_options};
use super::request::Request;
use super::runs::read_word;
use super::saved;
use super::share::{is_share, settle_shares, share};
use super::sweep::Sweep;
use super::vocabulary::Conversion;
use crate::case::{Case, Input};
use crate::declaration::{Kind, Outcome, Schema};
use crate::diagnostic::{Diagnostic, Listener, Severity};
use crate::value::Value;

/// What a cell holds where nothing was measured.
const NOT_MEASURED: &[&str] = &["", "-", "–", "—"];

/// The flags and the meaning of the table's columns.
pub(crate) struct Source<'a> {
    pub(crate) schema: Schema,
    pub(crate) sweep: Sweep,
    pub(crate) binding: Binding,
    pub(crate) numbers: NumberStyle,
    /// The table's name, for messages.
    pub(crate) table: Option<String>,
    fill_down: bool,
    names: Names<'a>,
    listener: Listener<'a>,
    /// For each parameter, the note that its cells pass through.
    label_notes: Vec<Once>,
}

impl<'a> Source<'a> {
    /// Reads the flags and the table's header.
    pub(crate) fn open(schema: Schema, request: Request<'a>) -> Result<(Self, Jobs), Diagnostic> {
        let table = request
            .inputs
            .table()
            .map(|path| OpenTable::read(path, &[&schema], request));
        Self::with_table(schema, request, table.transpose()?)
    }

    pub(crate) fn with_table(
        schema: Schema,
        request: Request<'a>,
        table: Option<OpenTable>,
    ) -> Result<(Self, Jobs), Diagnostic> {
        read_options(request.inputs)?;
        let names = Names::new(request, table.as_ref().map(|open| open.path.clone()));
        let mut sweep = Sweep::read(&schema.parameters, request.inputs, &names)?;
        let mut binding = match &table {
            Some(table) => table.bind(&schema, request.inputs)?,
            None if schema.names_files() || schema.takes_files() => Binding::default(),
            None => {
                Choices::read(request.inputs)?.refuse_without_file()?;
                Binding::default()
            }
        };
        if let Some(refusal) = binding.refusal.take() {
            return Err(refusal);
        }
        binding.notes.drain(..).for_each(request.listener);
        let flag_of = |bound: &Bound| schema.parameters[bound.place].flag;
        for saved in saved::read(&schema.parameters, request)? {
            let mut columns = binding.parameters.iter().map(flag_of);
            if !columns.any(|flag| saved::is_alternative(flag, &saved.flag)) {
                sweep.add_saved(&schema.parameters, &saved, &names)?;
            }
        }

        let has_file_column = (binding.parameters.iter())
            .any(|bound| schema.parameters[bound.place].reader.is_some());
        if schema.takes_files() && !has_file_column {
            let mut found = names
                .names_found
                .lock()
                .map_or_else(|_| Vec::new(), |found| found.clone());
            found.extend(table.iter().flat_map(OpenTable::names_found));
            Choices::read(request.inputs)?
                .refuse_unless_found(&found, table.as_ref().map(OpenTable::headings))?;
        }

        let mut source = Self {
            listener: request.listener,
            label_notes: schema.parameters.iter().map(|_| Once::new()).collect(),
            schema,
            sweep,
            binding,
            numbers: table
                .as_ref()
                .map(|open| open.table.numbers())
                .unwrap_or_default(),
            table: table.as_ref().map(|open| open.name.clone()),
            fill_down: request.inputs.is_on(&FILL_DOWN)?,
            names,
        };
        source.drop_overridden_columns(request);
        source.warnings().cloned().for_each(request.listener);

        let columns = source.binding.parameters.iter().map(|bound| bound.column);
        let jobs = Jobs::new(table, columns, source.sweep.count);
        Ok((source, jobs))
    }

    fn drop_overridden_columns(&mut self, request: Request<'_>) {
        let is_overridden = |bound: &mut Bound| {
            !self.sweep.is_saved(bound.place)
                && self.sweep.places().any(|(place, _)| place == bound.place)
        };
        for bound in self.binding.parameters.extract_if(.., is_overridden) {
            let parameter = self.schema.parameters[bound.place];
            let note = format!(
                "--{} overrides the table's {} column",
                parameter.flag,
                parameter.column().name
            );
            (request.listener)(Diagnostic::note("column-overridden", note).about(parameter.flag));
        }
    }

    /// Warnings about the flags and the header, which hold for every case.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.sweep.warnings.iter().chain(&self.binding.warnings)
    }

    /// Adds the columns that were not read to an error about a missing parameter.
    pub(crate) fn with_ignored_columns(&self, error: Diagnostic) -> Diagnostic {
        let passed = self.binding.passed.iter();
        let unread = passed.filter(|(column, _)| self.binding.accounts[*column].role.is_empty());
        let ignored = list(unread.map(|(_, heading)| heading.as_str()));
        if error.code != "missing-input" || ignored.is_empty() {
            return error;
        }
        error.and(&format!(
            "; these columns were ignored: {ignored}; --column NAME=ROLE gives one a role"
        ))
    }

    /// Where a job came from, to start a message with.
    pub(crate) fn origin_of(&self, job: &Job) -> String {
        let case = if self.sweep.count > 1 {
            format!("case {}: ", job.number)
        } else {
            String::new()
        };
        let Some((table, line)) = self.table.as_ref().zip(job.line.as_ref()) else {
            return case;
        };

        let row = (job.number - 1) / self.sweep.count + 1;
        format!("{table}, row {row} (line {}): {case}", line.row.line())
    }

    /// The job's case, with every input that could be read, and the first that could not.
    pub(crate) fn case(&self, job: &Job) -> (Case<'_>, Result<(), Diagnostic>) {
        let mut inputs = vec![Input::Absent; self.schema.parameters.len()];
        let swept = self
            .sweep
            .apply(&self.schema.parameters, job.combination, &mut inputs);
        let mut warnings = self.warnings().cloned().collect();
        let read = job.line.as_ref().map_or(Ok(()), |line| {
            self.read_row(line, &mut inputs, &mut warnings)
        });

        let read = swept
            .and(read)
            .and(settle_feed_speeds(&self.schema, &mut inputs))
            .and(settle_shares(&self.schema, &mut inputs));

        let mut case = Case::new(&self.schema, inputs);
        case.warnings = warnings;
        (case, read)
    }

    fn read_row(
        &self,
        line: &Line,
        inputs: &mut [Input],
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let note = line.row.note();
        warnings.extend(note.map(|note| Diagnostic::warning("stray-byte", note)));
        if let Some(fault) = line.row.fault() {
            return Err(Diagnostic::error("bad-row", fault));
        }

        let mut first_fault = None;
        for bound in &self.binding.parameters {
            let is_blank = |column| line.row.cell(column).is_empty();
            if (bound.stands_in_for).is_some_and(|first| !is_blank(first) || is_blank(bound.column))
            {
                continue;
            }
            match self.read_cell(line, bound, warnings) {
                // Only a saved input can stand where a column does, and a blank cell leaves it.
                Ok(Input::Blank | Input::BlankUnderValue)
                    if matches!(inputs[bound.place], Input::Flag(_)) => {}
                Ok(input) => inputs[bound.place] = input,
                Err(cause) => {
                    let flag = self.schema.parameters[bound.place].flag;
                    first_fault.get_or_insert(cause.about(flag).at(flag));
                }
            }
        }
        for bound in &self.binding.parameters {
            if bound.conversion == Some(Conversion::FeedPerMinute)
                && let Err(cause) = feed_from_speed(&self.schema, bound.place, inputs)
            {
                first_fault.get_or_insert(cause);
            }
        }
        first_fault.map_or(Ok(()), Err)
    }

    fn read_cell(
        &self,
        line: &Line,
        bound: &Bound,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Input, Diagnostic> {
        let parameter = self.schema.parameters[bound.place];
        let assumed = self.binding.assumed.map(|column| line.row.cell(column));
        let above = line
            .above
            .iter()
            .find(|(column, _)| *column == bound.column);
        let text = match above {
            Some((_, text)) if self.fill_down => text,
            // A record leaves blank what its case did not use.
            Some(_) if assumed.is_none() => return Ok(Input::BlankUnderValue),
            _ => line.row.cell(bound.column),
        };

        let value = match parameter.kind {
            _ if text.is_empty() => return Ok(Input::Blank),
            _ if parameter.void_words.contains(&text) => {
                return Ok(Input::Absent);
            }
            Kind::Quantity(_) if bound.lacks_scale => {
                self.hardness_with_scale(bound, text).map(Value::Number)
            }
            Kind::Quantity(_) if bound.conversion == Some(Conversion::LeadAngle) => self
                .number(bound, text)
                .map(|lead| Value::Number(90.0 - lead)),
            Kind::Quantity(_) if bound.conversion == Some(Conversion::ShareOfDiameter) => {
                number_or_range(text, |text| self.number(bound, text)).map(share)
            }
            Kind::Quantity(_) if is_share(parameter, text) => {
                let ratio = Unit::workshop(Dimension::Ratio);
                number_or_range(text, |text| Ok(self.numbers.parse(text, ratio)?)).map(share)
            }
            Kind::Quantity(_) => {
                number_or_range(text, |text| self.number(bound, text)).or_else(|cause| {
                    let plain = self.numbers.plain(text);
                    plain
                        .and_then(|text| feed_speed(parameter, &text))
                        .ok_or(cause)
                })
            }
            Kind::Choice(words) if parameter.takes_labels => {
                let word = labels::choice_within(words, text).unwrap_or(text);
                read_word(parameter, word, &self.names)
            }
            _ => read_word(parameter, text, &self.names),
        };
        let value = match value {
            Err(cause) if parameter.takes_labels && !labels::is_bad_number(&cause) => {
                let takes_codes = matches!(parameter.kind, Kind::Insert | Kind::Holder);
                if takes_codes && !labels::resembles_code(text) {
                    self.label_notes[bound.place]
                        .call_once(|| (self.listener)(labels::no_code(parameter)));
                } else {
                    warnings.push(labels::not_read(parameter, &cause));
                }
                return Ok(Input::Label(text.into()));
            }
            value => value?,
        };

        let was_assumed =
            assumed.is_some_and(|list| assumed::is_untouched(list, parameter, &value));
        Ok(if was_assumed {
            Input::Blank
        } else {
            Input::Cell(value)
        })
    }

    fn hardness_with_scale(&self, bound: &Bound, text: &str) -> Result<f64, Diagnostic> {
        let vickers = self.number(bound, text)?;
        if !text.contains(char::is_alphabetic) {
            return Err(ParseError::NoScale(text.to_owned()).into());
        }
        Ok(vickers)
    }

    fn number(&self, bound: &Bound, text: &str) -> Result<f64, Diagnostic> {
        self.numbers
            .parse(text, bound.unit)
            .map_err(|error| match error {
                NumberError::Ambiguous(_) => {
                    Diagnostic::from(error).and("; pass --decimal comma or --decimal point")
                }
                _ => error.into(),
            })
    }

    /// The job's measurement in this column; `None` if the cell is blank.
    pub(crate) fn measurement(&self, job: &Job, bound: &Bound) -> Result<Option<f64>, Diagnostic> {
        let row = job
            .line
            .as_ref()
            .map(|line| &line.row)
            .filter(|row| row.fault().is_none());
        let text = row
            .map(|row| row.cell(bound.column))
            .filter(|text| !NOT_MEASURED.contains(text));

        text.map(|text| self.number(bound, text))
            .transpose()
            .map_err(|cause| {
                let name = format!("measured_{}", self.schema.outcomes[bound.place].stem);
                cause.about(&name).at(format!("{name} is left out"))
            })
    }

    /// The column that holds measurements of this result.
    pub(crate) fn column_measuring(&self, outcome: &Outcome) -> Option<&Bound> {
        let place = self.schema.place_of(outcome)?;
        self.binding
            .measurements
            .iter()
            .find(|bound| bound.place == place)
    }

    /// The job's measurement of this result.
    pub(crate) fn measured<Q: Quantity>(
        &self,
        job: &Job,
        outcome: &Outcome,
    ) -> Result<Option<Q>, Diagnostic> {
        let Some(bound) = self.column_measuring(outcome) else {
            return Ok(None);
        };
        Ok(self.measurement(job, bound)?.map(Q::from_workshop_unit))
    }

    /// As [`Source::measurement`], where a cell that cannot be read only draws a warning.
    pub(crate) fn measurement_or_warning(
        &self,
        job: &Job,
        bound: &Bound,
        case: &mut Case<'_>,
    ) -> Option<f64> {
        self.measurement(job, bound).unwrap_or_else(|mut cause| {
            cause.severity = Severity::Warning;
            case.warn(cause);
            None
        })
    }
}
