//! Splits the lines of a recording into cells, and parses the cells as numbers.

use std::io::{BufRead, Read};

use shearplane_tables::{DecimalMark, NumberError, NumberStyle, shortened};

use super::gaps::MAX_SAMPLE_MAGNITUDE;
use crate::RecordingError;

pub(super) const MAX_LINE_BYTES: u64 = 1 << 20;
/// An integer of this many digits, and ten to this power, are exact in an `f64`.
const EXACT_DIGITS: usize = 15;
const POWERS_OF_TEN: [f64; EXACT_DIGITS + 1] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

/// Calls `take` with each line, without its newline, and its line number from 1.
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

        // A line that crosses the end of the buffer has to be copied.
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

/// A cell's number in its column's style, or `None` if it holds none.
#[inline]
pub(super) fn styled_number(cell: &[u8], style: NumberStyle) -> Result<Option<f64>, NumberError> {
    let number = match leading_number(cell, decimal_byte(style)) {
        Some((number, [])) => Some(number),
        _ => style.bare_number(&String::from_utf8_lossy(cell))?,
    };
    Ok(number.filter(|number| number.abs() < MAX_SAMPLE_MAGNITUDE))
}

fn decimal_byte(style: NumberStyle) -> u8 {
    match style.decimal_mark() {
        DecimalMark::Point => b'.',
        DecimalMark::Comma => b',',
    }
}

/// The index of a sample such as 1.153 that was probably written as `1,153`, with a thousands
/// separator. The sign of this is a column of three-digit integers such as `921`, whose only other
/// values are far smaller and have three decimals at most.
pub(super) fn misread_thousands(samples: &[f64]) -> Option<usize> {
    let mut largest_integer = 0.0_f64;
    let mut largest_other = 0.0_f64;
    let mut index = None;
    for (at, magnitude) in samples.iter().map(|sample| sample.abs()).enumerate() {
        let thousandths = (magnitude * 1e3).round();
        if magnitude.fract() == 0.0 && magnitude < 1e3 {
            largest_integer = largest_integer.max(magnitude);
        } else if (1.0..100.0).contains(&magnitude) && thousandths / 1e3 == magnitude {
            largest_other = largest_other.max(magnitude);
            index = index.or((thousandths % 10.0 != 0.0).then_some(at));
        } else {
            return None;
        }
    }
    index.filter(|_| largest_integer >= (10.0 * largest_other).max(100.0))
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

/// Parses a number with either decimal mark and no thousands separator. This serves to tell numbers
/// from text, and for formats that never group thousands.
#[inline]
pub(super) fn number(cell: &[u8]) -> Option<f64> {
    let mark = match cell.iter().rfind(|byte| b".,".contains(byte)) {
        Some(b',') => DecimalMark::Comma,
        _ => DecimalMark::Point,
    };
    styled_number(cell, NumberStyle::given(mark)).ok()?
}

/// Appends the numbers of a plain row, which holds nothing else, in one pass. Nearly every row is
/// plain. Returns false for any other row, and may then have appended some of its numbers.
#[inline]
pub(super) fn plain_row(
    line: &[u8],
    delimiter: u8,
    style: NumberStyle,
    numbers: &mut Vec<f64>,
) -> bool {
    let mark = decimal_byte(style);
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

/// The number at the start of the text, and the text after it. A short decimal is the quotient of
/// two exact numbers, and so is rounded correctly (Clinger, "How to read floating point numbers
/// accurately"). This fast path takes half the time of `fast_float2`, which would make `trace` two
/// fifths slower.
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
        let magnitude = mantissa as f64 / POWERS_OF_TEN[decimals];
        // The sign bit is set without a branch, because the sign of noise is unpredictable.
        let sign = u64::from(is_negative) << 63;
        return Some((f64::from_bits(magnitude.to_bits() | sign), &text[end..]));
    }
    let mut copy = [0; 32];
    let with_point = if mark == b'.' {
        text
    } else {
        let length = text.len().min(copy.len());
        copy[..length].copy_from_slice(&text[..length]);
        // Where the comma is the mark, a point may group thousands, and so ends the number.
        *copy.get_mut(whole_end)? = if has_mark {
            b'.'
        } else if text.get(whole_end) == Some(&b'.') {
            0
        } else {
            copy[whole_end]
        };
        &copy[..length]
    };
    let (number, length) = fast_float2::parse_partial::<f64, _>(with_point).ok()?;
    (number.abs() < MAX_SAMPLE_MAGNITUDE).then(|| (number, &text[length..]))
}

