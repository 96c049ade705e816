//! Reads the rows of a table of measured cuts, and builds their records.

use std::cmp::Reverse;
use std::path::Path;

use shearplane_tables::Cell;
use shearplane_units::significant;

use super::kind;
use crate::case::Case;
use crate::catalogue::cut_kind::CutKind;
use crate::catalogue::shared::MATERIAL;
use crate::declaration::{Outcome, Schema};
use crate::diagnostic::{Diagnostic, Listener};
use crate::input::{Job, OpenTable, Request, Source};
use crate::layout::Layout;
use crate::operation::Operation;
use crate::record::Record;
use crate::report::{Report, Summary};
use crate::value::WorkMaterial;

const MAX_ROWS: usize = 5000;
/// Most row errors that are reported when a calibration fails.
const MAX_ROW_ERRORS: usize = 20;
/// Number of force components with which the results of a kind of cut start, at most.
const FORCE_COMPONENTS: usize = 3;

pub(super) struct Rows<'a> {
    pub(super) kind: &'static CutKind,
    pub(super) source: Source<'a>,
    pub(super) jobs: Vec<Job>,
}

impl<'a> Rows<'a> {
    pub(super) fn open(request: Request<'a>) -> Result<Self, Diagnostic> {
        let path = request.inputs.paths().next().ok_or_else(|| {
            Diagnostic::usage("missing-input", "give a table of measured cuts").about("table")
        })?;
        let schemas: Vec<Schema> = kind::operations().map(Operation::schema).collect();
        let table = OpenTable::read(path, &Vec::from_iter(&schemas), request)?;
        let kind = kind::of(&table, request.inputs)?;

        let (source, mut jobs) = Source::with_table(kind::schema(kind), request, Some(table))?;
        if let Some((index, _)) = source.sweep.places().find(|(_, count)| *count > 1) {
            let cause = "a flag takes one value here, not a list or a range";
            return Err(Diagnostic::usage("several-cases", cause)
                .about(source.schema.parameters[index].flag)
                .at("calibrate"));
        }

        let of_cut = source
            .not_given()
            .filter(|parameter| parameter.group.describes_cut());
        source.say_unread(&Vec::from_iter(of_cut));

        let jobs = jobs.take(MAX_ROWS + 1)?;
        if jobs.len() > MAX_ROWS {
            let cause = format!("the table is past the limit of {MAX_ROWS} rows for a calibration");
            return Err(Diagnostic::usage("past-limit", cause)
                .about("table")
                .at(path.display()));
        }
        Ok(Self { kind, source, jobs })
    }

    pub(super) fn table_name(&self) -> &str {
        self.source.table.as_deref().unwrap_or("the table")
    }

    /// The description of the data that a material file cites as its source. The table's folder is
    /// left out, because the file may be passed on.
    pub(super) fn origin(&self, cuts: usize) -> String {
        let name = Path::new(self.table_name()).file_name().unwrap_or_default();
        format!("{cuts} cuts in {}", name.to_string_lossy())
    }

