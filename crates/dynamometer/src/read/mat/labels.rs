//! The text variables of a MAT-file that give the names and the units of its channels.

use crate::read::names::{is_force_unit, is_other_quantity, names_force};
use crate::read::tdms::bytes::{Fault, Parsed};

// The names of a time vector. All these lists are in lower case, without underscores.
const TIME_NAMES: [&str; 4] = ["t", "time", "times", "tout"];
pub(super) const LABEL_ENDINGS: [&str; 8] = [
    "name", "names", "label", "labels", "channels", "columns", "header", "headers",
];
pub(super) const UNIT_ENDINGS: [&str; 2] = ["unit", "units"];

pub(super) fn key(name: &str) -> String {
    name.to_lowercase().replace('_', "")
}

pub(super) fn is_time(name: &str) -> bool {
    // A capital T is as often a temperature or a torque.
    name != "T" && TIME_NAMES.contains(&key(name).as_str())
}

/// Text that may be the names or the units of columns.
pub(super) struct List {
    pub(super) name: String,
    pub(super) items: Vec<String>,
}

impl List {
    /// If the list is a single unit, returns its subject (the `fz` of `Fz_unit` or `unit_Fz`) and
    /// that unit.
    fn subject_and_unit(&self) -> Option<(String, &str)> {
        let [unit] = self.items.as_slice() else {
            return None;
        };
        let name = key(&self.name);
        let subject = UNIT_ENDINGS
            .iter()
            .rev()
            .find_map(|word| name.strip_suffix(word).or(name.strip_prefix(word)))?;
        Some((subject.to_owned(), unit.as_str())).filter(|_| !unit.is_empty())
    }
}

/// The single units that one struct states, each with the variable that it applies to, if it names
/// one.
pub(super) struct Units<'a> {
    stated: Vec<(&'a List, Option<String>, &'a str)>,
    has_named_force: bool,
}

impl<'a> Units<'a> {
    /// Collects the single units among `lists`. `variables` are the names of the struct's vectors
    /// and matrices.
    pub(super) fn new(lists: &'a [List], variables: &[&str]) -> Self {
        let keys: Vec<String> = variables.iter().map(|name| subject_key(name)).collect();
        let stated = lists.iter().filter_map(|list| {
            let (subject, unit) = list.subject_and_unit()?;
            let subject = subject_key(&subject);
            let is_own = subject == TIME_NAMES[0] || keys.contains(&subject);
            Some((list, is_own.then_some(subject), unit))
        });
        Self {
            stated: stated.collect(),
            has_named_force: variables.iter().any(|name| names_force(name)),
        }
    }

    /// The unit stated for this variable, or else the general unit that suits it.
    pub(super) fn of(&self, variable: &str) -> Parsed<Option<String>> {
        let own = Some(subject_key(variable));
        if let Some((.., unit)) = self.stated.iter().find(|(_, subject, _)| *subject == own) {
            return Ok(Some((*unit).to_owned()));
        }
        // `force_unit` does not apply to `Mz` beside `Fz`, and `torque_unit` does not apply to
        // `Fz`.
        let is_force = names_force(variable);
        let suits = |unit: &str| match is_force {
            true => !is_other_quantity(unit),
            false => !is_time(variable) && (!self.has_named_force || !is_force_unit(unit)),
        };
        let mut general = self
            .stated
            .iter()
            .filter(|(_, subject, unit)| subject.is_none() && suits(unit));
        let Some((first, _, unit)) = general.next() else {
            return Ok(None);
        };
        match general.find(|(.., other)| other != unit) {
            Some((other, ..)) => Err(Fault::new(format!(
                "both `{}` and `{}` could be the unit of `{variable}`; save its own as `{variable}_unit`",
                first.name, other.name
            ))),
            None => Ok(Some((*unit).to_owned())),
        }
    }
}

/// The key of a name. All names for time share one key, so that `time_unit` applies to `t`.
fn subject_key(name: &str) -> String {
    match is_time(name) {
        true => TIME_NAMES[0].to_owned(),
        false => key(name),
    }
}

/// The one list of `count` items whose name has one of the endings.
pub(super) fn find_list<'a>(
    lists: &'a [List],
    endings: &[&str],
    count: usize,
) -> Parsed<Option<&'a [String]>> {
    let mut fitting = lists.iter().filter(|list| {
        list.items.len() == count
            && endings
                .iter()
                .any(|ending| key(&list.name).ends_with(ending))
    });
    let Some(first) = fitting.next() else {
        return Ok(None);
    };
    match fitting.find(|other| other.items != first.items) {
        Some(other) => Err(Fault::new(format!(
            "both `{}` and `{}` could describe the columns; save only one",
            first.name, other.name
        ))),
        None => Ok(Some(&first.items)),
    }
}