/// The outcome of reading a row whose commas are both separators and decimal marks.
pub(super) enum Pairing {
    /// Only one pairing is possible.
    Certain,
    /// Other pairings exist, but need more integers without a fraction or more trailing zeros.
    Likeliest,
    /// Several pairings are equally likely, or the search reached its limit.
    Ambiguous,
    /// No pairing gives the right number of columns.
    Impossible,
}

/// Joins the comma-separated pieces into `columns` numbers, each an integer part with or without a
/// fraction.
pub(super) fn pair(pieces: &[&[u8]], columns: usize, numbers: &mut Vec<f64>) -> Pairing {
    let mut search = PairSearch {
        pieces,
        best: None,
        ties: 0,
        found: 0,
        steps: 0,
    };
    search.extend(0, columns, 0, 0);
    let Some((_, with_fraction)) = search.best else {
        return Pairing::Impossible;
    };
    if search.ties > 0 || search.steps > MAX_SEARCH_STEPS {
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

/// The most steps of the search for one row, whose cost is otherwise exponential in the columns.
const MAX_SEARCH_STEPS: usize = 2000;

/// A depth-first search over the pairings of a row. Each unusual number, which is a nonzero integer
/// or a fraction with a trailing zero, adds one to a pairing's penalty.
struct PairSearch<'a> {
    pieces: &'a [&'a [u8]],
    /// The lowest penalty so far, and a bit for each column that has a fraction in that pairing.
    best: Option<(usize, u128)>,
    /// The number of other pairings with the lowest penalty.
    ties: usize,
    /// The number of complete pairings.
    found: usize,
    steps: usize,
}

impl PairSearch<'_> {
    fn extend(&mut self, at: usize, columns: usize, penalty: usize, with_fraction: u128) {
        self.steps += 1;
        let left = self.pieces.len() - at;
        if left < columns || left > 2 * columns || self.steps > MAX_SEARCH_STEPS {
            return;
        }
        let Some(&whole) = self.pieces.get(at) else {
            self.found += 1;
            match self.best {
                Some((lowest, _)) if penalty > lowest => {}
                Some((lowest, _)) if penalty == lowest => self.ties += 1,
                _ => (self.best, self.ties) = (Some((penalty, with_fraction)), 0),
            }
            return;
        };
        let digits = whole.strip_prefix(b"-").unwrap_or(whole);
        // An integer part is never empty and has no leading zero.
        if matches!(digits, [] | [b'0', b'0'..=b'9', ..]) {
            return;
        }
        let fraction = self
            .pieces
            .get(at + 1)
            .filter(|fraction| fraction.first().is_some_and(u8::is_ascii_digit));
        if let Some(fraction) = fraction.filter(|_| digits.iter().all(u8::is_ascii_digit)) {
            // Only the time is written with trailing zeros.
            let is_unusual =
                at > 0 && fraction.ends_with(b"0") && fraction.iter().all(u8::is_ascii_digit);
            self.extend(
                at + 2,
                columns - 1,
                penalty + usize::from(is_unusual),
                with_fraction << 1 | 1,
            );
        }
        self.extend(
            at + 1,
            columns - 1,
            penalty + usize::from(whole != b"0"),
            with_fraction << 1,
        );
    }
}
