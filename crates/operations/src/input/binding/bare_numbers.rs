//! Determines the unit of a column whose heading states none.

use shearplane_tables::{Column, Table, UnitSystem, shortened};
use shearplane_units::{Dimension, Unit};

use super::Binding;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::choices::list;
use crate::input::claims::Claim;
use crate::input::unit_columns::{self, Scope};
use crate::input::vocabulary::{Conversion, UnitSource};
use crate::inputs::Inputs;

/// The role of a column that gives the unit of others.
pub(super) const UNIT_ROLE: &str = "unit";
const INCH_UNITS: &[&str] = &["in", "thou", "sfm", "ipm", "ft/s"];

fn is_inch_unit(unit: Unit) -> bool {
    INCH_UNITS
        .iter()
        .any(|symbol| Unit::find(symbol) == Some(unit))
}

impl Binding {
    /// Links each column that has no unit to the column that gives its unit row by row, and removes
    /// its claim from `read`.
    pub(super) fn apply_unit_columns(&mut self, table: &Table<'_>, read: &mut Vec<&Claim<'_>>) {
        let mut found = unit_columns::find(table);
        found.retain(|(column, _)| self.accounts[*column].role_origin.is_empty());
        // A unit column for one column takes precedence over one for the whole row.
        found.sort_by_key(|(_, scope)| matches!(scope, Scope::Row));
        for (column, scope) in found {
            let is_in_scope = |claim: &mut &Claim<'_>| match &scope {
                _ if !claim.is_bare() || claim.reading.meaning.dimension.is_none() => false,
                Scope::Row => unit_columns::inch_counterpart(claim.unit).is_some(),
                Scope::Left => claim.column + 1 == column,
                Scope::Named(name) => {
                    name.key() == claim.header.key() || claim.reading.meaning.read(name).is_some()
                }
            };
            let in_scope: Vec<&Claim<'_>> = read.extract_if(.., is_in_scope).collect();
            for bound in self.parameters.iter_mut().chain(&mut self.measurements) {
                if in_scope.iter().any(|claim| claim.column == bound.column) {
                    bound.unit_column = Some((column, !matches!(scope, Scope::Row)));
                    bound.lacks_scale = false;
                    self.accounts[bound.column].unit = format!("as column {} says", column + 1);
                    self.accounts[bound.column].unit_source = Some(UnitSource::Stated);
                }
            }
            if !in_scope.is_empty() {
                self.accounts[column].role = UNIT_ROLE.to_owned();
                self.accounts[column].role_origin = "heading";
                let message = format!(
                    "column `{}` gives the unit of {} in each row",
                    shortened(table.headers()[column].text()),
                    list(in_scope.iter().map(|claim| claim.header.text()))
                );
                self.notes.push(Diagnostic::note("unit-column", message));
            }
        }
    }

    /// Warns of the columns that are read as metric for want of a unit, to a user who reads the
    /// results in inch units.
    fn warn_of_bare_metric(&mut self, bare: &[&Claim<'_>]) {
        let describe = |claim: &&Claim<'_>| {
            let column = Column::quantity("", claim.unit.dimension(), "");
            let heading = shortened(claim.header.text());
            (UnitSystem::Inch.converts(&column)).then(|| format!("`{heading}` in {}", column.unit))
        };
        let columns: Vec<String> = bare.iter().filter_map(describe).collect();
        if !columns.is_empty() {
            let message = format!(
                "columns with no unit are read as metric: {}; if they are in inch units, write \
                 the unit in each heading, as in `width [in]`",
                columns.join(", ")
            );
            (self.warnings).push(Diagnostic::warning("unit-assumed", message));
        }
    }

    /// Checks columns without a unit in a table that uses inch units, where the metric default is
    /// probably not intended. Such a column is an error, or only a warning if it is a speed, a force
    /// or a measurement, or if the table mixes both systems.
    pub(super) fn check_bare_among_inches(
        &mut self,
        read: &[&Claim<'_>],
        table: &Table<'_>,
        inputs: &Inputs,
    ) {
        let is_overridden = |claim: &Claim<'_>| {
            let parameter = claim.reading.meaning.parameter;
            parameter.is_some_and(|parameter| inputs.get(parameter).is_some())
        };
        let bare: Vec<&Claim<'_>> = (read.iter().copied())
            .filter(|claim| claim.has_bare_numbers(table) && !is_overridden(claim))
            .collect();

        let is_inch = |claim: &&Claim<'_>| is_inch_unit(claim.unit);
        let is_inch_cell = |cell: &str| Unit::find(cell).is_some_and(is_inch_unit);
        let inch_unit_column = (self.parameters.iter())
            .filter_map(|bound| Some(bound.unit_column?.0))
            .find(|column| table.top_cells(*column).any(is_inch_cell));
        let inch_claim = read.iter().copied().find(is_inch);
        let Some(inch_column) = inch_claim.map(|claim| claim.column).or(inch_unit_column) else {
            if inputs.is_shown_in_inches {
                self.warn_of_bare_metric(&bare);
            }
            return;
        };
        let has_metric_rows =
            inch_unit_column.is_some_and(|column| !table.top_cells(column).all(is_inch_cell));
        let is_mixed = has_metric_rows
            || read.iter().any(|claim| {
                let is_length = claim.unit.dimension() == Dimension::Length;
                is_length
                    && !claim.is_bare()
                    && !is_inch(claim)
                    && claim.reading.unit_source != UnitSource::Chosen
            });

        for claim in bare {
            let meaning = claim.reading.meaning;
            let (imperial, metric) = match (claim.unit.dimension(), claim.reading.conversion) {
                (_, Some(Conversion::FeedPerMinute)) => ("ipm", "mm/min"),
                (Dimension::Length, _) => ("in", "mm"),
                (Dimension::Speed, _) => ("sfm", "m/min"),
                (Dimension::TableFeed, _) => ("ipm", "mm/min"),
                (Dimension::Force, _) => ("lbf", "N"),
                _ => continue,
            };

            let name = shortened(claim.header.text());
            let flag = meaning.flag();
            let problem = format!(
                "column `{name}` has no unit, and `{}` is not metric",
                shortened(table.headers()[inch_column].text())
            );
            let advice = format!(
                "give its unit in the heading, or set {INPUT}column to \
                 '{name}={flag}[{imperial}]' or '{name}={flag}[{metric}]'"
            );
            if is_mixed
                || matches!(meaning.dimension, Some(Dimension::Speed | Dimension::Force))
                || meaning.parameter.is_none()
            {
                let message = format!("{problem}; it is read in {metric}, unless you {advice}");
                (self.warnings).push(Diagnostic::warning("unit-assumed", message).about(&flag));
            } else {
                self.refuse(
                    Diagnostic::error("unit-missing", format!("{problem}; {advice}")).about(&flag),
                );
            }
        }
    }
}
