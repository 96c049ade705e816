//! Decides which operation's cuts a table of measurements holds, and which parameters apply.

use crate::catalogue::cut_kind::CutKind;
use crate::catalogue::machine::RETIRED_FROM_CALIBRATE;
use crate::catalogue::shared::CUTTING_FORCE;
use crate::catalogue::{drill, mill, orthogonal, turn};
use crate::declaration::{Group, Parameter, Schema};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::{Inputs, OpenTable};
use crate::operation::Operation;

/// The kinds of cut that can be fitted, in the order of `calibrate`'s help.
static KINDS: &[&CutKind] = &[&turn::CUTS, &orthogonal::CUTS, &mill::CUTS, &drill::CUTS];

/// The operations whose cuts can be fitted.
pub(crate) fn operations() -> impl Iterator<Item = &'static Operation> {
    KINDS.iter().map(|kind| kind.operation)
}

/// The operations whose cuts this table may hold, as far as its measurements show.
pub(crate) fn possible_operations(open: &OpenTable) -> impl Iterator<Item = &'static Operation> {
    possible(open).map(|kind| kind.operation)
}

fn possible(open: &OpenTable) -> impl Iterator<Item = &'static CutKind> {
    let is_identified = |kind: &&CutKind| {
        !open.measures(&CUTTING_FORCE)
            && kind
                .identified_by
                .iter()
                .any(|result| open.measures(result))
    };
    (KINDS.iter().copied()).filter(move |kind| kind.identified_by.is_empty() || is_identified(kind))
}

/// The kind of lowest rank whose size of cut the table and the flags give in full.
fn by_size(open: &OpenTable, inputs: &Inputs) -> Option<&'static CutKind> {
    let is_given =
        |parameter: &&'static Parameter| inputs.get(*parameter).is_some() || open.gives(parameter);
    possible(open)
        .filter(|kind| kind.sizes.iter().any(|size| size.iter().all(is_given)))
        .min_by_key(|kind| kind.rank)
}

/// The kind of the table's cuts.
pub(super) fn of(open: &OpenTable, inputs: &Inputs) -> Result<&'static CutKind, Diagnostic> {
    let kind = by_size(open, inputs).ok_or_else(|| no_size(open))?;
    refuse_foreign_flags(kind, inputs)?;
    Ok(kind)
}

/// The ways in which `calibrate` may read the table. There are several if flags, which are not
/// known yet, must give the size of the cuts; the likeliest comes first.
pub(super) fn readings(open: &OpenTable, inputs: &Inputs) -> Vec<(&'static Operation, Schema)> {
    let mut kinds =
        by_size(open, inputs).map_or_else(|| possible(open).collect(), |kind| vec![kind]);
    kinds.sort_by_key(|kind| kind.identified_by.is_empty());
    (kinds.into_iter())
        .map(|kind| (kind.operation, schema(kind)))
        .collect()
}

fn no_size(open: &OpenTable) -> Diagnostic {
    let size = |kind: &CutKind| kind.sizes.first().copied().unwrap_or_default();
    let advice = |kind: &&CutKind| {
        let flags = Vec::from_iter(size(kind).iter().map(|parameter| parameter.flag));
        let results = Vec::from_iter(kind.identified_by.iter().map(|result| &*result.stem));
        let measured = match results[..] {
            [] => String::new(),
            _ => format!(", with a measured {},", results.join(" or ")),
        };
        format!("{}{measured} for {}", flags.join(" and "), kind.name)
    };
    let mut choices: Vec<String> = KINDS.iter().map(advice).collect();
    if let Some(last) = choices.last_mut() {
        last.insert_str(0, "or ");
    }

    let cause = format!(
        "the size of the cuts is missing; give {}; the columns are {}, \
         and {INPUT}column NAME=ROLE gives one a role",
        choices.join(", "),
        open.headings()
    );
    let first = KINDS.iter().flat_map(|kind| size(kind)).next();
    Diagnostic::usage("missing-input", cause)
        .about(first.map_or("", |parameter| parameter.flag))
        .at(&open.name)
}

/// The columns of the kind's records: the parameters that describe the cut, and the results of the
/// calibration.
pub(super) fn schema(kind: &CutKind) -> Schema {
    let mut parameters = kind.operation.parameters();
    parameters.retain(|parameter| {
        parameter.group.describes_cut()
            || parameter.group == Group::Coefficients
            || has_flag(RETIRED_FROM_CALIBRATE, parameter)
    });
    Schema::new(parameters, &kind.operation.outcomes())
}

fn has_flag(parameters: &[&Parameter], wanted: &Parameter) -> bool {
    parameters.iter().any(|known| known.flag == wanted.flag)
}

/// Refuses a flag that belongs only to another kind of cut.
fn refuse_foreign_flags(kind: &CutKind, inputs: &Inputs) -> Result<(), Diagnostic> {
    let own = kind.operation.parameters();
    let is_foreign =
        |parameter: &&Parameter| inputs.get(*parameter).is_some() && !has_flag(&own, parameter);
    let Some(foreign) = all_parameters().into_iter().find(is_foreign) else {
        return Ok(());
    };

    let name = kind.operation.name;
    let cause = format!("the table's cuts are those of `{name}`, which has no such parameter");
    Err(Diagnostic::usage("unknown-input", cause)
        .about(foreign.flag)
        .at(format!("{INPUT}{}", foreign.flag)))
}

/// The parameters that describe a cut of any kind, each once.
pub(super) fn all_parameters() -> Vec<&'static Parameter> {
    let mut all = Vec::new();
    for parameter in operations().flat_map(Operation::parameters) {
        if parameter.group.describes_cut() && !has_flag(&all, parameter) {
            all.push(parameter);
        }
    }
    all
}
