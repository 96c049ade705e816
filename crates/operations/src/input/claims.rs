//! Claims, which are the candidate meanings of columns, and the evidence against them from other
//! columns and from a column's own cells.

use shearplane_tables::{Header, Table};
use shearplane_units::{Unit, split_number};

use super::doubts::without_average;
use super::vocabulary::{Evidence, Reading, UnitSource};

/// Largest plausible feed per revolution or per tooth, in millimetres. A rule of thumb, with no
/// source.
const MAX_LIKELY_FEED: f64 = 10.0;

/// A column with the meaning and the unit that its heading suggests.
pub(super) struct Claim<'a> {
    pub(super) column: usize,
    pub(super) header: &'a Header,
    pub(super) reading: Reading<'a>,
    pub(super) unit: Unit,
}

/// Largest number of words in a label. A spreadsheet formula that has no stored value is read as a
/// longer sentence, which must remain an error.
const MAX_LABEL_WORDS: usize = 4;

fn is_label(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && cell.split_whitespace().count() <= MAX_LABEL_WORDS
}

fn first_word(header: &Header) -> &str {
    let mut words = header
        .text()
        .split(|letter: char| !letter.is_alphanumeric());
    words.next().unwrap_or("")
}

/// Whether the heading is only an ambiguous symbol: one letter, `Fz` or `Fn`. For example, `t [s]`
/// is a time, not a depth of cut with a wrong unit.
pub(super) fn is_ambiguous_symbol(header: &Header) -> bool {
    let word = first_word(header).to_lowercase();
    word.chars().count() == 1 || word == "fz" || word == "fn"
}

impl Claim<'_> {
    /// Whether neither the heading nor the user states the column's unit.
    pub(super) fn is_bare(&self) -> bool {
        self.reading.unit_source == UnitSource::Assumed
    }

    pub(super) fn is_chosen(&self) -> bool {
        self.reading.evidence == Evidence::Chosen
    }

    /// Whether another column claims the same parameter or measurement.
    pub(super) fn is_rival_of(&self, other: &Self) -> bool {
        self.column != other.column && self.reading.meaning.role == other.reading.meaning.role
    }

    /// Whether the heading is the parameter's symbol in the wrong letter case, such as `F` for the
    /// feed or `T` for the depth of cut.
    fn has_wrong_case(&self) -> bool {
        let word = first_word(self.header);
        is_ambiguous_symbol(self.header)
            && self.reading.meaning.parameter.is_some_and(|parameter| {
                !parameter.symbols.contains(&word) && !parameter.aliases.contains(&word)
            })
    }

    /// Whether this claim wins over its rival: by stronger evidence, or else by the correct letter
    /// case.
    pub(super) fn beats(&self, rival: &Self) -> bool {
        if self.reading.evidence != rival.reading.evidence || self.is_chosen() {
            return self.reading.evidence < rival.reading.evidence;
        }
        if self.has_wrong_case() || !rival.has_wrong_case() {
            return false;
        }
        // If a table has both `S` and `F`, either may be the feed, so neither wins.
        first_word(self.header) != "S"
    }

    /// Whether the heading is `Fz` in a table with `Fx` or `Fy`, and so is a force component and
    /// not the feed per tooth.
    pub(super) fn is_force_component(&self, headers: &[Header]) -> bool {
        let initial = first_word(self.header).chars().next();
        let is_sibling = |header: &Header| {
            let bare = without_average(header);
            bare.reading(&["fx", "fy"]).is_some()
                && (header.text().chars().next() == initial || initial == Some('F'))
        };
        self.is_bare()
            && self.header.key().replace('_', "") == "fz"
            && headers.iter().any(is_sibling)
    }

    /// Whether the column is an `F`, `Fn` or `Fz` without a unit, whose numbers are all too large
    /// for a feed.
    pub(super) fn is_too_large_for_feed(&self, table: &Table<'_>) -> bool {
        let numbers = table.top_cells(self.column).filter_map(split_number);
        let mut numbers = numbers.peekable();
        self.reading.meaning.is_feed()
            && self.is_bare()
            && self.has_wrong_case()
            && numbers.peek().is_some()
            && numbers.all(|(number, rest)| {
                number.abs() > MAX_LIKELY_FEED && !rest.contains(char::is_alphabetic)
            })
    }

    /// Whether the column's first cells hold only words, although its parameter takes numbers.
    pub(super) fn holds_words(&self, table: &Table<'_>) -> bool {
        let meaning = self.reading.meaning;
        let mut cells = table.top_cells(self.column).peekable();
        meaning.dimension.is_some()
            && meaning
                .parameter
                .is_some_and(|parameter| !parameter.takes_labels)
            && cells.peek().is_some()
            && cells.all(is_label)
    }

    /// Whether one of the column's first cells is a nonzero number with no unit in its heading or
    /// its cell.
    pub(super) fn has_bare_numbers(&self, table: &Table<'_>) -> bool {
        let is_bare = |cell: &str| {
            cell.ends_with(|last: char| last.is_ascii_digit())
                && cell.contains(|digit| ('1'..='9').contains(&digit))
        };
        self.is_bare() && table.top_cells(self.column).any(is_bare)
    }
}
