//! The stream of cases: each row of the table, with each combination of the flags.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use clap::ArgMatches;
use shearplane_tables::{Header, NumberError, NumberStyle, Row, Table};

use super::binding::{Bound, Vocabulary};
use super::sweep::MOST_CASES;
use super::{Binding, Sweep, values};
use crate::arguments;
use crate::case::{Case, Input};
use crate::command::Schema;
use crate::commands::TRACE_MODELS;
use crate::failure::{CaseError, Failure, say};
use crate::parameter::{Kind, Value};

const LARGEST_TABLE: u64 = 2 << 30;
/// So many rows are counted before a sweep over a table starts, to refuse it at once if it is too large.
const MOST_ROWS_AHEAD: usize = 100_000;

/// A row, with what its blank parameter cells could take from the rows above.
pub(crate) struct Line {
    pub(crate) row: Row,
    /// The column of each such cell, and the text above it.
    above: Vec<(usize, String)>,
}

/// One case, not yet read. Reading it needs no other case, so any thread can.
#[derive(Clone)]
pub(crate) struct Job {
    /// Its number in the run, from 1.
    pub(crate) number: usize,
    pub(crate) line: Option<Arc<Line>>,
    combination: usize,
}

/// How jobs become cases.
pub(crate) struct Source {
    pub(crate) schema: Schema,
    pub(crate) sweep: Sweep,
    pub(crate) binding: Binding,
    pub(crate) numbers: NumberStyle,
    /// The table's name, for messages.
    pub(crate) table: Option<String>,
    fill_down: bool,
}

/// The jobs, in input order.
pub(crate) struct Cases {
    table: Option<(Table<'static>, String)>,
    /// Each parameter column, and its last value.
    above: Vec<(usize, String)>,
    combinations: usize,
    line: Option<Arc<Line>>,
    done: usize,
}

/// Opens a file that the user named; `-` is standard input. Returns its name for messages too.
pub(crate) fn open(path: &Path, largest: u64) -> Result<(Box<dyn Read + Send>, String), Failure> {
    if path == Path::new("-") {
        return Ok((Box::new(io::stdin()), "standard input".to_owned()));
    }
    let name = path.display().to_string();
    let file = File::open(path).map_err(|error| Failure::at(&name, error))?;
    if file.metadata().is_ok_and(|about| about.len() > largest) {
        return Err(Failure::at(
            name,
            format!("the file is past the limit of {} GB", largest >> 30),
        ));
    }
    Ok((Box::new(file), name))
}

impl Source {
    /// Reads the flags and the table's header.
    pub(crate) fn open(
        schema: Schema,
        matches: &ArgMatches,
        table: Option<&Path>,
    ) -> Result<(Self, Cases), Failure> {
        let table = table
            .map(|path| Self::read_table(&[&schema], matches, path))
            .transpose()?;
        Self::with_table(schema, matches, table)
    }

    /// Opens a table that may be meant for any of these commands.
    pub(crate) fn read_table(
        schemas: &[&Schema],
        matches: &ArgMatches,
        path: &Path,
    ) -> Result<(Table<'static>, String), Failure> {
        let (file, name) = open(path, LARGEST_TABLE)?;
        let vocabularies: Vec<_> = schemas
            .iter()
            .map(|schema| Vocabulary::new(schema))
            .collect();
        let knows = |header: &Header| {
            vocabularies
                .iter()
                .any(|vocabulary| vocabulary.knows(header))
        };
        let table = Table::read(file, arguments::read_options(matches), &knows)
            .map_err(|error| Failure::at(&name, error))?;
        table
            .notes()
            .iter()
            .for_each(|note| say("note", format!("{name}: {note}")));
        Ok((table, name))
    }

    pub(crate) fn with_table(
        schema: Schema,
        matches: &ArgMatches,
        table: Option<(Table<'static>, String)>,
    ) -> Result<(Self, Cases), Failure> {
        let sweep = Sweep::read(&schema.parameters, matches)?;
        let mut binding = match &table {
            Some((table, name)) => {
                let mut binding = Vocabulary::new(&schema)
                    .bind(table.headers())
                    .map_err(|cause| Failure::at(name, cause))?;
                binding
                    .passed
                    .retain(|(column, heading)| !heading.is_empty() || table.has_values(*column));
                binding
            }
            None => Binding::default(),
        };
        binding.parameters.retain(|bound| {
            let overridden = sweep.places().any(|(place, _)| place == bound.place);
            if overridden {
                let parameter = schema.parameters[bound.place];
                say(
                    "note",
                    format!(
                        "--{} overrides the table's {} column",
                        parameter.flag,
                        parameter.column().name
                    ),
                );
            }
            !overridden
        });
        let source = Self {
            numbers: table
                .as_ref()
                .map(|(table, _)| table.numbers())
                .unwrap_or_default(),
            table: table.as_ref().map(|(_, name)| name.clone()),
            fill_down: matches
                .try_get_one("fill-down")
                .is_ok_and(|given| given == Some(&true)),
            schema,
            sweep,
            binding,
        };
        source
            .warnings()
            .for_each(|warning| say("warning", warning));
        let above = source
            .binding
            .parameters
            .iter()
            .map(|bound| (bound.column, String::new()))
            .collect();
        let cases = Cases {
            table,
            above,
            combinations: source.sweep.count,
            line: None,
            done: 0,
        };
        Ok((source, cases))
    }

    /// Warnings about the flags and the header, which hold for every case.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = &String> {
        self.sweep.warnings.iter().chain(&self.binding.warnings)
    }