    /// Applies `read` to each row, and returns the row's value or its error.
    pub(super) fn read<T>(
        &self,
        mut read: impl FnMut(&mut Case<'_>, &Job) -> Result<T, Diagnostic>,
    ) -> Result<Vec<Result<T, Diagnostic>>, Diagnostic> {
        let row = |job: &Job| {
            let (mut case, parsed) = self.source.case(job);
            parsed.and_then(|()| read(&mut case, job))
        };
        let rows: Vec<_> = self.jobs.iter().map(row).collect();
        match Diagnostic::refusal_of(&rows) {
            Some(error) => Err(self.source.with_ignored_columns(error)),
            None => Ok(rows),
        }
    }

    /// The material that most rows have, which is the one to calibrate. Among equally common ones
    /// it is the first by name, so that the order of the rows does not matter.
    pub(super) fn commonest_material(&self) -> Option<WorkMaterial> {
        let mut counts: Vec<(WorkMaterial, usize)> = Vec::new();
        for job in &self.jobs {
            let (mut case, parsed) = self.source.case(job);
            let Ok(material) = parsed.and_then(|()| case.material(&MATERIAL)) else {
                continue;
            };
            match counts.iter_mut().find(|(known, _)| **known == *material) {
                Some((_, count)) => *count += 1,
                None => counts.push((material, 1)),
            }
        }
        let commonest = counts
            .into_iter()
            .min_by_key(|(material, count)| (Reverse(*count), material.name().to_owned()));
        commonest.map(|(material, _)| material)
    }

    /// Reports the errors of the bad rows, and returns the error that ends a run with too few good
    /// ones.
    pub(super) fn give_up<T>(
        &self,
        read: &[Result<T, Diagnostic>],
        cause: Diagnostic,
        listener: Listener<'_>,
    ) -> Diagnostic {
        let faults = self.jobs.iter().zip(read).filter_map(|(job, row)| {
            Some(
                row.as_ref()
                    .err()?
                    .clone()
                    .after(&self.source.origin_of(job)),
            )
        });
        faults.take(MAX_ROW_ERRORS).for_each(listener);
        cause.at(self.table_name())
    }

    /// Builds the report, with one record a row and these results. `fill` takes a good row's case
    /// and its index among the good rows.
    pub(super) fn report<T>(
        self,
        read: &[Result<T, Diagnostic>],
        model: &'static str,
        outcomes: &[&Outcome],
        mut summary: Summary,
        fill: impl Fn(&mut Case<'_>, usize) -> Result<(), Diagnostic>,
    ) -> Report {
        let Self {
            mut source, jobs, ..
        } = self;
        let own = source
            .schema
            .outcomes
            .iter()
            .zip(outcomes)
            .take(FORCE_COMPONENTS);
        let forces = own.take_while(|(own, outcome)| own.is(outcome)).count();
        source
            .binding
            .measurements
            .retain(|bound| bound.place < forces);
        source.schema = Schema::new(source.schema.parameters, outcomes);
        let mut layout = Layout::new(&source, model, &[]);

        let mut records = Vec::new();
        let mut good_rows = 0;
        for (job, row) in jobs.iter().zip(read) {
            let (mut case, _) = source.case(job);
            case.keep(&source.schema.parameters);
            let solved = case.solve(|case| match row {
                Ok(_) => fill(case, good_rows),
                Err(cause) => Err(cause.clone()),
            });
            good_rows += usize::from(row.is_ok());
            records.push(layout.record(&source, job, case, solved.err()));
        }

        // The layout's own comparisons are dropped, because the summary gives the mean errors and
        // separates the fitted from the leave-one-out ones.
        layout.comparisons.clear();
        summary.notes.extend(assumptions(&records));
        Report {
            summary: Some(summary),
            ..Report::new(layout, records)
        }
    }
}

/// The note that lists what the first good row assumed.
fn assumptions(records: &[Record]) -> Option<Diagnostic> {
    let first = records.iter().find(|record| record.error().is_none())?;
    let assumed: Vec<String> = first
        .values()
        .filter(|(_, cell)| matches!(cell, Cell::Assumed(_)))
        .filter_map(|(column, cell)| {
            Some(format!(
                "{} {}",
                column.name,
                significant(cell.number()?, 4)
            ))
        })
        .collect();
    (!assumed.is_empty())
        .then(|| Diagnostic::note("inputs-assumed", format!("assumed {}", assumed.join(", "))))
}

/// Refuses a row whose material is not the one to calibrate. If none is chosen yet, the row's
/// material is chosen.
pub(super) fn same_material(
    first: &mut Option<WorkMaterial>,
    material: &WorkMaterial,
) -> Result<(), Diagnostic> {
    let first = first.get_or_insert_with(|| material.clone());
    if **first == **material {
        return Ok(());
    }
    let message = format!(
        "material is {}, but this calibration is of {}",
        material.name(),
        first.name()
    );
    Err(Diagnostic::error("several-materials", message).about(MATERIAL.flag))
}
