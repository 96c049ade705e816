//! One line of a recording, as cells and as numbers.

use std::io::{BufRead, Read};

use shearplane_tables::{DecimalMark, NumberError, NumberStyle, shortened};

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

/// A cell's number in its column's style, or `None` if it holds none.
#[inline]
pub(super) fn styled_number(cell: &[u8], style: NumberStyle) -> Result<Option<f64>, NumberError> {
    let number = match leading_number(cell, mark_of(style)) {
        Some((number, [])) => Some(number),
        _ => style.bare_number(&String::from_utf8_lossy(cell))?,
    };
    Ok(number.filter(|number| number.abs() < LARGEST))
}

fn mark_of(style: NumberStyle) -> u8 {
    match style.decimal_mark() {
        DecimalMark::Point => b'.',
        DecimalMark::Comma => b',',
    }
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

/// A number whose only mark is a decimal one, of either kind. It serves to tell numbers from text,
/// and for formats that never group thousands.
#[inline]
pub(super) fn number(cell: &[u8]) -> Option<f64> {
    let mark = match cell.iter().rfind(|byte| b".,".contains(byte)) {
        Some(b',') => DecimalMark::Comma,
        _ => DecimalMark::Point,
    };
    styled_number(cell, NumberStyle::given(mark)).ok()?
}

/// Reads a row of nothing but plain numbers, as nearly every row is, in one pass.
#[inline]
pub(super) fn plain_row(
    line: &[u8],
    delimiter: u8,
    style: NumberStyle,
    numbers: &mut Vec<f64>,
) -> bool {
    let mark = mark_of(style);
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
/// That takes half the time of `fast_float2`, which would make `trace` two fifths slower.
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
    let mut copy = [0; 32];
    let pointed = if mark == b'.' {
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
    let (number, length) = fast_float2::parse_partial::<f64, _>(pointed).ok()?;
    (number.abs() < LARGEST).then(|| (number, &text[length..]))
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