    /// Where a job came from, to start a message with.
    pub(crate) fn place_of(&self, job: &Job) -> String {
        let case = if self.sweep.count > 1 {
            format!("case {}: ", job.number)
        } else {
            String::new()
        };
        match (&self.table, &job.line) {
            (Some(table), Some(line)) => format!(
                "{table}, row {} (line {}): {case}",
                (job.number - 1) / self.sweep.count + 1,
                line.row.line()
            ),
            _ => case,
        }
    }

    fn number(&self, bound: &Bound, text: &str) -> Result<f64, String> {
        self.numbers
            .parse(text, bound.unit)
            .map_err(|error| match error {
                NumberError::Ambiguous(_) => {
                    format!("{error}; pass --decimal comma or --decimal point")
                }
                _ => error.to_string(),
            })
    }

    /// The job's case, with every input that could be read, and the first that could not.
    pub(crate) fn case(&self, job: &Job) -> (Case<'_>, Result<(), CaseError>) {
        let mut inputs = vec![Input::Absent; self.schema.parameters.len()];
        self.sweep.apply(job.combination, &mut inputs);
        let mut fault = job
            .line
            .as_ref()
            .and_then(|line| line.row.fault())
            .map(str::to_owned);
        if let Some(line) = job.line.as_ref().filter(|_| fault.is_none()) {
            for bound in &self.binding.parameters {
                let parameter = self.schema.parameters[bound.place];
                let above = line
                    .above
                    .iter()
                    .find(|(column, _)| *column == bound.column);
                let text = above
                    .filter(|_| self.fill_down)
                    .map_or(line.row.cell(bound.column), |(_, text)| text);
                let input = match parameter.kind {
                    _ if text.is_empty() => Ok(if above.is_some() {
                        Input::BlankUnderValue
                    } else {
                        Input::Blank
                    }),
                    // The output of `trace` names its own method, which is no choice of a model.
                    _ if parameter.flag == "model" && TRACE_MODELS.contains(&text) => {
                        Ok(Input::Absent)
                    }
                    Kind::Quantity(_) => self
                        .number(bound, text)
                        .map(|number| Input::Cell(Value::Number(number))),
                    kind => values::word(kind, text).map(Input::Cell),
                };
                match input {
                    Ok(input) => inputs[bound.place] = input,
                    Err(cause) => fault = fault.or(Some(format!("{}: {cause}", parameter.flag))),
                }
            }
        }
        let mut case = Case::new(&self.schema, inputs);
        case.warnings.extend(self.warnings().cloned());
        (
            case,
            fault.map_or(Ok(()), |fault| Err(CaseError::Values(fault))),
        )
    }

    /// The job's measurement in this column; `None` if the cell is blank.
    pub(crate) fn measurement(&self, job: &Job, bound: &Bound) -> Option<Result<f64, String>> {
        let row = job
            .line
            .as_ref()
            .map(|line| &line.row)
            .filter(|row| row.fault().is_none())?;
        let text =
            Some(row.cell(bound.column)).filter(|text| !["", "-", "–", "—"].contains(text))?;
        let stem = self.schema.outcomes[bound.place].stem;
        Some(
            self.number(bound, text)
                .map_err(|cause| format!("measured_{stem} is left out: {cause}")),
        )
    }
}

impl Cases {
    /// How many there are, where that is known before reading.
    pub(crate) fn count(&self) -> Option<usize> {
        self.table.is_none().then_some(self.combinations)
    }

    /// Up to `most` more jobs; none at the end.
    pub(crate) fn batch(&mut self, most: usize) -> Result<Vec<Job>, Failure> {
        let mut jobs = Vec::new();
        while jobs.len() < most {
            let combination = self.done % self.combinations;
            if combination == 0 && !self.next_line()? {
                break;
            }
            self.done += 1;
            jobs.push(Job {
                number: self.done,
                line: self.line.clone(),
                combination,
            });
        }
        Ok(jobs)
    }

    fn next_line(&mut self) -> Result<bool, Failure> {
        let Some((table, name)) = &mut self.table else {
            return Ok(self.done == 0);
        };
        if self.done == 0 || self.done + self.combinations > MOST_CASES {
            let ahead = (MOST_CASES / self.combinations + 1).min(MOST_ROWS_AHEAD);
            let rows = self.done / self.combinations
                + table.read_ahead(if self.combinations > 1 { ahead } else { 1 });
            if rows * self.combinations > MOST_CASES {
                let cause = format!(
                    "{rows} or more rows, each with {} combinations of the flags, are past the limit of {MOST_CASES} cases",
                    self.combinations
                );
                return Err(Failure::at(name, cause));
            }
        }
        let Some(row) = table
            .next()
            .transpose()
            .map_err(|error| Failure::at(&name, error))?
        else {
            return if self.done == 0 {
                Err(Failure::at(name, "there is no row under the header"))
            } else {
                Ok(false)
            };
        };
        let mut above = Vec::new();
        for (column, last) in self.above.iter_mut().filter(|_| row.fault().is_none()) {
            match row.cell(*column) {
                "" if last.is_empty() => {}
                "" => above.push((*column, last.clone())),
                text => text.clone_into(last),
            }
        }
        self.line = Some(Arc::new(Line { row, above }));
        Ok(true)
    }
}
