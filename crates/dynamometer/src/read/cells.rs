//! One line of a recording, as cells and as numbers.

use std::io::{BufRead, Read};

use shearplane_tables::{DecimalMark, shortened};
use shearplane_units::split_number;

use super::gaps::LARGEST;
use crate::RecordingError;

pub(super) const MAX_LINE_BYTES: u64 = 1 << 20;
/// A whole number of this many digits, and ten to this power, are exact in an `f64`.
const EXACT_DIGITS: usize = 15;
const POWERS_OF_TEN: [f64; EXACT_DIGITS + 1] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

/// Hands over each line, without its end, and its number from 1.
pub(super) fn for_each_line(
    mut text: impl BufRead,
    mut take: impl FnMut(&[u8], usize) -> Result<(), RecordingError>,
) -> Result<(), RecordingError> {
    let mut number = 0;
    let mut straddling = Vec::new();
    loop {
        let buffer = text.fill_buf()?;
        let mut start = 0;
        for end in memchr::memchr_iter(b'\n', buffer) {
            number += 1;
            take(&buffer[start..end], number)?;
            start = end + 1;
        }
        text.consume(start);

        straddling.clear();
        match text
            .by_ref()
            .take(MAX_LINE_BYTES)
            .read_until(b'\n', &mut straddling)? as u64
        {
            0 => return Ok(()),
            MAX_LINE_BYTES => return Err(RecordingError::TooLarge("1 MB in a line")),
            _ => number += 1,
        }
        take(
            straddling.strip_suffix(b"\n").unwrap_or(&straddling),
            number,
        )?;
    }
}

/// Why a cell holds no sample.
pub(super) fn fault(cell: &[u8]) -> String {
    let text = String::from_utf8_lossy(cell);
    let upper = text.to_uppercase();
    let is_mark = text.parse::<f64>().is_ok_and(|value| !value.is_nan())
        || ["OVER", "OVFL", "OVLD"]
            .iter()
            .any(|mark| upper.contains(mark));
    match cell {
        [] => "a cell is blank".to_owned(),
        _ if is_mark => format!("`{}` is an overflow mark", shortened(&text)),
        _ => format!("`{}` is not a number", shortened(&text)),
    }
}

/// What `1,150` and `1.150` mean in one file.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Marks {
    /// The mark that groups thousands. Without one, both are decimal marks.
    grouping: Option<u8>,
    /// The file has whole numbers, and nothing that shows its decimal mark.
    is_undecided: bool,
    /// The comma was taken for the decimal mark, though the user did not say so.
    pub(super) is_comma_guessed: bool,
}

impl Marks {
    /// Learns from the first cells. A workbook's own numbers have points, whatever its text has.
    pub(super) fn learn<'a>(
        cells: impl Iterator<Item = &'a str> + Clone,
        given: Option<DecimalMark>,
        in_workbook: bool,
    ) -> Self {
        let numbers = cells
            .map(str::as_bytes)
            .filter(|cell| number(cell).is_some());
        let shows = |mark: u8| {
            let ends_with_mark =
                |cell: &[u8]| cell.iter().rfind(|byte| b".,".contains(byte)) == Some(&mark);
            numbers
                .clone()
                .any(|cell| ends_with_mark(cell) && !is_grouped(cell, mark))
        };
        let points = shows(b'.');
        let commas = shows(b',');
        let grouping = match given {
            Some(DecimalMark::Point) => Some(b','),
            Some(DecimalMark::Comma) => Some(b'.'),
            None if points && !commas && !in_workbook => Some(b','),
            None if commas && !points => Some(b'.'),
            None => None,
        };
        let whole = numbers
            .clone()
            .filter(|cell| !cell.iter().any(|byte| b".,".contains(byte)));
        let is_mostly_whole = 2 * whole.count() > numbers.count();
        Self {
            grouping: grouping.filter(|mark| !in_workbook || *mark == b','),
            is_undecided: grouping.is_none() && !commas && (is_mostly_whole || in_workbook),
            is_comma_guessed: given.is_none() && commas,
        }
    }

    pub(super) fn number(self, cell: &[u8]) -> Option<f64> {
        match self.grouping.filter(|mark| is_grouped(cell, *mark)) {
            Some(mark) => number(&Vec::from_iter(
                cell.iter().copied().filter(|byte| *byte != mark),
            )),
            None => number(cell),
        }
    }

    /// Refuses a line with a number that could be read in two ways.
    pub(super) fn check(
        self,
        line: &[u8],
        delimiter: u8,
        number: usize,
    ) -> Result<(), RecordingError> {
        let cells = self.is_undecided.then(|| split(line, delimiter));
        match cells
            .into_iter()
            .flatten()
            .find(|cell| is_grouped(cell, b','))
        {
            Some(cell) => Err(RecordingError::AmbiguousNumber {
                line: number,
                cell: shortened(&String::from_utf8_lossy(cell)).into_owned(),
            }),
            None => Ok(()),
        }
    }
}

