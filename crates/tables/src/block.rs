//! Makes one heading for each column from several rows of names, groups and units.

use shearplane_units::Unit;

use crate::cells::{is_dash, is_value, unbracketed};
use crate::row::MAX_COLUMNS;
use crate::row_kind::{Knows, is_known};
use crate::{Header, Origin, Row, shortened};

/// The role of a row in the block of headings.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// Names or symbols.
    Names,
    /// Headings that span several columns.
    Groups,
    Units,
}

/// The block of heading rows, from the top down.
pub(crate) struct Block {
    rows: Vec<(Row, Part)>,
    width: usize,
    data_width: usize,
    pub(crate) notes: Vec<String>,
    pub(crate) fault: Option<String>,
}

impl Block {
    pub(crate) fn new(top: &[Row], parts: &[(usize, Part)], first_data_row: usize) -> Self {
        let data = top[first_data_row..]
            .iter()
            .filter(|row| row.cells().any(is_value));
        let mut block = Self {
            rows: parts
                .iter()
                .map(|(at, part)| (top[*at].clone(), *part))
                .collect(),
            width: 0,
            data_width: data.map(Row::width).max().unwrap_or(0),
            notes: Vec::new(),
            fault: None,
        };
        block.align_space_separated_rows();

        let width = |(row, part): &(Row, Part)| match part {
            Part::Names => row.len(),
            Part::Groups | Part::Units => row.width(),
        };
        let has_names = block.rows.iter().any(|(_, part)| *part == Part::Names);
        let sizing = block
            .rows
            .iter()
            .filter(|(_, part)| !has_names || *part != Part::Units);
        block.width = sizing.map(width).max().unwrap_or(0).min(MAX_COLUMNS);
        block
    }

    /// Matches the words of space-separated heading rows to the columns, or sets a fault. In such a
    /// file, spaces separate both the columns and the words of a name.
    fn align_space_separated_rows(&mut self) {
        let mut columns = self.data_width;
        for (row, part) in self
            .rows
            .iter_mut()
            .filter(|(row, _)| row.aligned_by_spaces)
        {
            let line = row.line();
            if *part == Part::Units {
                continue;
            }
            if columns > 0 && row.len() > columns {
                match names_ended_by_units(row).filter(|names| names.len() == columns) {
                    Some(names) => *row = names,
                    None => {
                        self.fault = Some(format!(
                            "line {line} has {} words over {columns} columns, and spaces do not \
                             show where a name ends or which cell is blank; put such names in \
                             quotes, or separate the columns by tabs",
                            row.len()
                        ));
                    }
                }
            }
            columns = row.len();
        }

        let units = self.rows.iter().find(|(_, part)| *part == Part::Units);
        if let Some((row, _)) =
            units.filter(|(row, _)| row.aligned_by_spaces && row.len() != columns)
        {
            self.fault.get_or_insert(format!(
                "line {} does not give one unit to each column; write - for none",
                row.line()
            ));
        }
    }

    /// Removes the columns to the right of the data that hold a setting's name above its value, and
    /// returns each as a row.
    pub(crate) fn take_settings(&mut self) -> Vec<Row> {
        let [.., (names, Part::Names), (units, Part::Units)] = &self.rows[..] else {
            return Vec::new();
        };
        let columns = (self.data_width..self.width).filter(|column| is_value(units.cell(*column)));
        let settings: Vec<_> = columns
            .map(|column| Row::from_cells(units.line(), [names.cell(column), units.cell(column)]))
            .collect();
        if !settings.is_empty() {
            self.width = self.data_width;
        }
        settings
    }

    pub(crate) fn headers(&mut self, knows: Knows<'_>) -> Vec<Header> {
        let mut headers = Vec::new();
        for column in 0..self.width {
            let group = self.group_over(column);
            let mut header = self.name(column, group.as_ref().map(|(group, _)| group), knows);
            self.add_units(column, &mut header);
            if let Some((group, line)) = group {
                self.add_group(&group, line, &mut header);
            }
            headers.push(header);
        }
        headers
    }

    /// Whether a row of names below this one has text in the column.
    fn is_named_below(&self, index: usize, column: usize) -> bool {
        let mut below = self.rows[index + 1..].iter();
        below.any(|(row, part)| *part != Part::Units && !row.cell(column).is_empty())
    }

    fn is_group(&self, index: usize, column: usize) -> bool {
        let (row, part) = &self.rows[index];
        let spans = || row.cell(column + 1).is_empty() && self.is_named_below(index, column + 1);
        self.is_named_below(index, column)
            && (*part == Part::Groups || (*part == Part::Names && spans()))
    }

