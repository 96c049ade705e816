//! A column's claim to a meaning, and what the other columns and its own cells say against it.

use shearplane_tables::{Header, Table};
use shearplane_units::{Unit, split_number};

use super::doubts::without_average;
use super::vocabulary::{Evidence, Reading, UnitSource};

/// No feed per revolution or per tooth is so large, in millimetres.
const MAX_LIKELY_FEED: f64 = 10.0;

pub(super) struct Claim<'a> {
    pub(super) column: usize,
    pub(super) header: &'a Header,
    pub(super) reading: Reading<'a>,
    pub(super) unit: Unit,
}

/// A longer text is no label. A formula with no value reads as a sentence, and must stay an error.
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

/// One letter means many things: `t [s]` is a time, not a bad depth. So do `Fz` and `Fn`.
pub(super) fn is_mere_symbol(header: &Header) -> bool {
    let word = first_word(header).to_lowercase();
    word.chars().count() == 1 || word == "fz" || word == "fn"
}

impl Claim<'_> {
    pub(super) fn is_bare(&self) -> bool {
        self.reading.unit_source == UnitSource::Assumed
    }

    pub(super) fn is_chosen(&self) -> bool {
        self.reading.evidence == Evidence::Chosen
    }

    pub(super) fn is_rival_of(&self, other: &Self) -> bool {
        self.column != other.column && self.reading.meaning.role == other.reading.meaning.role
    }

    /// Whether it is a symbol in the other letter case: `F` for the feed, `T` for the depth.
    fn is_miscased(&self) -> bool {
        let word = first_word(self.header);
        is_mere_symbol(self.header)
            && self.reading.meaning.parameter.is_some_and(|parameter| {
                !parameter.symbols.contains(&word) && !parameter.aliases.contains(&word)
            })
    }

    pub(super) fn beats(&self, rival: &Self) -> bool {
        if self.reading.evidence != rival.reading.evidence || self.is_chosen() {
            return self.reading.evidence < rival.reading.evidence;
        }
        if self.is_miscased() || !rival.is_miscased() {
            return false;
        }
        // Of `S` and `F`, either may be the feed.
        first_word(self.header) != "S"
    }

    /// Whether it is `Fz` beside `Fx` or `Fy`, and so a force.
    pub(super) fn is_axis(&self, headers: &[Header]) -> bool {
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

    /// Whether it is a bare `F`, `Fn` or `Fz` whose numbers are all too large for a feed.
    pub(super) fn is_too_large_for_feed(&self, table: &Table<'_>) -> bool {
        let numbers = table.top_cells(self.column).filter_map(split_number);
        let mut numbers = numbers.peekable();
        self.reading.meaning.is_feed()
            && self.is_bare()
            && self.is_miscased()
            && numbers.peek().is_some()
            && numbers.all(|(number, rest)| {
                number.abs() > MAX_LIKELY_FEED && !rest.contains(char::is_alphabetic)
            })
    }

    /// Whether it has words, and nothing else, where its parameter takes numbers.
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

    /// Whether some number in it, other than zero, has no unit in its heading or its cell.
    pub(super) fn has_bare_numbers(&self, table: &Table<'_>) -> bool {
        let is_bare = |cell: &str| {
            cell.ends_with(|last: char| last.is_ascii_digit())
                && cell.contains(|digit| ('1'..='9').contains(&digit))
        };
        self.is_bare() && table.top_cells(self.column).any(is_bare)
    }
}
