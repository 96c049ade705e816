//! One line of a recording, as cells and as numbers.

use shearplane_units::split_number;

/// No instrument reads this much; such a number is damage.
const LARGEST: f64 = 1e15;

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

/// Reads a row that is exactly `columns` plain numbers, as nearly every row is, in one pass.
#[inline]
pub(super) fn plain_row(
    line: &[u8],
    delimiter: u8,
    columns: usize,
    numbers: &mut Vec<f64>,
) -> bool {
    let mut rest = line.trim_ascii_end();
    while let Ok((number, length)) = fast_float2::parse_partial::<f64, _>(rest) {
        numbers.push(number);
        match rest.get(length..) {
            _ if number.is_nan() || number.abs() >= LARGEST => break,
            Some([]) => return numbers.len() == columns,
            Some([next, more @ ..]) if *next == delimiter => rest = more,
            _ => break,
        }
    }
    false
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
