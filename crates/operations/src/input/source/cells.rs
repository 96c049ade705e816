//! Parses the cells of a row into inputs and measurements.

use shearplane_tables::NumberError;
use shearplane_units::{Dimension, ParseError, Quantity, Unit};

use super::Source;
use crate::case::{Case, Input};
use crate::declaration::{Kind, Outcome};
use crate::diagnostic::{Diagnostic, INPUT, Severity};
use crate::input::binding::Bound;
use crate::input::conversion::{feed_from_speed, feed_speed};
use crate::input::free::number_or_range;
use crate::input::jobs::{Job, Line};
use crate::input::runs::read_word;
use crate::input::share::{is_share, share};
use crate::input::vocabulary::Conversion;
use crate::input::{assumed, labels, unit_columns};
use crate::value::Value;

/// Cell contents that mean that nothing was measured.
const NOT_MEASURED: &[&str] = &["", "-", "–", "—"];

impl Source<'_> {
    /// Reads every parameter cell of a row into `inputs`, and returns the first error.
    pub(super) fn read_row(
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

        let mut first_error = None;
        for bound in &self.binding.parameters {
            let is_blank = |column| line.row.cell(column).is_empty();
            if (bound.stands_in_for).is_some_and(|first| !is_blank(first) || is_blank(bound.column))
            {
                continue;
            }
            match self.read_cell(line, bound, warnings) {
                // A flag removes its column, so this value is from a setup file or a tool library.
                // A blank cell leaves it in force.
                Ok(Input::Blank | Input::BlankUnderValue)
                    if matches!(inputs[bound.place], Input::Flag(_)) => {}
                Ok(input) => inputs[bound.place] = input,
                Err(cause) => {
                    let flag = self.schema.parameters[bound.place].flag;
                    first_error.get_or_insert(cause.about(flag).at(flag));
                }
            }
        }
        for bound in &self.binding.parameters {
            if bound.conversion == Some(Conversion::FeedPerMinute)
                && let Err(cause) = feed_from_speed(&self.schema, bound.place, inputs)
            {
                first_error.get_or_insert(cause);
            }
        }
        first_error.map_or(Ok(()), Err)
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
            // In earlier output, a blank means that the case did not use the input, and never "as
            // above".
            Some(_) if assumed.is_none() => return Ok(Input::BlankUnderValue),
            _ => line.row.cell(bound.column),
        };

        let bound = &self.with_row_unit(bound, line, text)?;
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
                number_or_range(text, |text| Ok(bound.numbers.parse(text, ratio)?)).map(share)
            }
            Kind::Quantity(_) => {
                number_or_range(text, |text| self.number(bound, text)).or_else(|cause| {
                    let plain = bound.numbers.plain(text);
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

        // A value that an earlier run assumed, and that the user has not edited, is not an input.
        let was_assumed =
            assumed.is_some_and(|list| assumed::is_untouched(list, parameter, &value));
        Ok(if was_assumed {
            Input::Blank
        } else {
            Input::Cell(value)
        })
    }

    /// The column's binding with the unit that this row's unit column gives, if the cell is a bare
    /// number.
    fn with_row_unit(&self, bound: &Bound, line: &Line, text: &str) -> Result<Bound, Diagnostic> {
        let is_bare = text.ends_with(|last: char| last.is_ascii_digit() || last == '.');
        let Some((column, is_own)) = bound.unit_column.filter(|_| is_bare) else {
            return Ok(*bound);
        };
        let above = line
            .above
            .iter()
            .find(|(blank, _)| *blank == column && self.fill_down);
        let cell = above.map_or(line.row.cell(column), |(_, text)| text);
        Ok(Bound {
            unit: unit_columns::unit_in_row(cell, bound.unit, is_own)?,
            ..*bound
        })
    }

    /// Parses a hardness cell, which must name its scale, into a Vickers hardness.
    fn hardness_with_scale(&self, bound: &Bound, text: &str) -> Result<f64, Diagnostic> {
        let vickers = self.number(bound, text)?;
        if !text.contains(char::is_alphabetic) {
            return Err(ParseError::NoScale(text.to_owned()).into());
        }
        Ok(vickers)
    }

    fn number(&self, bound: &Bound, text: &str) -> Result<f64, Diagnostic> {
        bound
            .numbers
            .parse(text, bound.unit)
            .map_err(|error| match error {
                NumberError::Ambiguous(_) => {
                    Diagnostic::from(error).and(&format!("; set {INPUT}decimal to comma or point"))
                }
                _ => error.into(),
            })
    }

    /// The job's measurement in this column; `None` if the cell is blank.
    pub(crate) fn measurement(&self, job: &Job, bound: &Bound) -> Result<Option<f64>, Diagnostic> {
        let line = job.line.as_ref().filter(|line| line.row.fault().is_none());
        let cell = line.map(|line| (line, line.row.cell(bound.column)));
        (cell.filter(|(_, text)| !NOT_MEASURED.contains(text)))
            .map(|(line, text)| self.number(&self.with_row_unit(bound, line, text)?, text))
            .transpose()
            .map_err(|cause| {
                let name = format!("measured_{}", self.schema.outcomes[bound.place].stem);
                cause.about(&name).at(format!("{name} is left out"))
            })
    }

    /// The column that holds measurements of this result.
    pub(crate) fn column_measuring(&self, outcome: &Outcome) -> Option<&Bound> {
        let index = self.schema.index_of(outcome)?;
        self.binding
            .measurements
            .iter()
            .find(|bound| bound.place == index)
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

    /// As [`Source::measurement`], but an unreadable cell only adds a warning to the case.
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
