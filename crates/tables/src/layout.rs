//! Finds the block of headings at the top of a table or a recording.

use std::cmp::Reverse;

use crate::block::{Block, Part};
use crate::cells::{is_unit, is_value, unbracketed};
use crate::row_kind::{
    Knows, count_known, count_values, filled, is_marked_setting, is_numeric, is_quantity,
    is_setting, is_spaced_setting, is_units, split_setting,
};
use crate::{Header, Row};

/// A known heading must be among this many rows from the top.
pub(crate) const TOP_ROWS: usize = 200;
/// This many consecutive numeric rows are taken as data, not as settings.
const DATA_RUN: usize = 12;
/// The most heading rows above the main row of names.
const MAX_ROWS_ABOVE: usize = 3;

/// A line such as `Sampling rate [Hz]: 1000` or `Vertical Units,V,V`.
#[derive(Debug, Clone, PartialEq)]
pub struct Setting {
    name: String,
    value: String,
    row: Row,
}

impl Setting {
    fn of(row: &Row) -> Option<Self> {
        let words = is_spaced_setting(row).then(|| filled(row).collect::<Vec<_>>().join(" "));
        let first = words.as_deref().unwrap_or(row.cell(0));
        let (name, value) = split_setting(first).unwrap_or((first, ""));
        let value = Some(value).filter(|value| !value.is_empty());
        let value = value.or_else(|| filled(row).nth(1))?;
        (!name.is_empty()).then(|| Self {
            name: name.to_owned(),
            value: value.to_owned(),
            row: row.clone(),
        })
    }

    /// The setting's name, without the colon or the equals sign.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The setting's first value.
    pub fn value(&self) -> &str {
        &self.value
    }

    /// The setting's line in the file, counted from 1.
    pub fn line(&self) -> usize {
        self.row.line()
    }

    /// All the cells of the setting's line.
    pub fn row(&self) -> &Row {
        &self.row
    }
}

/// The headings and settings above a file's data.
#[derive(Debug, Clone, PartialEq)]
pub struct Layout {
    headers: Vec<Header>,
    first_data_row: usize,
    settings: Vec<Setting>,
    notes: Vec<String>,
    fault: Option<String>,
    /// The rows that the headings came from.
    pub(crate) heading_rows: Vec<Row>,
}

impl Layout {
    /// Finds the headings in the top rows of a file: around the row with the most headings that
    /// `knows` accepts, or else above the first run of numeric rows. Returns `None` if there is
    /// neither.
    pub fn find(top: &[Row], knows: &dyn Fn(&Header) -> bool) -> Option<Self> {
        let numbers = first_numeric_row(top);
        let unknown_names = numbers.and_then(|start| names_above(top, start, knows));
        let known = best_known_row(top, knows).filter(|known| {
            // One known word in a title does not outweigh a fuller row of names below it.
            let count = |at: usize| filled(&top[at]).count();
            let outweighed = |unknown_names: usize| {
                unknown_names > *known && count(unknown_names) > count(*known)
            };
            count_known(&top[*known], knows) > 1 || !unknown_names.is_some_and(outweighed)
        });

        let mut parts = Vec::new();
        let first_data_row = match known.or(unknown_names) {
            Some(main) => {
                parts = parts_above(top, main, knows);
                parts.push((main, Part::Names));
                let end = parts_below(top, main, numbers, knows, &mut parts);
                numbers.filter(|_| known.is_none()).unwrap_or(end).max(end)
            }
            None => {
                let start = numbers?;
                let above = start.checked_sub(1).filter(|at| {
                    is_units(&top[*at], top[start].width(), knows) && !is_setting(&top[*at])
                });
                parts.extend(above.map(|at| (at, Part::Units)));
                start
            }
        };

        let is_heading = |at: &usize| parts.iter().any(|(part, _)| part == at);
        let others = (0..first_data_row).filter(|at| !is_heading(at));
        let mut settings: Vec<_> = others.filter_map(|at| Setting::of(&top[at])).collect();

        let mut block = Block::new(top, &parts, first_data_row);
        let beside = block.take_settings();
        settings.extend(beside.iter().filter_map(Setting::of));
        let headers = block.headers(knows);
        Some(Self {
            headers,
            first_data_row,
            settings,
            notes: block.notes,
            fault: block.fault,
            heading_rows: parts.iter().map(|(at, _)| top[*at].clone()).collect(),
        })
    }