/// Whether a cell is a whole number in groups of three, parted by this mark.
fn is_grouped(cell: &[u8], mark: u8) -> bool {
    let digits = [&b"-"[..], b"+", "−".as_bytes()]
        .iter()
        .find_map(|sign| cell.strip_prefix(*sign));
    let mut groups = digits.unwrap_or(cell).split(|byte| *byte == mark);
    let is_digits = |group: &[u8]| group.iter().all(u8::is_ascii_digit);
    let leads =
        |group: &[u8]| matches!(group, [b'1'..=b'9', ..]) && group.len() <= 3 && is_digits(group);
    cell.contains(&mark)
        && groups.next().is_some_and(leads)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The place of a sample such as 1.153 that was likely written as `1,153` beside `921`: the column
/// has whole numbers of three digits, and its only fractions are thousandths of far smaller ones.
pub(super) fn misread_thousands(samples: &[f64]) -> Option<usize> {
    let mut largest_whole = 0.0_f64;
    let mut largest_other = 0.0_f64;
    let mut place = None;
    for (at, size) in samples.iter().map(|sample| sample.abs()).enumerate() {
        let thousandths = (size * 1e3).round();
        if size.fract() == 0.0 && size < 1e3 {
            largest_whole = largest_whole.max(size);
        } else if (1.0..100.0).contains(&size) && thousandths / 1e3 == size {
            largest_other = largest_other.max(size);
            place = place.or((thousandths % 10.0 != 0.0).then_some(at));
        } else {
            return None;
        }
    }
    place.filter(|_| largest_whole >= (10.0 * largest_other).max(100.0))
}

/// Splits at the delimiter, outside quotes. Runs of spaces count as one delimiter.
pub(super) fn split(line: &[u8], delimiter: u8) -> impl Iterator<Item = &[u8]> {
    let mut quoted = false;
    let cells = line.split(move |byte| {
        quoted ^= *byte == b'"';
        *byte == delimiter && !quoted
    });
    let unquoted = cells.map(|cell| match cell.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        cell => cell,
    });
    unquoted.filter(move |cell| delimiter != b' ' || !cell.is_empty())
}

/// A number with either decimal mark.
#[inline]
pub(super) fn number(cell: &[u8]) -> Option<f64> {
    fast_float2::parse(cell)
        .ok()
        .or_else(|| unusual_number(cell))
        .filter(|number: &f64| number.abs() < LARGEST)
}

fn unusual_number(cell: &[u8]) -> Option<f64> {
    let mark = cell.iter().rposition(|byte| b".,".contains(byte));
    let mut buffer = [0; 40];
    let copy = buffer.get_mut(..cell.len())?;
    copy.copy_from_slice(cell);
    if let Some(mark) = mark {
        copy[mark] = b'.';
    }
    fast_float2::parse(&*copy).ok().or_else(|| {
        // Grouped thousands, a typographic minus or a no-break space.
        let (whole, fraction) = str::from_utf8(copy)
            .ok()?
            .split_at(mark.unwrap_or(cell.len()));
        let groups: Vec<&str> = whole
            .trim()
            .split([',', '.', ' ', '\u{a0}', '\u{202f}', '\''])
            .collect();
        let in_threes = groups.iter().skip(1).all(|group| group.len() == 3);
        let repeats_mark = mark.is_some_and(|mark| cell[..mark].contains(&cell[mark]));
        let text = groups.concat() + fraction;
        split_number(&text)
            .filter(|(_, rest)| rest.is_empty() && in_threes && !repeats_mark)
            .map(|(number, _)| number)
    })
}

/// Reads a row of nothing but plain numbers, as nearly every row is, in one pass.
#[inline]
pub(super) fn plain_row(line: &[u8], delimiter: u8, marks: Marks, numbers: &mut Vec<f64>) -> bool {
    let mark = if marks.grouping == Some(b'.') {
        b','
    } else {
        b'.'
    };
    if mark == delimiter {
        return false;
    }
    let mut rest = line.trim_ascii_end();
    while let Some((number, after)) = leading_number(rest, mark) {
        numbers.push(number);
        match after {
            [] => return true,
            [next] if *next == delimiter => return true,
            [next, more @ ..] if *next == delimiter => rest = more,
            _ => break,
        }
    }
    false
}