    /// The lowest group heading over a column, and its line. A group heading with a unit takes
    /// precedence.
    fn group_over(&self, column: usize) -> Option<(Header, usize)> {
        let groups = self
            .rows
            .iter()
            .enumerate()
            .filter_map(|(index, (row, _))| {
                let start = (0..=column)
                    .rev()
                    .take_while(|at| self.is_named_below(index, *at))
                    .find(|at| !row.cell(*at).is_empty())?;
                (self.is_group(index, start) && row.reaches(start, column))
                    .then(|| (Header::new(row.cell(start)), row.line()))
            });
        groups.max_by_key(|(group, _)| group.stated_unit().is_some())
    }

    /// The heading of a column: the longest of its names that the caller knows, or else its first
    /// name.
    fn name(&self, column: usize, group: Option<&Header>, knows: Knows<'_>) -> Header {
        let mut names = Vec::new();
        for (index, (row, part)) in self.rows.iter().enumerate() {
            let cell = row.cell(column);
            if *part != Part::Units && !cell.is_empty() && !self.is_group(index, column) {
                let mut name = Header::new(cell);
                name.name_origin = Origin::Line(row.line());
                names.push(name);
            }
        }
        let Some(last) = names.last() else {
            return Header::new("");
        };

        // `Feed` above `force`, or below `Forces`, names the feed force and not the feed.
        let above = names.iter().rev().nth(1).or(group);
        let joined = above.into_iter().flat_map(|above| {
            let singular = above.name().trim_end_matches('s');
            [
                format!("{} {}", above.name(), last.text()),
                format!("{} {singular}", last.name()),
            ]
        });
        let mut joined = joined.filter(|text| is_known(text, knows)).map(|text| {
            let mut name = Header::new(&text);
            name.name_origin = last.name_origin;
            name
        });
        let known = names.iter().filter(|name| is_known(name.text(), knows));
        let fullest = known.rev().max_by_key(|name| name.key().len()).cloned();
        let both_known = above.is_some_and(knows) && knows(last);
        let joined = joined.next().filter(|_| !both_known);

        let mut header = joined.or(fullest).unwrap_or_else(|| {
            let mut first = names[0].clone();
            first.other_names = names[1..].to_vec();
            first
        });
        for name in &names {
            if let Some(unit) = name.stated_unit() {
                header.set_unit(unit, name.name_origin);
            }
        }
        header
    }

    fn add_units(&mut self, column: usize, header: &mut Header) {
        for (row, _) in self.rows.iter().filter(|(_, part)| *part == Part::Units) {
            let unit = unbracketed(row.cell(column));
            let differs = |own: &&str| !is_dash(unit) && Unit::find(own) != Unit::find(unit);
            if let Some(own) = header.stated_unit().filter(differs) {
                self.notes.push(format!(
                    "column `{}` is read in {}, though line {} says {}",
                    shortened(header.text()),
                    shortened(own),
                    row.line(),
                    shortened(unit)
                ));
            }
            header.set_unit(unit, Origin::Line(row.line()));
        }
    }

    fn add_group(&mut self, group: &Header, line: usize, header: &mut Header) {
        header.group = Some(group.name().to_owned());
        let Some(unit) = group.stated_unit() else {
            return;
        };
        // The extent of a group is often a guess, so a name keeps a unit of its own that has
        // another dimension.
        let dimension = |unit| Unit::find(unit).map(|unit| unit.dimension());
        let fits = header
            .unit()
            .is_none_or(|own| dimension(own) == dimension(unit));
        if header.stated_unit().is_none() && fits {
            header.set_unit(unit, Origin::Group(line));
            self.notes.push(format!(
                "column `{}` takes its unit from `{}` on line {line}",
                shortened(header.text()),
                shortened(group.text())
            ));
        }
    }
}

/// Joins words into names, each of which ends with a unit in brackets.
fn names_ended_by_units(row: &Row) -> Option<Row> {
    let words: Vec<_> = row.cells().skip_while(|word| *word == "#").collect();
    if words.len() < row.len() && !words.iter().any(|word| word.ends_with([']', ')'])) {
        return Some(Row::from_cells(row.line(), words));
    }
    let names = words.split_inclusive(|word| word.ends_with([']', ')']));
    let is_closed = words.last()?.ends_with([']', ')']);
    is_closed.then(|| Row::from_cells(row.line(), names.map(|words| words.join(" "))))
}