    /// A heading for each column; none if the file has neither names nor units.
    pub fn headers(&self) -> &[Header] {
        &self.headers
    }

    /// The index of the first row after the headings. It may be the number of rows.
    pub fn first_data_row(&self) -> usize {
        self.first_data_row
    }

    /// The lines above the data that give a name and a value.
    pub fn settings(&self) -> &[Setting] {
        &self.settings
    }

    /// Notes on what was assumed in reading the headings.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Why the headings cannot be matched to the columns, if they cannot. The caller should refuse
    /// such a file.
    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }

    pub(crate) fn count_known(&self, knows: Knows<'_>) -> usize {
        self.headers.iter().filter(|header| knows(header)).count()
    }
}

/// The index of the earliest row with the most known headings.
fn best_known_row(top: &[Row], knows: Knows<'_>) -> Option<usize> {
    // `s, N, N` under a row of names are units, though each is a known symbol.
    let is_units_under_names = |at: usize| {
        let row = &top[at];
        top[..at].last().is_some_and(|above| {
            filled(above).count() >= filled(row).count().max(2)
                && count_values(above) == 0
                && !is_setting(above)
                && is_units(row, row.width(), knows)
        })
    };
    (0..top.len().min(TOP_ROWS))
        .filter(|at| !is_setting(&top[*at]))
        .map(|at| (at, count_known(&top[at], knows)))
        .filter(|(at, known)| *known > 0 && !is_units_under_names(*at))
        .min_by_key(|(_, known)| Reverse(*known))
        .map(|(at, _)| at)
}

/// The index at which the first long run of numeric rows starts, or else that of the longest run.
fn first_numeric_row(top: &[Row]) -> Option<usize> {
    let mut best: Vec<usize> = Vec::new();
    let mut run = Vec::new();
    for (at, row) in top.iter().enumerate().filter(|(_, row)| row.width() > 0) {
        if is_numeric(row) && !is_marked_setting(row) {
            run.push(at);
            continue;
        }
        if run.len() >= DATA_RUN && is_value(top[run[run.len() - 1]].cell(0)) {
            best.clear();
            break;
        }
        if run.len() >= best.len() {
            best = run.clone();
        }
        run.clear();
    }
    if run.len() >= best.len() {
        best = run;
    }

    // Settings such as `Samples,400` can lead straight into the data.
    let typical = &top[*best.get(best.len() / 2)?];
    best.into_iter().find(|at| {
        let row = &top[*at];
        (is_value(row.cell(0)) || !is_value(typical.cell(0))) && 2 * row.len() > typical.width()
    })
}

/// The index of the row that names the columns of the numbers at `start`, for use when no name is
/// known.
fn names_above(top: &[Row], start: usize, knows: Knows<'_>) -> Option<usize> {
    let width = top[start].width();
    let values = count_values(&top[start]);
    let could_name = |at: &usize| {
        let row = &top[*at];
        let count = filled(row).count();
        let is_repeated = count > 2 && filled(row).all(|cell| cell == row.cell(0));
        let is_full = count >= values || (count > 1 && count + 1 == values && row.width() >= width);
        is_full
            && !is_repeated
            && !is_numeric(row)
            && !is_setting(row)
            && !is_units(row, width, knows)
    };
    let mut candidates = (start.saturating_sub(TOP_ROWS)..start)
        .rev()
        .filter(could_name);
    let has_units = |at: &usize| is_units(&top[at + 1], width, knows) && !is_setting(&top[at + 1]);
    let over_units = candidates.clone().find(has_units);
    over_units.or_else(|| candidates.next())
}