/// The number that starts the text, and what follows. A short decimal is the quotient of two exact
/// numbers, and so is rounded correctly (Clinger, "How to read floating point numbers accurately").
#[inline]
fn leading_number(text: &[u8], mark: u8) -> Option<(f64, &[u8])> {
    let is_negative = text.first() == Some(&b'-');
    let start = usize::from(is_negative);
    let mut mantissa = 0_i64;
    let mut add_digits = |mut at: usize| {
        while let Some(digit) = text
            .get(at)
            .map(|byte| byte.wrapping_sub(b'0'))
            .filter(|digit| *digit < 10)
        {
            mantissa = mantissa.wrapping_mul(10).wrapping_add(digit.into());
            at += 1;
        }
        at
    };
    let whole_end = add_digits(start);
    let has_mark = text.get(whole_end) == Some(&mark);
    let end = if has_mark {
        add_digits(whole_end + 1)
    } else {
        whole_end
    };
    let decimals = end - whole_end - usize::from(has_mark);

    let digits = whole_end - start + decimals;
    if (1..=EXACT_DIGITS).contains(&digits) && !matches!(text.get(end), Some(b'e' | b'E')) {
        let size = mantissa as f64 / POWERS_OF_TEN[decimals];
        // No branch on the sign, which is random in noise.
        let sign = u64::from(is_negative) << 63;
        return Some((f64::from_bits(size.to_bits() | sign), &text[end..]));
    }
    let (number, length) = fast_float2::parse_partial::<f64, _>(text).ok()?;
    (mark == b'.' && number.abs() < LARGEST).then(|| (number, &text[length..]))
}

/// How a row reads when the comma is both separator and decimal mark.
pub(super) enum Pairing {
    Certain,
    /// Other pairings exist, but need a bare whole number or a trailing zero.
    Likeliest,
    Ambiguous,
    Impossible,
}

/// Joins the pieces into `columns` numbers, each a whole part with or without a fraction.
pub(super) fn pair(pieces: &[&[u8]], columns: usize, numbers: &mut Vec<f64>) -> Pairing {
    let mut search = PairSearch {
        pieces,
        best: None,
        rivals: 0,
        found: 0,
        steps: 0,
    };
    search.extend(0, columns, 0, 0);
    let Some((_, with_fraction)) = search.best else {
        return Pairing::Impossible;
    };
    if search.rivals > 0 || search.steps > MAX_STEPS {
        return Pairing::Ambiguous;
    }
    let mut rest = pieces.iter();
    let mut text = Vec::with_capacity(32);
    for column in (0..columns).rev() {
        text.clear();
        text.extend(rest.next().copied().unwrap_or_default());
        if with_fraction >> column & 1 == 1 {
            text.push(b'.');
            text.extend(rest.next().copied().unwrap_or_default());
        }
        let Some(number) = number(&text) else {
            return Pairing::Impossible;
        };
        numbers.push(number);
    }
    if search.found == 1 {
        Pairing::Certain
    } else {
        Pairing::Likeliest
    }
}

const MAX_STEPS: usize = 2000;

struct PairSearch<'a> {
    pieces: &'a [&'a [u8]],
    /// The fewest oddities so far, and a bit for each column that then has a fraction.
    best: Option<(usize, u128)>,
    rivals: usize,
    found: usize,
    steps: usize,
}

impl PairSearch<'_> {
    fn extend(&mut self, at: usize, columns: usize, oddities: usize, with_fraction: u128) {
        self.steps += 1;
        let left = self.pieces.len() - at;
        if left < columns || left > 2 * columns || self.steps > MAX_STEPS {
            return;
        }
        let Some(&whole) = self.pieces.get(at) else {
            self.found += 1;
            match self.best {
                Some((fewest, _)) if oddities > fewest => {}
                Some((fewest, _)) if oddities == fewest => self.rivals += 1,
                _ => (self.best, self.rivals) = (Some((oddities, with_fraction)), 0),
            }
            return;
        };
        let digits = whole.strip_prefix(b"-").unwrap_or(whole);
        if matches!(digits, [] | [b'0', b'0'..=b'9', ..]) {
            return;
        }
        let fraction = self
            .pieces
            .get(at + 1)
            .filter(|fraction| fraction.first().is_some_and(u8::is_ascii_digit));
        if let Some(fraction) = fraction.filter(|_| digits.iter().all(u8::is_ascii_digit)) {
            // Only the time is written with trailing zeros.
            let odd = at > 0 && fraction.ends_with(b"0") && fraction.iter().all(u8::is_ascii_digit);
            self.extend(
                at + 2,
                columns - 1,
                oddities + usize::from(odd),
                with_fraction << 1 | 1,
            );
        }
        self.extend(
            at + 1,
            columns - 1,
            oddities + usize::from(whole != b"0"),
            with_fraction << 1,
        );
    }
}
