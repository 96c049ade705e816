//! Builds the case of each job from the flags and the table.

mod cells;

use std::collections::BTreeSet;
use std::sync::Once;

use shearplane_tables::NumberStyle;

use super::binding::{Account, Binding, Bound};
use super::choices::{Choices, list};
use super::conversion::convert_feed_speeds;
use super::file::OpenTable;
use super::jobs::{Job, Jobs};
use super::names::Names;
use super::options::{FILL_DOWN, read_options};
use super::request::Request;
use super::saved;
use super::share::convert_shares;
use super::sweep::Sweep;
use super::unread;
use crate::case::{Case, Input};
use crate::declaration::{Parameter, Schema};
use crate::diagnostic::{Diagnostic, INPUT, Listener};

/// The source of a run's cases: the values of the flags, and the roles of the table's columns.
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
    /// For each parameter, a guard that emits the note about its label cells only once.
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

        let all = source
            .binding
            .parameters
            .iter()
            .chain(&source.binding.measurements);
        let unit_columns = all.filter_map(|bound| Some(bound.unit_column?.0));
        let columns = (source.binding.parameters.iter().map(|bound| bound.column))
            .chain(BTreeSet::from_iter(unit_columns));
        let jobs = Jobs::new(table, columns, source.sweep.count);
        Ok((source, jobs))
    }

    /// Unbinds each column whose parameter is also given by a flag, with a note.
    fn drop_overridden_columns(&mut self, request: Request<'_>) {
        let is_overridden = |bound: &mut Bound| {
            !self.sweep.is_saved(bound.place)
                && self.sweep.places().any(|(index, _)| index == bound.place)
        };
        for bound in self.binding.parameters.extract_if(.., is_overridden) {
            let parameter = self.schema.parameters[bound.place];
            let note = format!(
                "{INPUT}{} overrides the table's {} column",
                parameter.flag,
                parameter.column().name
            );
            (request.listener)(Diagnostic::note("column-overridden", note).about(parameter.flag));
        }
    }

    /// The warnings about the flags and the header, which apply to every case.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.sweep.warnings.iter().chain(&self.binding.warnings)
    }

    /// Sends the listener a note that lists the table's unread columns, together with `defaults`,
    /// the parameters that took their default values.
    pub(crate) fn say_unread(&self, defaults: &[&Parameter]) {
        if let Some((note, table)) =
            unread::note(&self.binding.unread, defaults).zip(self.table.as_ref())
        {
            (self.listener)(note.at(table));
        }
    }

    /// The parameters that have a default, and that neither a flag nor a column gives.
    pub(crate) fn not_given(&self) -> impl Iterator<Item = &'static Parameter> {
        let is_given = |index: usize| {
            self.sweep.places().any(|(given, _)| given == index)
                || self
                    .binding
                    .parameters
                    .iter()
                    .any(|bound| bound.place == index)
        };
        let all = self.schema.parameters.iter().copied().enumerate();
        all.filter(move |(index, parameter)| {
            (parameter.default.is_some() || parameter.computed_default.is_some())
                && !is_given(*index)
        })
        .map(|(_, parameter)| parameter)
    }

    /// Extends a `missing-input` error with the columns that may have been meant to give the input.
    pub(crate) fn with_ignored_columns(&self, mut error: Diagnostic) -> Diagnostic {
        let Some(missing) = error
            .parameter
            .clone()
            .filter(|_| error.code == "missing-input")
        else {
            return error;
        };
        // `d` is the symbol of the diameter, but some tables use it for the depth of cut.
        let is_initial = |bound: &&Bound| {
            let heading = &self.binding.accounts[bound.column].name;
            heading.len() == 1 && missing.starts_with(&heading.to_lowercase())
        };
        if let Some(bound) = self.binding.parameters.iter().find(is_initial) {
            let Account { name, role, .. } = &self.binding.accounts[bound.column];
            error = error.and(&format!(
                "; column `{name}` is read as the {role}; to read it as the {missing}, \
                 set {INPUT}column to {name}={missing}"
            ));
        }
        match list(self.binding.unread.iter().map(String::as_str)).as_str() {
            "" => error,
            ignored => error.and(&format!(
                "; these columns were ignored: {ignored}; to read one, \
                 set {INPUT}column to NAME=ROLE"
            )),
        }
    }

    /// The table, row and case number of a job, as a prefix for a message.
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

    /// The job's case with every input that could be read, and the error of the first that could
    /// not.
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
            .and(convert_feed_speeds(&self.schema, &mut inputs))
            .and(convert_shares(&self.schema, &mut inputs));

        let mut case = Case::new(&self.schema, inputs);
        case.warnings = warnings;
        (case, read)
    }
}