/// The indices and roles of the heading rows above the main row of names.
fn parts_above(top: &[Row], main: usize, knows: Knows<'_>) -> Vec<(usize, Part)> {
    let names = filled(&top[main]).count();
    let mut parts = Vec::new();
    for at in (0..main).rev().take(MAX_ROWS_ABOVE) {
        let row = &top[at];
        let next_line = row.line() + row.text().matches('\n').count() + 1;
        if row.width() == 0 || top[at + 1].line() > next_line || row.text().starts_with('#') {
            break;
        }
        if is_setting(row) {
            continue;
        }

        let count = filled(row).count();
        let lines_up = !row.aligned_by_spaces || row.len() == top[main].len();
        if !lines_up || filled(row).any(is_quantity) {
            break;
        }
        // `Length unit,mm` is a setting, and so is `Depth,mm` over a wider table.
        let is_pair = count == 2 && row.width() == 2 && names > 2;
        let is_title = count == 1
            && row.width() == 1
            && row.reaches(0, top[main].width().saturating_sub(1))
            && !top[main].cell(0).is_empty();
        let units = filled(row).filter(|cell| is_unit(unbracketed(cell)));
        let part = if is_title || (is_pair && count_known(row, knows) < 2 && units.count() < 2) {
            break;
        } else if is_units(row, row.width(), knows) {
            Part::Units
        } else if row.aligned_by_spaces && 2 * count_known(row, knows) < count {
            // The row is a title that happens to have one word for each column.
            break;
        } else if count >= names && (count > 2 || count_known(row, knows) == count) {
            Part::Names
        } else {
            Part::Groups
        };
        parts.insert(0, (at, part));
    }
    parts
}

/// Adds the heading rows under the main one, and returns the index of the row after them.
fn parts_below(
    top: &[Row],
    main: usize,
    numbers: Option<usize>,
    knows: Knows<'_>,
    parts: &mut Vec<(usize, Part)>,
) -> usize {
    let names = &top[main];
    let mut end = main + 1;
    let mut among_settings = false;
    for (at, row) in top.iter().enumerate().skip(main + 1).take(TOP_ROWS) {
        let is_before_numbers = numbers.is_some_and(|start| at < start);
        let has_quantity = filled(row).any(is_quantity);
        if row.width() == 0 || (row.text().starts_with('#') && !has_quantity) {
            continue;
        }

        // An oscilloscope writes settings to the right of its units, past the columns of data.
        let width = match top.get(at + 1) {
            Some(next) if has_quantity && is_numeric(next) && next.width() > 1 => next.width(),
            _ => row.width(),
        };
        let has_units = parts.iter().any(|(_, part)| *part == Part::Units);
        let has_unit_cell = row.cells().take(width).any(|cell| !cell.is_empty());
        if row.text() == names.text() {
            // The row repeats the headings, and is skipped.
        } else if is_marked_setting(row) && is_before_numbers && !is_units(row, width, knows) {
            among_settings = true;
        } else if !has_units && has_unit_cell && is_units(row, width, knows) {
            parts.push((at, Part::Units));
        } else if among_settings && is_before_numbers {
            // The row is an amplifier's free text about each channel, and is skipped.
        } else if !has_quantity
            && (continues_names(names, row, knows) || (!has_units && is_over_units(top, at, knows)))
        {
            parts.push((at, Part::Names));
        } else if !has_units && numbers == Some(at + 1) && has_some_units(row) {
            parts.push((at, Part::Units));
        } else {
            break;
        }
        end = at + 1;
    }
    end
}

/// Whether a row holds only short words, at least one of them a known unit. Between the names and
/// the numbers, that is enough to make it the row of units.
fn has_some_units(row: &Row) -> bool {
    const MAX_UNIT_LETTERS: usize = 12;
    filled(row).all(|cell| !is_quantity(cell) && cell.chars().count() <= MAX_UNIT_LETTERS)
        && filled(row).any(|cell| is_unit(unbracketed(cell)))
}

fn is_over_units(top: &[Row], at: usize, knows: Knows<'_>) -> bool {
    top.get(at + 1)
        .is_some_and(|next| is_units(next, next.width(), knows))
}

/// Whether a row without numbers holds symbols, or the names under a group heading.
fn continues_names(names: &Row, row: &Row, knows: Knows<'_>) -> bool {
    let count = filled(row).count();
    let under_blank = |column| names.cell(column).is_empty() && !row.cell(column).is_empty();
    let fills_gap = count > 1 && row.cell(0).is_empty() && (0..row.width()).any(under_blank);
    fills_gap || (count > 1 && 2 * count_known(row, knows) >= count)
}
